// The rank modulo p is a lower bound. It is the rank if the columns, or the rows, have as many
// independent relations over Q as modulo p. Those of the columns are lifted if that is cheap.
//
// Otherwise the rows serve. Once the rank of a group is proved to be that modulo p, each of its
// relations modulo p is the image of one in integers, and those that are independent modulo p are
// so over Q. So an elimination modulo p counts what the groups give, and only the rest need
// lifting.
#include "algebra/grouped_rank.hpp"

#include <algorithm>

#include "algebra/blocks.hpp"
#include "algebra/lifting.hpp"
#include "algebra/proved_rank.hpp"
#include "support/floating_point.hpp"
#include "support/threads.hpp"

namespace tmesh {
namespace {

using Rows = std::vector<Index>;

constexpr std::size_t batches = 8;  // into which work is cut for the threads

Rows picked(const Rows& rows, const Rows& places) {
  Rows some;
  some.reserve(places.size());
  for (const Index k : places) some.push_back(rows[k]);
  return some;
}

// Those modulo p within one group, each of which is the image of an exact one.
void add_relations(Restrictor& rows_of, const Rows& group, Residue p,
                   SparseMatrix<Residue>& found) {
  const IntegerMatrix whole = rows_of(group);
  const Rows related = picked(group, related_rows(whole, {whole, p}));
  for (const Rows& places : connected_blocks(rows_of(related))) {
    const Rows rows = picked(related, places);
    const IntegerMatrix block = rows_of(rows);
    const ModularLu lu(block, p);
    if (proved_rank(block, p) != lu.rank()) throw UnluckyPrime();
    const ModularLu::Relations relations(lu);
    for (const Index row : lu.dependent_rows()) {
      for (const auto& [k, value] : relations.of(row)) found.add(rows[k], value);
      found.end_row();
    }
  }
}

// The dependent rows whose relations complete those that were found to a basis. A relation is
// determined by its values on the dependent rows, so only those count.
Rows rest_of(const std::vector<SparseMatrix<Residue>>& found, std::vector<bool> is_dependent,
             Residue p) {
  SparseMatrix<Residue> values(static_cast<Index>(is_dependent.size()));
  for (const SparseMatrix<Residue>& some : found) {
    for (Index k = 0; k < some.rows(); ++k) {
      for (const auto& [row, value] : some[k]) {
        if (is_dependent[row]) values.add(row, value);
      }
      values.end_row();
    }
  }
  const ModularLu lu(values, p);
  for (const ModularLu::Pivot& pivot : lu.pivots()) is_dependent[pivot.column] = false;
  Rows rest;
  for (Index i = 0; i < is_dependent.size(); ++i) {
    if (is_dependent[i]) rest.push_back(i);
  }
  return rest;
}

std::vector<bool> without_pivot(Index size, const ModularLu& lu, Index ModularLu::Pivot::*place) {
  std::vector<bool> marks(size, true);
  for (const ModularLu::Pivot& pivot : lu.pivots()) marks[pivot.*place] = false;
  return marks;
}

// Whether the relations of the dependent rows, all together, use no more rows than that.
bool are_short(const ModularLu& lu, std::size_t most) {
  const ModularLu::Relations relations(lu);
  std::size_t sum = 0;
  return std::ranges::all_of(lu.dependent_rows(),
                             [&](Index row) { return (sum += relations.of(row).size()) <= most; });
}

// Modulo p, the rows that such a relation uses have no other. So a relation of those rows over Q
// reduces to this one. If they have none, p was unlucky, and the caller tries the next prime.
void lift_all(const IntegerMatrix& matrix, const ModularLu& lu, const Rows& dependent,
              const Deadline& deadline) {
  const ModularLu::Relations relations(lu);
  process::in_parallel(std::min(batches, dependent.size()), [&](std::size_t first) {
    Restrictor rows_of(matrix);
    for (std::size_t k = first; k < dependent.size(); k += batches) {
      deadline.check();
      Rows used;
      for (const auto& [i, value] : relations.of(dependent[k])) used.push_back(i);
      if (4 * used.size() > matrix.rows()) {
        if (!lifted_relation(matrix, lu, dependent[k])) throw UnluckyPrime();
        continue;
      }
      const IntegerMatrix block = rows_of(used);
      if (!relations_lift(block, {block, lu.prime()})) throw UnluckyPrime();
    }
  });
}

// Proves the rank by the rows, unless that takes more liftings than the columns do.
bool rows_prove(const IntegerMatrix& matrix, const std::vector<Rows>& groups,
                const ModularLu& by_columns, const Deadline& deadline) {
  const Residue p = by_columns.prime();
  const auto is_dependent = without_pivot(matrix.rows(), by_columns, &ModularLu::Pivot::column);
  std::vector<SparseMatrix<Residue>> found(batches);
  process::in_parallel(batches, [&](std::size_t first) {
    Restrictor rows_of(matrix);
    for (std::size_t k = first; k < groups.size(); k += batches) {
      deadline.check();
      if (std::ranges::any_of(groups[k], [&](Index i) { return is_dependent[i]; }))
        add_relations(rows_of, groups[k], p, found[first]);
    }
  });
  const std::size_t left = rest_of(found, is_dependent, p).size();
  if (left == 0 || left > matrix.columns() - by_columns.rank()) return left == 0;
  const ModularLu lu(matrix, p);
  lift_all(matrix, lu, rest_of(found, without_pivot(matrix.rows(), lu, &ModularLu::Pivot::row), p),
           deadline);
  return true;
}

Index rank_of_block(const IntegerMatrix& matrix, const std::vector<Rows>& groups, Residue p,
                    const Deadline& deadline) {
  constexpr std::size_t cheap = 8;  // entries of all relations, for each column
  const IntegerMatrix columns = matrix.transposed();
  const ModularLu lu(columns, p);
  if (lu.rank() == std::min(matrix.rows(), matrix.columns())) return lu.rank();
  const bool by_rows = matrix.rows() - lu.rank() <= matrix.columns() - lu.rank() ||
                       !are_short(lu, cheap * matrix.columns());
  if (!by_rows || !rows_prove(matrix, groups, lu, deadline))
    lift_all(columns, lu, lu.dependent_rows(), deadline);
  return lu.rank();
}

}  // namespace

Index proved_rank_by_groups(const IntegerMatrix& matrix, const std::vector<Rows>& groups,
                            const Deadline& deadline, Residue first_prime) {
  const DefaultFloatingPoint environment;  // FLINT does some integer arithmetic in doubles
  const std::vector<Rows> blocks = connected_blocks(matrix);
  std::vector<std::pair<Index, Index>> places(matrix.rows());  // a row's block, and its place there
  for (Index b = 0; b < blocks.size(); ++b) {
    for (Index k = 0; k < blocks[b].size(); ++k) places[blocks[b][k]] = {b, k};
  }
  std::vector<std::vector<Rows>> groups_in(blocks.size());
  std::vector<const Rows*> latest(blocks.size());
  for (const Rows& group : groups) {
    for (const Index i : group) {
      const auto [b, k] = places[i];
      if (std::exchange(latest[b], &group) != &group) groups_in[b].emplace_back();
      groups_in[b].back().push_back(k);
    }
  }
  Restrictor rows_of(matrix);
  Index rank = 0;
  for (Index b = 0; b < blocks.size(); ++b) {
    deadline.check();
    const IntegerMatrix block = rows_of(blocks[b]);
    rank += with_some_prime(
        first_prime, [&](Residue p) { return rank_of_block(block, groups_in[b], p, deadline); });
  }
  return rank;
}

}  // namespace tmesh
