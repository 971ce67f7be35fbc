// The factors grow by a row at a time: a triangular solve gives the new row of L and its pivot. By
// Sylvester's law of inertia, the signs of the pivots tell how many eigenvalues of M lie on each
// side of the shift. So a row can be tested against a bound on the spectrum before it is accepted.
#include "bases/conditioning/ldlt.hpp"

#include <cmath>
#include <utility>

#include "bases/conditioning/lanczos.hpp"

namespace tmesh::bases {

// A row of L has entries on the paths from those of M to the root of the elimination tree.
Real Ldlt::offer(const Sparse<Real>& row) {
  std::vector<Index> reach;
  std::vector<bool> seen(columns_.size());
  for (const auto& [key, value] : row) {
    work_[key] = value;
    for (auto j = static_cast<Index>(key); !seen[j];) {
      seen[j] = true;
      reach.push_back(j);
      if (!columns_[j].rows.empty()) j = columns_[j].rows.front();
    }
  }
  std::sort(reach.begin(), reach.end());
  offered_.clear();
  pivot_ = 1 - shift_;
  for (const Index j : reach) {
    const auto& [pivot, rows, values] = columns_[j];
    const Real y = std::exchange(work_[j], 0);
    for (std::size_t k = 0; k < rows.size(); ++k) work_[rows[k]] -= values[k] * y;
    offered_.push_back({j, y / pivot});
    pivot_ -= y * offered_.back().value;
  }
  return pivot_;
}

void Ldlt::accept() {
  for (const auto& [j, value] : offered_) {
    columns_[j].rows.push_back(static_cast<Index>(columns_.size()));
    columns_[j].values.push_back(value);
  }
  columns_.push_back({pivot_, {}, {}});
  work_.push_back(0);
}

// The later rows get back d w w^T, for the pivot d and the column w. All pivots have one sign, so
// this update of rank one is stable, and it stays on the path to the root.
void Ldlt::remove(Index k) {
  Column& gone = columns_[k];
  Real weight = std::exchange(gone.pivot, std::numeric_limits<Real>::infinity());
  for (std::size_t i = 0; i < gone.rows.size(); ++i)
    work_[gone.rows[i]] = std::exchange(gone.values[i], 0);
  while (!columns_[k].rows.empty()) {
    k = columns_[k].rows.front();
    auto& [pivot, rows, values] = columns_[k];
    const Real w = std::exchange(work_[k], 0);
    if (std::isinf(pivot)) continue;
    const Real share = weight / (pivot + weight * w * w);
    weight = share * std::exchange(pivot, pivot + weight * w * w);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      work_[rows[i]] -= w * values[i];
      values[i] += share * w * work_[rows[i]];
    }
  }
}

std::vector<Real> Ldlt::solve(std::vector<Real> b) const {
  for (std::size_t j = 0; j < columns_.size(); ++j) {
    const auto& [pivot, rows, values] = columns_[j];
    const Real y = b[j];
    for (std::size_t k = 0; y != 0 && k < rows.size(); ++k) b[rows[k]] -= values[k] * y;
  }
  for (std::size_t j = columns_.size(); j-- > 0;) {
    const auto& [pivot, rows, values] = columns_[j];
    Real x = b[j] / pivot;
    for (std::size_t k = 0; k < rows.size(); ++k) x -= values[k] * b[rows[k]];
    b[j] = x;
  }
  return b;
}

std::vector<Real> Ldlt::solve(const Sparse<Real>& row) const {
  std::vector<Real> b(columns_.size());
  for (const auto& [j, value] : row) b[j] = value;
  return solve(std::move(b));
}

Real Ldlt::least(const Deadline& deadline) const {
  const auto inverse = [&](const Reals& b) { return solve(b); };
  return 1 / largest_eigenvalue(columns_.size(), inverse, deadline);
}

}  // namespace tmesh::bases
