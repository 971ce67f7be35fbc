#pragma once

#include <tmesh/io.hpp>

#include <string>

namespace tmesh {

inline Mesh from_corpus(const std::string& name, const ReadOptions& options = {}) {
  return read_file(TMESH_CORPUS "/" + name, options).at(0).mesh;
}

inline Mesh from_text(const std::string& text) { return read(text).at(0).mesh; }

}  // namespace tmesh
