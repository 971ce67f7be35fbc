// A program that links the library may use locales, FLINT and Z3 in its own way.
#include <tmesh/fast.hpp>
#include <tmesh/stability.hpp>

#include <flint/flint.h>
#include <gtest/gtest.h>
#include <z3++.h>

#include <atomic>
#include <locale>
#include <thread>

#include "tests/unit/meshes.hpp"

namespace tmesh::stability {
namespace {

using namespace std::chrono_literals;

TEST(Host, MayGroupItsDigits) {
  struct Grouping : std::numpunct<char> {
    std::string do_grouping() const override { return "\1"; }
  };
  const std::locale before = std::locale::global(std::locale(std::locale::classic(), new Grouping));
  const Report report = decide(from_corpus("paper/unstable.tmesh"));
  std::locale::global(before);
  EXPECT_EQ(report.dimensions, (std::vector<std::int64_t>{64, 65}));
}

TEST(Host, MayGiveFlintThreads) {
  flint_set_num_threads(2);
  EXPECT_EQ(decide(from_corpus("stability/mesh03.tmesh")).verdict, Verdict::unstable);
  flint_set_num_threads(1);
}

// Z3 lets no process fork while one of its timers runs, and this one runs until it is interrupted.
TEST(Host, MayKeepZ3BusyOnAnotherThread) {
  z3::context context;
  std::atomic<bool> solving = true;
  std::thread busy([&] {
    z3::solver solver(context);
    solver.set("timeout", 3'600'000U);
    solver.from_string(
        "(declare-const x (_ BitVec 256)) (declare-const y (_ BitVec 256))"
        "(declare-const z (_ BitVec 256))"
        "(assert (distinct (bvurem (bvmul (bvurem x z) y) z) (bvurem (bvmul x (bvudiv y z)) x)))"
        "(assert (= (bvmul x y) (bvadd (bvmul z z z) (_ bv12345678987654321 256))))"
        "(assert (= (bvmul x x x x x) (bvxor (bvmul y y y) (bvlshr z (_ bv7 256)))))");
    solver.check();
    solving = false;
  });
  std::this_thread::sleep_for(200ms);
  EXPECT_EQ(decide(from_corpus("stability/mesh36.tmesh")).ground, "z3");
  EXPECT_TRUE(solving);
  for (; solving; std::this_thread::sleep_for(10ms)) context.interrupt();
  busy.join();
}

// FLINT's hooks take plain functions, so the count is static.
TEST(Host, GetsFlintsCacheBackWhenAThreadEnds) {
  static std::atomic<std::int64_t> blocks;
  const Mesh mesh = from_corpus("paper/unstable.tmesh");
  Coordinates x = mesh.coordinates();
  for (Rational& s : x.horizontal) s = s * (mpz_class(1) << 200) + s * s;
  __flint_set_memory_functions(
      [](std::size_t size) { return ++blocks, std::malloc(size); },
      [](std::size_t count, std::size_t size) { return ++blocks, std::calloc(count, size); },
      [](void* block, std::size_t size) {
        blocks += block == nullptr ? 1 : 0;
        return std::realloc(block, size);
      },
      [](void* block) {
        blocks -= block == nullptr ? 0 : 1;
        std::free(block);
      });
  std::int64_t while_running = 0;
  std::thread([&] {
    EXPECT_EQ(fast::dimension(mesh.with_coordinates(x)), 64);
    while_running = blocks;
  }).join();
  __flint_set_memory_functions(std::malloc, std::calloc, std::realloc, std::free);
  EXPECT_GT(while_running, 0);
  EXPECT_EQ(blocks, 0);
}

}  // namespace
}  // namespace tmesh::stability
