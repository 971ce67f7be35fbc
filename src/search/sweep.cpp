// Puts every type of mesh to the test, size by size. The subtrees below the types of one small size
// are the tasks, for threads and for shards.
#include <tmesh/fast.hpp>

#include <mutex>
#include <stdexcept>

#include "generate/layouts.hpp"
#include "search/judge.hpp"
#include "search/types.hpp"

namespace tmesh::search {
namespace {

// Up to here listing takes seconds, so it is done even where counting would do.
constexpr int always_listed = 11;

class Sweeper {
 public:
  Sweeper(const Goal& goal, const Deadline& deadline)
      : judge(goal, deadline),
        degree_(goal.scope.degree.value()),
        smoothness_(goal.scope.smoothness.value_or(Smoothness::highest(degree_))),
        core_(Goal{Want::core}, deadline),
        unstable_(Goal{Want::unstable}, deadline) {
    // A strand of the core escapes rule 2, so it has more than theta columns.
    for (const Direction d : directions) {
      const int m = degree_.along(d);
      const int layers = std::clamp(m - smoothness_.across(perpendicular(d)), 1, m + 1);
      vertices_[d] = (m + 1) / layers + 1;
    }
  }

  struct Tally {
    std::int64_t types = 0, passed = 0, undecided = 0;
    std::optional<Mesh> first = std::nullopt;
  };

  Tally below(const Type& root, int cells) {
    Tally tally;
    for (Types types(cells, root); const Type* type = types.next();) {
      if (++tally.types % 4096 == 0) judge.deadline.check();
      if (may_pass(*type)) examine(*type, tally);
    }
    return tally;
  }

  Judge judge;

 private:
  // A strand that crosses none of the core is deleted by one of the rules.
  bool may_pass(const Type& type) const {
    const Want want = judge.goal.want;
    if (want == Want::any || judge.goal.scope.boundary.any()) return true;
    return want == Want::h0 ? type.has_mis() : type.has_long_pair(vertices_);
  }

  // Without a core, H0 is the same for all meshes of the type, and one stands for them. With one,
  // each order of the lines is a structural class of its own. H0 may then be positive at special
  // coordinates only, unless the mesh is stable.
  void examine(const Type& type, Tally& tally) {
    constexpr std::chrono::seconds patience(60);
    judge.deadline.check();
    const Want want = judge.goal.want;
    bool is_open = false;
    bool has_passed = false;
    type.any_order([&](const std::vector<Cell>& cells) {
      Mesh mesh =
          families::mesh_of(cells, degree_, smoothness_).with_conditions(judge.goal.scope.boundary);
      if (!is_kept(mesh, judge.keeping)) return true;
      std::optional<bool> passes = judge.passes(mesh, patience);
      if (passes == false && want == Want::h0 && fast::h0(mesh) <= 0 &&
          unstable_.is_wanted(mesh, patience) != false) {
        const stability::Report report = judge.decide(mesh, patience, stability::Evidence::least);
        if (!report.witnesses.empty())
          mesh = mesh.with_coordinates(report.witnesses.back().coordinates);
        passes = fast::h0(mesh) > 0 ? judge.passes(mesh) : std::nullopt;
      }
      is_open |= !passes;
      has_passed = passes == true;
      if (has_passed && !tally.first) tally.first = mesh;
      return has_passed || want == Want::any || want == Want::core ||
             core_.is_wanted(mesh) == false;
    });
    tally.passed += has_passed ? 1 : 0;
    tally.undecided += is_open && !has_passed ? 1 : 0;
  }

  Degree degree_;
  Smoothness smoothness_;
  ByDirection<int> vertices_;
  Judge core_, unstable_;
};

std::vector<Type> roots_of(const Sweep& extent, int cells) {
  constexpr int root_cells = 7;
  std::vector<Type> roots;
  std::uint64_t number = 0;
  for (Types types(std::min(cells, root_cells)); const Type* type = types.next();) {
    if (number++ % extent.shards == extent.shard) roots.push_back(*type);
  }
  return roots;
}

}  // namespace

int most_cells_swept(const Goal& goal, bool prunes) {
  return std::max<int>(Type::most_cells, prunes ? fewest_cells_by_counting(goal) - 1 : 0);
}

Swept sweep(const Sweep& extent, const Goal& goal, const Deadline& deadline,
            const std::function<void(const Swept&, double)>& observe) {
  const int fewest = extent.prunes ? fewest_cells_by_counting(goal) : 1;
  const auto is_listed = [&](int cells) { return cells <= always_listed || cells >= fewest; };
  if (extent.most_cells > most_cells_swept(goal, extent.prunes))
    throw std::invalid_argument("too many cells for a sweep");
  Sweeper sweeper(goal, deadline);
  Swept swept;
  for (int cells = 1; cells <= extent.most_cells && !deadline.passed(); ++cells) {
    const std::vector<Type> roots =
        is_listed(cells) ? roots_of(extent, cells) : std::vector<Type>();
    std::vector<Sweeper::Tally> tallies(roots.size());
    std::mutex mutex;
    std::size_t done = 0;
    try {
      process::in_parallel(roots.size(), [&](std::size_t k) {
        tallies[k] = sweeper.below(roots[k], cells);
        const std::lock_guard lock(mutex);
        ++done;
        if (observe) observe(swept, static_cast<double>(done) / static_cast<double>(roots.size()));
      });
    } catch (const Stopped&) {
      // What the finished tasks found still counts.
    }
    Sweeper::Tally all;
    for (const Sweeper::Tally& tally : tallies) {
      all.types += tally.types;
      all.passed += tally.passed;
      swept.undecided += tally.undecided;
      if (!swept.smallest.mesh) swept.smallest.mesh = tally.first;
    }
    if (done < roots.size()) break;
    if (swept.undecided == 0) swept.proved_cells = cells;
    if (!is_listed(cells) || std::ssize(swept.types) + 1 < cells) continue;
    swept.types.push_back(all.types);
    swept.passed.push_back(all.passed);
  }
  sweeper.judge.finish(swept.smallest);
  return swept;
}

}  // namespace tmesh::search
