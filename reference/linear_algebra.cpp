// Gaussian elimination on exact fractions. It uses no prime and no floating point, so its results
// need no further proof. It shares no code with the fast engine, whose ranks it checks.
#include "reference/linear_algebra.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace tmesh::reference {

namespace {

// Adds factor * w to v, and calls `toggled` for each coordinate that becomes zero or non-zero.
template <class Toggled>
void add_and_tell(Vector& v, const Rational& factor, const Vector& w, std::size_t offset,
                  Toggled toggled) {
  Rational product;
  for (const auto& [k, value] : w) {
    const auto [entry, is_new] = v.try_emplace(offset + k);
    if (is_new) {
      entry->second = factor * value;
    } else {
      product = factor * value;
      entry->second += product;
    }
    const bool vanishes = entry->second == 0;
    if (vanishes) v.erase(entry);
    if (is_new != vanishes) toggled(offset + k);
  }
}

}  // namespace

void add_multiple(Vector& v, const Rational& factor, const Vector& w, std::size_t offset) {
  add_and_tell(v, factor, w, offset, [](std::size_t) {});
}

Vector image(const Matrix& map, const Vector& v) {
  Vector result;
  for (const auto& [k, value] : v) add_multiple(result, value, map.at(k));
  return result;
}

// Gaussian elimination. To keep the vectors sparse, each step takes the coordinate that the fewest
// of them use, and the shortest one that uses it.
std::size_t rank(Matrix vectors, const Deadline& deadline) {
  std::map<std::size_t, std::set<std::size_t>> users;
  for (std::size_t i = 0; i < vectors.size(); ++i) {
    for (const auto& entry : vectors[i]) users[entry.first].insert(i);
  }
  std::set<std::pair<std::size_t, std::size_t>> by_use;  // (number of users, coordinate)
  for (const auto& [k, those] : users) by_use.emplace(those.size(), k);

  std::size_t pivots = 0;
  for (; !by_use.empty(); ++pivots) {
    const std::size_t k = by_use.begin()->second;
    const std::size_t chosen =
        *std::ranges::min_element(users[k], {}, [&](std::size_t i) { return vectors[i].size(); });
    const Vector pivot = std::exchange(vectors[chosen], {});
    for (const auto& entry : pivot) {
      by_use.erase({users[entry.first].size(), entry.first});
      users[entry.first].erase(chosen);
    }
    for (const std::size_t i : std::exchange(users[k], {})) {
      deadline.check();
      add_and_tell(vectors[i], -vectors[i].at(k) / pivot.at(k), pivot, 0, [&](std::size_t j) {
        if (j != k && users[j].erase(i) == 0) users[j].insert(i);
      });
    }
    for (const auto& entry : pivot) {
      if (!users[entry.first].empty()) by_use.emplace(users[entry.first].size(), entry.first);
    }
  }
  return pivots;
}

Subspace::Subspace(std::size_t n, const Matrix& generators, const Deadline& deadline) {
  for (const Vector& generator : generators) {
    deadline.check();
    const Vector rest = remainder(generator);
    if (rest.empty()) continue;
    const auto& [pivot, leading] = *rest.rbegin();
    Vector monic;
    add_multiple(monic, 1 / leading, rest);
    for (Vector& other : basis_) {
      if (!other.contains(pivot)) continue;
      deadline.check();
      add_multiple(other, -other.at(pivot), monic);
    }
    pivots_[pivot] = basis_.size();
    basis_.push_back(std::move(monic));
  }
  for (std::size_t k = 0; k < n; ++k) {
    if (pivots_.contains(k)) continue;
    non_pivots_[k] = quotient_basis_.size();
    quotient_basis_.push_back({{k, 1}});
  }
}

Vector Subspace::remainder(const Vector& v) const {
  Vector rest = v;
  for (const auto& [k, value] : v) {
    if (pivots_.contains(k)) add_multiple(rest, -value, basis_[pivots_.at(k)]);
  }
  return rest;
}

Vector Subspace::coordinates(const Vector& v) const {
  if (!remainder(v).empty()) throw std::logic_error("a vector lies outside its subspace");
  Vector result;
  for (const auto& [k, value] : v) {
    if (pivots_.contains(k)) result[pivots_.at(k)] = value;
  }
  return result;
}

Vector Subspace::quotient_coordinates(const Vector& v) const {
  Vector result;
  for (auto& [k, value] : remainder(v)) result[non_pivots_.at(k)] = std::move(value);
  return result;
}

}  // namespace tmesh::reference
