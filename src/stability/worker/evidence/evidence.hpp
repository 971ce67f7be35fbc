// What a verdict of the ladder comes with. Each function publishes as it goes.
#pragma once

#include "stability/worker/agenda.hpp"
#include "stability/worker/evidence/progress.hpp"

namespace tmesh::stability {

/// On the whole class: witnesses, simpler ones, and the conditions for a drop.
void show_drop(Group& group, Progress& progress);

/// In a region: a second witness. No dimension is below `least`.
void show_change(const Agenda& agenda, std::optional<std::int64_t> least, Progress& progress);

/// Puts to Z3, for the record, the short factors whose signs a proof has used.
void add_second_opinions(Study& study, Progress& progress);

}  // namespace tmesh::stability
