#include "pictures/axis.hpp"

#include <algorithm>

namespace tmesh::pictures {

Axis::Axis(std::vector<Rational> stops, bool even) : stops_(std::move(stops)), even_(even) {
  std::sort(stops_.begin(), stops_.end());
  stops_.erase(std::unique(stops_.begin(), stops_.end()), stops_.end());
}

Axis Axis::legible(std::vector<Rational> stops) {
  Axis axis(std::move(stops), false);
  const std::vector<Rational>& x = axis.stops_;
  // A gap is too narrow below a thirtieth of the side, unless even spacing gives little more.
  const Rational least = axis.extent() / std::max<std::size_t>(30, 2 * x.size());
  for (std::size_t k = 1; k < x.size(); ++k) axis.even_ |= x[k] - x[k - 1] < least;
  return axis;
}

double Axis::share(const Rational& x) const {
  if (x <= stops_.front()) return 0;
  if (x >= stops_.back()) return 1;
  if (!even_) return Rational((x - stops_.front()) / extent()).get_d();
  const auto above = std::upper_bound(stops_.begin(), stops_.end(), x);
  const double within = Rational((x - above[-1]) / (*above - above[-1])).get_d();
  return (static_cast<double>(above - stops_.begin() - 1) + within) / extent().get_d();
}

Rational Axis::extent() const {
  return even_ ? Rational(stops_.size() - 1) : Rational(stops_.back() - stops_.front());
}

double aspect_of(const ByDirection<Axis>& axes) {
  const auto size = [&](Direction d) {
    const bool mixed = axes.horizontal.is_even() != axes.vertical.is_even();
    return mixed ? Rational(axes[d].stops().size() - 1) : axes[d].extent();
  };
  const Rational ratio = size(Direction::horizontal) / size(Direction::vertical);
  return std::clamp(ratio, Rational(2, 3), Rational(3)).get_d();
}

}  // namespace tmesh::pictures
