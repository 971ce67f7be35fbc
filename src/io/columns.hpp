// What the names of a cell's numbers say about their order.
#pragma once

#include <string_view>

#include "mesh/draft.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh::io {

using Fields = std::vector<std::string_view>;

/// The columns, from 0, that give the extent of a cell along one axis.
struct AxisColumns {
  std::size_t first, second;
  bool second_is_length = false;

  /// Both ends, where `coordinate(column)` adds a number to the values.
  template <class Coordinate>
  std::pair<Index, Index> ends(std::vector<Rational>& values, Coordinate coordinate) const {
    const Index low = coordinate(first);
    const Index high = coordinate(second);
    if (!second_is_length) return {low, high};
    values.emplace_back(Rational(values[low] + values[high]));
    return {low, static_cast<Index>(values.size() - 1)};
  }
};

struct Columns {
  std::vector<AxisColumns> axes;
  std::size_t count = 0;
  std::vector<std::string> notices = {};

  /// The cell of a row, where `coordinate(axis, column)` adds a number to the draft's values.
  template <class Coordinate>
  Cell cell(Draft& draft, Coordinate coordinate) const {
    Cell cell{};
    for (const Direction d : directions) {
      std::tie(cell.low(d), cell.high(d)) = axes[static_cast<int>(d)].ends(
          draft.values[d], [&](std::size_t k) { return coordinate(d, k); });
    }
    return cell;
  }

  template <class Coordinate>
  Block block(VolumeDraft& draft, Coordinate coordinate) const {
    Block block{};
    for (const int axis : tmesh::axes) {
      std::tie(block.low[axis], block.high[axis]) =
          axes[axis].ends(draft.values[axis], [&](std::size_t k) { return coordinate(axis, k); });
    }
    return block;
  }
};

/// Whether it is that of a coordinate or a length, such as "x0", "t_max" or "width"; or four are.
bool is_column_name(std::string_view name);
bool names_columns(const Fields& all);

/// Whether they are 0, 1, 2, ..., as pandas calls columns without names.
bool numbers_columns(const Fields& names);

/// The first four such names in a row, as in the comment "each cell is [x0 x1 y0 y1]"; or none.
Fields names_in_prose(std::string_view text);

/// Names that say nothing leave the order s0 t0 s1 t1. Any others must fix both ends on each axis.
Columns columns_of(const Fields& names, std::size_t line);
Columns volume_columns_of(const Fields& names, std::size_t line);

/// The error for a cell of `count` numbers, where four or six are expected.
InputError wrong_count(std::size_t expected, std::size_t count, std::size_t line);

}  // namespace tmesh::io
