// Standard output and standard error, with a progress line if the latter is a terminal.
#pragma once

#include <chrono>
#include <condition_variable>
#include <list>
#include <mutex>
#include <optional>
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

  /// A report on standard error, where standard output holds a file.
  void aside(const std::string& text);

  /// Shown, with the time so far, once the run has lasted a second.
  void progress(std::string_view status);

  /// What one task has found so far. The oldest such line is shown in place of the progress.
  class Activity {
   public:
    explicit Activity(Console& console) : console_(console) {}
    Activity(const Activity&) = delete;
    Activity& operator=(const Activity&) = delete;
    ~Activity();

    void show(std::string line);

   private:
    Console& console_;
    std::optional<std::list<std::string>::iterator> line_;
  };

 private:
  void tick();
  void erase_progress();

  std::mutex mutex_;
  std::condition_variable ending_;
  std::string status_;
  std::list<std::string> activities_;
  bool shown_ = false;
  bool ended_ = false;
  std::thread ticker_;
};

}  // namespace tmesh::cli
