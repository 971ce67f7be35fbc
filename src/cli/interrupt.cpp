#include "cli/interrupt.hpp"

#include <pthread.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "commands/exit_code.hpp"

namespace tmesh::cli {

Interrupts::Interrupts() {
  sigemptyset(&signals_);
  for (const int signal : {SIGINT, SIGTERM}) sigaddset(&signals_, signal);
  struct sigaction hangup {};
  sigaction(SIGHUP, nullptr, &hangup);
  if (hangup.sa_handler != SIG_IGN) sigaddset(&signals_, SIGHUP);  // nohup ignores it
  pthread_sigmask(SIG_BLOCK, &signals_, nullptr);
  watcher_ = std::thread([this] { watch(); });
}

Interrupts::~Interrupts() {
  {
    const std::lock_guard lock(mutex_);
    ended_ = true;
    pthread_kill(watcher_.native_handle(), SIGINT);
  }
  ending_.notify_one();
  watcher_.join();
}

void Interrupts::set_last_words(std::function<int()> last_words) {
  const std::lock_guard lock(mutex_);
  last_words_ = std::move(last_words);
}

void Interrupts::watch() {
  int signal = 0;
  sigwait(&signals_, &signal);
  source_.request_stop();
  std::unique_lock lock(mutex_);
  if (ending_.wait_for(lock, std::chrono::milliseconds(500), [&] { return ended_; })) return;
  alarm(2);  // in case the output is a pipe that nobody reads
  if (last_words_) std::_Exit(last_words_());
  std::fputs("tmesh: interrupted\n", stderr);
  std::_Exit(commands::undecided);
}

}  // namespace tmesh::cli
