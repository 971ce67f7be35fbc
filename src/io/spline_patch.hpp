// What the files of spline libraries add to a mesh: multiplicities, and B-splines.
#pragma once

#include <vector>

#include "io/patch.hpp"

namespace tmesh::io {

struct BSplines {
  std::int64_t count = 0;
  /// For each in turn its degree + 2 local knots on each axis, which index the values of a draft.
  /// Where the B-splines follow from the mesh, they are listed only for ReadOptions::functions.
  std::vector<Index> knots = {};
  std::vector<Index> sources = {};             // one for each, or empty
  std::vector<std::string_view> factors = {};  // that scale them, as written; or empty
};

/// Adds a notice if some of these words, one for each function, are no positive numbers.
void check_positive(const std::vector<std::string_view>& words, std::string_view what,
                    std::vector<std::string>& notices);

/// The notice for a file with so many B-splines that the mesh lacks lines for.
std::string misfit_notice(const BSplines& splines, std::int64_t misfits, std::int64_t first);

/// Every segment of the draft has a multiplicity. `snapped_values` is what `--snap` makes of its
/// values; by default, each is snapped by itself.
Patch make_spline_patch(Draft draft, BSplines splines, const ReadOptions& options,
                        std::optional<Coordinates> snapped_values = std::nullopt,
                        Twins twins = Twins::add_up);

/// The same for an LR surface, whose mesh has all its knots. Unless they are clamped, its functions
/// vanish on the boundary, and their number cannot be compared with the dimension.
Patch make_lr_patch(Draft draft, BSplines splines, const ReadOptions& options,
                    Twins twins = Twins::add_up);

}  // namespace tmesh::io
