// Families of functions, literally: each is written out as a polynomial on every cell.
#pragma once

#include <tmesh/functions.hpp>

#include <vector>

#include "reference/linear_algebra.hpp"

namespace tmesh::reference {

/// For each function of a family of the mesh's degree, its coefficients on the cells, after those
/// have been cut along all the knots. Functions are dependent exactly when these vectors are.
Matrix written_out(const Mesh& mesh, const bases::Family& family);

/// The Bezier coefficients, cell by cell, of a function that is one polynomial on each.
Vector bezier_coefficients(const Mesh& mesh, const bases::Family& family,
                           const bases::Function& function);

/// The limit from the upper right.
Rational value_at(const bases::Family& family, const bases::Function& function, const Rational& s,
                  const Rational& t);

/// Whether a function is one polynomial on each cell, and across each edge its two polynomials
/// differ by a multiple of the line's power r+1. Beyond the boundary the polynomial is zero.
bool lies_in_space(const Mesh& mesh, const bases::Family& family, const bases::Function& function);

}  // namespace tmesh::reference
