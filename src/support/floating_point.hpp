// The floating-point environment belongs to the thread, and so to the host. Mesh generators set the
// x87 unit to 53 bits, interval libraries round upwards, and -ffast-math flushes subnormals to
// zero.
#pragma once

#include <cfenv>
#include <stdexcept>

namespace tmesh {

/// While it lives, this thread and those that it starts have the default environment: full
/// precision, rounding to nearest, subnormal numbers, and no traps. Then the host gets its own
/// back.
class DefaultFloatingPoint {
 public:
  DefaultFloatingPoint() {
    if (std::fegetenv(&hosts_) != 0 || std::fesetenv(FE_DFL_ENV) != 0)
      throw std::runtime_error("the floating-point environment cannot be set");
  }
  DefaultFloatingPoint(const DefaultFloatingPoint&) = delete;
  DefaultFloatingPoint& operator=(const DefaultFloatingPoint&) = delete;
  ~DefaultFloatingPoint() { std::fesetenv(&hosts_); }

 private:
  std::fenv_t hosts_{};
};

}  // namespace tmesh
