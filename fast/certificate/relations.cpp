// Finds the relations among the rows of a matrix modulo a prime, and lifts them to the integers.
// Lifting is costly, so it is done in each connected block of the rows that relations use. The fast
// engine only needs to know that the relations lift, but a certificate must list them.
#include "fast/certificate/relations.hpp"

#include <algorithm>

#include "algebra/blocks.hpp"
#include "algebra/lifting.hpp"

namespace tmesh::fast::certify {

std::vector<bool> is_related(const IntegerMatrix& matrix, Residue p) {
  std::vector<bool> related(matrix.rows());
  for (const Index i : related_rows(matrix, {matrix, p})) related[i] = true;
  return related;
}

std::optional<IntegerMatrix> exact_relations(const IntegerMatrix& matrix, Residue p) {
  const std::vector<Index> related = related_rows(matrix, {matrix, p});
  const IntegerMatrix narrow = Restrictor(matrix)(related);
  std::vector<std::vector<Index>> blocks = connected_blocks(narrow);
  std::ranges::sort(blocks);
  Restrictor block_of(narrow);
  IntegerMatrix relations(matrix.rows());
  for (const std::vector<Index>& rows : blocks) {
    const IntegerMatrix block = block_of(rows);
    const ModularLu lu(block, p);
    for (const Index row : lu.dependent_rows()) {
      std::optional<std::vector<Integer>> x = lifted_relation(block, lu, row);
      // The checker sees that the relations are independent modulo p.
      if (!x || fmpz_fdiv_ui((*x)[row].get(), p) == 0) return std::nullopt;
      for (Index k = 0; k < rows.size(); ++k) {
        if (!is_zero((*x)[k])) relations.add(related[rows[k]], std::move((*x)[k]));
      }
      relations.end_row();
    }
  }
  return relations;
}

}  // namespace tmesh::fast::certify
