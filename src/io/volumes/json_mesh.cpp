// Reads a volume from JSON: cells, and the faces that have an order of their own.
#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/keyed_columns.hpp"
#include "io/typed_text.hpp"
#include "io/volumes/values.hpp"
#include "support/text.hpp"

namespace tmesh::io {

ByAxis<int> json::by_axis(const Value& value, int (*parse)(std::string_view, std::size_t)) {
  const auto items = value.kind == Value::Kind::list ? list(value) : std::span(&value, 1);
  if (items.size() != 1 && items.size() != 3) {
    throw InputError(fmt::format("in a volume, '{}' takes one integer or three", value.key),
                     value.line);
  }
  ByAxis<int> all{};
  for (const int axis : axes)
    all[axis] = parse(scalar(items[axis % items.size()], value.key), value.line);
  return all;
}

Block json::corners(const Value& value, ByAxis<CoordinateTable>& tables) {
  if (value.kind != Value::Kind::list || value.items.size() != 6)
    throw wrong_count(6, value.items.size(), value.line);
  Block block{};
  for (const int axis : axes) {
    block.low[axis] = coordinate(value.items[axis], tables[axis]);
    block.high[axis] = coordinate(value.items[axis + 3], tables[axis]);
  }
  return block;
}

ByAxis<std::span<const json::Value>> json::knot_lists(const Value& value) {
  const auto is_list = [](const Value& item) { return item.kind == Value::Kind::list; };
  if (list(value).size() != 3 || !std::ranges::all_of(value.items, is_list))
    throw planar_error("in a volume, knots are three lists: in s, t and u", value.line);
  return {value.items[0].items, value.items[1].items, value.items[2].items};
}

namespace {

DraftFace stated_face(const json::Value& value, ByAxis<CoordinateTable>& tables) {
  DraftFace face{corners(required(value, "a face", "corners"), tables), 0, value.line,
                 multiplicity(value).value_or(0)};
  check_keys(value, {"corners", "order", "multiplicity"});
  const json::Value* order = find(value, "order");
  if ((order != nullptr) == (face.multiplicity > 0))
    throw InputError("a face has either an order or a multiplicity", value.line);
  if (order != nullptr) face.order = parse_order(scalar(*order, "an order"), order->line);
  return face;
}

}  // namespace

std::vector<VolumePatch> read_json_volume(std::string_view text, const ReadOptions& options) {
  using json::Value;
  if (is_json_table(text)) return only(read_volume_table(table_in_brackets(text), options));
  VolumeDraft draft;
  ByAxis<CoordinateTable> tables = tables_for(draft.values);
  Statements statements;
  KeyedColumns keyed{volume_columns_of};
  Value lone_cell{Value::Kind::list, 0, {}};  // MATLAB writes a matrix of one row as that row
  const auto cell = [&](const Value& value) {
    if (value.kind != Value::Kind::object) return corners(value, tables);
    return keyed.of(value).block(
        draft, [&](int axis, std::size_t k) { return coordinate(value.items[k], tables[axis]); });
  };
  const auto item = [&](std::string_view key, const Value& value) {
    if (key == "faces") return draft.faces.push_back(stated_face(value, tables));
    if (value.kind != Value::Kind::scalar) return draft.list_cell(cell(value), value.line);
    if (lone_cell.items.size() < 7) lone_cell.items.push_back(value);
    lone_cell.line = value.line;
  };
  const auto member = [&](const Value& value) {
    if (value.key == "degree") {
      statements.volume_degree = by_axis(value, parse_degree);
    } else if (value.key == "smoothness") {
      statements.volume_smoothness = by_axis(value, parse_order);
    } else if (is_among(value.key, {"cells", "faces"})) {
      list(value);
    } else if (is_among(value.key, {"box", "segments", "boundary", "boundary_edges", "holes"})) {
      if (value.kind == Value::Kind::list && value.items.empty()) return;
      throw planar_error(fmt::format("a volume has cells and faces, and no '{}'", value.key),
                         value.line);
    } else {
      check_annotation(value);
    }
  };
  json::parse(text, {"cells", "faces"}, item, member);
  if (lone_cell.line != 0)
    draft.list_cell(cell(draft.cells.empty() ? lone_cell : lone_cell.items[0]), lone_cell.line);
  VolumePatch patch = make_volume_patch(std::move(draft), statements, options);
  patch.notices.insert(patch.notices.end(), keyed.notices.begin(), keyed.notices.end());
  return only(std::move(patch));
}

}  // namespace tmesh::io
