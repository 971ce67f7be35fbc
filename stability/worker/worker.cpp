#include "stability/worker/worker.hpp"

#include <stdexcept>

#include "process/system.hpp"
#include "stability/worker/frames.hpp"

namespace tmesh::stability::worker {

Outcome listen_to(const process::Command& command, const Deadline& deadline) {
  Outcome outcome;
  FrameReader reader;
  std::optional<Frame> closing;
  const process::Exit exit = process::run(command, deadline, [&](std::string_view bytes) {
    reader.add(bytes);
    while (!closing) {
      std::optional<Frame> frame = reader.next();
      if (!frame) break;
      if (frame->kind == Kind::message) {
        outcome.last_message = std::move(frame->payload);
      } else {
        closing = std::move(frame);
      }
    }
  });
  if (!closing) {
    if (exit.ending == process::Ending::stopped) outcome.ending = Ending::out_of_time;
    outcome.cause = exit.describe();
    return outcome;
  }
  if (closing->kind == Kind::fault) throw std::logic_error(closing->payload);
  if (closing->kind == Kind::finished) outcome.ending = Ending::finished;
  if (closing->kind == Kind::no_memory) outcome.ending = Ending::out_of_memory;
  outcome.cause = std::move(closing->payload);
  return outcome;
}

Outcome run(Job job, std::string_view request, const Deadline& deadline) {
  process::Descriptor program;
  if (!image().empty()) program = process::anonymous_file(image());
  return listen_to({{image().empty() ? process::own_program() : process::path_of(program),
                     std::string(1, static_cast<char>(job)), std::to_string(getpid())},
                    request},
                   deadline);
}

}  // namespace tmesh::stability::worker
