// Each line is a record, with our version, digests of the run's options, of its task and of the
// program under test, the files that it rests on, and the number of that task's records. A task
// counts as done only if all of them are there, so a run that was cut off anywhere can go on.
#include "cli/results_file.hpp"

#include <fmt/format.h>

#include <fstream>

#include "commands/options.hpp"
#include "support/fingerprint.hpp"
#include "support/text.hpp"

namespace tmesh::cli {
namespace {

namespace fs = std::filesystem;
using commands::resume_key;
using commands::UsageError;

constexpr const char* other_program = "a file that the command names has changed";

fs::file_time_type time_of(const fs::path& file) {
  std::error_code ignored;
  return fs::last_write_time(file, ignored);
}

std::string digest_of(const fs::path& file) try {
  return fingerprint(io::read_bytes(file));
} catch (const InputError&) {
  return std::to_string(time_of(file).time_since_epoch().count());
}

// Releases that noted no version kept failures of the machine. Among undecided records, only those
// that name an engine are known to be none. Release 0.1 could save a failed worker as "stable".
bool is_doubtful(const Record& record, bool has_version) {
  if (record.value("verdict", Record()) == "stable" && !record.contains("ground")) return true;
  return !has_version && record.value("exit_code", Record()) == +commands::undecided &&
         !record.contains("engine");
}

}  // namespace

ResultsFile::ResultsFile(const std::string& path, const std::string& settings,
                         const std::vector<fs::path>& program)
    : path_(path), run_(fingerprint(settings)) {
  for (const fs::path& file : program) {
    std::error_code ignored;
    if (!fs::equivalent(file, path, ignored)) parts_.push_back({file});
  }
  look_at_program();
  for (const Part& part : parts_) program_ = fingerprint(program_ + part.digest);
  if (fs::is_regular_file(path)) {
    const std::uintmax_t whole = load();
    if (whole != fs::file_size(path)) fs::resize_file(path, whole);
  }
  file_ = process::Descriptor(open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666));
  if (file_.get() < 0) throw UsageError(fmt::format("{}: cannot write the results file", path));
}

// Returns whether it has changed since the last look.
bool ResultsFile::look_at_program() {
  bool has_changed = false;
  for (auto& [file, time, digest] : parts_) {
    const fs::file_time_type now = time_of(file);
    if (std::exchange(time, now) == now && !digest.empty()) continue;
    const std::string before = std::exchange(digest, digest_of(file));
    has_changed = has_changed || digest != before;
  }
  return has_changed;
}

const char* ResultsFile::objection_to(const Record& record, const Record& resume) const {
  const bool has_version = resume.contains("version");
  if (is_doubtful(record, has_version)) return "it may have been a failure of the machine";
  if (has_version && resume.value("program", Record("")) != program_) return other_program;
  for (const Record& file : resume.value("files", Record::array())) {
    std::error_code ignored;
    if (!fs::exists(commands::text_of(file), ignored)) return "a file of evidence is gone";
  }
  return nullptr;
}

// Returns the length of the whole tasks. What follows was cut off by the interruption.
std::uintmax_t ResultsFile::load() {
  constexpr std::string_view opening = R"({"resume":{"run":")";
  std::ifstream file(path_, std::ios::binary);
  std::uintmax_t whole = 0;
  Saved saved;
  std::size_t number = 0;
  // A line without a version has no digest of the program. It is believed only while the file is as
  // that release left it, and newer than the program.
  bool is_dated =
      std::ranges::any_of(parts_, [&](const Part& part) { return part.time > time_of(path_); });
  for (std::string line; std::getline(file, line);) {
    const auto refusal = [&, at = ++number](const char* cause) {
      return UsageError(fmt::format("{}:{}: {}; name another results file", path_, at, cause));
    };
    if (file.eof() && opening.starts_with(line.substr(0, opening.size()))) break;
    Record record = line.starts_with(opening) ? Record::parse(line, nullptr, false) : Record();
    if (!record.is_object() || !record[resume_key].is_object() ||
        !record[resume_key]["task"].is_string()) {
      throw refusal("this is no result of tmesh");
    }
    Record resume = record[resume_key];
    if (resume["run"] != run_) throw refusal("this result is of a run with other options");
    record.erase(resume_key);
    if (saved.objection == nullptr) saved.objection = objection_to(record, resume);
    saved.version = resume.contains("version") ? commands::text_of(resume["version"]) : "";
    is_dated = is_dated || resume.contains("program");
    saved.records.push_back(std::move(record));
    if (resume["of"] != saved.records.size()) continue;
    // A line about another program does not displace one about this.
    if (saved.objection != other_program || !finished_.contains(resume["task"]))
      finished_[resume["task"]] = std::move(saved);
    saved = {};
    whole = file.tellg();
  }
  for (auto& [task, earlier] : finished_) {
    if (is_dated && !program_.empty() && earlier.version.empty())
      earlier.objection = "a file that the command names may have changed";
  }
  return whole;
}

const ResultsFile::Saved* ResultsFile::find(const std::string& task) const {
  const auto found = finished_.find(task);
  return found == finished_.end() ? nullptr : &found->second;
}

void ResultsFile::append(const std::string& task, const std::vector<Record>& records) {
  Record resume{{"run", run_}, {"task", task}, {"of", records.size()}, {"version", TMESH_VERSION}};
  // If the program changes during a run, it is not known which one answered.
  if (look_at_program()) program_ = "changing";
  if (!program_.empty()) resume["program"] = program_;
  std::string text;
  for (const Record& record : records) {
    Record line{{resume_key, resume}};
    line.update(record, true);
    if (line[resume_key].contains("again")) return;
    text += commands::json_line(line);
  }
  for (std::string_view rest = text; !rest.empty();) {
    const ssize_t count = write(file_.get(), rest.data(), rest.size());
    if (count < 0) throw UsageError(fmt::format("{}: cannot write the results file", path_));
    rest.remove_prefix(count);
  }
}

}  // namespace tmesh::cli
