// Certificates that hold functions, as the text that tmesh-verify reads.
#include "fast/certificate/text.hpp"

#include <tmesh/verify.hpp>

#include <fmt/format.h>

#include "answers/certificates/evidence.hpp"

namespace tmesh::answers {
namespace {

void put_functions(const Led& led, std::string& text) {
  const auto& [degree, values, functions] = led.family;
  ByDirection<std::vector<std::string>> spelled;
  for (const Direction d : directions) {
    for (const Rational& x : values[d]) spelled[d].push_back(' ' + x.get_str());
  }
  const auto& [s, t] = spelled;
  text += fmt::format("functions {} {}\n", degree.m, degree.m_prime);
  for (const auto& [terms, pieces] : functions) {
    text += "function\n";
    for (const auto& [coefficient, knots] : terms) {
      text += "bspline " + coefficient.get_str();
      for (const Direction d : directions) {
        for (const Index knot : knots[d]) text += spelled[d][knot];
      }
      text += '\n';
    }
    for (const auto& [c, bezier] : pieces) {
      text += "bezier" + s[c.s0] + t[c.t0] + s[c.s1] + t[c.t1];
      for (const Rational& entry : bezier) text += ' ' + entry.get_str();
      text += '\n';
    }
  }
  fast::certify::put_names("lead", led.leads, text);
}

void put_hints(const Evidence& evidence, std::string& text) {
  fast::certify::put_hints(evidence.hints(), text);
  for (const Led& led : evidence.holding) put_functions(led, text);
}

}  // namespace

Certificate certificate_of(const Mesh& mesh, const Deadline& deadline) {
  if (!fast::certify::has_held_holes(mesh)) return certificate(mesh);
  const Evidence evidence(mesh, deadline);
  std::string text = fast::certify::claim_text(mesh, evidence.dimension);
  put_hints(evidence, text);
  return {std::move(text += "end\n"), evidence.dimension};
}

std::string certificate_of(const std::optional<Mesh>& mesh, const bases::Family& family,
                           const bases::Audit& audit, const Deadline& deadline) {
  const Evidence evidence(mesh, family, audit, deadline);
  std::string text = mesh ? fast::certify::claim_text(*mesh, evidence.dimension) : "";
  text += fmt::format("audit {}\n", verdict_name(audit.verdict));
  put_functions(evidence.audited, text);
  if (audit.verdict == bases::Verdict::outside)
    text += fmt::format("culprit {}\n", audit.outside.front().function);
  if (audit.verdict == bases::Verdict::dependent) {
    for (const auto& [k, factor] : shortest_relation(audit))
      text += fmt::format("summand {} {}\n", k, factor.get_str());
  }
  if (mesh) {
    put_hints(evidence, text);
  } else {
    fast::certify::put_values(evidence.values, text);
    text += fmt::format("modulus {}\n", evidence.modulus);
  }
  return std::move(text += "end\n");
}

}  // namespace tmesh::answers
