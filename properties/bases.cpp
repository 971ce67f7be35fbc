// `audit` and `basis` against the reference, which writes every function out on every cell.
#include <algorithm>

#include "bases/exact/primes.hpp"
#include "mesh/topology.hpp"
#include "properties/case.hpp"
#include "reference/functions.hpp"

namespace tmesh::properties {
namespace {

using bases::Function;
using bases::Verdict;

Residue any_prime(Random& random) { return random.pick({2U, 101U, default_prime}); }

// The mesh's coordinates, the middles between them, and one more value at each end.
Coordinates with_more_values(Coordinates x) {
  for (const Direction d : directions) {
    const std::size_t count = x[d].size();
    for (std::size_t k = 1; k < count; ++k) x[d].emplace_back((x[d][k - 1] + x[d][k]) / 2);
    x[d].emplace_back(x[d].front() - 1);
    x[d].emplace_back(x[d][count - 1] + 1);
  }
  return x;
}

bases::Term random_term(const Mesh& mesh, const bases::Family& family, Random& random) {
  bases::Term term{random.pick({1, 1, -2, 7}), {}};
  for (const Direction d : directions) {
    const std::vector<Rational>& x = family.values[d];
    const std::size_t choices = random.percent(70) ? mesh.coordinates()[d].size() : x.size();
    std::vector<Index>& knots = term.knots[d];
    while (knots.empty() || knots.front() == knots.back()) {
      knots.resize(family.degree.along(d) + 2);
      for (Index& knot : knots) knot = static_cast<Index>(random.below(choices));
      std::ranges::sort(knots, {}, [&](Index k) { return x[k]; });
    }
  }
  return term;
}

// Adds the two B-splines into which a new knot splits a term. The term lies in their span.
void add_halves(const bases::Term& term, bases::Family& family, Random& random) {
  const Direction d = directions[random.below(2)];
  const std::vector<Rational>& x = family.values[d];
  std::vector<Index> knots = term.knots[d];
  knots.push_back(family.add(d, (x[knots.front()] + 2 * x[knots.back()]) / 3));
  std::ranges::sort(knots, {}, [&](Index k) { return x[k]; });
  for (const int skip : {0, 1}) {
    bases::Term half = term;
    half.knots[d].assign(knots.begin() + skip, knots.end() - 1 + skip);
    family.functions.push_back({{half}, {}});
  }
}

bases::Family random_family(Case& c) {
  Random& random = c.random;
  bases::Family family{c.mesh.degree(), with_more_values(c.mesh.coordinates()), {}};
  std::vector<Function>& all = family.functions;
  for (int k = random.between(1, 3); k > 0; --k) all.push_back(random.pick(c.basis().functions));
  for (int k = random.between(0, 2); k > 0; --k)
    all.push_back({{random_term(c.mesh, family, random)}, {}});
  const Function split = random.pick(all);
  if (!split.terms.empty()) add_halves(split.terms.front(), family, random);
  const Function one = random.pick(all);
  all.push_back(plus(one, 1, random.pick(all)));
  random.shuffle(all);
  return family;
}

std::int64_t rank_among(const reference::Matrix& vectors, const std::vector<std::size_t>& chosen) {
  reference::Matrix some;
  for (const std::size_t k : chosen) some.push_back(vectors[k]);
  return static_cast<std::int64_t>(reference::rank(std::move(some)));
}

void require_minimal(const bases::Relation& relation, const reference::Matrix& vectors) {
  reference::Vector sum;
  std::vector<std::size_t> members;
  for (const auto& [k, coefficient] : relation) {
    require(coefficient != 0, "each function of a relation is in it");
    reference::add_multiple(sum, coefficient, vectors[k]);
    members.push_back(k);
  }
  require(sum.empty(), "a relation sums to zero");
  require_equal(rank_among(vectors, members), std::ssize(members) - 1, "a relation is minimal");
}

bool audit_agrees(Case& c) {
  if (!c.is_small()) return false;
  const bases::Family family = random_family(c);
  const bases::Audit audit = bases::audit_from(any_prime(c.random), c.mesh, family);
  const reference::Matrix vectors = reference::written_out(c.mesh, family);
  std::vector<std::size_t> inside;
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    const bool lies_inside = reference::lies_in_space(c.mesh, family, family.functions[k]);
    require_equal(std::ranges::count(audit.outside, k, &bases::Jump::function), lies_inside ? 0 : 1,
                  "a function is outside exactly if the reference says so");
    if (lies_inside) inside.push_back(k);
  }
  require_equal(audit.rank, static_cast<std::int64_t>(reference::rank(vectors)),
                "the rank is the reference's");
  require_equal(audit.missing.value(), c.homology().dimension() - rank_among(vectors, inside),
                "missing = dimension - the rank of those inside");
  require_equal(std::ssize(audit.relations), audit.functions - audit.rank,
                "no relation is left out");
  for (const bases::Relation& relation : audit.relations) require_minimal(relation, vectors);
  const bases::Family whole = bases::complete(c.mesh, family, audit).basis;
  require(bases::audit(c.mesh, whole).verdict == Verdict::basis, "a completed family is a basis");
  return true;
}

bool basis_is_a_basis(Case& c) {
  if (!c.is_small()) return false;
  const bases::Family basis = bases::basis_from(any_prime(c.random), c.mesh);
  require_equal(std::ssize(basis.functions), c.homology().dimension(), "a basis has the dimension");
  require(bases::audit(c.mesh, basis).verdict == Verdict::basis, "audit accepts a basis");
  for (const Function& function : {c.random.pick(basis.functions), basis.functions.back()}) {
    require(reference::lies_in_space(c.mesh, basis, function), "a basis function is a spline");
  }
  // The plain ones span every B-spline of the space.
  bases::Family plain = basis;
  std::erase_if(plain.functions, [](const Function& f) { return !bases::is_plain(f); });
  const std::int64_t count = std::ssize(plain.functions);
  for (int k = 0; k < 30 && c.mesh.topology().is_rectangle(); ++k) {
    plain.functions.push_back({{random_term(c.mesh, plain, c.random)}, {}});
  }
  const bases::Audit audit = bases::audit(c.mesh, plain);
  require_equal(*audit.dimension - *audit.missing, count, "no B-spline of the space is left out");
  return true;
}

bool conditioning_keeps_a_basis(Case& c) {
  // The larger ones take long, and add little unless they have functions in pieces.
  if (!c.is_small()) return false;
  if (reference::size(c.mesh) > 200 && std::ranges::all_of(c.basis().functions, bases::is_plain))
    return false;
  const double most = c.random.pick({3., 100., 1e4});
  const bases::ConditionedBasis found = bases::conditioned_basis(c.mesh, {most});
  require(found.reached && found.condition.meets(most), "the condition is reached");
  require(bases::audit(c.mesh, found.family).verdict == Verdict::basis, "it is still a basis");
  const std::vector<Function> plain = bases::conditioned_basis(c.mesh).family.functions;
  const auto is_new = [&](const Function& f) { return std::ranges::count(plain, f) == 0; };
  require_equal(std::ranges::count_if(found.family.functions, is_new),
                static_cast<std::int64_t>(found.changed), "the others are as they were");
  return true;
}

Mesh split_or_cut(Case& c) {
  const Cell cell = c.some_cell();
  const Direction d = directions[c.random.below(2)];
  const Direction p = perpendicular(d);
  const std::vector<Rational>& x = c.mesh.coordinates()[p];
  Segment segment = c.mesh.segment({d, cell.low(p), cell.low(d), cell.high(d)},
                                   c.random.between(-1, c.mesh.degree().across(d)));
  segment.at = (2 * x[cell.low(p)] + x[cell.high(p)]) / 3;
  if (c.random.percent(50)) return insert(c.mesh, segment);
  std::vector<std::size_t> cells;
  for (std::size_t k = 0; k < c.mesh.cells().size(); ++k) {
    if (c.random.percent(30)) cells.push_back(k);
  }
  return split(c.mesh, cells);
}

bool transfer_keeps_values(Case& c) {
  if (!c.is_small()) return false;
  const Mesh finer = split_or_cut(c);
  const bases::Family& coarse = c.basis();
  const bases::Family fine = bases::basis(finer);
  const auto sums = bases::transfer(finer, coarse, fine);
  require_equal(std::ssize(sums), std::ssize(coarse.functions), "each function is carried over");
  for (int round = 0; round < 10; ++round) {
    const std::size_t k = c.random.below(sums.size());
    const Cell cell = c.some_cell();
    const auto somewhere = [&](Direction d) {
      const std::vector<Rational>& x = c.mesh.coordinates()[d];
      return Rational(x[cell.low(d)] +
                      (x[cell.high(d)] - x[cell.low(d)]) * c.random.between(0, 96) / 97);
    };
    const Rational s = somewhere(Direction::horizontal);
    const Rational t = somewhere(Direction::vertical);
    Rational rest = reference::value_at(coarse, coarse.functions[k], s, t);
    for (const auto& [j, factor] : sums[k])
      rest -= factor * reference::value_at(fine, fine.functions[j], s, t);
    require(sgn(rest) == 0, "a function keeps its values");
  }
  std::optional<InputError> refusal;
  try {
    bases::transfer(c.mesh, fine, coarse);
  } catch (const InputError& error) {
    refusal = error;
  }
  require(!refusal == (fine.functions.size() == coarse.functions.size()),
          "the way back is refused exactly if the space has grown");
  if (!refusal) return true;
  const Function& named = fine.functions.at(refusal->function().value());
  require(!reference::lies_in_space(c.mesh, fine, named), "the function that is named is lacking");
  return true;
}

bool faults_are_found(Case& c) {
  if (!c.is_small()) return false;
  const std::size_t k = c.random.below(c.basis().functions.size());
  const auto audit_after = [&](const auto& change) {
    bases::Family family = c.basis();
    change(family);
    return bases::audit(c.mesh, family);
  };
  const bases::Audit dropped = audit_after([&](bases::Family& f) {
    f.functions.erase(f.functions.begin() + static_cast<std::ptrdiff_t>(k));
  });
  require(dropped.verdict == Verdict::incomplete && dropped.missing == 1,
          "a dropped function is missed");
  const bases::Audit repeated =
      audit_after([&](bases::Family& f) { f.functions.push_back(f.functions[k]); });
  require(repeated.verdict == Verdict::dependent && repeated.relations.size() == 1 &&
              repeated.relations[0].size() == 2 && repeated.relations[0][0].function == k,
          "a repeated function is related to its copy alone");

  // A tiny step in the middle of a cell.
  const bases::Audit perturbed = audit_after([&](bases::Family& f) {
    Cell half = c.some_cell();
    const Direction d = directions[c.random.below(2)];
    half.low(d) = f.add(d, (f.values[d][half.low(d)] + f.values[d][half.high(d)]) / 2);
    const std::size_t size = cell_size(c.mesh);
    f.functions[k].pieces.push_back({half, std::vector(size, Rational(1, mpz_class(1) << 80))});
  });
  require(perturbed.verdict == Verdict::outside && perturbed.outside.size() == 1 &&
              perturbed.outside[0].function == k && perturbed.missing == 1,
          "a perturbed function is outside");
  require(perturbed.outside[0].relative_size < Rational(1, mpz_class(1) << 70),
          "a tiny jump is called tiny");
  return true;
}

// 1 less the sum of the family.
Function rest_of_unity(const Mesh& mesh, const bases::Family& family) {
  Function rest;
  for (const Function& function : family.functions) rest = plus(std::move(rest), -1, function);
  rest.pieces.push_back({mesh.topology().bounds(), std::vector<Rational>(cell_size(mesh), 1)});
  return rest;
}

bool properties_agree(Case& c) {
  if (!c.is_small()) return false;
  bases::Family family = random_family(c);
  if (c.random.percent(50)) family.functions.resize(2);
  if (c.random.percent(40)) family.functions.push_back(rest_of_unity(c.mesh, family));
  const bases::Properties found = bases::properties_of(c.mesh, family);

  const bases::Family rest{family.degree, family.values, {rest_of_unity(c.mesh, family)}};
  require(found.partition_of_unity == reference::written_out(c.mesh, rest)[0].empty(),
          "they sum to 1 exactly if the reference says so");
  if (const auto& point = found.sum) {
    require(point->value != 1 && 1 - point->value == reference::value_at(rest, rest.functions[0],
                                                                         point->s, point->t),
            "the sum at the point is not 1");
  }
  require(found.negative.has_value() == (found.nonnegative == false), "a refutation has its point");
  if (found.negative) {
    const auto& [k, point] = *found.negative;
    require(point.value < 0 &&
                point.value == reference::value_at(family, family.functions[k], point.s, point.t),
            "the value at the point is negative");
  }
  const auto [s0, t0, s1, t1] = c.some_cell();
  const Rectangle cell{c.mesh.s()[s0], c.mesh.t()[t0], c.mesh.s()[s1], c.mesh.t()[t1]};
  for (const Function& function : family.functions) {
    require(found.nonnegative != true ||
                reference::value_at(family, function, (2 * cell.s0 + cell.s1) / 3,
                                    (cell.t0 + cell.t1) / 2) >= 0,
            "a non-negative function has no negative value");
  }
  reference::Matrix live =
      reference::written_out(Mesh::from_cells(family.degree, {}, {cell}), family);
  std::erase(live, reference::Vector());
  const auto is_it = [&](const Rectangle& r) { return r.s0 == cell.s0 && r.t0 == cell.t0; };
  require(std::ranges::any_of(found.overloaded, is_it) == (reference::rank(live) < live.size()),
          "a cell is overloaded exactly if the reference says so");
  return true;
}

}  // namespace

Properties basis_properties() {
  return {
      {{"audit-agrees", "membership, rank and relations are the reference's"}, audit_agrees},
      {{"basis", "audit accepts what basis makes, and no B-spline that fits is left out"},
       basis_is_a_basis},
      {{"conditioned-basis", "a basis that is brought to a condition is still a basis"},
       conditioning_keeps_a_basis},
      {{"faults-found", "a function that is dropped, repeated or perturbed is found"},
       faults_are_found},
      {{"function-properties", "the sum, the signs and the overloaded cells are the reference's"},
       properties_agree},
      {{"transfer", "functions keep their values in a finer basis, and a coarser one is refused"},
       transfer_keeps_values}};
}

}  // namespace tmesh::properties
