// A report that is being written.
#pragma once

#include <tmesh/stability.hpp>

#include <functional>
#include <set>
#include <string>

#include "fast/formula.hpp"

namespace tmesh::stability {

/// While the verdict is unknown, `reason` names the step in progress.
using Publish = std::function<void(const Report&)>;

enum class Ground : std::uint8_t { rims, pivots, minors, bounds, z3 };

struct Progress {
  const fast::DimensionFormula& formula;
  const Options& options;
  std::function<void()> publish = {};
  Report report = {};
  int opinions = 0;                   // asked of Z3 for the record only
  std::set<std::string> stated = {};  // the report's conditions, in LaTeX

  /// Counts the parts and takes the dimension at the given coordinates.
  void start(const fast::CorePart& part);

  /// Such as "core part 2 (a 4 x 4 matrix)".
  std::string name_of(const fast::CorePart& part) const;

  /// Makes a part, or a block of one, what the report is about.
  void focus(const fast::CorePart& part);
  void announce(std::string_view step, const fast::CorePart& part);

  /// What a stable verdict says.
  void show_constant(Ground ground);

  /// The given coordinates and one other witness. No dimension is below `least`.
  void show_pair(Witness other, const fast::CorePart& part, std::optional<std::int64_t> least);

  /// Has the reference compute each rational witness, within its limit.
  void confirm_witnesses();
};

}  // namespace tmesh::stability
