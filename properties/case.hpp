// One mesh under test, with the results that several properties share.
#pragma once

#include <tmesh/bases.hpp>
#include <tmesh/properties.hpp>
#include <tmesh/reference.hpp>
#include <tmesh/stability.hpp>

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <vector>

#include "fast/core.hpp"
#include "support/random.hpp"

namespace tmesh::properties {

struct Violation : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void require(bool holds, const char* claim);
void require_equal(std::int64_t a, std::int64_t b, const char* claim);
void require_at_most(std::int64_t a, std::int64_t b, const char* claim);

class Case {
 public:
  explicit Case(Mesh subject, Conditions conditions = {})
      : mesh(std::move(subject)), given(std::move(conditions)) {}

  const Mesh mesh;
  /// The user's boundary conditions, for the properties that are about such.
  const Conditions given;
  Random random{0};  // seeded afresh for each property
  /// A property that builds a mesh of its own puts it here, so that a failure shows that one.
  std::optional<Mesh> own_mesh;

  bool fits_reference() const { return reference::size(mesh) <= reference::default_limit; }
  /// For the checks that write functions out, which costs the square of the size.
  bool is_small() const { return reference::size(mesh) <= 600; }
  bool has_homology() const { return homology_.has_value(); }

  const reference::Homology& homology();
  const fast::Reduction& reduction();
  std::int64_t h0();  // by the fast engine
  const stability::Report& stability();
  const bases::Family& basis();

  Cell some_cell();

 private:
  std::optional<reference::Homology> homology_;
  std::optional<fast::Reduction> reduction_;
  std::optional<std::int64_t> h0_;
  std::optional<stability::Report> stability_;
  std::optional<bases::Family> basis_;
};

/// What a time limit must allow for the start of a worker, which the sanitizers make slow.
#ifdef TMESH_SANITIZED
inline constexpr std::chrono::milliseconds slow_start{2000};
#else
inline constexpr std::chrono::milliseconds slow_start{0};
#endif

stability::Report quick_stability(const Mesh& mesh, stability::Options options = {});

/// The mesh with some cells taken out, if it has enough.
std::optional<Mesh> punctured(const Mesh& mesh, Random& random);

/// Uniform, symmetric and random realizations of the mesh.
std::vector<Mesh> realizations(const Mesh& mesh, Random& random);

/// Holds what `stabilize` made of a mesh to the reference. True if a rim was left in its core.
bool check_stabilized(const Mesh& mesh, const Mesh& stable, Random& random);

/// The function with each coefficient changed in place.
template <class Change>
bases::Function changed(bases::Function function, Change change) {
  for (bases::Term& term : function.terms) change(term.coefficient);
  for (bases::Piece& piece : function.pieces) std::ranges::for_each(piece.bezier, change);
  return function;
}

/// a + factor b.
bases::Function plus(bases::Function a, const Rational& factor, const bases::Function& b);

/// The dimension of the polynomials on one cell.
inline int cell_size(const Mesh& m) { return (m.degree().m + 1) * (m.degree().m_prime + 1); }

struct Property {
  Description description;
  /// False if nothing was checked: the mesh is outside the hypotheses, or the time ran out.
  /// Throws Violation if the claim fails.
  bool (*check)(Case&);
};

using Properties = std::vector<Property>;

/// A property's choices depend on its name, so they are the same when it runs alone.
Random stream_for(std::uint64_t seed, std::string_view name);

/// Runs the check of the property of that name.
std::optional<Failure> failure_of(const std::string& name, const std::function<void()>& check);

/// In the order in which they are listed and run.
Properties all_properties();

Properties homology_properties();
Properties deletion_properties();
Properties invariance_properties();
Properties formula_properties();
Properties stability_properties();
Properties rank_proof_properties();
Properties domain_properties();
Properties basis_properties();
Properties rounding_properties();
Properties boundary_properties();
Properties tspline_properties();
Properties printed_properties();
Properties extrusion_properties();

}  // namespace tmesh::properties
