// A mesh as it was described, and the steps that validate it. `source` is a line of the file.
#pragma once

#include <tmesh/mesh.hpp>

#include <algorithm>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace tmesh {

struct DraftSegment {
  Span span;
  std::optional<int> order = std::nullopt;
  Index source = 0;
  int multiplicity = 0;  // if positive, the order was given as this multiplicity
  bool pinned = false;   // a file gave the order as a number, so it is no default even if equal
};

inline int order_of_multiplicity(int degree, int multiplicity) {
  return std::max(-1, degree - multiplicity);
}

/// Cells and segments index `values`, which may be unsorted, repeated or unused.
struct Draft {
  Degree degree;
  Smoothness smoothness;
  Coordinates values;
  std::optional<Cell> box;
  Index box_source = 0;
  std::vector<Cell> cells;
  std::vector<Index> cell_sources;  // one for each cell, or empty
  std::vector<DraftSegment> segments;
  bool states_smoothness = true;
  Boundary boundary;
  int holes = -1;
  std::vector<DraftSegment> boundary_edges;

  /// In place of its own.
  void set_conditions(const Conditions& conditions);
  Index add(Direction along, Rational value);
  Cell add(const Rectangle& rectangle);
  void add(const Segment& segment);
  /// Lists a cell that a line of a file gives. Throws past the limit on cells.
  void list_cell(const Cell& cell, Index source);

  Index cell_source(std::size_t cell) const {
    return cell_sources.empty() ? box_source : cell_sources[cell];
  }
  std::string describe(const Cell& cell) const;
  std::string describe(const Span& span) const;
  std::string describe_point(Direction direction, Index line, Index at) const;
};

/// The cells of a mesh, with a segment for each run of edges that is not left to the default.
Draft draft_of(const Mesh& mesh);

/// All interior edges, in sorted runs of one order and one wording.
std::vector<DraftSegment> worded_runs(const Mesh& mesh);

/// Whether such a run needs no word about its order.
bool is_default(const DraftSegment& run, const Mesh& mesh);

/// Brings a fraction to lowest terms. Throws if its denominator is 0.
void reduce(Rational& value);

/// Leaves `values` increasing and distinct, and returns the rank of each former entry.
std::vector<Index> sort_distinct(std::vector<Rational>& values);

/// Sorts `values`, merges equal ones, and rewrites every index as a rank. A rectangle may be given
/// by either pair of opposite corners.
void rank_coordinates(Draft& draft);

/// Drops the values that no cell uses; segments shrink to the values left. False if there is none.
bool drop_unused_coordinates(Draft& draft);

/// A piece of the rectangle around the segments of a ranked draft that they do not draw.
std::optional<Span> missing_side(const Draft& draft);

/// That rectangle. Throws if a side is missing.
Cell drawn_box(const Draft& draft);

struct InHole {
  Rational s, t;
  std::size_t source;
};

/// The regions that those segments enclose, but for those with one of the points in them. Throws
/// unless all are rectangles, and every segment borders one.
std::vector<Cell> enclosed_cells(const Draft& draft, const std::vector<InHole>& holes);

/// The faces that the segments cut out of the box. Throws unless all are rectangles.
std::vector<Cell> faces(const Draft& draft);

/// Why a ranked draft is no mesh, and where: a point, or the rectangle in which two cells overlap.
struct Fault {
  std::string cause;
  Index source;
  Cell place;
  Index other_source = 0;  // of the cell that is overlapped

  InputError error() const {
    const InputError own(InputError::Kind::placement, cause, source);
    return other_source == 0 ? own : own.between("", " of ").mentioning(other_source);
  }
};

using Complain = std::function<void(const Fault&)>;

[[noreturn]] inline void refuse(const Fault& fault) { throw fault.error(); }

/// Finds cells that overlap, and segments that end in the interior of a cell.
void check_placement(const Draft& draft, const Complain& complain);

/// Finds segments that leave the box, end loose, or meet in an L.
void check_ends(const Draft& draft, const Complain& complain);

/// The faults of both kinds in a ranked draft, `most` at most, in the order of the file.
std::vector<Fault> faults_of(const Draft& draft, std::size_t most);

/// A segment whose end, at `end` along it, lies inside a cell.
Fault loose_end(const Draft& draft, const Span& span, Index end, Index source);

/// The letters that files and messages have for a direction, and for the coordinate along it.
inline char direction_letter(Direction d) { return d == Direction::horizontal ? 'h' : 'v'; }
inline char axis_letter(Direction d) { return d == Direction::horizontal ? 's' : 't'; }

/// A point of a line, as a rectangle without extent.
inline Cell point_on(Direction d, Index line, Index at) {
  return d == Direction::horizontal ? Cell{at, line, at, line} : Cell{line, at, line, at};
}

/// Sorted disjoint runs on which the lowest order given is not the default.
std::vector<DraftSegment> resolve_orders(const Draft& draft);

/// Sorted disjoint runs of interior edges on which the wording of the lowest order matters.
std::vector<DraftSegment> resolve_wordings(const Draft& draft, const Topology& topology);

void check_degree(std::int64_t degree, std::size_t source);
void check_order(std::int64_t order, std::size_t source);
void check_cell_count(std::int64_t cells, std::size_t source);
void check_function_count(std::int64_t functions, Degree degree, std::size_t source);
/// The same in any number of variables.
void check_function_count(std::int64_t functions, std::span<const int> degrees, std::size_t source);

}  // namespace tmesh
