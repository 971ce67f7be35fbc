// A large mesh lives in a few large arrays, and faulting them in 4 KB at a time takes a quarter of
// the run. The program asks for huge pages; the library leaves that choice to its host.

#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(MADV_HUGEPAGE) && !defined(TMESH_SANITIZED)

void* operator new(std::size_t size) {
  constexpr std::size_t huge = 2 << 20;
  const bool large = size >= huge / 2 && size < SIZE_MAX / 2;
  if (large) size = (size + huge - 1) / huge * huge;
  void* block = large ? std::aligned_alloc(huge, size) : std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  if (large) madvise(block, size, MADV_HUGEPAGE);
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

#endif
