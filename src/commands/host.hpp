// What the program offers a command: its inputs, a console, and a runner for batches of tasks.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "commands/inputs.hpp"

namespace tmesh::commands {

/// A file cannot be written. Within a batch, that ends the work on one mesh only.
struct OutputError : UsageError {
  using UsageError::UsageError;
};

struct Task {
  std::string identity;  // the same in a later run exactly if the results would be
  /// It may throw Stopped.
  std::function<std::vector<Record>()> run;
};

struct Batch {
  std::optional<std::uint64_t> size;
  std::optional<std::chrono::steady_clock::time_point> deadline;  // for starting a task
  std::function<Task(std::uint64_t)> task;
  std::string salt;  // stands for other files on which every task depends
  /// The files of another program, on which they depend too.
  std::vector<std::filesystem::path> program;

  /// Called in order for each record without an error; returns its readable form.
  std::function<std::string(const Record&)> describe;
  /// Once true, nothing more is reported, whatever other threads have finished.
  std::function<bool()> stop = [] { return false; };

  /// The key whose values are counted for a closing summary, if there is more than one mesh.
  std::string tally;
  /// Called last, also after an interrupt. It returns an exit code of its own.
  std::function<int()> conclude = [] { return answered; };
};

class Host {
 public:
  virtual ~Host() = default;

  /// To standard output, and to standard error.
  virtual void result(std::string_view text) = 0;
  virtual void aside(const std::string& text) = 0;

  /// The state of the whole run.
  virtual void progress(std::string_view status) = 0;

  /// Shows what one task has found so far, for as long as the function lives.
  virtual std::function<void(Text)> activity() = 0;

  /// Keeps one task's record so far, for as long as the function lives. It is printed if the task
  /// does not heed an interrupt in time.
  virtual std::function<void(const Record&)> unfinished() = 0;

  /// Runs the tasks in parallel and reports them in order. Returns the exit code.
  virtual int run(const Batch& batch) = 0;

  /// One line on standard error.
  void note(std::string_view line) { aside("tmesh: " + printable(line) + '\n'); }

  void warn_about(Text file, Text warning) { note(file + ": warning: " + warning); }

  /// A line about the run: beside the results, unless those are JSON.
  void remark(Text line) { json ? note(line) : result(printable(line) + '\n'); }

  Inputs inputs;
  std::stop_token stop;
  bool json = false;
  /// The file from which a run resumes, if any.
  std::string results;
  std::uint64_t shard = 0;  // from 0
  std::uint64_t shards = 1;
};

/// Runs `work`, and turns a failure that concerns this mesh alone into the `error` of the record.
void guarded(Record& record, const std::function<void()>& work);

/// Makes the record of a subject. `stem` is for the names of files about it.
using Examine = std::function<Record(const Subject& subject, Text stem)>;

/// A task for each file, with a record for each of its patches or for the one that --patch names.
Batch batch_of_files(Host& host, Needs needs, const Examine& examine);

}  // namespace tmesh::commands
