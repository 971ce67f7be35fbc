#include <tmesh/deadline.hpp>

#include <fcntl.h>

#include <exception>
#include <new>

#include "cli/flags.hpp"
#include "cli/memory.hpp"

namespace tmesh::cli {
namespace {

int run(std::span<const char* const> words) {
  using enum commands::ExitCode;
  Program program;
  const auto fail = [&](const char* cause, int exit_code) {
    program.note(cause);
    return exit_code;
  };
  try {
    const auto [command, exit_code] = parse(words, program);
    if (command == nullptr) return exit_code;
    command->accept(program.inputs);
    return command->run(program);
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
  // The next file that we open would take the number of a closed standard stream, and get its text.
  // A folder holds the place, and can be neither read nor written.
  for (int stream = 0; stream < 3; ++stream) {
    if (fcntl(stream, F_GETFD) < 0 && open("/", O_RDONLY) < 0) return tmesh::commands::bad_input;
  }
  // An ignored SIGCHLD survives exec, and would cost us the exit status of every child.
  std::signal(SIGCHLD, SIG_DFL);
  // A write past the limit on file sizes then fails with its cause.
  std::signal(SIGXFSZ, SIG_IGN);
  tmesh::cli::report_lack_of_memory();
  return tmesh::cli::run({words, words + count});
}
