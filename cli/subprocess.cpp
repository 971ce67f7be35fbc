#include "cli/subprocess.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <system_error>
#include <utility>
#include <vector>

#include "cli/interrupt.hpp"

namespace tmesh::cli {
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

class Pipe {
 public:
  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) {
      throw std::system_error(errno, std::generic_category(), "pipe");
    }
    fcntl(ends_[0], F_SETFL, O_NONBLOCK);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    for (int& end : ends_) shut(end);
  }

  int reading_end() const { return ends_[0]; }
  int writing_end() const { return ends_[1]; }
  void stop_writing() { shut(ends_[1]); }

  // Takes what is there, and keeps the last megabyte or two.
  void drain(std::string& text) {
    constexpr std::size_t kept = 1 << 20;
    std::array<char, 1 << 16> block{};
    const ssize_t count = ends_[0] < 0 ? -1 : read(ends_[0], block.data(), block.size());
    if (count == 0) shut(ends_[0]);
    if (count > 0) text.append(block.data(), count);
    if (text.size() > 2 * kept) text.erase(0, text.size() - kept);
  }

 private:
  static void shut(int& end) {
    if (end >= 0) close(std::exchange(end, -1));
  }

  std::array<int, 2> ends_{-1, -1};
};

pid_t spawn(std::string script, std::string variable, const Pipe& output, const Pipe& errors) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.writing_end(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.writing_end(), STDERR_FILENO);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);

  std::string shell = "/bin/sh";
  std::string flag = "-c";
  const std::array<char*, 4> arguments{shell.data(), flag.data(), script.data(), nullptr};
  std::vector<char*> environment{variable.data()};
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (!std::string_view(*entry).starts_with("TMESH_FILE=")) environment.push_back(*entry);
  }
  environment.push_back(nullptr);
  pid_t pid = 0;
  const int error =
      posix_spawn(&pid, shell.c_str(), &actions, &attributes, arguments.data(), environment.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start /bin/sh");
  return pid;
}

// Children that left the process group still carry the variable, whose value is this run's alone.
void kill_carriers(const std::string& variable) {
  std::error_code error;
  for (std::filesystem::directory_iterator it("/proc", error), end; !error && it != end;
       it.increment(error)) {
    const std::string name = it->path().filename();
    if (name.find_first_not_of("0123456789") != std::string::npos) continue;
    std::ifstream environment(it->path() / "environ", std::ios::binary);
    for (std::string entry; std::getline(environment, entry, '\0');) {
      if (entry == variable) kill(std::stoi(name), SIGKILL);
    }
  }
}

bool has_ended(pid_t pid) {
  siginfo_t info{};
  return waitid(P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

}  // namespace

Execution execute(const std::string& command, const std::string& file,
                  std::chrono::milliseconds timeout) {
  const auto deadline = std::chrono::steady_clock::now() + timeout;
  const std::string variable = "TMESH_FILE=" + file;
  Pipe output;
  Pipe errors;
  const pid_t pid = spawn(with_variable(command), variable, output, errors);
  output.stop_writing();
  errors.stop_writing();

  Execution execution;
  for (bool ended = false; !ended && !execution.timed_out;) {
    ended = has_ended(pid);
    std::array<pollfd, 2> ready{
        {{output.reading_end(), POLLIN, 0}, {errors.reading_end(), POLLIN, 0}}};
    if (!ended) poll(ready.data(), ready.size(), std::max(ready[0].fd, ready[1].fd) < 0 ? 1 : 20);
    output.drain(execution.output);
    errors.drain(execution.errors);
    execution.timed_out = !ended && (interrupted() || std::chrono::steady_clock::now() >= deadline);
  }
  kill(-pid, SIGKILL);
  if (execution.timed_out) kill_carriers(variable);
  while (waitpid(pid, &execution.status, 0) < 0 && errno == EINTR) {
  }
  return execution;
}

}  // namespace tmesh::cli
