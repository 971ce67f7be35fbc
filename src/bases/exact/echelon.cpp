// Vectors with different leads are independent. A new vector loses multiples of the rows until it
// is zero or has a lead of its own. Only leads are eliminated, so the work for a spline stays near
// its support. Each row records its steps, from which a dependence is traced back to the given
// vectors.
#include "bases/exact/echelon.hpp"

#include <map>

namespace tmesh::bases {
namespace {

void add_multiple(const Sparse<Modular>& a, Modular factor, const Sparse<Modular>& b,
                  Sparse<Modular>& sum) {
  const Multiplier multiplier(factor.value, factor.p);
  sum.clear();
  auto own = a.begin();
  for (const auto& [key, value] : b) {
    while (own != a.end() && own->key < key) sum.push_back(*own++);
    const Residue before = own != a.end() && own->key == key ? (own++)->value.value : 0;
    const Residue total = multiplier.add_to(before, value.value);
    if (total != 0) sum.push_back({key, {total, factor.p}});
  }
  sum.insert(sum.end(), own, a.end());
}

}  // namespace

Echelon::Steps Echelon::reduce(Sparse<Modular>& vector) const {
  Steps steps;
  Sparse<Modular> sum;
  while (!vector.empty()) {
    const auto owner = by_lead_.find(vector.front().key);
    if (owner == by_lead_.end()) break;
    const Sparse<Modular>& row = rows_[owner->second].vector;
    steps.emplace_back(owner->second, -vector.front().value / row.front().value);
    add_multiple(vector, steps.back().second, row, sum);
    vector.swap(sum);
  }
  return steps;
}

bool Echelon::add(Sparse<Modular> vector, std::size_t name) {
  Steps steps = reduce(vector);
  if (vector.empty()) return false;
  by_lead_.emplace(vector.front().key, rows_.size());
  rows_.push_back({std::move(vector), std::move(steps), name});
  return true;
}

std::vector<Key> Echelon::leads() const {
  std::vector<Key> keys;
  keys.reserve(rows_.size());
  for (const Row& row : rows_) keys.push_back(row.vector.front().key);
  std::ranges::sort(keys);
  return keys;
}

// A row is the vector that was given plus multiples of earlier rows, so the latest is undone first.
std::optional<std::vector<std::size_t>> Echelon::dependence(Sparse<Modular> vector) const {
  std::map<Index, Modular, std::greater<>> weights;
  for (const auto& [row, factor] : reduce(vector)) weights.emplace(row, factor);
  if (!vector.empty()) return std::nullopt;
  std::vector<std::size_t> names;
  for (const auto& [row, weight] : weights) {
    if (is_zero(weight)) continue;
    names.push_back(rows_[row].name);
    for (const auto& [earlier, factor] : rows_[row].steps) {
      const auto [place, is_new] = weights.emplace(earlier, weight * factor);
      if (!is_new) place->second = place->second + weight * factor;
    }
  }
  return names;
}

}  // namespace tmesh::bases
