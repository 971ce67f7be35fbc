// The list that `tmesh fuzz` runs, under RapidCheck. TMESH_TEST_CASES lengthens or shortens it.
#include <tmesh/fast.hpp>
#include <tmesh/properties.hpp>
#include <tmesh/volume_io.hpp>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>
#include <iostream>
#include <map>
#include <sstream>

#include "generate/moves.hpp"
#include "generate/volumes/volumes.hpp"
#include "stability/rank_drops.hpp"
#include "tests/unit/properties/generators.hpp"

namespace tmesh::properties {
namespace {

template <class Property>
void expect_holds(Property property, int cases) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = cases;
  const rc::detail::TestResult result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

TEST(Properties, HoldOnMeshesThatExerciseTheCore) {
  const char* wanted = std::getenv("TMESH_TEST_CASES");
  std::map<std::string, int> applied;
  int compared = 0;
  int cores = 0;
  int drops = 0;
  expect_holds(
      [&] {
        const Mesh mesh = *meshes();
        const Result result = check(mesh, *rc::gen::noShrink(rc::gen::arbitrary<std::uint32_t>()));
        if (result.failure) RC_FAIL(result.failure->property + ": " + result.failure->message);
        for (const std::string& name : result.applied) ++applied[name];
        if (!result.coverage.compared) return;
        ++compared;
        cores += result.coverage.core ? 1 : 0;
        drops += result.coverage.rank_drop ? 1 : 0;
      },
      wanted != nullptr ? std::stoi(wanted) : 800);
  std::cout << compared << " compared: " << cores << " with a core, " << drops
            << " with a rank drop\n";
  EXPECT_GE(100 * cores, 20 * compared);
  EXPECT_GE(100 * drops, 5 * compared);
  // These count as applied only where a rim is left in the core.
  EXPECT_GE(100 * applied["rims"], 20 * compared);
  EXPECT_GE(100 * applied["boundary-stabilize"], 3 * compared);
  EXPECT_GE(100 * applied["edges-stabilize"], 3 * compared);
  for (const Description& property : list()) {
    EXPECT_GT(applied[std::string(property.name)], 0) << property.name << " never applied";
  }
}

std::string shrunk_failure(const Volume& volume, std::uint64_t seed) {
  const auto fails = [&](const Volume& v) {
    return check_volume(v, seed).failure ? std::optional(v) : std::nullopt;
  };
  Walker<Volume> walker(volume_moves(), fails, {});
  walker.walk(volume);
  const Volume& small = walker.best().value();
  return check_volume(small, seed).failure.value().message + '\n' + volume_to_tmesh(small);
}

TEST(Properties, HoldOnVolumesWithPocketsAndRankDrops) {
  const char* wanted = std::getenv("TMESH_TEST_CASES");
  const int cases = (wanted != nullptr ? std::stoi(wanted) : 800) / 2;
  int compared = 0;
  int pockets = 0;
  int drops = 0;
  for (int k = 0; k < cases; ++k) {
    Random random(1, k);
    const Volume volume = sample_volume({}, stability::aimed, random);
    const VolumeResult result = check_volume(volume, k);
    ASSERT_FALSE(result.failure) << "case " << k << ": " << shrunk_failure(volume, k);
    compared += static_cast<int>(std::ranges::count(result.applied, "volume-dimension"));
    pockets += result.has_pocket ? 1 : 0;
    drops += result.rank_drop ? 1 : 0;
  }
  std::cout << compared << " compared: " << pockets << " with a pocket, " << drops
            << " with a rank drop\n";
  EXPECT_EQ(compared, cases);
  EXPECT_GE(10 * pockets, cases);
  EXPECT_GT(drops, 0);
}

Mesh shrink(const Mesh& mesh, const Scope& scope, const std::function<bool(const Mesh&)>& passes) {
  Walker<Mesh> walker(mesh_moves(scope),
                      [&](const Mesh& m) { return passes(m) ? std::optional(m) : std::nullopt; },
                      {});
  walker.walk(mesh);
  return walker.best().value();
}

TEST(Properties, ShrinkingEndsAtASmallMesh) {
  const auto has_h0 = [](const Mesh& mesh) { return fast::h0(mesh) > 0; };
  int shrunk = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    Random random(seed);
    const Mesh mesh =
        sample({.orders = {Orders::highest}, .least_degree = 2}, stability::aimed, random);
    if (!has_h0(mesh) || !mesh.is_disc()) continue;
    const Mesh small = shrink(mesh, {}, has_h0);
    EXPECT_TRUE(has_h0(small));
    EXPECT_LE(small.cells().size(), 8U);
    EXPECT_LE(small.s().back() + small.t().back(), 10);
    ++shrunk;
  }
  EXPECT_GE(shrunk, 5);
}

TEST(Properties, ShrinkingKeepsAHierarchicalMeshHierarchical) {
  Random random(3);
  const Mesh mesh = generate({MeshFamily::quadtree, 60, {2, 2}}, random);
  const auto has_h0 = [](const Mesh& other) { return fast::h0(other) > 0; };
  const Mesh small =
      shrink(mesh, {.families = {MeshFamily::quadtree}, .degree = Degree{2, 2}}, has_h0);
  ASSERT_TRUE(has_h0(mesh));
  EXPECT_LT(small.cells().size(), 20U);
  const auto aspect = [&](const Cell& c) {
    return Rational((small.s()[c.s1] - small.s()[c.s0]) / (small.t()[c.t1] - small.t()[c.t0]));
  };
  for (const Cell& cell : small.cells()) EXPECT_EQ(aspect(cell), aspect(small.cells().front()));
}

}  // namespace
}  // namespace tmesh::properties
