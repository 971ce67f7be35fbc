// `verify`: the dimension, put to the checker that is proved correct in Coq.
#include <fmt/format.h>

#include "commands/coq_file.hpp"
#include "commands/table.hpp"

namespace tmesh::commands {
namespace {

void add_verification(const Mesh& mesh, const answers::Verification& verification, Record& record) {
  using answers::Acceptance;
  constexpr const char* statuses[] = {"unchecked", "rejected", "verified"};
  const auto& [certificate, status, reason, stable] = verification;
  add_space(mesh, record);
  record["dimension"] = status == Acceptance::rejected ? Record() : Record(certificate.dimension);
  record["status"] = statuses[static_cast<int>(status)];
  record["stable"] = stable;
  record["certificate"] = nullptr;
  if (status == Acceptance::verified) return;
  record["reason"] = reason;
  if (status == Acceptance::unchecked) do_not_keep(record);
  raise_exit_code(record, status == Acceptance::rejected ? disagreement : undecided);
}

class VerifyCommand : public Question {
 public:
  VerifyCommand()
      : Question({"verify", Takes::files_or_one_patch,
                  "Have the dimension accepted by the checker that is proved correct in Coq",
                  "tmesh verify mesh.tmesh --out certificates", "status"}) {}

  void declare(Options& options) override {
    options.text("--out,-o", "DIR", folder_, "Keep the certificates here")
        .text("--coq", "FILE", coq_,
              "Write a file in which Coq's own kernel proves the dimension of a small mesh")
        .seconds("--timeout", timeout_, "The checker's time limit for each mesh [none]");
  }

  void prepare(const Context& /*context*/, std::size_t files) override {
    check_coq_name(coq_, files);
  }

  std::string describe(const Record& r) const override {
    std::string text = fmt::format("{}: ", title(r));
    if (r["status"] == "verified") {
      text += fmt::format("verified dimension {}\n", text_of(r["dimension"]));
    } else if (r["status"] == "rejected") {
      text += fmt::format("the certificate was {}\n", text_of(r["reason"]));
    } else {
      text += fmt::format("unchecked: {}\n  The fast engine gives dimension {}.\n",
                          text_of(r["reason"]), text_of(r["dimension"]));
    }
    text += fmt::format("  {}\n{}", describe_space(r), describe_caveats(r));
    if (r["status"] == "verified")
      text += "  A checker that is proved correct in Coq has accepted this number.\n";
    if (r["stable"])
      text += "  Also verified: all coordinates in the same order have this dimension.\n";
    return text + describe_file(r, "certificate", "Certificate") + describe_coq(r);
  }

 private:
  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    const Mesh& mesh = subject.mesh();
    if (!coq_.empty() && context.is_one_of_many(subject))
      throw UsageError("the file has several patches; for --coq, choose one with --patch (from 0)");
    answers::Verification verification =
        answers::verify(mesh, {context.checker, timeout_, context.stop});
    add_verification(mesh, verification, answer.record);
    if (!folder_.empty() && !verification.certificate.text.empty()) {
      answer.evidence = {folder_, identity(mesh), {}};
      answer.evidence.files.push_back(
          {".cert", std::move(verification.certificate.text), "/certificate"});
    }
    if (coq_.empty()) return;
    const stability::Options search{.timeout = timeout_.value_or(std::chrono::seconds(10)),
                                    .stop = context.stop};
    add_coq_file(stability::coq_proof(mesh, search), coq_, answer);
  }

  std::string folder_;
  std::string coq_;
  std::optional<std::chrono::milliseconds> timeout_;
};

}  // namespace

std::unique_ptr<Question> make_verify() { return std::make_unique<VerifyCommand>(); }

}  // namespace tmesh::commands
