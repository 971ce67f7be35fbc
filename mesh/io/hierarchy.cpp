#include "mesh/io/hierarchy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "mesh/io/number.hpp"
#include "mesh/limits.hpp"

namespace tmesh::io {
namespace {

// A set of cells of one level, as sorted maximal runs in its rows.
class Region {
 public:
  struct Run {
    std::int64_t row, from, to;
    friend auto operator<=>(const Run&, const Run&) = default;
  };

  Region() = default;
  explicit Region(std::vector<Run> runs) {
    std::sort(runs.begin(), runs.end());
    for (const Run& run : runs) {
      if (runs_.empty() || runs_.back().row != run.row || runs_.back().to < run.from) {
        runs_.push_back(run);
      }
      runs_.back().to = std::max(runs_.back().to, run.to);
    }
  }

  const std::vector<Run>& runs() const { return runs_; }

  std::int64_t size() const {
    std::int64_t size = 0;
    for (const Run& run : runs_) size += run.to - run.from;
    return size;
  }

  bool contains(std::int64_t i0, std::int64_t j0, std::int64_t i1, std::int64_t j1) const {
    for (std::int64_t j = j0; j < j1; ++j) {
      const auto next = std::lower_bound(runs_.begin(), runs_.end(), Run{j, i0 + 1, 0});
      if (next == runs_.begin() || std::prev(next)->row != j || std::prev(next)->to < i1) {
        return false;
      }
    }
    return true;
  }

  Region children() const {
    std::vector<Run> runs;
    for (const auto& [row, from, to] : runs_) {
      runs.push_back({2 * row, 2 * from, 2 * to});
      runs.push_back({2 * row + 1, 2 * from, 2 * to});
    }
    return Region(std::move(runs));
  }

 private:
  std::vector<Run> runs_;
};

// Clips the boxes to the domain and drops those that ask for nothing.
void clip(std::vector<Box>& boxes, const ByDirection<KnotVector>& knots) {
  for (Box& box : boxes) {
    box.i1 = std::min(box.i1, knots.horizontal.spans() << box.level);
    box.j1 = std::min(box.j1, knots.vertical.spans() << box.level);
  }
  std::erase_if(boxes, [](const Box& b) { return b.level == 0 || b.i0 >= b.i1 || b.j0 >= b.j1; });
  for (const Box& box : boxes) {
    const auto capped = [](std::int64_t side) { return std::min(side, limits::cells + 1); };
    check_cell_count(capped(box.i1 - box.i0) * capped(box.j1 - box.j0), box.source);
  }
}

// For each level, the cells that are split: those that meet a box of a higher level.
std::vector<Region> split_regions(const std::vector<Box>& boxes, std::int64_t cells) {
  int depth = 0;
  std::int64_t rows = 0;
  for (const Box& box : boxes) {
    depth = std::max(depth, box.level);
    rows += box.j1 - box.j0;
    if (rows > limits::box_rows) {
      throw InputError(fmt::format("the boxes are past the limit of {} rows", limits::box_rows),
                       box.source);
    }
  }
  std::vector<Region> split(depth + 1);
  for (int level = depth - 1; level >= 0; --level) {
    std::vector<Region::Run> runs;
    for (const auto& [row, from, to] : split[level + 1].runs()) {
      runs.push_back({row / 2, from / 2, (to + 1) / 2});
    }
    for (const Box& box : boxes) {
      if (box.level != level + 1) continue;
      for (std::int64_t row = box.j0 / 2; row < (box.j1 + 1) / 2; ++row) {
        runs.push_back({row, box.i0 / 2, (box.i1 + 1) / 2});
      }
    }
    split[level] = Region(std::move(runs));
    cells += 3 * split[level].size();
    check_cell_count(cells, boxes.front().source);
  }
  return split;
}

// The lines at which the B-splines of a level that start at line `start` end.
void support_ends(const KnotVector& knots, int level, std::int64_t start,
                  std::vector<std::int64_t>& ends) {
  const auto multiplicity = [&](std::int64_t line) {
    const bool on_knot = line % (std::int64_t{1} << level) == 0;
    return on_knot ? std::min(knots.multiplicities[line >> level], knots.degree + 1) : 1;
  };
  ends.clear();
  std::int64_t end = start;
  int passed = 0;  // the knots after `start`, up to `end`
  for (int copies = multiplicity(start); copies > 0; --copies) {
    while (copies + passed < knots.degree + 2) {
      if (end == knots.spans() << level) return;
      passed += multiplicity(++end);
    }
    ends.push_back(end);
  }
}

// A B-spline is active if its support lies in its level's region, but not in the split part.
std::int64_t count_functions(const ByDirection<KnotVector>& knots, int level, const Region& present,
                             const Region& split) {
  std::int64_t count = 0;
  ByDirection<std::vector<std::int64_t>> ends;
  for (const auto& [j, from, to] : present.runs()) {
    support_ends(knots.vertical, level, j, ends.vertical);
    for (std::int64_t i = from; i < to; ++i) {
      support_ends(knots.horizontal, level, i, ends.horizontal);
      for (const std::int64_t i1 : ends.horizontal) {
        for (const std::int64_t j1 : ends.vertical) {
          if (present.contains(i, j, i1, j1) && !split.contains(i, j, i1, j1)) ++count;
        }
      }
    }
  }
  return count;
}

// Numbers the lines in use of one direction, by their positions on the finest grid.
class Lines {
 public:
  Index id(std::int64_t position) {
    const auto [entry, is_new] = ids_.emplace(position, static_cast<Index>(positions_.size()));
    if (is_new) positions_.push_back(position);
    return entry->second;
  }

  std::vector<Rational> values(const std::vector<Rational>& knots, int depth) const {
    std::vector<Rational> values;
    for (const std::int64_t position : positions_) {
      const std::int64_t span = position >> depth;
      const std::int64_t offset = position - (span << depth);
      values.push_back(knots[span]);
      if (offset != 0) values.back() += (knots[span + 1] - knots[span]) * offset >> depth;
    }
    return values;
  }

 private:
  std::unordered_map<std::int64_t, Index> ids_;
  std::vector<std::int64_t> positions_;
};

}  // namespace

Patch hierarchical_patch(const ByDirection<KnotVector>& knots, std::vector<Box> boxes,
                         const ReadOptions& options) {
  Draft draft = tensor_draft(knots);
  const auto asks = [](const Box& box) { return box.level > 0; };
  if ((!knots.horizontal.clamped || !knots.vertical.clamped) && std::ranges::any_of(boxes, asks)) {
    throw InputError("boxes on knot vectors that are not clamped have no established meaning",
                     std::ranges::find_if(boxes, asks)->source);
  }
  clip(boxes, knots);
  if (boxes.empty()) {
    return make_spline_patch(std::move(draft),
                             knots.horizontal.functions * knots.vertical.functions, options);
  }
  const std::vector<Region> split =
      split_regions(boxes, knots.horizontal.spans() * knots.vertical.spans());
  const int depth = static_cast<int>(split.size()) - 1;

  // Knots come first among the lines, so the tensor draft's indices stay valid.
  ByDirection<Lines> lines;
  for (const Direction d : directions) {
    for (std::int64_t k = 0; k <= knots[d].spans(); ++k) lines[d].id(k << depth);
  }
  std::vector<Region::Run> grid;
  for (std::int64_t j = 0; j < knots.vertical.spans(); ++j) {
    grid.push_back({j, 0, knots.horizontal.spans()});
  }
  Region present(std::move(grid));
  std::int64_t functions = 0;
  for (int level = 0; level < depth; ++level) {
    functions += count_functions(knots, level, present, split[level]);
    const std::int64_t half = std::int64_t{1} << (depth - level - 1);
    const auto cut = [&](Direction d, std::int64_t line, std::int64_t from, std::int64_t to) {
      const Span span{d, lines[perpendicular(d)].id((2 * line + 1) * half),
                      lines[d].id(2 * from * half), lines[d].id(2 * to * half)};
      draft.segments.push_back({span, 1, draft.box_source});
    };
    for (const auto& [j, from, to] : split[level].runs()) {
      cut(Direction::horizontal, j, from, to);
      for (std::int64_t i = from; i < to; ++i) cut(Direction::vertical, i, j, j + 1);
    }
    present = split[level].children();
  }
  functions += count_functions(knots, depth, present, split[depth]);

  // Only the knots were printed; the other lines follow from them.
  Coordinates snapped_values;
  for (const Direction d : directions) {
    std::vector<Rational> simple;
    for (const Rational& knot : knots[d].values) simple.push_back(snapped(knot));
    draft.values[d] = lines[d].values(knots[d].values, depth);
    snapped_values[d] = lines[d].values(simple, depth);
  }
  return make_spline_patch(std::move(draft), functions, options, std::move(snapped_values));
}

}  // namespace tmesh::io
