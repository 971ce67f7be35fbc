// A set of cells of a grid, as sorted maximal runs in its rows.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace tmesh::io {

class Region {
 public:
  struct Run {
    std::int64_t row, from, to;
    friend auto operator<=>(const Run&, const Run&) = default;
  };

  Region() = default;
  explicit Region(std::vector<Run> runs) {
    std::sort(runs.begin(), runs.end());
    for (const Run& run : runs) {
      if (runs_.empty() || runs_.back().row != run.row || runs_.back().to < run.from) {
        runs_.push_back(run);
      }
      runs_.back().to = std::max(runs_.back().to, run.to);
    }
  }

  const std::vector<Run>& runs() const { return runs_; }

  std::int64_t size() const {
    std::int64_t size = 0;
    for (const Run& run : runs_) size += run.to - run.from;
    return size;
  }

  bool contains(std::int64_t i0, std::int64_t j0, std::int64_t i1, std::int64_t j1) const {
    for (std::int64_t j = j0; j < j1; ++j) {
      const auto next = std::lower_bound(runs_.begin(), runs_.end(), Run{j, i0 + 1, 0});
      if (next == runs_.begin() || std::prev(next)->row != j || std::prev(next)->to < i1) {
        return false;
      }
    }
    return true;
  }

  bool meets(std::int64_t i0, std::int64_t j0, std::int64_t i1, std::int64_t j1) const {
    for (std::int64_t j = j0; j < j1; ++j) {
      const auto next = std::lower_bound(runs_.begin(), runs_.end(), Run{j, i1, 0});
      if (next != runs_.begin() && std::prev(next)->row == j && std::prev(next)->to > i0)
        return true;
    }
    return false;
  }

 private:
  std::vector<Run> runs_;
};

}  // namespace tmesh::io
