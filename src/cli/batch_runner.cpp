// Runs numbered tasks in parallel and reports them in order, so that the output does not depend on
// the number of threads. Sharding and resuming live here.
#include <tmesh/deadline.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>

#include "cli/program.hpp"
#include "cli/results_file.hpp"
#include "io/number.hpp"
#include "support/threads.hpp"

namespace tmesh::cli {
namespace {

using namespace commands;

struct Done {
  std::string identity;
  std::vector<Record> records;
  const ResultsFile::Saved* earlier = nullptr;

  bool is_replayed() const { return earlier != nullptr && earlier->objection == nullptr; }
};

class Runner {
 public:
  Runner(const Batch& batch, Program& program)
      : batch_(batch), program_(program), interrupts_(program.interrupts), next_(program.shard) {
    if (!program.results.empty())
      results_.emplace(program.results, program.settings, batch.program);
    interrupts_.set_last_words([this] { return conclude(); });
  }
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner() { interrupts_.set_last_words({}); }

  int run() {
    if (program_.jobs == 1 || own_tasks() == 1) {
      process::limit_threads(program_.jobs);
      while (const std::optional<std::uint64_t> index = take()) report(work(*index));
    } else {
      run_in_parallel(program_.jobs > 0 ? program_.jobs : tbb::info::default_concurrency());
    }
    return conclude();
  }

 private:
  std::optional<std::uint64_t> own_tasks() const {
    if (!batch_.size) return std::nullopt;
    return (*batch_.size + program_.shards - 1 - program_.shard) / program_.shards;
  }

  void print_unfinished() {
    const std::lock_guard lock(program_.keeping);
    for (const std::weak_ptr<Record>& kept : program_.kept) {
      if (const std::shared_ptr<Record> record = kept.lock(); record && !record->is_null())
        print(*record);
    }
  }

  // Once, at the end or on an interrupt that tasks have not heeded.
  int conclude() {
    const std::lock_guard lock(reporting_);
    stopped_ = true;
    if (std::exchange(concluded_, true)) return code_;
    print_unfinished();
    summarize();
    if (results_) tell_of_replays();
    if (interrupts_.came()) {
      program_.note("interrupted; what was found so far is kept");
      code_ = combine(code_, undecided);
    }
    return code_ = combine(code_, batch_.conclude());
  }

  void run_in_parallel(int jobs) {
    constexpr std::size_t ahead = 256;  // tasks for each thread that may wait behind a slow one
    const auto source = [&](tbb::flow_control& flow) {
      const std::optional<std::uint64_t> index = take();
      if (!index) flow.stop();
      return index.value_or(0);
    };
    // Where there are fewer tasks than jobs, each has its share of the threads.
    const std::uint64_t at_once = std::clamp<std::uint64_t>(own_tasks().value_or(jobs), 1, jobs);
    const auto worker = [&](std::uint64_t index) {
      process::limit_threads(jobs / at_once);
      return work(index);
    };
    const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, jobs);
    tbb::task_arena(jobs).execute([&] {
      using tbb::filter_mode;
      tbb::parallel_pipeline(
          ahead * jobs,
          tbb::make_filter<void, std::uint64_t>(filter_mode::serial_in_order, source) &
              tbb::make_filter<std::uint64_t, Done>(filter_mode::parallel, worker) &
              tbb::make_filter<Done, void>(filter_mode::serial_in_order,
                                           [&](Done done) { report(std::move(done)); }));
    });
  }

  void summarize() {
    std::int64_t meshes = 0;
    std::vector<std::string> shares;
    for (const auto& [value, count] : tally_) {
      meshes += count;
      shares.push_back(fmt::format("{} {}", count, value));
    }
    if (meshes < 2 || batch_.tally.empty()) return;
    program_.remark(fmt::format("{} meshes: {}", meshes, fmt::join(shares, ", ")));
  }

  void tell_of_replays() {
    std::int64_t replayed = 0;
    for (const auto& [version, count] : replayed_) replayed += count;
    if (replayed == 0 && redone_.empty()) return;
    std::string text =
        fmt::format("{}: {} replayed", program_.results, counted(replayed, "record"));
    for (const auto& [version, count] : replayed_) {
      if (version == TMESH_VERSION) continue;
      text += version.empty() ? fmt::format(
                                    "; {} from an earlier release, which noted neither files of "
                                    "evidence nor the program under test",
                                    count)
                              : fmt::format("; {} from tmesh {}", count, version);
    }
    for (const auto& [objection, count] : redone_)
      text += fmt::format("; {} computed again, since {}", count, objection);
    program_.note(text);
  }

  std::optional<std::uint64_t> take() {
    if (stopped_ || interrupts_.came() || (batch_.size && next_ >= *batch_.size))
      return std::nullopt;
    if (batch_.deadline && std::chrono::steady_clock::now() >= *batch_.deadline) {
      return std::nullopt;
    }
    return std::exchange(next_, next_ + program_.shards);
  }

  Done work(std::uint64_t index) const try {
    Done done;
    Record failed{{"file", fmt::format("task {}", index)}, {"patch", 0}};
    guarded(failed, [&] {
      const Task task = batch_.task(index);
      done.identity = task.identity + batch_.salt;
      if (results_) done.earlier = results_->find(done.identity);
      done.records = done.is_replayed() ? std::vector(done.earlier->records) : task.run();
      for (Record& record : done.records) raise_exit_code(record, answered);
    });
    if (!failed.contains("error")) return done;
    do_not_keep(failed);
    return {"", std::vector<Record>(1, failed)};
  } catch (const Stopped&) {
    return {};
  }

  // A record that cannot be put in words is printed as it is.
  void print(Record record) {
    record.erase(resume_key);
    code_ = combine(code_, record.at("exit_code"));
    std::optional<std::string> text;
    Record failed{{"file", record.value("file", Record()).is_string() ? record["file"] : ""}};
    guarded(failed, [&] {
      ++tally_[record.value(batch_.tally, "with an error") +
               (record.contains("not_verified") ? " but not verified" : "")];
      for (const Record& warning : record.value("warnings", Record::array())) {
        program_.warn_about(title(record), text_of(warning));
      }
      if (record.contains("error")) program_.note(text_of(record["error"]));
      text = record.contains("error") ? "" : batch_.describe(record);
    });
    if (!text) {
      program_.note(text_of(failed["error"]) + " (while its record was being reported)");
      code_ = combine(code_, failed["exit_code"]);
    }
    program_.result(program_.json || !text ? json_line(record) : *text);
  }

  void report(Done done) {
    const std::lock_guard lock(reporting_);
    if (stopped_) return;
    if (results_ && !done.is_replayed()) results_->append(done.identity, done.records);
    if (done.earlier != nullptr) {
      (done.is_replayed() ? replayed_[done.earlier->version] : redone_[done.earlier->objection]) +=
          std::ssize(done.records);
    }
    for (Record& record : done.records) print(std::move(record));
    ++reported_;
    if (batch_.size) {
      program_.progress(fmt::format("{} of {} done", reported_, own_tasks().value()));
    } else {
      program_.progress(fmt::format("{} done", reported_));
    }
    stopped_ = batch_.stop();
  }

  const Batch& batch_;
  Program& program_;
  Interrupts& interrupts_;
  std::mutex reporting_;
  bool concluded_ = false;
  std::optional<ResultsFile> results_;
  std::uint64_t next_;
  std::uint64_t reported_ = 0;
  std::atomic<bool> stopped_ = false;
  int code_ = answered;
  std::map<std::string, std::int64_t> tally_;
  std::map<std::string, std::int64_t> replayed_;  // by version
  std::map<std::string, std::int64_t> redone_;    // by objection
};

}  // namespace

void Program::declare(Options& options, const Description& command) {
  if (!command.gives_records) return;
  options.flag("--json", json, "One JSON object for each mesh, on one line");
  if (command.takes == Takes::one_file) return;
  options.integer("--jobs,-j", jobs, 1, 1024, "Meshes at a time [one for each core]");
  options.value("--shard", "K/N", "Do only the K-th of N disjoint shares of the work",
                [&](Text text) {
                  const std::vector<std::string> words = split(text, '/');
                  const std::int64_t k = io::parse_count(words.front(), "K", 0);
                  const std::int64_t n = io::parse_count(words.back(), "N", 0);
                  if (words.size() != 2 || n == 0 || k > n)
                    throw InputError("expected K/N, with K from 1 to N");
                  shard = (k + n - 1) % n;
                  shards = n;
                });
  options.text("--results", "FILE", results,
               "Append each result here, and resume from what is there");
}

std::function<void(const Record&)> Program::unfinished() {
  const auto own = std::make_shared<Record>();
  const std::lock_guard lock(keeping);
  std::erase_if(kept, [](const std::weak_ptr<Record>& record) { return record.expired(); });
  kept.push_back(own);
  return [this, own](const Record& record) {
    const std::lock_guard again(keeping);
    *own = record;
  };
}

int Program::run(const Batch& batch) { return Runner(batch, *this).run(); }

}  // namespace tmesh::cli
