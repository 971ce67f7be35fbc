#pragma once

#include <tmesh/io.hpp>

#include <string>
#include <string_view>

namespace tmesh::io {

/// In the format "tmesh", "json" or "m2".
inline std::string written_as(std::string_view format, const Mesh& mesh, Layout layout) {
  return format == "json" ? to_json(mesh)
         : format == "m2" ? to_macaulay2(mesh)
                          : to_tmesh(mesh, layout);
}

}  // namespace tmesh::io
