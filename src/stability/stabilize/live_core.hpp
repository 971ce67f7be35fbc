// The core of a mesh that is being edited.
#pragma once

#include <array>
#include <cstdint>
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

  bool contains(Strand strand) const;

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

  struct Worklist {
    std::vector<Strand> to_recheck, to_try;
  };

  std::size_t place(Strand strand) const;
  Time time(Rule rule, Strand strand) const { return times_[rule][place(strand)]; }
  void set_time(Rule rule, Strand strand, const std::vector<Index>& run, Time time, Worklist& work);

  /// The columns of a strand whose other strand went before a time, and all its columns.
  std::pair<int, int> columns(Rule rule, Strand strand, const std::vector<Index>& run,
                              Time before) const;
  bool applies(Rule rule, Strand strand, const std::vector<Index>& run, Time before) const;
  std::vector<Strand> follow(Rule rule, const std::vector<Strand>& changed);

  const EditableMesh& mesh_;
  Degree degree_;
  std::array<std::vector<Time>, 2> times_;
  Time clock_ = ray;
};

}  // namespace tmesh::stability
