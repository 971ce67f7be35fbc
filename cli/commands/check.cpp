#include <fmt/format.h>

#include "cli/answer.hpp"
#include "cli/batch.hpp"

namespace tmesh::cli {
namespace {

void leave_unchecked(const std::string& reason, Record& record) {
  record.update({{"status", "unchecked"}, {"reason", reason}});
  raise_exit_code(record, undecided);
}

void compare(const Mesh& mesh, Answers& answers, const Options& options, Record& record) {
  Record fast;
  answers.add_fast(fast);
  if (const auto reason = past_reference_limit(mesh, options)) {
    record.update(fast);
    return leave_unchecked(*reason, record);
  }
  const reference::Homology H = reference::homology(mesh);
  Answers::add_reference(H, record);
  record["homology"] = {{"C", H.C.homology}, {"I", H.I.homology}, {"Q", H.Q.homology}};
  if (fast["euler"] != H.euler() || fast["h0"] != H.h0() ||
      (mesh.is_disc() && fast["dimension"] != H.dimension())) {
    fast.erase("engine");
    record.update({{"status", "disagree"}, {"fast", fast}});
    raise_exit_code(record, disagreement);
  } else if (mesh.is_disc()) {
    record["status"] = "agree";
  } else {
    leave_unchecked(
        "the fast engine has the same Euler term and H0, but gives no dimension off a disc",
        record);
  }
}

std::string describe(const Record& record) {
  std::string text =
      fmt::format("{}: {}\n  {}\n", title(record), size_of(record), describe_answer(record));
  if (record.contains("homology")) {
    text += "          H0     H1     H2\n";
    for (const auto& [name, H] : record["homology"].items()) {
      text += fmt::format("    {} {:>6} {:>6} {:>6}\n", name, text_of(H[0]), text_of(H[1]),
                          text_of(H[2]));
    }
  }
  text += describe_context(record);
  if (record["status"] == "agree") {
    return text + "  agree: the reference and the fast engine give the same\n";
  }
  if (record["status"] == "unchecked") {
    return text + fmt::format("  unchecked: {}\n", text_of(record["reason"]));
  }
  return text +
         fmt::format("  DISAGREE: the fast engine gives {}\n", describe_answer(record["fast"]));
}

}  // namespace

int command::check(const Options& options) {
  Console console;
  Batch batch = file_batch(options, console, [&](const Subject& subject, Record& record) {
    add_size(subject.patch.mesh, record);
    Answers answers(subject.patch, options);
    compare(subject.patch.mesh, answers, options, record);
    answers.add_context(record);
  });
  batch.describe = describe;
  batch.tally = "status";
  return run(batch, options, console);
}

}  // namespace tmesh::cli
