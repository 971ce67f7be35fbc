// The fast engine for volumes against the reference, and against what the plane already says.
#include <tmesh/fast.hpp>
#include <tmesh/volume_audit.hpp>

#include <numeric>

#include "algebra/grouped_rank.hpp"
#include "bases/exact/overlay.hpp"
#include "fast/volumes/matrix.hpp"
#include "generate/volumes/refinement.hpp"
#include "generate/volumes/volumes.hpp"
#include "mesh/topology.hpp"
#include "properties/case.hpp"

namespace tmesh::properties {
namespace {

struct VolumeCase {
  const Volume& volume;
  Random random{0};
  std::optional<std::int64_t> found = std::nullopt;

  std::int64_t dimension() {
    return found ? *found : found.emplace(fast::volume_dimension(volume));
  }
};

bool agrees_with_the_reference(VolumeCase& c) {
  if (reference::volume_size(c.volume) > reference::default_limit) return false;
  require_equal(c.dimension(), reference::volume_dimension(c.volume),
                "the fast dimension is the reference's");
  return true;
}

// Only the lower sides are faces, so a mirror image has another matrix.
bool is_symmetric(VolumeCase& c) {
  std::vector<int> from{0, 1, 2};
  c.random.shuffle(from);
  Volume image = permuted(c.volume, {from[0], from[1], from[2]});
  require_equal(fast::volume_dimension(image), c.dimension(),
                "permuting the axes keeps the dimension");
  for (const int axis : axes) {
    image = mirrored(image, axis);
    require_equal(fast::volume_dimension(image), c.dimension(), "a mirror keeps the dimension");
  }
  return true;
}

fast::volumes::CofactorMatrix whole_matrix(const Volume& volume) {
  return fast::volumes::CofactorMatrix(volume, {}, fast::volumes::Leads::kept);
}

bool survives_small_primes(VolumeCase& c) {
  const auto [leads, matrix, sheets, pockets] = whole_matrix(c.volume);
  for (const auto& groups : {sheets, {}}) {
    require_equal(matrix.columns() -
                      proved_rank_by_groups(matrix, groups, {}, c.random.pick<Residue>({2, 3, 5})),
                  c.dimension(),
                  "all columns give the same from a small prime, with the sheets or without");
  }
  return true;
}

// The B-splines into which the faces split the polynomials of the box.
bases::VolumeFamily splines_of(const Volume& volume) {
  io::VolumeInsertions list{{volume.degree(), {}, volume.coordinates()}, {}};
  for (const int axis : axes) {
    list.knots[axis].assign(volume.degree()[axis] + 1, 0);
    list.knots[axis].resize(2 * list.knots[axis].size(), volume.bounds().high[axis]);
  }
  for (const auto& [across, block, order] : volume.faces())
    list.draft.faces.push_back({block, 0, 0, volume.degree()[across] - order});
  return lr_bsplines_in_volume(list);
}

// Knot insertion at a value that no plane has gives two terms. Each breaks there, but their sum
// does not.
bases::VolumeFunction halves_of(bases::VolumeTerm term, int axis, bases::VolumeFamily& family) {
  std::vector<Rational>& x = family.values[axis];
  std::vector<Index> knots = term.knots[axis];
  const Rational at = (x[knots.front()] + x[knots.front() + 1]) / 2;
  const auto share = [&](Index zero, Index one) -> Rational {
    return (x[one] - at) * (at - x[zero]) <= 0 ? Rational(1) : (at - x[zero]) / (x[one] - x[zero]);
  };
  bases::VolumeFunction halves{term, term};
  halves[0].coefficient = share(knots.front(), knots.end()[-2]);
  halves[1].coefficient = share(knots.back(), knots[1]);
  knots.insert(std::ranges::upper_bound(knots, knots.front()), static_cast<Index>(x.size()));
  x.push_back(at);
  halves[0].knots[axis].assign(knots.begin(), knots.end() - 1);
  halves[1].knots[axis].assign(knots.begin() + 1, knots.end());
  return halves;
}

bool audits_its_bsplines(VolumeCase& c) {
  constexpr std::int64_t most_coefficients = 1500;
  if (reference::volume_size(c.volume) > most_coefficients) return false;
  bases::VolumeFamily family = splines_of(c.volume);
  const bases::VolumeAudit plain = bases::volume_audit(c.volume, family);
  require(plain.outside.empty(), "B-splines that the faces have split lie in the space");
  const std::size_t count = family.functions.size();
  const std::size_t k = c.random.below(count);
  const bases::VolumeFunction halves =
      halves_of(family.functions[k].front(), c.random.between(0, 2), family);
  family.functions.insert(family.functions.end(), {halves, {halves.front()}});
  const bases::VolumeAudit more = bases::volume_audit(c.volume, family);
  require(more.outside.size() == 1 && more.outside[0].function == count + 1,
          "half of a B-spline is outside, and the sum of both halves is not");
  require_equal(more.rank, plain.rank + 1, "only the half adds to the rank");
  require_equal(more.missing.value(), plain.missing.value(), "neither adds to the span inside");
  return true;
}

struct VolumeProperty {
  Description description;
  bool (*check)(VolumeCase&);
};

constexpr VolumeProperty on_volumes[] = {
    {{"volume-dimension", "The two engines give a volume the same dimension."},
     agrees_with_the_reference},
    {{"volume-symmetry", "Permuting or mirroring the axes of a volume keeps its dimension."},
     is_symmetric},
    {{"volume-rank",
      "The proved rank of a volume needs neither the B-splines, nor the sheets, nor a good prime."},
     survives_small_primes},
    {{"volume-audit", "An audit in a volume sees through knot insertion."}, audits_its_bsplines}};

// This holds at each realization, so an unstable mesh stays unstable.
bool has_the_product_of_dimensions(Case& c) {
  if (!c.mesh.topology().is_rectangle() || !c.is_small()) return false;
  const int degree = c.random.between(0, 2);
  const int order = c.random.between(-1, degree);
  const std::vector<Rational> u = random_axis(c.random.between(2, 4), 5, c.random);
  const std::int64_t along_u = degree + 1 + (std::ssize(u) - 2) * (degree - order);
  std::vector<Mesh> meshes = realizations(c.mesh, c.random);
  meshes.push_back(c.mesh);
  for (const Mesh& mesh : meshes) {
    require_equal(fast::volume_dimension(extruded(mesh, u, degree, order)),
                  fast::dimension(mesh) * along_u,
                  "a mesh times an interval has the product of the dimensions");
  }
  return true;
}

// Each function times each B-spline of these knots in u, with the axes then permuted.
bases::VolumeFamily extruded(const bases::Family& planar, const std::vector<Rational>& u,
                             int degree, const ByAxis<int>& from) {
  bases::VolumeFamily family{{planar.degree.m, planar.degree.m_prime, degree},
                             {planar.values.horizontal, planar.values.vertical, u}};
  const auto permute = [&](auto& x) { x = {x[from[0]], x[from[1]], x[from[2]]}; };
  std::vector<Index> in_u(degree + 2);
  for (auto [terms, pieces] : planar.functions) {
    for (const auto& [cell, bezier] : pieces) {
      for (int k = 0, width = planar.degree.m_prime + 1; k < std::ssize(bezier); ++k) {
        terms.push_back({bezier[k],
                         {bases::bernstein_knots(planar.degree, bases::along_s, cell, k / width),
                          bases::bernstein_knots(planar.degree, bases::along_t, cell, k % width)}});
      }
    }
    for (Index first = 0; first + in_u.size() <= u.size(); ++first) {
      std::iota(in_u.begin(), in_u.end(), first);
      bases::VolumeFunction& sum = family.functions.emplace_back();
      for (const auto& [coefficient, knots] : terms) {
        sum.push_back({coefficient, {knots.horizontal, knots.vertical, in_u}});
        permute(sum.back().knots);
      }
    }
  }
  permute(family.degree);
  permute(family.values);
  return family;
}

// A basis may gain a sum of two functions, and a function may lose its B-splines or gain a piece.
bool keeps_the_audit(Case& c) {
  constexpr std::int64_t most_coefficients = 200;
  if (!c.mesh.topology().is_rectangle() || reference::size(c.mesh) > most_coefficients)
    return false;
  bases::Family family = c.basis();
  const auto some = [&]() -> bases::Function& {
    return family.functions[c.random.below(family.functions.size())];
  };
  const bases::Function one = some();
  if (c.random.percent(60)) family.functions.push_back(plus(one, 2, some()));
  if (c.random.percent(30)) some() = {{}, one.pieces};
  if (c.random.percent(40)) {
    bases::Piece piece{c.some_cell(), std::vector<Rational>(cell_size(c.mesh))};
    piece.bezier[c.random.below(piece.bezier.size())] = 1;
    for (const Direction d : directions) {
      for (Index* side : {&piece.cell.low(d), &piece.cell.high(d)})
        *side = family.add(d, c.mesh.coordinates()[d][*side]);
    }
    some().pieces.push_back(std::move(piece));
  }
  const bases::Audit planar = bases::audit(c.mesh, family);

  // In degree 1 the knots reach past both ends, and each case has two B-splines.
  const int degree = c.random.between(0, 1);
  std::vector<int> from{0, 1, 2};
  c.random.shuffle(from);
  const std::vector<Rational> u = random_axis(degree + 3, 5, c.random);
  const bases::VolumeAudit audit = bases::volume_audit(
      permuted(extruded(c.mesh, {u.begin() + degree, u.begin() + 3}, degree, degree - 1),
               {from[0], from[1], from[2]}),
      extruded(family, u, degree, {from[0], from[1], from[2]}));
  require(audit.verdict == planar.verdict, "functions times B-splines keep their verdict");
  require_equal(audit.rank, 2 * planar.rank, "the ranks multiply");
  require_equal(std::ssize(audit.outside), 2 * std::ssize(planar.outside), "as many are outside");
  require_equal(audit.missing.value(), 2 * planar.missing.value(), "as many are missing");
  return true;
}

}  // namespace

Properties extrusion_properties() {
  return {{{"extrusion",
            "A mesh times an interval has the product of the dimensions, at any coordinates."},
           has_the_product_of_dimensions},
          {{"extruded-audit", "Functions times B-splines of a third variable keep their audit."},
           keeps_the_audit}};
}

std::vector<Description> volume_list() {
  std::vector<Description> all;
  for (const VolumeProperty& property : on_volumes) all.push_back(property.description);
  return all;
}

VolumeResult check_volume(const Volume& volume, std::uint64_t seed,
                          const std::vector<std::string>& names) {
  VolumeCase c{volume};
  VolumeResult result;
  for (const VolumeProperty& property : on_volumes) {
    const std::string name(property.description.name);
    if (!names.empty() && std::ranges::count(names, name) == 0) continue;
    c.random = stream_for(seed, name);
    result.failure = failure_of(name, [&] {
      if (property.check(c)) result.applied.push_back(name);
    });
    if (result.failure) return result;
  }
  result.past_limit = reference::volume_size(volume) > reference::default_limit;
  result.has_pocket = whole_matrix(volume).pockets > 0;
  constexpr int widest = 1'000'000;
  VolumeCoordinates generic;
  for (const int axis : axes)
    generic[axis] = random_axis(volume.coordinates()[axis].size(), widest, c.random);
  result.rank_drop = c.dimension() > fast::volume_dimension(volume.with_coordinates(generic));
  return result;
}

}  // namespace tmesh::properties
