// The file from which an interrupted run resumes: JSON lines, appended as each task ends.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "commands/record.hpp"
#include "support/descriptor.hpp"

namespace tmesh::cli {

using commands::Record;

class ResultsFile {
 public:
  /// Refuses a file that holds anything but the results of a run with the same settings. `program`
  /// has the files of another program, on which the results depend.
  ResultsFile(const std::string& path, const std::string& settings,
              const std::vector<std::filesystem::path>& program);

  struct Saved {
    std::vector<Record> records;
    std::string version = {};  // empty for a release that noted none
    /// Why they no longer stand, if so.
    const char* objection = nullptr;
  };

  /// What an earlier run found for a task.
  const Saved* find(const std::string& task) const;

  /// A task with a record that is not to be kept is left out.
  void append(const std::string& task, const std::vector<Record>& records);

 private:
  std::uintmax_t load();
  bool look_at_program();
  const char* objection_to(const Record& record, const Record& resume) const;

  std::string path_;
  std::string run_;
  struct Part {
    std::filesystem::path file;
    std::filesystem::file_time_type time = {};
    std::string digest = {};
  };
  std::vector<Part> parts_;
  std::string program_;  // a digest of them all
  std::map<std::string, Saved> finished_;
  process::Descriptor file_;
};

}  // namespace tmesh::cli
