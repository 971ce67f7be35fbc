// The best witness so far for each dimension.
#pragma once

#include <map>

#include "fast/formula.hpp"
#include "stability/study.hpp"

namespace tmesh::stability {

/// It starts with the given coordinates. A witness gives way to a rational one, and then to one
/// that is nearer to those or, if small integers are asked for, smaller.
class WitnessSet {
 public:
  WitnessSet(const fast::DimensionFormula& formula, std::int64_t given, Evidence evidence);

  void add_drops(const Study& study, const fast::CorePart& part);
  void add_nearby(const Point& drop, const fast::CorePart& part);
  void add_lower(const fast::CorePart& part, std::int64_t generic);

  void keep_confirmations(const Report& report);
  void fill(Report& report) const;

 private:
  void add(Witness witness);

  const fast::DimensionFormula& formula_;
  Evidence evidence_;
  std::map<std::int64_t, Witness> by_dimension_;
};

}  // namespace tmesh::stability
