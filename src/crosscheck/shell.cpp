#include "crosscheck/shell.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "crosscheck/trial.hpp"
#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace tmesh::crosscheck {
namespace {

// Each {} becomes a reference to a variable, in the form that suits the quotes around it.
std::string with_variable(const std::string& command) {
  std::string script;
  char quote = 0;
  for (std::size_t k = 0; k < command.size(); ++k) {
    const char c = command[k];
    if (command.compare(k, 2, "{}") == 0) {
      script += quote == '\''  ? R"('"$TMESH_FILE"')"
                : quote == '"' ? "${TMESH_FILE}"
                               : R"("$TMESH_FILE")";
      ++k;
      continue;
    }
    script += c;
    if (c == '\\' && quote != '\'' && k + 1 < command.size()) {
      script += command[++k];
    } else if (c == quote) {
      quote = 0;
    } else if (quote == 0 && (c == '\'' || c == '"')) {
      quote = c;
    }
  }
  return script;
}

class TemporaryFolder {
 public:
  TemporaryFolder()
      : path_(std::filesystem::absolute(std::filesystem::temp_directory_path() / "tmesh-XXXXXX")) {
    if (mkdtemp(path_.data()) == nullptr) process::fail("cannot make a temporary folder");
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  const std::string& path() const { return path_; }

  void erase_name(std::string& text) const {
    for (std::size_t at = 0; (at = text.find(path_, at)) != std::string::npos;) {
      text.erase(at, path_.size() + (text[at + path_.size()] == '/' ? 1 : 0));
    }
  }

 private:
  std::string path_;
};

}  // namespace

Run run_on_file(const std::string& command, const std::string& name, std::string_view content,
                const Deadline& deadline) {
  const TemporaryFolder folder;
  const std::string file = folder.path() + '/' + name;
  if (!(std::ofstream(file, std::ios::binary) << content << std::flush)) {
    process::fail("cannot write a temporary file");
  }
  Run run;
  run.exit = process::run({{"/bin/sh", "-c", with_variable(command)}, {}, "TMESH_FILE=" + file},
                          deadline, process::keeping_the_end(run.output, std::size_t{1} << 28));
  folder.erase_name(run.output);
  folder.erase_name(run.exit.errors);
  return run;
}

// In a pipeline the status is that of the last program, so the shell's own words count too.
void check_found(const Run& run) {
  const bool by_status = run.exit.exited_with(126) || run.exit.exited_with(127);
  std::istringstream lines(run.exit.errors);
  for (std::string line; std::getline(lines, line);) {
    const bool complains =
        line.ends_with("not found") || (by_status && (line.ends_with("No such file or directory") ||
                                                      line.ends_with("Permission denied")));
    if (complains && (by_status || line.starts_with("/bin/sh: "))) {
      throw CommandNotFound("the command cannot be run: " + line);
    }
  }
}

std::string last_line(std::string_view text) {
  while (!text.empty() && io::is_blank(text.back())) text.remove_suffix(1);
  text.remove_prefix(text.find_last_of("\r\n") + 1);
  while (!text.empty() && io::is_blank(text.front())) text.remove_prefix(1);
  return std::string(text);
}

}  // namespace tmesh::crosscheck
