// A study keeps one point for each corank that it has seen, and takes each corank exactly. Two such
// points prove the part unstable, however they were found. The highest rank seen is the generic one
// if it meets an upper bound: the size of the matrix, the rank of the symbolic elimination, or
// `rank_bound`.
#include "stability/study.hpp"

#include <algorithm>

#include "stability/prove/rank_bound.hpp"

namespace tmesh::stability {

std::pair<long, mpz_class> complexity(const Point& point) {
  if (!point.field.is_rational()) {
    const auto extent = [&](const std::vector<Univariate>& x) { return x.back() - x.front(); };
    return {point.field.degree(),
            point.field.floor(extent(point.x.horizontal) + extent(point.x.vertical))};
  }
  const fast::IntegerCoordinates x = fast::normalized(point.rational());
  return {1, x.horizontal.back().to_mpz() + x.vertical.back().to_mpz()};
}

Study::Study(const fast::Shape& shape, std::vector<Coordinates> given)
    : shape_(shape), given_(std::move(given)) {}

Study::Study(Study& whole, Box box)
    : shape_(whole.shape_),
      given_{box.given()},
      whole_(&whole),
      box_(std::make_unique<Box>(std::move(box))) {}

const Chart& Study::chart() {
  std::unique_ptr<Chart>& chart = whole().chart_;
  if (!chart) chart = std::make_unique<Chart>(line_counts(shape_));
  return *chart;
}

DropLocus& Study::locus() {
  if (!locus_) {
    locus_ = box_ ? std::make_unique<DropLocus>(shape_, *box_)
                  : std::make_unique<DropLocus>(shape_, chart());
  }
  return *locus_;
}

std::int64_t Study::consider(const Point& point) {
  const auto [known, is_new] = points_.try_emplace(corank(shape_, point), point);
  if (!is_new && complexity(point) < complexity(known->second)) known->second = point;
  return known->first;
}

void Study::consider_given() {
  while (given_coranks_.size() < given_.size())
    given_coranks_.push_back(consider(Point::of(given_[given_coranks_.size()])));
}

// A rank over a number field is costly. So once there is a drop, an irrational point is tried only
// if its field has a lower degree than that of the drop.
bool Study::consider(const std::vector<Point>& points, bool only_simpler) {
  bool drops = false;
  for (const Point& point : points) {
    if ((only_simpler || drops) && !point.field.is_rational() &&
        std::next(points_.begin())->second.field.degree() <= point.field.degree()) {
      continue;
    }
    if (box_ && !box_->contains(point)) continue;
    const std::int64_t here = consider(point);
    drops |= here > least_corank();
  }
  return drops;
}

bool Study::has_rational_drop() const {
  return std::any_of(std::next(points_.begin()), points_.end(),
                     [](const auto& entry) { return entry.second.field.is_rational(); });
}

bool Study::rank_is_generic() {
  Study& all = whole();
  if (all.verdict_ == Verdict::stable || rank() == std::min(shape_.rows(), shape_.columns()))
    return true;
  if (all.locus_ && all.locus_->generic_rank()) return all.locus_->generic_rank() == rank();
  if (!all.rank_bound_) all.rank_bound_ = rank_bound(shape_);
  return all.rank_bound_ == rank();
}

}  // namespace tmesh::stability
