#include "commands/shell_test.hpp"

#include <tmesh/io.hpp>

#include "commands/options.hpp"
#include "support/shell.hpp"

namespace tmesh::commands {

ShellTest::ShellTest(std::string command, Deadline deadline)
    : command_(std::move(command)), deadline_(std::move(deadline)) {}

std::optional<bool> ShellTest::operator()(const Mesh& mesh) {
  // The last test, of the mesh as it is shown, comes after the time is up.
  const Deadline end =
      deadline_.passed() ? Deadline{deadline_.stop}.within(std::chrono::seconds(10)) : deadline_;
  const shell::Run run = shell::run_on_file(command_, "mesh.tmesh", to_tmesh(mesh), end);
  if (run.exit.ending == process::Ending::stopped) throw Stopped();
  const std::lock_guard lock(mutex_);
  if (run.exit.exited_with(0)) return has_passed_ = true;
  try {
    shell::check_found(run);
  } catch (const shell::CommandNotFound& error) {
    throw UsageError(error.what());
  }
  const bool fails = run.exit.exited_with(1) && !shell::is_machines_failure(run);
  if (fails && run.exit.errors.empty()) return false;
  std::optional<std::string>& kept = fails ? with_errors_ : without_verdict_;
  if (const std::string words = run.exit.last_words(); !kept || words < *kept) kept = words;
  return fails ? std::optional(false) : std::nullopt;
}

std::optional<std::string> ShellTest::suspicion() const {
  if (without_verdict_) {
    return "your test gave no verdict on some meshes (0 passes, and 1 fails), but " +
           *without_verdict_;
  }
  if (has_passed_ || !with_errors_) return std::nullopt;
  return "your test never passed, and may be broken: " + *with_errors_;
}

}  // namespace tmesh::commands
