// Computes rows of the least-squares inverse from the normal equations, in floating point. Nothing
// here is trusted: prove/matrix_bounds.cpp is right for any matrix that it is handed, and a poor
// one only makes that proof fail.
#include "stability/search/left_inverse.hpp"

#include <algorithm>
#include <cmath>

namespace tmesh::stability {

LeftInverse::LeftInverse(const SparseMatrix<double>& transposed, std::size_t rank)
    : transposed_(transposed), weights_(transposed.columns(), 1) {
  for (Index j = 0; j < transposed.rows(); ++j) {
    const auto counts = [](const auto& entry) { return std::abs(entry.value) > 1e-100; };
    if (std::ranges::any_of(transposed[j], counts)) columns_.push_back(j);
  }
  if (rank == 0 || columns_.size() < rank) {
    columns_.clear();
    return;
  }
  factor();
  for (int pass = 0; pass < 3; ++pass) balance();
  if (columns_.size() == rank) return;
  drop_columns(columns_.size() - rank);
  factor();
}

void LeftInverse::factor() {
  std::vector<bases::Ball> balls(columns_.size());
  std::vector<const bases::Ball*> all;
  for (const Index j : columns_) {
    bases::Ball& ball = balls[all.size()];
    for (const auto& [i, value] : transposed_[j]) {
      ball.tiles.push_back(i);
      ball.coefficients.push_back(weights_[i] * value);
    }
    all.push_back(&ball);
  }
  gram_ = std::make_unique<bases::Gram>(all);
  gram_->factor();
}

// A solution may grow by many orders along a chain of strands, and the normal equations square
// that. So each row is divided by the size that its terms have in typical solutions.
void LeftInverse::balance() {
  constexpr int probes = 8;
  std::vector<double> squares(weights_.size(), 1e-200);
  for (int probe = 0; probe < probes; ++probe) {
    std::vector<double> right_side;
    for (const double weight : weights_)
      right_side.push_back(weight * random_.between(-999, 999) / 999);
    std::vector<double> x(columns_.size());
    for (std::size_t j = 0; j < x.size(); ++j) {
      for (const auto& [i, value] : transposed_[columns_[j]])
        x[j] += value * right_side[i] / length(j);
    }
    x = gram_->solve(x);
    for (std::size_t j = 0; j < x.size(); ++j) {
      for (const auto& [i, value] : transposed_[columns_[j]])
        squares[i] += std::pow(value * x[j] / length(j), 2);
    }
  }
  for (std::size_t i = 0; i < squares.size(); ++i)
    weights_[i] = std::clamp(1 / std::sqrt(squares[i]), 1e-30, 1e30);
  factor();
}

// Inverse iteration finds the relations, and pivoting the columns that weigh most in them.
void LeftInverse::drop_columns(std::size_t count) {
  std::vector<std::vector<double>> relations(count);
  for (std::vector<double>& relation : relations) {
    for (std::size_t k = 0; k < columns_.size(); ++k)
      relation.push_back(random_.between(-999, 999));
    relation = gram_->solve(gram_->solve(relation));
  }
  std::vector<bool> dropped(transposed_.rows());
  for (; !relations.empty(); relations.pop_back()) {
    const std::vector<double>& last = relations.back();
    const auto k =
        std::ranges::max_element(last, {}, [](double x) { return std::abs(x); }) - last.begin();
    dropped[columns_[k]] = true;
    for (std::size_t r = 0; r + 1 < relations.size(); ++r) {
      const double ratio = relations[r][k] / last[k];
      for (std::size_t j = 0; j < last.size(); ++j) relations[r][j] -= ratio * last[j];
    }
  }
  std::erase_if(columns_, [&](Index j) { return dropped[j]; });
}

std::vector<double> LeftInverse::row(std::size_t k) const {
  std::vector<double> x(columns_.size());
  x[k] = 1 / length(k);
  x = gram_->solve(x);
  std::vector<double> r(weights_.size());
  for (std::size_t j = 0; j < x.size(); ++j) {
    const double factor = x[j] / length(j);
    for (const auto& [i, value] : transposed_[columns_[j]]) r[i] += factor * value;
  }
  for (std::size_t i = 0; i < r.size(); ++i) r[i] *= weights_[i] * weights_[i];
  return r;
}

}  // namespace tmesh::stability
