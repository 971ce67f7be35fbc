// Windows on a mesh, and the scales of their axes.
#pragma once

#include "pictures/scene.hpp"

namespace tmesh::pictures {

View whole(const Mesh& mesh);

/// The given spans, with a margin.
View around(const Mesh& mesh, const std::vector<Span>& spans);

class Scale {
 public:
  Scale(const std::vector<Rational>& axis, const Rational& low, const Rational& high, bool even);

  bool shows(Index rank) const { return first <= rank && rank < end; }

  /// How far along the window a line lies, from 0 to 1.
  double share(Index rank) const;

  Index first, end;  // the ranks within the window
  Rational extent;

 private:
  std::vector<double> shares_;
};

}  // namespace tmesh::pictures
