// A digest that is the same on every machine (FNV-1a). It guards against accidents, not forgery.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tmesh {

/// Sixteen hexadecimal digits.
inline std::string fingerprint(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char c : bytes) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  std::string digits(16, '0');
  for (std::size_t k = digits.size(); k-- > 0; hash >>= 4)
    digits[k] = "0123456789abcdef"[hash & 15];
  return digits;
}

}  // namespace tmesh
