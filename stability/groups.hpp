// The parts of a core by their shapes, each of which is studied once.
#pragma once

#include <deque>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "fast/formula.hpp"
#include "stability/part_study.hpp"

namespace tmesh::stability {

struct Group {
  PartStudy study;
  std::vector<const fast::CorePart*> parts;
  const fast::CorePart* special = nullptr;  // one whose given coordinates are not generic

  const fast::CorePart& example() const { return special != nullptr ? *special : *parts.front(); }
};

/// The smallest first. Those on rims are stable from the start.
inline std::deque<Group> groups_of(const fast::DimensionFormula& formula) {
  std::map<std::pair<std::int64_t, fast::Shape>, std::vector<const fast::CorePart*>> by_size;
  for (const fast::CorePart& part : formula.reduction.parts) {
    by_size[{part.shape.rows(), part.shape}].push_back(&part);
  }
  std::deque<Group> groups;
  for (auto& [key, parts] : by_size) {
    groups.push_back(
        {PartStudy(parts.front()->shape, formula.lies_on_rims(*parts.front())), std::move(parts)});
  }
  return groups;
}

/// Makes a part, or a block of one, what the report is about.
inline void focus(const fast::Reduction& reduction, const fast::CorePart& part, Report& report) {
  std::set<Span> spans;
  for (const Index b : part.bundles) spans.insert(reduction.strands.span(b));
  report.segments.assign(spans.begin(), spans.end());
  report.lines = part.lines;
}

inline std::string describe(const fast::Reduction& reduction, const fast::CorePart& part) {
  return "core part " + std::to_string(&part - reduction.parts.data() + 1) + " (a " +
         std::to_string(part.shape.rows()) + " x " + std::to_string(part.shape.columns()) +
         " matrix)";
}

}  // namespace tmesh::stability
