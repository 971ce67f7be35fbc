#include "commands/verify.hpp"
#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "commands/stability.hpp"

namespace tmesh::cli {
namespace {

class VerifyCommand : public Command {
 public:
  Help help() const override {
    return {"verify", "Have the dimension accepted by the checker that is proved correct in Coq",
            "tmesh verify mesh.tmesh --out certificates"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_paths(flags);
    inputs_.declare_patch(flags);
    flags.text("--out,-o", "DIR", folder_, "Keep the certificates here")
        .text("--coq", "FILE", coq_,
              "Write a file in which Coq's own kernel proves the dimension of a small mesh")
        .seconds("--timeout", checker_.timeout, "The checker's time limit for each mesh [none]");
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    checker_.stop = context.interrupts.token();

    const auto examine = [&](const Subject& subject, Record& record) {
      const Mesh& mesh = subject.patch.mesh;
      if (!coq_.empty() && record.contains("patches") && !inputs_.patch) {
        throw UsageError(
            "the file has several patches; for --coq, choose one with --patch (from 0)");
      }
      answers::Verification verification = answers::verify(mesh, checker_);
      records::add(mesh, verification, record);
      if (!folder_.empty()) {
        attach({{".cert", std::move(verification.certificate.text), "/certificate"}},
               std::filesystem::path(folder_) / subject.stem, identity(mesh), record);
      }
      if (coq_.empty()) return;
      const stability::CoqFile proof = stability::coq_proof(
          mesh,
          {.timeout = checker_.timeout.value_or(std::chrono::seconds(10)), .stop = checker_.stop});
      save(coq_, proof.text, context.console);
      records::add(proof, coq_, record);
    };
    Batch batch = file_batch(inputs_, batch_, context.console, examine);
    check_coq_name(coq_, batch.size);
    batch.describe = records::describe_verification;
    batch.tally = "status";
    return run_batch(batch, batch_, context);
  }

 private:
  Inputs inputs_;
  std::string folder_;
  std::string coq_;
  answers::Checker checker_;
  BatchFlags batch_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace tmesh::cli
