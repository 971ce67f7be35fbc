// The straight lines that the commands of one TikZ picture draw.
#pragma once

#include "io/tikz/pen.hpp"
#include "mesh/draft.hpp"

namespace tmesh::io::tikz {

struct Lines {
  std::optional<std::string> notice;
  Draft draft;
};

/// From just after \begin{tikzpicture} to its end. Dots and labels are passed over, and what else
/// could change the mesh is an InputError. The draft gets segments only.
Lines lines_of(Source picture, const Definitions& definitions);

}  // namespace tmesh::io::tikz
