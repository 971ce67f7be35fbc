#include "cli/memory.hpp"

#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <new>

#include "commands/exit_code.hpp"
#include "support/system.hpp"

void tmesh::cli::report_lack_of_memory() {
  std::signal(SIGABRT, [](int) {
    constexpr std::string_view message = "tmesh: out of memory\n";
    if (errno == ENOMEM && write(STDERR_FILENO, message.data(), message.size()) > 0) {
      _exit(commands::undecided);
    }
  });
}

#ifndef TMESH_SANITIZED

// A large mesh lives in a few large arrays, and faulting them in 4 KB at a time would take a
// quarter of the run. Were these inlined, GCC would take new and free for a mismatch.
[[gnu::noinline]] void* operator new(std::size_t size) {
  constexpr std::size_t huge = 2 << 20;
  const bool large = size >= huge / 2 && size < SIZE_MAX / 2;
  if (large) size = (size + huge - 1) / huge * huge;
  void* block = large ? std::aligned_alloc(huge, size) : std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  if (large) tmesh::process::prefer_huge_pages(block, size);
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
  std::free(block);
}

#endif
