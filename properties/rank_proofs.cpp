// Each proof that a rank cannot change is run on one core part, and held to exact ranks at points
// that a numeric search has found.
#include <fmt/format.h>

#include <algorithm>

#include "algebra/lifting.hpp"
#include "algebra/primes.hpp"
#include "fast/formula.hpp"
#include "properties/case.hpp"
#include "stability/domain/placement.hpp"
#include "stability/ladder.hpp"
#include "stability/prove/provers.hpp"
#include "stability/prove/rank_bound.hpp"
#include "stability/prove/signs.hpp"
#include "stability/prove/smt.hpp"
#include "stability/search/blocks.hpp"
#include "stability/search/points.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::properties {
namespace {

using stability::Branch;
using stability::Point;
using stability::Step;
using stability::Study;

constexpr std::chrono::milliseconds patience = std::chrono::milliseconds(500) + slow_start;

struct OnePart {
  Mesh mesh;
  fast::CorePart part;

  Coordinates given() const { return part.coordinates(mesh.coordinates()); }
  std::int64_t corank_of(const fast::CorePart& some) const {
    return fast::corank(some.shape, fast::normalized(some.coordinates(mesh.coordinates())));
  }
};

// Where the mesh has no core, cells are taken out, so that parts with rims occur too.
std::optional<OnePart> some_part(Case& c, std::int64_t most_rows) {
  std::optional<Mesh> mesh = c.mesh;
  std::vector<fast::CorePart> parts = c.reduction().parts;
  if (parts.empty() && (mesh = punctured(c.mesh, c.random)))
    parts = fast::DimensionFormula(*mesh).reduction.parts;
  if (parts.empty()) return std::nullopt;
  const fast::CorePart& part = c.random.pick(parts);
  if (part.shape.rows() == 0 || part.shape.columns() == 0 || part.shape.rows() > most_rows)
    return std::nullopt;
  return OnePart{*mesh, part};
}

// Numeric search alone, which shares nothing with the proofs.
Study attacked(const OnePart& one) {
  Study study(one.part.shape, {one.given()});
  search_given(study);
  if (!study.has_drop()) move_single_lines(study, 3);
  return study;
}

// Runs each prover on a study in whose domain the rank is known to drop. The study has not seen the
// drop, so a faulty prover will claim a proof. False if Z3 ran out of time.
bool require_no_proof(Study& study) {
  study.budget.slack = patience;
  for (const Step& step : stability::ladder()) {
    const Step::Prover* prove = std::get_if<Step::Prover>(&step.work);
    if (prove == nullptr ||
        step.on == (study.box() != nullptr ? Step::On::whole_class : Step::On::region))
      continue;
    if ((*prove)(study))
      throw Violation("not true: the step " + std::string(step.name) +
                      " proves nothing where the rank drops");
  }
  return !study.leads.z3_timed_out && !study.whole().leads.z3_timed_out;
}

bool symbolic_matrix(Case& c) {
  const std::optional<OnePart> one = some_part(c, 100);
  if (!one) return false;
  const fast::Shape& shape = one->part.shape;
  const stability::Chart chart(stability::line_counts(shape));
  const stability::ChartPoint point = chart.image(one->given()).point;
  const auto symbolic = chart.matrix(shape);
  IntegerMatrix evaluated(symbolic.columns());
  for (Index i = 0; i < symbolic.rows(); ++i) {
    for (const auto& [j, entry] : symbolic[i]) evaluated.add(j, entry(point));
    evaluated.end_row();
  }
  require_equal(shape.rows() - proved_rank(evaluated), one->corank_of(one->part),
                "the symbolic matrix at a point has the numeric corank");
  return true;
}

bool bound_on_rank(Case& c) {
  const std::optional<OnePart> one = some_part(c, 400);
  if (!one) return false;
  Study study(one->part.shape, {one->given()});
  search_given(study);
  require_at_most(study.rank(), stability::rank_bound(study.shape()), "no rank is above the bound");
  return true;
}

bool blocks(Case& c) {
  const std::optional<OnePart> one = some_part(c, 200);
  if (!one || !one->part.shape.rims.empty()) return false;
  const fast::CorePart& part = one->part;
  const std::int64_t corank = one->corank_of(part);
  std::int64_t unmatched = 0;
  if (stability::has_single_layers(part.shape)) {
    unmatched = part.shape.rows();
    for (const auto& matched : stability::assign_crossings(part.shape).needs)
      unmatched -= std::ssize(matched);
  }
  for (const fast::CorePart& block : stability::small_blocks(part.shape, 4, c.random)) {
    require_at_most(one->corank_of(stability::within(part, block)) + unmatched, corank,
                    "a part has the solutions of a block, and one for each unmatched row");
  }
  for (const fast::CorePart& block : stability::square_blocks(part.shape)) {
    require_equal(block.shape.rows(), block.shape.columns(), "a square block is square");
    require_at_most(one->corank_of(stability::within(part, block)) + unmatched, corank,
                    "the same holds for a square block");
  }
  return true;
}

// Asserts the signs that one solution at x has at the crossings. Nothing after an unlucky prime.
std::optional<std::string> signs_of_a_solution(const fast::Shape& shape, const Coordinates& x,
                                               Random& random) {
  const IntegerMatrix conditions =
      fast::crossing_conditions(shape, fast::normalized(x), Integer(1));
  const IntegerMatrix matrix = conditions.transposed();
  const ModularLu lu(reduced_modulo(matrix, default_prime), default_prime);
  const std::vector<Index> dependent = lu.dependent_rows();
  const auto solution = lifted_relation(matrix, lu, random.pick(dependent));
  if (!solution) return std::nullopt;
  std::vector<Direction> of_row;
  for (const fast::Shape::Bundle& b : shape.bundles)
    of_row.insert(of_row.end(), b.rows, b.direction);
  std::string text;
  for (Index k = 0; k < conditions.rows(); ++k) {
    mpz_class value = 0;
    for (const auto& [row, entry] : conditions[k]) {
      if (of_row[row] == Direction::horizontal) value += entry.to_mpz() * (*solution)[row].to_mpz();
    }
    text += fmt::format("(assert (and (= p{0} {1}) (= n{0} {2})))\n", k, value > 0, value < 0);
  }
  return text;
}

// Multiple mono roots are rare on lines with one layer, so some are made up.
bool signs(Case& c) {
  std::optional<OnePart> one = some_part(c, 100);
  if (!one) return false;
  const int raised = c.random.pick({0, 0, 30});
  for (fast::Shape::Vertex& vertex : one->part.shape.vertices) {
    if (vertex.crossing == 0 && c.random.percent(raised)) ++vertex.mono;
  }
  std::optional<stability::Problem> problem = stability::sign_problem(one->part.shape);
  if (!problem) return false;
  const Study numeric = attacked(*one);
  const auto& [corank, point] = *numeric.points().rbegin();
  if (corank == 0) return false;
  if (point.field.is_rational()) {
    const auto actual = signs_of_a_solution(numeric.shape(), point.rational(), c.random);
    if (!actual) return false;
    problem->assertions += *actual;
  }
  const std::optional<stability::Answer> answer = stability::ask(*problem, patience);
  if (!answer) return false;
  require(answer->query.satisfiable, "the signs of a solution are admitted");
  return true;
}

// The locus is also offered minors below the generic rank, which it must refuse.
bool provers(Case& c) {
  const std::optional<OnePart> one = some_part(c, 16);
  if (!one) return false;
  const Study numeric = attacked(*one);
  if (!numeric.has_drop()) return false;
  Study study(numeric.shape());
  study.consider(numeric.points().begin()->second);
  const stability::Chart& chart = study.chart();
  const IntegerMatrix matrix =
      fast::crossing_conditions(study.shape(), chart.coordinates(chart.random_point(20, c.random)),
                                Integer(1), chart.last_line());
  const ModularLu lu(reduced_modulo(matrix, default_prime), default_prime);
  study.locus().factors().set_budget(study.budget.terms_on_chart());
  stability::Selection minor;
  for (const auto& pivot : lu.pivots()) {
    minor.rows.push_back(pivot.row);
    minor.columns.push_back(pivot.column);
    study.locus().add_minor(minor, study.rank());
  }
  return require_no_proof(study);
}

// Real branches of two factors are rare, so some are made up. Each factor equates two ratios of
// gaps.
Branch made_up_branch(Study& study, Random& random) {
  const ByDirection<std::vector<stability::Polynomial>> x = study.chart().coordinates();
  const auto gap = [&](Direction d) {
    const std::size_t high = 1 + random.below(x[d].size() - 2);
    return x[d][high] - x[d][random.below(high)];
  };
  const auto product = [&] {
    const stability::Polynomial in_s = gap(Direction::horizontal);
    return in_s * gap(Direction::vertical);
  };
  Branch branch;
  for (int k = 0; k < 2; ++k) {
    const stability::Polynomial first = product();
    const stability::Product factored = study.locus().factors().factorise(first - product());
    if (!factored.powers.empty()) branch.insert(factored.powers.rbegin()->first);
  }
  return branch;
}

// A branch that is closed must have no zero on a slice.
template <class Close>
bool closes_only_empty_branches(Case& c, std::size_t count, Close close) {
  const std::optional<OnePart> one = some_part(c, 16);
  if (!one) return false;
  const ByDirection<Index> lines = stability::line_counts(one->part.shape);
  if (std::min(lines.horizontal, lines.vertical) < 3) return false;
  Study study(one->part.shape);
  eliminate(study);
  std::vector<Branch> branches = open_branches(study);
  branches.resize(std::min(branches.size(), count / 2));
  while (branches.size() < count) branches.push_back(made_up_branch(study, c.random));
  bool any_closed = false;
  for (const Branch& branch : branches) {
    close(study.locus(), branch);
    if (!study.locus().is_closed(branch)) continue;
    any_closed = true;
    for (int k = 0; k < 20; ++k) {
      const Coordinates base = stability::random_realization(lines, k % 6, c.random);
      require(zeros_near(study, branch, base, false).empty(), "a closed branch has no zero");
    }
  }
  return any_closed;
}

// Each question starts a process, so only some cases ask.
bool z3_alone(Case& c) {
  return c.random.percent(35) &&
         closes_only_empty_branches(c, 2, [](stability::DropLocus& locus, const Branch& branch) {
           locus.try_z3(branch, patience);
         });
}

bool resultants(Case& c) {
  return closes_only_empty_branches(c, 12, [](stability::DropLocus& locus, const Branch& branch) {
    locus.try_resultants(branch);
  });
}

// One or two lines move off a drop, and the region only just reaches back to it.
bool local_verdict(Case& c) {
  const std::optional<OnePart> one = some_part(c, 16);
  if (!one) return false;
  const fast::CorePart& part = one->part;
  const Study numeric = attacked(*one);
  const auto& [corank, drop] = *numeric.points().rbegin();
  if (!numeric.has_drop() || !drop.field.is_rational()) return false;
  Coordinates x = stability::embedded(drop, part, one->mesh).rational();
  const Rational radius = stability::least_gap(x) * c.random.pick({1, 4, 10, 15}) / 32;
  stability::Region region{radius};
  const int others_fixed = c.random.pick({100, 100, 70, 0});
  const Direction first = directions[c.random.below(2)];
  for (const Direction d : directions) {
    const Index moved = c.random.pick(part.lines[d]);
    for (Index line = 0; line < x[d].size(); ++line) {
      if (line == moved && (d == first || c.random.percent(30))) {
        x[d][line] += radius * c.random.pick({-1, -1, 0, 1, 1});
      } else if (c.random.percent(others_fixed)) {
        region.fixed[d].push_back(line);
      }
    }
  }
  Study whole(part.shape);
  Study study(whole, stability::Box(one->mesh.with_coordinates(x), part.lines, region));
  study.consider_given();
  const Point elsewhere = Point::of(study.box()->random_realization(c.random));
  if (study.least_corank() == corank && stability::corank(part.shape, elsewhere) == corank)
    return false;
  return require_no_proof(study);
}

}  // namespace

Properties rank_proof_properties() {
  return {{{"symbolic-matrix", "the symbolic matrix, evaluated at a point, has the numeric corank"},
           symbolic_matrix},
          {{"matching-bound", "no rank exceeds the bound on the generic rank"}, bound_on_rank},
          {{"blocks", "a part has at least the corank of each of its blocks"}, blocks},
          {{"signs", "the proof by signs admits the signs of every solution"}, signs},
          {{"provers", "no step proves a part stable whose rank drops"}, provers},
          {{"z3-alone", "a branch that Z3 closes has no zero"}, z3_alone},
          {{"resultants", "a branch that a resultant closes has no zero"}, resultants},
          {{"local-verdict", "no step proves a region stable that only just reaches a drop"},
           local_verdict}};
}

}  // namespace tmesh::properties
