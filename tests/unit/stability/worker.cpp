// No failure of the worker process may turn into a verdict.
#include <gtest/gtest.h>

#include <csignal>

#include "stability/channel/packets.hpp"
#include "stability/channel/wire.hpp"
#include "stability/decide.hpp"
#include "tests/unit/meshes.hpp"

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

}  // namespace
}  // namespace tmesh::stability::worker
