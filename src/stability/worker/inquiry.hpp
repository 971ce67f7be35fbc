// The work of `decide` on a mesh with a core. It may be stopped at any moment, so it publishes a
// true report after every step.
#pragma once

#include "fast/formula.hpp"
#include "stability/worker/evidence/progress.hpp"

namespace tmesh::stability {

/// By the ladder.
void inquire(const fast::DimensionFormula& formula, const Options& options, const Publish& publish);

/// By Z3 alone.
void inquire_of_z3(const fast::DimensionFormula& formula, const Options& options,
                   const Publish& publish);

}  // namespace tmesh::stability
