// How a caller ends long work: at a time, or from another thread.
#pragma once

#include <chrono>
#include <optional>
#include <stdexcept>
#include <stop_token>

namespace tmesh {

/// Thrown by work whose deadline has passed. It has no result.
class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("the work was stopped") {}
};

/// By default it never passes.
struct Deadline {
  using Clock = std::chrono::steady_clock;

  std::stop_token stop = {};
  Clock::time_point time = Clock::time_point::max();

  /// The earlier of this deadline and one that lies `limit` from now.
  Deadline within(std::optional<std::chrono::milliseconds> limit) const {
    const Clock::time_point now = Clock::now();
    const auto left = std::chrono::duration_cast<std::chrono::milliseconds>(time - now);
    return {stop, limit && *limit < left ? now + *limit : time};
  }

  bool passed() const {
    return stop.stop_requested() || (time != Clock::time_point::max() && Clock::now() >= time);
  }

  void check() const {
    if (passed()) throw Stopped();
  }
};

}  // namespace tmesh
