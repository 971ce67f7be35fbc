// The work of `decide` on a mesh with a core. It may be stopped at any moment, so it publishes a
// true report after every step.
#pragma once

#include <tmesh/stability.hpp>

#include <functional>

#include "fast/formula.hpp"

namespace tmesh::stability {

/// While the verdict is unknown, `reason` names the step in progress.
using Publish = std::function<void(const Report&)>;

void investigate(const fast::DimensionFormula& formula, const Options& options,
                 const Publish& publish);

}  // namespace tmesh::stability
