#pragma once

#include "fast/correction.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh::stability {

/// The shape of the first part of the core of a mesh of the corpus.
inline fast::Shape shape_of(const char* file) {
  return fast::Reduction(from_corpus(file)).parts.at(0).shape;
}

}  // namespace tmesh::stability
