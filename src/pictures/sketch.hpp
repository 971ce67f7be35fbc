// Lines alone, where there is no spline space to say more about them.
#pragma once

#include <tmesh/pictures.hpp>

namespace tmesh::pictures {

/// For a mesh whose degree is not known.
Picture sketch(const Mesh& mesh, const Options& options);

struct Sketch {
  Picture picture;
  std::vector<InputError> faults;  // the given one among them
};

/// What a refused file described, with each loose end and overlap marked. The error has a draft.
Sketch sketch(const InputError& error, const Options& options);

}  // namespace tmesh::pictures
