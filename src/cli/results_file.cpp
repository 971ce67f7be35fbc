// Each line is a record, with digests of the run's options and of its task, and the number of that
// task's records. A task counts as done only if all of them are there, so a run that was cut off
// anywhere can go on.
#include "cli/results_file.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "commands/options.hpp"
#include "support/fingerprint.hpp"

namespace tmesh::cli {
namespace {

using commands::UsageError;

// Release 0.1 could save a failed worker as "stable". Such a task is done again.
bool is_groundless(const Record& record) {
  return record.contains("verdict") && record["verdict"] == "stable" && !record.contains("ground");
}

}  // namespace

ResultsFile::ResultsFile(const std::string& path, const std::string& settings)
    : path_(path), run_(fingerprint(settings)) {
  if (std::filesystem::is_regular_file(path)) std::filesystem::resize_file(path, load());
  file_.open(path, std::ios::app | std::ios::binary);
  if (!file_) throw UsageError(fmt::format("{}: cannot write the results file", path));
}

// Returns the length of the whole tasks. What follows was cut off by the interruption.
std::uintmax_t ResultsFile::load() {
  constexpr std::string_view opening = R"({"resume":{"run":")";
  std::ifstream file(path_, std::ios::binary);
  std::uintmax_t whole = 0;
  std::vector<Record> records;
  std::size_t number = 0;
  for (std::string line; std::getline(file, line);) {
    const auto refusal = [&, at = ++number](const char* cause) {
      return UsageError(fmt::format("{}:{}: {}; name another results file", path_, at, cause));
    };
    if (file.eof() && opening.starts_with(line.substr(0, opening.size()))) break;
    Record record = line.starts_with(opening) ? Record::parse(line, nullptr, false) : Record();
    if (!record.is_object() || !record["resume"]["task"].is_string()) {
      throw refusal("this is no result of tmesh");
    }
    const Record resume = record["resume"];
    if (resume.at("run") != run_) throw refusal("this result is of a run with other options");
    record.erase("resume");
    records.push_back(std::move(record));
    if (resume.value("of", Record()) == records.size()) {
      if (std::ranges::none_of(records, is_groundless)) finished_[resume.at("task")] = records;
      records.clear();
      whole = file.tellg();
    }
  }
  return whole;
}

const std::vector<Record>* ResultsFile::find(const std::string& task) const {
  const auto found = finished_.find(task);
  return found == finished_.end() ? nullptr : &found->second;
}

void ResultsFile::append(const std::string& task, const std::vector<Record>& records) {
  for (const Record& record : records) {
    Record line{{"resume", {{"run", run_}, {"task", task}, {"of", records.size()}}}};
    line.update(record);
    file_ << commands::json_line(line);
  }
  if (!file_.flush()) throw UsageError(fmt::format("{}: cannot write the results file", path_));
}

}  // namespace tmesh::cli
