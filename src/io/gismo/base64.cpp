#include "io/gismo/base64.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>

#include "support/text.hpp"

namespace tmesh::io {
namespace {

std::vector<std::uint8_t> base64_bytes(std::string_view text, std::size_t line) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::vector<std::uint8_t> bytes;
  unsigned pending = 0;
  int bits = 0;
  for (const char c : text) {
    if (c == '=') bits = 0;
    if (c == '=' || is_blank(c)) continue;
    const std::size_t digit = digits.find(c);
    if (digit == std::string_view::npos) {
      throw InputError(fmt::format("{} is no base64 digit", quoted({&c, 1})), line);
    }
    pending = pending << 6 | digit;
    bits += 6;
    if (bits >= 8) bytes.push_back(static_cast<std::uint8_t>(pending >> (bits -= 8)));
  }
  return bytes;
}

}  // namespace

std::vector<Rational> base64_doubles(std::string_view text, std::size_t line) {
  const std::vector<std::uint8_t> bytes = base64_bytes(text, line);
  if (bytes.size() % 8 != 0) {
    throw InputError(
        fmt::format("the base64 text is cut short: {} bytes are no whole number of doubles",
                    bytes.size()),
        line);
  }
  std::vector<Rational> values;
  for (std::size_t start = 0; start < bytes.size(); start += 8) {
    std::uint64_t bits = 0;
    for (std::size_t k = 0; k < 8; ++k) bits |= std::uint64_t{bytes[start + k]} << 8 * k;
    const auto value = std::bit_cast<double>(bits);
    if (!std::isfinite(value)) throw InputError("a binary knot is infinite or not a number", line);
    values.emplace_back(value);
  }
  return values;
}

}  // namespace tmesh::io
