// Runs numbered tasks in parallel and reports them in order. Sharding and resuming live here.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/console.hpp"
#include "cli/record.hpp"

namespace tmesh::cli {

struct Task {
  std::string identity;  // the same in a later run exactly if the results would be
  /// No records if it was interrupted.
  std::function<std::vector<Record>()> run;
};

struct Batch {
  std::optional<std::uint64_t> size;
  std::optional<std::chrono::steady_clock::time_point> deadline;  // for starting a task
  std::function<Task(std::uint64_t)> task;

  /// Called in order for each record without an error; returns its readable form.
  std::function<std::string(const Record&)> describe;
  /// Once true, nothing more is reported, whatever other threads have finished.
  std::function<bool()> stop = [] { return false; };

  /// The key whose values are counted for a closing summary, if there is more than one mesh.
  std::string tally;
};

/// Returns the exit code.
int run(const Batch& batch, const Options& options, Console& console);

/// A remark on the run: beside the results, unless those are JSON lines.
void remark(const std::string& line, const Options& options, Console& console);

/// Runs `work`, and turns an exception into the `error` of the record.
void guarded(Record& record, const std::function<void()>& work);

/// One patch of an input file.
struct Subject {
  const Patch& patch;
  std::string stem;  // for the names of files about it
};

using Examine = std::function<void(const Subject&, Record&)>;

/// A task for each input file, with a record for each of its patches.
Batch file_batch(const Options& options, Console& console, Examine examine);

}  // namespace tmesh::cli
