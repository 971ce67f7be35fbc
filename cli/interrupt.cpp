#include "cli/interrupt.hpp"

#include <atomic>
#include <csignal>
#include <ctime>
#include <initializer_list>

namespace tmesh::cli {
namespace {

// A signal handler can reach nothing but a static variable. Zero until the first interrupt.
std::atomic<std::time_t>& first_interrupt() {
  static constinit std::atomic<std::time_t> when{0};
  return when;
}

// Tools such as timeout(1) send one interrupt twice, so a quick repeat does not count.
void on_signal(int signal) {
  const std::time_t now = std::time(nullptr);
  std::time_t first = 0;
  if (first_interrupt().compare_exchange_strong(first, now) || now - first < 2) return;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void catch_interrupts() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, on_signal);
  if (std::signal(SIGHUP, on_signal) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);  // under nohup
}

bool interrupted() { return first_interrupt() != 0; }

}  // namespace tmesh::cli
