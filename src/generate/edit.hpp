// Small changes to a mesh. Each takes about linear time, and gives nothing where no mesh results.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>

namespace tmesh {

/// The mirror image in which the coordinate along `d` changes sign.
Mesh mirrored(const Mesh& mesh, Direction d);

/// Cuts the cells that a segment crosses. The new edges take its order.
std::optional<Mesh> with_segment(const Mesh& mesh, const Segment& segment);

/// The piece that continues a span across the cell beyond one of its ends, with the order of the
/// edge at that end.
std::optional<Segment> continuation(const Mesh& mesh, const Span& span, bool beyond_high_end);

/// Merges the cells across a span, and whatever else it takes for the faces to be rectangles.
std::optional<Mesh> without_edges(const Mesh& mesh, const Span& span);

/// The four quarters of a cell, in its place.
Mesh quartered(const Mesh& mesh, const Cell& cell);

/// One cell in place of those that fill a rectangle.
std::optional<Mesh> merged(const Mesh& mesh, const Cell& block);

/// The neighbours on one side of a cell grow over it, along d. They must not reach past that side.
std::optional<Mesh> swallowed(const Mesh& mesh, const Cell& cell, Direction d, bool from_high_side);

/// Takes out the strip between two lines that cut no cell, and closes the gap. The orders of single
/// segments are lost.
std::optional<Mesh> without_strip(const Mesh& mesh, Direction along, Index low, Index high);

/// The part of a mesh within a rectangle of its lines.
std::optional<Mesh> cropped(const Mesh& mesh, const Cell& window);

/// Sets the order of the edges along a span, whose ends must be vertices.
Mesh with_order(const Mesh& mesh, const Span& span, int order);

/// Another degree. Every order moves with it, but not below -1.
Mesh with_degree(const Mesh& mesh, Degree degree);

}  // namespace tmesh
