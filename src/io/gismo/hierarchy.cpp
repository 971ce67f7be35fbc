// Builds the mesh and the hierarchical B-splines that the boxes of a G+Smo basis describe. A box
// asks for a level on a rectangle. Working down from the finest level, a cell is split if it meets
// a box of a higher level. The lines that split those cells make the mesh.
//
// A B-spline of a level is active if its support lies within that level's cells, but not within
// those of them that are split. The sizes are counted before anything is built, since a short file
// can ask for a huge mesh.
#include "io/gismo/hierarchy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "io/gismo/region.hpp"
#include "io/gismo/truncation.hpp"
#include "io/number.hpp"
#include "io/spline_patch.hpp"
#include "support/limits.hpp"

namespace tmesh::io {
namespace {

using Grid = ByDirection<Levels>;

std::int64_t length(Interval interval) { return interval.to - interval.from; }

// Clips the boxes to the domain and drops those that ask for nothing. Each of the others becomes
// the cells that it splits, which are of the level before.
void grow_to_parents(std::vector<Box>& boxes, const Grid& grid) {
  for (Box& box : boxes) {
    for (const Direction d : directions) {
      box.sides[d].to = std::min(box.sides[d].to, grid[d].spans(0) << box.level);
    }
  }
  std::erase_if(boxes, [](const Box& box) {
    return box.level == 0 || length(box.sides.horizontal) <= 0 || length(box.sides.vertical) <= 0;
  });
  std::int64_t rows = 0;
  for (Box& box : boxes) {
    rows += length(box.sides.vertical);
    std::int64_t cells = 1;
    for (const Direction d : directions) {
      box.sides[d] = grid[d].parents_of_numbers(box.level, box.sides[d]);
      cells *= std::min(length(box.sides[d]), limits::cells + 1);
    }
    --box.level;
    check_cell_count(cells, box.source);
    limits::check(rows, limits::box_rows, "the boxes are past the limit of {0} rows", box.source);
  }
}

// A line costs far more memory than a cell, and a thin box makes about as many of each.
void count_lines(const std::vector<Box>& boxes, int depth, Direction d, const Levels& levels,
                 Budget& budget) {
  std::size_t digits = 0;
  for (const Rational& knot : levels.printed(depth)) {
    digits = std::max({digits, mpz_sizeinbase(knot.get_num_mpz_t(), 10),
                       mpz_sizeinbase(knot.get_den_mpz_t(), 10)});
  }
  Region shadow;
  Index source = 0;
  for (int level = depth - 1; level >= 0; --level) {
    std::vector<Region::Run> runs;
    for (const Region::Run& run : shadow.runs()) {
      const auto [from, to] = levels.parents(level + 1, {run.from, run.to});
      runs.push_back({0, from, to});
    }
    for (const Box& box : boxes) {
      if (box.level != level) continue;
      runs.push_back({0, box.sides[d].from, box.sides[d].to});
      source = box.source;
    }
    shadow = Region(std::move(runs));
    budget.add_lines(shadow.size(), static_cast<std::int64_t>(digits), source);
  }
}

// For each level, the cells that are split: those that meet a box of a higher level.
std::vector<Region> split_regions(const std::vector<Box>& boxes, int depth, const Grid& grid,
                                  Budget& budget) {
  std::vector<Region> split(depth + 1);
  for (int level = depth - 1; level >= 0; --level) {
    std::vector<Region::Run> runs;
    for (const Region::Run& run : split[level + 1].runs()) {
      const auto [from, to] = grid.horizontal.parents(level + 1, {run.from, run.to});
      runs.push_back({grid.vertical.parents(level + 1, {run.row, run.row + 1}).from, from, to});
    }
    for (const Box& box : boxes) {
      if (box.level != level) continue;
      const auto [columns, rows] = box.sides;
      for (std::int64_t row = rows.from; row < rows.to; ++row) {
        runs.push_back({row, columns.from, columns.to});
      }
    }
    split[level] = Region(std::move(runs));
    for (const auto& [row, from, to] : split[level].runs()) {
      const std::int64_t children = length(grid.horizontal.children(level, {from, to})) *
                                    length(grid.vertical.children(level, {row, row + 1}));
      budget.add_cells(children - (to - from), boxes.front().source);
    }
  }
  return split;
}

// G+Smo grows a box to the numbers of the coarser levels, as if every span were halved. Where one
// is not, the box may end within it, and G+Smo's functions are then not those of whole cells.
void check_whole_spans(std::vector<Box> boxes, const std::vector<Region>& split, const Grid& grid) {
  const Grid halved{Levels(grid.horizontal.coarsest()), Levels(grid.vertical.coarsest())};
  grow_to_parents(boxes, halved);
  Budget budget;
  const int depth = static_cast<int>(split.size()) - 1;
  const std::vector<Region> by_numbers = split_regions(boxes, depth, halved, budget);
  for (int level = 0; level < depth; ++level) {
    const auto size = [&](Direction d, std::int64_t from, std::int64_t to) {
      return grid[d].number(level, to) - grid[d].number(level, from);
    };
    std::int64_t area = 0;
    for (const auto& [row, from, to] : split[level].runs())
      area += size(Direction::horizontal, from, to) * size(Direction::vertical, row, row + 1);
    if (area == by_numbers[level].size()) continue;
    throw InputError(
        fmt::format("a box ends within a span that level {} leaves unsplit, so it refines only "
                    "a part of a cell; make the boxes end on that level's knots",
                    level),
        std::ranges::max(boxes, {}, &Box::level).source);
  }
}

// For each level, the cells that it has: the children of those that were split.
std::vector<Region> present_regions(const std::vector<Region>& split, const Grid& grid) {
  std::vector<Region> present;
  std::vector<Region::Run> runs;
  for (std::int64_t j = 0; j < grid.vertical.spans(0); ++j)
    runs.push_back({j, 0, grid.horizontal.spans(0)});
  for (int level = 0; level < std::ssize(split); ++level) {
    present.emplace_back(std::exchange(runs, {}));
    for (const auto& [row, from, to] : split[level].runs()) {
      const Interval columns = grid.horizontal.children(level, {from, to});
      const Interval rows = grid.vertical.children(level, {row, row + 1});
      for (std::int64_t j = rows.from; j < rows.to; ++j)
        runs.push_back({j, columns.from, columns.to});
    }
  }
  return present;
}

// Calls visit with the knots of each active B-spline of a level, in the order of its tensor basis,
// where s runs fastest.
template <class Visit>
void visit_active(const Grid& grid, int level, const Region& present, const Region& split,
                  Visit visit) {
  const int m = grid.horizontal.coarsest().degree;
  const int m_prime = grid.vertical.coarsest().degree;
  std::vector<std::int64_t> s;
  std::vector<std::int64_t> t;
  for (auto row = present.runs().begin(), end = row; row != present.runs().end(); row = end) {
    const std::int64_t j = row->row;
    while (end != present.runs().end() && end->row == j) ++end;
    grid.vertical.knots_from(level, j, t);
    for (auto t0 = t.begin(); t.end() - t0 > m_prime + 1; ++t0) {
      for (auto run = row; run != end; ++run) {
        for (std::int64_t i = run->from; i < run->to; ++i) {
          grid.horizontal.knots_from(level, i, s);
          for (auto s0 = s.begin(); s.end() - s0 > m + 1; ++s0) {
            if (present.contains(i, j, s0[m + 1], t0[m_prime + 1]) &&
                !split.contains(i, j, s0[m + 1], t0[m_prime + 1])) {
              visit(ByDirection<const std::int64_t*>{&*s0, &*t0});
            }
          }
        }
      }
    }
  }
}

class Builder {
 public:
  Builder(const Grid& grid, int depth, const ReadOptions& options)
      : grid_(grid),
        depth_(depth),
        options_(options),
        draft_(tensor_draft(grid.horizontal.coarsest(), grid.vertical.coarsest())) {
    // Knots come first among the lines, so the tensor draft's indices stay valid.
    for (const Direction d : directions) {
      for (std::int64_t k = 0; k <= grid[d].spans(0); ++k) id(d, 0, k);
    }
  }

  Patch build(const std::vector<Region>& split, bool truncated) {
    hierarchy_.regions = present_regions(split, grid_);
    for (int level = 0; level <= depth_; ++level) {
      visit_active(grid_, level, hierarchy_.regions[level], split[level],
                   [&](const auto& knots) { add_function(level, knots); });
      cut(level, split[level]);
    }

    // Only the knots were printed; the other lines follow from them.
    Coordinates snapped_values;
    for (const Direction d : directions) {
      const std::vector<Rational>& printed = grid_[d].printed(depth_);
      const std::vector<Rational> simple = snapped(printed);
      draft_.values[d] = values(d, printed);
      snapped_values[d] = values(d, simple);
      hierarchy_.printed[d] = options_.snap ? simple : printed;
    }
    Patch patch = make_spline_patch(std::move(draft_), std::move(splines_), options_,
                                    std::move(snapped_values));
    if (truncated && options_.functions) {
      patch.to_true = [hierarchy = std::make_shared<const Hierarchy>(std::move(hierarchy_))](
                          const bases::Family& /*plain*/) { return truncated_basis(*hierarchy); };
    }
    return patch;
  }

 private:
  // A line is known by its number at the finest level.
  Index id(Direction along, int level, std::int64_t line) {
    const std::int64_t number = grid_[along].number(level, line) << (depth_ - level);
    const auto [entry, is_new] =
        ids_[along].try_emplace(number, static_cast<Index>(numbers_[along].size()));
    if (is_new) numbers_[along].push_back(number);
    return entry->second;
  }

  std::vector<Rational> values(Direction d, const std::vector<Rational>& printed) const {
    std::vector<Rational> values;
    values.reserve(numbers_[d].size());
    for (const std::int64_t number : numbers_[d])
      values.push_back(grid_[d].value(depth_, number, printed));
    return values;
  }

  // Adds the lines that split these cells.
  void cut(int level, const Region& split) {
    for (const auto& [row, from, to] : split.runs()) {
      const ByDirection<Interval> block{grid_.horizontal.children(level, {from, to}),
                                        grid_.vertical.children(level, {row, row + 1})};
      for (const Direction d : directions) {
        const Direction across = perpendicular(d);
        Span span{d, 0, id(d, level + 1, block[d].from), id(d, level + 1, block[d].to)};
        for (std::int64_t line = block[across].from; line <= block[across].to; ++line) {
          if (!grid_[across].is_new(level + 1, line)) continue;
          span.line = id(across, level + 1, line);
          draft_.segments.push_back(
              {span, std::nullopt, draft_.box_source, grid_[across].multiplicity(level + 1, line)});
        }
      }
    }
  }

  void add_function(int level, ByDirection<const std::int64_t*> knots) {
    ++splines_.count;
    if (!options_.functions) return;
    for (const Direction d : directions) {
      for (int k = 0; k < draft_.degree.along(d) + 2; ++k) {
        splines_.knots.push_back(id(d, level, knots[d][k]));
        hierarchy_.knots.push_back(knots[d][k]);
      }
    }
    hierarchy_.levels.push_back(level);
  }

  const Grid& grid_;
  int depth_;
  const ReadOptions& options_;
  Draft draft_;
  BSplines splines_;
  Hierarchy hierarchy_{grid_};
  ByDirection<std::unordered_map<std::int64_t, Index>> ids_;
  ByDirection<std::vector<std::int64_t>> numbers_;
};

}  // namespace

void Budget::add_cells(std::int64_t cells, Index source) {
  check_cell_count(cells_ += cells, source);
}

void Budget::add_lines(std::int64_t lines, std::int64_t digits, Index source) {
  lines_ += lines * (1 + digits / 100);
  if (lines_ <= limits::implied_lines) return;
  throw InputError(
      fmt::format("the lines that the file implies are past the limit of {}{}",
                  limits::implied_lines,
                  digits < 100 ? "" : ", where each counts again for every 100 digits"),
      source);
}

void Budget::add_functions(std::int64_t functions, Degree degree, Index source) {
  check_function_count(functions_ += functions, degree, source);
}

std::function<Patch()> plan_patch(const Grid& levels, std::vector<Box> boxes, bool truncated,
                                  const ReadOptions& options, Budget& budget) {
  const KnotVector& s = levels.horizontal.coarsest();
  const KnotVector& t = levels.vertical.coarsest();
  budget.add_cells(s.spans() * t.spans(), t.source);
  const auto asks = [](const Box& box) { return box.level > 0; };
  if ((!s.clamped || !t.clamped) && std::ranges::any_of(boxes, asks)) {
    throw InputError("boxes on knot vectors that are not clamped have no established meaning",
                     std::ranges::find_if(boxes, asks)->source);
  }
  const std::vector<Box> asked = levels.horizontal.are_given() ? boxes : std::vector<Box>();
  grow_to_parents(boxes, levels);
  const Degree degree{s.degree, t.degree};
  if (boxes.empty()) {
    if (options.functions) budget.add_functions(s.functions * t.functions, degree, s.source);
    return [s, t, options] { return tensor_patch(s, t, options); };
  }

  const int depth = std::ranges::max(boxes, {}, &Box::level).level + 1;
  for (const Direction d : directions) count_lines(boxes, depth, d, levels[d], budget);
  const std::vector<Region> split = split_regions(boxes, depth, levels, budget);
  if (!asked.empty()) check_whole_spans(asked, split, levels);
  if (options.functions) {
    const std::vector<Region> present = present_regions(split, levels);
    for (int level = 0; level <= depth; ++level) {
      visit_active(levels, level, present[level], split[level],
                   [&](const auto& /*knots*/) { budget.add_functions(1, degree, s.source); });
    }
  }
  return [=] { return Builder(levels, depth, options).build(split, truncated); };
}

}  // namespace tmesh::io
