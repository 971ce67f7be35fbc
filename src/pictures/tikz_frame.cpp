#include "pictures/tikz_frame.hpp"

#include <tmesh/io.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "io/scanner.hpp"
#include "mesh/draft.hpp"
#include "mesh/gaps.hpp"
#include "support/prose.hpp"

namespace tmesh::pictures {
namespace {

// TeX's numbers and lengths end at 16,384, in steps of 2^-16.
bool fits_tex(const Axis& axis, double size) {
  constexpr int most = 16'000;
  const Rational reach = std::max(abs(axis.stops().front()), abs(axis.stops().back()));
  const auto is_short = [](const Rational& x) {
    return decimal_places(x) ? *decimal_places(x) <= 17
                             : abs(x.get_num()) < most && x.get_den() < most;
  };
  return !axis.is_even() && reach < most && 10 * axis.extent() >= 1 &&
         std::max<Rational>(reach, 1) * std::ceil(size) < most * axis.extent() / 2 &&
         std::ranges::all_of(axis.stops(), is_short);
}

}  // namespace

// Where the coordinates cannot be written, evenly spaced lines get their ranks, and others their
// distances from the first.
TikzFrame::Side TikzFrame::side_of(const Axis& axis, double origin, double size) {
  constexpr std::size_t most_ranks = 10'000;
  Side side{.stops = axis.stops(), .is_own = fits_tex(axis, size), .zero = origin};
  const bool by_rank = axis.is_even() && side.stops.size() <= most_ranks;
  if (side.is_own || by_rank) side.unit = size / axis.extent().get_d();
  if (side.is_own) side.zero -= side.unit * side.stops.front().get_d();
  long millionths = -1;
  for (const Rational& x : side.stops) {
    const double offset = size * axis.share(x);
    millionths = std::max(millionths + 1, 10'000 * std::lround(100 * offset));
    side.texts.push_back(side.is_own ? exact_decimal(x)
                         : by_rank   ? std::to_string(side.places.size())
                                     : exact_decimal(Rational(millionths) / 1'000'000));
    side.places.push_back(origin + offset);
  }
  return side;
}

TikzFrame::TikzFrame(const Frame& frame)
    : sides_{side_of(frame.axes.horizontal, frame.origin.x, frame.size.horizontal),
             side_of(frame.axes.vertical, frame.origin.y, frame.size.vertical)} {}

std::string TikzFrame::options() const {
  const auto& [s, t] = sides_;
  return fmt::format("shift={{({:.2f},{:.2f})}}, x={{({:.5f},0)}}, y={{(0,{:.5f})}}", s.zero,
                     t.zero, s.unit, t.unit);
}

std::optional<Cell> TikzFrame::stops_at(Position from, Position to) const {
  const auto rank = [&](Direction d, double place) -> std::optional<Index> {
    const std::vector<double>& places = sides_[d].places;
    const auto found = std::ranges::lower_bound(places, place);
    if (found == places.end() || *found != place) return std::nullopt;
    return static_cast<Index>(found - places.begin());
  };
  const auto [s, t] = directions;
  const std::array ranks{rank(s, from.x), rank(t, from.y), rank(s, to.x), rank(t, to.y)};
  if (std::ranges::count(ranks, std::optional<Index>()) > 0) return std::nullopt;
  return Cell{*ranks[0], *ranks[1], *ranks[2], *ranks[3]};
}

std::string TikzFrame::point(Index s, Index t) const {
  return fmt::format("({},{})", sides_.horizontal.texts[s], sides_.vertical.texts[t]);
}

bool TikzFrame::shows_all_of(const Mesh& mesh) const {
  return sides_.horizontal.stops == mesh.s() && sides_.vertical.stops == mesh.t();
}

std::string TikzFrame::remarks(const Mesh& mesh, bool with_degree) const {
  std::string text;
  const auto add = [&](std::string_view line) { text += fmt::format("% tmesh: {}\n", line); };
  const std::string file = to_tmesh(mesh, Layout::cells);
  for (std::string_view rest = file; !rest.empty();) {
    const std::string_view line = io::take_line(rest);
    if (!line.starts_with("cell") && (with_degree || !line.starts_with("degree"))) add(line);
  }
  for (const Direction d : directions) {
    const std::vector<Rational>& x = sides_[d].stops;
    constexpr std::size_t in_a_line = 8;
    for (std::size_t k = 0; k < x.size() && !sides_[d].is_own; k += in_a_line) {
      std::string line(1, axis_letter(d));
      for (std::size_t j = k; j < std::min(k + in_a_line, x.size()); ++j)
        line += ' ' + x[j].get_str();
      add(line);
    }
  }
  for (const auto [s0, t0, s1, t1] : Gaps(mesh.topology()).holes) {
    add(fmt::format("hole {} {}", Rational((mesh.s()[s0] + mesh.s()[s1]) / 2).get_str(),
                    Rational((mesh.t()[t0] + mesh.t()[t1]) / 2).get_str()));
  }
  return text;
}

}  // namespace tmesh::pictures
