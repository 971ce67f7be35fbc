// The readers, and the last step that they share.
#pragma once

#include <tmesh/io.hpp>

#include <string_view>
#include <vector>

#include "mesh/draft.hpp"

namespace tmesh::io {

Patch read_tmesh(std::string_view text, const ReadOptions& options);
Patch read_json(std::string_view text, const ReadOptions& options);
std::vector<Patch> read_lr(std::string_view text, const ReadOptions& options);
std::vector<Patch> read_g2(std::string_view text, const ReadOptions& options);
std::vector<Patch> read_gismo(std::string_view text, const ReadOptions& options);

/// Validates a draft. `snapped_values` is what `--snap` makes of its values; by default, each
/// is snapped by itself.
Patch make_patch(Draft draft, const ReadOptions& options,
                 std::optional<Coordinates> snapped_values = std::nullopt);

/// For .tmesh and .json, which state their degree and default orders.
Patch make_stated_patch(Draft draft, std::optional<Degree> degree,
                        std::optional<Smoothness> smoothness, const ReadOptions& options);

/// For the formats of spline libraries: each segment's `order` holds its multiplicity.
Patch make_spline_patch(Draft draft, std::int64_t functions, const ReadOptions& options,
                        std::optional<Coordinates> snapped_values = std::nullopt);

}  // namespace tmesh::io
