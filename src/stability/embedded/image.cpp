// The assembler copies the worker's program, which is built first, into the library.
#include <string_view>

asm(".pushsection .rodata\n"
    "tmesh_worker_begin:\n"
    ".incbin \"" TMESH_WORKER
    "\"\n"
    "tmesh_worker_end:\n"
    ".popsection\n");

extern "C" [[gnu::visibility("hidden")]] const char tmesh_worker_begin[], tmesh_worker_end[];

namespace tmesh::stability::worker {

// Declared in channel/worker.hpp.
std::string_view image() { return {tmesh_worker_begin, tmesh_worker_end}; }

}  // namespace tmesh::stability::worker
