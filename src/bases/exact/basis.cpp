// A basis of a mesh's space, or the completion of a family to one. Minimal B-splines are tried
// first, then combinations of them that meet the boundary conditions, and the rest comes from the
// kernel of the cofactor matrix. However a function was found, it is taken only if it lies in the
// space and is independent of those before it. As many such functions as the proved dimension are a
// basis.
#include <stdexcept>

#include "bases/exact/bezier.hpp"
#include "bases/exact/cofactor_matrix.hpp"
#include "bases/exact/membership.hpp"
#include "bases/exact/minimal_bsplines.hpp"
#include "bases/exact/primes.hpp"
#include "bases/exact/truncation.hpp"
#include "bases/tolerance/audit_within.hpp"
#include "fast/formula.hpp"
#include "mesh/rounding.hpp"
#include "support/prose.hpp"
#include "support/threads.hpp"

namespace tmesh::bases {
namespace {

class Builder {
 public:
  Builder(const Mesh& mesh, const Overlay& overlay, Residues field, const Deadline& deadline,
          const Progress& progress)
      : mesh_(mesh), overlay_(overlay), field_(field), deadline_(deadline), progress_(progress) {}

  // The basis starts with the family of the overlay, which must be independent splines.
  Family build(const MinimalBSplines& bsplines, std::int64_t dimension) && {
    take_filling();
    for (const Function& function : overlay_.family.functions) {
      if (!take(function)) throw UnluckyPrime();
    }
    for (const Term& term : bsplines.inside) {
      if (size() < dimension) take({{term}, {}});
    }
    if (size() < dimension) {
      std::vector<Cell> lifted;
      for (const Cell& cell : mesh_.cells()) lifted.push_back(overlay_.lifted(cell));
      cells_ = RectangleTree(std::move(lifted));
      take_truncated(bsplines.not_vanishing);
    }
    if (size() < dimension) take_from_kernel(dimension);
    if (size() != dimension) throw UnluckyPrime();
    return {mesh_.degree(), overlay_.family.values, std::move(functions_)};
  }

 private:
  std::int64_t size() const { return std::ssize(functions_); }

  void prove_inside(const Function& function) const {
    if (membership_.worst_jump(function)) throw std::logic_error("a basis function is no spline");
  }

  bool take(Function function) {
    deadline_.check();
    if (!echelon_.add(cofactors_(function), functions_.size())) return false;
    prove_inside(function);
    functions_.push_back(std::move(function));
    return true;
  }

  // The cofactor matrix is that of the filled mesh, which has polynomials beyond the mesh's
  // splines. They enter the echelon first, so that the kernel is not searched for them.
  void take_filling() {
    for (const Cell& gap : membership_.surplus()) {
      for (int i = 0; i <= mesh_.degree().m; ++i) {
        for (int j = 0; j <= mesh_.degree().m_prime; ++j) {
          const Term bernstein{1,
                               {bernstein_knots(mesh_.degree(), along_s, gap, i),
                                bernstein_knots(mesh_.degree(), along_t, gap, j)}};
          if (!echelon_.add(cofactors_.on_box({{bernstein}, {}}), 0)) throw UnluckyPrime();
        }
      }
    }
  }

  // A spline from its cofactors. It is zero outside the support.
  Function proved_pieces(const Sparse<Rational>& cofactors, const Cell& support) const {
    std::vector<Cell> near;
    for (const Index c : cells_.meeting(support)) near.push_back(cells_[c]);
    Function function = in_pieces(cofactors, std::move(near), overlay_.family, deadline_);
    prove_inside(function);
    return function;
  }

  void take_truncated(const std::vector<Term>& bsplines) {
    std::vector<Function> found = truncated(bsplines, mesh_, overlay_, field_, deadline_);
    std::erase_if(found, [&](const Function& sum) { return !echelon_.add(cofactors_(sum), 0); });
    const Cofactors<Rationals> exact(overlay_, {});
    process::in_parallel(found.size(), [&](std::size_t k) {
      found[k] = proved_pieces(exact(found[k]), support(found[k]).value());
    });
    std::ranges::move(found, std::back_inserter(functions_));
  }

  void take_from_kernel(std::int64_t dimension) {
    const CofactorMatrix matrix(membership_, overlay_);
    const std::vector<Index> leads = matrix.missing_leads(echelon_, field_, deadline_);
    constexpr std::size_t batch = 16;  // between two reports of progress
    for (std::size_t first = 0; first < leads.size(); first += batch) {
      if (progress_)
        progress_(std::to_string(size()) + " of " + counted(dimension, "function") + " found");
      std::vector<Function> found(std::min(batch, leads.size() - first));
      std::vector<Sparse<Modular>> rows(found.size());
      process::in_parallel(found.size(), [&](std::size_t k) {
        const auto [cofactors, support] = matrix.spline_led_by(leads[first + k], field_, deadline_);
        found[k] = proved_pieces(cofactors, support);
        rows[k] = cofactors_(found[k]);
      });
      for (std::size_t k = 0; k < found.size(); ++k) {
        if (echelon_.add(std::move(rows[k]), functions_.size()))
          functions_.push_back(std::move(found[k]));
      }
    }
  }

  const Mesh& mesh_;
  const Overlay& overlay_;
  Residues field_;
  const Deadline& deadline_;
  const Progress& progress_;
  Membership membership_{mesh_, overlay_};
  Cofactors<Residues> cofactors_{overlay_, field_};
  RectangleTree cells_;  // only once B-splines fall short
  Echelon echelon_;
  std::vector<Function> functions_;
};

Family extended(Residue first_prime, const Mesh& mesh, Family start, const Deadline& deadline,
                const Progress& progress = {}) {
  const std::int64_t dimension =
      fast::DimensionFormula(mesh).dimension(mesh.coordinates(), {.deadline = deadline});
  const Overlay overlay(mesh, std::move(start));
  MinimalBSplines bsplines = minimal_bsplines(mesh, deadline);
  for (auto* list : {&bsplines.inside, &bsplines.not_vanishing}) {
    for (Term& term : *list) term = overlay.lifted(std::move(term));
  }
  // A bug would make every prime look unlucky. Large primes seldom are, so their tries are limited.
  int tries = 20;
  return with_some_prime(first_prime, [&](Residue p) {
    if (p >= default_prime && --tries < 0) throw std::logic_error("no basis was found");
    return Builder(mesh, overlay, {p}, deadline, progress).build(bsplines, dimension);
  });
}

// No function has a knot on the outer lines of the frame. Without them, the ranks are the mesh's.
Family without_frame(Family family) {
  Coordinates x = family.values;
  for (const Direction d : directions) {
    x[d].front() = x[d][1];
    x[d].back() = x[d].end()[-2];
  }
  return with_values(std::move(family), std::move(x));
}

}  // namespace

Family basis_from(Residue first_prime, const Mesh& mesh, const Deadline& deadline,
                  const Progress& progress) {
  Family family =
      extended(first_prime, mesh, {mesh.degree(), mesh.coordinates(), {}}, deadline, progress);
  if (mesh.has_conditions()) return without_frame(std::move(family));
  return family;
}

Family basis(const Mesh& mesh, const Deadline& deadline) {
  return basis_from(default_prime, mesh, deadline);
}

Completion complete(const Mesh& mesh, const Family& family, const Audit& found,
                    const Deadline& deadline) {
  if (family.degree != mesh.degree()) {
    throw InputError("functions of another degree than the mesh's cannot be completed");
  }
  if (!found.missing) throw InputError("an audit that left the rank open cannot be completed");
  std::vector<bool> is_outside(family.functions.size());
  for (const Jump& jump : found.outside) is_outside.at(jump.function) = true;
  std::vector<bool> dropped = is_outside;
  for (std::size_t k = 0; k < found.redundant.size(); ++k) {
    const auto leaves_space = [&](const Summand& x) { return is_outside.at(x.function); };
    if (std::ranges::none_of(found.relations.at(k), leaves_space))
      dropped.at(found.redundant[k]) = true;
  }
  const Mesh space = found.bounds ? *with_merged_lines(mesh, found.bounds->tolerance) : mesh;
  Family kept =
      found.bounds ? nearest_splines(space, family, found.bounds->tolerance, deadline) : family;
  std::vector<Function> all = std::exchange(kept.functions, {});
  for (std::size_t k = 0; k < dropped.size(); ++k) {
    if (!dropped[k]) kept.functions.push_back(std::move(all[k]));
  }
  const std::size_t count = kept.functions.size();
  Family whole = extended(default_prime, space, std::move(kept), deadline);
  const std::size_t added = whole.functions.size() - count;
  return {std::move(whole), added};
}

}  // namespace tmesh::bases
