// Where along one side of a picture each coordinate lies.
#pragma once

#include <tmesh/mesh.hpp>

#include <vector>

namespace tmesh::pictures {

class Axis {
 public:
  /// From the least of the stops to the greatest: true to scale, or with the stops evenly spaced.
  Axis(std::vector<Rational> stops, bool even);

  /// True to scale, unless that would crush some stops together.
  static Axis legible(std::vector<Rational> stops);

  const std::vector<Rational>& stops() const { return stops_; }
  bool is_even() const { return even_; }
  bool shows(const Rational& x) const { return stops_.front() <= x && x <= stops_.back(); }

  /// From 0 to 1; what lies outside is moved to the nearer end.
  double share(const Rational& x) const;

  /// Its length, for the proportions of a picture.
  Rational extent() const;

 private:
  std::vector<Rational> stops_;
  bool even_;
};

/// The width of a window over its height, unless the picture would be a sliver.
double aspect_of(const ByDirection<Axis>& axes);

}  // namespace tmesh::pictures
