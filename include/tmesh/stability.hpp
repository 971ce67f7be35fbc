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

/// The realizations that a question is about.
struct Region {
  std::optional<Rational> within = std::nullopt;  // the most that any line moves
  ByDirection<std::vector<Index>> fixed = {};     // ranks of lines that stay, as in Report::lines

  bool is_everything() const {
    return !within && fixed.horizontal.empty() && fixed.vertical.empty();
  }
};

/// Fixes lines by their names, such as "s2" and "t5". Throws InputError if the mesh lacks one.
Region region_of(const Mesh& mesh, const std::optional<Rational>& within,
                 const std::vector<std::string>& fixed);

/// How far some line must move before the dimension changes. Nothing stands for infinity.
struct Distance {
  std::optional<Rational> at_least, at_most;
};

struct Report {
  Verdict verdict = Verdict::unknown;
  std::string reason;
  /// For a stable mesh: "empty-cndc", "empty-core", "rims", "pivots", "bounds" or "z3".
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

  Region region = {};  // all of the above holds within it
  std::optional<Distance> distance = std::nullopt;

  /// The conditions, as a paragraph for an article.
  std::string conditions_latex = {};

  /// The step that gave the verdict; for a stable mesh, the last that any part needed.
  std::string decided_by = {};

  /// Such as "4.8.12", if Z3 gave the verdict or the lower end of the distance rests on it.
  std::string z3_version = {};

  /// It is proved that the dimension rises only where a listed condition holds.
  bool conditions_complete = false;
  /// The last so many conditions are listed for that alone: no coordinates are known to meet them.
  std::int64_t conditions_unmet = 0;
};

/// What an unstable verdict comes with.
enum class Evidence : std::uint8_t {
  near_given,      // witnesses that move few lines, by little
  small_integers,  // witnesses on small integers
  least            // the first two witnesses found, and no conditions
};

enum class Engine : std::uint8_t {
  ladder,  // every step, the cheapest first
  z3       // a plain encoding for Z3, to check the ladder; it gives no conditions and no distance
};

struct Options {
  std::chrono::milliseconds timeout{60'000};
  std::int64_t memory_megabytes = 4096;
  std::int64_t reference_limit = reference::default_limit;
  /// Also puts to Z3 the short conditions that were settled without it, for the record.
  bool extra_queries = false;
  /// Once it is set, `decide` throws Stopped.
  std::stop_token stop = {};
  Region region = {};
  bool distance = false;  // after the verdict, bracket it until the time runs out
  Evidence evidence = Evidence::near_given;
  Engine engine = Engine::ladder;
};

/// On any domain, and from any thread. The work is done in another process, so that the limits hold
/// whatever Z3 and FLINT are doing. Throws std::system_error if that cannot be started.
Report decide(const Mesh& mesh, const Options& options = {});

/// A verdict that takes three seconds at most.
Verdict quick_verdict(const Mesh& mesh, const std::stop_token& stop = {});

/// The same, but `unknown` once the deadline's time has come.
Verdict quick_verdict_by(const Mesh& mesh, const Deadline& deadline);

struct Shrunk {
  Mesh mesh;  // at coordinates that raise its dimension, if rational ones were found
  Report report;
  bool minimal = false;  // every mesh one step smaller was proved stable
};

/// Crops an unstable mesh, and drops or shortens segments, while it stays unstable. The result is
/// unstable in its whole class, whatever the options' region and engine. Nothing if the mesh is not
/// proved so.
std::optional<Shrunk> shrink(const Mesh& mesh, const Options& options = {});

/// What the verified checker confirms of a report: rational witnesses, and stability on the whole
/// class where the core is empty or can be eliminated.
struct Verified {
  bool verdict = false;
  std::string reason = {};  // why not
  bool unchecked = false;   // the checker was asked, but is absent or did not finish
  std::vector<bool> witnesses = {};
  std::string certificate = {};  // of a stable verdict, as the checker accepted it
};

Verified verify(const Mesh& mesh, const Report& report, const answers::Checker& checker = {},
                std::int64_t memory_megabytes = Options().memory_megabytes);

/// A file in which Coq proves the dimension and, where there is a certificate, that it is stable.
struct CoqFile {
  std::string text;
  std::string why_not_stable = {};  // empty if it proves that
};

/// The options' limits hold for the search for a certificate.
CoqFile coq_proof(const Mesh& mesh, const Options& options = {});

/// The same, with no search unless the report says stable. If it has a rational counterexample, the
/// file proves the mesh unstable.
CoqFile coq_proof(const Mesh& mesh, const Report& report, const Options& options);

/// A witness at rational coordinates whose dimension is not the mesh's own, or null.
const Witness* rational_counterexample(const Report& report);

struct Stabilized {
  Mesh mesh;
  std::vector<Segment> extensions;
};

/// Extends segments until the core is empty, but for the rims of holes, which makes the mesh
/// stable. No one extension can be dropped, but fewer may do. Boundary conditions can leave a core;
/// it is an InputError unless that is proved stable.
Stabilized stabilize(const Mesh& mesh);
Stabilized stabilize(const Mesh& mesh, const Deadline& deadline);

}  // namespace tmesh::stability
