// The conditions under which the dimension rises on the whole class.
#pragma once

#include "stability/worker/agenda.hpp"
#include "stability/worker/evidence/progress.hpp"

namespace tmesh::stability {

/// Adds a branch to the report, for each of these parts, unless it is there already.
void state_condition(Study& study, const Branch& branch,
                     const std::vector<const fast::CorePart*>& parts, Progress& progress);

/// Goes through all parts, and says whether the list is complete.
void complete_conditions(std::deque<Group>& groups, Progress& progress);

}  // namespace tmesh::stability
