// Small meshes that pass a test: by walking, or by trying every type.
#pragma once

#include <tmesh/stability.hpp>

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "generate/moves.hpp"

namespace tmesh::search {

enum class Want : std::uint8_t { unstable, core, h0, any };
inline constexpr std::string_view want_names[] = {"unstable", "core", "h0", "any"};

struct Goal {
  Want want = Want::unstable;
  /// The families, the most cells, and the space of generated meshes. A walk keeps its degree.
  Scope scope = {};
  /// A further test, for the meshes that are as wanted. Several threads call it at once, and it
  /// may give no verdict.
  std::function<std::optional<bool>(const Mesh&)> test = {};
};

struct Found {
  std::optional<Mesh> mesh = std::nullopt;
  std::int64_t steps = 0;
  /// About that mesh, if it was to be unstable and there was time for this.
  std::optional<stability::Report> report = std::nullopt;
  /// Every mesh one step smaller is proved to fail. Only `shrink` looks at that.
  bool minimal = false;
  /// In its space, no mesh of a rectangle with fewer cells passes.
  bool least = false;
  /// The mesh that `shrink` was given is proved not to pass.
  bool given_fails = false;
};

/// Is told of the best so far, several times a second.
using Observer = std::function<void(const Found&)>;

// At a limit or an interrupt, these two return the best so far.

/// Walks from the starts, or else from generated meshes, again and again.
Found search(const std::vector<Mesh>& starts, const Goal& goal, const WalkLimits& limits,
             const Observer& observe = {});

/// One walk. It finds nothing if the mesh is not proved to pass.
Found shrink(const Mesh& mesh, const Goal& goal, const WalkLimits& limits,
             const Observer& observe = {});

struct Sweep {
  int most_cells;
  std::uint64_t shard = 0, shards = 1;
  /// Whether large sizes are passed over, where counting proves that they have no core.
  bool prunes = true;
};

struct Swept {
  /// For 1, 2, ... cells, as far as all were listed: the types, and those with a mesh that passes.
  std::vector<std::int64_t> types = {}, passed = {};
  /// No mesh of up to so many cells was missed.
  int proved_cells = 0;
  /// Types on which the test gave no verdict.
  std::int64_t undecided = 0;
  Found smallest = {};
};

/// The limit on `Sweep::most_cells`: as far as types can be listed, or counting stands in for that.
int most_cells_swept(const Goal& goal, bool prunes);

/// Every type of mesh of a rectangle, in the scope's space. At the deadline it returns what it has.
Swept sweep(const Sweep& extent, const Goal& goal, const Deadline& deadline,
            const std::function<void(const Swept&, double share)>& observe = {});

}  // namespace tmesh::search
