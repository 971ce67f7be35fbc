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

/// The fields are those of an exact Audit.
struct VolumeAudit {
  Verdict verdict = Verdict::outside;
  std::int64_t functions = 0;
  std::int64_t rank = 0;
  std::vector<FaceJump> outside = {};
  std::vector<Relation> relations = {};
  std::vector<std::size_t> redundant = {};
  std::optional<std::int64_t> dimension = std::nullopt;
  std::optional<std::int64_t> missing = std::nullopt;

  bool meets(Requirement requirement) const { return verdict_meets(verdict, requirement); }
};

/// Without a volume the verdict is `dependent` or `independent`. A malformed family is an
/// InputError.
VolumeAudit volume_audit(const std::optional<Volume>& volume, const VolumeFamily& family,
                         const Deadline& deadline = {});

}  // namespace tmesh::bases
