#include "cli/console.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "commands/options.hpp"
#include "support/prose.hpp"

namespace tmesh::cli {

Console::Console() {
  if (isatty(STDERR_FILENO) != 0) ticker_ = std::thread([this] { tick(); });
}

Console::~Console() {
  {
    const std::lock_guard lock(mutex_);
    ended_ = true;
    erase_progress();
  }
  ending_.notify_one();
  if (ticker_.joinable()) ticker_.join();
}

void Console::result(std::string_view text) {
  const std::lock_guard lock(mutex_);
  erase_progress();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw commands::UsageError("cannot write to standard output");
  }
}

void Console::aside(const std::string& text) {
  const std::lock_guard lock(mutex_);
  erase_progress();
  std::fputs(text.c_str(), stderr);
}

void Console::progress(std::string_view status) {
  const std::lock_guard lock(mutex_);
  status_ = status;
}

Console::Activity::~Activity() {
  const std::lock_guard lock(console_.mutex_);
  if (line_) console_.activities_.erase(*line_);
}

void Console::Activity::show(std::string line) {
  const std::lock_guard lock(console_.mutex_);
  if (!line_) line_ = console_.activities_.emplace(console_.activities_.end());
  **line_ = std::move(line);
}

void Console::tick() {
  using namespace std::chrono;
  const auto start = steady_clock::now();
  std::unique_lock lock(mutex_);
  for (milliseconds wait(1000); !ending_.wait_for(lock, wait, [&] { return ended_; });
       wait = milliseconds(250)) {
    winsize terminal{};
    ioctl(STDERR_FILENO, TIOCGWINSZ, &terminal);
    const std::string line =
        fmt::format("[{} s] {}", duration_cast<seconds>(steady_clock::now() - start).count(),
                    printable(activities_.empty() ? status_ : activities_.front()));
    const std::size_t width = terminal.ws_col > 1 ? terminal.ws_col - 1 : 79;
    std::fputs(fmt::format("\r{}\x1B[K", line.substr(0, width)).c_str(), stderr);
    shown_ = true;
  }
}

void Console::erase_progress() {
  if (std::exchange(shown_, false)) std::fputs("\r\x1B[K", stderr);
}

}  // namespace tmesh::cli
