#include <fmt/format.h>

#include "cli/batch.hpp"
#include "cli/shared_flags.hpp"
#include "records/answers.hpp"

namespace tmesh::cli {
namespace {

class CheckCommand : public Command {
 public:
  Help help() const override {
    return {"check", "Compute the dimension with both engines and compare them",
            "tmesh check mesh.tmesh surface.lr corpus/"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_paths(flags);
    declare_limit(flags, options_.reference_limit);
    flags.seconds("--timeout", options_.timeout, "The reference's time limit for each mesh [none]");
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    options_.stop = context.interrupts.token();
    const auto examine = [&](const Subject& subject, Record& record) {
      Console::Activity activity(context.console);
      const auto meanwhile = [&](const answers::Terms& fast) {
        activity.show(fmt::format("dimension {} by the fast engine; the reference works on {}",
                                  fast.dimension, records::title(record)));
      };
      records::add(subject.patch, answers::check(subject.patch, options_, meanwhile),
                   inputs_.read.snap, record);
    };
    Batch batch = file_batch(inputs_, batch_, context.console, examine);
    batch.describe = records::describe_check;
    batch.tally = "status";
    return run_batch(batch, batch_, context);
  }

 private:
  Inputs inputs_;
  answers::Options options_;
  BatchFlags batch_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace tmesh::cli
