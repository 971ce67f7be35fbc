// Partition of unity, non-negativity and local independence, from exact Bezier coefficients. The
// Bernstein polynomials of a tile are independent, not negative, and sum to 1. So functions sum to
// 1 exactly when their coefficients do, and have the rank of their coefficients. Coefficients that
// are not negative prove a piece non-negative; any other piece is subdivided.
#include "algebra/denominators.hpp"
#include "bases/exact/bezier_signs.hpp"
#include "bases/exact/extraction.hpp"
#include "bases/tolerance/near_rank.hpp"
#include "mesh/rounding.hpp"
#include "support/limits.hpp"
#include "support/sorted.hpp"

namespace tmesh::bases {
namespace {

class PropertyTests {
 public:
  PropertyTests(const std::optional<Mesh>& mesh, const Family& family, const Tolerance& tolerance,
                const Deadline& deadline)
      : mesh_(mesh), tolerance_(tolerance), deadline_(deadline), overlay_(mesh, family, tolerance) {
    check_work();
    forms_.reserve(family.functions.size());
    for (const Function& function : overlay_.family.functions) {
      deadline.check();
      const ExactForm& form = forms_.emplace_back(extraction_.exact(function));
      slack_.emplace_back(tolerance ? *tolerance * size_of(form.coefficients) : Rational(0));
      for (std::size_t place = 0; place < form.tiles.size(); ++place)
        on_tile_[form.tiles[place]].push_back({forms_.size() - 1, form.on(place)});
    }
  }

  void unity(Properties& found) const {
    Rational worst = tolerance_.value_or(0);
    std::vector<Rational> worst_excess;
    Index worst_tile = 0;
    for (Index tile = 0; tile < on_tile_.size(); ++tile) {
      deadline_.check();
      if (!mesh_ && on_tile_[tile].empty()) continue;
      std::vector<Rational> excess(tiling_.stride(), -1);
      for (const Block& block : on_tile_[tile]) {
        for (std::size_t k = 0; k < excess.size(); ++k) excess[k] += block.coefficients[k];
      }
      const Rational size = size_of(excess);
      if (size > tolerance_.value_or(0)) found.not_one.push_back(rectangle(tiling_.tiles[tile]));
      if (size > worst) std::tie(worst, worst_excess, worst_tile) = std::tuple(size, excess, tile);
    }
    const auto is_covered = [](const std::vector<Block>& blocks) { return !blocks.empty(); };
    found.partition_of_unity = found.not_one.empty() && std::ranges::any_of(on_tile_, is_covered);
    if (found.not_one.empty()) return;
    found.sum = on(worst_tile, largest_sample(worst_excess, tiling_.degree));
    found.sum->value += 1;
  }

  // Once one piece is undecided, only a refutation is left to find, and that takes few steps.
  void signs(Properties& found) const {
    found.nonnegative = true;
    for (std::size_t k = 0; k < forms_.size(); ++k) {
      for (std::size_t place = 0; place < forms_[k].tiles.size(); ++place) {
        deadline_.check();
        const std::span<const Rational> c = forms_[k].on(place);
        std::size_t limbs = 0;
        for (const Rational& x : c)
          limbs += mpz_size(x.get_num_mpz_t()) + mpz_size(x.get_den_mpz_t());
        const auto steps =
            static_cast<int>(1 + (found.nonnegative ? 2'000'000 : 50'000) / (1000 + 20 * limbs));
        const auto [holds, below] = stays_above(c, tiling_.degree, -slack_[k], steps);
        if (holds != true) found.nonnegative = holds;
        if (!below) continue;
        found.negative = {k, on(forms_[k].tiles[place], *below)};
        return;
      }
    }
  }

  void overloads(Properties& found) const {
    bool is_open = false;
    for (Index first = 0, end = 0; first < on_tile_.size(); first = end) {
      deadline_.check();
      Cell cell = tiling_.tiles[first];
      for (++end; mesh_ && end < on_tile_.size() && tiling_.cell_of[end] == tiling_.cell_of[first];
           ++end)
        cell = hull(cell, tiling_.tiles[end]);
      const std::optional<bool> independent = are_independent(first, end);
      if (independent == false) found.overloaded.push_back(rectangle(cell));
      is_open |= !independent.has_value();
    }
    if (!is_open || !found.overloaded.empty()) found.locally_independent = found.overloaded.empty();
  }

 private:
  struct Block {
    std::size_t function;
    std::span<const Rational> coefficients;
  };

  // A tile of high degree has many functions, each with many coefficients, all of them long.
  void check_work() const {
    std::vector<std::size_t> counts(tiling_.tiles.size());
    for (const Function& function : overlay_.family.functions) {
      deadline_.check();
      std::vector<Index> tiles;
      for_each_part(function, [&](const Cell& part, const auto& /*lines*/) {
        std::ranges::copy(tiling_.tiles.meeting(part), std::back_inserter(tiles));
      });
      sort_unique(tiles);
      for (const Index tile : tiles) ++counts[tile];
    }
    const std::size_t k = tiling_.stride();
    std::int64_t steps = 0;
    for (const std::size_t n : counts) {
      steps += static_cast<std::int64_t>(n * k * std::min(n, k));
      limits::check(steps, limits::local_elimination,
                    "the properties are past the limit of {0} steps of elimination on the cells; "
                    "the audit alone has no such limit",
                    0);
    }
  }

  Rectangle rectangle(const Cell& c) const { return rectangle_of(c, overlay_.family.values); }

  Sample on(Index tile, const Sample& in_square) const {
    const auto [s0, t0, s1, t1] = rectangle(tiling_.tiles[tile]);
    return {s0 + in_square.s * (s1 - s0), t0 + in_square.t * (t1 - t0), in_square.value};
  }

  // Rounding the factor of a single B-spline changes neither its support nor any dependence.
  bool is_exact(std::size_t k) const {
    const auto& [terms, pieces] = overlay_.family.functions[k];
    return !tolerance_ || (pieces.empty() && terms.size() == 1);
  }

  // Whether the functions that are not zero on the tiles of one cell are independent there.
  std::optional<bool> are_independent(Index first, Index end) const {
    std::map<std::size_t, ExactForm> live;
    for (Index tile = first; tile < end; ++tile) {
      for (const auto& [k, c] : on_tile_[tile]) {
        live[k].tiles.push_back(tile);
        live[k].coefficients.insert(live[k].coefficients.end(), c.begin(), c.end());
      }
    }
    std::erase_if(live, [&](const auto& f) {
      return !is_exact(f.first) && size_of(f.second.coefficients) <= slack_[f.first];
    });
    if (live.size() > (end - first) * tiling_.stride()) return false;
    if (std::ranges::all_of(live, [&](const auto& f) { return is_exact(f.first); }))
      return exact_rank(live, first, end) == live.size();
    // Rounding errors scale with a function's size on the whole domain, so independence is proved
    // at that scale. But there a function that is small on this cell would seem dependent, so a
    // relation must be small beside the sizes on the cell.
    const auto rank_at = [&](bool whole_size) {
      std::vector<Ball> balls;
      NearRank all;
      for (const auto& [k, form] : live) {
        all.kept.push_back(balls.size());
        balls.push_back(extraction_.ball(form, whole_size && !is_exact(k)
                                                   ? slack_[k] / *tolerance_
                                                   : size_of(form.coefficients)));
      }
      return near_rank(balls, std::move(all), *tolerance_, deadline_);
    };
    if (const NearRank rank = rank_at(true); rank.proved && rank.relations.empty()) return true;
    return rank_at(false).relations.empty() ? std::nullopt : std::optional(false);
  }

  std::size_t exact_rank(const std::map<std::size_t, ExactForm>& live, Index first,
                         Index end) const {
    const auto stride = static_cast<Index>(tiling_.stride());
    IntegerMatrix matrix((end - first) * stride);
    for (const auto& [k, form] : live) {
      const mpz_class scale = common_denominator(form.coefficients);
      for (Index j = 0; j < form.coefficients.size(); ++j) {
        const Rational& c = form.coefficients[j];
        if (is_zero(c)) continue;
        matrix.add((form.tiles[j / stride] - first) * stride + j % stride,
                   Integer(cleared(c, scale)));
      }
      matrix.end_row();
    }
    return proved_rank(matrix);
  }

  const std::optional<Mesh>& mesh_;
  const Tolerance& tolerance_;
  const Deadline& deadline_;
  Overlay overlay_;
  Tiling tiling_{mesh_, overlay_, deadline_};
  Extraction extraction_{overlay_, tiling_};
  std::vector<ExactForm> forms_;
  std::vector<Rational> slack_;  // the tolerance times each function's size
  std::vector<std::vector<Block>> on_tile_{tiling_.tiles.size()};
};

}  // namespace

Properties properties_of(const std::optional<Mesh>& mesh, const Family& family,
                         const std::optional<Rational>& tolerance, const Deadline& deadline) {
  std::optional<BallArithmetic> arithmetic;
  if (tolerance) arithmetic.emplace();
  const std::optional<Mesh> merged = with_merged_lines(mesh, tolerance);
  const PropertyTests tests(merged, family, tolerance, deadline);
  Properties found{};
  tests.unity(found);
  tests.signs(found);
  tests.overloads(found);
  return found;
}

}  // namespace tmesh::bases
