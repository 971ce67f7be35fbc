// Text for people to read.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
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

/// A .tmesh comment, for any text.
std::string comment(std::string_view line);

}  // namespace tmesh
