// libFuzzer entry point for the reader of one format. Bad input may throw InputError and nothing
// else, and a mesh that was read must survive writing and reading back.
#include <tmesh/io.hpp>

#include <cstdlib>

#ifndef TMESH_FUZZED_FORMAT
#define TMESH_FUZZED_FORMAT tmesh
#endif

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::vector<tmesh::Patch> patches;
  try {
    patches = tmesh::read(std::string(data, data + size), tmesh::Format::TMESH_FUZZED_FORMAT);
  } catch (const tmesh::InputError&) {
    return 0;
  }
  for (const tmesh::Patch& patch : patches) {
    if (patch.mesh.cells().size() > 1000) continue;
    for (const std::string& text : {tmesh::to_tmesh(patch.mesh), tmesh::to_json(patch.mesh)}) {
      if (tmesh::read(text).at(0).mesh != patch.mesh) std::abort();
    }
  }
  return 0;
}
