// Each way to prove that a rank cannot change, attacked on one core part by numeric ranks.
#include <algorithm>

#include "properties/case.hpp"
#include "stability/blocks.hpp"
#include "stability/local_study.hpp"
#include "stability/matching.hpp"
#include "stability/placement.hpp"
#include "stability/search.hpp"
#include "stability/signs.hpp"
#include "stability/smt.hpp"

namespace tmesh::properties {
namespace {

using stability::LocalStudy;
using stability::PartStudy;
using stability::Point;

constexpr std::chrono::milliseconds patience{300};

const fast::CorePart* some_part(Case& c, std::int64_t most_rows) {
  if (c.reduction().parts.empty()) return nullptr;
  const fast::CorePart& part = c.random.pick(c.reduction().parts);
  return part.shape.rows() <= most_rows ? &part : nullptr;
}

std::int64_t corank_at(const fast::CorePart& part, const Mesh& mesh) {
  return fast::corank(part.shape, fast::normalized(part.coordinates(mesh.coordinates())));
}

// Numeric search alone, which shares nothing with the proofs.
void attack(PartStudy& study, const fast::CorePart& part, const Mesh& mesh) {
  study.consider(Point::of(part.coordinates(mesh.coordinates())));
  study.sample(3);
  if (study.verdict() == stability::Verdict::unknown) study.search_lines(3);
}

bool matching_bound(Case& c) {
  const fast::CorePart* part = some_part(c, 400);
  if (part == nullptr) return false;
  require_at_most(part->shape.rows() - corank_at(*part, c.mesh),
                  stability::matching_bound(part->shape),
                  "the rank is at most the matching's size");
  return true;
}

bool blocks(Case& c) {
  const fast::CorePart* part = some_part(c, 200);
  if (part == nullptr) return false;
  const auto corank_of = [&](const fast::CorePart& block) {
    return corank_at(stability::within(*part, block), c.mesh);
  };
  const std::int64_t corank = corank_at(*part, c.mesh);
  const std::int64_t unmatched = stability::has_single_layers(part->shape)
                                     ? part->shape.rows() - stability::matching_bound(part->shape)
                                     : 0;
  for (const fast::CorePart& block : stability::small_blocks(part->shape, 4, c.random)) {
    require_at_most(corank_of(block) + unmatched, corank,
                    "a part has the solutions of a block, and one for each unmatched row");
  }
  for (const fast::CorePart& block : stability::square_blocks(part->shape)) {
    require_equal(block.shape.rows(), block.shape.columns(), "a square block is square");
    require_at_most(corank_of(block) + unmatched, corank, "the same holds for a square block");
  }
  return true;
}

bool signs(Case& c) {
  const fast::CorePart* part = some_part(c, 100);
  const auto problem = part != nullptr ? stability::sign_problem(part->shape) : std::nullopt;
  if (!problem) return false;
  const std::optional<stability::Answer> answer = stability::ask(*problem, patience);
  if (!answer || answer->query.satisfiable) return true;
  PartStudy study(part->shape);
  attack(study, *part, c.mesh);
  require_equal(study.points().rbegin()->first, 0, "a part without signs has no solution");
  return true;
}

// Signs of coefficients would close most branches before Z3 saw them.
bool z3_alone(Case& c) {
  const fast::CorePart* part = some_part(c, 24);
  if (part == nullptr) return false;
  PartStudy study(part->shape);
  study.locus().factors().forgo_signs();
  study.eliminate();
  const auto branches = study.locus().open_branches();
  if (!branches || branches->empty() || branches->size() > 3) return false;
  for (const stability::Branch& branch : *branches) study.locus().try_z3(branch, patience);
  if (!study.locus().open_branches().value().empty()) return true;
  attack(study, *part, c.mesh);
  require(study.verdict() != stability::Verdict::unstable, "no drop lies where Z3 found no zero");
  return true;
}

// The mesh is put near a drop, where there is one, and the radius is about the distance to it.
bool local_verdict(Case& c) {
  const fast::CorePart* part = some_part(c, 24);
  if (part == nullptr) return false;
  PartStudy numeric(part->shape);
  attack(numeric, *part, c.mesh);
  std::vector<Point> known;
  Coordinates x = c.mesh.coordinates();
  if (const Point& drop = numeric.points().rbegin()->second; drop.field.is_rational()) {
    x = stability::embedded(drop, *part, c.mesh).rational();
    known.push_back(Point::of(part->coordinates(x)));
  }
  stability::Region region{Rational(c.random.pick({1, 3, 8, 30})) / 64};
  for (const Direction d : directions) {
    for (Index line = 0; line < x[d].size(); ++line) {
      if (c.random.percent(60)) {
        region.fixed[d].push_back(line);
      } else if (!known.empty()) {
        x[d][line] += Rational(c.random.between(-4, 4)) / 64;
      }
    }
  }
  const stability::Box box(c.mesh.with_coordinates(x), part->lines, region);
  const std::int64_t given = corank(part->shape, Point::of(box.given()));
  for (const auto [d, k] : box.free_lines()) {
    known.push_back(Point::of(box.random_realization(c.random)));
    if (known.size() > 6) break;
    std::ranges::move(stability::drops_on_line(part->shape, known.back().rational(), d, k,
                                               part->shape.rows() - given, c.random),
                      std::back_inserter(known));
  }
  const auto differs = [&](const Point& p) {
    return box.contains(p) && corank(part->shape, p) != given;
  };
  std::set<stability::Verdict> verdicts;
  if (std::ranges::any_of(known, differs)) verdicts.insert(stability::Verdict::unstable);
  for (const auto means : {LocalStudy::Means::all, LocalStudy::Means::no_bounds}) {
    PartStudy whole(part->shape);
    whole.sample(3);
    LocalStudy study(part->shape, whole,
                     stability::Box(c.mesh.with_coordinates(x), part->lines, region));
    study.advance(
        0, [](const char*) {}, means);
    if (study.verdict() == stability::Verdict::unstable) {
      require(differs(study.witness()), "a witness lies in the region and has another rank");
    }
    if (study.verdict() != stability::Verdict::unknown) verdicts.insert(study.verdict());
  }
  require(verdicts.size() < 2, "bounds, Z3 and numeric search agree in a region");
  return true;
}

}  // namespace

Properties rank_proof_properties() {
  return {
      {{"matching-bound", "no rank exceeds the largest matching"}, matching_bound},
      {{"blocks", "a part has at least the corank of each of its blocks"}, blocks},

      {{"signs", "a part whose crossings admit no signs has corank 0"}, signs},
      {{"z3-alone", "Z3, given every branch, never denies a drop"}, z3_alone},
      {{"local-verdict", "bounds, Z3 and numeric search agree within a region"}, local_verdict}};
}

}  // namespace tmesh::properties
