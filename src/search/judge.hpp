// Whether a mesh meets a goal, and the form in which one that does is shown.
#pragma once

#include "search/search.hpp"
#include "stability/quick_look.hpp"

namespace tmesh::search {

/// No mesh of a rectangle with fewer cells meets the goal, in the space of its scope.
int fewest_cells_by_counting(const Goal& goal);

class Judge {
 public:
  Judge(Goal wanted, const Deadline& end, stability::Options options = {});

  /// Whether it is as wanted; nothing if that stays open. With a `patience`, what a quick look
  /// leaves open goes to `stability::decide`. Throws Stopped at the deadline.
  std::optional<bool> is_wanted(const Mesh& mesh, std::chrono::milliseconds patience = {});

  /// The further test alone. Without one, every mesh passes.
  std::optional<bool> passes_test(const Mesh& mesh) const;

  /// `is_wanted`, with the family, the size and the further test.
  std::optional<bool> passes(const Mesh& mesh, std::chrono::milliseconds patience = {});

  /// Adds a report on an unstable mesh, and moves that to small integers that raise its dimension,
  /// if it passes there too.
  void finish(Found& found) const;

  /// On the whole class, by the ladder.
  stability::Report decide(const Mesh& mesh, std::chrono::milliseconds timeout,
                           stability::Evidence evidence) const;

  const Goal goal;
  const Keeping keeping;
  const Deadline deadline;

 private:
  stability::Options options_;
  stability::QuickLook look_;
};

}  // namespace tmesh::search
