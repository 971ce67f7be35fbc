// Writes a factor on a chart as an equation in the coordinates of the mesh.
#pragma once

#include <tmesh/stability.hpp>

#include "stability/domain/chart.hpp"

namespace tmesh::stability {

struct Typeset {
  Equation equation;
  std::string latex;  // a paragraph or a display
};

/// `lines` gives the rank in the mesh of each line of the chart.
Typeset equation_of(const Polynomial& factor, const Chart& chart,
                    const ByDirection<std::vector<Index>>& lines);

}  // namespace tmesh::stability
