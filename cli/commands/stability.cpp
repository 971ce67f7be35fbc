#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/answer.hpp"
#include "cli/batch.hpp"
#include "cli/evidence.hpp"
#include "cli/files.hpp"

namespace tmesh::cli {
namespace {

template <class Show>
std::string joined(const Record& items, const char* separator, Show show) {
  constexpr std::size_t most = 24;
  std::vector<std::string> shown;
  for (std::size_t k = 0; k < std::min(items.size(), most); ++k) shown.push_back(show(items[k]));
  if (items.size() > most) shown.push_back(fmt::format("and {} more", items.size() - most));
  return fmt::format("{}", fmt::join(shown, separator));
}

std::string describe_witness(const Record& w) {
  const char* proof =
      w["confirmed_by"] == "reference" ? "confirmed by the reference"
      : w["confirmed_by"] == "fast"
          ? "by the proved fast rank; the reference was past its size limit or did not finish"
          : "by the exact rank over Q(a)";
  std::string text = fmt::format("  dimension {} ({})", text_of(w["dimension"]), proof);
  text += w["file"].is_null() ? "\n" : fmt::format(": {}\n", printable(text_of(w["file"])));
  for (const char* axis : {"s", "t"}) {
    if (!w.contains(axis)) continue;
    std::vector<std::string> values;
    for (const Record& x : w[axis]) values.push_back(text_of(x));
    for (const Record& exact : w.value("exact_coordinates", Record::array())) {
      const std::string equation = exact;
      if (equation.starts_with(axis)) {
        values.at(std::stoul(equation.substr(1)) - 1) = equation.substr(0, equation.find(' '));
      }
    }
    text += fmt::format("    {} = {}\n", axis, fmt::join(values, " "));
  }
  if (!w.contains("algebraic")) return text;
  return text + fmt::format("    {}, where a is the root of {} in ({}, {})\n",
                            joined(w["exact_coordinates"], ", ", text_of),
                            text_of(w["minimal_polynomial"]), text_of(w["interval"][0]),
                            text_of(w["interval"][1]));
}

std::string describe(const Record& r) {
  constexpr std::size_t readable = 400;
  std::string text =
      fmt::format("{}: {} ({})\n", title(r), text_of(r["verdict"]), text_of(r["reason"]));
  if (r["verdict"] == "stable") {
    text += fmt::format("  Every realization has dimension {}.\n", text_of(r["dimension"]));
  } else if (r.contains("special")) {
    text += fmt::format(
        "  The given coordinates are {}: dimension {}. The generic dimension is {}{}.\n",
        r["special"]          ? "special"
        : r["generic_proved"] ? "generic"
                              : "generic as far as sampled",
        text_of(r["dimension"]), text_of(r["generic_dimension"]),
        r["generic_proved"] ? "" : " (sampled, not proved)");
  } else if (!r["dimension"].is_null()) {
    text += fmt::format("  The given coordinates have dimension {}.\n", text_of(r["dimension"]));
  }
  if (!r["segments"].empty()) {
    text += fmt::format("  Segments: {}\n  Lines: {}\n", joined(r["segments"], "; ", text_of),
                        joined(r["lines"], ", ", [](const Record& line) {
                          return fmt::format("{} = {}", text_of(line["name"]), text_of(line["at"]));
                        }));
  }
  text += describe_conditions(r, readable);
  for (const Record& witness : r["witnesses"]) text += describe_witness(witness);
  for (const Record& dimension : r["dimensions"]) {
    const auto shows_it = [&](const Record& witness) { return witness["dimension"] == dimension; };
    if (r["verdict"] != "unstable" || std::ranges::any_of(r["witnesses"], shows_it)) continue;
    text += fmt::format("  dimension {} was also found, at irrational coordinates\n",
                        text_of(dimension));
  }
  if (r.contains("picture")) {
    text += fmt::format("  Picture: {}\n", printable(text_of(r["picture"])));
  }
  for (const Record& query : r.value("queries", Record::array())) {
    text += fmt::format("  Z3 answers {}: {}\n", text_of(query["expected"]),
                        printable(text_of(query["file"])));
  }
  return text;
}

}  // namespace

int command::stability(const Options& options) {
  tmesh::stability::Options limits{.memory_megabytes = options.memory,
                                   .reference_limit = options.reference_limit,
                                   .extra_queries = !options.out.empty()};
  if (options.timeout) limits.timeout = to_milliseconds(*options.timeout);
  if (!options.out.empty()) make_folder(options.out);
  Console console;
  Batch batch = file_batch(options, console, [&](const Subject& subject, Record& record) {
    const Mesh& mesh = subject.patch.mesh;
    const tmesh::stability::Report report = tmesh::stability::decide(mesh, limits);
    add_size(mesh, record);
    add_report(mesh, report, record);
    if (report.verdict == tmesh::stability::Verdict::unstable) {
      Answers(subject.patch, options).add_snap_warning(record);
    }
    if (report.verdict == tmesh::stability::Verdict::unknown) raise_exit_code(record, undecided);
    if (options.out.empty()) return;
    write_evidence(mesh, report, std::filesystem::path(options.out) / subject.stem, record);
  });
  batch.describe = describe;
  batch.tally = "verdict";
  return run(batch, options, console);
}

}  // namespace tmesh::cli
