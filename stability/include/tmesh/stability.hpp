// Whether the dimension is the same on the whole structural class of a mesh.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/mesh.hpp>
#include <tmesh/reference.hpp>
#include <tmesh/verify.hpp>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace tmesh::stability {

enum class Verdict : std::uint8_t { stable, unstable, unknown };

/// How the dimension of a witness was proved.
enum class Confirmation : std::uint8_t { reference, fast, number_field };

/// The exact coordinates of a witness that lies in a real number field Q(a).
struct Irrational {
  std::string minimal_polynomial;  // of a
  std::string low, high;           // a is its only root between these
  /// "s4 = 1/2*a + 3" for each irrational coordinate. Lines count from s1 and t1.
  std::vector<std::string> coordinates;
};

struct Witness {
  Coordinates coordinates;  // for Mesh::with_coordinates; irrational ones are rounded
  std::int64_t dimension = 0;
  Confirmation confirmation = Confirmation::fast;
  std::optional<Irrational> irrational = std::nullopt;
};

struct Equation {
  std::string polynomial;  // which vanishes
  std::string ratios;      // the same as "ratio in s = ratio in t", or empty
  std::string legend;      // what any capital letters in it stand for
};

/// The dimension rises where all the equations hold.
using Condition = std::vector<Equation>;

/// A stand-alone SMT-LIB 2 script, with the answer that Z3 gave.
struct Query {
  std::string script;
  bool satisfiable = false;
};

struct Report {
  Verdict verdict = Verdict::unknown;
  std::string reason;
  /// For a stable mesh: "empty-cndc", "empty-core", "rims", "pivots" or "z3".
  std::string ground;
  /// Why the evidence may be incomplete, if the work was stopped after the verdict.
  std::string cut_short;
  bool crashed = false;

  std::optional<std::int64_t> dimension;          // as given
  std::optional<std::int64_t> generic_dimension;  // the least one
  bool generic_proved = false;                    // if not, it is the least one sampled

  std::vector<std::int64_t> dimensions;  // all that were found, increasing
  /// One for each of them. Irrational ones are given only where no rational ones differ.
  std::vector<Witness> witnesses;
  std::vector<Span> segments;             // of the core part that the verdict concerns
  ByDirection<std::vector<Index>> lines;  // the coordinates on which that part depends
  std::vector<Condition> conditions;
  std::vector<Query> queries;

  std::int64_t parts = 0;
  std::int64_t parts_decided = 0;
};

struct Options {
  std::chrono::milliseconds timeout{60'000};
  std::int64_t memory_megabytes = 4096;
  std::int64_t reference_limit = reference::default_limit;
  /// Also puts to Z3 the short conditions that were settled without it, for the record.
  bool extra_queries = false;
  /// Once it is set, `decide` throws Stopped.
  std::stop_token stop = {};
};

/// On any domain, and from any thread. The work is done in another process, so that the limits hold
/// whatever Z3 and FLINT are doing. Throws std::system_error if that cannot be started.
Report decide(const Mesh& mesh, const Options& options = {});

/// What the verified checker confirms of a report: rational witnesses, and empty cores.
struct Verified {
  bool verdict = false;
  std::string reason = {};  // why not
  bool unchecked = false;   // the checker was asked, but is absent or did not finish
  std::vector<bool> witnesses = {};
};

Verified verify(const Mesh& mesh, const Report& report, const answers::Checker& checker = {});

struct Stabilized {
  Mesh mesh;
  std::vector<Segment> extensions;
};

/// Extends segments until the core is empty, but for the rims of holes, which makes the mesh
/// stable. No one extension can be dropped, but fewer may do.
Stabilized stabilize(const Mesh& mesh);
Stabilized stabilize(const Mesh& mesh, const Deadline& deadline);

}  // namespace tmesh::stability
