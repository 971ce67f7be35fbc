#pragma once

#include <stdexcept>

namespace tmesh::stability {

/// A failure of FLINT on valid input. It leaves a question undecided, and is no fault of a mesh.
struct NotFactored : std::runtime_error {
  NotFactored();
};

}  // namespace tmesh::stability
