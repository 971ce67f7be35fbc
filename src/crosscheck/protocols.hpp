// What another program is handed: a file in one of the protocols of this table.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "generate/moves.hpp"
#include "generate/sampling.hpp"
#include "io/formats.hpp"

namespace tmesh::crosscheck {

struct Protocol;

/// The file that the program is given, and the mesh that it stands for.
struct Problem {
  const Protocol* protocol;
  std::string extension;  // with its dot
  std::string text;
  std::variant<Mesh, Volume> domain;
  std::size_t patch = 0;
  ReadOptions reading = {};
  std::shared_ptr<const TSpline> tspline = nullptr;

  const Mesh& mesh() const { return std::get<Mesh>(domain); }
  /// Null for a planar mesh.
  const Volume* volume() const { return std::get_if<Volume>(&domain); }
};

/// The choices that a random refinement starts from.
struct Draw;

struct Protocol {
  /// Null for a user's file as it is.
  const io::FileFormat* format;
  /// Smaller problems in the same protocol, within the scope.
  std::vector<Candidate<Problem>> (*simpler)(const Problem& problem, const Scope& scope);

  /// The rest is for a file that says how functions are built, so that we can build them too.
  std::string (*random_text)(const Draw& draw, Random& random) = nullptr;
  /// What a correct library makes of it. Any one of these families is right.
  std::vector<bases::Family> (*exact_functions)(const Problem& problem) = nullptr;
  const char* kind_of_functions = "";
  /// The same for a volume, where the format has such. Hierarchical B-splines are not truncated.
  bases::VolumeFamily (*exact_in_volume)(const Problem& problem) = nullptr;

  /// As it stands after --format.
  std::string_view name() const { return format == nullptr ? "original" : format->name; }
  bool holds(io::Content content) const { return format != nullptr && format->content == content; }
  bool lists_cells() const { return holds(io::Content::mesh); }
  bool is_tspline() const { return holds(io::Content::control_mesh); }
  bool refines() const { return exact_functions != nullptr; }
  bool states_boundary() const { return lists_cells() || is_tspline(); }
};

/// The default is the first, and a file as it is the last.
std::span<const Protocol> protocols();

/// The protocol that has this format, if there is one; or else that of a file as it is.
const Protocol& protocol_of(const io::FileFormat* format);

/// In a protocol that lists cells.
Problem problem_about(const Mesh& mesh, const Protocol& protocol);
Problem problem_about(const Volume& volume, const Protocol& protocol);

/// One patch of a file as it is. Its protocol is the last, unless it is one that refines.
Problem problem_from(std::string bytes, const std::string& name, std::size_t patch = 0,
                     const ReadOptions& reading = {});

/// A text in a protocol that refines.
Problem problem_from(std::string text, const Protocol& protocol, const ReadOptions& reading);

/// A warning for each family and each kind of orders in the scope that its refinements cannot have.
std::vector<std::string> unheeded_choices(const Protocol& protocol, const Scope& scope);

/// In a protocol that refines, with about so many cells or else with few.
Problem random_refinement(const Protocol& protocol, const Scope& scope,
                          std::optional<std::int64_t> cells, Random& random,
                          const ReadOptions& reading = {});

}  // namespace tmesh::crosscheck
