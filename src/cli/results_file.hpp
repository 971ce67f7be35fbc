// The file from which an interrupted run resumes: JSON lines, appended as each task ends.
#pragma once

#include <fstream>
#include <map>
#include <string>
#include <vector>

#include "commands/record.hpp"

namespace tmesh::cli {

using commands::Record;

class ResultsFile {
 public:
  /// Refuses a file that holds anything but the results of a run with the same settings.
  ResultsFile(const std::string& path, const std::string& settings);

  /// The records of a task that an earlier run finished.
  const std::vector<Record>* find(const std::string& task) const;
  void append(const std::string& task, const std::vector<Record>& records);

 private:
  std::uintmax_t load();

  std::string path_;
  std::string run_;
  std::map<std::string, std::vector<Record>> finished_;
  std::ofstream file_;
};

}  // namespace tmesh::cli
