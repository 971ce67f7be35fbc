// The checker's vectors are lists, so unlike ModularLu this elimination stays sparse to the end.
// Each pivot is the shortest row of the column with the fewest entries.
#include "fast/certificate/pivots.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace tmesh::fast::certify {
namespace {

using Entry = SparseMatrix<Residue>::Entry;
using Row = std::vector<Entry>;

Residue value_at(const Row& row, Index column) {
  const auto found = std::ranges::lower_bound(row, column, {}, &Entry::column);
  return found != row.end() && found->column == column ? found->value : 0;
}

class Elimination {
 public:
  Elimination(const SparseMatrix<Residue>& matrix, Residue p)
      : p_(p), rows_(matrix.rows()), users_(matrix.columns()), count_(matrix.columns()) {
    for (Index i = 0; i < matrix.rows(); ++i) {
      rows_[i].assign(matrix[i].begin(), matrix[i].end());
      for (const Entry& entry : rows_[i]) note_use(i, entry.column);
    }
    for (Index j = 0; j < matrix.columns(); ++j) queue_.emplace(count_[j], j);
  }

  std::vector<Position> run() {
    std::vector<Position> pivots;
    while (!queue_.empty()) {
      const auto [count, column] = queue_.top();
      queue_.pop();
      if (count > 0 && count == count_[column]) pivots.push_back({eliminate(column), column});
    }
    return pivots;
  }

 private:
  void note_use(Index row, Index column) {
    users_[column].push_back(row);
    ++count_[column];
  }

  Index eliminate(Index column) {
    std::vector<Index> users = std::move(users_[column]);
    std::erase_if(users, [&](Index i) { return value_at(rows_[i], column) == 0; });
    const Index chosen =
        *std::ranges::min_element(users, {}, [&](Index i) { return rows_[i].size(); });
    const Row pivot = std::exchange(rows_[chosen], {});
    const Multiplier to_factor(p_ - static_cast<Residue>(n_invmod(value_at(pivot, column), p_)),
                               p_);
    for (const Index i : users) {
      const Residue value = value_at(rows_[i], column);
      if (value != 0) add_multiple(i, pivot, Multiplier(to_factor.times(value), p_));
    }
    for (const Entry& entry : pivot) queue_.emplace(--count_[entry.column], entry.column);
    return chosen;
  }

  void add_multiple(Index i, const Row& pivot, Multiplier factor) {
    Row& row = rows_[i];
    sum_.clear();
    auto own = row.begin();
    for (const auto& [column, value] : pivot) {
      while (own != row.end() && own->column < column) sum_.push_back(*own++);
      if (own == row.end() || own->column != column) {
        sum_.push_back({column, factor.times(value)});
        note_use(i, column);
      } else if (const Residue total = factor.add_to((own++)->value, value); total != 0) {
        sum_.push_back({column, total});
      } else {
        --count_[column];
      }
    }
    sum_.insert(sum_.end(), own, row.end());
    row.swap(sum_);
  }

  using Keyed = std::pair<Index, Index>;  // (count, column); stale once the count has changed

  Residue p_;
  std::vector<Row> rows_;
  std::vector<std::vector<Index>> users_;  // the rows that have, or once had, each column
  std::vector<Index> count_;
  std::priority_queue<Keyed, std::vector<Keyed>, std::greater<>> queue_;
  Row sum_;
};

}  // namespace

std::vector<Position> pivot_order(const SparseMatrix<Residue>& matrix, Residue p) {
  return Elimination(matrix, p).run();
}

}  // namespace tmesh::fast::certify
