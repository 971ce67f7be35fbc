#include "cli/batch.hpp"
#include "cli/shared_flags.hpp"
#include "commands/answers.hpp"

namespace tmesh::cli {
namespace {

class DimCommand : public Command {
 public:
  Help help() const override {
    return {"dim", "Compute the dimension with one engine", "tmesh dim basis.xml --json"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_paths(flags);
    flags.choice("--engine", engine_, {"fast", "reference"}, "The engine [fast]");
    declare_limit(flags, options_.reference_limit);
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    options_.stop = context.interrupts.token();
    const auto engine = engine_ == "fast" ? answers::Engine::fast : answers::Engine::reference;
    const auto examine = [&](const Subject& subject, Record& record) {
      records::add(subject.patch, answers::dimension(subject.patch, engine, options_),
                   inputs_.read.snap, record);
    };
    Batch batch = file_batch(inputs_, batch_, context.console, examine);
    batch.describe = records::describe_dimension;
    return run_batch(batch, batch_, context);
  }

 private:
  Inputs inputs_;
  std::string engine_ = "fast";
  answers::Options options_;
  BatchFlags batch_;
};

}  // namespace

std::unique_ptr<Command> dim_command() { return std::make_unique<DimCommand>(); }

}  // namespace tmesh::cli
