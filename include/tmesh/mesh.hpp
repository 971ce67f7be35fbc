// Exact T-meshes with a bi-degree and a smoothness order on each interior edge.
#pragma once

#include <tmesh/error.hpp>
#include <tmesh/numbers.hpp>

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace tmesh {

enum class Direction : std::uint8_t { horizontal, vertical };

inline constexpr Direction directions[] = {Direction::horizontal, Direction::vertical};

constexpr Direction perpendicular(Direction d) {
  return d == Direction::horizontal ? Direction::vertical : Direction::horizontal;
}

template <class T>
struct ByDirection {
  T horizontal{};
  T vertical{};

  T& operator[](Direction d) { return d == Direction::horizontal ? horizontal : vertical; }
  const T& operator[](Direction d) const {
    return d == Direction::horizontal ? horizontal : vertical;
  }
  bool operator==(const ByDirection&) const = default;
};

/// The values of s (measured horizontally) and of t (measured vertically).
using Coordinates = ByDirection<std::vector<Rational>>;

/// The bi-degree: m in s and m' in t.
struct Degree {
  int m = 0;
  int m_prime = 0;

  int along(Direction d) const { return d == Direction::horizontal ? m : m_prime; }
  int across(Direction d) const { return along(perpendicular(d)); }
  bool operator==(const Degree&) const = default;
};

/// The default orders across vertical lines and across horizontal lines.
struct Smoothness {
  int vertical = -1;
  int horizontal = -1;

  static Smoothness highest(Degree degree) { return {degree.m - 1, degree.m_prime - 1}; }
  int across(Direction d) const { return d == Direction::horizontal ? horizontal : vertical; }
  bool operator==(const Smoothness&) const = default;
};

/// The order with which splines join zero on each side of the outer boundary; -1 asks nothing. An
/// edge is `left` if the domain lies to its right, in a notch too.
struct Boundary {
  int left = -1, bottom = -1, right = -1, top = -1;

  /// The side through which a path along d enters the domain, and that through which it leaves.
  int low(Direction d) const { return d == Direction::horizontal ? left : bottom; }
  int high(Direction d) const { return d == Direction::horizontal ? right : top; }
  bool any() const { return *this != Boundary(); }
  bool operator==(const Boundary&) const = default;
};

struct Rectangle {
  Rational s0, t0, s1, t1;
};

/// The part of the line `at` between `from` and `to`.
struct Segment {
  Direction direction = Direction::horizontal;
  Rational at, from, to;
  std::optional<int> order = std::nullopt;
};

/// Where splines join zero. An edge of the boundary has the highest order that these give it.
struct Conditions {
  Boundary sides = {};
  /// On all the boundary that is not the outer one: the rims of holes, and of islands in them.
  int holes = -1;
  /// Each lies on the boundary, and counts for the edges that it overlaps. No order means 0.
  std::vector<Segment> edges = {};

  bool any() const { return sides.any() || holes >= 0 || !edges.empty(); }
};

/// A rectangle in ranks.
struct Cell {
  Index s0, t0, s1, t1;

  Index low(Direction d) const { return d == Direction::horizontal ? s0 : t0; }
  Index high(Direction d) const { return d == Direction::horizontal ? s1 : t1; }
  Index& low(Direction d) { return d == Direction::horizontal ? s0 : t0; }
  Index& high(Direction d) { return d == Direction::horizontal ? s1 : t1; }
  friend auto operator<=>(const Cell&, const Cell&) = default;
};

/// A segment in ranks.
struct Span {
  Direction direction;
  Index line, from, to;

  friend auto operator<=>(const Span&, const Span&) = default;
};

/// A span whose edges all have one order.
struct OrderRun {
  Span span;
  int order;

  bool operator==(const OrderRun&) const = default;
};

/// Edges whose order a file gave as a multiplicity, which moves with the degree, or else (with
/// multiplicity 0) as a number that only happens to be the default, and so stays.
struct Wording {
  Span span;
  int multiplicity;
};

class Topology;
class Volume;  // in <tmesh/volume.hpp>

/// A valid pair (T, r) with its bi-degree. Immutable, and cheap to copy.
class Mesh {
 public:
  /// The union of `cells` is the domain. `orders` sets the order of the edges that it covers.
  static Mesh from_cells(Degree degree, Smoothness smoothness, const std::vector<Rectangle>& cells,
                         const std::vector<Segment>& orders = {});

  /// The faces that `segments` cut out of `box` are the cells.
  static Mesh from_segments(Degree degree, Smoothness smoothness, const Rectangle& box,
                            const std::vector<Segment>& segments);

  /// Validates a reader's or a generator's output.
  explicit Mesh(Draft draft);

  Degree degree() const { return degree_; }
  Smoothness smoothness() const { return smoothness_; }

  /// The boundary conditions, whose segments end at vertices.
  Conditions conditions() const;
  bool has_conditions() const;
  /// Their three parts, with the segments in ranks.
  Boundary boundary() const { return boundary_; }
  int holes() const { return holes_; }
  const std::vector<OrderRun>& boundary_edges() const;

  /// False if a file left the default orders at one below the degree, whatever that is. Like
  /// `wordings`, it does not bear on the space: it lets a written mesh mean what was read, in
  /// another degree too.
  bool states_smoothness() const { return states_smoothness_; }

  /// Sorted disjoint runs of interior edges.
  const std::vector<Wording>& wordings() const { return *wordings_; }

  /// The same space, to be written with its smoothness and with plain orders.
  Mesh with_stated_orders() const;

  /// Increasing, and each the coordinate of a side of a cell.
  const Coordinates& coordinates() const { return *coordinates_; }
  const std::vector<Rational>& s() const { return coordinates_->horizontal; }
  const std::vector<Rational>& t() const { return coordinates_->vertical; }
  const std::vector<Cell>& cells() const;

  /// The order r(tau) of an interior edge.
  int order(const Span& edge) const;

  /// Whether the boundary of the domain is one simple closed curve.
  bool is_disc() const;
  const Topology& topology() const;

  Segment segment(const Span& span, std::optional<int> order = std::nullopt) const;

  /// Another realization in the structural class: as many increasing values on each axis.
  Mesh with_coordinates(Coordinates coordinates) const;

  /// The same mesh with these boundary conditions in place of its own.
  Mesh with_conditions(const Conditions& conditions) const;
  Mesh with_boundary(Boundary boundary) const;

  /// Equal as spline spaces: the same degree, cells, coordinates, orders and boundary conditions.
  bool operator==(const Mesh& other) const;

 private:
  struct Structure;

  Degree degree_;
  Smoothness smoothness_;
  Boundary boundary_;
  int holes_;
  std::shared_ptr<const Coordinates> coordinates_;
  std::shared_ptr<const Structure> structure_;
  bool states_smoothness_;
  std::shared_ptr<const std::vector<Wording>> wordings_;
};

/// The mesh with s and t, m and m', and the two families of orders exchanged.
Mesh transposed(const Mesh& mesh);

/// The cells with these numbers give way to their quarters, which come last.
Mesh split(const Mesh& mesh, const std::vector<std::size_t>& cells);

/// Cuts the cells that a segment crosses. Edges that it covers take its order, if that is lower.
Mesh insert(const Mesh& mesh, const Segment& segment);

enum class Directions : std::uint8_t { preserved, either };

/// Whether a structural isomorphism exists. Degrees and orders play no part.
bool structurally_isomorphic(const Mesh& a, const Mesh& b, Directions allowed = Directions::either);

/// Whether a direction-preserving structural isomorphism keeps the order of every edge, those of
/// the boundary too.
bool same_structural_class(const Mesh& a, const Mesh& b);

}  // namespace tmesh
