// The splines of a mesh on a rectangle are the kernel of this matrix. A column is a cofactor at a
// point where both its layers are present. A run that stops short of the top or right side has
// rows, which say that its jump is zero from there on.
#pragma once

#include <tmesh/deadline.hpp>

#include <vector>

#include "bases/echelon.hpp"
#include "bases/frame.hpp"
#include "bases/layers.hpp"

namespace tmesh::bases {

class CofactorMatrix {
 public:
  CofactorMatrix(const Mesh& box, const Layers& layers, const Frame& frame);

  /// The columns that lead a spline, but none in the span of `known`, as far as the prime shows.
  std::vector<Index> missing_leads(const Echelon& known, Residues field,
                                   const Deadline& deadline) const;

  struct Spline {
    Sparse<Rational> cofactors;
    Cell support;  // it is zero outside this
  };

  /// An exact spline with this lead, whose other cofactors lie as near as they can.
  Spline spline_led_by(Index lead, Residues field, const Deadline& deadline) const;

 private:
  static constexpr Index open = ~Index{0};

  struct Column {
    Key key;
    Index node;                    // among the vertical ones
    ByDirection<Index> first_row;  // of its run of each direction, or `open`
  };

  class Neighbourhood;

  template <class Field>
  Sparse<typename Field::Value> entries(Index column, Field field) const;

  const Mesh& box_;
  const Frame& frame_;
  std::vector<Column> columns_;      // by node
  std::vector<Index> first_column_;  // of each node
  Index rows_ = 0;
};

}  // namespace tmesh::bases
