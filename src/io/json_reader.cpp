// Reads a mesh from JSON: a box or cells, with segments and the statements about its space.
#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/json.hpp"
#include "io/keyed_columns.hpp"
#include "io/scanner.hpp"
#include "io/typed_text.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

using json::Value;

DraftSegment segment_of(const Value& value, ByDirection<CoordinateTable>& tables) {
  const auto field = [&](const char* name) -> const Value& {
    return required(value, "a segment", name);
  };
  const Direction d = direction(field("direction"));
  DraftSegment segment{{d, coordinate(field("at"), tables[perpendicular(d)]),
                        coordinate(field("from"), tables[d]), coordinate(field("to"), tables[d])},
                       std::nullopt,
                       value.line};
  check_keys(value, {"direction", "at", "from", "to", "order", "multiplicity"});
  if (const Value* order = find(value, "order")) {
    segment.order = parse_order(scalar(*order, "an order"), order->line);
  }
  segment.multiplicity = multiplicity(value).value_or(0);
  return segment;
}

// The writer gives the order beside a multiplicity, for programs that know only orders.
void prefer_multiplicity(DraftSegment& segment, std::optional<Degree> degree) {
  if (segment.multiplicity == 0 || !segment.order) return;
  if (!degree || segment.order != order_of_multiplicity(degree->across(segment.span.direction),
                                                        segment.multiplicity)) {
    throw InputError(fmt::format("the order {} is not that of the multiplicity {} in the file's "
                                 "degree; keep one of them",
                                 *segment.order, segment.multiplicity),
                     segment.source);
  }
  segment.order.reset();
}

// A rectangle is a list of four numbers, or an object whose keys are as the header of a table.
struct Rectangles {
  Draft& draft;
  ByDirection<CoordinateTable>& tables;
  KeyedColumns keyed{columns_of};

  Cell operator()(const Value& value) {
    if (value.kind != Value::Kind::object) return rectangle(value, tables);
    return keyed.of(value).cell(
        draft, [&](Direction d, std::size_t k) { return coordinate(value.items[k], tables[d]); });
  }
};

}  // namespace

bool starts_object(std::string_view text) {
  text = after_comments(text);
  if (!text.starts_with('{')) return false;
  text = after_comments(text.substr(1));
  return !text.starts_with('{') && !starts_number(text);
}

// An object with none of the keys of a mesh is a table of cells, as pandas writes one.
bool is_json_table(std::string_view text) {
  text = after_comments(text);
  if (!text.starts_with('{')) return text.starts_with('[');
  for (std::size_t k = 0; (k = text.find('"', k)) != npos; ++k) {
    const std::string word = lowercase(text.substr(k + 1, 7));
    if (word == "degree\"" || word.starts_with("cells\"") || word.starts_with("box\""))
      return false;
  }
  return true;
}

std::vector<Patch> read_json(std::string_view text, const ReadOptions& options) {
  if (is_json_table(text)) return only(read_table(table_in_brackets(text), options));
  Draft draft;
  ByDirection<CoordinateTable> tables = tables_for(draft.values);
  Statements statements;
  Rectangles rectangles{draft, tables};
  Value lone_cell{Value::Kind::list, 0, {}};  // MATLAB writes a matrix of one row as that row
  const auto item = [&](std::string_view key, const Value& value) {
    if (key == "segments") return draft.segments.push_back(segment_of(value, tables));
    if (key == "boundary_edges") {
      if (draft.boundary_edges.emplace_back(segment_of(value, tables)).multiplicity > 0)
        throw InputError("the boundary has an order, and no multiplicity", value.line);
      return;
    }
    if (value.kind != Value::Kind::scalar) return draft.list_cell(rectangles(value), value.line);
    if (lone_cell.items.size() < 7) lone_cell.items.push_back(value);
    lone_cell.line = value.line;
  };
  const auto state_holes = [&](int order, const Value& value) {
    if (statements.holes) throw InputError("the holes are named twice", value.line);
    statements.holes = order;
  };
  const auto member = [&](const Value& value) {
    if (value.key == "degree") {
      statements.degree = degree(value);
    } else if (value.key == "smoothness") {
      statements.smoothness = smoothness(value);
    } else if (value.key == "boundary") {
      const auto [sides, holes] = boundary(value);
      statements.boundary = sides;
      if (holes) state_holes(*holes, value);
    } else if (value.key == "holes") {
      state_holes(parse_order(scalar(value, "an order"), value.line), value);
    } else if (value.key == "box") {
      draft.box = rectangles(value);
      draft.box_source = value.line;
    } else if (is_among(value.key, {"cells", "segments", "boundary_edges"})) {
      list(value);
    } else if (value.key == "faces") {
      throw volume_error("faces make a volume", value.line);
    } else {
      check_annotation(value);
    }
  };
  json::parse(text, {"cells", "segments", "boundary_edges"}, item, member);
  if (lone_cell.line != 0) {
    draft.list_cell(rectangles(draft.cells.empty() ? lone_cell : lone_cell.items[0]),
                    lone_cell.line);
  }
  for (DraftSegment& segment : draft.segments) prefer_multiplicity(segment, statements.degree);
  Patch patch = make_stated_patch(std::move(draft), statements, options);
  patch.notices.insert(patch.notices.end(), rectangles.keyed.notices.begin(),
                       rectangles.keyed.notices.end());
  return only(std::move(patch));
}

}  // namespace tmesh::io
