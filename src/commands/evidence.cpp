// The files that `stability` writes.
#include <fmt/format.h>

#include "commands/stability.hpp"

namespace tmesh::records {
namespace {

using stability::Witness;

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

std::vector<Attachment> evidence(const stability::Shrunk& shrunk, const pictures::Look& look) {
  const pictures::Picture pair = witness_picture(shrunk.mesh, shrunk.report, look);
  return {{".shrunk.tmesh", to_tmesh(shrunk.mesh), "/shrunk/file"},
          {".shrunk.svg", pair.svg(), "/shrunk/picture"},
          {".shrunk.tex", pair.tikz(), "/shrunk/picture_tikz"}};
}

std::vector<Attachment> evidence(const Mesh& mesh, const stability::Report& report,
                                 const pictures::Look& look, Record& record) {
  std::vector<Attachment> files;
  for (const Witness& witness : report.witnesses) {
    files.push_back({fmt::format(".dim{}.tmesh", witness.dimension),
                     witness_file(mesh, witness, record),
                     fmt::format("/witnesses/{}/file", files.size())});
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

}  // namespace tmesh::records
