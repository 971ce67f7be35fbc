// The Bezier coefficients of functions on the cells of a mesh, in doubles. bases::Extraction gives
// them on tiles, which are smaller than a cell where a term or a piece breaks inside it. The sum
// may still be one polynomial there. So each such tile's polynomial is carried to the whole cell,
// exactly, and all of them must agree.
#include <tmesh/bases.hpp>
#include <tmesh/values.hpp>

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "algebra/de_casteljau.hpp"
#include "bases/exact/extraction.hpp"
#include "mesh/rounding.hpp"
#include "support/floating_point.hpp"

namespace tmesh::answers {
namespace {

// The Bezier coefficients of the same polynomial on a rectangle that holds the first.
bases::Polynomial carried(std::span<const Rational> bezier, const Cell& from, const Cell& to,
                          Degree degree, const Coordinates& x) {
  bases::Polynomial c(bezier.begin(), bezier.end());
  for (const Direction d : directions) {
    const Rational& start = x[d][from.low(d)];
    const Rational upper = (x[d][to.high(d)] - start) / (x[d][from.high(d)] - start);
    const Rational lower = (x[d][to.low(d)] - start) / (x[d][to.high(d)] - start);
    bases::map_along(c, degree, d, [&](bases::Polynomial& line) {
      de_casteljau(line, upper, false);
      de_casteljau(line, lower, true);
    });
  }
  return c;
}

}  // namespace

SparseRows extraction(const Mesh& mesh, const bases::Family& family, const Deadline& deadline) {
  const DefaultFloatingPoint environment;
  const auto [m, m_prime] = family.degree;
  if (m > mesh.degree().m || m_prime > mesh.degree().m_prime)
    throw InputError(fmt::format("the functions' degree ({}, {}) is above the mesh's", m, m_prime));
  const bases::Overlay overlay(mesh, family);
  const bases::Tiling tiling(mesh, overlay, deadline);
  bases::Extraction on_tiles(overlay, tiling);
  SparseRows rows{static_cast<std::int64_t>(mesh.cells().size() * tiling.stride())};
  if (rows.width > std::numeric_limits<std::int32_t>::max())
    throw InputError("the cells are past the limit of 2^31 Bezier coefficients");

  const auto cell_around = [&](Index k) { return overlay.lifted(mesh.cells()[tiling.cell_of[k]]); };
  const auto is_cut = [&](Index tile) { return tiling.tiles[tile] != cell_around(tile); };
  const auto add_entry = [&](Index tile, std::size_t place, bases::Real exact) {
    const auto value = static_cast<double>(exact);
    if (!std::isfinite(value)) throw InputError("a number is too large for doubles");
    if (value == 0) return;
    rows.columns.push_back(tiling.cell_of[tile] * tiling.stride() + place);
    rows.values.push_back(value);
  };
  const auto add_joined = [&](const bases::ExactForm& form) {
    const auto on_cell = [&](std::size_t k) {
      return carried(form.on(k), tiling.tiles[form.tiles[k]], cell_around(form.tiles[k]),
                     tiling.degree, overlay.family.values);
    };
    for (std::size_t k = 0; k < form.tiles.size();) {
      const Index cell = tiling.cell_of[form.tiles[k]];
      const bases::Polynomial whole = on_cell(k);
      for (std::size_t i = 0; i < whole.size(); ++i)
        add_entry(form.tiles[k], i, bases::to_real(whole[i]));
      const auto [first, last] =
          std::equal_range(tiling.cell_of.begin(), tiling.cell_of.end(), cell);
      const std::size_t end = k + (last - first);
      bool is_one = end <= form.tiles.size() && tiling.cell_of[form.tiles[end - 1]] == cell;
      while (is_one && ++k < end) is_one = on_cell(k) == whole;
      if (is_one) continue;
      throw InputError(fmt::format("function {} is not one polynomial on cell {}",
                                   rows.starts.size() - 1, cell));
    }
  };
  for (const bases::Function& function : overlay.family.functions) {
    deadline.check();
    const bases::Ball ball = on_tiles.ball(function);
    if (std::ranges::any_of(ball.tiles, is_cut)) {
      add_joined(on_tiles.exact(function));
    } else {
      const bases::Real unit = bases::to_real(ball.unit);
      for (std::size_t k = 0; k < ball.tiles.size(); ++k) {
        for (std::size_t i = 0; i < tiling.stride(); ++i)
          add_entry(ball.tiles[k], i, unit * ball.on(k)[i]);
      }
    }
    rows.starts.push_back(std::ssize(rows.values));
  }
  return rows;
}

bases::Family from_extraction(const Mesh& mesh, const SparseRows& rows) {
  const auto [m, m_prime] = mesh.degree();
  const int stride = (m + 1) * (m_prime + 1);
  if (rows.width != std::ssize(mesh.cells()) * stride) {
    throw InputError(
        fmt::format("the matrix has {} columns; with a row for each function it needs {}, which is "
                    "{} for each cell",
                    rows.width, mesh.cells().size() * stride, stride));
  }
  bases::Family family{mesh.degree(), mesh.coordinates(), {}};
  for (std::size_t k = 0; k + 1 < rows.starts.size(); ++k) {
    std::vector<bases::Piece>& pieces = family.functions.emplace_back().pieces;
    for (std::int64_t entry = rows.starts[k]; entry < rows.starts[k + 1]; ++entry) {
      const auto [cell, place] = std::div(rows.columns.at(entry), stride);
      if (!std::isfinite(rows.values.at(entry)))
        throw InputError(fmt::format("function {} has a coefficient that is not finite", k));
      if (pieces.empty() || pieces.back().cell != mesh.cells().at(cell))
        pieces.push_back({mesh.cells().at(cell), std::vector<Rational>(stride)});
      pieces.back().bezier.at(place) += rows.values[entry];
    }
  }
  return family;
}

SparseRows transfer(const std::optional<Mesh>& mesh, const bases::Family& coarse,
                    const bases::Family& fine, const Deadline& deadline) {
  SparseRows rows{std::ssize(fine.functions)};
  for (const auto& sum : bases::transfer(mesh, coarse, fine, deadline)) {
    for (const auto& [function, coefficient] : sum) {
      const double value = nearest_double(coefficient);
      if (!std::isfinite(value)) throw InputError("a number is too large for doubles");
      if (value == 0) continue;
      rows.columns.push_back(static_cast<std::int32_t>(function));
      rows.values.push_back(value);
    }
    rows.starts.push_back(std::ssize(rows.values));
  }
  return rows;
}

}  // namespace tmesh::answers
