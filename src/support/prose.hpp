// Text for people to read.
#pragma once

#include <tmesh/numbers.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace tmesh {

/// Control characters become escapes, so that a file name cannot steer a terminal or end a comment.
std::string printable(std::string_view text);

/// One word for a POSIX shell.
std::string shell_word(std::string_view text);

/// "1 cell", "2 cells".
std::string counted(std::int64_t count, std::string_view noun);

/// "0.33" or "1.2e-16", with at most so many significant digits.
std::string rounded(const Rational& x, int digits);

/// "1e-9" or "3.1e-15", for a tolerance or a bound.
std::string scientific(const Rational& x);

/// The nearest number with so many significant digits, or the nearest on one side.
enum class Towards : std::uint8_t { down, nearest, up };
Rational to_digits(const Rational& x, int digits, Towards where);

Rational power_of_ten(long exponent);

/// The digits after the point, if a decimal can spell the number.
std::optional<unsigned long> decimal_places(const Rational& x);

/// "0.30000000000000004". It is exact, and a fraction where no decimal is.
std::string exact_decimal(const Rational& x);

/// The same for people: a double at its binary value has the short form that its program prints.
std::string decimal(const Rational& x);

/// A .tmesh comment, for any text.
std::string comment(std::string_view line);

}  // namespace tmesh
