#include "cli/batch.hpp"

#include <tmesh/deadline.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>

#include "cli/results_file.hpp"
#include "io/number.hpp"
#include "mesh/rounding.hpp"
#include "support/fingerprint.hpp"
#include "support/text.hpp"
#include "support/threads.hpp"

namespace tmesh::cli {
namespace {

using namespace records;

struct Done {
  std::string identity;
  std::vector<Record> records;
  bool is_new = true;
};

class Runner {
 public:
  Runner(const Batch& batch, const BatchFlags& flags, const Context& context)
      : batch_(batch),
        flags_(flags),
        console_(context.console),
        interrupts_(context.interrupts),
        next_(flags.shard) {
    if (!flags.results.empty()) results_.emplace(flags.results, context.settings);
    interrupts_.set_last_words([this] { return conclude(); });
  }
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner() { interrupts_.set_last_words({}); }

  int run() {
    if (flags_.jobs == 1 || batch_.size == 1) {
      process::limit_threads(flags_.jobs);
      while (const std::optional<std::uint64_t> index = take()) report(work(*index));
    } else {
      run_in_parallel(flags_.jobs > 0 ? flags_.jobs : tbb::info::default_concurrency());
    }
    return conclude();
  }

 private:
  // Once, at the end or on an interrupt that tasks have not heeded.
  int conclude() {
    const std::lock_guard lock(reporting_);
    stopped_ = true;
    if (std::exchange(concluded_, true)) return code_;
    summarize();
    if (interrupts_.came()) {
      console_.note("interrupted; what was found so far is kept");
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
    const std::uint64_t at_once = std::clamp<std::uint64_t>(batch_.size.value_or(jobs), 1, jobs);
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
                                           [&](const Done& done) { report(done); }));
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
    flags_.remark(fmt::format("{} meshes: {}", meshes, fmt::join(shares, ", ")), console_);
  }

  std::optional<std::uint64_t> take() {
    if (stopped_ || interrupts_.came() || (batch_.size && next_ >= *batch_.size))
      return std::nullopt;
    if (batch_.deadline && std::chrono::steady_clock::now() >= *batch_.deadline) {
      return std::nullopt;
    }
    return std::exchange(next_, next_ + flags_.shards);
  }

  Done work(std::uint64_t index) const try {
    Task task = batch_.task(index);
    task.identity += batch_.salt;
    const std::vector<Record>* earlier = results_ ? results_->find(task.identity) : nullptr;
    if (earlier != nullptr) return {task.identity, *earlier, false};
    Done done{task.identity, task.run()};
    for (Record& record : done.records) raise_exit_code(record, answered);
    return done;
  } catch (const Stopped&) {
    return {};
  }

  void report(const Done& done) {
    const std::lock_guard lock(reporting_);
    if (stopped_) return;
    if (results_ && done.is_new) results_->append(done.identity, done.records);
    for (const Record& record : done.records) {
      code_ = combine(code_, record.value("exit_code", 0));
      ++tally_[record.value(batch_.tally, "with an error")];
      for (const Record& warning : record.value("warnings", Record::array())) {
        console_.note(fmt::format("{}: warning: {}", title(record), text_of(warning)));
      }
      if (record.contains("error")) console_.note(text_of(record["error"]));
      const std::string text = record.contains("error") ? "" : batch_.describe(record);
      console_.result(flags_.json ? json_line(record) : text);
    }
    ++reported_;
    if (batch_.size) {
      const std::uint64_t count = flags_.shards;
      console_.progress(fmt::format("{} of {} done", reported_,
                                    (*batch_.size + count - 1 - flags_.shard) / count));
    } else {
      console_.progress(fmt::format("{} done", reported_));
    }
    stopped_ = batch_.stop();
  }

  const Batch& batch_;
  const BatchFlags& flags_;
  Console& console_;
  Interrupts& interrupts_;
  std::mutex reporting_;
  bool concluded_ = false;
  std::optional<ResultsFile> results_;
  std::uint64_t next_;
  std::uint64_t reported_ = 0;
  std::atomic<bool> stopped_ = false;
  int code_ = answered;
  std::map<std::string, std::int64_t> tally_;
};

// As results files have always had it.
std::string in_ascii(std::string stem) {
  std::ranges::replace_if(
      stem, [](unsigned char byte) { return byte >= 0x80; }, '_');
  return stem;
}

std::vector<Record> examine_file(const Input& input, const std::function<std::string()>& bytes,
                                 const ExamineFile& examine) {
  Record unread{{"file", input.path}, {"patch", 0}};
  std::vector<Record> records;
  guarded(unread, [&] {
    if (!input.problem.empty()) throw InputError(input.problem);
    records = examine(input, bytes());
  });
  if (unread.contains("error")) records.push_back(unread);
  return records;
}

}  // namespace

void BatchFlags::declare_json(Flags& flags) {
  flags.flag("--json", json, "One JSON object for each mesh, on one line");
}

void BatchFlags::declare(Flags& flags) {
  declare_json(flags);
  flags.integer("--jobs,-j", jobs, 1, 1024, "Meshes at a time [one for each core]");
  flags.value("--shard", "K/N", "Do only the K-th of N disjoint shares of the work",
              [&](Text text) {
                const std::vector<std::string> words = split(text, '/');
                const std::int64_t k = io::parse_count(words.front(), "K", 0);
                const std::int64_t n = io::parse_count(words.back(), "N", 0);
                if (words.size() != 2 || n == 0 || k > n)
                  throw InputError("expected K/N, with K from 1 to N");
                shard = (k + n - 1) % n;
                shards = n;
              });
  flags.text("--results", "FILE", results,
             "Append each result here, and resume from what is there");
}

void BatchFlags::remark(const std::string& line, Console& console) const {
  if (json) return console.note(line);
  console.result(printable(line) + '\n');
}

int run_batch(const Batch& batch, const BatchFlags& flags, const Context& context) {
  return Runner(batch, flags, context).run();
}

void guarded(Record& record, const std::function<void()>& work) {
  const Record before = record;
  const auto fail = [&](const InputError& error, int code) {
    record = before;
    record["error"] = located(record["file"], error);
    raise_exit_code(record, code);
  };
  try {
    work();
  } catch (const UsageError&) {
    throw;
  } catch (const Stopped&) {
    throw;
  } catch (const InputError& error) {
    fail(error, bad_input);
  } catch (const std::bad_alloc&) {
    fail(InputError("out of memory"), undecided);
  } catch (const std::logic_error& error) {
    fail(InputError(fmt::format("an internal check failed: {}", error.what())), disagreement);
  } catch (const std::exception& error) {
    fail(InputError(error.what()), undecided);
  }
}

std::vector<Record> examine_patches(const Input& input, const std::vector<Patch>& patches,
                                    const Inputs& inputs, const Examine& examine) {
  if (inputs.patch && *inputs.patch >= patches.size()) {
    throw InputError(fmt::format("its patches are numbered 0 to {}", patches.size() - 1));
  }
  std::vector<Record> records;
  for (std::size_t k = 0; k < patches.size(); ++k) {
    if (inputs.patch && k != *inputs.patch) continue;
    Record& record = records.emplace_back(Record{{"file", input.path}, {"patch", k}});
    if (patches.size() > 1) record["patches"] = patches.size();
    if (patches[k].tspline) record["bezier_mesh"] = true;
    if (inputs.read.tolerance) record["tolerance"] = nearest_double(*inputs.read.tolerance);
    for (const std::string& notice : patches[k].notices) warn(record, notice);
    const std::string stem = patches.size() > 1 ? fmt::format("{}.p{}", input.stem, k) : input.stem;
    guarded(record, [&] { examine({patches[k], stem}, record); });
  }
  return records;
}

Batch file_batch(const Inputs& inputs, const BatchFlags& flags, Console& console, Examine examine) {
  return batch_of_files(
      inputs, flags, console,
      [&inputs, examine = std::move(examine)](const Input& input, std::string bytes) {
        return examine_patches(input, read(std::move(bytes), format_of(input.path), inputs.read),
                               inputs, examine);
      });
}

Batch batch_of_files(const Inputs& inputs, const BatchFlags& flags, Console& console,
                     ExamineFile examine) {
  std::vector<Input> files = inputs.find();
  Batch batch;
  batch.size = files.size();
  batch.task = [&, files = std::move(files), examine = std::move(examine)](std::uint64_t index) {
    const Input& input = files[index];
    if (files.size() == 1) console.progress(input.path);
    std::function<std::string()> bytes = [&input] { return io::read_bytes(input.path); };
    std::string identity;
    // A file that has changed is a new task, and one that cannot be read reports that itself.
    if (!flags.results.empty()) try {
        std::string content = bytes();
        identity = fingerprint(content);
        bytes = [content = std::move(content)] { return content; };
      } catch (const InputError&) {
        identity = "unreadable";
      }
    return Task{fingerprint(input.path + '\0' + in_ascii(input.stem) + identity),
                [&, bytes = std::move(bytes)] { return examine_file(input, bytes, examine); }};
  };
  return batch;
}

}  // namespace tmesh::cli
