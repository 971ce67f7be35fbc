// Runs the checker tmesh-verify on a certificate. A dimension counts as verified only if the
// checker prints that very number. A crash, a timeout or any other output gives no verdict.
#include <tmesh/fast.hpp>
#include <tmesh/verify.hpp>

#include <fmt/format.h>

#include <cstdlib>
#include <sstream>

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

void judge(const process::Exit& exit, const std::string& output, Verification& result) {
  const std::string accepted = fmt::format("verified dimension {}\n", result.certificate.dimension);
  // A host that ignores SIGCHLD loses the status, but the checker prints only what it has proved.
  const bool is_lost = exit.ending == process::Ending::lost;
  if ((exit.exited_with(0) || is_lost) && output.starts_with(accepted)) {
    result.status = Acceptance::verified;
    result.stable = output.substr(accepted.size()).starts_with("verified stable");
  } else if ((exit.exited_with(1) || is_lost) && output.starts_with("rejected")) {
    result.status = Acceptance::rejected;
    result.reason = first_line(output);
  } else if (exit.ending == process::Ending::stopped) {
    result.reason = "the checker did not finish in time (--timeout sets that)";
  } else {
    result.reason = fmt::format("the checker gave no verdict ({}): {}", exit.describe(),
                                first_line(exit.errors + output));
  }
}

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
  if (const auto reason = why_no_certificate(mesh))
    return {.certificate = {"", fast::dimension(mesh)}, .reason = *reason};
  return submit(certificate(mesh), checker);
}

Verification submit(Certificate certificate, const Checker& checker) {
  Verification result{std::move(certificate)};
  if (!checker.path) {
    result.reason =
        "the checker tmesh-verify was not found; 'scripts/run verify' builds it in a checkout, the "
        ".deb has it, and the variable TMESH_VERIFY can name it";
    return result;
  }
  const Deadline caller{checker.stop};
  std::string output;
  try {
    const process::Exit exit =
        process::run({{*checker.path, "-"}, result.certificate.text, true},
                     caller.within(checker.timeout), process::keeping_the_end(output));
    judge(exit, output, result);
  } catch (const std::system_error& error) {
    result.reason = fmt::format("{}: {}", printable(checker.path->string()), error.what());
  }
  caller.check();
  return result;
}

}  // namespace tmesh::answers
