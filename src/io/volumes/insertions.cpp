#include "io/volumes/insertions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "io/formats.hpp"
#include "io/insertions.hpp"
#include "io/volumes/values.hpp"

namespace tmesh::io {

VolumeInsertions read_volume_insertions(std::string_view text, const ReadOptions& options) {
  using json::Value;
  VolumeInsertions list;
  VolumeDraft& draft = list.draft;
  ByAxis<CoordinateTable> tables = tables_for(draft.values);
  std::optional<ByAxis<int>> degree;
  Index knots_source = 1;
  const auto insertion = [&](std::string_view, const Value& value) {
    draft.faces.push_back({corners(required(value, "an insertion in a volume", "corners"), tables),
                           0, value.line, multiplicity(value).value_or(1)});
    check_keys(value, {"corners", "multiplicity"});
  };
  const auto member = [&](const Value& value) {
    if (value.key == "degree") {
      degree = by_axis(value, parse_degree);
    } else if (value.key == "knots") {
      knots_source = value.line;
      const auto lists = knot_lists(value);
      for (const int axis : axes) {
        for (const Value& knot : lists[axis])
          list.knots[axis].push_back(coordinate(knot, tables[axis]));
      }
    } else if (value.key == "insertions") {
      json::list(value);
    } else {
      check_annotation(value);
    }
  };
  json::parse(text, {"insertions"}, insertion, member);
  if (!degree) throw missing_degree("knots need the degree that they are for");
  draft.degree = *degree;
  if (options.snap) draft.values = snap_all(std::move(draft.values));
  const ByAxis<std::vector<Index>> ranks = rank_coordinates(draft);
  for (const int axis : axes) {
    check_volume_degree(draft.degree[axis], 0);
    std::vector<Rational> x;
    for (Index& knot : list.knots[axis]) x.push_back(draft.values[axis][knot = ranks[axis][knot]]);
    if (!std::ranges::is_sorted(x))
      throw InputError(fmt::format("the knots decrease in {}", letter_of(axis)), knots_source);
    check_clamped(x, draft.degree[axis], knots_source);
    for (const DraftFace& face : draft.faces) {
      if (face.block.low[axis] < list.knots[axis].front() ||
          face.block.high[axis] > list.knots[axis].back())
        throw InputError(fmt::format("{} leaves the box", draft.describe(face.block)), face.source);
    }
  }
  return list;
}

VolumePatch patch_of(const VolumeInsertions& insertions, const ReadOptions& options) {
  VolumeDraft draft = insertions.draft;
  Block box{};
  for (const int axis : axes) {
    box.low[axis] = insertions.knots[axis].front();
    box.high[axis] = insertions.knots[axis].back();
  }
  std::int64_t cells = 1;
  for (const int axis : axes) {
    const std::vector<Index>& x = insertions.knots[axis];
    const std::size_t before = draft.faces.size();
    for (auto knot = x.begin(), end = knot; *knot != x.back(); knot = end) {
      end = std::upper_bound(knot, x.end(), *knot);
      draft.faces.push_back(
          {in_plane(axis, *knot, seen_along(axis, box)), 0, 0, static_cast<int>(end - knot)});
    }
    check_volume_cells(cells *= static_cast<std::int64_t>(draft.faces.size() - before), 0);
  }
  draft.cells = cells_between(draft, box);
  draft.lists_every_face = true;
  return make_volume_patch(std::move(draft), {.volume_degree = insertions.draft.degree}, options);
}

std::string to_json(const VolumeInsertions& insertions) {
  const auto& [draft, knots] = insertions;
  const auto spelled = [&draft = draft](int axis, Index k) {
    return number_text(draft.values[axis][k]);
  };
  std::string text =
      fmt::format("{{\n  \"degree\": [{}],\n  \"knots\": [", fmt::join(draft.degree, ", "));
  for (const int axis : axes) {
    const char* separator = axis == 0 ? "[" : "],\n            [";
    for (const Index k : knots[axis]) text += std::exchange(separator, ", ") + spelled(axis, k);
  }
  text += "]],\n  \"insertions\": [";
  const char* separator = "\n    ";
  for (const DraftFace& face : draft.faces) {
    std::vector<std::string> corners;
    for (const ByAxis<Index>& corner : {face.block.low, face.block.high}) {
      for (const int axis : axes) corners.push_back(spelled(axis, corner[axis]));
    }
    text += fmt::format(R"({}{{"corners": [{}], "multiplicity": {}}})",
                        std::exchange(separator, ",\n    "), fmt::join(corners, ", "),
                        face.multiplicity);
  }
  return text + "\n  ]\n}\n";
}

std::vector<VolumePatch> read_inserted_volume(std::string_view text, const ReadOptions& options) {
  return only(patch_of(read_volume_insertions(text, options), options));
}

}  // namespace tmesh::io
