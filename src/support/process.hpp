// Runs another program. It is spawned, never forked, so the caller's threads, locks and locale
// play no part in it.
#pragma once

#include <tmesh/deadline.hpp>

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace tmesh::process {

struct Command {
  std::vector<std::string> words;  // the first is the program's path
  std::string_view input = {};
  /// The program does not know to end when we do. It gets a session of its own and a mark in its
  /// environment, by which it and whatever it starts are ended, even if we are killed.
  bool is_foreign = false;
  std::string setting = {};  // "NAME=value", in place of the caller's
};

/// `lost`: it ended, but its status could not be had, as when SIGCHLD is ignored.
enum class Ending : std::uint8_t { lost, exited, signalled, stopped };

struct Exit {
  Ending ending = Ending::lost;
  int code = 0;        // the exit status, or the signal
  std::string errors;  // the end of its standard error

  bool exited_with(int status) const { return ending == Ending::exited && code == status; }

  /// "exit status 7", "signal 9".
  std::string describe() const;

  /// The same, and the last line of its errors.
  std::string last_words() const;
};

using Listener = std::function<void(std::string_view)>;

/// Hands the standard output to `listen` as it comes, and kills the program at the deadline.
/// Throws std::system_error if it cannot be started.
Exit run(const Command& command, const Deadline& deadline, const Listener& listen);

/// Appends to `text`, of which at least the last `kept` bytes stay.
Listener keeping_the_end(std::string& text, std::size_t kept = 1 << 20);

}  // namespace tmesh::process
