// The host that the program gives a command: the console, the interrupts and the batch runner.
#pragma once

#include "cli/console.hpp"
#include "cli/interrupt.hpp"
#include "commands/command.hpp"

namespace tmesh::cli {

struct Program final : commands::Host {
  Program() { stop = interrupts.token(); }

  /// The options on printing records and on running a batch, as far as the command has them.
  void declare(commands::Options& options, const commands::Description& command);

  void result(std::string_view text) override { console.result(text); }
  void aside(const std::string& text) override { console.aside(text); }
  void progress(std::string_view status) override { console.progress(status); }
  std::function<void(commands::Text)> activity() override {
    return [line = std::make_shared<Console::Activity>(console)](commands::Text text) {
      line->show(text);
    };
  }
  std::function<void(const commands::Record&)> unfinished() override;
  int run(const commands::Batch& batch) override;

  Interrupts interrupts;
  Console console;
  std::mutex keeping;
  std::vector<std::weak_ptr<commands::Record>> kept;  // null until a task has a record
  int jobs = 0;                                       // 0: one for each core
  std::string settings;  // the flags that bear on the results, to recognize a results file by
};

}  // namespace tmesh::cli
