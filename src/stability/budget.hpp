// How much work each step may do. Nothing here can change a verdict, only whether one is reached.
// The generators search with the budget of round 0, and a seed must keep giving the same meshes.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>

namespace tmesh::stability {

/// Sizes of a part, in rows.
namespace rows {
inline constexpr std::int64_t any = INT64_MAX;
inline constexpr std::int64_t small = 24;        // past this, the order of the pivots matters
inline constexpr std::int64_t block = 40;        // for a part that gets a study within a larger one
inline constexpr std::int64_t medium = 60;       // for an elimination that is only a second chance
inline constexpr std::int64_t symbolic = 150;    // for a dense matrix of polynomials
inline constexpr std::int64_t certified = 600;   // of the cofactor matrix, which has more
inline constexpr std::int64_t bounded = 20'000;  // for a dense matrix of floats
}  // namespace rows

/// The ladder is climbed in rounds, each with about four times the budget of the one before.
struct Budget {
  using Time = std::chrono::milliseconds;

  static constexpr int last_round = 1000;  // it is repeated
  int round = 0;
  Time slack{0};        // for a caller that climbs once, and so has no later round to wait in
  bool asks_z3 = true;  // without it, no step looks at a clock

  int effort() const { return 1 << 2 * std::min(round, 8); }

  // Terms in a polynomial.
  std::size_t terms_on_chart() const { return std::size_t{8000} * effort(); }
  std::size_t terms_on_box() const { return std::size_t{4000} * effort(); }
  std::size_t terms_in_trial() const { return std::size_t{2500} * (round + 1); }
  static constexpr std::size_t terms_for_generic_rank = 500;
  static constexpr std::size_t terms_for_display = 3000;
  static constexpr std::size_t terms_in_bound = 200'000;

  int pivot_orders() const { return 16 * (round + 1); }
  static constexpr int orders_for_certificate = 8;
  int exchanges() const { return 40 * effort(); }  // of a row or a column of a minor
  int halvings(std::int64_t size) const { return size > rows::symbolic ? 0 : 4 * effort() - 2; }
  static constexpr std::size_t minors = 40;
  static constexpr std::size_t branches = 200;
  static constexpr std::size_t conditions_of_a_part = 8;

  Time z3_on_signs() const { return Time(1000) * effort() + slack; }
  Time z3_on_branch() const { return Time(250) * effort() + slack; }

  static constexpr int opinions = 12;  // queries for the record, and the terms in one
  static constexpr std::size_t terms_in_opinion = 60;

  int samples_of_signs() const { return 100 * effort(); }
  int descents() const { return effort(); }
  int lines() const { return 4 * effort(); }
  int slices() const { return 10 * effort(); }
  long solutions_on_slice() const { return 8 + 2L * round * (round + 1); }
  int spare_columns_in_block() const { return std::min(round, 2); }
  static constexpr std::size_t tries_for_blocks = 3000;

  // For the distance.
  static constexpr int radii = 10;  // each a tenth of the one before
  static constexpr int bisections = 60;
};

}  // namespace tmesh::stability
