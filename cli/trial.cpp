#include "cli/trial.hpp"

#include <fmt/format.h>
#include <sys/wait.h>

#include <cstdlib>

#include "cli/answer.hpp"
#include "cli/files.hpp"
#include "cli/subprocess.hpp"
#include "mesh/io/number.hpp"
#include "mesh/io/text.hpp"

namespace tmesh::cli {
namespace {

class TemporaryFolder {
 public:
  TemporaryFolder()
      : path_(std::filesystem::absolute(std::filesystem::temp_directory_path() / "tmesh-XXXXXX")) {
    if (mkdtemp(path_.data()) == nullptr) throw UsageError("cannot make a temporary folder");
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

std::string last_line(std::string_view text) {
  while (!text.empty() && io::is_blank(text.back())) text.remove_suffix(1);
  text.remove_prefix(text.find_last_of("\r\n") + 1);
  while (!text.empty() && io::is_blank(text.front())) text.remove_prefix(1);
  return std::string(text);
}

std::optional<std::int64_t> parse_answer(std::string line) {
  if (line.starts_with('{')) {
    // Only the top level is kept, so that deep nesting costs nothing.
    const Record object = Record::parse(
        line, [](int depth, auto, auto&) { return depth <= 1; }, false);
    if (!object.is_object() || !object.contains("dimension") ||
        object["dimension"].is_structured()) {
      return std::nullopt;
    }
    line = text_of(object["dimension"]);
  }
  try {
    return io::parse_integer(line, "the dimension", 0);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

// The temporary name differs from run to run, and the records should not.
std::string without_folder(std::string text, const std::string& folder) {
  for (std::size_t at = 0; (at = text.find(folder)) != std::string::npos;) {
    text.erase(at, folder.size() + 1);
  }
  return text;
}

}  // namespace

Trial try_program(const Mesh& mesh, const Options& options) {
  Trial trial{"unchecked", dimension_of(mesh, options), !mesh.is_disc()};
  if (!trial.dimension) {
    trial.detail = "the domain is no disc, and " + past_reference_limit(mesh, options).value();
    return trial;
  }
  const TemporaryFolder folder;
  const std::string format = options.format.empty() ? "tmesh" : options.format;
  const std::string file = fmt::format("{}/mesh.{}", folder.path(), format);
  write_file(file, formatted(mesh, format, Layout::cells));
  const double seconds = options.timeout.value_or(60);
  const Execution run = execute(options.against, file, to_milliseconds(seconds));
  const auto shown = [&](const std::string& text) {
    constexpr std::size_t longest = 200;
    return printable(without_folder(last_line(text), folder.path()).substr(0, longest));
  };

  if (run.timed_out) {
    trial.status = "timeout";
    trial.detail = fmt::format("no answer in {:g} s", seconds);
  } else if (run.status != 0) {
    trial.status = "crash";
    trial.detail = WIFSIGNALED(run.status) ? fmt::format("signal {}", WTERMSIG(run.status))
                                           : fmt::format("exit status {}", WEXITSTATUS(run.status));
    if (!shown(run.errors).empty()) trial.detail += fmt::format(": {}", shown(run.errors));
  } else if ((trial.answer = parse_answer(last_line(run.output)))) {
    trial.status = trial.answer == trial.dimension ? "agree" : "disagree";
  } else {
    trial.status = "unreadable";
    trial.detail =
        fmt::format("the last line of the output, '{}', holds no dimension", shown(run.output));
  }
  return trial;
}

void confirm(const Mesh& mesh, const Options& options, Trial& trial) {
  if (trial.confirmed || past_reference_limit(mesh, options)) return;
  if (reference::dimension(mesh) != trial.dimension) {
    throw std::logic_error("our two engines disagree");
  }
  trial.confirmed = true;
}

}  // namespace tmesh::cli
