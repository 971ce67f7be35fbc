#include <fmt/format.h>

#include "cli/batch.hpp"
#include "cli/shared_flags.hpp"
#include "commands/answers.hpp"
#include "io/formats.hpp"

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
    Batch batch = batch_of_files(
        inputs_, batch_, context.console, [&](const Input& input, const std::string& bytes) {
          return examine_patches(input, patches_of(bytes, format_of(input.path)), inputs_, examine);
        });
    batch.describe = records::describe_check;
    batch.tally = "status";
    return run_batch(batch, batch_, context);
  }

 private:
  // A mesh is checked even where its functions cannot be had.
  std::vector<Patch> patches_of(const std::string& bytes, std::optional<Format> format) const {
    std::optional<InputError> why_not;
    std::vector<Patch> patches = io::read_with_any_functions(bytes, format, inputs_.read, why_not);
    if (why_not)
      patches.front().notices.push_back(std::string("the functions are not audited: ") +
                                        why_not->what());
    return patches;
  }

  Inputs inputs_;
  answers::Options options_;
  BatchFlags batch_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace tmesh::cli
