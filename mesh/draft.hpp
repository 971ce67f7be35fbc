// A mesh as it was described, and the steps that validate it. `source` is a line of the file.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>
#include <string>
#include <vector>

namespace tmesh {

struct DraftSegment {
  Span span;
  std::optional<int> order = std::nullopt;
  Index source = 0;
};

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

  Index add(Direction along, Rational value);
  Cell add(const Rectangle& rectangle);
  void add(const Segment& segment);

  Index cell_source(std::size_t cell) const {
    return cell_sources.empty() ? box_source : cell_sources[cell];
  }
  std::string describe(const Cell& cell) const;
  std::string describe(const Span& span) const;
  std::string describe_point(Direction direction, Index line, Index at) const;
};

/// The cells of a mesh, with a segment for each run of edges that is not of the default order.
Draft draft_of(const Mesh& mesh);

/// Sorts `values`, merges equal ones, and rewrites every index as a rank.
void rank_coordinates(Draft& draft);

/// Drops the values that no cell uses; segments shrink to the values left. False if there is none.
bool drop_unused_coordinates(Draft& draft);

/// The faces that the segments cut out of the box. Throws unless all are rectangles.
std::vector<Cell> faces(const Draft& draft);

/// Throws if two cells overlap or a segment ends in the interior of a cell.
void check_placement(const Draft& draft);

/// Sorted disjoint runs on which the lowest order given is not the default.
std::vector<DraftSegment> resolve_orders(const Draft& draft);

void check_degree(std::int64_t degree, std::size_t source);
void check_order(std::int64_t order, std::size_t source);
void check_cell_count(std::int64_t cells, std::size_t source);

}  // namespace tmesh
