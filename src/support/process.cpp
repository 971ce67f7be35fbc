// Runs a child with its standard streams on pipes. One loop feeds its input and drains both outputs
// without blocking, so a full pipe can stall neither side, and the deadline is seen in time.
#include "support/process.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include <array>
#include <csignal>

#include "support/prose.hpp"
#include "support/system.hpp"

namespace tmesh::process {
namespace {

class Pipe {
 public:
  Pipe() {
    std::tie(reading_, writing_) = open_pipe();
    fcntl(reading_.get(), F_SETFL, O_NONBLOCK);
  }

  int writing_end() const { return writing_.get(); }
  void stop_writing() { writing_ = {}; }
  pollfd request() const { return {reading_.get(), POLLIN, 0}; }

  // Takes what is there, but no more than a pipe can hold, so that a flood cannot keep us here.
  void drain(const Listener& listen) {
    constexpr int most_blocks = 16;
    std::array<char, 1 << 16> block;
    for (int k = 0; k < most_blocks && reading_.get() >= 0; ++k) {
      const ssize_t count = read(reading_.get(), block.data(), block.size());
      if (count == 0) reading_ = {};
      if (count <= 0) return;
      listen({block.data(), static_cast<std::size_t>(count)});
    }
  }

 private:
  Descriptor reading_, writing_;
};

std::vector<char*> pointers(std::vector<std::string>& words) {
  std::vector<char*> list;
  for (std::string& word : words) list.push_back(word.data());
  list.push_back(nullptr);
  return list;
}

std::vector<std::string> environment_of(const Command& command) {
  std::vector<std::string> entries;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry)
    entries.emplace_back(*entry);
  for (const std::string& added : {command.mark, command.setting}) {
    if (added.empty()) continue;
    const std::string name = added.substr(0, added.find('=') + 1);
    std::erase_if(entries, [&](const std::string& entry) { return entry.starts_with(name); });
    entries.push_back(added);
  }
  return entries;
}

// An ignored signal would stay ignored in the child. Our own programs do not see an interrupt from
// the terminal, since the caller decides what it means.
void set_signals(posix_spawnattr_t& attributes, bool is_ours) {
  sigset_t signals;
  sigemptyset(&signals);
  if (is_ours) sigaddset(&signals, SIGINT);
  posix_spawnattr_setsigmask(&attributes, &signals);
  for (const int signal : {SIGCHLD, SIGPIPE, SIGXFSZ}) sigaddset(&signals, signal);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF |
                                            (is_ours ? 0 : POSIX_SPAWN_SETSID));
}

class Child {
 public:
  Child(const Command& command, const Descriptor& input, const Pipe& output, const Pipe& errors)
      : mark_(command.mark) {
    std::vector<std::string> words = command.words;
    std::vector<std::string> environment = environment_of(command);
    const std::vector<char*> word_list = pointers(words);
    const std::vector<char*> environment_list = pointers(environment);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    if (command.input.empty()) {
      posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    } else {
      posix_spawn_file_actions_adddup2(&actions, input.get(), STDIN_FILENO);
    }
    posix_spawn_file_actions_adddup2(&actions, output.writing_end(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, errors.writing_end(), STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    set_signals(attributes, mark_.empty());
    const int error = posix_spawn(&pid_, word_list[0], &actions, &attributes, word_list.data(),
                                  environment_list.data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) fail("cannot start a process", error);
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    if (pid_ > 0) finish();
  }

  // It is left unreaped, so that its number cannot go to another process.
  bool has_ended() const {
    siginfo_t info{};
    return waitid(P_PID, pid_, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
  }

  Exit finish() {
    const bool by_force = !has_ended();
    if (by_force) kill(pid_, SIGKILL);
    if (!mark_.empty()) kill(-pid_, SIGKILL);
    if (!mark_.empty() && by_force) kill_marked(mark_);
    const pid_t pid = std::exchange(pid_, 0);
    int status = 0;
    pid_t reaped = 0;
    while ((reaped = waitpid(pid, &status, 0)) < 0 && errno == EINTR) {
    }
    if (by_force) return {Ending::stopped, 0, {}};
    if (reaped != pid) return {Ending::lost, 0, {}};
    return WIFEXITED(status) ? Exit{Ending::exited, WEXITSTATUS(status), {}}
                             : Exit{Ending::signalled, WTERMSIG(status), {}};
  }

 private:
  std::string mark_;
  pid_t pid_ = 0;
};

}  // namespace

std::string Exit::last_words() const {
  constexpr std::size_t longest = 300;
  const std::string text = errors.substr(0, errors.find_last_not_of(" \t\r\n") + 1);
  return text.empty()
             ? describe()
             : describe() + ": " + printable(text.substr(text.find_last_of("\r\n") + 1, longest));
}

std::string Exit::describe() const {
  switch (ending) {
    case Ending::exited:
      return "exit status " + std::to_string(code);
    case Ending::signalled:
      return "signal " + std::to_string(code);
    case Ending::stopped:
      return "stopped at its deadline";
    case Ending::lost:
      break;
  }
  return "its exit status was lost";
}

Exit run(const Command& command, const Deadline& deadline, const Listener& listen) {
  Pipe output;
  Pipe errors;
  auto [theirs, ours] = open_channel();
  Child child(command, theirs, output, errors);
  theirs = {};
  std::string_view unsent = command.input;
  output.stop_writing();
  errors.stop_writing();
  std::string error_text;
  const auto drain = [&] {
    output.drain(listen);
    errors.drain(keeping_the_end(error_text));
  };
  while (!child.has_ended() && !deadline.passed()) {
    if (ours.get() >= 0 && (!send_some(ours, unsent) || unsent.empty()))
      end_input(std::exchange(ours, {}));
    std::array<pollfd, 3> ready{output.request(), errors.request(), pollfd{ours.get(), POLLOUT, 0}};
    poll(ready.data(), ready.size(), ready[0].fd < 0 && ready[1].fd < 0 ? 1 : 10);
    drain();
  }
  Exit exit = child.finish();
  drain();
  exit.errors = std::move(error_text);
  return exit;
}

Listener keeping_the_end(std::string& text, std::size_t kept) {
  return [&text, kept](std::string_view more) {
    text += more;
    if (text.size() > 2 * kept) text.erase(0, text.size() - kept);
  };
}

}  // namespace tmesh::process
