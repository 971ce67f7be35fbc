// The core, which survives both deletion rules, split into connected parts.
#pragma once

#include <cstdint>
#include <vector>

#include "fast/deletion.hpp"

namespace tmesh::fast {

/// A part without its coordinates. Parts of one shape have the same compact matrix, as a function
/// of the coordinates of their lines.
struct Shape {
  /// A vertex of a strand: the top `mono` cofactors there are mono, and the next `crossing` ones
  /// belong to other strands of the part.
  struct Vertex {
    Index at;
    int mono;
    int crossing;
    friend auto operator<=>(const Vertex&, const Vertex&) = default;
  };

  struct Bundle {
    Direction direction;
    Index line;
    int depth;  // how many layers lie above its top layer
    int layers;
    int rows;  // of each strand: theta less the mono weight
    Index first_vertex, end_vertex;
    friend auto operator<=>(const Bundle&, const Bundle&) = default;
  };

  struct Crossing {
    Index horizontal, vertical;
    friend auto operator<=>(const Crossing&, const Crossing&) = default;
  };

  /// One polynomial in s and t, which stands for every strand that meets the rim of a hole. Those
  /// have no rows of their own. Its basis is the product of those of a strand in each direction.
  struct Rim {
    Bundle in_s, in_t;

    int rows() const { return in_s.rows * in_t.rows; }
    friend auto operator<=>(const Rim&, const Rim&) = default;
  };

  /// A condition on a rim: two polynomials agree in one Taylor coefficient at a vertex. They are
  /// numbered with the bundles first, and then the rims.
  struct Link {
    static constexpr Index zero = ~Index{0};

    Index s, t;
    int order_in_s, order_in_t;
    Index one, other;
    std::vector<Index> tethers = {};  // at a joint, `one` less `other` is the sum of these rims
    friend auto operator<=>(const Link&, const Link&) = default;
  };

  /// Two pieces of a strand differ by the polynomials of the tethers between them. `join_rims`
  /// turns those polynomials into rims, and the joints into links.
  struct Joint {
    Bundle strands;  // its line and its layers
    Index at;
    Index left, right;           // Link::zero where deleted
    std::vector<Index> tethers;  // numbered within the part
    friend auto operator<=>(const Joint&, const Joint&) = default;
  };

  std::vector<Bundle> bundles;
  std::vector<Vertex> vertices;
  std::vector<Crossing> crossings;
  std::vector<Rim> rims;
  std::vector<Link> links;
  std::vector<Joint> joints;
  Index s_lines = 0, t_lines = 0;
  Index tethers = 0;  // only with one may a part have no bundle

  std::int64_t rows() const;
  std::int64_t columns() const;
  friend auto operator<=>(const Shape&, const Shape&) = default;
};

struct CorePart {
  Shape shape;
  std::vector<Index> bundles;  // for each of the shape's, its index among the mesh's
  /// For each coordinate that the shape numbers from 0, its rank in the mesh.
  ByDirection<std::vector<Index>> lines;

  /// The values of those coordinates.
  Coordinates coordinates(const Coordinates& of_mesh) const;
};

/// Sorts a part's `lines`, and rewrites the coordinates in its shape as positions among them.
void number_lines(CorePart& part);

/// Bundles that share a vertex or a tether lie in one part.
std::vector<CorePart> core_parts(const Bundles& bundles, const Deletion& deletion,
                                 const std::vector<Tether>& tethers = {});

/// Everything that the structural class determines: H0 = settled_h0 + the parts' coranks. It takes
/// the boundary as free.
struct Reduction {
  explicit Reduction(const Mesh& mesh, std::vector<Tether> given = {});

  std::vector<Tether> tethers;  // those that rule 1 leaves
  Bundles strands;
  Deletion deletion;
  std::vector<CorePart> parts;
};

}  // namespace tmesh::fast
