// Exact meshes of boxes that fill a box, with a tri-degree and a smoothness order on each face.
#pragma once

#include <tmesh/mesh.hpp>

#include <array>
#include <compare>
#include <memory>
#include <vector>

namespace tmesh {

/// The variables s, t and u are the axes 0, 1 and 2.
inline constexpr int axes[] = {0, 1, 2};

template <class T>
using ByAxis = std::array<T, 3>;

using VolumeCoordinates = ByAxis<std::vector<Rational>>;

/// Two opposite corners.
struct Box {
  ByAxis<Rational> low, high;

  bool operator==(const Box&) const = default;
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

/// A face whose order was given, and how. A multiplicity moves with the degree.
struct StatedFace {
  Block block;
  int order;
  int multiplicity = 0;  // 0 if the order was given as such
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

  /// False if the default orders are the highest only because a file named none.
  bool states_smoothness() const { return states_smoothness_; }

  /// Increasing, and each the coordinate of a side of a cell.
  const VolumeCoordinates& coordinates() const { return *coordinates_; }
  const std::vector<Block>& cells() const { return structure_->cells; }

  /// All faces between two cells, sorted.
  const std::vector<Face>& faces() const { return structure_->faces; }

  /// Those that a file must list, so that it means the same in another degree too.
  const std::vector<StatedFace>& stated_faces() const { return *stated_; }

  /// The order across one of those.
  int order(const Block& face) const;

  /// The box that the cells fill.
  Block bounds() const;
  Box box(const Block& block) const;

  /// The same cells and orders at other coordinates: as many increasing values on each axis.
  Volume with_coordinates(VolumeCoordinates other) const;

  /// The same volume, whose files state its smoothness, and orders in place of multiplicities.
  Volume with_stated_orders() const;

  /// The same degree, and the same cells with the same orders, however they are listed.
  bool operator==(const Volume& other) const;

 private:
  struct Structure {
    std::vector<Block> cells;
    std::vector<Face> faces;
  };

  ByAxis<int> degree_;
  ByAxis<int> smoothness_;
  bool states_smoothness_;
  std::shared_ptr<const VolumeCoordinates> coordinates_;
  std::shared_ptr<const Structure> structure_;
  std::shared_ptr<const std::vector<StatedFace>> stated_;
};

/// The planar mesh in which a plane cuts a volume, in the other two variables in their order. Where
/// the plane has faces, it shows the cells above them, if there are any.
Mesh section(const Volume& volume, int axis, const Rational& at);

namespace bases {

/// A normalised tensor-product B-spline times a coefficient.
struct VolumeTerm {
  Rational coefficient = 1;
  /// On each axis degree + 2 local knots, which index `VolumeFamily::values`.
  ByAxis<std::vector<Index>> knots;

  bool operator==(const VolumeTerm&) const = default;
};

/// The sum of its terms. With none, it is zero.
using VolumeFunction = std::vector<VolumeTerm>;

/// Functions of one tri-degree, numbered from 0.
struct VolumeFamily {
  ByAxis<int> degree = {};
  /// May be unsorted, repeated or unused.
  VolumeCoordinates values = {};
  std::vector<VolumeFunction> functions = {};

  bool operator==(const VolumeFamily&) const = default;
};

/// The same functions with increasing, distinct values, and without the terms whose support is
/// flat. Throws InputError for knots of the wrong number, out of range or decreasing; for function
/// k, at `lines[k]`.
VolumeFamily ranked_in_volume(VolumeFamily family, const std::vector<Index>& lines = {});

}  // namespace bases
}  // namespace tmesh
