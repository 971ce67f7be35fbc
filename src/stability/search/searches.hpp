// The steps that look for a rank drop. They only propose points, and the study takes their exact
// ranks, so no verdict rests on this folder.
#pragma once

#include "stability/study.hpp"

namespace tmesh::stability {

/// The mesh's own coordinates, and a few others with which to compare them.
void search_given(Study& study);

/// Uniform, symmetric and small random realizations.
void sample(Study& study, int count);

/// The given coordinates, rounded more and more.
void search_round_numbers(Study& study);

/// Moves single lines from random realizations, until one meets a new corank.
void search_lines(Study& study);
void move_single_lines(Study& study, int count);

void search_blocks(Study& study);

// These look for zeros of the branches that are still open.

void search_sign_changes(Study& study);
void search_slices(Study& study);
void search_near_models(Study& study);

/// In a region, on the branches of the whole class.
void search_by_descent(Study& study);

/// In a region: moves one line at a time from a neighbour of x with fewer digits.
void move_lines_from(Study& study, const Coordinates& x);

/// On the whole class: eliminates, and looks on each branch. It does not depend on the clock.
void search_branches(Study& study, int tries);
void search_branch(Study& study, const Branch& branch, int tries);

/// For a study with a drop: looks for simpler, rational points, and for the branches that hold one.
void polish(Study& study);

/// Zeros of a branch that differ from `base` in as few lines as can be: in a random choice of them
/// or, where one line is enough and `all` are wanted, in each.
std::vector<Point> zeros_near(Study& study, const Branch& branch, const Coordinates& base,
                              bool all);

}  // namespace tmesh::stability
