// What the names of a cell's numbers say about their order.
#pragma once

#include <string_view>

#include "mesh/draft.hpp"

namespace tmesh::io {

using Fields = std::vector<std::string_view>;

/// The columns, from 0, that give the extent of a cell along one axis.
struct AxisColumns {
  std::size_t first, second;
  bool second_is_length = false;
};

struct Columns {
  ByDirection<AxisColumns> axes{{0, 2}, {1, 3}};
  std::size_t count = 4;
  std::vector<std::string> notices = {};

  /// The cell of a row, where `coordinate(axis, column)` adds a number to the draft's values.
  template <class Coordinate>
  Cell cell(Draft& draft, Coordinate coordinate) const {
    Cell cell{};
    for (const Direction d : directions) {
      cell.low(d) = coordinate(d, axes[d].first);
      cell.high(d) = coordinate(d, axes[d].second);
      if (axes[d].second_is_length)
        cell.high(d) = draft.add(d, draft.values[d][cell.low(d)] + draft.values[d][cell.high(d)]);
    }
    return cell;
  }
};

/// Whether it is that of a coordinate or a length, such as "x0", "t_max" or "width"; or four are.
bool is_column_name(std::string_view name);
bool names_columns(const Fields& all);

/// Whether they are 0, 1, 2, ..., as pandas calls columns without names.
bool numbers_columns(const Fields& names);

/// The first four such names in a row, as in the comment "each cell is [x0 x1 y0 y1]"; or none.
Fields names_in_prose(std::string_view text);

/// Names that say nothing leave the order s0 t0 s1 t1. Any others must fix both ends on both axes.
Columns columns_of(const Fields& names, std::size_t line);

/// The error for a cell of so many numbers, where four are expected.
InputError not_four_numbers(std::size_t count, std::size_t line);

}  // namespace tmesh::io
