// What the commands `dim`, `check` and `explain` report, as values.
#pragma once

#include <tmesh/bases.hpp>
#include <tmesh/deadline.hpp>
#include <tmesh/io.hpp>
#include <tmesh/reference.hpp>

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace tmesh::answers {

/// The space that an answer is about.
struct Space {
  /// The distinct orders of the interior edges of each direction, increasing.
  ByDirection<std::vector<int>> orders;
  /// The mesh's default orders where an edge has them, and otherwise the highest that occur.
  Smoothness smoothness;
  /// A rectangle that the domain lacks of its bounding box.
  std::optional<Rectangle> gap;
  /// Each such is larger than two cells, and so hardly one that was forgotten.
  bool gap_is_large = false;
};

Space space_of(const Mesh& mesh);

/// Whether the coordinates look like rounded decimals.
bool may_be_rounded(const Patch& patch);

struct Options {
  std::int64_t reference_limit = reference::default_limit;
  /// For the reference, and again for an audit.
  std::optional<std::chrono::milliseconds> timeout = std::nullopt;
  /// Once it is set, a call throws Stopped.
  std::stop_token stop = {};
};

enum class Engine : std::uint8_t { fast, reference };

/// Without holes, or under boundary conditions, dimension = euler + h0.
struct Terms {
  std::int64_t dimension, euler, h0;

  bool operator==(const Terms&) const = default;
};

/// What a file's number of functions means beside the dimension.
enum class Comparison : std::uint8_t { incomparable, dependent, incomplete, consistent };

struct Dimension {
  /// Empty if the reference was asked for and did not run; `reason` says why.
  std::optional<Terms> terms;
  Engine engine = Engine::fast;
  std::string reason = {};

  std::optional<Comparison> comparison = std::nullopt;
  /// Whether the coordinates look like rounded decimals.
  bool may_be_rounded = false;
  /// The dimension of the patch's other reading, if it differs.
  std::optional<std::int64_t> other_dimension = std::nullopt;
};

Dimension dimension(const Patch& patch, Engine engine = Engine::fast, const Options& options = {});

enum class Status : std::uint8_t { unchecked, disagree, agree };

/// The reference's word on the fast engine's terms.
struct SecondOpinion {
  Status status = Status::unchecked;
  std::string reason = {};  // why it is unchecked
  std::optional<reference::Homology> homology = std::nullopt;
};

SecondOpinion second_opinion(const Mesh& mesh, const Terms& fast, const Options& options = {});

struct Check {
  Dimension answer;  // the reference's, if it ran
  Terms fast;
  SecondOpinion opinion;
  /// Of the patch's functions, if it has them and the time limit allowed it.
  std::optional<bases::Audit> audit = std::nullopt;
};

/// Both engines. `meanwhile` gets the fast answer before the reference starts.
Check check(const Patch& patch, const Options& options = {},
            const std::function<void(const Terms&)>& meanwhile = {});

/// An MIS or, where orders change along segments, a bundle of strands.
struct Fate {
  Span span;
  int order;
  int theta;
  Index pass;                       // that deletes it; 0 in the CNDC
  std::optional<std::size_t> part;  // of the core, from 0

  int first_weight;
  std::vector<std::pair<Index, int>> gains;  // (a pass, the weight that its deletions add)

  /// The absolute weight once `passes` passes are over.
  int weight_after(Index passes) const;
};

/// What the two deletion rules do to a mesh. It holds for the whole structural class. Holes are
/// filled in first, with rims across which splines may jump. Under boundary conditions, the
/// segments that reach the boundary or lie on it have fates too.
struct Deletions {
  bool by_strands = false;
  std::vector<Fate> fates;  // along each line, an enclosing one first
  Index passes = 0;
  std::size_t parts = 0;
  std::int64_t settled_h0 = 0;
  /// Upper bounds on H0: the paper's, and the one with the CNDC first.
  std::int64_t bound = 0, improved_bound = 0;

  /// A step of rule 2. Each of its strands has `columns` left, and adds theta less that to H0.
  struct Step {
    Span span;
    int order, strands, theta, columns;
  };
  std::vector<Step> by_rule_2 = {};
};

Deletions deletions(const Mesh& mesh);

struct Explanation {
  struct Part {
    std::int64_t rows, columns, corank;
  };

  Dimension answer;
  std::int64_t cross_cuts = 0, rays = 0, mis = 0, boundary_segments = 0;
  std::int64_t mono_vertices = 0, multi_vertices = 0;
  Deletions deletions = {};
  std::vector<Part> core = {};
  /// How many of them run along the rims of holes only, and so cannot change the dimension.
  std::int64_t rim_parts = 0;
  ByDirection<std::int64_t> interior_edges = {0, 0};
  /// The interior vertices with four edges, and with three.
  std::int64_t crossings = 0, t_junctions = 0;
};

/// By the fast engine.
Explanation explain(const Patch& patch, const Options& options = {});

}  // namespace tmesh::answers
