// Bounds on the matrix need no elimination, and settle a small region. The minors on the chart are
// small and shared, so bounds on those come next. They say nothing where fixed lines keep the whole
// region at a drop. Then the matrix is eliminated again in the coordinates that can move.
#include "stability/local_study.hpp"

#include <algorithm>

#include "stability/search.hpp"

namespace tmesh::stability {
namespace {

constexpr std::int64_t most_rows_on_box = 60;
constexpr std::int64_t most_rows_for_bounds = 150;

// The nearest multiples of a power of ten that is at most `step`.
Coordinates rounded_to(Coordinates x, const Coordinates& given, const Rational& step) {
  const Rational unit = power_of_ten_below(step);
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < x[d].size(); ++k) {
      x[d][k] = given[d][k] + unit * mpz_class((x[d][k] - given[d][k]) / unit);
    }
  }
  return x;
}

Coordinates between(Coordinates a, const Coordinates& b) {
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < a[d].size(); ++k) a[d][k] = (a[d][k] + b[d][k]) / 2;
  }
  return a;
}

}  // namespace

LocalStudy::LocalStudy(const fast::Shape& shape, PartStudy& whole, Box box)
    : shape_(shape),
      whole_(whole),
      box_(std::make_unique<Box>(std::move(box))),
      corank_(corank(shape, Point::of(box_->given()))),
      stable_(box_->is_a_point()) {}

// Rational points are cheaper, and better witnesses.
bool LocalStudy::consider(const std::vector<Point>& points) {
  for (const bool rational : {true, false}) {
    for (const Point& point : points) {
      if (witness_ && (witness_->field.is_rational() || !rational)) return true;
      if (point.field.is_rational() != rational || !box_->contains(point)) continue;
      if (corank(shape_, point) != corank_) witness_ = point;
    }
  }
  return witness_.has_value();
}

// Moves one line at a time from x, or from a neighbour with fewer digits.
void LocalStudy::search_near(const Coordinates& x) {
  const Coordinates& given = box_->given();
  const Rational moved = distance_between(x, given);
  for (const int digits : {1, 2, 4, 8}) {
    if (moved == 0 || witness_) return;
    mpz_class parts;
    mpz_ui_pow_ui(parts.get_mpz_t(), 10, digits);
    const Coordinates base = rounded_to(x, given, moved / parts);
    if (!Point::of(base).is_increasing()) continue;
    for (const auto [d, k] : box_->free_lines()) {
      if (witness_ && witness_->field.is_rational()) return;
      consider(drops_on_line(shape_, base, d, k, shape_.rows() - corank_, random_));
    }
  }
}

// Each line in turn goes to the end of its room that lowers the height. Once that is no longer
// positive, the last move has crossed a zero.
void LocalStudy::search_sign_change(const Height& height, int starts) {
  for (int start = 0; start < starts && !witness_; ++start) {
    Coordinates x = start == 0 ? box_->given() : box_->random_realization(random_);
    Rational least = height(x);
    for (bool fell = least > 0; fell;) {
      fell = false;
      for (const Box::Line line : box_->free_lines()) {
        const auto [low, high] = box_->room(x, line);
        for (const Rational& end : {low, high}) {
          Coordinates next = x;
          next[line.along][line.k] = end;
          const Rational value = least > 0 ? height(next) : least;
          if (value >= least) continue;
          fell |= value > 0 && value < least * 15 / 16;
          least = value;
          x = std::move(next);
        }
      }
    }
    if (least > 0) continue;
    Coordinates inside = box_->given();
    for (int step = 0; step < 24; ++step) {
      Coordinates middle = between(inside, x);
      (height(middle) > 0 ? inside : x) = std::move(middle);
    }
    search_near(x);
  }
}

bool LocalStudy::is_closed_by_bounds(const Branch& branch) {
  return std::ranges::any_of(branch, [&](FactorId id) {
    const auto [known, is_new] = bounded_.try_emplace(id);
    if (is_new) known->second = box_->keeps_sign(whole_.chart(), whole_.locus().factors()[id]);
    return known->second;
  });
}

void LocalStudy::conclude_stable(const DropLocus& locus) {
  if (locus.generic_rank() != shape_.rows() - corank_) {
    throw std::logic_error("a region holds a drop that its minors deny");
  }
  proofs_ = locus.proofs();
  stable_ = true;
}

void LocalStudy::study_on_chart(int effort, Means means) {
  whole_.eliminate(effort);
  if (!whole_.has_locus()) return;
  DropLocus& locus = whole_.locus();
  std::optional<std::vector<Branch>> open = locus.open_branches();
  if (!open) return;
  if (means == Means::all)
    std::erase_if(*open, [&](const Branch& b) { return is_closed_by_bounds(b); });
  if (open->empty()) conclude_stable(locus);
  for (const Branch& branch : *open) {
    if (branch.size() != 1) continue;
    const Polynomial& p = locus.factors()[*branch.begin()];
    const Rational at_given = whole_.chart().value(p, box_->given());
    if (at_given == 0) continue;
    search_sign_change(
        [&](const Coordinates& x) { return Rational(whole_.chart().value(p, x) / at_given); },
        effort);
  }
}

void LocalStudy::study_on_box(int effort, Means means) {
  if (!locus_) locus_ = std::make_unique<DropLocus>(shape_, *box_);
  locus_->factors().set_budget(std::size_t{4000} * effort);
  if (means == Means::no_bounds) locus_->factors().forgo_signs();
  locus_->eliminate();
  for (const Branch& branch : locus_->open_branches().value_or(std::vector<Branch>{})) {
    if (witness_ || branch.empty()) return;
    const Polynomial& p = locus_->factors()[*branch.begin()];
    const Rational at_given = box_->value(p, box_->given());
    if (branch.size() == 1 && at_given != 0) {
      search_sign_change(
          [&](const Coordinates& x) { return Rational(box_->value(p, x) / at_given); }, 1);
    }
    if (witness_) return;
    if (const auto model = locus_->try_z3(branch, std::chrono::milliseconds(300) * effort)) {
      if (!consider({Point::of(*model)})) search_near(*model);
    }
  }
  const std::optional<std::vector<Branch>> open = locus_->open_branches();
  if (!witness_ && open && open->empty()) conclude_stable(*locus_);
}

void LocalStudy::advance(int round, const PartStudy::Observer& observe, Means means) {
  const int effort = 1 << 2 * std::min(round, 8);
  const auto step = [&](const char* name, const auto& work) {
    if (verdict() != Verdict::unknown) return;
    observe(name);
    work();
  };
  step("sampling in the region", [&] { consider({Point::of(box_->random_realization(random_))}); });
  step("bounds on the matrix", [&] {
    if (means != Means::all || shape_.rows() > most_rows_for_bounds) return;
    if (!whole_.generic_corank_is_proved() || whole_.points().begin()->first != corank_) return;
    const int cuts = 4 * effort - 2;
    stable_ = box_->keeps_rank(shape_, shape_.rows() - corank_, cuts, random_);
  });
  step("bounds on the minors", [&] { study_on_chart(effort, means); });
  if (shape_.rows() <= most_rows_on_box)
    step("elimination and Z3 in the region", [&] { study_on_box(effort, means); });
  // What is stable on the whole class is so here.
  step("the study of the whole class", [&] {
    if (whole_.verdict() == Verdict::unknown) whole_.advance(round, observe);
    if (whole_.verdict() != Verdict::stable) return;
    proofs_ = whole_.proofs();
    stable_ = true;
  });
}

}  // namespace tmesh::stability
