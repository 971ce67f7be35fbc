// The engines against each other, and the homological algebra of the paper's section 2.
#include <tmesh/fast.hpp>

#include "fast/correction.hpp"
#include "properties/case.hpp"
#include "reference/linear_algebra.hpp"

namespace tmesh::properties {
namespace {

bool engines_agree(Case& c) {
  if (!c.fits_reference()) return false;
  const reference::Homology& H = c.homology();
  require_equal(fast::euler(c.mesh), H.euler(), "fast Euler term = reference");
  require_equal(c.h0(), H.h0(), "fast H0 = reference");
  require_equal(fast::dimension(c.mesh), H.dimension(), "fast dimension = H2(Q)");
  return true;
}

// In an exact sequence the rank of each map is what the map before it leaves over.
bool exact_sequence(Case& c) {
  if (!c.fits_reference()) return false;
  const auto& [C, I, Q] = c.homology();
  std::int64_t rank = 0;
  for (const int k : {2, 1, 0}) {
    require_equal(I.terms[k] + Q.terms[k], C.terms[k], "dim I_k + dim Q_k = dim C_k");
    for (const std::int64_t term : {I.homology[k], C.homology[k], Q.homology[k]}) {
      require_at_most(rank, term, "a map of the long exact sequence fits its target");
      rank = term - rank;
    }
  }
  require_equal(rank, 0, "the long exact sequence ends in zero");
  return true;
}

bool disc_homology(Case& c) {
  if (!c.fits_reference() || !c.mesh.is_disc()) return false;
  const auto& [C, I, Q] = c.homology();
  require_equal(C.homology[0], 0, "H0(C) = 0");
  require_equal(C.homology[1], 0, "H1(C) = 0");
  require_equal(C.homology[2], cell_size(c.mesh), "H2(C) = R_{m,m'}");
  require_equal(Q.homology[0], 0, "H0(Q) = 0");
  require_equal(Q.homology[1], I.homology[0], "H1(Q) = H0(I)");
  return true;
}

bool dimension_formula(Case& c) {
  if (!c.fits_reference() || c.homology().C.homology[1] != 0) return false;
  const reference::Homology& H = c.homology();
  require_equal(H.dimension(), H.euler() + H.h0(), "H2(Q) = Euler term + H0(I)");
  return true;
}

// A product of two sparse factors has low rank, and small primes divide many of its minors.
reference::Matrix random_product(std::size_t rows, std::size_t columns, Random& random) {
  const auto sparse = [&](std::size_t count, std::size_t length) {
    reference::Matrix matrix(count);
    for (reference::Vector& row : matrix) {
      for (int k = random.between(0, 3); k > 0; --k) {
        row[random.below(length)] = random.pick({1, -1, 2, 3, -6, 30, 210, 1 << 30});
      }
    }
    return matrix;
  };
  const std::size_t inner = 1 + random.below(std::max(rows, columns));
  const reference::Matrix right = sparse(inner, columns);
  reference::Matrix product = sparse(rows, inner);
  for (reference::Vector& row : product) row = reference::image(right, row);
  return product;
}

bool unlucky_primes(Case& c) {
  const auto columns = static_cast<Index>(c.random.between(1, 40));
  const reference::Matrix rational = random_product(c.random.between(1, 40), columns, c.random);
  IntegerMatrix matrix(columns);
  for (const reference::Vector& row : rational) {
    for (const auto& [j, value] : row) matrix.add(j, Integer(value.get_num()));
    matrix.end_row();
  }
  const auto rank = static_cast<std::int64_t>(reference::rank(rational));
  for (const Residue p : {2U, 3U, 7U, default_prime}) {
    require_equal(proved_rank(matrix, p), rank, "the proved rank is the rank over Q");
    if (!c.fits_reference()) continue;
    require_equal(fast::h0(c.reduction(), c.mesh.coordinates(), {.first_prime = p}),
                  c.homology().h0(), "H0 does not depend on the first prime");
  }
  return true;
}

}  // namespace

Properties homology_properties() {
  return {
      {{"engines-agree", "fast = reference, for the Euler term, H0 and the dimension"},
       engines_agree},
      {{"exact-sequence", "0 -> I -> C -> Q -> 0 is exact, and so is its long sequence"},
       exact_sequence},
      {{"disc-homology", "on a disc, H0(C) = H1(C) = H0(Q) = 0 and H1(Q) = H0(I)"}, disc_homology},
      {{"dimension-formula", "without holes, H2(Q) = Euler term + H0(I)"}, dimension_formula},
      {{"unlucky-primes", "the proved rank is right from the primes 2, 3 and 7 on"},
       unlucky_primes}};
}

}  // namespace tmesh::properties
