// Walks over meshes, for `search`, `shrink` and `stability --shrink`.
#include "search/search.hpp"

#include <algorithm>
#include <atomic>

#include "generate/edit.hpp"
#include "mesh/segments.hpp"
#include "search/judge.hpp"

namespace tmesh::search {
namespace {

using std::chrono::milliseconds;

// Moves aside without a smaller mesh, after which a walk ends.
constexpr std::int64_t moves_in_vain = 20'000;

bool has_least_size(const Mesh& mesh, Want want) {
  const Degree degree = mesh.degree();
  const Goal goal{want, {.degree = degree, .boundary = mesh.conditions()}};
  const auto is_highest = [&](const OrderRun& run) { return run.order == degree.m - 1; };
  return std::ssize(mesh.cells()) == fewest_cells_by_counting(goal) &&
         mesh.topology().is_rectangle() &&
         std::ranges::all_of(order_runs(mesh.topology()), is_highest);
}

class MeshWalk {
 public:
  MeshWalk(const Goal& goal, const WalkLimits& limits, const Observer& observe,
           const stability::Options& options = {})
      : judge(goal, limits.deadline, options),
        walker(
            mesh_moves(with_its_degree(goal.scope)),
            [this](const Mesh& mesh) { return test(mesh); }, limits) {
    if (observe) walker.observe = [this, observe](const Mesh*) { observe(so_far()); };
  }

  Found so_far() const {
    const std::optional<Mesh>& best = walker.best();
    return {.mesh = best,
            .steps = walker.steps(),
            .least = best && has_least_size(*best, judge.goal.want)};
  }

  // One more descent, in which what a quick look leaves open goes to the worker. Returns whether
  // all that was tried from the last mesh was decided.
  bool descend_thoroughly() {
    time_for_one_ = std::chrono::seconds(2);
    for (std::optional<Mesh> from; from != walker.best() && !walker.is_over();) {
      from = walker.best();
      is_all_decided_ = true;
      walker.walk(*from);
    }
    return is_all_decided_ && !walker.is_over();
  }

  Judge judge;
  Walker<Mesh> walker;

 private:
  // Any degree in the scope stops the moves that lower one.
  static Scope with_its_degree(Scope scope) {
    scope.degree = scope.degree.value_or(Degree());
    return scope;
  }

  std::optional<Mesh> test(const Mesh& mesh) {
    const std::optional<bool> passes = judge.passes(mesh, time_for_one_);
    if (!passes) is_all_decided_ = false;
    return passes == true ? std::optional(mesh) : std::nullopt;
  }

  milliseconds time_for_one_{0};
  std::atomic<bool> is_all_decided_ = true;
};

// Some goals are met by large meshes only. Those cost far more, so they come late and seldom. Small
// meshes of the family `levels` have few levels, and a quadtree is hierarchical too.
Mesh generated_start(const Scope& given, Keeping keeping, std::int64_t number, Random& random) {
  Scope scope = within_the_paper(given, Aim::any);
  if (keeping == Keeping::hierarchy) scope.families.push_back(MeshFamily::quadtree);
  const std::int64_t most = std::min({scope.most_cells.value_or(INT64_MAX), 16 + 4 * number,
                                      std::int64_t{number % 512 == 511 ? 1000 : 200}});
  const Recipe recipe{
      random.pick(scope.families),
      1 + static_cast<std::int64_t>(random.below(most)),
      scope.degree.value(),
      scope.smoothness,
      Orders::highest,
      keeping == Keeping::hierarchy ? Spacing::native : random.pick(scope.spacings)};
  return generate(recipe, random).with_conditions(scope.boundary);
}

// The window that reaches one line beyond those that a report names.
Cell surroundings(const Mesh& mesh, const stability::Report& report) {
  const auto& [s, t] = report.lines;
  const auto before = [](Index line) { return line - std::min<Index>(line, 1); };
  const auto after = [](Index line, std::size_t count) {
    return std::min<Index>(line + 1, count - 1);
  };
  return {before(s.front()), before(t.front()), after(s.back(), mesh.s().size()),
          after(t.back(), mesh.t().size())};
}

// An unstable mesh starts at the coordinates of a drop. Each candidate inherits those, and if it
// still drops there, one rank decides it.
Found start_of(const Mesh& mesh, Judge& judge) {
  const auto as_given = [&](std::optional<bool> passes) {
    return passes == true ? Found{mesh} : Found{.given_fails = passes == false};
  };
  if (judge.goal.want != Want::unstable) return as_given(judge.passes(mesh));
  const auto left = judge.deadline.within(std::chrono::minutes(1)).time - Deadline::Clock::now();
  const stability::Report report =
      judge.decide(mesh, std::chrono::ceil<milliseconds>(left), stability::Evidence::least);
  if (report.verdict != stability::Verdict::unstable)
    return {.given_fails = report.verdict == stability::Verdict::stable};
  if (const auto passes = judge.passes_test(mesh); passes != true) return as_given(passes);
  const Mesh dropping = mesh.with_coordinates(report.witnesses.back().coordinates);
  for (const std::optional<Mesh>& better :
       {cropped(dropping, surroundings(mesh, report)), std::optional(dropping)}) {
    if (better && is_kept(*better, judge.keeping) && judge.passes(*better) == true) return {better};
  }
  return {mesh};
}

Found shrunk_by(MeshWalk& walk, const Mesh& mesh) {
  Found start;
  try {
    start = start_of(mesh, walk.judge);
  } catch (const Stopped&) {
    return {};
  }
  if (!start.mesh) return start;
  walk.walker.walk(*start.mesh, moves_in_vain);
  const bool minimal = walk.descend_thoroughly();
  Found found = walk.so_far();
  found.minimal = minimal;
  walk.judge.finish(found);
  return found;
}

}  // namespace

// A start that fails may have a neighbour that passes.
Found search(const std::vector<Mesh>& starts, const Goal& goal, const WalkLimits& limits,
             const Observer& observe) {
  MeshWalk walk(goal, limits, observe);
  const Keeping keeping = walk.judge.keeping;
  if (starts.empty())
    walk.walker.is_enough = [&](const Mesh& mesh) { return has_least_size(mesh, goal.want); };
  for (std::size_t round = 0; !walk.walker.is_over(); ++round) {
    const auto start = walk.walker.draw(INT64_MAX, [&](std::int64_t k, Random& random) -> Mesh {
      if (starts.empty()) return generated_start(goal.scope, keeping, k, random);
      Mesh mesh = starts[(round + k) % starts.size()];
      for (int moves = k < std::ssize(starts) ? 0 : random.between(1, 8); moves > 0; --moves)
        mesh = step_aside(mesh, keeping, random).value_or(mesh);
      return mesh;
    });
    if (start) walk.walker.walk(*start, moves_in_vain);
  }
  Found found = walk.so_far();
  walk.judge.finish(found);
  return found;
}

Found shrink(const Mesh& mesh, const Goal& goal, const WalkLimits& limits,
             const Observer& observe) {
  MeshWalk walk(goal, limits, observe);
  return shrunk_by(walk, mesh);
}

}  // namespace tmesh::search

namespace tmesh::stability {

std::optional<Shrunk> shrink(const Mesh& mesh, const Options& options) {
  search::MeshWalk walk({}, {.deadline = Deadline{options.stop}.within(options.timeout)}, {},
                        options);
  search::Found found = search::shrunk_by(walk, mesh);
  Deadline{options.stop}.check();
  if (!found.report) return std::nullopt;
  return Shrunk{*found.mesh, std::move(*found.report), found.minimal};
}

}  // namespace tmesh::stability
