// The meshes that the options allow a command to generate.
#pragma once

#include "cli/console.hpp"
#include "cli/options.hpp"

namespace tmesh::cli {

/// A given smoothness holds on every edge, unless --orders says otherwise.
inline properties::Scope given_scope(const Options& options) {
  properties::Scope scope = options.scope;
  if (scope.smoothness && scope.orders.empty()) scope.orders = {Orders::uniform};
  return scope;
}

inline void note_unused_generator_flags(const Options& options, Console& console) {
  const properties::Scope& scope = options.scope;
  if (options.paths.empty() || (scope.families.empty() && scope.orders.empty() &&
                                scope.spacings.empty() && !scope.most_cells)) {
    return;
  }
  console.note("warning: --family, --orders, --spacing and --max-cells do not select among files");
}

/// A scope that holds no mesh is a fault of the command line, not of one case.
inline Mesh sample_within(const properties::Scope& scope, Random& random) {
  try {
    return properties::sample(scope, random);
  } catch (const InputError& error) {
    throw UsageError(error.what());
  }
}

/// What is left open stays within the paper's assumptions, and within short numbers.
inline properties::Scope paper_scope(const Options& options) {
  using enum Family;
  properties::Scope scope = given_scope(options);
  if (scope.families.empty()) {
    scope.families = {tensor, quadtree, levels,   splits, bricks,
                      dense,  lr,       pinwheel, nested, side_by_side};
    if (options.rank_drops) scope.families = {pinwheel, nested, side_by_side};
  }
  if (scope.orders.empty()) scope.orders = {Orders::highest, Orders::uniform, Orders::by_segment};
  if (scope.spacings.empty()) {
    scope.spacings = {Spacing::native, Spacing::uniform, Spacing::symmetric, Spacing::random};
  }
  if (options.core || options.rank_drops) scope.core_percent = 100;
  scope.drop_percent = options.rank_drops ? 100 : 0;
  return scope;
}

}  // namespace tmesh::cli
