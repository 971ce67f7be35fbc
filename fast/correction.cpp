// The correction term H0(I) at given coordinates (Theorem 3.19). It is what rule 2 settled, plus
// the corank of the compact matrix of each part of the core. Each corank comes from a proved rank.
//
// An affine map of an axis changes no corank. So each part's coordinates become small coprime
// integers, and parts that then agree in shape and coordinates are solved only once.
#include "fast/correction.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <stdexcept>
#include <tuple>

#include "algebra/denominators.hpp"
#include "fast/compact_matrix.hpp"
#include "support/threads.hpp"

namespace tmesh::fast {
namespace {

template <class Value>
std::vector<Integer> normalized_axis(std::size_t count, Value value) {
  mpz_class scale = 1;
  for (std::size_t k = 0; k < count; ++k) {
    if (value(k).get_den() != 1) take_denominator(scale, value(k));
  }
  std::vector<Integer> x;
  x.reserve(count);
  for (std::size_t k = 0; k < count; ++k) {
    x.emplace_back(value(k).get_num());
    if (scale != 1) x.back() = Integer(cleared(value(k), scale));
  }
  if (std::ranges::adjacent_find(x, std::greater_equal{}) != x.end()) {
    throw std::logic_error("the coordinates of a core part do not increase");
  }
  Integer divisor;
  for (std::size_t k = count; k-- > 0;) {
    x[k] = x[k] - x[0];
    fmpz_gcd(divisor.get(), divisor.get(), x[k].get());
  }
  for (std::size_t k = 1; k < count; ++k) fmpz_divexact(x[k].get(), x[k].get(), divisor.get());
  return x;
}

// A part up to an affine map of each axis.
struct Problem {
  const Shape* shape;
  IntegerCoordinates x;

  bool operator<(const Problem& other) const {
    return std::tie(x.horizontal, x.vertical, *shape) <
           std::tie(other.x.horizontal, other.x.vertical, *other.shape);
  }
};

}  // namespace

IntegerCoordinates normalized(const Coordinates& coordinates) {
  IntegerCoordinates x;
  for (const Direction d : directions) {
    x[d] = normalized_axis(coordinates[d].size(),
                           [&](std::size_t k) -> const Rational& { return coordinates[d][k]; });
  }
  return x;
}

std::int64_t corank(const Shape& shape, const IntegerCoordinates& x, Residue first_prime) {
  // The proof of the rank lifts relations among the rows, even where there are fewer among the
  // columns. In a large part the former have small supports, and the latter do not.
  return shape.rows() -
         proved_row_rank(crossing_conditions(shape, x, Integer(1)).transposed(), first_prime);
}

std::int64_t h0(const Reduction& reduction, const Coordinates& coordinates,
                const RankOptions& options) {
  std::map<Problem, std::int64_t> copies;
  for (const CorePart& part : reduction.parts) {
    Problem problem{&part.shape, {}};
    for (const Direction d : directions) {
      problem.x[d] = normalized_axis(part.lines[d].size(), [&](std::size_t k) -> const Rational& {
        return coordinates[d][part.lines[d][k]];
      });
    }
    ++copies[std::move(problem)];
  }

  std::vector<std::pair<const Problem*, std::int64_t>> shares;
  shares.reserve(copies.size());
  for (const auto& [problem, count] : copies) shares.emplace_back(&problem, count);
  const auto solve = [&](std::size_t k) {
    options.deadline.check();
    shares[k].second *= corank(*shares[k].first->shape, shares[k].first->x, options.first_prime);
  };
  constexpr std::size_t worth_threads = 64;
  if (options.use_threads && shares.size() >= worth_threads) {
    process::in_parallel(shares.size(), solve);
  } else {
    for (std::size_t k = 0; k < shares.size(); ++k) solve(k);
  }
  std::int64_t sum = reduction.deletion.settled_h0;
  for (const auto& share : shares) sum += share.second;
  return sum;
}

}  // namespace tmesh::fast
