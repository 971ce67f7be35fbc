#include "support/shell.hpp"

#include <wordexp.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace tmesh::shell {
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

// What the shell makes of the quotes, variables and wildcards in a word. It runs nothing.
std::vector<std::string> expanded(std::string word) {
  wordexp_t found{};
  if (wordexp(word.c_str(), &found, WRDE_NOCMD) != 0) {
    std::erase_if(word, [](char c) { return c == '"' || c == '\''; });
    return {word};
  }
  std::vector<std::string> words(found.we_wordv, found.we_wordv + found.we_wordc);
  wordfree(&found);
  return words;
}

// Collects the words of a command, and apart from them those to which it redirects its output. A
// word may in turn be a command, as after sh -c, or hold names, as in PATH=a:b.
void collect_words(const std::string& command, int depth, std::vector<std::string>& words,
                   std::set<std::string>& written) {
  constexpr std::string_view gaps = " \t\n;|&()<>`";
  bool is_output = false;
  for (std::size_t first = 0, end = 0; first < command.size(); first = end + 1) {
    char quote = 0;
    for (end = first; end < command.size(); ++end) {
      const char c = command[end];
      if (quote == 0 && gaps.find(c) != io::npos) break;
      if (c == '\\' && quote != '\'') {
        ++end;
      } else if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
        quote = c == quote ? '\0' : c;
      }
    }
    std::string typed = command.substr(first, end - first);
    // Within quotes, a star is more likely a product or a pattern than a wildcard.
    if (depth > 0 && typed.find_first_of("*?") != io::npos) typed.clear();
    for (const std::string& word : expanded(typed)) {
      words.push_back(word);
      if (is_output) written.insert(word);
      for (std::size_t from = 0, to = 0; !is_output && to != io::npos; from = to + 1) {
        to = word.find_first_of("=:,#", from);
        words.push_back(word.substr(from, to - from));
      }
      if (depth < 3 && word.find_first_of(gaps) != io::npos)
        collect_words(word, depth + 1, words, written);
    }
    is_output = (is_output && end == first) || (end < command.size() && command[end] == '>');
  }
}

// An interpreter is told a module or a package by its name, as in python3 -m a.b.
void add_modules(const std::filesystem::path& folder, std::string name,
                 std::vector<std::filesystem::path>& files) {
  namespace fs = std::filesystem;
  if (name.find('/') == io::npos && name.front() != '.') std::ranges::replace(name, '.', '/');
  std::error_code ignored;
  const auto add = [&](const fs::path& file) {
    if (fs::is_regular_file(file, ignored)) files.push_back(fs::weakly_canonical(file, ignored));
  };
  for (const char* extension : {".py", ".m", ".jl", ".class"}) add(folder / (name + extension));
  const fs::path package = folder / name;
  if (!fs::exists(package / "__main__.py", ignored) &&
      !fs::exists(package / "__init__.py", ignored))
    return;
  std::set<fs::path> sources;
  for (fs::recursive_directory_iterator entry(package, ignored); entry != end(entry);
       entry.increment(ignored)) {
    if (entry->path().extension() == ".py") sources.insert(entry->path());
  }
  std::ranges::for_each(sources, add);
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
  run.exit =
      process::run({{"/bin/sh", "-c", with_variable(command)}, {}, true, "TMESH_FILE=" + file},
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

// The shell gives 128 more than the signal that ended its last program. The rest is told in words.
bool is_machines_failure(const Run& run) {
  const process::Exit& exit = run.exit;
  const auto ended_by = [&](int signal) {
    return exit.exited_with(128 + signal) ||
           (exit.ending == process::Ending::signalled && exit.code == signal);
  };
  const std::string errors = io::lowercase(exit.errors);
  const auto says = [&](const char* words) { return errors.find(words) != io::npos; };
  return std::ranges::any_of(std::array{SIGKILL, SIGTERM, SIGINT, SIGHUP, SIGXCPU, SIGXFSZ},
                             ended_by) ||
         std::ranges::any_of(
             std::array{"killed", "terminated", "cannot fork", "temporarily unavailable",
                        "cannot allocate", "out of memory", "memoryerror", "bad_alloc",
                        "no space left", "quota exceeded", "too many open files",
                        "error while loading shared libraries"},
             says);
}

// A word may be a program on the PATH, or lie in a folder that the command named, as after cd.
std::vector<std::filesystem::path> named_files(const std::string& command) {
  namespace fs = std::filesystem;
  std::vector<std::string> words;
  std::set<std::string> written;
  collect_words(command, 0, words, written);
  std::vector<fs::path> folders{""};
  std::vector<fs::path> files;
  const char* path = std::getenv("PATH");
  std::error_code ignored;
  for (const std::string& word : words) {
    if (word.empty() || written.contains(word)) continue;
    for (const fs::path& folder : std::vector(folders)) {
      const fs::path place = fs::weakly_canonical(folder / word, ignored);
      if (fs::is_regular_file(place, ignored)) files.push_back(place);
      add_modules(folder, word, files);
      if (fs::is_directory(place, ignored) && std::ranges::count(folders, place) == 0)
        folders.push_back(place);
    }
    std::istringstream rest(path == nullptr || word.find('/') != io::npos ? "" : path);
    for (std::string folder; std::getline(rest, folder, ':');) {
      const fs::path program = fs::path(folder) / word;
      if (!fs::is_regular_file(program, ignored) || access(program.c_str(), X_OK) != 0) continue;
      files.push_back(program);
      break;
    }
  }
  std::set<fs::path> seen;
  std::erase_if(files, [&](const fs::path& file) { return !seen.insert(file).second; });
  return files;
}

std::string last_line(std::string_view text) {
  while (!text.empty() && io::is_blank(text.back())) text.remove_suffix(1);
  text.remove_prefix(text.find_last_of("\r\n") + 1);
  while (!text.empty() && io::is_blank(text.front())) text.remove_prefix(1);
  return std::string(text);
}

}  // namespace tmesh::shell
