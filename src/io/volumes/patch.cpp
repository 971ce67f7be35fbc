// As in the plane, both readings of rounded decimals are built, and the number of a library's
// B-splines is compared with the dimension only if they lie in the space.
#include "io/volumes/patch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "mesh/volumes/overlay.hpp"
#include "support/limits.hpp"

namespace tmesh::io {
namespace {

// The volume at the snapped values, if they keep its planes apart.
std::optional<Volume> moved_by_snapping(const Volume& volume, const VolumeCoordinates& printed,
                                        const VolumeCoordinates& simple) {
  VolumeCoordinates moved = volume.coordinates();
  for (const int axis : axes) {
    const std::vector<Rational>& x = volume.coordinates()[axis];
    for (std::size_t k = 0; k < printed[axis].size(); ++k) {
      const auto place = std::ranges::lower_bound(x, printed[axis][k]);
      if (place != x.end() && *place == printed[axis][k])
        moved[axis][place - x.begin()] = simple[axis][k];
    }
    if (std::ranges::adjacent_find(moved[axis], std::greater_equal<>()) != moved[axis].end())
      return std::nullopt;
  }
  return volume.with_coordinates(std::move(moved));
}

VolumePatch in_both_readings(VolumeDraft draft, VolumeCoordinates other, bool snap) {
  if (other == draft.values) return {Volume(std::move(draft))};
  if (snap) std::swap(draft.values, other);
  VolumePatch patch{[&] {
    try {
      return Volume(draft);
    } catch (const InputError& error) {
      throw error.between(snap ? "after snapping, " : "", "");
    }
  }()};
  if (!snap) patch.other_reading = moved_by_snapping(patch.volume, draft.values, other);
  if (!patch.other_reading) try {
      draft.values = std::move(other);
      patch.other_reading.emplace(std::move(draft));
    } catch (const InputError& error) {
      patch.notices.push_back(
          fmt::format("{} snapping this is no mesh: {}", snap ? "without" : "after", error.what()));
    }
  if (patch.other_reading == patch.volume) patch.other_reading.reset();
  return patch;
}

bool is_mended_by_snapping(VolumeDraft draft, VolumeCoordinates simple) try {
  draft.values = std::move(simple);
  return !Volume(std::move(draft)).cells().empty();
} catch (const InputError&) {
  return false;
}

// A file's orders were chosen for its own degree, and an override easily leaves them too high. In a
// library's file, that is the order of a face for which it has no rectangle.
void warn_of_high_orders(VolumePatch& patch, const char* question) {
  const Volume& volume = patch.volume;
  for (const auto& [across, block, order] : volume.faces()) {
    if (order < volume.degree()[across]) continue;
    return patch.notices.push_back(
        fmt::format("the order {} on {} is at or above the degree {}, so the splines do not break "
                    "at such faces; {}",
                    order, to_string(volume.box(block)), volume.degree()[across], question));
  }
}

bases::VolumeFamily listed_family(const BSplines& splines, ByAxis<int> degree,
                                  VolumeCoordinates values) {
  bases::VolumeFamily family{degree, std::move(values)};
  for (auto knot = splines.knots.begin(); knot != splines.knots.end();) {
    bases::VolumeTerm& term = family.functions.emplace_back(1).front();
    for (const int axis : axes) {
      term.knots[axis].assign(knot, knot + degree[axis] + 2);
      knot += degree[axis] + 2;
    }
  }
  return ranked_in_volume(std::move(family), splines.sources);
}

void check_faces_fit(const BSplines& splines, const bases::VolumeFamily& family,
                     VolumePatch& patch) {
  const bases::VolumeOverlay overlay(patch.volume, family);
  std::int64_t misfits = 0;
  std::int64_t first = 0;
  for (std::int64_t k = 0; k < splines.count; ++k) {
    const bases::VolumeFunction& function = overlay.family.functions[k];
    if (!function.empty() && !overlay.fits(function.front()) && misfits++ == 0) first = k;
  }
  patch.comparable = misfits == 0;
  if (misfits > 0) patch.notices.push_back(misfit_notice(splines, misfits, first));
}

}  // namespace

void check_volume_options(const ReadOptions& options) {
  for (const auto& [is_given, flag] : {std::pair{options.tolerance.has_value(), "--tolerance"},
                                       {options.conditions().has_value(), "--boundary"},
                                       {options.tspline, "--tspline"}}) {
    if (is_given) throw InputError(fmt::format("this is a volume, which takes no {}", flag));
  }
  if ((options.degree && !options.volume_degree) ||
      (options.smoothness && !options.volume_smoothness))
    throw InputError("this is a volume, so --degree and --smoothness take one number or three");
}

VolumeCoordinates snap_all(VolumeCoordinates values) {
  for (std::vector<Rational>& x : values) {
    const auto moves = [](const Rational& one) { return snapped(one) != one; };
    if (std::ranges::any_of(x, moves)) x = snapped(x);
  }
  return values;
}

VolumePatch make_volume_patch(VolumeDraft draft, const Statements& statements,
                              const ReadOptions& options,
                              std::optional<VolumeCoordinates> snapped_values) {
  if (statements.planar_line != 0) {
    throw InputError(
        "the cells are those of a volume, which has no boundary conditions, and takes one number "
        "or three for its degree and its smoothness",
        statements.planar_line);
  }
  const auto& degree = options.volume_degree ? options.volume_degree : statements.volume_degree;
  const auto& smoothness =
      options.volume_smoothness ? options.volume_smoothness : statements.volume_smoothness;
  if (!degree) throw missing_degree();
  draft.degree = *degree;
  for (const int axis : axes) {
    draft.smoothness[axis] = smoothness ? (*smoothness)[axis] : draft.degree[axis] - 1;
    if (std::ranges::any_of(draft.values[axis], is_too_long))
      throw InputError(fmt::format("a plane is past the limit of {} digits", limits::digits));
  }
  draft.states_smoothness = smoothness.has_value();
  if (options.volume_smoothness) {
    std::erase_if(draft.faces, [](const DraftFace& face) { return face.multiplicity > 0; });
    draft.lists_every_face = false;
  }
  if (!snapped_values) snapped_values = snap_all(draft.values);
  const bool is_of_library = draft.lists_every_face;
  const bool may_mend = !options.snap && *snapped_values != draft.values;
  try {
    VolumePatch patch =
        in_both_readings(may_mend ? draft : std::move(draft), *snapped_values, options.snap);
    if (is_of_library || options.volume_smoothness || degree != statements.volume_degree)
      warn_of_high_orders(patch, is_of_library ? "is a mesh rectangle lost?" : "is that meant?");
    return patch;
  } catch (const InputError& error) {
    if (!may_mend || !is_mended_by_snapping(std::move(draft), std::move(*snapped_values))) throw;
    throw error.between("", "; the numbers look rounded, and with --snap this is a mesh");
  }
}

VolumePatch make_spline_volume(VolumeDraft draft, const BSplines& splines,
                               const ReadOptions& options,
                               std::optional<VolumeCoordinates> snapped_values) {
  const Statements own{.volume_degree = draft.degree};
  if (!snapped_values) snapped_values = snap_all(draft.values);
  const bases::VolumeFamily family =
      listed_family(splines, draft.degree, options.snap ? *snapped_values : draft.values);
  std::optional<Volume> as_saved;
  if (options.volume_smoothness)
    as_saved = make_volume_patch(draft, own, {.snap = options.snap}, snapped_values).volume;
  VolumePatch patch = make_volume_patch(std::move(draft), own, options, std::move(snapped_values));
  patch.declared = splines.count;
  patch.implies_functions = splines.sources.empty();
  patch.comparable =
      patch.volume.degree() == family.degree && (!as_saved || as_saved == patch.volume);
  if (patch.comparable && !patch.implies_functions) check_faces_fit(splines, family, patch);
  if (!options.functions) return patch;
  patch.functions = family;
  check_positive(splines.factors, "scaling factor", patch.notices);
  return patch;
}

VolumeDraft planes_of(const ByAxis<KnotVector>& knots) {
  VolumeDraft draft;
  Block box{};
  std::int64_t cells = 1;
  for (const int axis : axes) {
    check_volume_degree(draft.degree[axis] = knots[axis].degree, knots[axis].source);
    check_volume_cells(cells *= knots[axis].spans(), knots[axis].source);
    draft.values[axis] = knots[axis].values;
    box.high[axis] = static_cast<Index>(knots[axis].spans());
  }
  for (const int axis : axes) {
    for (Index k = 1; k < box.high[axis]; ++k) {
      draft.faces.push_back({in_plane(axis, k, seen_along(axis, box)), 0, knots[axis].source,
                             knots[axis].multiplicities[k]});
    }
  }
  return draft;
}

VolumePatch tensor_volume(ByAxis<KnotVector> knots, const ReadOptions& options) {
  ByAxis<KnotVector> joined = knots;
  bool has_twins = false;
  for (KnotVector& one : joined) {
    const std::int64_t spans = one.spans();
    one = KnotVector::of(one.degree, snapped(one.repeated()), one.source);
    has_twins |= one.spans() != spans;
  }
  if (has_twins && options.snap) return tensor_volume(joined, options);
  VolumeDraft draft = planes_of(knots);
  const auto& [s, t, u] = knots;
  for (Index k = 0; k < u.spans(); ++k) {
    for (Index j = 0; j < t.spans(); ++j) {
      for (Index i = 0; i < s.spans(); ++i)
        draft.cells.push_back({{i, j, k}, {i + 1, j + 1, k + 1}});
    }
  }
  BSplines splines{s.functions * t.functions * u.functions};
  if (options.functions) {
    check_function_count(splines.count, draft.degree, s.source);
    ByAxis<std::vector<Index>> places;
    for (const int axis : axes) places[axis] = knots[axis].places_in(draft.values[axis]);
    for (std::int64_t n = 0; n < splines.count; ++n) {
      std::int64_t rest = n;
      for (const int axis : axes) {
        std::copy_n(&places[axis][rest % knots[axis].functions], knots[axis].degree + 2,
                    std::back_inserter(splines.knots));
        rest /= knots[axis].functions;
      }
    }
  }
  const auto unsnapped = has_twins ? std::optional(draft.values) : std::nullopt;
  VolumePatch patch = make_spline_volume(std::move(draft), splines, options, unsnapped);
  if (has_twins) patch.other_reading = tensor_volume(joined, options).volume;
  if (!std::ranges::all_of(knots, &KnotVector::clamped)) {
    patch.notices.push_back("the knot vectors are not clamped, so the domain is " +
                            to_string(patch.volume.box(patch.volume.bounds())));
  }
  return patch;
}

}  // namespace tmesh::io
