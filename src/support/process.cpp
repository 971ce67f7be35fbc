// Runs a child with its standard streams on pipes. One loop feeds its input and drains both outputs
// without blocking, so a full pipe can stall neither side, and the deadline is seen in time.
#include "support/process.hpp"

#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <optional>
#include <random>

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

std::vector<std::string> environment_of(const Command& command, const std::string& mark) {
  std::vector<std::string> entries;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry)
    entries.emplace_back(*entry);
  for (const std::string& added : {mark, command.setting}) {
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

// A stream of -1 is /dev/null.
pid_t spawn(std::vector<std::string> words, std::vector<std::string> environment,
            const std::array<int, 3>& streams, bool is_ours) {
  const std::vector<char*> word_list = pointers(words);
  const std::vector<char*> environment_list = pointers(environment);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (const int k : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (streams[k] < 0) {
      posix_spawn_file_actions_addopen(&actions, k, "/dev/null", O_RDWR, 0);
    } else {
      posix_spawn_file_actions_adddup2(&actions, streams[k], k);
    }
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  set_signals(attributes, is_ours);
  pid_t pid = 0;
  const int error = posix_spawn(&pid, word_list[0], &actions, &attributes, word_list.data(),
                                environment_list.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) fail("cannot start a process", error);
  return pid;
}

std::optional<int> reap(pid_t pid) {
  int status = 0;
  pid_t reaped = 0;
  while ((reaped = waitpid(pid, &status, 0)) < 0 && errno == EINTR) {
  }
  return reaped == pid ? std::optional(status) : std::nullopt;
}

// A shell that ends a foreign program if we are killed, which it sees by the end of its input. It
// starts first, so the program is never unguarded, and in a session of its own, so a signal to our
// group spares it.
class Guard {
 public:
  Guard() {
    Descriptor theirs;
    std::tie(theirs, ours_) = open_channel();
    pid_ =
        spawn({"/bin/sh", "-c", guard_script(), "guard", mark}, {}, {theirs.get(), -1, -1}, false);
  }
  Guard(const Guard&) = delete;
  Guard& operator=(const Guard&) = delete;
  ~Guard() {
    kill(pid_, SIGKILL);
    reap(pid_);
  }

  void watch(pid_t session) const {
    const std::string line = std::to_string(session) + '\n';
    std::string_view unsent = line;
    send_some(ours_, unsent);
  }

  // The name is new each time, so that a program that runs tmesh in turn keeps our mark too.
  const std::string mark = "TMESH_RUN_" + std::to_string(std::random_device()()) + '_' +
                           std::to_string(std::random_device()()) + "=1";

 private:
  Descriptor ours_;
  pid_t pid_ = 0;
};

class Child {
 public:
  Child(const Command& command, const Descriptor& input, const Pipe& output, const Pipe& errors) {
    if (command.is_foreign) guard_.emplace();
    pid_ = spawn(
        command.words, environment_of(command, guard_ ? guard_->mark : ""),
        {command.input.empty() ? -1 : input.get(), output.writing_end(), errors.writing_end()},
        !command.is_foreign);
    if (guard_) guard_->watch(pid_);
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
    if (guard_) kill(-pid_, SIGKILL);
    if (guard_ && by_force) kill_marked(guard_->mark);
    guard_.reset();
    const std::optional<int> status = reap(std::exchange(pid_, 0));
    if (by_force) return {Ending::stopped, 0, {}};
    if (!status) return {Ending::lost, 0, {}};
    return WIFEXITED(*status) ? Exit{Ending::exited, WEXITSTATUS(*status), {}}
                              : Exit{Ending::signalled, WTERMSIG(*status), {}};
  }

 private:
  std::optional<Guard> guard_;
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
