// One run of another program on one mesh, judged against ours.
#pragma once

#include <tmesh/reference.hpp>

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace tmesh::crosscheck {

struct Program {
  std::string command;
  std::string format = "tmesh";  // that it reads
  std::chrono::milliseconds timeout{60'000};
  std::int64_t reference_limit = reference::default_limit;
  std::stop_token stop = {};
};

enum class Status : std::uint8_t { crash, timeout, unreadable, disagree, agree };
inline constexpr std::string_view status_names[] = {"crash", "timeout", "unreadable", "disagree",
                                                    "agree"};

inline std::string_view name(Status status) { return status_names[static_cast<int>(status)]; }

struct Trial {
  Status status = Status::crash;
  std::int64_t dimension = 0;
  bool confirmed = false;  // by the reference
  std::optional<std::int64_t> answer = std::nullopt;
  std::string detail = {};
};

/// Throws CommandNotFound, or Stopped.
Trial try_program(const Mesh& mesh, const Program& program);

/// Has the reference compute our dimension too, within its limits. Throws if it differs.
void confirm(const Mesh& mesh, const Program& program, Trial& trial);

}  // namespace tmesh::crosscheck
