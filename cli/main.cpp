#include <exception>
#include <new>

#include "cli/arguments.hpp"
#include "cli/console.hpp"

int main(int argc, char** argv) {
  using namespace tmesh::cli;
  int code = answered;
  const auto fail = [&](const char* cause, int exit_code) {
    Console().note(cause);
    code = exit_code;
  };
  try {
    Options options;
    if (const Command command = parse_arguments(argc, argv, options, code)) code = command(options);
  } catch (const std::bad_alloc&) {
    fail("out of memory", undecided);
  } catch (const std::logic_error& error) {
    fail(error.what(), disagreement);
  } catch (const std::exception& error) {
    fail(error.what(), bad_input);
  }
  return code;
}
