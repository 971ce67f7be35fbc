// Threads that end with the call. A pool would outlive it, and a forked child of the host would
// inherit the pool's locks without its threads.
#pragma once

#include <cstddef>
#include <functional>

namespace tmesh::process {

/// From now on, work that this thread starts uses so many threads at most, itself included. By
/// default, and after 0, that is one for each core.
void limit_threads(std::size_t most);

/// FLINT keeps a cache of integers for each thread. After this call it goes when the thread ends.
/// The threads of `in_parallel` need not ask.
void release_cache_with_thread();

/// Calls work(0) to work(count - 1). After an exception it begins no more, and throws that.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace tmesh::process
