// Lets the threads of a search call a Python function. It runs on the thread that started the
// search, one call at a time, so it need not be safe for threads.
#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

#include "python/bindings.hpp"

namespace tmesh::python {

class Relay {
 public:
  using Verdict = std::optional<bool>;

  /// From any thread. Throws Stopped once the relay is closed.
  Verdict ask(const Mesh& mesh) {
    std::unique_lock lock(mutex_);
    if (is_closed_) throw Stopped();
    auto answer = calls_.emplace_back(mesh, std::promise<Verdict>()).second.get_future();
    lock.unlock();
    has_news_.notify_one();
    try {
      return answer.get();
    } catch (const std::future_error&) {
      throw Stopped();
    }
  }

  void close() {
    const std::lock_guard lock(mutex_);
    is_closed_ = true;
    calls_.clear();
    has_news_.notify_one();
  }

  /// Answers calls until it is closed. Python's exceptions pass through, and so does Ctrl-C.
  void serve(const py::object& test) {
    using namespace std::chrono_literals;
    std::optional<Call> call;
    const auto wait = [&] {
      std::unique_lock lock(mutex_);
      has_news_.wait_for(lock, 50ms, [&] { return is_closed_ || !calls_.empty(); });
      if (calls_.empty()) return !is_closed_;
      call = std::move(calls_.front());
      calls_.pop_front();
      return true;
    };
    for (; without_gil(wait); call.reset()) {
      if (PyErr_CheckSignals() != 0) throw py::error_already_set();
      if (call) call->second.set_value(test(Subject::of({call->first})).cast<Verdict>());
    }
  }

 private:
  using Call = std::pair<Mesh, std::promise<Verdict>>;

  std::mutex mutex_;
  std::condition_variable has_news_;
  std::deque<Call> calls_;
  bool is_closed_ = false;
};

}  // namespace tmesh::python
