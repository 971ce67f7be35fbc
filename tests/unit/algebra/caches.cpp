// FLINT keeps a cache for each thread. No thread that has ended leaves one behind.
#include <tmesh/certificate.hpp>
#include <tmesh/conditioning.hpp>
#include <tmesh/fast.hpp>

#include <gtest/gtest.h>

#include <atomic>
#include <cstdlib>
#include <latch>
#include <map>
#include <thread>

#include "algebra/integer.hpp"
#include "generate/volumes/volumes.hpp"
#include "support/threads.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

// FLINT takes plain functions, so they can count nowhere else.
std::atomic<long> blocks_taken = 0, blocks_freed = 0;

// Counts the blocks of memory that FLINT takes and frees during a test.
class Caches : public testing::Test {
 protected:
  void SetUp() override {
    __flint_get_memory_functions(&allocate_, &zeroed_, &resize_, &free_);
    __flint_set_memory_functions([](std::size_t size) { return ++blocks_taken, std::malloc(size); },
                                 [](std::size_t count, std::size_t size) {
                                   return ++blocks_taken, std::calloc(count, size);
                                 },
                                 [](void* block, std::size_t size) {
                                   if (block == nullptr) ++blocks_taken;
                                   return std::realloc(block, size);
                                 },
                                 [](void* block) {
                                   if (block != nullptr) ++blocks_freed;
                                   std::free(block);
                                 });
  }
  void TearDown() override { __flint_set_memory_functions(allocate_, zeroed_, resize_, free_); }

  static void expect_nothing_left_by(const std::string& name, const std::function<void()>& work) {
    blocks_taken = blocks_freed = 0;
    std::thread(work).join();
    EXPECT_GT(blocks_taken, 0) << name;
    EXPECT_EQ(blocks_freed, blocks_taken) << name;
  }

 private:
  void* (*allocate_)(std::size_t) = nullptr;
  void* (*zeroed_)(std::size_t, std::size_t) = nullptr;
  void* (*resize_)(void*, std::size_t) = nullptr;
  void (*free_)(void*) = nullptr;
};

TEST_F(Caches, GoWithEachOfOurThreads) {
  expect_nothing_left_by("four threads", [] {
    constexpr int threads = 4;
    process::limit_threads(threads);
    std::latch all_have_work(threads);
    process::in_parallel(threads, [&](std::size_t) {
      all_have_work.arrive_and_wait();
      Integer large = 1L << 40;  // from a coordinate, it would ask for the release itself
      large *= large;
    });
  });
}

TEST_F(Caches, GoWithAThreadOfTheHost) {
  Random random(1);
  const Mesh mesh = respaced(from_corpus("paper/unstable.tmesh"), Spacing::huge, random);
  const bases::Family basis = bases::basis(mesh);
  bases::Family twice = basis;
  twice.functions.push_back(basis.functions.back());
  const Volume volume = extruded(mesh, {0, 1, 2}, 1, 0);
  const Volume tensor =
      generate_volume({.family = MeshFamily::tensor, .spacing = Spacing::huge}, random);
  const std::map<std::string, std::function<void()>> calls{
      {"dimension", [&] { fast::dimension(mesh); }},
      {"certificate", [&] { certificate(mesh); }},
      {"basis", [&] { bases::basis(mesh); }},
      {"conditioned", [&] { bases::conditioned_basis(mesh); }},
      {"audit", [&] { bases::audit(mesh, basis); }},
      {"relation", [&] { bases::audit(twice); }},
      {"properties", [&] { bases::properties_of(mesh, basis); }},
      {"transfer", [&] { bases::transfer(mesh, basis, basis); }},
      {"tensor", [&] { fast::volume_dimension(tensor); }},
      {"volume", [&] { fast::volume_dimension(volume); }}};
  for (const auto& [name, call] : calls) expect_nothing_left_by(name, call);
}

}  // namespace
}  // namespace tmesh
