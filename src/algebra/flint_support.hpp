// Scope guards for FLINT's temporaries and strings.
#pragma once

#include <flint/flint.h>

#include <memory>
#include <string>
#include <utility>

namespace tmesh {

/// A C object that `init` sets up and `clear` tears down.
template <class T, class Clear>
class Scoped {
 public:
  template <class Init>
  Scoped(Init init, Clear clear) : clear_(std::move(clear)) {
    init(&value_);
  }
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;
  ~Scoped() { clear_(&value_); }

  T* get() { return &value_; }
  T* operator->() { return &value_; }

 private:
  T value_{};
  Clear clear_;
};

template <class T, class Init, class Clear>
Scoped<T, Clear> scoped(Init init, Clear clear) {
  return {std::move(init), std::move(clear)};
}

inline std::string take_string(char* text) {
  return std::unique_ptr<char, void (*)(void*)>(text, flint_free).get();
}

}  // namespace tmesh
