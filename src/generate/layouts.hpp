// Random cell layouts of about `count` cells. The fields of these cells are integer coordinates.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
#include <vector>

#include "support/random.hpp"

namespace tmesh::families {

using Cells = std::vector<Cell>;

Cells tensor(std::int64_t count, Random& random);

/// Random cells of any level are split in four.
Cells quadtree(std::int64_t count, Random& random);

/// In each of several rounds, half of the newest cells are split in four.
Cells levels(std::int64_t count, Random& random);

/// Random cells are cut in two at random places.
Cells splits(std::int64_t count, Random& random);

/// A grid in which random neighbours are merged, until `percent` of its cells are gone.
Cells bricks(std::int64_t count, int percent, Random& random);

/// Segments that are long enough to split a B-spline are inserted, as in LR refinement.
Cells lr(std::int64_t count, Degree degree, Random& random);

/// Bricks with some cells taken out, which leaves notches, holes or several pieces.
Cells notched(std::int64_t count, Random& random);

enum class Cycles : std::uint8_t { single, nested, side_by_side };

/// Cycles of four MISs among cross-cuts, of the lengths that escape both deletion rules.
Cells pinwheel(Cycles cycles, Degree degree, Smoothness smoothness, Random& random);

/// The two halves of a cell, cut across the direction `along`.
std::pair<Cell, Cell> halves(const Cell& cell, Direction along, Index at);

/// Appends the four quarters of a cell.
void add_quarters(const Cell& cell, Cells& cells);

/// Square cells of the given side.
Cells grid(Index columns, Index rows, Index side);

Mesh mesh_of(const Cells& cells, Degree degree, Smoothness smoothness);

}  // namespace tmesh::families
