// The work of `decide` on a mesh with a core. It may be stopped at any moment, so it publishes a
// true report after every step.
#pragma once

#include <tmesh/stability.hpp>

#include <functional>

#include "stability/groups.hpp"

namespace tmesh::stability {

/// While the verdict is unknown, `reason` names the step in progress.
using Publish = std::function<void(const Report&)>;

void investigate(const fast::DimensionFormula& formula, const Options& options,
                 const Publish& publish);

/// These go on from a report that has the dimension, with groups that have been sampled.
void investigate_region(const fast::DimensionFormula& formula, std::deque<Group>& groups,
                        const Options& options, Report& report, const Publish& publish);
void bracket_distance(const fast::DimensionFormula& formula, std::deque<Group>& groups,
                      const Options& options, Report& report, const Publish& publish);

/// Has the reference compute each rational witness, within its limit.
void confirm_witnesses(const Mesh& mesh, const Options& options, Report& report,
                       const Publish& publish);

}  // namespace tmesh::stability
