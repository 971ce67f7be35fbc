// The step of a PartStudy that looks into its blocks.
#include <algorithm>

#include "stability/blocks.hpp"
#include "stability/part_study.hpp"
#include "stability/placement.hpp"

namespace tmesh::stability {

// A block that drops is only a proposal: the part may have had its solution already.
bool PartStudy::drops_with(const std::shared_ptr<Block>& block) {
  PartStudy& study = block->study;
  if (study.generic_corank_is_proved()) {
    block_solutions_ = std::max(block_solutions_, study.points().begin()->first);
  }
  if (study.verdict() != Verdict::unstable) return false;
  if (!study.has_rational_drop()) study.search_branches(30);
  consider(embedded(std::next(study.points_.begin())->second, block->part, lines_));
  if (verdict() == Verdict::unstable) block_ = block;
  return block_ != nullptr;
}

// The square blocks are few, and each gets the whole ladder. The others are many, and get one try.
// With k columns to spare a drop takes k + 1 conditions, and slices have three coordinates at most.
void PartStudy::search_blocks(int round) {
  constexpr std::int64_t most_rows = 40;
  const auto study_of = [&](fast::CorePart& part) -> std::shared_ptr<Block> {
    if (part.shape.rows() > most_rows || part.bundles.size() == shape_.bundles.size() ||
        part.shape.columns() > part.shape.rows() + std::min(round, 2) ||
        !blocks_tried_.insert(part.bundles).second) {
      return nullptr;
    }
    auto block = std::make_shared<Block>(std::move(part));
    block->study.sample(3);
    return block;
  };
  for (fast::CorePart& part : square_blocks(shape_)) {
    if (auto block = study_of(part)) square_blocks_.push_back(std::move(block));
  }
  for (const std::shared_ptr<Block>& block : square_blocks_) {
    block->study.advance(round, [](const char*) {});
    if (drops_with(block)) return;
  }
  const auto tries = static_cast<int>(std::min<std::size_t>(8 * shape_.bundles.size(), 3000));
  for (fast::CorePart& part : small_blocks(shape_, tries, random_)) {
    const std::shared_ptr<Block> block = study_of(part);
    if (!block) continue;
    if (block->study.verdict() == Verdict::unknown) block->study.search_branches(5);
    if (drops_with(block)) return;
  }
}

}  // namespace tmesh::stability
