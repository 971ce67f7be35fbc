// The core of a mesh that is being edited.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "stability/stabilize/editable_mesh.hpp"

namespace tmesh::stability {

/// The run of one layer through a vertex.
struct Strand {
  Index vertex;
  Direction direction;
  int layer;

  friend auto operator<=>(const Strand&, const Strand&) = default;
};

class LiveCore {
 public:
  LiveCore(const EditableMesh& mesh, Degree degree) : mesh_(mesh), degree_(degree) {}

  /// Follows a change of the edges at some vertices; at first, at all of them. Returns strands of
  /// the core, among them every one that is new to it.
  std::vector<Strand> update(const std::vector<Index>& changed);

  bool contains(Strand strand) const { return stays(place(strand)); }

  /// From the lower end to the upper one.
  std::vector<Index> vertices(Strand strand) const;

  /// The weight that a strand of the core lacks for rule 1.
  int need(Strand strand) const;

  /// The strands across a vertex of a strand of direction d, the top layer first.
  std::vector<Strand> crossing(Index vertex, Direction d) const;

 private:
  using Time = std::uint64_t;
  static constexpr Time never = ~Time{0};
  static constexpr Time ray = 0;  // a run that reaches the boundary counts as generated

  enum Rule : std::uint8_t { generated, independent };

  /// A strand at one of its vertices, as a number.
  using Place = std::size_t;

  /// One edit can take back most deletions, so the rules read this in place of the mesh.
  struct Run {
    int theta;
    bool is_ray;
    std::vector<Place> places = {};
    std::vector<std::pair<Place, Place>> columns = {};  // its own place, and the other strand's
  };

  struct Worklist {
    std::vector<Place> to_recheck, to_try;
  };

  Place place(Strand strand) const;
  Strand strand_at(Place at) const;
  bool stays(Place at) const;
  void trace(Strand strand);
  void set_time(Rule rule, const Run& run, Time time, Worklist& work);

  /// The number of columns whose other strand went before a time.
  int gone(Rule rule, const Run& run, Time before) const;
  bool applies(Rule rule, const Run& run, Time before) const;
  std::vector<Place> follow(Rule rule, const std::vector<Place>& changed);

  const EditableMesh& mesh_;
  Degree degree_;
  std::array<std::vector<Time>, 2> times_;        // by place
  std::vector<std::shared_ptr<const Run>> runs_;  // by place
  Time clock_ = ray;
};

}  // namespace tmesh::stability
