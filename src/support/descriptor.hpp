// An open file descriptor.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

namespace tmesh::process {

[[noreturn]] inline void fail(const char* what, int cause = errno) {
  throw std::system_error(cause, std::generic_category(), what);
}

class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }

  int get() const { return number_; }

  /// A host that has closed a standard stream leaves its number free, and a child needs those.
  Descriptor above_standard_streams() && {
    if (number_ > STDERR_FILENO) return std::move(*this);
    Descriptor copy(fcntl(number_, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
    if (copy.get() < 0) fail("cannot open a file");
    return copy;
  }

 private:
  int number_ = -1;
};

}  // namespace tmesh::process
