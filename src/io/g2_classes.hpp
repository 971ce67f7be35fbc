// The objects of a GoTools file that are no planar mesh.
#pragma once

#include <cstdint>

#include "io/scanner.hpp"

namespace tmesh::io::g2 {

inline constexpr int tensor_surface = 200;
inline constexpr int lr_surface = 293;
inline constexpr int tensor_volume = 700;
inline constexpr int lr_volume = 793;

/// Such as "a spline curve"; null for a class that GoTools does not have.
const char* name_of(std::int64_t type);

/// Whether a text starts with a known class and the version 1 0.
bool starts_with_header(Scanner in);

/// Moves from the end of an object's header to the end of its body. False if that cannot be found.
bool skip_body(std::int64_t type, Scanner& in);

}  // namespace tmesh::io::g2
