#include "mesh/prose.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace tmesh {

std::string printable(std::string_view text) {
  std::string result;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    result += byte < ' ' || byte == 0x7F ? fmt::format("\\x{:02X}", byte) : std::string(1, c);
  }
  return result;
}

std::string shell_word(std::string_view text) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("_-./,:+").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

std::string counted(std::int64_t count, std::string_view noun) {
  const bool hisses = noun.ends_with("sh") || noun.ends_with("ss") || noun.ends_with("x");
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : hisses ? "es" : "s");
}

std::string rounded(const Rational& x, int digits) {
  std::array<char, 64> text{};
  gmp_snprintf(text.data(), text.size(), "%.*Fg", digits, mpf_class(x, 128).get_mpf_t());
  std::ranges::replace(text, ',', '.');  // whatever the host's locale
  return text.data();
}

std::string comment(std::string_view line) { return fmt::format("# {}\n", printable(line)); }

}  // namespace tmesh
