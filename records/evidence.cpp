// The files that `stability` writes.
#include <fmt/format.h>

#include "records/stability.hpp"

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

// The texts of an Equation hold only names of lines, integers and operators. They may be too long
// for a regular expression.
std::string latex(std::string_view formula) {
  std::string text;
  for (std::size_t k = 0; k < formula.size(); ++k) {
    const char c = formula[k];
    const std::size_t end =
        std::min(formula.find_first_not_of("0123456789", k + 1), formula.size());
    if (std::string_view("stST^").find(c) != std::string_view::npos && end > k + 1) {
      text += fmt::format("{}{}{{{}}}", c, c == '^' ? "" : "_", formula.substr(k + 1, end - k - 1));
      k = end - 1;
    } else if (c == 'k') {
      text += "_k";
    } else {
      text += c == '*' ? "\\allowbreak " : std::string(1, c);
    }
  }
  return text;
}

// "above / (below)".
std::string latex_fraction(std::string_view ratio) {
  const std::size_t bar = ratio.find(" / (");
  return fmt::format("\\frac{{{}}}{{{}}}", latex(ratio.substr(0, bar)),
                     latex(ratio.substr(bar + 4, ratio.size() - bar - 5)));
}

// A polynomial is set in the running text, where TeX can break it.
std::string latex(const stability::Equation& equation) {
  constexpr std::size_t widest = 130;  // what fits one line as two fractions
  if (const std::string_view ratios = equation.ratios; !ratios.empty() && ratios.size() <= widest) {
    const std::size_t middle = ratios.find(" = ");
    return fmt::format("\\[ {}\n = {} \\]\n", latex_fraction(ratios.substr(0, middle)),
                       latex_fraction(ratios.substr(middle + 3)));
  }
  std::string polynomial = latex(equation.polynomial);
  for (std::size_t k = 0; (k = polynomial.find_first_of("+-", k + 80)) != std::string::npos;) {
    polynomial.insert(k, "\n");
  }
  const std::string_view legend = equation.legend;
  if (legend.empty()) return fmt::format("${} = 0$\n", polynomial);
  const std::size_t joint = legend.find(" and ");
  return fmt::format("${} = 0$,\nwith ${}$ and ${}$\n", polynomial, latex(legend.substr(0, joint)),
                     latex(legend.substr(joint + 5)));
}

std::string latex(const std::vector<stability::Condition>& conditions) {
  std::string text;
  for (const stability::Condition& condition : conditions) {
    text += text.empty() ? "The dimension rises where\n" : "and also where\n";
    for (const stability::Equation& equation : condition) {
      text += (&equation == condition.data() ? "" : "and\n") + latex(equation);
    }
  }
  return "% Conditions by tmesh. s_k and t_k are the k-th vertical and horizontal lines.\n" + text;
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
    files.push_back({".conditions.tex", latex(report.conditions), "/conditions_latex"});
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
