// Finds a small unstable mesh within a given one. The mesh is cropped to the part that drops, and
// then loses cells greedily while `decide` still proves it unstable. The result is called minimal
// only if every candidate of the last pass was proved stable.
#include <tmesh/stability.hpp>

#include <algorithm>
#include <numeric>

#include "generate/edit.hpp"
#include "generate/shrink.hpp"

namespace tmesh::stability {
namespace {

Mesh uniform(const Mesh& mesh) {
  Coordinates x = mesh.coordinates();
  for (const Direction d : directions) std::iota(x[d].begin(), x[d].end(), 0);
  return mesh.with_coordinates(std::move(x));
}

// The window that reaches one line beyond those that a report names.
Cell surroundings(const Mesh& mesh, const Report& report) {
  const auto& [s, t] = report.lines;
  const auto before = [](Index line) { return line - std::min<Index>(line, 1); };
  const auto after = [](Index line, std::size_t count) {
    return std::min<Index>(line + 1, count - 1);
  };
  return {before(s.front()), before(t.front()), after(s.back(), mesh.s().size()),
          after(t.back(), mesh.t().size())};
}

}  // namespace

// Each candidate inherits the coordinates of a drop. If it still drops there, the first sample
// decides it.
std::optional<Shrunk> shrink(const Mesh& mesh, const Options& options) {
  using std::chrono::milliseconds;
  Options asked = options;
  asked.region = {};
  asked.engine = Engine::ladder;
  asked.distance = asked.extra_queries = false;
  asked.evidence = Evidence::small_integers;
  const Deadline end = Deadline().within(options.timeout);
  const auto time_left = [&] {
    return std::chrono::ceil<milliseconds>(end.time - Deadline::Clock::now());
  };
  const Report first = decide(mesh, asked);
  if (first.verdict != Verdict::unstable) return std::nullopt;

  Options quick = asked;
  quick.evidence = Evidence::least;
  Shrunk shrunk{mesh.with_coordinates(first.witnesses.back().coordinates), first};
  const auto is_unstable = [&](const Mesh& candidate) {
    quick.timeout = std::min(time_left(), milliseconds(2000));
    Report report = end.passed() ? Report() : decide(candidate, quick);
    shrunk.minimal &= report.verdict == Verdict::stable;
    if (report.verdict != Verdict::unstable) return false;
    shrunk.report = std::move(report);
    return true;
  };
  const auto candidates_of = [&](const Mesh& m) {
    shrunk.minimal = !end.passed();
    if (!shrunk.minimal) return std::vector<Candidate<Mesh>>();
    std::vector<Candidate<Mesh>> candidates = with_fewer_cells(m);
    for (Candidate<Mesh>& candidate : candidates) {
      candidate = [&, make = std::move(candidate)] {
        shrunk.minimal &= !end.passed();
        return end.passed() ? std::nullopt : make();
      };
    }
    return candidates;
  };
  const std::optional<Mesh> near = cropped(shrunk.mesh, surroundings(mesh, first));
  if (near && is_unstable(*near)) shrunk.mesh = *near;
  shrunk.mesh = local_minimum(shrunk.mesh, candidates_of, is_unstable);

  // The uniform mesh is in the same class. It is decided again for witnesses on small integers.
  asked.timeout = std::max(time_left(), milliseconds(2000));
  Report last = decide(uniform(shrunk.mesh), asked);
  if (last.verdict == Verdict::unstable) shrunk.report = std::move(last);
  const std::vector<Witness>& witnesses = shrunk.report.witnesses;
  const Witness& shown = witnesses[1].irrational ? witnesses[0] : witnesses[1];
  shrunk.mesh = shrunk.mesh.with_coordinates(shown.coordinates);
  shrunk.report.dimension = shown.dimension;
  return shrunk;
}

}  // namespace tmesh::stability
