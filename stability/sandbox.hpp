// Runs work in a child process. Z3 and FLINT have long steps that nothing else interrupts.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace tmesh::stability {

enum class Ending : std::uint8_t { finished, out_of_time, out_of_memory, crashed };

struct Outcome {
  Ending ending;
  std::optional<std::string> last_message;
};

using Send = std::function<void(const std::string&)>;

/// The work reports through `send`, and may grow by `memory_megabytes` (0: by what the caller may).
/// It must start no thread. A std::logic_error in it is thrown again here.
Outcome run_in_child(const std::function<void(const Send&)>& work,
                     std::chrono::milliseconds timeout, std::int64_t memory_megabytes = 0);

}  // namespace tmesh::stability
