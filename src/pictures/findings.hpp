// Pictures of what refutes a claim about a mesh or its functions.
#pragma once

#include <tmesh/pictures.hpp>

namespace tmesh::pictures {

struct Refutation {
  std::string caption;
  std::vector<Rectangle> cells;
  std::optional<bases::Sample> point = std::nullopt;
};

/// The cells shaded and the point marked, over the mesh or else over the functions' knot lines.
Picture draw(const std::optional<Mesh>& given, const bases::Family& family,
             const Refutation& found);

/// A picture for each property that is refuted, under the word "unity", "negative" or
/// "overloaded".
std::vector<std::pair<std::string, Picture>> refutations(const std::optional<Mesh>& mesh,
                                                         const bases::Family& functions,
                                                         const bases::Properties& found);

/// A mesh beside lines, each with its order, that need not make one; and where the two differ.
Picture beside_lines(const Mesh& mesh, const std::vector<Segment>& lines,
                     const std::optional<Segment>& difference);

}  // namespace tmesh::pictures
