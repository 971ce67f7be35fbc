// No failure of a child, and no habit of a host, may turn into a verdict.
#include <tmesh/fast.hpp>

#include <flint/flint.h>
#include <gtest/gtest.h>
#include <z3++.h>

#include <atomic>
#include <csignal>
#include <locale>
#include <thread>

#include "stability/channel/packets.hpp"
#include "stability/channel/wire.hpp"
#include "stability/decide.hpp"
#include "tests/unit/support.hpp"

namespace tmesh::stability::worker {
namespace {

using namespace std::chrono_literals;

// A shell script, with `bytes` as its standard input, in place of the worker.
Report with_worker(const std::string& script, const std::string& bytes = "",
                   std::chrono::milliseconds timeout = 10min) {
  return concluded(listen_to({{"/bin/sh", "-c", script}, bytes}, Deadline().within(timeout)), 1);
}

std::string stable_report() {
  return write_report(decide(from_corpus("literature/cycle-a-stable.tmesh")));
}

std::string stable_message() { return encode({Kind::message, stable_report()}); }

void expect_unknown(const Report& report, const std::string& cause) {
  EXPECT_EQ(report.verdict, Verdict::unknown);
  EXPECT_EQ(report.ground, "");
  EXPECT_NE(report.reason.find(cause), std::string::npos) << report.reason;
}

struct IgnoredChildren {
  IgnoredChildren() { std::signal(SIGCHLD, SIG_IGN); }
  ~IgnoredChildren() { std::signal(SIGCHLD, SIG_DFL); }
};

TEST(Worker, AWholeReportIsBelieved) {
  const Report report = with_worker("cat", stable_message() + encode({Kind::finished}));
  EXPECT_EQ(report.verdict, Verdict::stable);
  EXPECT_EQ(report.cut_short, "");
}

TEST(Worker, ItsFailureIsUnknown) {
  expect_unknown(with_worker("echo 0 too many open files; exit 72"), "exit status 72");
  expect_unknown(with_worker("true"), "exit status 0");
  expect_unknown(with_worker("kill -9 $$"), "signal 9");
  expect_unknown(with_worker("cat", encode({Kind::failure, "0 no pipe"})), "0 no pipe");
  expect_unknown(with_worker("cat", encode({Kind::no_memory})), "the memory cap");
  expect_unknown(with_worker("cat", encode({Kind::finished})), "no verdict");
  expect_unknown(with_worker("exec sleep 600", "", 50ms), "the time ran out");
}

TEST(Worker, ACutOrDamagedMessageIsNoMessage) {
  const std::string whole = stable_message();
  for (std::size_t k = 0; k < whole.size(); ++k) {
    std::string damaged = whole;
    damaged[k] ^= 1;
    for (const std::string& bytes : {whole.substr(0, k), damaged}) {
      PacketReader reader;
      reader.add(bytes + encode({Kind::finished}));
      const std::optional<Packet> packet = reader.next();
      EXPECT_TRUE(!packet || packet->kind != Kind::message) << k;
    }
  }
  expect_unknown(with_worker("cat", whole.substr(0, whole.size() - 1)), "failed");
}

TEST(Worker, APayloadMustBeOneReportWithItsEvidence) {
  const std::string whole = stable_report();
  for (std::size_t k = 0; k < whole.size(); ++k) {
    EXPECT_THROW(read_report(whole.substr(0, k)), std::logic_error);
  }
  EXPECT_THROW(read_report(whole + ' '), std::logic_error);
  for (const Verdict verdict : {Verdict::stable, Verdict::unstable, Verdict{3}}) {
    Report bare;
    bare.verdict = verdict;
    EXPECT_THROW(read_report(write_report(bare)), std::logic_error);
  }
}

TEST(Worker, ItsBrokenInvariantIsPassedOn) {
  EXPECT_THROW(with_worker("cat", stable_message() + encode({Kind::fault, "broken"})),
               std::logic_error);
}

TEST(Worker, AVerdictThatWasProvedOutlivesIt) {
  const Report report = with_worker("cat; kill -9 $$", stable_message());
  EXPECT_EQ(report.verdict, Verdict::stable);
  EXPECT_TRUE(report.crashed);
  EXPECT_NE(report.cut_short, "");
}

TEST(Worker, ALostExitStatusIsNoSuccess) {
  const IgnoredChildren ignored;
  const process::Exit exit = process::run({{"/bin/sh", "-c", "exit 7"}}, {}, [](auto) {});
  EXPECT_EQ(exit.ending, process::Ending::lost);
  EXPECT_FALSE(exit.exited_with(0));
  expect_unknown(with_worker("echo 0; exit 72"), "lost");
  EXPECT_EQ(decide(from_corpus("stability/mesh36.tmesh")).ground, "z3");
}

TEST(Worker, FlintAndZ3StopAtTheMemoryCap) {
  const Mesh mesh = from_corpus("stability/mesh36.tmesh");
  for (const std::int64_t megabytes : {1, 2, 4}) {
    expect_unknown(decide(mesh, {.timeout = 1min, .memory_megabytes = megabytes}),
                   "the memory cap");
  }
}

TEST(Worker, ACallerCanStopIt) {
  std::stop_source source;
  source.request_stop();
  EXPECT_THROW(decide(from_corpus("paper/unstable.tmesh"), {.stop = source.get_token()}), Stopped);
}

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
}  // namespace tmesh::stability::worker
