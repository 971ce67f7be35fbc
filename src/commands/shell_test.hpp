// The `--test` of a search: a shell command that judges a mesh by its exit status.
#pragma once

#include <tmesh/deadline.hpp>
#include <tmesh/mesh.hpp>

#include <mutex>
#include <optional>
#include <string>

namespace tmesh::commands {

class ShellTest {
 public:
  ShellTest(std::string command, Deadline deadline);

  /// 0 passes and 1 fails, as with `test` and `grep`. Any other end is no verdict. Several threads
  /// may call it at once.
  std::optional<bool> operator()(const Mesh& mesh);

  /// Why the command itself may be at fault: it gave no verdict, or only ever failed with errors.
  std::optional<std::string> suspicion() const;

 private:
  std::string command_;
  Deadline deadline_;
  std::mutex mutex_;
  bool has_passed_ = false;
  // Of the last words of such runs, the first in the alphabet: threads do not change which that is.
  std::optional<std::string> without_verdict_, with_errors_;
};

}  // namespace tmesh::commands
