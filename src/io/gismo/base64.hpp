// Binary numbers in the text of an XML element.
#pragma once

#include <tmesh/mesh.hpp>

#include <string_view>
#include <vector>

namespace tmesh::io {

/// Little-endian IEEE 754 doubles in base64, each at its exact value.
std::vector<Rational> base64_doubles(std::string_view text, std::size_t line);

}  // namespace tmesh::io
