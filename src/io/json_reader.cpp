// Reads a mesh from JSON: a box or cells, with segments and the statements about its space.
#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/json.hpp"
#include "io/scanner.hpp"
#include "io/typed_text.hpp"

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

}  // namespace

bool starts_object(std::string_view text) {
  text = after_comments(text);
  if (!text.starts_with('{')) return false;
  text = after_comments(text.substr(1));
  return !text.starts_with('{') && !starts_number(text);
}

std::vector<Patch> read_json(std::string_view text, const ReadOptions& options) {
  if (after_comments(text).starts_with('[')) return only(read_cell_list(text, options));
  Draft draft;
  ByDirection<CoordinateTable> tables = tables_for(draft.values);
  Statements statements;
  const auto item = [&](std::string_view key, const Value& value) {
    if (key == "segments") return draft.segments.push_back(segment_of(value, tables));
    draft.list_cell(rectangle(value, tables), value.line);
  };
  const auto member = [&](const Value& value) {
    if (value.key == "degree") {
      statements.degree = degree(value);
    } else if (value.key == "smoothness") {
      statements.smoothness = smoothness(value);
    } else if (value.key == "boundary") {
      statements.boundary = boundary(value);
    } else if (value.key == "box") {
      draft.box = rectangle(value, tables);
      draft.box_source = value.line;
    } else if (value.key == "cells" || value.key == "segments") {
      list(value);
    } else {
      check_annotation(value);
    }
  };
  json::parse(text, {"cells", "segments"}, item, member);
  for (DraftSegment& segment : draft.segments) prefer_multiplicity(segment, statements.degree);
  return only(make_stated_patch(std::move(draft), statements, options));
}

}  // namespace tmesh::io
