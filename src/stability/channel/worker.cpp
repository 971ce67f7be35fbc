// Starts the worker's program from the bytes that the library carries, and reads its packets. The
// worker has finished only if it sends a packet that says so; its exit status is not believed.
#include "stability/channel/worker.hpp"

#include <flint/flint.h>
#include <fmt/format.h>

#include <stdexcept>

#include "stability/channel/packets.hpp"
#include "support/relocated.hpp"
#include "support/system.hpp"

namespace tmesh::stability::worker {

Outcome listen_to(const process::Command& command, const Deadline& deadline) {
  Outcome outcome;
  PacketReader reader;
  std::optional<Packet> closing;
  const process::Exit exit = process::run(command, deadline, [&](std::string_view bytes) {
    reader.add(bytes);
    while (!closing) {
      std::optional<Packet> packet = reader.next();
      if (!packet) break;
      if (packet->kind == Kind::message) {
        outcome.last_message = std::move(packet->payload);
      } else {
        closing = std::move(packet);
      }
    }
  });
  if (!closing) {
    if (exit.ending == process::Ending::stopped) outcome.ending = Ending::out_of_time;
    outcome.cause = exit.last_words();
    return outcome;
  }
  if (closing->kind == Kind::fault) throw std::logic_error(closing->payload);
  if (closing->kind == Kind::finished) outcome.ending = Ending::finished;
  if (closing->kind == Kind::no_memory) outcome.ending = Ending::out_of_memory;
  outcome.cause = std::move(closing->payload);
  return outcome;
}

// The program is run from memory or, where a hardened system forbids that, from a temporary folder.
Outcome run(Job job, std::string_view request, const Deadline& deadline) {
  const auto start = [&](const std::string& program, const std::string& setting) {
    return listen_to(
        {.words = {program, std::string(1, static_cast<char>(job)), std::to_string(getpid())},
         .input = request,
         .setting = setting},
        deadline);
  };
  if (image().empty()) return start(process::own_program(), "");
  const process::RelocatedLibraries libraries(reinterpret_cast<const void*>(&flint_cleanup));
  std::vector<const char*> folders = process::temporary_folders();
  folders.insert(folders.begin(), nullptr);
  std::error_code refusal;
  for (const char* folder : folders) {
    try {
      const process::Descriptor program = process::anonymous_program(image(), folder);
      return start(process::path_of(program), libraries.setting());
    } catch (const std::system_error& error) {
      refusal = error.code();
      if (refusal == std::errc::too_many_files_open) throw;
    }
  }
  return {Ending::crashed,
          fmt::format("it cannot be started: {}; it needs {}", refusal.message(),
                      refusal == std::errc::file_too_large
                          ? fmt::format("a limit on file sizes (ulimit -f) of at least {} KB",
                                        image().size() / 1024 + 1)
                          : "/proc, and TMPDIR set to a folder from which programs may be run")};
}

}  // namespace tmesh::stability::worker
