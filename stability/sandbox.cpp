#include "stability/sandbox.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace tmesh::stability {
namespace {

constexpr int channel = 3;
enum ExitCode { done = 0, no_memory = 71, faulty = 72 };

// Messages are text, and each ends in a zero byte.
void send(const std::string& message) {
  for (std::size_t sent = 0; sent <= message.size();) {
    const ssize_t count = write(channel, message.c_str() + sent, message.size() + 1 - sent);
    if (count < 0 && errno != EINTR) _exit(faulty);
    if (count > 0) sent += count;
  }
}

void cap_memory(std::int64_t megabytes) {
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  limit.rlim_cur = std::min(limit.rlim_cur, pages * sysconf(_SC_PAGESIZE) + (megabytes << 20));
  setrlimit(RLIMIT_AS, &limit);
}

[[noreturn]] void be_child(const std::function<void(const Send&)>& work, int pipe_end, pid_t parent,
                           std::int64_t memory_megabytes) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(faulty);
  std::signal(SIGINT, SIG_IGN);  // the parent decides what an interrupt means
  // GMP and FLINT abort when an allocation fails, and FLINT says so on standard output.
  std::signal(SIGABRT, [](int) { _exit(errno == ENOMEM ? no_memory : faulty + 1); });
  dup2(pipe_end, channel);
  const int sink = open("/dev/null", O_WRONLY);
  dup2(sink, STDOUT_FILENO);
  dup2(sink, STDERR_FILENO);
  closefrom(channel + 1);  // other threads' pipes must not stay open here
  if (memory_megabytes > 0) cap_memory(memory_megabytes);
  try {
    work(send);
  } catch (const std::bad_alloc&) {
    _exit(no_memory);
  } catch (const std::exception& error) {
    send(error.what());
    _exit(faulty);
  }
  _exit(done);
}

class Child {
 public:
  Child(pid_t pid, int pipe_end) : pid_(pid), pipe_(pipe_end) {}
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    if (pid_ > 0) stop(true);
    close(pipe_);
  }

  // False if the deadline came before the end of the messages.
  bool listen(std::chrono::steady_clock::time_point deadline, std::optional<std::string>& last) {
    std::string pending;
    std::array<char, 1 << 14> block{};
    for (;;) {
      const auto left =
          std::chrono::ceil<std::chrono::milliseconds>(deadline - std::chrono::steady_clock::now());
      if (left.count() <= 0) return false;
      pollfd ready{pipe_, POLLIN, 0};
      if (poll(&ready, 1, static_cast<int>(std::min<long>(left.count(), 60'000))) <= 0) continue;
      const ssize_t count = read(pipe_, block.data(), block.size());
      if (count == 0) return true;
      for (ssize_t k = 0; k < count; ++k) {
        if (block[k] == '\0') {
          last = std::exchange(pending, {});
        } else {
          pending.push_back(block[k]);
        }
      }
    }
  }

  int stop(bool by_force) {
    if (by_force) kill(pid_, SIGKILL);
    int status = 0;
    while (waitpid(pid_, &status, 0) < 0 && errno == EINTR) {
    }
    pid_ = 0;
    return status;
  }

 private:
  pid_t pid_;
  int pipe_;
};

}  // namespace

Outcome run_in_child(const std::function<void(const Send&)>& work,
                     std::chrono::milliseconds timeout, std::int64_t memory_megabytes) {
  const auto deadline = std::chrono::steady_clock::now() + timeout;
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "pipe");
  }
  const pid_t parent = getpid();
  const pid_t pid = fork();
  if (pid == 0) be_child(work, ends[1], parent, memory_megabytes);
  const int cause = errno;
  close(ends[1]);
  Child child(pid, ends[0]);
  if (pid < 0) throw std::system_error(cause, std::generic_category(), "fork");

  Outcome outcome{Ending::out_of_time, std::nullopt};
  if (!child.listen(deadline, outcome.last_message)) return outcome;
  const int status = child.stop(false);
  const int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  if (code == faulty) throw std::logic_error(outcome.last_message.value_or("a worker failed"));
  outcome.ending = code == done        ? Ending::finished
                   : code == no_memory ? Ending::out_of_memory
                                       : Ending::crashed;
  return outcome;
}

}  // namespace tmesh::stability
