// Certificates of the dimension, for the checker that is proved correct in Coq. The writer is not
// trusted. docs/internals/certificate-format.md has the format.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
#include <string>

namespace tmesh {

struct Certificate {
  /// What `tmesh-verify` reads.
  std::string text;
  /// What it claims. Only the checker's acceptance makes these verified.
  std::int64_t dimension = 0;
  bool empty_core = false;
};

/// For a mesh on any domain. If splines vanish on the rim of a hole, both of these throw an
/// InputError; `certificate_of` and `coq_file_of` in <tmesh/verify.hpp> take any mesh.
Certificate certificate(const Mesh& mesh);

/// A Coq file that states the mesh and its dimension, and proves it from the same hints.
std::string coq_file(const Mesh& mesh);

}  // namespace tmesh
