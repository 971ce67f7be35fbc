// Lets a long run end in good order.
#pragma once

namespace tmesh::cli {

/// From now on the first SIGINT, SIGTERM or SIGHUP only sets `interrupted`; a second ends the
/// process.
void catch_interrupts();
bool interrupted();

}  // namespace tmesh::cli
