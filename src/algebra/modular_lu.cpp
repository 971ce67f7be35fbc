// Sparse Gaussian elimination modulo a prime below 2^31. The pivot rows and the multipliers are
// kept, so that lifting can solve many systems with one decomposition. The pivots mark a minor that
// is not zero modulo p, and so not zero over Q: their number is a lower bound for the rank.
#include "algebra/modular_lu.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <map>
#include <queue>

#include "support/threads.hpp"

// The dynamic loader picks the clone, so one binary runs on any x86-64 processor.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define TMESH_VECTORISED __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define TMESH_VECTORISED
#endif

namespace tmesh {
namespace {

TMESH_VECTORISED void add_dense_multiple(Residue* __restrict target,
                                         const Residue* __restrict source, std::size_t count,
                                         Multiplier factor) {
  for (std::size_t k = 0; k < count; ++k) target[k] = factor.add_to(target[k], source[k]);
}

}  // namespace

SparseMatrix<Residue> reduced_modulo(const IntegerMatrix& matrix, Residue p) {
  process::release_cache_with_thread();
  SparseMatrix<Residue> result(matrix.columns());
  for (Index i = 0; i < matrix.rows(); ++i) {
    for (const auto& [column, value] : matrix[i]) {
      const auto residue = static_cast<Residue>(fmpz_fdiv_ui(value.get(), p));
      if (residue != 0) result.add(column, residue);
    }
    result.end_row();
  }
  return result;
}

// Right-looking elimination. To limit fill-in, each pivot is the shortest row of the column with
// the fewest entries; once what is left has filled in, it is finished as a dense matrix.
class ModularLu::Elimination {
 public:
  Elimination(const SparseMatrix<Residue>& matrix, ModularLu& lu)
      : lu_(lu),
        rows_(matrix.rows()),
        users_(matrix.columns()),
        count_(matrix.columns()),
        entries_(matrix.entries()) {
    for (Index i = 0; i < matrix.rows(); ++i) {
      rows_[i].assign(matrix[i].begin(), matrix[i].end());
      for (const Entry& entry : rows_[i]) ++count_[entry.column];
    }
    for (Index j = 0; j < matrix.columns(); ++j) {
      users_[j].reserve(2 * std::size_t{count_[j]});
      queue_.emplace(count_[j], j);
    }
    for (Index i = 0; i < matrix.rows(); ++i) {
      for (const Entry& entry : rows_[i]) users_[entry.column].push_back(i);
    }
  }

  void run(End end) {
    constexpr std::size_t dense_below = 8;  // positions for each entry
    while (!queue_.empty() && entries_ > 0) {
      const std::size_t done = lu_.pivots_.size();
      if (end == End::dense &&
          entries_ * dense_below > (rows_.size() - done) * (count_.size() - done)) {
        return finish_densely();
      }
      const auto [count, column] = queue_.top();
      queue_.pop();
      if (count_[column] > count) queue_.emplace(count_[column], column);
      if (count_[column] > 0 && count_[column] <= count) eliminate(column);
    }
  }

 private:
  using Entry = SparseMatrix<Residue>::Entry;
  using Row = std::vector<Entry>;

  static Residue value_at(const Row& row, Index column) {
    const auto found = std::ranges::lower_bound(row, column, {}, &Entry::column);
    return found != row.end() && found->column == column ? found->value : 0;
  }

  // Returns the multiplier that turns an entry below the pivot into the factor that clears it.
  Multiplier record_pivot(Index row, Index column, Residue value) {
    const auto inverse = static_cast<Residue>(n_invmod(value, lu_.p_));
    lu_.pivots_.push_back({row, column, inverse});
    return {lu_.p_ - inverse, lu_.p_};
  }

  void eliminate(Index column) {
    std::vector<Index> users = std::move(users_[column]);
    std::erase_if(users, [&](Index i) { return value_at(rows_[i], column) == 0; });
    const Index chosen =
        *std::ranges::min_element(users, {}, [&](Index i) { return rows_[i].size(); });
    const Row pivot = std::exchange(rows_[chosen], {});
    const Multiplier to_factor = record_pivot(chosen, column, value_at(pivot, column));
    before_.clear();
    for (const Entry& entry : pivot) before_.push_back(count_[entry.column]--);
    entries_ -= pivot.size();

    for (const Index i : users) {
      const Residue value = value_at(rows_[i], column);  // 0 for the pivot, and for a repeat
      if (value == 0) continue;
      const Residue factor = to_factor.times(value);
      lu_.lower_.add(i, factor);
      add_multiple(i, pivot, Multiplier(factor, lu_.p_));
    }
    // A count that rose is corrected when its old key reaches the top of the queue.
    for (std::size_t k = 0; k < pivot.size(); ++k) {
      const Index j = pivot[k].column;
      lu_.upper_.add(j, pivot[k].value);
      if (count_[j] > 0 && count_[j] < before_[k]) queue_.emplace(count_[j], j);
    }
    lu_.lower_.end_row();
    lu_.upper_.end_row();
  }

  void add_multiple(Index i, const Row& pivot, Multiplier factor) {
    Row& row = rows_[i];
    if (sum_.size() < row.size() + pivot.size()) sum_.resize(row.size() + pivot.size());
    auto out = sum_.begin();
    auto own = row.begin();
    for (const auto& [column, value] : pivot) {
      while (own != row.end() && own->column < column) *out++ = *own++;
      if (own == row.end() || own->column != column) {
        *out++ = {column, factor.times(value)};
        ++count_[column];
        users_[column].push_back(i);
      } else if (const Residue total = factor.add_to((own++)->value, value); total != 0) {
        *out++ = {column, total};
      } else {
        --count_[column];
      }
    }
    out = std::copy(own, row.end(), out);
    entries_ -= row.size();
    if (row.capacity() < static_cast<std::size_t>(out - sum_.begin())) {
      row.clear();
      row.reserve(2 * (out - sum_.begin()));
    }
    row.assign(sum_.begin(), out);
    entries_ += row.size();
  }

  void finish_densely() {
    std::vector<Index> columns;
    for (Index j = 0; j < count_.size(); ++j) {
      if (count_[j] > 0) columns.push_back(j);
    }
    std::ranges::stable_sort(columns, {}, [&](Index j) { return count_[j]; });
    std::vector<Index> place(count_.size());
    for (Index k = 0; k < columns.size(); ++k) place[columns[k]] = k;

    const std::size_t width = columns.size();
    std::vector<Index> left;
    for (Index i = 0; i < rows_.size(); ++i) {
      if (!rows_[i].empty()) left.push_back(i);
    }
    std::vector<Residue> block(left.size() * width);
    std::vector<std::pair<Index, Residue*>> rows;
    for (const Index i : left) {
      rows.emplace_back(i, &block[rows.size() * width]);
      for (const auto& [column, value] : rows_[i]) rows.back().second[place[column]] = value;
    }

    for (std::size_t k = 0; k < width; ++k) {
      const auto found = std::ranges::find_if(rows, [&](auto row) { return row.second[k] != 0; });
      if (found == rows.end()) continue;
      const auto [chosen, pivot] = std::exchange(*found, rows.back());
      rows.pop_back();
      const Multiplier to_factor = record_pivot(chosen, columns[k], pivot[k]);
      for (const auto& [i, row] : rows) {
        if (row[k] == 0) continue;
        const Residue factor = to_factor.times(row[k]);
        lu_.lower_.add(i, factor);
        add_dense_multiple(row + k, pivot + k, width - k, Multiplier(factor, lu_.p_));
      }
      for (std::size_t j = k; j < width; ++j) {
        if (pivot[j] != 0) lu_.upper_.add(columns[j], pivot[j]);
      }
      lu_.lower_.end_row();
      lu_.upper_.end_row();
    }
  }

  using Keyed = std::pair<Index, Index>;  // (count, column)

  ModularLu& lu_;
  std::vector<Row> rows_;
  std::vector<std::vector<Index>> users_;  // the rows that have, or once had, each column
  std::vector<Index> count_;
  std::size_t entries_;
  std::priority_queue<Keyed, std::vector<Keyed>, std::greater<>> queue_;
  Row sum_;
  std::vector<Index> before_;
};

ModularLu::ModularLu(const SparseMatrix<Residue>& matrix, Residue p, End end)
    : p_(p), rows_(matrix.rows()), upper_(matrix.columns()), lower_(matrix.rows()) {
  Elimination(matrix, *this).run(end);
}

std::vector<Index> ModularLu::dependent_rows() const {
  std::vector<bool> has_pivot(rows_);
  for (const Pivot& pivot : pivots_) has_pivot[pivot.row] = true;
  std::vector<Index> rows;
  for (Index i = 0; i < rows_; ++i) {
    if (!has_pivot[i]) rows.push_back(i);
  }
  return rows;
}

// From a combination of the eliminated rows to the same combination of the original rows.
void ModularLu::back_substitute(std::vector<Residue>& x) const {
  const std::uint64_t square = std::uint64_t{p_} * p_;
  for (Index k = rank(); k-- > 0;) {
    std::uint64_t sum = x[pivots_[k].row];
    for (const auto& [row, factor] : lower_[k]) {
      sum += std::uint64_t{factor} * x[row];
      sum = std::min(sum, sum - square);
    }
    x[pivots_[k].row] = static_cast<Residue>(sum % p_);
  }
}

void ModularLu::complete_relation(std::vector<Residue>& x) const {
  for (const Pivot& pivot : pivots_) x[pivot.row] = 0;
  back_substitute(x);
}

// A pivot's row has only had earlier pivots added to it, so the latest is settled first.
std::vector<std::pair<Index, Residue>> ModularLu::Relations::of(Index row) const {
  std::vector<std::pair<Index, Residue>> x;
  std::map<Index, Residue, std::greater<>> pending;
  const auto settle = [&](Index i, Residue value) {
    x.emplace_back(i, value);
    const Multiplier factor(value, lu_.p_);
    for (const auto& [k, multiple] : added_[i]) {
      Residue& sum = pending[k];
      sum = factor.add_to(sum, multiple);
    }
  };
  settle(row, 1);
  for (const auto& [k, value] : pending) {
    if (value != 0) settle(lu_.pivots_[k].row, value);
  }
  std::ranges::sort(x);
  return x;
}

bool ModularLu::solve(std::vector<Residue> b, std::vector<Residue>& x) const {
  x.assign(rows_, 0);
  for (Index k = 0; k < rank(); ++k) {
    const auto [row, column, inverse] = pivots_[k];
    if (b[column] == 0) continue;
    x[row] = static_cast<Residue>(std::uint64_t{b[column]} * inverse % p_);
    const Multiplier factor(p_ - x[row], p_);
    for (const auto& [j, value] : upper_[k]) b[j] = factor.add_to(b[j], value);
  }
  back_substitute(x);
  return std::ranges::all_of(b, [](Residue value) { return value == 0; });
}

}  // namespace tmesh
