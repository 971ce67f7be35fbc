// What the commands `dim` and `check` report about a volume, as values.
#pragma once

#include <tmesh/answers.hpp>
#include <tmesh/volume_audit.hpp>
#include <tmesh/volume_io.hpp>

namespace tmesh::answers {

/// The fields are those of a Dimension. A volume has no Euler term and no H0.
struct VolumeDimension {
  std::optional<std::int64_t> dimension;
  Engine engine = Engine::fast;
  std::string reason = {};
  std::optional<Comparison> comparison = std::nullopt;
  std::optional<std::int64_t> other_dimension = std::nullopt;
};

VolumeDimension volume_dimension(const VolumePatch& patch, Engine engine = Engine::fast,
                                 const Options& options = {});

struct VolumeCheck {
  VolumeDimension answer;  // the reference's, if it ran
  std::int64_t fast;
  SecondOpinion opinion;  // without homology
  std::optional<bases::VolumeAudit> audit = std::nullopt;
};

VolumeCheck volume_check(const VolumePatch& patch, const Options& options = {},
                         const std::function<void(std::int64_t)>& meanwhile = {});

/// Whether the coordinates look like rounded decimals.
bool volume_may_be_rounded(const VolumePatch& patch);

}  // namespace tmesh::answers
