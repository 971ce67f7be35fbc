// The matrix is sparse, since two balls have a product only on tiles that they share. It is summed
// in long doubles, and factored in doubles by Eigen's sparse Cholesky method. Solutions and pivots
// are estimates. Only the bound on the least eigenvalue is proved, by Rump's test.
#include "bases/tolerance/gram.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {
namespace {

using Matrix = Eigen::SparseMatrix<double, Eigen::ColMajor, std::ptrdiff_t>;

constexpr double double_epsilon = std::numeric_limits<double>::epsilon();

// One ball on one tile.
struct GramBlock {
  Index tile, ball;
  const Real* coefficients;
};

Real dot(std::span<const Real> a, const Real* b) {
  return std::inner_product(a.begin(), a.end(), b, Real{0});
}

}  // namespace

struct Gram::Cholesky {
  Matrix upper;
  Eigen::SimplicialLLT<Matrix, Eigen::Upper> factors;

  const Matrix& L() const { return factors.matrixL().nestedExpression(); }
  double diagonal(std::ptrdiff_t k) const { return L().valuePtr()[L().outerIndexPtr()[k]]; }
};

Gram::Gram(const std::vector<const Ball*>& balls) : cholesky_(std::make_unique<Cholesky>()) {
  std::vector<GramBlock> blocks;
  for (Index j = 0; j < balls.size(); ++j) {
    const Ball& ball = *balls[j];
    lengths_.push_back(std::sqrt(dot(ball.coefficients, ball.coefficients.data())));
    longest_ = std::max(longest_, ball.coefficients.size());
    for (std::size_t k = 0; k < ball.tiles.size(); ++k)
      blocks.push_back({ball.tiles[k], j, ball.on(k).data()});
  }
  std::ranges::stable_sort(blocks, {}, &GramBlock::tile);

  Matrix& G = cholesky_->upper;
  G.resize(std::ssize(balls), std::ssize(balls));
  std::vector<Real> column(balls.size());
  std::vector<Index> rows;
  for (Index j = 0; j < balls.size(); ++j) {
    for (std::size_t k = 0; k < balls[j]->tiles.size(); ++k) {
      auto block = std::ranges::lower_bound(blocks, balls[j]->tiles[k], {}, &GramBlock::tile);
      do {
        if (column[block->ball] == 0) rows.push_back(block->ball);
        column[block->ball] += dot(balls[j]->on(k), block->coefficients);
      } while ((block++)->ball != j);
    }
    sort_unique(rows);
    G.startVec(j);
    for (const Index i : rows)
      G.insertBack(i, j) =
          static_cast<double>(std::exchange(column[i], 0) / lengths_[i] / lengths_[j]);
    rows.clear();
  }
  G.finalize();
  cholesky_->factors.analyzePattern(G);
}

Gram::~Gram() = default;

// An overflow or a NaN anywhere in a row reaches its diagonal.
bool Gram::factor_shifted(double shift) {
  cholesky_->factors.setShift(shift).factorize(cholesky_->upper);
  if (cholesky_->factors.info() != Eigen::Success) return false;
  for (std::ptrdiff_t k = 0; k < std::ssize(lengths_); ++k) {
    if (!std::isnormal(cholesky_->diagonal(k))) return false;
  }
  return true;
}

void Gram::factor() {
  for (double shift = 1e-14; !factor_shifted(shift); shift *= 30) {
    if (shift > 1) throw std::logic_error("a Gram matrix is not semidefinite");
  }
}

std::vector<double> Gram::solve(const std::vector<double>& b) const {
  const Eigen::VectorXd x =
      cholesky_->factors.solve(Eigen::Map<const Eigen::VectorXd>(b.data(), std::ssize(b)));
  return {x.begin(), x.end()};
}

std::vector<double> Gram::pivots() const {
  std::vector<double> pivots;
  for (const std::ptrdiff_t place : cholesky_->factors.permutationP().indices())
    pivots.push_back(cholesky_->diagonal(place) * cholesky_->diagonal(place));
  return pivots;
}

// Rump's test. If Cholesky's method gets through G - guess, then L L^T differs from that by at most
// (r+1) roundings in each entry, where r is the most entries in a row of L. The entries of G have
// errors of their own, and the norm of all this is at most n times the largest.
Real Gram::least_eigenvalue_bound(double guess) {
  if (!factor_shifted(-guess)) return 0;
  const Matrix& L = cholesky_->L();
  std::vector<std::size_t> entries(lengths_.size());
  for (const std::ptrdiff_t row : std::span(L.innerIndexPtr(), L.nonZeros())) ++entries[row];
  const Real in_entry =
      (std::ranges::max(entries) + 4) * Real{double_epsilon} + (longest_ + 4) * epsilon;
  return std::max<Real>(0, guess - lengths_.size() * in_entry);
}

}  // namespace tmesh::bases
