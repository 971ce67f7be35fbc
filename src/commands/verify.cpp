#include "commands/verify.hpp"

#include <fmt/format.h>

namespace tmesh::records {

void add(const Mesh& mesh, const answers::Verification& verification, Record& record) {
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
  raise_exit_code(record, status == Acceptance::rejected ? disagreement : undecided);
}

std::string describe_verification(const Record& r) {
  std::string text = fmt::format("{}: ", title(r));
  if (r["status"] == "verified") {
    text += fmt::format("verified dimension {}\n", text_of(r["dimension"]));
  } else if (r["status"] == "rejected") {
    text += fmt::format("the certificate was {}\n", text_of(r["reason"]));
  } else {
    text += fmt::format("unchecked: {}\n  The fast engine gives dimension {}.\n",
                        text_of(r["reason"]), text_of(r["dimension"]));
  }
  text += fmt::format("  {}\n{}", describe_space(r), describe_domain(r));
  if (r["status"] == "verified")
    text += "  A checker that is proved correct in Coq has accepted this number.\n";
  if (r["stable"])
    text += "  Also verified: all coordinates in the same order have this dimension.\n";
  return text + describe_file(r, "certificate", "Certificate") + describe_coq(r);
}

std::string describe_coq(const Record& r) {
  if (r.value("coq_stable", false)) return describe_file(r, "coq", "For Coq, that it is stable");
  const bool is_missed = r.contains("verdict") && r.contains("coq_reason");
  return describe_file(r, "coq", "For Coq, the dimension only") +
         (is_missed
              ? wrapped(fmt::format("Stability is left out: {}.", text_of(r["coq_reason"])), 2)
              : "");
}

}  // namespace tmesh::records
