// Nested dissection. Functions whose supports lie on opposite sides of a line have the product
// zero. If both groups are eliminated before the functions that the line cuts, no entry between
// them fills in. Each group is ordered in the same way.
#include "bases/conditioning/dissection.hpp"

#include <tmesh/bases.hpp>

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

namespace tmesh::bases {
namespace {

using Parts = std::array<std::vector<std::size_t>, 3>;

// Of the two lines through the middle, the one that cuts fewer supports is taken.
void dissect(std::span<std::size_t> order, const std::vector<Cell>& boxes) {
  if (order.size() < 32) return;
  Parts best;
  for (const Direction d : directions) {
    std::vector<Index> middles;
    for (const std::size_t k : order) middles.push_back((boxes[k].low(d) + boxes[k].high(d)) / 2);
    std::sort(middles.begin(), middles.end());
    const Index line = middles[middles.size() / 2];
    Parts parts;
    for (const std::size_t k : order)
      parts[boxes[k].high(d) <= line ? 0 : boxes[k].low(d) >= line ? 1 : 2].push_back(k);
    if (parts[0].empty() || parts[1].empty()) continue;
    if (best[0].empty() || parts[2].size() < best[2].size()) std::swap(best, parts);
  }
  auto place = order.begin();
  for (std::vector<std::size_t>& part : best) {
    if (&part != &best[2]) dissect(part, boxes);
    place = std::copy(part.begin(), part.end(), place);
  }
}

}  // namespace

Arrangement::Arrangement(const std::vector<Function>& functions) : order(functions.size()) {
  std::vector<Cell> boxes;
  for (const Function& function : functions) boxes.push_back(support(function).value());
  std::iota(order.begin(), order.end(), 0);
  dissect(order, boxes);
  supports = RectangleTree(std::move(boxes));
}

}  // namespace tmesh::bases
