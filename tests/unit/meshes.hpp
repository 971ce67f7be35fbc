// Meshes for the tests, from the corpus or from text.
#pragma once

#include <tmesh/io.hpp>

#include <string>

namespace tmesh {

inline Mesh from_corpus(const std::string& name, const ReadOptions& options = {}) {
  return read_file(TMESH_CORPUS "/" + name, options).at(0).mesh;
}

inline Mesh from_text(const std::string& text) { return read(text).at(0).mesh; }

/// Four cells around a hole.
inline constexpr const char* ring =
    "degree 1\ncell 0 0 2 1\ncell 2 0 3 2\ncell 1 2 3 3\ncell 0 1 1 3\n";

}  // namespace tmesh
