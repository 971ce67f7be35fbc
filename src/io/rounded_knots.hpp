// Knots that differ only by rounding.
#pragma once

#include <tmesh/io.hpp>

#include <string>
#include <vector>

namespace tmesh::io {

/// How the knot vectors of a patch are read, and what the user should know about that.
struct KnotReading {
  const ReadOptions& options;
  std::vector<std::string> notices = {};
  bool takes_tolerance = true;

  /// Under a tolerance, knots that near become one multiple knot, in whichever order they stand.
  /// Without one, knots a last digit apart get a notice. Throws if they then still decrease.
  std::vector<Rational> operator()(std::vector<Rational> knots, char letter, Index source);

  /// The patch with those notices.
  template <class AnyPatch>
  AnyPatch told(AnyPatch patch) const {
    patch.notices.insert(patch.notices.end(), notices.begin(), notices.end());
    return patch;
  }
};

}  // namespace tmesh::io
