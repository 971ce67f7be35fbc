// The types of meshes of a rectangle. Two meshes are of one type if their cells correspond, with
// the same contacts on each of the four sides.
#pragma once

#include <tmesh/mesh.hpp>

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace tmesh::search {

/// The maximal segments, each with those that it meets, in their order.
class Type {
 public:
  static constexpr int most_cells = 16;

  /// One cell.
  Type();

  int cells() const { return cells_; }

  /// Appends types with one more cell. Each type is the child of exactly one.
  void add_children(std::vector<Type>& children) const;

  /// Whether two MISs meet that have at least so many vertices, by their direction.
  bool has_long_pair(ByDirection<int> vertices) const;
  bool has_mis() const;

  /// Calls `visit` with the cells, in ranks, for each order of the lines with or without ties,
  /// until it returns true. The first has the fewest lines.
  bool any_order(const std::function<bool(const std::vector<Cell>&)>& visit) const;

 private:
  using Id = std::uint8_t;  // among the segments of its direction; 0 and 1 are the sides
  static constexpr Id low_side = 0, high_side = 1;

  struct Line {
    std::uint8_t size;
    std::array<Id, most_cells + 1> meets;

    Id last() const { return meets[size - 1]; }
    bool is_mis() const { return meets[0] != low_side && last() != high_side; }
    void insert(int at, Id other);
  };

  void add_children(Direction d, std::vector<Type>& children) const;
  std::vector<std::vector<Index>> orders(Direction d) const;

  ByDirection<std::array<Line, most_cells + 1>> lines_{};
  ByDirection<std::uint8_t> count_{2, 2};
  std::uint8_t cells_ = 1;
};

/// The types with so many cells that descend from a root, one after another.
class Types {
 public:
  explicit Types(int cells, const Type& root = {}) : cells_(cells), open_{root} {}

  /// Null after the last. It holds until the next call.
  const Type* next();

 private:
  int cells_;
  std::vector<Type> open_;
  Type current_;
};

/// The same text for meshes of one type, and only for those. The domain may be any.
std::string type_key(const Mesh& mesh);

}  // namespace tmesh::search
