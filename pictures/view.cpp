// Which part of a mesh a picture shows.
#include <fmt/format.h>

#include <algorithm>

#include "mesh/prose.hpp"
#include "pictures/view.hpp"

namespace tmesh::pictures {

View whole(const Mesh& mesh) {
  return {{mesh.s().front(), mesh.t().front(), mesh.s().back(), mesh.t().back()}};
}

View around(const Mesh& mesh, const std::vector<Span>& spans) {
  constexpr Index most = ~Index{0};
  Cell box{most, most, 0, 0};
  for (const auto& [d, line, from, to] : spans) {
    const Direction across = perpendicular(d);
    box.low(d) = std::min(box.low(d), from);
    box.high(d) = std::max(box.high(d), to);
    box.low(across) = std::min(box.low(across), line);
    box.high(across) = std::max(box.high(across), line);
  }
  const auto margin = [&](Direction d) {
    const std::vector<Rational>& x = mesh.coordinates()[d];
    const Rational room = (x[box.high(d)] - x[box.low(d)]) / 4;
    return std::pair{std::max<Rational>(x.front(), x[box.low(d)] - room),
                     std::min<Rational>(x.back(), x[box.high(d)] + room)};
  };
  const auto [s0, s1] = margin(Direction::horizontal);
  const auto [t0, t1] = margin(Direction::vertical);
  return {{s0, t0, s1, t1}};
}

View view_of(const Mesh& mesh, const answers::Deletions& deletions, const Options& options) {
  View view = whole(mesh);
  if (options.window) {
    const Rectangle& w = *options.window;
    const Rectangle& all = view.window;
    view.window = {std::max(w.s0, all.s0), std::max(w.t0, all.t0), std::min(w.s1, all.s1),
                   std::min(w.t1, all.t1)};
    if (view.window.s0 >= view.window.s1 || view.window.t0 >= view.window.t1) {
      throw InputError("the window holds no part of the mesh");
    }
  } else if (options.part) {
    std::vector<Span> spans;
    for (const answers::Fate& piece : deletions.fates) {
      if (piece.part == *options.part - 1) spans.push_back(piece.span);
    }
    if (spans.empty()) {
      throw InputError(fmt::format("there is no part {}: the core has {}", *options.part,
                                   counted(static_cast<std::int64_t>(deletions.parts), "part")));
    }
    view = around(mesh, spans);
  }
  view.even = options.even;
  return view;
}

Scale::Scale(const std::vector<Rational>& axis, const Rational& low, const Rational& high,
             bool even)
    : first(static_cast<Index>(std::lower_bound(axis.begin(), axis.end(), low) - axis.begin())),
      end(static_cast<Index>(std::upper_bound(axis.begin(), axis.end(), high) - axis.begin())),
      extent(high - low) {
  for (Index k = first; k < end; ++k) shares_.push_back(Rational((axis[k] - low) / extent).get_d());
  if (!even || shares_.empty()) return;
  const double before = axis[first] == low ? 0 : 0.5;
  const double after = axis[end - 1] == high ? 0 : 0.5;
  const double steps = before + (end - first - 1) + after;
  for (Index k = 0; k < shares_.size(); ++k) shares_[k] = (before + k) / steps;
  extent = steps;
}

double Scale::share(Index rank) const {
  return rank < first ? 0 : rank >= end ? 1 : shares_[rank - first];
}

}  // namespace tmesh::pictures
