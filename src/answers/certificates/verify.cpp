// Runs the checker tmesh-verify on a certificate. A claim counts as verified only if the
// checker prints that very claim. A crash, a timeout or any other output gives no verdict.
#include <tmesh/fast.hpp>
#include <tmesh/verify.hpp>

#include <fmt/format.h>

#include <cstdlib>
#include <sstream>

#include "answers/certificates/evidence.hpp"
#include "support/process.hpp"
#include "support/prose.hpp"
#include "support/system.hpp"

namespace tmesh::answers {
namespace {

bool is_program(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
}

std::string first_line(const std::string& text) {
  constexpr std::size_t longest = 300;
  return printable(text.substr(0, std::min(longest, text.find('\n'))));
}

struct Judgement {
  Acceptance status = Acceptance::unchecked;
  std::string reason = {};
  std::string more = {};  // what the checker printed after the claim
};

Judgement judge(const process::Exit& exit, const std::string& output, const std::string& claim) {
  // A host that ignores SIGCHLD loses the status, but the checker prints only what it has proved.
  const bool is_lost = exit.ending == process::Ending::lost;
  if ((exit.exited_with(0) || is_lost) && output.starts_with(claim))
    return {Acceptance::verified, "", output.substr(claim.size())};
  if ((exit.exited_with(1) || is_lost) && output.starts_with("rejected"))
    return {Acceptance::rejected, first_line(output)};
  if (exit.ending == process::Ending::stopped)
    return {.reason = "the checker did not finish in time (--timeout sets that)"};
  const std::string said = first_line(exit.errors + output);
  return {.reason = fmt::format("the checker gave no verdict ({}){}{}", exit.describe(),
                                said.empty() ? "" : ": ", said)};
}

Judgement run(const Checker& checker, std::string_view certificate, const std::string& claim) {
  if (const char* named = std::getenv("TMESH_VERIFY"); named != nullptr && !checker.path) {
    return {.reason = fmt::format("TMESH_VERIFY names {}, which is no program; 'scripts/run "
                                  "verify' builds the checker in a checkout",
                                  printable(named))};
  }
  if (!checker.path) {
    return {.reason =
                "the checker tmesh-verify was not found; 'scripts/run verify' builds it in a "
                "checkout, the .deb has it, and the variable TMESH_VERIFY can name it"};
  }
  const Deadline caller{checker.stop};
  Judgement result;
  try {
    std::string output;
    const process::Exit exit =
        process::run({{*checker.path, "-"}, certificate, true}, caller.within(checker.timeout),
                     process::keeping_the_end(output));
    result = judge(exit, output, claim);
  } catch (const std::system_error& error) {
    result.reason = fmt::format("{}: {}", printable(checker.path->string()), error.what());
  }
  caller.check();
  return result;
}

std::string dimension_claim(std::int64_t dimension) {
  return fmt::format("verified dimension {}\n", dimension);
}

// A certificate may need bases, so the time limit holds for its writing too.
template <class Write>
auto in_time(const Checker& checker, Write write) -> std::optional<decltype(write(Deadline()))> {
  const Deadline caller{checker.stop};
  try {
    return write(caller.within(checker.timeout));
  } catch (const Stopped&) {
    caller.check();
    return std::nullopt;
  }
}

constexpr const char* not_written = "the certificate was not written in time (--timeout sets that)";

}  // namespace

std::optional<std::filesystem::path> find_checker() {
  if (const char* named = std::getenv("TMESH_VERIFY")) {
    return is_program(named) ? std::optional<std::filesystem::path>(named) : std::nullopt;
  }
  const char* path = std::getenv("PATH");
  std::istringstream rest(path == nullptr ? "" : path);
  std::string folder = process::own_folder();
  do {
    if (folder.starts_with('/') && is_program(folder + "/tmesh-verify"))
      return folder + "/tmesh-verify";
  } while (std::getline(rest, folder, ':'));
  return std::nullopt;
}

Verification verify(const Mesh& mesh, const Checker& checker) {
  auto written =
      in_time(checker, [&](const Deadline& limit) { return certificate_of(mesh, limit); });
  if (!written) return {.certificate = {"", fast::dimension(mesh)}, .reason = not_written};
  return submit(std::move(*written), checker);
}

Verification submit(Certificate certificate, const Checker& checker) {
  const auto [status, reason, more] =
      run(checker, certificate.text, dimension_claim(certificate.dimension));
  return {std::move(certificate), status, reason, more.starts_with("verified stable")};
}

VerifiedAudit verify_audit(const std::optional<Mesh>& mesh, const bases::Family& family,
                           const bases::Audit& audit, const Checker& checker) {
  if (audit.bounds)
    return {"", Acceptance::unchecked, "a verdict under a tolerance stays outside Coq"};
  auto written = in_time(
      checker, [&](const Deadline& limit) { return certificate_of(mesh, family, audit, limit); });
  if (!written) return {"", Acceptance::unchecked, not_written};
  const std::string claim =
      fmt::format("verified {}, functions {}\n{}", verdict_name(audit.verdict), audit.functions,
                  audit.dimension ? dimension_claim(*audit.dimension) : "");
  const auto [status, reason, more] = run(checker, *written, claim);
  return {std::move(*written), status, reason};
}

}  // namespace tmesh::answers
