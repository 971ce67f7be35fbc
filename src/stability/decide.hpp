// Turns what came back from the worker into a report.
#pragma once

#include <tmesh/stability.hpp>

#include "stability/channel/worker.hpp"

namespace tmesh::stability {

/// Why the worker did not get to its end, such as "the time ran out".
std::string cause_of(const worker::Outcome& outcome);

/// The worker's last report, with what its ending means for it. Without one, the verdict on a core
/// of so many parts is unknown.
Report concluded(const worker::Outcome& outcome, std::int64_t parts);

}  // namespace tmesh::stability
