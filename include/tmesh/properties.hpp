// The theorems of the paper, and the claims of this library, as one list of executable properties.
#pragma once

#include <tmesh/mesh.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::properties {

struct Description {
  std::string_view name;
  std::string_view statement;
};

std::vector<Description> list();

struct Failure {
  std::string property;
  std::string message;
  /// The mesh at fault, if the property built one of its own.
  std::optional<Mesh> own_mesh = std::nullopt;
};

/// What a mesh exercises.
struct Coverage {
  bool compared = false;  // the reference ran on it
  bool h0 = false;
  bool cndc = false;
  bool core = false;
  bool rank_drop = false;   // its H0 exceeds that of a random realization
  bool past_limit = false;  // of the reference
};

struct Result {
  std::vector<std::string> applied;  // the properties whose hypotheses the mesh meets
  std::optional<Failure> failure;    // the first one
  Coverage coverage;
};

/// Runs the named properties, or all. `seed` fixes their random choices. The mesh's boundary
/// conditions count in the properties that are about such, which otherwise draw their own.
Result check(const Mesh& mesh, std::uint64_t seed, const std::vector<std::string>& names = {});

struct VolumeResult {
  std::vector<std::string> applied = {};
  std::optional<Failure> failure = std::nullopt;
  bool has_pocket = false;
  bool past_limit = false;  // of the reference
  bool rank_drop = false;   // its dimension exceeds that of a random realization
};

std::vector<Description> volume_list();

/// Runs those of them that are named, or all.
VolumeResult check_volume(const Volume& volume, std::uint64_t seed,
                          const std::vector<std::string>& names = {});

}  // namespace tmesh::properties
