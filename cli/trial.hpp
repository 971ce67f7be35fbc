// One run of the other program on one mesh, judged against ours.
#pragma once

#include <optional>
#include <string>

#include "cli/options.hpp"

namespace tmesh::cli {

struct Trial {
  /// agree, disagree, crash, timeout, unreadable, or unchecked where we have no answer ourselves.
  std::string status;
  std::optional<std::int64_t> dimension = std::nullopt;
  bool confirmed = false;  // by the reference
  std::optional<std::int64_t> answer = std::nullopt;
  std::string detail = {};

  bool failed() const { return status != "agree" && status != "unchecked"; }
};

Trial try_program(const Mesh& mesh, const Options& options);

/// Has the reference compute our dimension too, within its limit. Throws if it differs.
void confirm(const Mesh& mesh, const Options& options, Trial& trial);

}  // namespace tmesh::cli
