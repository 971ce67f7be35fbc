// Lets a long run end in good order.
#pragma once

namespace tmesh::cli {

/// From now on SIGINT, SIGTERM or SIGHUP only sets `interrupted`. Another, a few seconds later,
/// ends the process.
void catch_interrupts();
bool interrupted();

}  // namespace tmesh::cli
