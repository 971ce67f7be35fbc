// One run of another program on one question, judged against our answer.
#pragma once

#include <tmesh/bases.hpp>
#include <tmesh/reference.hpp>

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

#include "crosscheck/question.hpp"

namespace tmesh::crosscheck {

struct Program {
  std::string command;
  bases::Requirement requirement = bases::Requirement::basis;  // of functions that it prints
  std::chrono::milliseconds timeout{60'000};
  std::int64_t reference_limit = reference::default_limit;
  std::stop_token stop = {};
};

enum class Status : std::uint8_t {
  crash,
  timeout,
  unreadable,
  disagree,
  wrong_mesh,
  outside,
  dependent,
  incomplete,
  agree
};
inline constexpr std::string_view status_names[] = {"crash",     "timeout",    "unreadable",
                                                    "disagree",  "wrong-mesh", "outside",
                                                    "dependent", "incomplete", "agree"};

inline std::string_view name(Status status) { return status_names[static_cast<int>(status)]; }

struct Trial {
  Status status = Status::crash;
  std::int64_t dimension = 0;
  bool confirmed = false;  // by the reference
  std::string detail = {};

  /// What the program printed: a dimension, or else functions and perhaps their mesh.
  std::optional<std::int64_t> answer = std::nullopt;
  std::optional<bases::Family> functions = std::nullopt;
  std::optional<Mesh> mesh = std::nullopt;
  std::optional<bases::Audit> audit = std::nullopt;
};

/// Throws CommandNotFound, or Stopped.
Trial try_program(const Question& question, const Program& program);

/// Has the reference compute our dimension too, within its limits. Throws if it differs.
void confirm(const Mesh& mesh, const Program& program, Trial& trial);

}  // namespace tmesh::crosscheck
