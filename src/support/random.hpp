// A seeded generator whose stream is the same on every platform (SplitMix64).
#pragma once

#include <cstdint>
#include <initializer_list>
#include <utility>
#include <vector>

namespace tmesh {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// The stream for one case of a run, independent of the other cases.
  Random(std::uint64_t seed, std::uint64_t index)
      : state_(Random(Random(seed).next() + index).next()) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27) * 0x94D049BB133111EB;
    return z ^ z >> 31;
  }

  std::size_t below(std::size_t bound) { return next() % bound; }

  /// Both ends included.
  int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }

  bool percent(int chance) { return between(0, 99) < chance; }

  template <class T>
  const T& pick(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }

  template <class T>
  T pick(std::initializer_list<T> choices) {
    return choices.begin()[below(choices.size())];
  }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t k = items.size(); k > 1; --k) std::swap(items[k - 1], items[below(k)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace tmesh
