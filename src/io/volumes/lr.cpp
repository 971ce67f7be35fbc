// LR B-spline volumes. Their cells are the file's elements, since its rectangles may end inside
// one. The rectangles give the orders.
#include <fmt/format.h>

#include <algorithm>

#include "io/formats.hpp"
#include "io/lr_records.hpp"
#include "io/volumes/patch.hpp"
#include "support/prose.hpp"

namespace tmesh::io {
namespace {

DraftFace read_rectangle(Scanner& in, ByAxis<CoordinateTable>& tables) {
  constexpr std::string_view what = "a mesh rectangle";
  DraftFace face{};
  for (const int axis : axes) {
    if (axis > 0) in.expect("x", what);
    in.expect("[", what);
    face.block.low[axis] = in.coordinate(tables[axis], what);
    face.block.high[axis] = in.coordinate(tables[axis], what);
    in.expect("]", what);
  }
  in.expect("(", what);
  const std::string_view word = in.next("a multiplicity");
  face.source = in.line();
  face.multiplicity = parse_multiplicity(word, face.source);
  in.expect(")", what);
  return face;
}

// The library takes values within 1e-13 for one. But deep refinement makes true cells that thin.
bool merge_near_planes(VolumeDraft& draft) {
  VolumeCoordinates merged = draft.values;
  for (const int axis : axes) {
    merge_near_values(merged[axis], {});
    const auto is_lost = [&](const Block& b) {
      return merged[axis][b.low[axis]] == merged[axis][b.high[axis]];
    };
    if (std::ranges::any_of(draft.cells, is_lost)) merged[axis] = draft.values[axis];
  }
  return std::exchange(draft.values, merged) != merged;
}

// The library leaves such records behind when it merges rectangles that only touch.
std::optional<std::string> drop_lines(VolumeDraft& draft) {
  const auto has_no_area = [&](const DraftFace& face) {
    return std::ranges::count_if(axes, [&](int axis) {
             return draft.values[axis][face.block.low[axis]] ==
                    draft.values[axis][face.block.high[axis]];
           }) > 1;
  };
  const auto first = std::ranges::find_if(draft.faces, has_no_area);
  if (first == draft.faces.end()) return std::nullopt;
  const Index source = first->source;
  const auto count = static_cast<std::int64_t>(std::erase_if(draft.faces, has_no_area));
  return fmt::format("{} without area {} passed over, the first on line {}",
                     counted(count, "mesh rectangle"), count == 1 ? "is" : "are", source);
}

VolumePatch read_lr_volume(Scanner& in, const ReadOptions& options) {
  VolumeDraft draft{.lists_every_face = true};
  std::array<std::int64_t, 8> header{in.count("the header")};
  const Index source = in.line();
  for (std::size_t k = 1; k < header.size(); ++k) header[k] = in.count("a count in the header");
  if (in.peek() == ":") throw planar_error("this is an LR surface, among volumes", source);
  for (const int axis : axes) {
    check_volume_degree(header[axis] - 1, source);
    draft.degree[axis] = static_cast<int>(header[axis] - 1);
  }
  const auto [p, q, r, functions, rectangles, elements, point_size, rational] = header;
  check_function_count(functions, draft.degree, source);
  check_volume_cells(elements, source);
  ByAxis<CoordinateTable> tables = tables_for(draft.values);
  const LrAxis along[] = {
      {draft.degree[0], tables[0]}, {draft.degree[1], tables[1]}, {draft.degree[2], tables[2]}};
  BSplines splines{functions};
  for (std::int64_t k = 0; k < functions; ++k) read_lr_function(in, along, point_size, splines);
  for (std::int64_t k = 0; k < rectangles; ++k) draft.faces.push_back(read_rectangle(in, tables));
  for (std::int64_t k = 0; k < elements; ++k) {
    Block cell{};
    read_lr_element(in, [&](bool is_high) {
      for (const int axis : axes)
        (is_high ? cell.high : cell.low)[axis] = in.coordinate(tables[axis], "an element");
    });
    draft.list_cell(cell, in.line());
  }
  const bool merged = merge_near_planes(draft);
  const std::optional<std::string> dropped = drop_lines(draft);
  VolumePatch patch = make_spline_volume(std::move(draft), splines, options);
  if (dropped) patch.notices.push_back(*dropped);
  if (merged) patch.notices.emplace_back("coordinates within 1e-13 of each other were merged");
  return patch;
}

}  // namespace

std::vector<VolumePatch> read_lr_volumes(std::string_view text, const ReadOptions& options) {
  std::vector<VolumePatch> patches;
  for_each_lr_patch(text, [&](Scanner& in) { patches.push_back(read_lr_volume(in, options)); });
  return patches;
}

}  // namespace tmesh::io
