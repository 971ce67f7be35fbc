// What a volume accepts and refuses, and dimensions that are known by hand.
#include <tmesh/fast.hpp>
#include <tmesh/reference.hpp>
#include <tmesh/volume_io.hpp>

#include <gtest/gtest.h>

#include "fast/volumes/matrix.hpp"
#include "generate/volumes/volumes.hpp"
#include "mesh/volumes/draft.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh {
namespace {

Volume two_slabs(const std::vector<FaceOrder>& orders = {}) {
  return Volume::from_cells({2, 2, 2}, {1, 1, 1}, {{{0, 0, 0}, {1, 2, 2}}, {{2, 2, 2}, {1, 0, 0}}},
                            orders);
}

void expect_volume_dimension(const Volume& volume, std::int64_t dimension) {
  EXPECT_EQ(reference::volume_dimension(volume), dimension);
  EXPECT_EQ(fast::volume_dimension(volume), dimension);
}

TEST(Volume, AFaceHasTheLowestOrderThatSharesAnAreaWithIt) {
  const Box part{{1, 0, 0}, {1, Rational(1, 2), 7}};
  const Box whole{{1, 0, 0}, {1, 2, 2}};
  expect_volume_dimension(two_slabs(), 36);
  expect_volume_dimension(two_slabs({{whole, 2}}), 27);
  expect_volume_dimension(two_slabs({{whole, 2}, {part, 0}}), 45);
  EXPECT_EQ(two_slabs({{part, 0}}).coordinates(), two_slabs().coordinates());
}

TEST(Volume, AJumpAroundAPocketIsZeroInIt) {
  std::vector<Box> cells;
  for (int k = 0; k < 18; ++k)
    cells.push_back({{k % 2, k / 2 % 3, k / 6}, {k % 2 + 1, k / 2 % 3 + 1, k / 6 + 1}});
  const Volume volume =
      Volume::from_cells({0, 1, 1}, {-1, 0, 0}, cells, {{{{1, 1, 1}, {1, 2, 2}}, 0}});
  EXPECT_EQ(fast::volumes::CofactorMatrix(volume).pockets, 1U);
  expect_volume_dimension(volume, 16 + 16 - 4);
}

TEST(Volume, RefusesWithTheLineAndThePlace) {
  const auto listing = [](const std::vector<Box>& cells, const std::vector<Box>& faces = {}) {
    return [=] {
      VolumeDraft draft;
      for (const Box& cell : cells) {
        draft.cells.push_back(draft.add(cell));
        draft.cell_sources.push_back(static_cast<Index>(draft.cells.size()));
      }
      for (const Box& face : faces) draft.faces.push_back({draft.add(face), 0, 9});
      return Volume(std::move(draft));
    };
  };
  const Box first{{0, 0, 0}, {1, 2, 2}};
  const Box second{{1, 0, 0}, {2, 2, 2}};
  EXPECT_TRUE(refuses(listing({}), 0, "no cell"));
  EXPECT_TRUE(
      refuses(listing({first, {{1, 0, 0}, {1, 2, 2}}}), 2, "[1, 1] x [0, 2] x [0, 2] is flat"));
  EXPECT_TRUE(
      refuses(listing({first, {{1, 0, 0}, {2, 1, 2}}}), 1, "none holds [1, 2] x [1, 2] x [0, 2]"));
  EXPECT_TRUE(refuses(listing({first, second, first}), 3, "[0, 1] x [0, 2] x [0, 2] of line 1"));
  EXPECT_TRUE(refuses(listing({first, second}, {first}), 9, "flat in exactly one direction"));
  EXPECT_TRUE(
      refuses(listing({first, second}, {{{0, 0, 0}, {0, 2, 2}}}), 9, "between no two cells"));
  EXPECT_TRUE(refuses([&] { Volume::from_cells({17, 0, 0}, {}, {first}); }, 0, "limit of 16"));
  EXPECT_TRUE(refuses([] { two_slabs().with_coordinates({}); }, 0, "3 increasing values of s"));
}

TEST(Volume, ShrinksToAFewCells) {
  const auto has_pocket = [](const Volume& v) {
    return fast::volumes::CofactorMatrix(v).pockets > 0 ? std::optional(v) : std::nullopt;
  };
  Random random(1);
  const Volume large = generate_volume({MeshFamily::bricks, 80}, random);
  ASSERT_TRUE(has_pocket(large));
  Walker<Volume> walker(volume_moves(), has_pocket, {});
  walker.walk(large);
  EXPECT_LE(walker.best().value().cells().size(), 12U);
}

TEST(Volume, TheBSplinesOfAGridLeaveNoMatrix) {
  Random random(1);
  const Volume grid = generate_volume({MeshFamily::tensor, 125, {1, 2, 3}}, random);
  const fast::volumes::CofactorMatrix cofactors(grid);
  EXPECT_EQ(cofactors.leads, 6 * 7 * 8);
  EXPECT_EQ(cofactors.matrix.columns(), 0U);
}

TEST(Volume, FilesAreReadBack) {
  for (int k = 0; k < 30; ++k) {
    Random random(2, k);
    const Volume volume = sample_volume({.least_degree = 1}, {}, random);
    for (const std::string& text : {volume_to_tmesh(volume), volume_to_json(volume)})
      EXPECT_EQ(read_domains(text).volumes.at(0).volume, volume) << text;
  }
}

}  // namespace
}  // namespace tmesh
