// A tensor grid whose cells are split level by level, as in G+Smo.
#pragma once

#include <functional>
#include <vector>

#include "io/gismo/levels.hpp"
#include "io/patch.hpp"

namespace tmesh::io {

/// Asks for at least `level` between these numbers of that level's lines.
struct Box {
  int level;
  ByDirection<Interval> sides;
  Index source;
};

/// What the patches of one file have asked for so far. A few bytes can describe a huge mesh, so
/// each is counted, and refused if past a limit, before it is made.
class Budget {
 public:
  void add_cells(std::int64_t cells, Index source);
  /// Lines that the file does not print, between knots of at most this many digits.
  void add_lines(std::int64_t lines, std::int64_t digits, Index source);
  void add_functions(std::int64_t functions, Degree degree, Index source);

 private:
  std::int64_t cells_ = 0;
  std::int64_t lines_ = 0;
  std::int64_t functions_ = 0;
};

/// Counts a patch, and returns what makes it: the mesh, with the hierarchical B-splines as its
/// functions, whose true form may be `truncated`.
std::function<Patch()> plan_patch(const ByDirection<Levels>& levels, std::vector<Box> boxes,
                                  bool truncated, const ReadOptions& options, Budget& budget);

}  // namespace tmesh::io
