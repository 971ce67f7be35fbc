// The matrix whose kernel is a mesh's spline space. It gives the splines that a basis still lacks.
#pragma once

#include <tmesh/deadline.hpp>

#include <vector>

#include "bases/exact/echelon.hpp"
#include "bases/exact/membership.hpp"

namespace tmesh::bases {

class CofactorMatrix {
 public:
  CofactorMatrix(const Membership& space, const Overlay& overlay);

  /// The leads of splines that extend `known` to the whole kernel, as far as the prime shows.
  std::vector<Index> missing_leads(const Echelon& known, Residues field,
                                   const Deadline& deadline) const;

  struct Spline {
    Sparse<Rational> cofactors;
    Cell support;  // it is zero outside this
  };

  /// An exact spline with this lead, whose other cofactors lie as near as they can.
  Spline spline_led_by(Index lead, Residues field, const Deadline& deadline) const;

 private:
  struct Column {
    Key key;
    Index node;                       // among the vertical ones
    ByDirection<Index> first_row;     // of its run of each direction
    std::vector<Index> tethers = {};  // the first row of each that crosses its run further right
  };

  class Neighbourhood;

  template <class Field>
  Sparse<typename Field::Value> entries(Index column, Field field) const;

  const Mesh& box_;
  const Overlay& overlay_;
  std::vector<Column> columns_;      // by node
  std::vector<Index> first_column_;  // of each node
  Index rows_ = 0;
};

}  // namespace tmesh::bases
