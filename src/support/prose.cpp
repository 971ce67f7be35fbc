#include "support/prose.hpp"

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

std::string scientific(const Rational& x) {
  std::string text = rounded(x, 15);
  if (const std::size_t at = text.find("e-0"); at != std::string::npos) text.erase(at + 2, 1);
  return text;
}

Rational power_of_ten(long exponent) {
  Rational power = 1;
  mpz_ui_pow_ui(exponent < 0 ? power.get_den_mpz_t() : power.get_num_mpz_t(), 10,
                std::abs(exponent));
  return power;
}

Rational to_digits(const Rational& x, int digits, Towards where) {
  if (x == 0) return 0;
  const auto length = [](const mpz_class& n) {
    return static_cast<long>(mpz_sizeinbase(n.get_mpz_t(), 10));
  };
  Rational unit = power_of_ten(length(x.get_num()) - length(x.get_den()) - digits - 2);
  for (const Rational most = power_of_ten(digits); abs(x) >= most * unit;) unit *= 10;
  const Rational units = x / unit + Rational(where == Towards::nearest ? 1 : 0) / 2;
  mpz_class whole;
  (where == Towards::up ? mpz_cdiv_q : mpz_fdiv_q)(whole.get_mpz_t(), units.get_num_mpz_t(),
                                                   units.get_den_mpz_t());
  return whole * unit;
}

std::optional<unsigned long> decimal_places(const Rational& x) {
  mpz_class rest;
  const auto twos = mpz_scan1(x.get_den_mpz_t(), 0);
  const auto fives = mpz_remove(rest.get_mpz_t(), x.get_den_mpz_t(), mpz_class(5).get_mpz_t());
  return (rest >> twos) == 1 ? std::optional(std::max(twos, fives)) : std::nullopt;
}

std::string exact_decimal(const Rational& x) {
  const unsigned long places = decimal_places(x).value_or(0);
  if (places == 0) return x.get_str();
  const mpz_class digits(abs(x) * power_of_ten(static_cast<long>(places)));
  const std::string text = fmt::format("{:0>{}}", digits.get_str(), places + 1);
  const std::size_t whole = text.size() - places;
  return fmt::format("{}{}.{}", x < 0 ? "-" : "", text.substr(0, whole), text.substr(whole));
}

std::string decimal(const Rational& x) {
  const std::string exact = exact_decimal(x);
  const bool is_double = x.get_den() != 1 && abs(x) < 1e16 && Rational(x.get_d()) == x;
  return is_double && exact.size() > 20 ? fmt::format("{}", x.get_d()) : exact;
}

std::string comment(std::string_view line) { return fmt::format("# {}\n", printable(line)); }

}  // namespace tmesh
