// What another program printed: a dimension, functions with their mesh, or both.
#pragma once

#include <tmesh/volume_io.hpp>

#include <string>
#include <string_view>

namespace tmesh::crosscheck {

/// A mesh as its lines, each with an order. They need not make cells.
struct Lines {
  Degree degree;
  Rectangle box;
  std::vector<Segment> segments;
};

struct Printed {
  std::optional<std::int64_t> answer;
  std::optional<bases::Family> functions;
  bases::ToTrue to_true;
  std::optional<Lines> lines;
  std::vector<std::string> notices;
  /// Why there are no functions, if the output holds a file.
  std::string problem;
  /// It has no long decimal. Short ones are suspected of rounding only after a failure.
  bool is_exact = false;

  std::optional<Volume> volume;
  std::optional<bases::VolumeFamily> volume_functions;
};

/// Lines of a log may come before the file, and the dimension after it.
Printed parse_output(std::string_view output, std::size_t patch, const ReadOptions& reading,
                     bool is_of_volume = false);

struct Difference {
  std::string text;
  std::optional<Segment> place = std::nullopt;
};

/// The first way in which the lines are not those of the mesh.
std::optional<Difference> difference(const Mesh& mesh, const Lines& printed,
                                     const std::optional<Rational>& tolerance);

}  // namespace tmesh::crosscheck
