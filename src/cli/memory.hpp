// The program's own choices about memory. The libraries leave them to their host.
#pragma once

namespace tmesh::cli {

/// GMP and FLINT abort when an allocation fails. From now on that is a message and exit code 3.
void report_lack_of_memory();

}  // namespace tmesh::cli
