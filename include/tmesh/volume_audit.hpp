// Whether given functions are a basis of a volume's space. They count as restricted to the volume.
#pragma once

#include <tmesh/bases.hpp>
#include <tmesh/volume.hpp>

namespace tmesh::bases {

/// One place where a function breaks the conditions of the space.
struct FaceJump {
  std::size_t function;
  /// Somewhere in this flat box a derivative across it jumps, and may not anywhere in it.
  Box face;
  int across;
  int derivative;
  /// Whether `derivative` is past the volume's degree, so that no face would allow it.
  bool past_degree = false;
};

/// It is exact, and has no `bounds`.
using VolumeAudit = AuditOf<FaceJump>;

/// Without a volume the verdict is `dependent` or `independent`. A malformed family is an
/// InputError.
VolumeAudit volume_audit(const std::optional<Volume>& volume, const VolumeFamily& family,
                         const Deadline& deadline = {});

}  // namespace tmesh::bases
