// Runs numbered tasks in parallel and reports them in order. Sharding and resuming live here.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/inputs.hpp"
#include "commands/record.hpp"

namespace tmesh::cli {

using records::Record;

struct BatchFlags {
  bool json = false;
  int jobs = 0;             // 0: one for each core
  std::uint64_t shard = 0;  // from 0
  std::uint64_t shards = 1;
  std::string results;

  void declare(Flags& flags);
  void declare_json(Flags& flags);

  /// A remark on the run: beside the results, unless those are JSON lines.
  void remark(const std::string& line, Console& console) const;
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

  /// Called in order for each record without an error; returns its readable form.
  std::function<std::string(const Record&)> describe;
  /// Once true, nothing more is reported, whatever other threads have finished.
  std::function<bool()> stop = [] { return false; };

  /// The key whose values are counted for a closing summary, if there is more than one mesh.
  std::string tally;
  /// Called last, also after an interrupt. It returns an exit code of its own.
  std::function<int()> conclude = [] { return answered; };
};

/// Returns the exit code.
int run_batch(const Batch& batch, const BatchFlags& flags, const Context& context);

/// Runs `work`, and turns a failure that concerns this mesh alone into the `error` of the record.
void guarded(Record& record, const std::function<void()>& work);

using ExamineFile = std::function<std::vector<Record>(const Input&, std::string bytes)>;

/// A task for each input file.
Batch batch_of_files(const Inputs& inputs, const BatchFlags& flags, Console& console,
                     ExamineFile examine);

/// One patch of an input file.
struct Subject {
  const Patch& patch;
  std::string stem;  // for the names of files about it
};

using Examine = std::function<void(const Subject&, Record&)>;

/// A record for each patch of a file, or for the one that --patch names.
std::vector<Record> examine_patches(const Input& input, const std::vector<Patch>& patches,
                                    const Inputs& inputs, const Examine& examine);

/// A task for each input file, with a record for each of its patches.
Batch file_batch(const Inputs& inputs, const BatchFlags& flags, Console& console, Examine examine);

}  // namespace tmesh::cli
