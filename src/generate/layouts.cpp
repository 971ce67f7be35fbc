// Each layout starts from a grid or from one cell, and splits, merges or drops cells at random. No
// step makes a cell that is no rectangle, or lets two overlap, so the result is always a mesh.
#include "generate/layouts.hpp"

#include <algorithm>
#include <unordered_map>

#include "io/number.hpp"
#include "mesh/draft.hpp"

namespace tmesh::families {
namespace {

Index rounded_root(std::int64_t n, Index least) {
  return std::max(least,
                  static_cast<Index>((mpz_class(sqrt(io::to_integer(4 * n))).get_ui() + 1) / 2));
}

Direction random_direction(Random& random) { return directions[random.below(2)]; }

Cell take_random(Cells& cells, Random& random) {
  const Cell cell = std::exchange(cells[random.below(cells.size())], cells.back());
  cells.pop_back();
  return cell;
}

}  // namespace

std::pair<Cell, Cell> halves(const Cell& cell, Direction along, Index at) {
  std::pair<Cell, Cell> pair{cell, cell};
  pair.first.high(along) = pair.second.low(along) = at;
  return pair;
}

void add_quarters(const Cell& cell, Cells& cells) {
  const auto [s0, t0, s1, t1] = cell;
  const Index s = (s0 + s1) / 2;
  const Index t = (t0 + t1) / 2;
  cells.insert(cells.end(), {{s0, t0, s, t}, {s, t0, s1, t}, {s0, t, s, t1}, {s, t, s1, t1}});
}

Cells grid(Index columns, Index rows, Index side) {
  Cells cells;
  for (Index i = 0; i < columns; ++i) {
    for (Index j = 0; j < rows; ++j) {
      cells.push_back({i * side, j * side, (i + 1) * side, (j + 1) * side});
    }
  }
  return cells;
}

Mesh mesh_of(const Cells& cells, Degree degree, Smoothness smoothness) {
  Draft draft;
  draft.degree = degree;
  draft.smoothness = smoothness;
  ByDirection<std::unordered_map<Index, Index>> ids;
  const auto id = [&](Direction along, Index value) {
    const auto [entry, is_new] = ids[along].try_emplace(value);
    if (is_new) entry->second = draft.add(along, value);
    return entry->second;
  };
  for (const auto& [s0, t0, s1, t1] : cells) {
    draft.cells.push_back({id(Direction::horizontal, s0), id(Direction::vertical, t0),
                           id(Direction::horizontal, s1), id(Direction::vertical, t1)});
  }
  return Mesh(std::move(draft));
}

Cells tensor(std::int64_t count, Random& random) {
  const Index side = rounded_root(count, 1);
  const Index columns = side - random.below(side / 3 + 1);
  return grid(columns, std::max<Index>(1, count / columns), 1);
}

Cells quadtree(std::int64_t count, Random& random) {
  const Index base = std::min<Index>(8, rounded_root(count / 4, 1));
  Index side = 256;
  while (std::int64_t{base} * base * side * side < 4 * count) side *= 2;
  Cells open = grid(base, base, side);
  Cells smallest;
  while (std::ssize(open) + std::ssize(smallest) < count) {
    const Cell cell = take_random(open, random);
    add_quarters(cell, cell.s1 - cell.s0 > 2 ? open : smallest);
  }
  open.insert(open.end(), smallest.begin(), smallest.end());
  return open;
}

Cells levels(std::int64_t count, Random& random) {
  // After n rounds a cell has become (3 * 2^n - 1) / 2 cells, on average.
  const int rounds = count < 60 ? 1 : count < 200 ? 2 : 4;
  const Index base = rounded_root(2 * count / ((3 << rounds) - 1), 2);
  Cells newest = grid(base, base, 16);
  Cells cells;
  for (int round = 0; round < rounds; ++round) {
    for (const Cell& cell : std::exchange(newest, {})) {
      if (random.percent(50)) {
        add_quarters(cell, newest);
      } else {
        cells.push_back(cell);
      }
    }
  }
  cells.insert(cells.end(), newest.begin(), newest.end());
  return cells;
}

Cells splits(std::int64_t count, Random& random) {
  const Index side = count > 1000 ? 1 << 20 : 4 * rounded_root(count, 1);
  Cells cells{{0, 0, side, side}};
  for (std::int64_t tries = 50 * count; tries > 0 && std::ssize(cells) < count; --tries) {
    Cell& cell = cells[random.below(cells.size())];
    const Direction d = random_direction(random);
    const Index width = cell.high(d) - cell.low(d);
    if (width < 2) continue;
    const auto [low, high] = halves(cell, d, cell.low(d) + 1 + random.below(width - 1));
    cell = low;
    cells.push_back(high);
  }
  return cells;
}

Cells bricks(std::int64_t count, int percent, Random& random) {
  const Index side = rounded_root(100 * count / (100 - percent), 2);
  Cells cells = grid(side, side, 1);  // by lower left corner; a merged one is left empty
  const auto is_gone = [](const Cell& cell) { return cell.s0 == cell.s1; };
  std::int64_t left = std::ssize(cells);
  for (std::int64_t tries = 40 * left; tries > 0 && left > count; --tries) {
    Cell& cell = cells[random.below(cells.size())];
    const Direction d = random_direction(random);
    if (is_gone(cell) || cell.high(d) == side) continue;
    Cell& next = cells[d == Direction::horizontal ? std::size_t{cell.s1} * side + cell.t0
                                                  : std::size_t{cell.s0} * side + cell.t1];
    if (is_gone(next) || next.high(perpendicular(d)) != cell.high(perpendicular(d))) continue;
    cell.high(d) = next.high(d);
    next = {};
    --left;
  }
  std::erase_if(cells, is_gone);
  return cells;
}

Cells lr(std::int64_t count, Degree degree, Random& random) {
  constexpr Index side = 64;
  const Index base = rounded_root(count / 4, 1);
  std::vector<Cells> tiles;  // the cells within each cell of the first grid
  for (const Cell& cell : grid(base, base, side)) tiles.push_back({cell});
  std::int64_t made = std::ssize(tiles);
  for (std::int64_t tries = 50 * count; tries > 0 && made < count; --tries) {
    const Cell start = random.pick(random.pick(tiles));
    const Direction d = random_direction(random);
    const Direction across = perpendicular(d);
    const Index line = (start.low(across) + start.high(across)) / 2;
    Index at = start.low(d);
    for (int spans = degree.along(d) + 1; spans > 0 && at < base * side; --spans) {
      const auto [s, t] = d == Direction::horizontal ? std::pair{at, line} : std::pair{line, at};
      Cells& tile = tiles[std::size_t{s / side} * base + t / side];
      Cell& cell = *std::ranges::find_if(tile, [s = s, t = t](const Cell& c) {
        return c.s0 <= s && s < c.s1 && c.t0 <= t && t < c.t1;
      });
      at = cell.high(d);
      if (cell.low(across) == line) continue;
      const auto [low, high] = halves(cell, across, line);
      cell = low;
      tile.push_back(high);
      ++made;
    }
  }
  Cells cells;
  for (const Cells& tile : tiles) cells.insert(cells.end(), tile.begin(), tile.end());
  return cells;
}

Cells notched(std::int64_t count, Random& random) {
  const int missing = random.between(1, 3);
  Cells cells = bricks(count + missing, 25, random);
  for (int k = 0; k < missing && cells.size() > 1; ++k) take_random(cells, random);
  return cells;
}

}  // namespace tmesh::families
