// A cell in JSON may be an object, whose keys are as the header of a table.
#pragma once

#include <algorithm>
#include <set>

#include "io/columns.hpp"
#include "io/json.hpp"

namespace tmesh::io {

/// Most objects have the keys of the one before, so their columns are kept.
struct KeyedColumns {
  Columns (*find)(const Fields& names, std::size_t line);
  std::vector<std::string> keys = {};
  std::optional<Columns> columns = std::nullopt;
  std::set<std::string> notices = {};

  const Columns& of(const json::Value& cell) {
    if (!columns || !std::ranges::equal(keys, cell.items, {}, {}, &json::Value::key)) {
      keys.clear();
      for (const json::Value& item : cell.items) keys.push_back(item.key);
      columns = find({keys.begin(), keys.end()}, cell.line);
      notices.insert(columns->notices.begin(), columns->notices.end());
    }
    if (keys.size() != columns->count)
      throw wrong_count(2 * columns->axes.size(), keys.size(), cell.line);
    return *columns;
  }
};

}  // namespace tmesh::io
