// A lower bound on the distance of a function from the space. Let a weighted sum of Bezier
// coefficients be zero for every spline. The distance is then at least its value for the function,
// over the sum of its absolute weights. The sums used here are jumps: the difference of two tiles'
// Taylor coefficients across a line, at one Bezier coefficient along it. For a tile of width h that
// lies d from the line, those of order k have weights that sum to at most C(m, k) (2/h)^k (1 +
// 2d/h)^(m-k).
#include "bases/tolerance/distance_bound.hpp"

#include "mesh/topology.hpp"

namespace tmesh::bases {
namespace {

class JumpSearch {
 public:
  JumpSearch(const ExactForm& form, const Mesh& mesh, const Overlay& overlay, const Tiling& tiling)
      : form_(form), mesh_(mesh), overlay_(overlay), tiling_(tiling), x_(overlay.family.values) {}

  Rational best = 0;

  // Raises `best` by the jumps across the lines that are met from a tile when going along d.
  void from(Index tile, Direction d) {
    const Cell& a = tiling_.tiles[tile];
    if (tiling_.degree.along(d) > mesh_.degree().along(d)) compare({tile}, d, a.low(d), a, -1);
    for (const bool up : {true, false}) walk(tile, tile, a, d, up, std::nullopt);
    if (mesh_.has_conditions()) compare_with_zero(tile, d);
  }

 private:
  struct Crossing {
    Index line;
    int order;
  };

  Rational width(const Cell& c, Direction d) const { return x_[d][c.high(d)] - x_[d][c.low(d)]; }

  // The last line of the mesh at or before a rank of the overlay.
  Index own(Direction d, Index rank) const { return last_up_to(overlay_.ranks[d], rank); }

  int order_on(Direction d, Index line, const Cell& lane) const {
    const Direction p = perpendicular(d);
    return mesh_.order({p, own(d, line), own(p, lane.low(p)), own(p, lane.low(p)) + 1});
  }

  // Compares a tile with zero, across the edges of the boundary on two sides of its cell.
  void compare_with_zero(Index tile, Direction d) {
    const Direction p = perpendicular(d);
    const Cell& a = tiling_.tiles[tile];
    const Cell& cell = mesh_.cells()[tiling_.cell_of[tile]];
    const std::vector<Node>& nodes = mesh_.topology().nodes(p);
    for (const Index line : {cell.low(d), cell.high(d)}) {
      if (overlay_.ranks[d][line] != a.low(d) && overlay_.ranks[d][line] != a.high(d)) continue;
      for (Index k = mesh_.topology().locate(p, line, own(p, a.low(p))).value();
           overlay_.ranks[p][nodes[k].at] < a.high(p); ++k) {
        if (nodes[k].next == Edge::boundary)
          compare({tile}, d, overlay_.ranks[d][line], a, nodes[k].order);
      }
    }
  }

  // Compares the tile `start` with those after it. A misplaced knot leaves a narrow tile, which
  // gives a weak bound, so the walk goes on past those. It may cross one edge of the mesh, and
  // keeps to the lane: the strip that all its tiles share.
  void walk(Index start, Index last, Cell lane, Direction d, bool up,
            std::optional<Crossing> edge) {
    const Direction p = perpendicular(d);
    const Cell& a = tiling_.tiles[start];
    const Index line = up ? tiling_.tiles[last].high(d) : tiling_.tiles[last].low(d);
    if (line == 0) return;
    lane.low(d) = up ? line : line - 1;
    lane.high(d) = lane.low(d) + 1;
    for (const Index next : tiling_.tiles.meeting(lane)) {
      const Cell& b = tiling_.tiles[next];
      Cell shared = lane;
      shared.low(p) = std::max(lane.low(p), b.low(p));
      shared.high(p) = std::min(lane.high(p), b.high(p));
      std::optional<Crossing> crossed = edge;
      if (tiling_.cell_of[next] != tiling_.cell_of[last]) {
        if (edge) continue;
        crossed = {line, order_on(d, line, shared)};
      }
      const auto [at, order] = crossed.value_or(Crossing{line, tiling_.degree.along(d)});
      compare({start, next}, d, at, shared, order);
      const Rational gone =
          up ? x_[d][b.high(d)] - x_[d][a.high(d)] : x_[d][a.low(d)] - x_[d][b.low(d)];
      if (16 * gone < width(a, d)) walk(start, next, shared, d, up, crossed);
    }
  }

  // Turns Bezier coefficients on [low, high] into those of the powers of the distance from a point.
  static void to_powers(Polynomial& b, const Rational& low, const Rational& high,
                        const Rational& point) {
    const std::size_t m = b.size() - 1;
    for (std::size_t done = 1; done <= m; ++done) {
      for (std::size_t k = m; k >= done; --k) b[k] -= b[k - 1];
    }
    Rational factor = 1;
    for (std::size_t k = 1; k <= m; ++k) b[k] *= (factor *= (m + 1 - k) / ((high - low) * k));
    shift(b, Rational(point - low));
  }

  // Adds a tile's Taylor coefficients at the line, each as a polynomial from the start of the lane.
  void add_jet(Index tile, int sign, Direction d, Index line, const Cell& lane,
               std::vector<Polynomial>& jump) const {
    const auto place = std::ranges::lower_bound(form_.tiles, tile);
    if (place == form_.tiles.end() || *place != tile) return;
    const std::span<const Rational> c = form_.on(place - form_.tiles.begin());
    const Cell& a = tiling_.tiles[tile];
    Polynomial jet(c.begin(), c.end());
    for (const Direction e : directions) {
      map_along(jet, tiling_.degree, e, [&](Polynomial& b) {
        to_powers(b, x_[e][a.low(e)], x_[e][a.high(e)], x_[e][e == d ? line : lane.low(e)]);
      });
    }
    const std::size_t rows = jump.size(), columns = jump[0].size();
    for (std::size_t k = 0; k < rows; ++k) {
      for (std::size_t j = 0; j < columns; ++j)
        jump[k][j] += sign * jet[d == along_s ? k * columns + j : j * rows + k];
    }
  }

  Rational weights(const Cell& a, Direction d, Index line, int k) const {
    const int m = tiling_.degree.along(d);
    const Rational& at = x_[d][line];
    const Rational away = std::max<Rational>({0, x_[d][a.low(d)] - at, at - x_[d][a.high(d)]});
    Rational sum = 1;
    for (int j = 0; j < m; ++j) {
      sum *= j < k ? Rational(2 * (m - j) / ((j + 1) * width(a, d))) : 1 + 2 * away / width(a, d);
    }
    return sum;
  }

  // For a spline, the Taylor coefficients agree up to `order`, and are zero past the mesh's degree.
  void compare(std::initializer_list<Index> tiles, Direction d, Index line, const Cell& lane,
               int order) {
    const Direction p = perpendicular(d);
    const int m = tiling_.degree.along(d);
    std::vector<Polynomial> jump(m + 1, Polynomial(tiling_.degree.along(p) + 1));
    for (const Index tile : tiles)
      add_jet(tile, tile == *tiles.begin() ? 1 : -1, d, line, lane, jump);
    for (int k = 0; k <= m; ++k) {
      if (k > order && k <= mesh_.degree().along(d)) continue;
      Rational sum = 0;
      for (const Index tile : tiles) sum += weights(tiling_.tiles[tile], d, line, k);
      best = std::max<Rational>(best, size_of(bernstein_form(jump[k], width(lane, p))) / sum);
    }
  }

  const ExactForm& form_;
  const Mesh& mesh_;
  const Overlay& overlay_;
  const Tiling& tiling_;
  const Coordinates& x_;
};

}  // namespace

Rational distance_bound(const ExactForm& form, const Rational& enough, const Mesh& mesh,
                        const Overlay& overlay, const Tiling& tiling) {
  JumpSearch search(form, mesh, overlay, tiling);
  for (const Index tile : form.tiles) {
    for (const Direction d : directions) search.from(tile, d);
    if (search.best > enough) break;
  }
  return search.best;
}

}  // namespace tmesh::bases
