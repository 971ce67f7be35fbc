// Files for Coq that hold functions, or a second realization.
#include "fast/certificate/coq.hpp"

#include <tmesh/verify.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "answers/certificates/evidence.hpp"

namespace tmesh::answers {
namespace {

using fast::certify::coq_argument;
using fast::certify::coq_list;
using fast::certify::coq_names;
using fast::certify::coq_number;
using fast::certify::CoqSpace;

constexpr const char* for_functions = "\nFrom TMesh Require Import Bases.\n";

std::string in_brackets(const std::vector<std::string>& items) {
  return fmt::format("[::{}{}]", items.empty() ? "" : " ", fmt::join(items, "; "));
}

std::string coq_functions(const bases::Family& family) {
  const auto& [s, t] = family.values;
  const std::size_t width = family.degree.m_prime + 1;
  std::vector<std::string> functions;
  for (const auto& [terms, pieces] : family.functions) {
    std::vector<std::string> summands;
    for (const auto& [coefficient, knots] : terms) {
      ByDirection<std::vector<std::string>> spelled;
      for (const Direction d : directions) {
        for (const Index knot : knots[d]) spelled[d].push_back(coq_number(family.values[d][knot]));
      }
      summands.push_back(fmt::format("BSpline {} {} {}", coq_argument(coq_number(coefficient)),
                                     in_brackets(spelled.horizontal),
                                     in_brackets(spelled.vertical)));
    }
    for (const auto& [c, bezier] : pieces) {
      std::vector<std::string> rows;
      std::vector<std::string> row;
      for (const Rational& entry : bezier) {
        row.push_back(coq_number(entry));
        if (row.size() == width) rows.push_back(in_brackets(std::exchange(row, {})));
      }
      summands.push_back(fmt::format("Bezier (({}, {}), ({}, {})) {}", coq_number(s[c.s0]),
                                     coq_number(t[c.t0]), coq_number(s[c.s1]), coq_number(t[c.t1]),
                                     in_brackets(rows)));
    }
    functions.push_back(in_brackets(summands));
  }
  return coq_list(functions);
}

std::string coq_hints(const CoqSpace& space, const Evidence& evidence, std::string_view mark = "") {
  if (evidence.holding.empty()) return space.hints(evidence.hints(), "NoHolding", mark);
  const Led& own = evidence.holding.front();
  const Led& others = evidence.holding.back();
  const std::string holding = fmt::format(
      "{{|\n  held_tiles :={};\n  own_splines :={};\n  own_leads :={};\n  other_splines :={};\n"
      "  other_leads :={} |}}",
      fast::certify::coq_boxes(evidence.hints().held()), coq_functions(own.family),
      coq_names(own.leads), coq_functions(others.family), coq_names(others.leads));
  return for_functions + space.hints(evidence.hints(), holding, mark);
}

std::string coq_finding(const bases::Audit& audit, const Evidence& evidence) {
  if (audit.verdict == bases::Verdict::outside)
    return fmt::format("HasOutside {}", audit.outside.front().function);
  if (audit.verdict == bases::Verdict::dependent) {
    std::vector<std::string> entries;
    for (const auto& [k, factor] : shortest_relation(audit))
      entries.push_back(fmt::format("Entry {} {}", k, coq_argument(factor.get_str())));
    return "HasRelation" + coq_list(entries);
  }
  std::string name = verdict_name(audit.verdict);
  name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return "Is" + name + coq_names(evidence.audited.leads);
}

std::string audit_theorem(const std::optional<Mesh>& mesh, const bases::Audit& audit,
                          std::int64_t dimension) {
  constexpr std::string_view theorem = R"(
Theorem audit (R : realFieldType) :
  {} Fs.
Proof. by apply: (@{} Fs); vm_compute. Qed.
)";
  if (!mesh) {
    const bool is_free = audit.verdict == bases::Verdict::independent;
    return fmt::format(theorem, fmt::format("{}independent_on (@the_plane R)", is_free ? "" : "~ "),
                       "audited_alone C evidence R");
  }
  constexpr std::string_view names[] = {"one_is_outside", "are_dependent", "are_incomplete", "",
                                        "are_a_basis"};
  const bool is_under = mesh->has_conditions();
  return fmt::format(
      theorem,
      fmt::format(
          "{} (over R T) ({})", names[static_cast<std::size_t>(audit.verdict)],
          is_under ? "is_spline_under (over R T) (conditions_over R K)" : "is_spline (over R T)"),
      is_under ? fmt::format("audited_under C F W {} evidence R T K", dimension)
               : fmt::format("audited_by C {} evidence R T", dimension));
}

}  // namespace

std::string coq_file_of(const Mesh& mesh, const Deadline& deadline) {
  if (!fast::certify::has_held_holes(mesh)) return coq_file(mesh);
  const Evidence evidence(mesh, deadline);
  const CoqSpace space(mesh);
  return fast::certify::coq_head(fast::certify::about_a_dimension) + space.definitions() +
         coq_hints(space, evidence) + space.dimension(evidence.dimension);
}

std::string coq_instability(const Mesh& mesh, const Coordinates& other, const Deadline& deadline) {
  const Evidence evidence(mesh.with_coordinates(other), deadline);
  const CoqSpace space(mesh);
  return coq_file_of(mesh, deadline) + coq_hints(space, evidence, "'") +
         space.instability(other, evidence.dimension);
}

std::string coq_file_of(const std::optional<Mesh>& mesh, const bases::Family& family,
                        const bases::Audit& audit, const Deadline& deadline) {
  const Evidence evidence(mesh, family, audit, deadline);
  std::string text = fast::certify::coq_head(
      "The audit of some functions. Specification.v and Bases.v of tmesh define the terms.");
  text += for_functions;
  text +=
      fmt::format("\nDefinition Fs : seq function :={}.\n", coq_functions(evidence.audited.family));
  if (mesh) {
    const CoqSpace space(*mesh, true);
    text += space.definitions() + coq_hints(space, evidence) + space.dimension(evidence.dimension);
  } else {
    text += fast::certify::coq_values(evidence.values, evidence.modulus);
  }
  return text + fmt::format("\nDefinition evidence := {}.\n", coq_finding(audit, evidence)) +
         audit_theorem(mesh, audit, evidence.dimension);
}

}  // namespace tmesh::answers
