#include "records/stability.hpp"
#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "records/answers.hpp"

namespace tmesh::cli {
namespace {

class StabilityCommand : public Command {
 public:
  Help help() const override {
    return {"stability", "Find coordinates that change the dimension, or prove that none do",
            "tmesh stability mesh.tmesh --timeout 10 --out evidence"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_paths(flags);
    flags.seconds("--timeout", timeout_, "The time limit for each mesh [60]")
        .integer("--memory", options_.memory_megabytes, 1, 1 << 30,
                 "The memory cap for each mesh, in megabytes [4096]")
        .text("--out,-o", "DIR", folder_,
              "Write the witnesses, a picture, the conditions and the Z3 queries here");
    declare_limit(flags, options_.reference_limit);
    flags.flag("--verify", verifies_,
               "Have the verified checker confirm rational witnesses and empty cores");
    declare_look(flags, look_);
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    options_.timeout = timeout_.value_or(options_.timeout);
    options_.extra_queries = !folder_.empty();
    options_.stop = context.interrupts.token();
    if (!folder_.empty()) make_folder(folder_);
    Batch batch =
        file_batch(inputs_, batch_, context.console,
                   [&](const Subject& subject, Record& record) { examine(subject, record); });
    batch.describe = records::describe_stability;
    batch.tally = "verdict";
    return run_batch(batch, batch_, context);
  }

 private:
  void examine(const Subject& subject, Record& record) const {
    const Mesh& mesh = subject.patch.mesh;
    const stability::Report report = stability::decide(mesh, options_);
    records::add(mesh, report, record);
    if (verifies_) records::add(stability::verify(mesh, report, {.stop = options_.stop}), record);
    if (report.verdict == stability::Verdict::unstable && subject.patch.other_reading) {
      records::add_snap_warning(answers::dimension(subject.patch), inputs_.read.snap, record);
    }
    if (folder_.empty()) return;
    attach(records::evidence(mesh, report, look_, record),
           std::filesystem::path(folder_) / subject.stem, identity(mesh), record);
  }

  Inputs inputs_;
  std::optional<std::chrono::milliseconds> timeout_;
  stability::Options options_;
  std::string folder_;
  bool verifies_ = false;
  pictures::Look look_;
  BatchFlags batch_;
};

}  // namespace

std::unique_ptr<Command> stability_command() { return std::make_unique<StabilityCommand>(); }

}  // namespace tmesh::cli
