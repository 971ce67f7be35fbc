// Both families are put in Bezier form on common tiles, and each function is scaled so that its
// largest coefficient has the absolute value 1. Positive multiples of one function then have the
// same coefficients. Each given function takes the first free partner that agrees with it.
#include "bases/exact/matching.hpp"

#include "bases/exact/extraction.hpp"

namespace tmesh::bases {
namespace {

Family joined(Family a, const Family& b) {
  const ByDirection<Index> first{static_cast<Index>(a.values.horizontal.size()),
                                 static_cast<Index>(a.values.vertical.size())};
  for (const Direction d : directions)
    a.values[d].insert(a.values[d].end(), b.values[d].begin(), b.values[d].end());
  for (const Function& function : b.functions) {
    auto& [terms, pieces] = a.functions.emplace_back(function);
    for (const Direction d : directions) {
      for (Term& term : terms) {
        for (Index& knot : term.knots[d]) knot += first[d];
      }
      for (Piece& piece : pieces) {
        piece.cell.low(d) += first[d];
        piece.cell.high(d) += first[d];
      }
    }
  }
  return a;
}

// Whether a is near b on the tiles where b is not zero. `only_alone` skips the tiles of both.
bool follows(const ExactForm& a, const ExactForm& b, const Rational& slack, bool only_alone) {
  for (std::size_t k = 0; k < b.tiles.size(); ++k) {
    const auto twin = std::ranges::lower_bound(a.tiles, b.tiles[k]);
    if (twin == a.tiles.end() || *twin != b.tiles[k]) {
      if (size_of(b.on(k)) > slack) return false;
    } else if (!only_alone) {
      const auto is_near = [&](const Rational& x, const Rational& y) {
        return x == y || abs(x - y) <= slack;
      };
      if (!std::ranges::equal(b.on(k), a.on(twin - a.tiles.begin()), is_near)) return false;
    }
  }
  return true;
}

}  // namespace

Mismatch mismatch(const Mesh& mesh, const Family& given, const Family& wanted,
                  const Tolerance& tolerance, const Deadline& deadline) {
  const std::size_t count = given.functions.size();
  std::vector<bool> matched(count + wanted.functions.size());
  if (given.degree == wanted.degree) {
    const Overlay overlay(mesh, joined(given, wanted), tolerance);
    const Tiling tiling(mesh, overlay, deadline);
    Extraction extraction(overlay, tiling);
    std::vector<ExactForm> forms;
    std::vector<Index> peaks;  // a partner is not zero where the size is reached
    const auto nowhere = static_cast<Index>(tiling.tiles.size());  // the tile of the function zero
    std::vector<std::vector<std::size_t>> wanted_on(nowhere + 1);
    for (const Function& function : overlay.family.functions) {
      deadline.check();
      ExactForm& form = forms.emplace_back(extraction.exact(function));
      const Rational size = size_of(form.coefficients);
      peaks.push_back(nowhere);
      if (form.tiles.empty() && forms.size() > count)
        wanted_on[nowhere].push_back(forms.size() - 1);
      for (std::size_t k = 0; k < form.coefficients.size(); ++k) {
        if (abs(form.coefficients[k] /= size) == 1) peaks.back() = form.tiles[k / form.stride()];
      }
      for (const Index tile : form.tiles) {
        if (forms.size() > count) wanted_on[tile].push_back(forms.size() - 1);
      }
    }
    const Rational slack = tolerance.value_or(0);
    for (std::size_t k = 0; k < count; ++k) {
      deadline.check();
      for (const std::size_t other : wanted_on[peaks[k]]) {
        if (matched[k] || matched[other] || !follows(forms[k], forms[other], slack, false))
          continue;
        matched[k] = matched[other] = follows(forms[other], forms[k], slack, true);
      }
    }
  }
  Mismatch left;
  for (std::size_t k = 0; k < matched.size(); ++k) {
    if (!matched[k]) (k < count ? left.given : left.wanted).push_back(k < count ? k : k - count);
  }
  return left;
}

}  // namespace tmesh::bases
