// `stability`: whether moving the lines can change the dimension, with the evidence.
#include <fmt/format.h>

#include "commands/coq_file.hpp"
#include "commands/dimension_record.hpp"
#include "commands/shared_options.hpp"
#include "commands/stability_text.hpp"
#include "commands/table.hpp"
#include "io/number.hpp"
#include "mesh/segments.hpp"

namespace tmesh::commands {
namespace {

using stability::Report;
using stability::Witness;

Record witness_record(const Witness& witness) {
  constexpr const char* confirmations[] = {"reference", "fast", "number-field"};
  constexpr std::size_t most_listed = 200;
  Record record{{"file", nullptr},
                {"dimension", witness.dimension},
                {"confirmed_by", confirmations[static_cast<int>(witness.confirmation)]}};
  if (const auto& exact = witness.irrational) {
    record.update({{"algebraic", true},
                   {"minimal_polynomial", exact->minimal_polynomial},
                   {"interval", Record::array({exact->low, exact->high})},
                   {"exact_coordinates", exact->coordinates}});
  }
  const auto& [s, t] = witness.coordinates;
  if (s.size() + t.size() > most_listed) return record;
  for (const Rational& x : s) record["s"].push_back(to_record(x));
  for (const Rational& x : t) record["t"].push_back(to_record(x));
  return record;
}

Record number_or_null(const std::optional<Rational>& x) { return x ? to_record(*x) : Record(); }

Record region_record(const stability::Region& region) {
  Record record{{"within", number_or_null(region.within)}, {"fixed", Record::array()}};
  for (const Direction d : directions) {
    for (const Index line : region.fixed[d]) record["fixed"].push_back(line_name(d, line));
  }
  return record;
}

void add_report(const Subject& subject, const Report& report, Record& record) {
  const Mesh& mesh = subject.mesh();
  add_space(mesh, record);
  if (report.verdict == stability::Verdict::unknown) raise_exit_code(record, undecided);
  record.update({{"verdict", verdict_name(report.verdict)},
                 {"reason", report.reason},
                 {"decided_by", report.decided_by.empty() ? Record() : Record(report.decided_by)},
                 {"dimension", or_null(report.dimension)},
                 {"generic_dimension", or_null(report.generic_dimension)},
                 {"generic_proved", report.generic_proved},
                 {"dimensions", report.dimensions},
                 {"parts", report.parts},
                 {"parts_decided", report.parts_decided}});
  if (!report.cut_short.empty()) warn(record, report.cut_short);
  if (!report.ground.empty()) record["ground"] = report.ground;
  if (!report.z3_version.empty()) record["z3_version"] = report.z3_version;
  if (!report.region.is_everything()) record["region"] = region_record(report.region);
  if (report.distance) {
    record["distance"] = {{"at_least", number_or_null(report.distance->at_least)},
                          {"at_most", number_or_null(report.distance->at_most)}};
  }
  if (report.dimension && report.generic_dimension) {
    record["special"] = report.dimension != report.generic_dimension;
  }
  for (const char* list : {"witnesses", "segments", "lines", "conditions"}) {
    record[list] = Record::array();
  }
  for (const Witness& witness : report.witnesses) {
    record["witnesses"].push_back(witness_record(witness));
  }
  for (const Span& span : report.segments) {
    record["segments"].push_back(to_record(mesh.segment(span)));
  }
  for (const Direction d : directions) {
    for (const Index line : report.lines[d]) {
      record["lines"].push_back(
          {{"name", line_name(d, line)}, {"at", to_record(mesh.coordinates()[d][line])}});
    }
  }
  for (const stability::Condition& condition : report.conditions) {
    Record& equations = record["conditions"].emplace_back(Record::array());
    for (const auto& [polynomial, ratios, legend] : condition) {
      Record& equation = equations.emplace_back(Record{{"polynomial", polynomial}});
      if (!ratios.empty()) equation["ratios"] = ratios;
      if (!legend.empty()) equation["legend"] = legend;
    }
  }
  record["conditions_complete"] = report.conditions_complete;
  if (report.conditions_unmet > 0) record["conditions_unmet"] = report.conditions_unmet;
  if (report.verdict == stability::Verdict::unstable) {
    add_snap_warning(subject, record);
  }
}

void add_shrunk(const stability::Shrunk& shrunk, Record& record) {
  record["shrunk"] = {{"cells", shrunk.mesh.cells().size()},
                      {"dimension", or_null(shrunk.report.dimension)},
                      {"dimensions", shrunk.report.dimensions},
                      {"minimal", shrunk.minimal},
                      {"mesh", to_tmesh(shrunk.mesh)}};
}

void add_verified(const stability::Verified& verified, Record& record) {
  record["verified"] = verified.verdict;
  if (!verified.verdict) record["not_verified"] = verified.reason;
  for (std::size_t k = 0; k < verified.witnesses.size(); ++k) {
    record["witnesses"][k]["verified"] = verified.witnesses[k];
  }
  if (verified.unchecked) raise_exit_code(record, undecided);
  if (verified.unchecked) do_not_keep(record);
}

std::string witness_file(const Mesh& mesh, const Witness& witness, const Record& record) {
  std::string text = comment(
      fmt::format("A realization of {} with dimension {}.", title(record), witness.dimension));
  if (const auto& exact = witness.irrational) {
    text += comment("It was found at irrational coordinates, which are rounded below. Exactly:");
    for (const std::string& coordinate : exact->coordinates) text += comment("  " + coordinate);
    text += comment(fmt::format("where a is the root of {} between {} and {}.",
                                exact->minimal_polynomial, exact->low, exact->high));
  }
  return text + to_tmesh(mesh.with_coordinates(witness.coordinates));
}

pictures::Picture witness_picture(const Mesh& mesh, const stability::Report& report,
                                  const pictures::Look& look) {
  std::vector<pictures::Panel> panels;
  panels.reserve(report.witnesses.size());
  for (const Witness& witness : report.witnesses) {
    panels.push_back({mesh.with_coordinates(witness.coordinates),
                      fmt::format("dimension {}", witness.dimension)});
  }
  return pictures::side_by_side(panels, {report.segments, report.lines}, look);
}

std::vector<Attachment> shrunk_files(const stability::Shrunk& shrunk, const pictures::Look& look) {
  const pictures::Picture pair = witness_picture(shrunk.mesh, shrunk.report, look);
  return {{".shrunk.tmesh", to_tmesh(shrunk.mesh), "/shrunk/file"},
          {".shrunk.svg", pair.svg(), "/shrunk/picture"},
          {".shrunk.tex", pair.tikz(), "/shrunk/picture_tikz"}};
}

// The witnesses, their picture, the conditions and the queries. The record has the report already,
// and gets the answers that the queries expect.
std::vector<Attachment> report_files(const Mesh& mesh, const stability::Report& report,
                                     const pictures::Look& look, Record& record) {
  std::vector<Attachment> files;
  for (std::size_t k = 0; k < report.witnesses.size(); ++k) {
    const Witness& witness = report.witnesses[k];
    const auto& [s, t] = witness.coordinates;
    if (std::ranges::any_of(s, io::is_too_long) || std::ranges::any_of(t, io::is_too_long)) {
      warn(record, fmt::format("the witness of dimension {} gets no file, since its coordinates "
                               "are past the limit on digits; --json has them",
                               witness.dimension));
      continue;
    }
    files.push_back({fmt::format(".dim{}.tmesh", witness.dimension),
                     witness_file(mesh, witness, record), fmt::format("/witnesses/{}/file", k)});
  }
  if (!report.witnesses.empty()) {
    const pictures::Picture pair = witness_picture(mesh, report, look);
    files.push_back({".witnesses.svg", pair.svg(), "/picture"});
    files.push_back({".witnesses.tex", pair.tikz(), "/picture_tikz"});
  }
  if (!report.conditions.empty()) {
    files.push_back({".conditions.txt",
                     fmt::format("{}: sK and tK are its K-th vertical and horizontal lines.\n{}",
                                 title(record), describe_conditions(record, std::string::npos)),
                     "/conditions_file"});
    files.push_back(
        {".conditions.tex",
         "% Conditions by tmesh. s_k and t_k are the k-th vertical and horizontal lines.\n" +
             report.conditions_latex,
         "/conditions_latex"});
  }
  for (std::size_t k = 0; k < report.queries.size(); ++k) {
    const auto& [script, satisfiable] = report.queries[k];
    record["queries"].push_back({{"file", nullptr}, {"expected", satisfiable ? "sat" : "unsat"}});
    files.push_back(
        {fmt::format(".query{}.smt2", k + 1), script, fmt::format("/queries/{}/file", k)});
  }
  return files;
}

class StabilityCommand : public Question {
 public:
  StabilityCommand()
      : Question({"stability", Takes::files,
                  "Find coordinates that change the dimension, or prove that none do",
                  "tmesh stability mesh.tmesh --timeout 10 --out evidence", "verdict"}) {}

  void declare(Options& options) override {
    options.seconds("--timeout", timeout_, "The time limit for each mesh [60]")
        .integer("--memory", asked_.memory_megabytes, 1, 1 << 30,
                 "The memory cap for each mesh, in megabytes [4096]")
        .text("--out,-o", "DIR", folder_,
              "Write the witnesses, a picture, the conditions and the Z3 queries here");
    declare_limit(options, asked_.reference_limit);
    options
        .flag("--verify", verifies_, "Have the checker that is proved in Coq confirm the verdict")
        .text("--coq", "FILE", coq_,
              "Write a file in which Coq's own kernel proves a small mesh stable or unstable")
        .choice("--engine", {"ladder", "z3"},
                "z3 asks the solver Z3 alone, as a slow second opinion [ladder]",
                [&](std::size_t k) { asked_.engine = static_cast<stability::Engine>(k); });
    options
        .value("--within", "R", "Let each line move by at most R",
               [&](Text text) {
                 within_ = io::parse_number(text, 0);
                 if (*within_ < 0) throw InputError("a line cannot move by less than 0");
               })
        .value("--fix", "LINES", "Do not move these lines, such as s2,t5",
               [&](Text text) { fixed_ = split(text, ','); })
        .flag(
            "--distance", asked_.distance,
            "Bracket how far the lines, all at once, must be free to move to change the dimension")
        .flag("--shrink", shrinks_, "Cut an unstable mesh down to a small one");
    declare_look(options, look_);
    options.choice("--require", {"stable", "unstable"}, "Exit with 1 if the verdict is the other",
                   [&](std::size_t k) { required_ = k == 0 ? "stable" : "unstable"; });
  }

  void prepare(const Context& /*context*/, std::size_t files) override {
    asked_.timeout = timeout_.value_or(asked_.timeout);
    asked_.extra_queries = !folder_.empty();
    if (asked_.engine == stability::Engine::z3 && asked_.distance)
      throw UsageError("--engine z3 gives no distance; ask it about one radius with --within");
    if (!folder_.empty()) make_folder(folder_);
    check_coq_name(coq_, files);
  }

  std::string describe(const Record& record) const override { return describe_stability(record); }

 private:
  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    const Mesh& mesh = subject.mesh();
    Record& record = answer.record;
    if (!coq_.empty() && subject.source.patches > 1)
      throw UsageError("--coq takes one mesh, and the file has several; see tmesh convert --patch");
    stability::Options options = asked_;
    options.stop = context.stop;
    options.region = stability::region_of(mesh, within_, fixed_);
    const Deadline limit = Deadline().within(options.timeout);
    const Report report = stability::decide(mesh, options);
    add_report(subject, report, record);
    if (required_ != nullptr) record["required"] = required_;
    if (fails_requirement(record)) raise_exit_code(record, disagreement);
    // Work that stopped before its time was up lacked memory, or its process.
    const bool is_cut = report.verdict == stability::Verdict::unknown || !report.cut_short.empty();
    if (report.crashed || (is_cut && !limit.passed())) do_not_keep(record);
    stability::Verified verified;
    if (verifies_) {
      verified = stability::verify(mesh, report, {context.checker, options.timeout, options.stop},
                                   options.memory_megabytes);
      add_verified(verified, record);
      if (required_ != nullptr && !verified.verdict) raise_exit_code(record, undecided);
    }
    if (!coq_.empty()) {
      add_coq_file(stability::coq_proof(mesh, report, options), coq_, answer);
      record["coq_unstable"] = stability::rational_counterexample(report) != nullptr;
    }

    const bool is_unstable = report.verdict == stability::Verdict::unstable;
    const auto shrunk = shrinks_ && is_unstable ? stability::shrink(mesh, options) : std::nullopt;
    if (shrunk) add_shrunk(*shrunk, record);
    for (const Witness& witness : report.witnesses)
      answer.meshes.push_back(mesh.with_coordinates(witness.coordinates));
    if (is_unstable) answer.picture = [=] { return witness_picture(mesh, report, {}); };

    if (folder_.empty()) return;
    std::vector<Attachment> files = report_files(mesh, report, look_, record);
    if (shrunk) std::ranges::move(shrunk_files(*shrunk, look_), std::back_inserter(files));
    if (!verified.certificate.empty())
      files.push_back({".cert", std::move(verified.certificate), "/certificate"});
    const std::string region = record.contains("region") ? record["region"].dump() : "";
    answer.evidence = {folder_, identity(mesh) + region, std::move(files)};
  }

  std::optional<std::chrono::milliseconds> timeout_;
  stability::Options asked_;
  std::string folder_;
  std::string coq_;
  const char* required_ = nullptr;
  bool verifies_ = false;
  bool shrinks_ = false;
  std::optional<Rational> within_;
  std::vector<std::string> fixed_;
  pictures::Look look_;
};

}  // namespace

std::unique_ptr<Question> make_stability() { return std::make_unique<StabilityCommand>(); }

}  // namespace tmesh::commands
