#include <tmesh/deadline.hpp>

#include <exception>
#include <new>

#include "cli/command.hpp"
#include "cli/memory.hpp"

namespace tmesh::cli {
namespace {

int run(int count, const char* const* words, Console& console, Interrupts& interrupts) {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto make : {check_command, dim_command, explain_command, audit_command, basis_command,
                          verify_command, stability_command, stabilize_command, fuzz_command,
                          crosscheck_command, generate_command, convert_command, draw_command}) {
    commands.push_back(make());
  }
  const auto [command, settings, exit_code] = parse(commands, count, words);
  return command == nullptr ? exit_code : command->run({console, interrupts, settings});
}

int run_guarded(int count, const char* const* words) {
  Interrupts interrupts;
  Console console;
  const auto fail = [&](const char* cause, int exit_code) {
    console.note(cause);
    return exit_code;
  };
  try {
    return run(count, words, console, interrupts);
  } catch (const Stopped&) {
    return fail("interrupted", undecided);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", undecided);
  } catch (const std::logic_error& error) {
    return fail(error.what(), disagreement);
  } catch (const std::exception& error) {
    return fail(error.what(), bad_input);
  }
}

}  // namespace
}  // namespace tmesh::cli

int main(int count, char** words) {
  // An ignored SIGCHLD survives exec, and would cost us the exit status of every child.
  std::signal(SIGCHLD, SIG_DFL);
  // A write past the limit on file sizes then fails with its cause.
  std::signal(SIGXFSZ, SIG_IGN);
  tmesh::cli::report_lack_of_memory();
  return tmesh::cli::run_guarded(count, words);
}
