// The writers of .tmesh, .json and functions files.
#include <tmesh/io.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "io/formats.hpp"
#include "io/number.hpp"
#include "mesh/draft.hpp"
#include "mesh/rounding.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

using Spellings = ByDirection<std::vector<std::string>>;

std::string json_double(const Rational& value) {
  const double nearest = nearest_double(value);
  if (std::isinf(nearest)) throw InputError("a number is past the range of doubles");
  return fmt::format("{}", nearest);
}

Spellings spell_all(const Coordinates& values, Spelling spell) {
  Spellings spellings;
  for (const Direction d : directions) {
    for (const Rational& value : values[d]) spellings[d].push_back(spell(value));
  }
  return spellings;
}

// Appends "[a, b, ...]", where `write` appends one item.
template <class Items, class Write>
void write_list(std::string& text, const Items& items, Write write) {
  text += '[';
  const char* separator = "";
  for (const auto& item : items) {
    text += std::exchange(separator, ", ");
    write(item);
  }
  text += ']';
}

void write_function(std::string& text, const bases::Function& function, Degree degree,
                    const Spellings& x, Spelling spell) {
  const auto out = std::back_inserter(text);
  const auto write_knots = [&](const bases::Term& term) {
    text += R"("knots": )";
    write_list(text, directions, [&](Direction d) {
      write_list(text, term.knots[d], [&](Index k) { text += x[d][k]; });
    });
  };
  const auto write_term = [&](const bases::Term& term) {
    fmt::format_to(out, R"({{"coefficient": {}, )", spell(term.coefficient));
    write_knots(term);
    text += '}';
  };
  const auto write_piece = [&](const bases::Piece& piece) {
    const Cell& c = piece.cell;
    fmt::format_to(out, R"({{"cell": [{}, {}, {}, {}], "bezier": )", x.horizontal[c.s0],
                   x.vertical[c.t0], x.horizontal[c.s1], x.vertical[c.t1]);
    std::vector<std::span<const Rational>> rows;
    const std::size_t width = degree.m_prime + 1;
    for (int i = 0; i <= degree.m; ++i) rows.emplace_back(&piece.bezier[i * width], width);
    write_list(text, rows, [&](std::span<const Rational> row) {
      write_list(text, row, [&](const Rational& value) { text += spell(value); });
    });
    text += '}';
  };

  const auto& [terms, pieces] = function;
  text += '{';
  if (pieces.empty() && terms.size() == 1 && terms.front().coefficient == 1) {
    write_knots(terms.front());
  } else if (pieces.empty() || !terms.empty()) {
    text += R"("terms": )";
    write_list(text, terms, write_term);
  }
  if (!pieces.empty()) {
    text += terms.empty() ? R"("pieces": )" : R"(, "pieces": )";
    write_list(text, pieces, write_piece);
  }
  text += '}';
}

std::string functions_file(const bases::Family& valid, Spelling spell) {
  const Spellings x = spell_all(valid.values, spell);
  for (const Direction d : directions) {
    if (const auto same = std::ranges::adjacent_find(x[d]); same != x[d].end())
      throw InputError(fmt::format("two knots round to the same double, {}", *same));
  }
  std::string text =
      fmt::format(R"({{"degree": [{}, {}], "functions": [)", valid.degree.m, valid.degree.m_prime);
  const char* separator = "\n  ";
  for (const bases::Function& function : valid.functions) {
    text += std::exchange(separator, ",\n  ");
    write_function(text, function, valid.degree, x, spell);
  }
  text += "\n]}\n";
  return text;
}

}  // namespace

std::string to_tmesh(const Mesh& mesh, Layout layout) {
  std::string text = fmt::format("degree {} {}\n", mesh.degree().m, mesh.degree().m_prime);
  const auto out = std::back_inserter(text);
  if (mesh.states_smoothness()) {
    fmt::format_to(out, "smoothness {} {}\n", mesh.smoothness().vertical,
                   mesh.smoothness().horizontal);
  }
  if (const Boundary b = mesh.boundary(); b.any())
    fmt::format_to(out, "boundary {} {} {} {}\n", b.left, b.bottom, b.right, b.top);
  if (mesh.holes() >= 0) fmt::format_to(out, "boundary holes={}\n", mesh.holes());
  for (const Segment& edge : mesh.conditions().edges)
    fmt::format_to(out, "boundary {}\n", to_string(edge));
  const auto [s, t] = spell_all(mesh.coordinates(), [](const Rational& x) { return x.get_str(); });
  const bool boxed = layout == Layout::segments && mesh.topology().is_rectangle();
  if (boxed) {
    fmt::format_to(out, "box {} {} {} {}\n", s.front(), t.front(), s.back(), t.back());
  } else {
    for (const Cell& c : mesh.cells()) {
      text += "cell";
      for (const std::string* x : {&s[c.s0], &t[c.t0], &s[c.s1], &t[c.t1]}) (text += ' ') += *x;
      text += '\n';
    }
  }
  for (const DraftSegment& run : worded_runs(mesh)) {
    if (!boxed && is_default(run, mesh)) continue;
    const bool numbered = run.multiplicity == 0 && !is_default(run, mesh);
    text += to_string(mesh.segment(run.span, numbered ? run.order : std::nullopt));
    if (run.multiplicity > 0) fmt::format_to(out, " mult={}", run.multiplicity);
    text += '\n';
  }
  return text;
}

std::string to_json(const Mesh& mesh) {
  const Spellings x = spell_all(mesh.coordinates(), io::json_number);
  std::string text =
      fmt::format("{{\n  \"degree\": [{}, {}],\n", mesh.degree().m, mesh.degree().m_prime);
  const auto out = std::back_inserter(text);
  if (mesh.states_smoothness()) {
    fmt::format_to(out, "  \"smoothness\": [{}, {}],\n", mesh.smoothness().vertical,
                   mesh.smoothness().horizontal);
  }
  if (const Boundary b = mesh.boundary(); b.any())
    fmt::format_to(out, "  \"boundary\": [{}, {}, {}, {}],\n", b.left, b.bottom, b.right, b.top);
  if (mesh.holes() >= 0) fmt::format_to(out, "  \"holes\": {},\n", mesh.holes());
  const char* separator = "";
  const auto open_segment = [&](const Span& span, int order) {
    const Direction d = span.direction;
    fmt::format_to(out, "{}\n    ", std::exchange(separator, ","));
    fmt::format_to(out, R"({{"direction": "{}", "at": {}, "from": {}, "to": {}, "order": {})",
                   direction_letter(d), x[perpendicular(d)][span.line], x[d][span.from],
                   x[d][span.to], order);
  };
  if (!mesh.boundary_edges().empty()) {
    text += "  \"boundary_edges\": [";
    for (const auto& [span, order] : mesh.boundary_edges()) {
      open_segment(span, order);
      text += '}';
    }
    text += "\n  ],\n";
  }
  text += "  \"cells\": [";
  separator = "";
  for (const Cell& c : mesh.cells()) {
    fmt::format_to(out, "{}\n    [{}, {}, {}, {}]", std::exchange(separator, ","),
                   x.horizontal[c.s0], x.vertical[c.t0], x.horizontal[c.s1], x.vertical[c.t1]);
  }
  text += "\n  ],\n  \"segments\": [";
  separator = "";
  for (const DraftSegment& run : worded_runs(mesh)) {
    if (is_default(run, mesh)) continue;
    open_segment(run.span, *run.order);
    if (run.multiplicity > 0) fmt::format_to(out, R"(, "multiplicity": {})", run.multiplicity);
    text += '}';
  }
  return text + (*separator == ',' ? "\n  ]\n}\n" : "]\n}\n");
}

std::string to_json(const bases::Family& family) {
  return functions_file(ranked(family), io::json_number);
}

std::string to_json_in_doubles(const bases::Family& family) {
  return functions_file(ranked(family), json_double);
}

std::string io::write_tmesh(const Patch& patch, Layout layout) {
  return to_tmesh(patch.mesh, layout);
}

std::string io::write_json(const Patch& patch, Layout /*layout*/) { return to_json(patch.mesh); }

}  // namespace tmesh
