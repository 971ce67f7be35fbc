// The rank modulo p is a lower bound. It is the rank if the rows have as many independent relations
// over Q as modulo p. Once the rank of a group is proved to be that modulo p, each of its relations
// modulo p is the image of one in integers, and those that are independent modulo p are so over Q.
// So an elimination modulo p counts what the groups give, and only the rest need lifting.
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

Rows picked(const Rows& rows, const Rows& places) {
  Rows some;
  some.reserve(places.size());
  for (const Index k : places) some.push_back(rows[k]);
  return some;
}

// A relation is determined by its values on the dependent rows, so only those are kept.
class LocalRelations {
 public:
  LocalRelations(const IntegerMatrix& matrix, const ModularLu& lu)
      : rows_of_(matrix),
        p_(lu.prime()),
        dependent_(lu.dependent_rows()),
        place_(matrix.rows(), none),
        found_(static_cast<Index>(dependent_.size())) {
    for (Index k = 0; k < dependent_.size(); ++k) place_[dependent_[k]] = k;
  }

  void add(const Rows& group) {
    if (std::ranges::all_of(group, [&](Index i) { return place_[i] == none; })) return;
    const IntegerMatrix whole = rows_of_(group);
    const Rows related = picked(group, related_rows(whole, {whole, p_}));
    for (const Rows& block : connected_blocks(rows_of_(related))) add_block(picked(related, block));
  }

  /// The relations of these dependent rows complete those that were found to a basis.
  Rows rest() const {
    std::vector<bool> is_covered(dependent_.size());
    const ModularLu lu(found_, p_);
    for (const ModularLu::Pivot& pivot : lu.pivots()) is_covered[pivot.column] = true;
    Rows rows;
    for (Index k = 0; k < dependent_.size(); ++k) {
      if (!is_covered[k]) rows.push_back(dependent_[k]);
    }
    return rows;
  }

 private:
  static constexpr Index none = ~Index{0};

  void add_block(const Rows& rows) {
    const IntegerMatrix block = rows_of_(rows);
    const ModularLu lu(block, p_);
    if (proved_rank(block, p_) != lu.rank()) throw UnluckyPrime();
    const ModularLu::Relations relations(lu);
    for (const Index row : lu.dependent_rows()) {
      for (const auto& [k, value] : relations.of(row)) {
        if (place_[rows[k]] != none) found_.add(place_[rows[k]], value);
      }
      found_.end_row();
    }
  }

  Restrictor rows_of_;
  Residue p_;
  Rows dependent_;
  std::vector<Index> place_;  // of each row among those
  SparseMatrix<Residue> found_;
};

// Modulo p, the rows that such a relation uses have no other. So a relation of those rows over Q
// reduces to this one. If they have none, p was unlucky, and the caller tries the next prime.
void lift_all(const IntegerMatrix& matrix, const ModularLu& lu, const Rows& dependent,
              const Deadline& deadline) {
  constexpr std::size_t batches = 8;
  const ModularLu::Relations relations(lu);
  process::in_parallel(std::min(batches, dependent.size()), [&](std::size_t first) {
    Restrictor rows_of(matrix);
    for (std::size_t k = first; k < dependent.size(); k += batches) {
      deadline.check();
      Rows used;
      for (const auto& [i, value] : relations.of(dependent[k])) used.push_back(i);
      const IntegerMatrix block = rows_of(used);
      if (!relations_lift(block, {block, lu.prime()})) throw UnluckyPrime();
    }
  });
}

Index rank_of_block(const IntegerMatrix& matrix, const std::vector<Rows>& groups, Residue p,
                    const Deadline& deadline) {
  const ModularLu lu(matrix, p);
  if (lu.rank() == std::min(matrix.rows(), matrix.columns())) return lu.rank();
  LocalRelations local(matrix, lu);
  for (const Rows& group : groups) {
    deadline.check();
    local.add(group);
  }
  const Rows rest = local.rest();
  if (rest.size() > matrix.columns() - lu.rank()) return proved_row_rank(matrix.transposed(), p);
  lift_all(matrix, lu, rest, deadline);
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
