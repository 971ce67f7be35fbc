// Look at the lower left corner of the upper right cell. If the horizontal segment ends there,
// slide the cell's bottom up to the top; if not, slide its left side to the right. That takes the
// cell out, and gives the type's parent. So the children of a type are the ways to undo such a
// slide: a new side comes in from the boundary, and lands on a segment that reaches that boundary.
#include "search/types.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

namespace tmesh::search {

Type::Type() {
  for (const Direction d : directions) lines_[d][0] = lines_[d][1] = {2, {low_side, high_side}};
}

void Type::Line::insert(int at, Id other) {
  std::copy_backward(&meets[at], &meets[size], &meets[size] + 1);
  meets[at] = other;
  ++size;
}

// The new side has the direction d. It lands beyond all segments that leave the base on its own
// side. Among those that end on the base from the other side it may land anywhere and, if it is
// vertical, continue one.
void Type::add_children(Direction d, std::vector<Type>& children) const {
  const Direction p = perpendicular(d);
  const Line& side = lines_[d][high_side];
  for (int k = 0; k + 1 < side.size; ++k) {
    const Id base = side.meets[k];
    const Line& landing = lines_[p][base];
    const auto add = [&](int at, bool continues) {
      Type& child = children.emplace_back(*this);
      ++child.cells_;
      const Id id = continues ? landing.meets[at] : child.count_[d]++;
      Line& line = child.lines_[d][id];
      if (!continues) child.lines_[p][base].insert(at, id);
      if (!continues) line = {1, {base}};
      for (int later = k + 1; later < side.size; ++later) {
        Line& pushed = child.lines_[p][side.meets[later]];
        line.meets[line.size++] = side.meets[later];
        pushed.meets[pushed.size - 1] = id;
      }
      Line& top = child.lines_[p][high_side];
      top.meets[top.size++] = high_side;
      Line& rest = child.lines_[d][high_side];
      rest.meets[k + 1] = high_side;
      rest.size = k + 2;
    };
    int at = landing.size - 1;
    for (add(at, false); lines_[d][landing.meets[--at]].last() == base; add(at, false)) {
      if (d == Direction::vertical) add(at, true);
    }
  }
}

void Type::add_children(std::vector<Type>& children) const {
  for (const Direction d : directions) add_children(d, children);
}

bool Type::has_long_pair(ByDirection<int> vertices) const {
  const auto is_long = [&](Direction d, Id id) {
    return lines_[d][id].size >= vertices[d] && lines_[d][id].is_mis();
  };
  for (Id id = 2; id < count_.horizontal; ++id) {
    if (!is_long(Direction::horizontal, id)) continue;
    const Line& line = lines_.horizontal[id];
    if (std::any_of(line.meets.begin(), line.meets.begin() + line.size,
                    [&](Id other) { return is_long(Direction::vertical, other); }))
      return true;
  }
  return false;
}

bool Type::has_mis() const {
  return std::ranges::any_of(directions, [&](Direction d) {
    return std::any_of(lines_[d].begin(), lines_[d].begin() + count_[d],
                       [](const Line& line) { return line.is_mis(); });
  });
}

// The segments of direction d keep their order along each one that they meet, and nothing else is
// asked. Each rank goes to some of those that wait for no other.
std::vector<std::vector<Index>> Type::orders(Direction d) const {
  const Direction p = perpendicular(d);
  std::array<unsigned, most_cells + 1> before{};
  for (Id id = 0; id < count_[p]; ++id) {
    const Line& line = lines_[p][id];
    for (int k = 1; k < line.size; ++k) before[line.meets[k]] |= 1U << line.meets[k - 1];
  }
  std::vector<std::vector<Index>> all;
  std::vector<Index> ranks(count_[d]);
  const std::function<void(unsigned, Index)> place = [&](unsigned left, Index rank) {
    if (left == 0) return all.push_back(ranks);
    unsigned free = 0;
    for (Id id = 0; id < count_[d]; ++id) free |= (before[id] & left) == 0 ? left & 1U << id : 0;
    for (unsigned some = free; some != 0; some = (some - 1) & free) {
      for (Id id = 0; id < count_[d]; ++id) ranks[id] = (some >> id & 1) != 0 ? rank : ranks[id];
      place(left & ~some, rank + 1);
    }
  };
  place((1U << count_[d]) - 1, 0);
  return all;
}

bool Type::any_order(const std::function<bool(const std::vector<Cell>&)>& visit) const {
  // A cell has its lower left corner where neither segment ends on the other from below or from
  // the left. Its other sides are the next segments that leave those two on its side.
  const auto next_side = [&](Direction d, Id id, Id after) {
    const Line& line = lines_[d][id];
    return *std::find_if(std::ranges::find(line.meets, after) + 1, line.meets.end(),
                         [&](Id other) { return lines_[perpendicular(d)][other].last() != id; });
  };
  std::vector<Cell> sides;
  for (Id bottom = 0; bottom < count_.horizontal; ++bottom) {
    const Line& line = lines_.horizontal[bottom];
    for (int k = 0; k + 1 < line.size; ++k) {
      const Id left = line.meets[k];
      if (lines_.vertical[left].last() == bottom) continue;
      sides.push_back({left, bottom, next_side(Direction::horizontal, bottom, left),
                       next_side(Direction::vertical, left, bottom)});
    }
  }
  const std::vector<std::vector<Index>> in_t = orders(Direction::horizontal);
  for (const std::vector<Index>& s : orders(Direction::vertical)) {
    for (const std::vector<Index>& t : in_t) {
      std::vector<Cell> cells = sides;
      for (Cell& c : cells) c = {s[c.s0], t[c.t0], s[c.s1], t[c.t1]};
      if (visit(cells)) return true;
    }
  }
  return false;
}

const Type* Types::next() {
  while (!open_.empty()) {
    current_ = open_.back();
    open_.pop_back();
    if (current_.cells() == cells_) return &current_;
    current_.add_children(open_);
  }
  return nullptr;
}

// A search through the contacts, in their order, numbers a connected set of cells in a way that
// depends only on its type and on the first cell. That is one without a neighbour to the left or
// below, of which a rectangle has just one.
std::string type_key(const Mesh& mesh) {
  const std::vector<Cell>& cells = mesh.cells();
  std::vector<std::array<std::vector<std::size_t>, 4>> contacts(cells.size());
  for (const Direction d : directions) {
    const Direction p = perpendicular(d);
    std::map<std::pair<Index, Index>, std::size_t> by_low_side, by_high_side;
    for (std::size_t k = 0; k < cells.size(); ++k) {
      by_low_side[{cells[k].low(d), cells[k].high(p)}] = k;
      by_high_side[{cells[k].high(d), cells[k].high(p)}] = k;
    }
    for (const auto& [place, k] : by_high_side) {
      for (auto next = by_low_side.upper_bound({place.first, cells[k].low(p)});
           next != by_low_side.end() && next->first.first == place.first &&
           cells[next->second].low(p) < place.second;
           ++next) {
        contacts[k][2 + static_cast<int>(d)].push_back(next->second);
        contacts[next->second][static_cast<int>(d)].push_back(k);
      }
    }
  }
  std::map<std::size_t, std::string> pieces;  // by their least cell
  for (std::size_t first = 0; first < cells.size(); ++first) {
    if (!contacts[first][0].empty() || !contacts[first][1].empty()) continue;
    std::map<std::size_t, std::size_t> numbers{{first, 0}};
    std::vector<std::size_t> found{first};
    std::string text;
    for (std::size_t k = 0; k < found.size(); ++k) {
      for (const std::vector<std::size_t>& side : contacts[found[k]]) {
        for (const std::size_t other : side) {
          const auto [entry, is_new] = numbers.try_emplace(other, found.size());
          if (is_new) found.push_back(other);
          text += fmt::format("{}{}", other == side.front() ? "" : ",", entry->second);
        }
        text += &side == &contacts[found[k]].back() ? ';' : '/';
      }
    }
    std::string& least = pieces.try_emplace(numbers.begin()->first, text).first->second;
    least = std::min(least, text);
  }
  std::multiset<std::string> sorted;
  for (auto& [cell, text] : pieces) sorted.insert(std::move(text));
  return fmt::format("{}", fmt::join(sorted, " "));
}

}  // namespace tmesh::search
