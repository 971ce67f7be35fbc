// The parts that the surfaces and the volumes of a .g2 file share.
#pragma once

#include <functional>

#include "io/knot_vector.hpp"
#include "io/rounded_knots.hpp"
#include "io/scanner.hpp"
#include "io/spline_patch.hpp"

namespace tmesh::io::g2 {

/// `read` takes the body of an object, or says false to pass it over. Returns the notices on those,
/// which are not `wanted`. Throws if it takes none.
std::vector<std::string> read_objects(std::string_view text, const char* wanted,
                                      const std::function<bool(std::int64_t, Scanner&)>& read);

using Weights = std::vector<std::string_view>;

/// A tensor-product body, with a knot vector for each of the letters.
std::pair<std::vector<KnotVector>, Weights> read_tensor(Scanner& in, std::string_view letters,
                                                        KnotReading& reading);

/// Passes the rational flag and the tolerance of an LR body, and returns their line.
Index read_lr_opening(Scanner& in);

/// The distinct knots of one axis.
std::vector<Rational> read_values(Scanner& in);

struct LrFunctions {
  std::vector<int> degree;
  BSplines splines;
  Weights weights = {};
};

/// `last` has the last knot index of each axis.
LrFunctions read_lr_functions(Scanner& in, const std::vector<Index>& last,
                              const ReadOptions& options, Index source);

}  // namespace tmesh::io::g2
