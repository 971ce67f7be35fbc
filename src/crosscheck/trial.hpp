// One run of another program on one problem, judged against our answer.
#pragma once

#include <tmesh/reference.hpp>
#include <tmesh/review.hpp>
#include <tmesh/volume_audit.hpp>

#include <chrono>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "bases/exact/matching.hpp"
#include "crosscheck/printed.hpp"
#include "crosscheck/protocols.hpp"
#include "support/shell.hpp"

namespace tmesh::crosscheck {

struct Program {
  std::string command;
  /// Of its functions. With no requirement it need not print any, and those it prints are a basis;
  /// but on a control mesh it must print ours, and they are independent.
  answers::Requirements wanted = {};
  bool same = false;  // they are those of exact refinement
  /// How its numbers are read.
  bool snap = false;
  std::optional<Rational> tolerance = std::nullopt;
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
  different,
  outside,
  dependent,
  incomplete,
  not_unity,
  negative,
  overloaded,
  unknown,
  agree
};
inline constexpr std::string_view status_names[] = {
    "crash",     "timeout",    "unreadable", "disagree", "wrong-mesh", "different", "outside",
    "dependent", "incomplete", "not-unity",  "negative", "overloaded", "unknown",   "agree"};

inline std::string_view name(Status status) { return status_names[static_cast<int>(status)]; }

struct Trial {
  Status status = Status::crash;
  std::int64_t dimension = 0;
  bool confirmed = false;  // by the reference
  std::string detail = {};
  /// For a failure on a protocol that refines: whether exact refinement fails in the same way.
  std::optional<bool> inherent = std::nullopt;

  std::string output = {};
  std::string errors = {};
  Printed printed = {};

  /// What the judgement rests on.
  std::optional<Segment> wrong_line = std::nullopt;
  std::optional<answers::Findings> findings = std::nullopt;
  std::optional<bases::VolumeAudit> volume_audit = std::nullopt;
  bases::Mismatch mismatch = {};
  bases::Family exact = {};  // to which the mismatch refers

  /// How it ended, if that is a crash.
  std::string ending = {};
  /// It failed for a cause that may be gone in another run.
  bool is_machines_failure = false;

  /// That of this judgement.
  std::optional<Rational> tolerance = std::nullopt;
  /// If its numbers are rounded by more than that: the judgement under a tolerance that fits them.
  /// That is `unknown`, with no tolerance, if the cells are too thin for one.
  std::shared_ptr<const Trial> tolerant = nullptr;

  Status status_but_for_rounding() const { return tolerant ? tolerant->status : status; }

  /// The judgement that shows the fault best: without the noise of rounding, if one is left.
  const Trial& beyond_rounding() const {
    return status_but_for_rounding() < Status::unknown && tolerant ? *tolerant : *this;
  }
};

/// Throws InputError for what is asked only of planar meshes.
void check_volume_requirements(const Protocol& protocol, const Program& program);

/// Throws CommandNotFound, or Stopped.
Trial try_program(const Problem& problem, const Program& program);

/// Has the reference compute our dimension too, within its limits. Throws if it differs.
void confirm(const Problem& problem, const Program& program, Trial& trial);

}  // namespace tmesh::crosscheck
