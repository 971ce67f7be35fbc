// A second matrix for a core part, whose kernel is that of the columns of the compact one.
//
// The relations among the columns of one strand are spanned by the cofactors of its B-splines, one
// for each column past theta. The unknowns here are the weights of those B-splines, and each
// crossing asks that its two strands give its cofactor the same value. Where strands have few
// columns to spare, this matrix is the smaller one, and its entries are products of differences.
#pragma once

#include "stability/elimination.hpp"

namespace tmesh::stability {

/// False where crossings were left out as implied. Then there is no such matrix.
bool has_every_crossing(const fast::Shape& shape);

std::int64_t spline_unknowns(const fast::Shape& shape);

/// One row for each crossing cofactor. Its rank is the compact matrix's, less the compact matrix's
/// columns, plus the unknowns.
SymbolicMatrix spline_matrix(const fast::Shape& shape, const Domain& domain, Factors& factors);

}  // namespace tmesh::stability
