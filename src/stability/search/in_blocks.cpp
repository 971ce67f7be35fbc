// Looks for a drop of a large part in its blocks, which are small enough for symbolic elimination.
// A block's drop is only a proposal, and the exact rank of the part decides.
#include <algorithm>

#include "stability/domain/placement.hpp"
#include "stability/ladder.hpp"
#include "stability/search/blocks.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::stability {
namespace {

// Tries the block's drop on the part, whose corank need not rise there.
bool drops_with(Study& study, const std::shared_ptr<Block>& block) {
  Study& inner = block->study;
  if (!inner.has_drop()) return false;
  if (!inner.has_rational_drop()) search_branches(inner, 30);
  study.consider(
      embedded(std::next(inner.points().begin())->second, block->part, line_counts(study.shape())));
  if (study.has_drop()) study.leads.block = block;
  return study.has_drop();
}

// With k columns to spare a drop takes k + 1 conditions, and slices have three coordinates at most.
std::shared_ptr<Block> new_block(Study& study, fast::CorePart& part) {
  if (part.shape.rows() > rows::block || part.bundles.size() == study.shape().bundles.size() ||
      part.shape.columns() > part.shape.rows() + study.budget.spare_columns_in_block() ||
      !study.leads.blocks_tried.insert(part.bundles).second) {
    return nullptr;
  }
  auto block = std::make_shared<Block>(std::move(part));
  block->study.budget.asks_z3 = study.budget.asks_z3;
  search_given(block->study);
  return block;
}

}  // namespace

// The square blocks are few, and each gets the whole ladder. The others are many, and get one try.
void search_blocks(Study& study) {
  const fast::Shape& shape = study.shape();
  for (fast::CorePart& part : square_blocks(shape)) {
    if (auto block = new_block(study, part)) study.leads.square_blocks.push_back(std::move(block));
  }
  for (const std::shared_ptr<Block>& block : study.leads.square_blocks) {
    climb(block->study, study.budget.round);
    if (drops_with(study, block)) return;
  }
  const auto tries = static_cast<int>(std::min(8 * shape.bundles.size(), Budget::tries_for_blocks));
  for (fast::CorePart& part : small_blocks(shape, tries, study.random)) {
    const std::shared_ptr<Block> block = new_block(study, part);
    if (!block) continue;
    if (!block->study.has_drop()) search_branches(block->study, 5);
    if (drops_with(study, block)) return;
  }
}

}  // namespace tmesh::stability
