#include "cli/evidence.hpp"

#include <fmt/format.h>

#include "cli/files.hpp"
#include "cli/pictures/scene.hpp"
#include "stability/equations.hpp"

namespace tmesh::cli {
namespace {

using stability::Report;
using stability::Witness;

Record or_null(std::optional<std::int64_t> value) { return value ? Record(*value) : Record(); }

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

}  // namespace

void add_report(const Mesh& mesh, const Report& report, Record& record) {
  constexpr const char* verdicts[] = {"stable", "unstable", "unknown"};
  record.update({{"verdict", verdicts[static_cast<int>(report.verdict)]},
                 {"reason", report.reason},
                 {"dimension", or_null(report.dimension)},
                 {"generic_dimension", or_null(report.generic_dimension)},
                 {"generic_proved", report.generic_proved},
                 {"dimensions", report.dimensions},
                 {"parts", report.parts},
                 {"parts_decided", report.parts_decided}});
  if (!report.cut_short.empty()) warn(record, report.cut_short);
  if (!report.ground.empty()) record["ground"] = report.ground;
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
      record["lines"].push_back({{"name", stability::line_name(d, line)},
                                 {"at", to_record(mesh.coordinates()[d][line])}});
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
}

std::string describe_conditions(const Record& record, std::size_t longest) {
  std::string text;
  for (const Record& condition : record.at("conditions")) {
    text += text.empty() ? "  The dimension rises where\n" : "  and also where\n";
    const char* joint = "";
    for (const Record& equation : condition) {
      const std::string polynomial = equation.at("polynomial");
      text += fmt::format("    {}", std::exchange(joint, "and "));
      if (equation.contains("ratios")) {
        text += fmt::format("{}\n    that is, {} = 0\n", text_of(equation["ratios"]), polynomial);
      } else if (polynomial.size() <= longest) {
        text += fmt::format("{} = 0,\n    with {}\n", polynomial, text_of(equation["legend"]));
      } else {
        text += "a polynomial vanishes that is too long to read (--out and --json have it)\n";
      }
    }
  }
  return text;
}

void write_evidence(const Mesh& mesh, const Report& report, const std::filesystem::path& prefix,
                    Record& record) {
  const auto write = [&](const std::string& suffix, const std::string& text) {
    std::string path = prefix.string() + suffix;
    write_file(path, text);
    return path;
  };
  std::vector<Panel> panels;
  for (std::size_t k = 0; k < report.witnesses.size(); ++k) {
    const Witness& witness = report.witnesses[k];
    record["witnesses"][k]["file"] =
        write(fmt::format(".dim{}.tmesh", witness.dimension), witness_file(mesh, witness, record));
    panels.push_back({mesh.with_coordinates(witness.coordinates),
                      fmt::format("dimension {}", witness.dimension)});
  }
  if (!panels.empty()) {
    record["picture"] = write(".witnesses.svg", to_svg(side_by_side(panels, report.segments)));
  }
  if (!report.conditions.empty()) {
    record["conditions_file"] =
        write(".conditions.txt",
              fmt::format("{}: sK and tK are its K-th vertical and horizontal lines.\n{}",
                          title(record), describe_conditions(record, std::string::npos)));
  }
  for (std::size_t k = 0; k < report.queries.size(); ++k) {
    const auto& [script, satisfiable] = report.queries[k];
    record["queries"].push_back({{"file", write(fmt::format(".query{}.smt2", k + 1), script)},
                                 {"expected", satisfiable ? "sat" : "unsat"}});
  }
}

}  // namespace tmesh::cli
