// The .tmesh and .json writers.
#include <tmesh/io.hpp>

#include <fmt/format.h>

#include "mesh/draft.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

using Spellings = ByDirection<std::vector<std::string>>;

template <class Spell>
Spellings spell_coordinates(const Mesh& mesh, Spell spell) {
  Spellings spellings;
  for (const Direction d : directions) {
    for (const Rational& value : mesh.coordinates()[d]) spellings[d].push_back(spell(value));
  }
  return spellings;
}

// Runs of edges with their order, where it is not the default; the others only if `all`.
std::vector<DraftSegment> runs_of(const Mesh& mesh, bool all) {
  std::vector<DraftSegment> runs;
  for (const auto& [span, order] : order_runs(mesh.topology())) {
    if (order != mesh.smoothness().across(span.direction)) {
      runs.push_back({span, order});
    } else if (all) {
      runs.push_back({span});
    }
  }
  return runs;
}

}  // namespace

std::string to_tmesh(const Mesh& mesh, Layout layout) {
  std::string text =
      fmt::format("degree {} {}\nsmoothness {} {}\n", mesh.degree().m, mesh.degree().m_prime,
                  mesh.smoothness().vertical, mesh.smoothness().horizontal);
  const auto out = std::back_inserter(text);
  const auto [s, t] = spell_coordinates(mesh, [](const Rational& x) { return x.get_str(); });
  const bool boxed = layout == Layout::segments && mesh.topology().is_rectangle();
  if (boxed) {
    fmt::format_to(out, "box {} {} {} {}\n", s.front(), t.front(), s.back(), t.back());
  } else {
    for (const Cell& c : mesh.cells()) {
      fmt::format_to(out, "cell {} {} {} {}\n", s[c.s0], t[c.t0], s[c.s1], t[c.t1]);
    }
  }
  for (const DraftSegment& run : runs_of(mesh, boxed)) {
    fmt::format_to(out, "{}\n", to_string(mesh.segment(run.span, run.order)));
  }
  return text;
}

std::string to_json(const Mesh& mesh) {
  // Other programs read JSON numbers as doubles, so only what a double holds is left unquoted.
  const Spellings x = spell_coordinates(mesh, [](const Rational& value) {
    const bool exact = value.get_den() == 1 && mpz_sizeinbase(value.get_num_mpz_t(), 2) <= 53;
    return exact ? value.get_str() : '"' + value.get_str() + '"';
  });
  std::string text = fmt::format(
      "{{\n  \"degree\": [{}, {}],\n  \"smoothness\": [{}, {}],\n  \"cells\": [", mesh.degree().m,
      mesh.degree().m_prime, mesh.smoothness().vertical, mesh.smoothness().horizontal);
  const auto out = std::back_inserter(text);
  const char* separator = "";
  for (const Cell& c : mesh.cells()) {
    fmt::format_to(out, "{}\n    [{}, {}, {}, {}]", std::exchange(separator, ","),
                   x.horizontal[c.s0], x.vertical[c.t0], x.horizontal[c.s1], x.vertical[c.t1]);
  }
  text += "\n  ],\n  \"segments\": [";
  separator = "";
  for (const DraftSegment& run : runs_of(mesh, false)) {
    const Span& span = run.span;
    const Direction d = span.direction;
    fmt::format_to(out, "{}\n    ", std::exchange(separator, ","));
    fmt::format_to(out, R"({{"direction": "{}", "at": {}, "from": {}, "to": {}, "order": {}}})",
                   d == Direction::horizontal ? 'h' : 'v', x[perpendicular(d)][span.line],
                   x[d][span.from], x[d][span.to], *run.order);
  }
  return text + (*separator == ',' ? "\n  ]\n}\n" : "]\n}\n");
}

}  // namespace tmesh
