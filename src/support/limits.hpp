// Input past these limits is refused before memory is spent on it. docs/formats.md lists them.
#pragma once

#include <tmesh/error.hpp>

#include <fmt/format.h>

#include <cstdint>

namespace tmesh::limits {

inline constexpr std::int64_t cells = 50'000'000;
inline constexpr std::int64_t records = 200'000'000;
inline constexpr std::int64_t file_bytes = std::int64_t{1} << 31;
inline constexpr std::int64_t box_rows = 20'000'000;
inline constexpr std::int64_t implied_lines = 2'000'000;
inline constexpr std::int64_t functions = 5'000'000;
inline constexpr std::int64_t local_knots = 100'000'000;
inline constexpr std::int64_t crossings = 5'000'000;
inline constexpr std::int64_t truncation_terms = 20'000'000;
inline constexpr std::int64_t bezier_coefficients = 100'000'000;
inline constexpr std::int64_t local_elimination = 2'000'000'000;
inline constexpr std::int64_t volume_cells = 5'000'000;
inline constexpr std::int64_t volume_faces = 30'000'000;
inline constexpr std::int64_t volume_cofactors = 50'000'000;
inline constexpr std::int64_t volume_knots = 150'000;
inline constexpr int degree = 64;
inline constexpr int volume_degree = 16;
inline constexpr int order = 30'000;
inline constexpr int digits = 5000;
inline constexpr int exponent = 1000;
inline constexpr int nesting = 64;
inline constexpr int level = 30;

/// Refuses a value that is past its limit. In the message, {0} is the limit and {1} the value.
inline void check(std::int64_t value, std::int64_t limit, const char* message, std::size_t line) {
  if (value > limit) throw InputError(fmt::format(fmt::runtime(message), limit, value), line);
}

inline void check_nesting(std::int64_t depth, std::size_t line) {
  check(depth, nesting, "the nesting is past the limit of {0}", line);
}

}  // namespace tmesh::limits
