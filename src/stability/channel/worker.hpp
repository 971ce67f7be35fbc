// Z3 and FLINT have long steps that nothing interrupts, so they run in a worker that can be killed.
// A fork would inherit the locks and thread pools of the host. The worker is therefore a program of
// its own, which the library carries within it, so that nothing has to be installed or found.
#pragma once

#include <tmesh/deadline.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "support/process.hpp"

namespace tmesh::stability::worker {

enum class Ending : std::uint8_t { crashed, out_of_time, out_of_memory, finished };

struct Outcome {
  Ending ending = Ending::crashed;
  std::string cause = {};  // of a crash
  std::optional<std::string> last_message = std::nullopt;
};

/// Runs a command that sends packets. It has finished only if a packet says so. A broken invariant
/// in it is thrown again here, as a std::logic_error.
Outcome listen_to(const process::Command& command, const Deadline& deadline);

enum class Job : char { stability = 's', z3 = 'z', certificate = 'c', coq = 'q' };

Outcome run(Job job, std::string_view request, const Deadline& deadline);

/// The bytes of the worker's program; empty within the worker itself.
std::string_view image();

}  // namespace tmesh::stability::worker
