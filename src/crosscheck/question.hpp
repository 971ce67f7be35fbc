// The file that another program is given, and the mesh that it stands for.
#pragma once

#include <tmesh/io.hpp>

#include <string>
#include <string_view>
#include <vector>

#include "generate/sampling.hpp"
#include "generate/shrink.hpp"

namespace tmesh::crosscheck {

/// The first three list cells. `insertions` is for LR libraries, `gismo` for hierarchical ones and
/// `tspline` for those of T-splines; `original` is a user's file as it is.
inline constexpr std::string_view format_names[] = {"tmesh", "json",    "m2",      "insertions",
                                                    "gismo", "tspline", "original"};

bool lists_cells(std::string_view format);

/// Whether it describes how functions are built, which we can do too.
inline bool refines(std::string_view format) {
  return format == "insertions" || format == "gismo" || format == "tspline";
}

struct Question {
  std::string format;
  std::string extension;  // with its dot
  std::string text;
  Mesh mesh;
  std::size_t patch = 0;
  ReadOptions reading = {};
  std::shared_ptr<const TSpline> tspline = nullptr;
};

/// In a format that lists cells.
Question question_about(const Mesh& mesh, const std::string& format);

/// One patch of a file as it is. Its format is `original` unless it `refines`.
Question question_from(std::string bytes, const std::string& name, std::size_t patch = 0,
                       const ReadOptions& reading = {});

/// In a format that `refines`, with about so many cells or else with few.
Question random_refinement(const std::string& format, const Scope& scope,
                           std::optional<std::int64_t> cells, Random& random,
                           const ReadOptions& reading = {});

/// What a correct library makes of such a file: the LR B-splines; the blending functions; or the
/// hierarchical B-splines, plain and then truncated.
std::vector<bases::Family> exact_refinements(const Question& question);

/// Smaller questions of the same format: meshes within the scope, or with fewer lines or boxes.
std::vector<Candidate<Question>> simpler_questions(const Question& question, const Scope& scope);

}  // namespace tmesh::crosscheck
