// Polynomials as people write them: sums of products of differences of lines.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "stability/domain/chart.hpp"

namespace tmesh::stability {

/// The rank in the mesh of each line of a chart.
using Lines = ByDirection<std::vector<Index>>;

/// x[high] - x[low], which is positive.
struct Difference {
  Direction along;
  Index low, high;
  friend auto operator<=>(const Difference&, const Difference&) = default;
};

struct Monomial {
  mpz_class coefficient = 1;
  std::map<Difference, int> powers = {};  // none is 0

  void multiply(const Difference& difference, int power);
};

using Sum = std::vector<Monomial>;

/// As one or two monomials, if it can be found so, and otherwise empty.
Sum as_few_products(const Polynomial& p, const Chart& chart);

/// In the differences of neighbours. That can always be done.
Sum in_gaps(const Polynomial& p, const Chart& chart);

/// "(s3-s1)*(t4-t2)^2 - 2*(s2-s1)", which SymPy reads.
std::string to_text(const Sum& sum, const Lines& lines);

}  // namespace tmesh::stability
