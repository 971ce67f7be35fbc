#include "stability/part_study.hpp"

#include <algorithm>
#include <stdexcept>

#include "mesh/generators/generate.hpp"
#include "stability/matching.hpp"
#include "stability/search.hpp"
#include "stability/signs.hpp"
#include "stability/smt.hpp"
#include "stability/steady_minor.hpp"

namespace tmesh::stability {
namespace {

// Past this size a dense matrix of polynomials is out of reach, and only blocks and signs are left.
constexpr std::int64_t most_rows_symbolic = 150;

constexpr std::size_t first_budget = 8000;  // terms in a polynomial

// The degree of the field, and then the size of the integers.
std::pair<long, mpz_class> complexity(const Point& point) {
  if (!point.field.is_rational()) {
    const auto extent = [&](const std::vector<Univariate>& x) { return x.back() - x.front(); };
    return {point.field.degree(),
            point.field.floor(extent(point.x.horizontal) + extent(point.x.vertical))};
  }
  const fast::IntegerCoordinates x = fast::normalized(point.rational());
  return {1, x.horizontal.back().to_mpz() + x.vertical.back().to_mpz()};
}

}  // namespace

PartStudy::PartStudy(const fast::Shape& shape, bool is_stable)
    : shape_(shape), lines_(line_counts(shape)), stable_(is_stable) {}

const Chart& PartStudy::chart() {
  if (!chart_) chart_ = std::make_unique<Chart>(shape_);
  return *chart_;
}

DropLocus& PartStudy::locus() {
  if (!locus_) locus_ = std::make_unique<DropLocus>(shape_, chart());
  return *locus_;
}

std::vector<Query> PartStudy::proofs() const {
  if (by_signs_ && !by_signs_->satisfiable) return {*by_signs_};
  return locus_ ? locus_->proofs() : std::vector<Query>();
}

std::int64_t PartStudy::consider(const Point& point) {
  const auto [known, is_new] = points_.try_emplace(corank(shape_, point), point);
  if (!is_new && complexity(point) < complexity(known->second)) known->second = point;
  return known->first;
}

// Whether there is a drop among the points. A rank over a number field is dear, so with
// `only_simpler` it is taken only if the field is smaller than that of the witness at hand.
bool PartStudy::consider_all(const std::vector<Point>& points, bool only_simpler) {
  bool drops = false;
  for (const Point& point : points) {
    if ((only_simpler || drops) && !point.field.is_rational() &&
        std::next(points_.begin())->second.field.degree() <= point.field.degree()) {
      continue;
    }
    const std::int64_t here = consider(point);
    drops |= here > points_.begin()->first;
  }
  return drops;
}

void PartStudy::sample(int count) {
  for (int k = 0; k < count; ++k) {
    const auto axis = k % 4 == 2 ? symmetric_axis : random_axis;
    const int widest = k == 0 ? 1000 : k == 1 ? 1 : 2 + k % 3;
    consider(Point::of(
        {axis(lines_.horizontal, widest, random_), axis(lines_.vertical, widest, random_)}));
  }
}

Verdict PartStudy::verdict() const {
  if (stable_ && points_.size() > 1) throw std::logic_error("a part is both stable and unstable");
  return points_.size() > 1 ? Verdict::unstable : stable_ ? Verdict::stable : Verdict::unknown;
}

bool PartStudy::generic_corank_is_proved() const {
  if (stable_ || sampled_rank() == std::min(shape_.rows(), shape_.columns())) return true;
  if (!matching_bound_) matching_bound_ = matching_bound(shape_);
  // With single layers, the blocks lie apart from the rows that the matching leaves over.
  const std::int64_t most = has_single_layers(shape_)
                                ? *matching_bound_ - block_solutions_
                                : std::min(*matching_bound_, shape_.rows() - block_solutions_);
  return sampled_rank() == most || (locus_ && locus_->generic_rank() == sampled_rank());
}

bool PartStudy::has_rational_drop() const {
  return std::any_of(std::next(points_.begin()), points_.end(),
                     [](const auto& entry) { return entry.second.field.is_rational(); });
}

// Also notes that the part is stable, if there is none.
std::vector<Branch> PartStudy::open_branches() {
  if (!locus_ || verdict() == Verdict::stable) return {};
  std::optional<std::vector<Branch>> branches = locus_->open_branches();
  if (branches && branches->empty()) {
    if (!generic_corank_is_proved()) throw std::logic_error("symbolic and numeric ranks differ");
    stable_ = true;
  }
  return branches.value_or(std::vector<Branch>{});
}

void PartStudy::search_lines(int count) {
  // A line costs about the cube of the size, so large parts get fewer.
  count = static_cast<int>(
      std::min<std::int64_t>(count, std::int64_t{200} * count / (shape_.rows() * shape_.rows())));
  const std::size_t known = points_.size();
  for (int k = 0; k < count && points_.size() == known && !has_rational_drop(); ++k) {
    const Direction d = directions[k % 2];
    const Coordinates base = random_realization(lines_, random_.pick({0, 0, 2, 5, 9}), random_);
    const auto line = static_cast<Index>(random_.below(lines_[d]));
    consider_all(drops_on_line(shape_, base, d, line, sampled_rank(), random_), points_.size() > 1);
  }
}

// The codimension of a branch is at most its size, so any number of variables up to that may do.
std::vector<Point> PartStudy::zeros_near(const Branch& branch, const Coordinates& base, bool all) {
  if (branch.empty()) return {};
  const std::vector<Polynomial> equations = locus_->equations(branch);
  const auto degree_in = [&](std::size_t v) {
    long degree = 0;
    for (const Polynomial& p : equations) degree = std::max(degree, p.degree(v));
    return degree;
  };
  std::vector<std::pair<long, std::size_t>> by_degree;
  for (std::size_t v = 0; v < chart().variables(); ++v) {
    if (degree_in(v) > 0) by_degree.emplace_back(degree_in(v) * random_.between(1, 100), v);
  }
  std::sort(by_degree.begin(), by_degree.end());
  if (all && branch.size() == 1) {
    std::vector<Point> zeros;
    for (const auto& entry : by_degree) {
      std::ranges::move(zeros_on_slice(chart(), equations, base, {entry.second}),
                        std::back_inserter(zeros));
    }
    return zeros;
  }
  const int most = static_cast<int>(std::min({branch.size(), by_degree.size(), std::size_t{3}}));
  by_degree.resize(random_.between(std::min(most, 2), most));
  std::vector<std::size_t> free;
  long solutions = 1;  // Bezout's bound, which governs the cost of the resultants
  for (const auto& entry : by_degree) {
    free.push_back(entry.second);
    solutions *= std::ssize(free) * degree_in(entry.second);
  }
  if (free.size() > 1 && solutions > most_solutions_) return {};
  return zeros_on_slice(chart(), equations, base, free);
}

bool PartStudy::search_slice(const Branch& branch, const Coordinates& base) {
  if (!consider_all(zeros_near(branch, base, false), confirmed_.contains(branch))) return false;
  confirmed_.insert(branch);
  return true;
}

void PartStudy::search_slices(const Branch& branch, int count) {
  for (int k = 0; k < count; ++k) {
    const int spread = random_.pick({0, 0, 2, 5, 9});
    if (search_slice(branch, random_realization(lines_, spread, random_))) return;
  }
}

void PartStudy::search_near(const Branch& branch, const Coordinates& x) {
  for (const int bits : {1, 2, 3, 4, 6, 8, 12, 20, 40}) {
    for (int k = 0; k < 6; ++k) {
      if (search_slice(branch, rounded(x, bits))) return;
    }
  }
}

void PartStudy::search_sign_change(const Branch& branch, int samples) {
  if (branch.size() != 1) return;
  const FactorId id = *branch.begin();
  if (const auto ends = locus_->factors().sign_change(id, samples)) {
    search_near(branch, chart().preimage(bisect(locus_->factors()[id], ends->first, ends->second)));
  }
}

void PartStudy::try_signs(std::chrono::milliseconds timeout) {
  const std::optional<Problem> problem =
      by_signs_ || points_.begin()->first > 0 ? std::nullopt : sign_problem(shape_);
  if (const std::optional<Answer> answer = problem ? ask(*problem, timeout) : std::nullopt) {
    by_signs_ = answer->query;
    stable_ = !by_signs_->satisfiable;
  }
}

void PartStudy::advance(int round, const Observer& observe) {
  const int effort = 1 << 2 * std::min(round, 8);
  const auto step = [&](const char* name, const auto& work) {
    if (verdict() != Verdict::unknown) return;
    observe(name);
    work();
    if (verdict() == Verdict::unknown) open_branches();
  };
  const auto on_branches = [&](const char* name, const auto& work) {
    if (verdict() != Verdict::unknown) return;
    for (const Branch& branch : open_branches()) step(name, [&] { work(branch); });
  };

  constexpr std::int64_t small = 24;
  constexpr std::int64_t large = 40;
  step("sampling", [&] { sample(shape_.rows() > most_rows_symbolic ? 2 : 8 * effort); });
  if (shape_.rows() > small) {
    step("the search in blocks", [&] { search_blocks(round); });
    step("Z3, on the signs", [&] { try_signs(std::chrono::milliseconds(1000) * effort); });
  }
  if (shape_.rows() > most_rows_symbolic) return;
  most_solutions_ += 4 * round;

  step("symbolic elimination", [&] {
    if (shape_.rows() > large) try_orders(16 * (round + 1), 2500 * (round + 1));
    eliminate(effort);
  });
  on_branches("the search for a sign change",
              [&](const Branch& b) { search_sign_change(b, 100 * effort); });
  if (verdict() != Verdict::unknown) return;
  if (generic_corank_is_proved() && sampled_rank() < std::max(shape_.rows(), shape_.columns())) {
    step("the search for a minor without zeros", [&] {
      const auto selection =
          find_steady_minor(shape_, chart(), sampled_rank(), 40 * effort, random_);
      if (selection) locus_->add_minor(*selection);
    });
  }
  on_branches("the search on slices", [&](const Branch& b) { search_slices(b, 10 * effort); });
  if (!locus_->generic_rank() || round > 1) {
    step("the search along lines", [&] { search_lines(4 * effort); });
  }
  on_branches("resultants", [&](const Branch& branch) { locus_->try_resultants(branch); });
  on_branches("Z3", [&](const Branch& branch) {
    const auto model = locus_->try_z3(branch, std::chrono::milliseconds(200) * effort);
    if (model) search_near(branch, *model);
  });
}

// A small budget ends a bad order early.
void PartStudy::try_orders(int count, int budget) {
  Factors& factors = locus().factors();
  const std::size_t before = factors.budget();
  factors.set_budget(budget);
  for (int k = 0; k < count; ++k) locus_->eliminate(k == 0 ? nullptr : &random_);
  factors.set_budget(before);
}

void PartStudy::eliminate(int effort) {
  if (shape_.rows() > most_rows_symbolic) return;
  locus().factors().set_budget(std::max(locus().factors().budget(), first_budget * effort));
  locus_->eliminate();
}

void PartStudy::search_branches(int tries) {
  eliminate();
  for (const Branch& branch : open_branches()) {
    if (branch.size() > 1 && !confirmed_.empty() && !confirmed_.contains(branch)) continue;
    for (int k = 0; k < tries; ++k) search_slices(branch, 2);
    if (!confirmed_.contains(branch)) search_sign_change(branch, 20 * tries);
  }
}

// Narrows a gap of the simplest witness, and solves for a coordinate again.
void PartStudy::simplify(const Branch& branch) {
  const auto simplest = std::min_element(
      std::next(points_.begin()), points_.end(),
      [](const auto& a, const auto& b) { return complexity(a.second) < complexity(b.second); });
  Coordinates x;
  for (const Direction d : directions) {
    const Point& point = simplest->second;
    for (const Univariate& value : point.x[d]) {
      x[d].push_back(value(point.field.interval().middle()));
    }
    if (!std::is_sorted(x[d].begin(), x[d].end()) ||
        std::ranges::adjacent_find(x[d]) != x[d].end()) {
      return;
    }
    const std::size_t narrowed = 1 + random_.below(x[d].size() - 1);
    const Rational shift = (x[d][narrowed] - x[d][narrowed - 1]) * random_.between(0, 3) / 4;
    for (std::size_t k = narrowed; k < x[d].size(); ++k) x[d][k] -= shift;
  }
  search_slice(branch, rounded(x, random_.between(1, 2)));
}

void PartStudy::polish() {
  if (shape_.rows() > most_rows_symbolic) return;
  sample(static_cast<int>(1000 / shape_.rows()));
  search_branches(30);
  for (const Branch& branch : std::set(confirmed_)) {
    for (int k = 0; k < 200; ++k) simplify(branch);
  }
  search_lines(50);
}

}  // namespace tmesh::stability
