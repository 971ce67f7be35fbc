// The one walk from a value that passes a test to a small one that passes it.
//
// It takes simpler candidates while any passes. Then it steps aside at random, also to values that
// are a little larger, and goes down again from the first that is smaller than all before.
// Candidates are tried on all cores, but the first in their order that passes is taken. So the path
// depends on the seed alone, and a count of steps repeats it.
#pragma once

#include <tmesh/deadline.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "support/random.hpp"
#include "support/threads.hpp"

namespace tmesh {

/// Another value, computed only when it is tried. It may turn out not to exist.
template <class T>
using Candidate = std::function<std::optional<T>()>;

template <class T>
struct Moves {
  /// No chain of these may go on for ever.
  std::function<std::vector<Candidate<T>>(const T&)> simpler;
  std::function<std::optional<T>(const T&, Random&)> aside = {};
  std::function<std::int64_t(const T&)> size = [](const T&) { return 0; };
  /// How far a walk may go above the least size that it has met.
  std::int64_t slack = 0;
};

struct WalkLimits {
  /// A step is one run of the test.
  std::int64_t steps = INT64_MAX;
  Deadline deadline = {};
  std::uint64_t seed = 1;
};

template <class T>
class Walker {
 public:
  /// It gives the value back if that passes, and may add what it found. Several threads call it at
  /// once, and it may throw Stopped.
  using Test = std::function<std::optional<T>(T)>;

  Walker(Moves<T> moves, Test test, WalkLimits limits)
      : moves_(std::move(moves)), test_(std::move(test)), limits_(std::move(limits)) {}

  /// Is told of each new `best`, and in between of nothing, so that it can show the steps.
  std::function<void(const T*)> observe = [](const T*) {};

  /// All walks end once a descent reaches such a value.
  std::function<bool(const T&)> is_enough = [](const T&) { return false; };

  /// The smallest that any walk has met, and the earliest of those.
  const std::optional<T>& best() const { return best_; }
  std::int64_t steps() const { return steps_; }
  bool is_over() const { return is_over_; }

  /// The first of `count` random draws that passes. Each gets its number and a stream of its own.
  std::optional<T> draw(std::int64_t count,
                        const std::function<std::optional<T>(std::int64_t, Random&)>& make) {
    const std::uint64_t seed = Random(limits_.seed, draws_++).next();
    return first_of(count, [&](std::int64_t k) {
      Random random(seed, k);
      return make(k, random);
    });
  }

  /// From a value that passes. It ends after `patience` moves aside that led to nothing smaller.
  void walk(T here, std::int64_t patience = 0) {
    const std::int64_t to_beat = best_ ? moves_.size(*best_) : INT64_MAX;
    while (true) {
      descend(here, to_beat);
      is_over_ = is_over_ || is_enough(here);
      const std::int64_t least = moves_.size(here);
      for (std::int64_t left = moves_.aside ? patience : 0; moves_.size(here) >= least;) {
        if (left <= 0 || is_over_) return;
        std::optional<T> next = draw(left, [&](std::int64_t, Random& random) {
          std::optional<T> other = moves_.aside(here, random);
          return other && may_go(here, *other, least, random) ? other : std::nullopt;
        });
        left -= tried_;
        if (next) here = std::move(*next);
      }
    }
  }

 private:
  // There are more ways to grow than to shrink, so most of those are turned down.
  bool may_go(const T& from, const T& to, std::int64_t least, Random& random) const {
    const std::int64_t size = moves_.size(to);
    return size <= moves_.size(from) || (size <= least + moves_.slack && random.percent(25));
  }

  // After a success the candidates are tried from the same place on: those before it have just
  // failed, and would mostly fail again.
  void descend(T& here, std::int64_t to_beat) {
    for (std::int64_t place = 0;; place += tried_ - 1) {
      if (moves_.size(here) < to_beat) observe(&best_.emplace(here));
      const std::vector<Candidate<T>> all = moves_.simpler(here);
      if (all.empty()) return;
      place %= std::ssize(all);
      std::optional<T> next = first_of(
          std::ssize(all), [&](std::int64_t k) { return all[(place + k) % all.size()](); });
      if (!next) return;
      here = std::move(*next);
    }
  }

  // What threads did beyond the first that passes, or the first that was stopped, does not count.
  template <class Make>
  std::optional<T> first_of(std::int64_t count, Make make) {
    enum Outcome : std::uint8_t { untried, absent, tested };
    constexpr std::int64_t most_at_once = 256;
    for (tried_ = 0; tried_ < count && !is_over_; observe(nullptr)) {
      const std::int64_t first = tried_;
      const std::int64_t size = std::min({count - first, limits_.steps - steps_, most_at_once});
      std::vector<Outcome> outcomes(size);
      std::vector<std::optional<T>> passed(size);
      std::atomic<std::size_t> end = size;
      process::in_parallel(size, [&](std::size_t k) {
        if (k >= end || limits_.deadline.passed()) return;
        try {
          std::optional<T> made = make(first + static_cast<std::int64_t>(k));
          if (made) passed[k] = test_(std::move(*made));
          outcomes[k] = made.has_value() ? tested : absent;
        } catch (const Stopped&) {
          return;
        }
        for (std::size_t old = end; passed[k] && k < old && !end.compare_exchange_weak(old, k);) {
        }
      });
      is_over_ = size == 0;
      for (std::int64_t k = 0; k < size; ++k) {
        is_over_ = outcomes[k] == untried;
        if (is_over_) break;
        ++tried_;
        steps_ += outcomes[k] == tested ? 1 : 0;
        if (passed[k]) return std::move(passed[k]);
      }
    }
    return std::nullopt;
  }

  Moves<T> moves_;
  Test test_;
  WalkLimits limits_;
  std::optional<T> best_;
  std::int64_t steps_ = 0;
  std::int64_t tried_ = 0;  // by the last `first_of`
  std::uint64_t draws_ = 0;
  bool is_over_ = false;
};

}  // namespace tmesh
