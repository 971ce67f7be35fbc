#include "commands/stability.hpp"
#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "io/number.hpp"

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
    flags.flag("--verify", verifies_, "Have the checker that is proved in Coq confirm the verdict")
        .text("--coq", "FILE", coq_,
              "Write a file in which Coq's own kernel proves a small mesh stable")
        .choice("--engine", engine_, {"ladder", "z3"},
                "z3 asks the solver Z3 alone, as a slow second opinion [ladder]");
    flags
        .value("--within", "R", "Let each line move by at most R",
               [&](Text text) {
                 within_ = io::parse_number(text, 0);
                 if (*within_ < 0) throw InputError("a line cannot move by less than 0");
               })
        .value("--fix", "LINES", "Do not move these lines, such as s2,t5",
               [&](Text text) { fixed_ = split(text, ','); })
        .flag(
            "--distance", options_.distance,
            "Bracket how far the lines, all at once, must be free to move to change the dimension")
        .flag("--shrink", shrinks_, "Cut an unstable mesh down to a small one");
    declare_look(flags, look_);
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    options_.timeout = timeout_.value_or(options_.timeout);
    options_.extra_queries = !folder_.empty();
    options_.stop = context.interrupts.token();
    if (engine_ == "z3") options_.engine = stability::Engine::z3;
    if (engine_ == "z3" && options_.distance)
      throw UsageError("--engine z3 gives no distance; ask it about one radius with --within");
    if (!folder_.empty()) make_folder(folder_);
    Batch batch = file_batch(
        inputs_, batch_, context.console,
        [&](const Subject& subject, Record& record) { examine(subject, record, context.console); });
    check_coq_name(coq_, batch.size);
    batch.describe = records::describe_stability;
    batch.tally = "verdict";
    return run_batch(batch, batch_, context);
  }

 private:
  void examine(const Subject& subject, Record& record, Console& console) const {
    const Mesh& mesh = subject.patch.mesh;
    if (!coq_.empty() && record.contains("patches"))
      throw UsageError("--coq takes one mesh, and the file has several; see tmesh convert --patch");
    stability::Options options = options_;
    options.region = stability::region_of(mesh, within_, fixed_);
    const stability::Report report = stability::decide(mesh, options);
    records::add(subject.patch, report, inputs_.read.snap, record);
    stability::Verified verified;
    if (verifies_) {
      verified =
          stability::verify(mesh, report, {.timeout = options_.timeout, .stop = options_.stop},
                            options_.memory_megabytes);
      records::add(verified, record);
    }
    if (!coq_.empty()) {
      const stability::CoqFile proof = stability::coq_proof(mesh, report, options);
      save(coq_, proof.text, console);
      records::add(proof, coq_, record);
    }

    const bool is_unstable = report.verdict == stability::Verdict::unstable;
    const auto shrunk = shrinks_ && is_unstable ? stability::shrink(mesh, options) : std::nullopt;
    if (shrunk) records::add(*shrunk, record);
    if (folder_.empty()) return;
    std::vector<records::Attachment> files = records::evidence(mesh, report, look_, record);
    if (shrunk) std::ranges::move(records::evidence(*shrunk, look_), std::back_inserter(files));
    if (!verified.certificate.empty())
      files.push_back({".cert", std::move(verified.certificate), "/certificate"});
    const std::string region = record.contains("region") ? record["region"].dump() : "";
    attach(files, std::filesystem::path(folder_) / subject.stem, identity(mesh) + region, record);
  }

  Inputs inputs_;
  std::optional<std::chrono::milliseconds> timeout_;
  stability::Options options_;
  std::string folder_;
  std::string engine_;
  std::string coq_;
  bool verifies_ = false;
  bool shrinks_ = false;
  std::optional<Rational> within_;
  std::vector<std::string> fixed_;
  pictures::Look look_;
  BatchFlags batch_;
};

}  // namespace

std::unique_ptr<Command> stability_command() { return std::make_unique<StabilityCommand>(); }

}  // namespace tmesh::cli
