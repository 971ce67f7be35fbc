// The audit in three variables. As in the plane, functions have the relations of their cofactors.
// The part of order i of a function's jump across a plane is a function of the other two
// variables. It is a spline exactly if each such part is zero off the sheet of that plane and
// layer.
#include <tmesh/fast.hpp>
#include <tmesh/volume_audit.hpp>

#include <map>

#include "bases/exact/powers.hpp"
#include "bases/exact/rank.hpp"
#include "mesh/volumes/overlay.hpp"
#include "support/limits.hpp"

namespace tmesh::bases {
namespace {

// A key has a digit for each axis, and must fit in 64 bits.
constexpr Key largest_base = limits::volume_knots * (limits::volume_degree + 1);
static_assert(largest_base * largest_base <= ~Key{0} / largest_base);

template <class Field>
class VolumeCofactors {
 public:
  using Value = typename Field::Value;

  VolumeCofactors(const VolumeOverlay& overlay, Field field) : overlay_(overlay), field_(field) {
    for (const int axis : axes)
      axes_.emplace_back(overlay.family.values[axis], overlay.family.degree[axis], field);
  }

  Sparse<Value> operator()(const VolumeFunction& function) const {
    Sparse<Value> sum;
    for (const VolumeTerm& term : function) {
      if (!overlay_.support(term)) continue;
      Sparse<Value> product{{0, field_(term.coefficient)}};
      for (const int axis : axes) product = times(product, term, axis, overlay_.bounds);
      std::ranges::move(product, std::back_inserter(sum));
    }
    collect(sum);
    return sum;
  }

  std::optional<FaceJump> jump_across(int across, const VolumeFunction& function) const {
    std::map<Key, std::vector<Part>> layers;
    for (const VolumeTerm& term : function) {
      const std::optional<Block> support = overlay_.support(term);
      if (!support) continue;
      for (const auto& [key, value] : factor(term, across, overlay_.bounds))
        layers[key].push_back({&term, seen_along(across, *support), value * term.coefficient});
    }
    for (const auto& [key, parts] : layers) {
      Cell window = parts.front().support;
      for (const Part& part : parts) window = hull(window, part.support);
      for (const Cell& c : overlay_.off_sheet(across, rank_of(key), power_of(key), window)) {
        const Block face = in_plane(across, rank_of(key), c);
        if (!vanishes(parts, across, face))
          return FaceJump{0, box_of(face, overlay_.family.values), across, power_of(key)};
      }
    }
    return std::nullopt;
  }

 private:
  // What one term adds to a jump: a number times its B-splines in the other two variables.
  struct Part {
    const VolumeTerm* term;
    Cell support;
    Value size;
  };

  // A term's B-spline on one axis, within a block that its support meets there.
  Sparse<Value> factor(const VolumeTerm& term, int axis, const Block& block) const {
    return axes_[axis].restricted(axes_[axis].bspline(term.knots[axis], field_(1)), block.low[axis],
                                  block.high[axis], false);
  }

  // The keys of the product have one more digit, in a base that has room for each power.
  Sparse<Value> times(const Sparse<Value>& so_far, const VolumeTerm& term, int axis,
                      const Block& block) const {
    const Sparse<Value> powers = factor(term, axis, block);
    const Key ranks = axes_[axis].x.size();
    const Key layers = axes_[axis].m + 1;
    Sparse<Value> product;
    product.reserve(so_far.size() * powers.size());
    for (const auto& [digits, a] : so_far) {
      for (const auto& [key, b] : powers)
        product.push_back({(digits * ranks + rank_of(key)) * layers + power_of(key), a * b});
    }
    return product;
  }

  bool vanishes(const std::vector<Part>& parts, int across, const Block& face) const {
    Sparse<Value> sum;
    for (const auto& [term, support, size] : parts) {
      if (!overlap(support, seen_along(across, face))) continue;
      std::ranges::move(
          times(times({{0, size}}, *term, first_of(across), face), *term, second_of(across), face),
          std::back_inserter(sum));
    }
    collect(sum);
    return sum.empty();
  }

  const VolumeOverlay& overlay_;
  Field field_;
  std::vector<Powers<Field>> axes_;
};

double size_in_ranks(const VolumeOverlay& overlay, const VolumeFunction& function) {
  double most = 0;
  for (const VolumeTerm& term : function) {
    const Block block = overlay.support(term).value_or(Block{});
    double size = 1;
    for (const int axis : axes) size *= block.high[axis] - block.low[axis];
    most = std::max(most, size);
  }
  return most;
}

std::vector<FaceJump> jumps_of(const Volume& volume, const VolumeOverlay& overlay,
                               const VolumeCofactors<Rationals>& exact, const Deadline& deadline) {
  std::vector<FaceJump> jumps;
  const auto fits = [&](const VolumeTerm& term) { return overlay.fits(term); };
  for (std::size_t k = 0; k < overlay.family.functions.size(); ++k) {
    deadline.check();
    const VolumeFunction& function = overlay.family.functions[k];
    if (std::ranges::all_of(function, fits)) continue;
    for (const int across : axes) {
      std::optional<FaceJump> jump = exact.jump_across(across, function);
      if (!jump) continue;
      jump->function = k;
      jump->past_degree = jump->derivative > volume.degree()[across];
      jumps.push_back(std::move(*jump));
      break;
    }
  }
  return jumps;
}

}  // namespace

VolumeAudit volume_audit(const std::optional<Volume>& volume, const VolumeFamily& family,
                         const Deadline& deadline) {
  const VolumeOverlay overlay(volume, family);
  for (const std::vector<Rational>& values : overlay.family.values) {
    limits::check(std::ssize(values), limits::volume_knots,
                  "the audit of a volume is past the limit of {0} distinct knots on an axis", 0);
  }
  const VolumeCofactors<Rationals> exact(overlay, {});
  VolumeAudit start;
  if (volume) {
    start.dimension = fast::volume_dimension(*volume, deadline);
    start.outside = jumps_of(*volume, overlay, exact, deadline);
  }
  std::vector<double> sizes;
  for (const VolumeFunction& function : overlay.family.functions)
    sizes.push_back(size_in_ranks(overlay, function));
  return with_some_prime(default_prime, [&](Residue p) {
    return with_relations(start, overlay.family.functions, sizes,
                          VolumeCofactors<Residues>(overlay, {p}), exact, p, deadline);
  });
}

}  // namespace tmesh::bases
