// A command declares its flags, then makes a library call and prints the result.
#pragma once

#include <memory>
#include <string>

#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/interrupt.hpp"
#include "commands/exit_code.hpp"

namespace tmesh::cli {

using enum records::ExitCode;

struct Context {
  Console& console;
  Interrupts& interrupts;
  std::string settings;  // the flags that bear on the results, to recognise a results file by
};

class Command {
 public:
  struct Help {
    const char* name;
    const char* summary;
    const char* example;
  };

  virtual ~Command() = default;
  virtual Help help() const = 0;

  /// A results file is recognised by its flags in this order, so released ones keep their order.
  virtual void declare(Flags& flags) = 0;

  /// Returns the exit code.
  virtual int run(const Context& context) = 0;
};

std::unique_ptr<Command> check_command();
std::unique_ptr<Command> dim_command();
std::unique_ptr<Command> explain_command();
std::unique_ptr<Command> audit_command();
std::unique_ptr<Command> basis_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> stability_command();
std::unique_ptr<Command> stabilize_command();
std::unique_ptr<Command> fuzz_command();
std::unique_ptr<Command> crosscheck_command();
std::unique_ptr<Command> generate_command();
std::unique_ptr<Command> convert_command();
std::unique_ptr<Command> draw_command();

}  // namespace tmesh::cli
