// How far the lines must be free to move before the dimension can change.
#pragma once

#include "stability/worker/agenda.hpp"
#include "stability/worker/evidence/progress.hpp"

namespace tmesh::stability {

/// By bounds on the matrices alone, so that there is a lower end even if no verdict follows.
void bound_distance_from_below(std::deque<Group>& groups, Progress& progress);

/// After the verdict: bisects on the radius.
void bracket_distance(std::deque<Group>& groups, Progress& progress);

}  // namespace tmesh::stability
