#include "support/threads.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

#include "support/floating_point.hpp"
#include "support/system.hpp"

// It is weak, so that a program with the reference alone links without FLINT.
extern "C" [[gnu::weak]] void flint_cleanup();

namespace tmesh::process {
namespace {

thread_local std::size_t thread_limit = 0;

}  // namespace

void limit_threads(std::size_t most) { thread_limit = most; }

void release_cache_with_thread() {
  struct Release {
    ~Release() {
      if (flint_cleanup != nullptr) flint_cleanup();
    }
  };
  thread_local const Release release;
}

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& work) {
  const std::size_t most = thread_limit > 0 ? thread_limit : usable_cores();
  const std::size_t threads = std::clamp<std::size_t>(count, 1, most);
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto serve = [&] {
    release_cache_with_thread();
    const std::size_t before = std::exchange(thread_limit, most / threads);
    try {
      const DefaultFloatingPoint environment;
      for (std::size_t k = next++; k < count && !failed; k = next++) work(k);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
    thread_limit = before;
  };
  std::vector<std::jthread> others;
  try {
    while (others.size() + 1 < threads) others.emplace_back(serve);
  } catch (const std::system_error&) {
    // The system gives no more threads, so those that it gave do the work.
  }
  serve();
  others.clear();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace tmesh::process
