// The audit's Bezier coefficients, in doubles and on the cells. The audit has them on tiles, which
// are smaller where a term or a piece breaks inside a cell; their sum may yet be one polynomial.
#include <tmesh/values.hpp>

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "bases/exact/extraction.hpp"

namespace tmesh::answers {
namespace {

using bases::Real;

// De Casteljau: the coefficients of the same polynomial on another rectangle.
std::vector<Rational> carried(std::span<const Rational> bezier, const Cell& from, const Cell& to,
                              Degree degree, const Coordinates& values) {
  std::vector<Rational> c(bezier.begin(), bezier.end());
  for (const Direction d : directions) {
    const std::vector<Rational>& x = values[d];
    const int m = degree.along(d);
    const int step = d == Direction::horizontal ? degree.m_prime + 1 : 1;
    const Rational& start = x[from.low(d)];
    const Rational upper = (x[to.high(d)] - start) / (x[from.high(d)] - start);
    const Rational lower = (x[to.low(d)] - start) / (x[to.high(d)] - start);
    for (int line = 0; line <= degree.across(d); ++line) {
      const int first = d == Direction::horizontal ? line : line * (m + 1);
      const auto b = [&](int i) -> Rational& { return c[first + i * step]; };
      for (int p = 1; p <= m; ++p) {
        for (int i = m; i >= p; --i) b(i) = b(i - 1) + upper * (b(i) - b(i - 1));
      }
      for (int p = 1; p <= m; ++p) {
        for (int i = 0; i + p <= m; ++i) b(i) += lower * (b(i + 1) - b(i));
      }
    }
  }
  return c;
}

class Extractor {
 public:
  Extractor(const Mesh& mesh, const bases::Family& family, const Deadline& deadline)
      : mesh_(mesh),
        overlay_(mesh, family),
        tiling_(mesh, overlay_, deadline),
        extraction_(overlay_, tiling_),
        rows_{static_cast<std::int64_t>(mesh.cells().size() * tiling_.stride())} {
    if (rows_.width > std::numeric_limits<std::int32_t>::max())
      throw InputError("the cells are past the limit of 2^31 Bezier coefficients");
    for (const bases::Function& function : overlay_.family.functions) {
      deadline.check();
      add_row(function);
      rows_.starts.push_back(std::ssize(rows_.values));
    }
  }

  SparseRows rows() && { return std::move(rows_); }

 private:
  Cell cell_around(Index tile) const {
    return overlay_.lifted(mesh_.cells()[tiling_.cell_of[tile]]);
  }

  void add_entry(Index tile, std::size_t place, Real exact) {
    const auto value = static_cast<double>(exact);
    if (!std::isfinite(value)) throw InputError("a number is too large for doubles");
    if (value == 0) return;
    rows_.columns.push_back(tiling_.cell_of[tile] * tiling_.stride() + place);
    rows_.values.push_back(value);
  }

  void add_row(const bases::Function& function) {
    const bases::Ball ball = extraction_.ball(function);
    const auto is_cut = [&](Index tile) { return tiling_.tiles[tile] != cell_around(tile); };
    if (std::ranges::any_of(ball.tiles, is_cut)) return add_joined(extraction_.exact(function));
    const Real unit = bases::to_real(ball.unit);
    for (std::size_t k = 0; k < ball.tiles.size(); ++k) {
      for (std::size_t i = 0; i < tiling_.stride(); ++i)
        add_entry(ball.tiles[k], i, unit * ball.on(k)[i]);
    }
  }

  void add_joined(const bases::ExactForm& form) {
    const auto on_cell = [&](std::size_t k) {
      return carried(form.on(k), tiling_.tiles[form.tiles[k]], cell_around(form.tiles[k]),
                     tiling_.degree, overlay_.family.values);
    };
    for (std::size_t k = 0; k < form.tiles.size();) {
      const Index cell = tiling_.cell_of[form.tiles[k]];
      const std::vector<Rational> whole = on_cell(k);
      for (std::size_t i = 0; i < whole.size(); ++i)
        add_entry(form.tiles[k], i, bases::to_real(whole[i]));
      const auto [from, to] =
          std::equal_range(tiling_.cell_of.begin(), tiling_.cell_of.end(), cell);
      const std::size_t end = k + (to - from);
      bool is_one = end <= form.tiles.size() && tiling_.cell_of[form.tiles[end - 1]] == cell;
      while (is_one && ++k < end) is_one = on_cell(k) == whole;
      if (is_one) continue;
      throw InputError(fmt::format("function {} is not one polynomial on cell {}",
                                   rows_.starts.size() - 1, cell));
    }
  }

  const Mesh& mesh_;
  bases::Overlay overlay_;
  bases::Tiling tiling_;
  bases::Extraction extraction_;
  SparseRows rows_;
};

}  // namespace

SparseRows extraction(const Mesh& mesh, const bases::Family& family, const Deadline& deadline) {
  const auto [m, m_prime] = family.degree;
  if (m > mesh.degree().m || m_prime > mesh.degree().m_prime)
    throw InputError(fmt::format("the functions' degree ({}, {}) is above the mesh's", m, m_prime));
  return Extractor(mesh, family, deadline).rows();
}

}  // namespace tmesh::answers
