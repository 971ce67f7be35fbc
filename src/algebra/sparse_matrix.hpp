// A sparse matrix over any ring.
#pragma once

#include <tmesh/numbers.hpp>

#include <numeric>
#include <span>
#include <vector>

namespace tmesh {

/// Rows in one flat array. Elimination needs each row sorted by column.
template <class T>
class SparseMatrix {
 public:
  struct Entry {
    Index column;
    T value;
  };

  explicit SparseMatrix(Index columns = 0) : columns_(columns) {}

  Index rows() const { return static_cast<Index>(starts_.size() - 1); }
  Index columns() const { return columns_; }
  std::size_t entries() const { return entries_.size(); }

  std::span<const Entry> operator[](Index row) const {
    return {entries_.data() + starts_[row], entries_.data() + starts_[row + 1]};
  }

  /// Appends to the row under construction, which `end_row` closes.
  void add(Index column, T value) { entries_.push_back({column, std::move(value)}); }
  void end_row() { starts_.push_back(entries_.size()); }

  std::vector<std::vector<T>> dense(const T& zero) const {
    std::vector<std::vector<T>> result(rows(), std::vector<T>(columns_, zero));
    for (Index row = 0; row < rows(); ++row) {
      for (const Entry& entry : (*this)[row]) result[row][entry.column] = entry.value;
    }
    return result;
  }

  SparseMatrix transposed() const {
    SparseMatrix result(rows());
    result.starts_.assign(columns_ + 1, 0);
    for (const Entry& entry : entries_) ++result.starts_[entry.column + 1];
    std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
    std::vector<std::size_t> next = result.starts_;
    result.entries_.resize(entries_.size());
    for (Index row = 0; row < rows(); ++row) {
      for (const Entry& entry : (*this)[row]) {
        result.entries_[next[entry.column]++] = {row, entry.value};
      }
    }
    return result;
  }

 private:
  Index columns_;
  std::vector<std::size_t> starts_{0};
  std::vector<Entry> entries_;
};

}  // namespace tmesh
