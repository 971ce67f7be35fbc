// SIGINT, SIGTERM and SIGHUP end every command promptly, and in good order where they can.
#pragma once

#include <condition_variable>
#include <csignal>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>

namespace tmesh::cli {

/// An interrupt sets the token. If the command has not ended half a second later, because some step
/// never looks at the token, its last words are said and the process exits.
class Interrupts {
 public:
  /// It must exist before any other thread does.
  Interrupts();
  Interrupts(const Interrupts&) = delete;
  Interrupts& operator=(const Interrupts&) = delete;
  ~Interrupts();

  std::stop_token token() const { return source_.get_token(); }
  bool came() const { return source_.stop_requested(); }

  /// They run on another thread, and return the exit code. An empty function takes them back.
  void set_last_words(std::function<int()> last_words);

 private:
  void watch();

  sigset_t signals_{};
  std::stop_source source_;
  std::mutex mutex_;
  std::condition_variable ending_;
  bool ended_ = false;
  std::function<int()> last_words_;
  std::thread watcher_;
};

}  // namespace tmesh::cli
