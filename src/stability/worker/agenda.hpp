// The studies that settle a question about a whole mesh.
#pragma once

#include <deque>

#include "fast/formula.hpp"
#include "stability/ladder.hpp"

namespace tmesh::stability {

/// The parts of one shape, which share their study of the whole class.
struct Group {
  Study study;
  std::vector<const fast::CorePart*> parts;

  /// One whose given coordinates are known not to be generic, if there is any.
  const fast::CorePart* special() const;
  const fast::CorePart& example() const;
};

/// The smallest first.
std::deque<Group> groups_of(const fast::DimensionFormula& formula);

class Agenda {
 public:
  /// On the whole class it holds the groups' studies. In a region it has one for each part that is
  /// not known to be stable.
  Agenda(const Mesh& mesh, std::deque<Group>& groups, Region region);

  struct Item {
    Group* group;
    const fast::CorePart* part;
    Study* study;
  };

  /// Takes each study through one round, but stops at the first that is unstable.
  Verdict advance(int round, std::span<const Step> steps = ladder(),
                  const std::function<void(const Step&, const fast::CorePart&)>& observe = {});

  std::int64_t parts_decided() const;

  /// After an unstable verdict: the item that gave it and, in a region, a point of the whole mesh
  /// that shows it.
  const Item& culprit() const { return *culprit_; }
  const Point& witness() const { return witness_; }

  /// Once it is stable: all that the proofs asked of Z3, and the last step that any of them needed.
  std::vector<Query> queries() const;
  std::string_view last_step() const;

 private:
  bool is_culprit(const Item& item);

  const Mesh& mesh_;
  Region region_;
  std::deque<Study> in_region_;
  std::vector<Item> items_;
  const Item* culprit_ = nullptr;
  Point witness_;
};

}  // namespace tmesh::stability
