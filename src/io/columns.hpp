// What the header of a table or list of cells says about its columns.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "mesh/draft.hpp"

namespace tmesh::io {

/// The columns, from 0, that give the extent of a cell along one axis.
struct AxisColumns {
  std::size_t first, second;
  bool second_is_length = false;
};

struct Columns {
  ByDirection<AxisColumns> axes{{0, 2}, {1, 3}};
  std::size_t count = 4;
  std::vector<std::string> unused = {};  // the names of the other columns, except labels

  /// The cell of a row, where `coordinate(axis, column)` adds a number to the draft's values.
  template <class Coordinate>
  Cell cell(Draft& draft, Coordinate coordinate) const {
    Cell cell{};
    for (const Direction d : directions) {
      cell.low(d) = coordinate(d, axes[d].first);
      cell.high(d) = coordinate(d, axes[d].second);
      if (axes[d].second_is_length) {
        cell.high(d) = draft.add(d, draft.values[d][cell.low(d)] + draft.values[d][cell.high(d)]);
      }
    }
    return cell;
  }

  /// What the user should know about a header on this line.
  std::vector<std::string> notices(std::size_t line) const;
};

/// How many of the names are those of coordinates or lengths, such as "x0", "t_max" or "width".
int count_coordinate_names(const std::vector<std::string_view>& names);

/// The first four such names in a row, as in the comment "each cell is [x0 x1 y0 y1]"; or none.
std::vector<std::string_view> names_in_prose(std::string_view text);

/// Throws unless the names fix both ends of a cell on both axes.
Columns columns_of(const std::vector<std::string_view>& names, std::size_t line);

}  // namespace tmesh::io
