// Exact meshes of boxes that fill a box, with a tri-degree and a smoothness order on each face.
#pragma once

#include <tmesh/error.hpp>
#include <tmesh/numbers.hpp>

#include <array>
#include <compare>
#include <memory>
#include <vector>

namespace tmesh {

/// The variables s, t and u are the axes 0, 1 and 2.
inline constexpr int axes[] = {0, 1, 2};

template <class T>
using ByAxis = std::array<T, 3>;

/// Two opposite corners.
struct Box {
  ByAxis<Rational> low, high;
};

/// A box in ranks.
struct Block {
  ByAxis<Index> low, high;

  friend auto operator<=>(const Block&, const Block&) = default;
};

/// The rectangle that two cells share.
struct Face {
  int across;  // the axis on which it is flat
  Block block;
  int order;

  friend auto operator<=>(const Face&, const Face&) = default;
};

/// A box that is flat in one direction. A face has the lowest order among those of these that share
/// an area with it, or else the default.
struct FaceOrder {
  Box box;
  int order;
};

struct VolumeDraft;

/// A valid mesh in three variables. Immutable, and cheap to copy.
class Volume {
 public:
  /// `smoothness` has the default order across the planes on which each variable is constant.
  static Volume from_cells(ByAxis<int> degree, ByAxis<int> smoothness,
                           const std::vector<Box>& cells,
                           const std::vector<FaceOrder>& orders = {});

  /// Validates a reader's or a generator's output.
  explicit Volume(VolumeDraft draft);

  ByAxis<int> degree() const { return degree_; }
  ByAxis<int> smoothness() const { return smoothness_; }

  /// Increasing, and each the coordinate of a side of a cell.
  const ByAxis<std::vector<Rational>>& coordinates() const { return *coordinates_; }
  const std::vector<Block>& cells() const { return structure_->cells; }

  /// All faces between two cells, sorted.
  const std::vector<Face>& faces() const { return structure_->faces; }

  /// The order across one of those.
  int order(const Block& face) const;

  /// The box that the cells fill.
  Block bounds() const;
  Box box(const Block& block) const;

  /// The same cells and orders at other coordinates: as many increasing values on each axis.
  Volume with_coordinates(ByAxis<std::vector<Rational>> other) const;

 private:
  struct Structure {
    std::vector<Block> cells;
    std::vector<Face> faces;
  };

  ByAxis<int> degree_;
  ByAxis<int> smoothness_;
  std::shared_ptr<const ByAxis<std::vector<Rational>>> coordinates_;
  std::shared_ptr<const Structure> structure_;
};

}  // namespace tmesh
