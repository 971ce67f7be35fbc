// Standard output and standard error, with a progress line if the latter is a terminal.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

namespace tmesh::cli {

class Console {
 public:
  Console();
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console();

  void result(std::string_view text);

  /// One line on standard error, after "tmesh: ".
  void note(std::string_view line);

  /// Shown, with the time so far, once the run has lasted a second.
  void progress(std::string_view status);

 private:
  void tick();
  void erase_progress();

  std::mutex mutex_;
  std::condition_variable ending_;
  std::string status_;
  bool shown_ = false;
  bool ended_ = false;
  std::thread ticker_;
};

/// Control characters become escapes, so that a file name cannot steer a terminal or end a comment.
std::string printable(std::string_view text);

/// One word for a POSIX shell.
std::string shell_word(std::string_view text);

/// "1 cell", "2 cells".
std::string counted(std::int64_t count, std::string_view noun);

}  // namespace tmesh::cli
