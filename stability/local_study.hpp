// The ladder for one core part within a region. Each round tries every step with a larger budget.
#pragma once

#include <memory>

#include "stability/box.hpp"
#include "stability/part_study.hpp"

namespace tmesh::stability {

class LocalStudy {
 public:
  /// `whole` studies the part's shape on the whole class, and may serve other parts too.
  LocalStudy(const fast::Shape& shape, PartStudy& whole, Box box);

  /// Without bounds, every branch is left to Z3.
  enum class Means : std::uint8_t { all, no_bounds };
  void advance(int round, const PartStudy::Observer& observe, Means means = Means::all);

  Verdict verdict() const {
    return witness_ ? Verdict::unstable : stable_ ? Verdict::stable : Verdict::unknown;
  }

  /// A point of the region whose corank is not that of the given coordinates.
  const Point& witness() const { return witness_.value(); }

  /// Those on which a stable verdict rests.
  const std::vector<Query>& proofs() const { return proofs_; }

 private:
  using Height = std::function<Rational(const Coordinates&)>;

  bool consider(const std::vector<Point>& points);
  bool is_closed_by_bounds(const Branch& branch);
  void conclude_stable(const DropLocus& locus);
  void study_on_chart(int effort, Means means);
  void study_on_box(int effort, Means means);
  void search_sign_change(const Height& height, int starts);
  void search_near(const Coordinates& x);

  const fast::Shape& shape_;
  PartStudy& whole_;
  std::unique_ptr<Box> box_;
  std::int64_t corank_;
  Random random_{1};
  std::map<FactorId, bool> bounded_;  // factors on the chart
  std::unique_ptr<DropLocus> locus_;  // on the box
  std::optional<Point> witness_;
  std::vector<Query> proofs_;
  bool stable_;
};

}  // namespace tmesh::stability
