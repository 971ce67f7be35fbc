// Writes the hints out, as the text that tmesh-verify reads and as terms of Coq. Nothing here has
// to be trusted, since a wrong hint can only make the checker refuse.
#include <tmesh/certificate.hpp>
#include <tmesh/io.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iterator>
#include <string_view>
#include <utility>
#include <vector>

#include "fast/certificate/coq.hpp"
#include "fast/certificate/hints.hpp"
#include "mesh/draft.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

using fast::certify::Column;
using fast::certify::coq_argument;
using fast::certify::coq_list;
using fast::certify::Hints;
using fast::certify::PartHints;
using fast::certify::Role;

// A row's factors in the relations, or a column's in the dependences.
using Factors = std::vector<std::pair<Index, std::string>>;

Factors factors_of(const IntegerMatrix& matrix, Index row, Index first_number) {
  Factors factors;
  for (const auto& [k, value] : matrix[row]) {
    factors.emplace_back(first_number + k, value.to_mpz().get_str());
  }
  return factors;
}

struct Row {
  Index place;
  Factors factors;
};

// A strand with its fate, by the name that the text has for it.
struct Statement {
  Span span;
  int layer;
  std::string_view fate;
  Index pass;  // 0 unless a rule deletes it
  std::vector<Row> rows;
};

constexpr std::string_view bound_names[] = {"counted", "related", "dependent"};

// Places and relations are numbered on from one part to the next.
template <class Visit>
void for_each_strand(const Hints& hints, Visit visit) {
  const auto& strands = hints.strands;
  for (Index k = 0; k < strands.size(); ++k) {
    const Role role = strands[k].role;
    if (role == Role::core) continue;
    const std::string_view deleted = role == Role::generated ? "generated" : "independent";
    const std::string_view fate = role == Role::free ? "free" : deleted;
    visit(Statement{strands.span(k), strands[k].layer, fate, strands[k].pass, {}});
  }
  Index places = 0;
  Index relations = 0;
  for (const PartHints& part : hints.parts) {
    Index row = 0;
    for (Index member = 0; member < part.strands.size(); ++member) {
      const Index k = part.strands[member];
      const std::string_view fate = bound_names[static_cast<std::size_t>(part.bounds[member])];
      Statement strand{strands.span(k), strands[k].layer, fate, 0, {}};
      for (int power = 0; power < strands.theta(k); ++power, ++row) {
        strand.rows.push_back(
            {places + part.places[row], factors_of(part.relations, row, relations)});
      }
      visit(strand);
    }
    places += row;
    relations += part.relations.columns();
  }
}

// The ranks of its vertex, and its two layers.
std::string name_of(const Hints& hints, Column column) {
  const auto& strands = hints.strands;
  const auto [v, h] = column;
  return fmt::format("{} {} {} {}", strands.span(v).line, strands.span(h).line, strands[v].layer,
                     strands[h].layer);
}

// Calls visit(name, factors) for each column that a dependence uses.
template <class Visit>
void for_each_dependent_column(const Hints& hints, Visit visit) {
  Index dependences = 0;
  for (const PartHints& part : hints.parts) {
    for (Index j = 0; j < part.dependent_columns.size(); ++j) {
      const Factors factors = factors_of(part.dependences, j, dependences);
      if (!factors.empty()) visit(name_of(hints, part.dependent_columns[j]), factors);
    }
    dependences += part.dependences.columns();
  }
}

// The frame, divided at the cuts, and then the gaps that it reaches.
std::vector<Cell> outside_tiles(const FilledBox& filled) {
  std::vector<Cell> tiles = filled.frame;
  tiles.insert(tiles.end(), filled.outside.begin(), filled.outside.end());
  return tiles;
}

std::string coq_number(const Rational& x) {
  if (x.get_den() == 1) return x.get_str();
  return fmt::format("{} # {}", x.get_num().get_str(), x.get_den().get_str());
}

std::string coq_factors(const Factors& factors) {
  std::vector<std::string> entries;
  for (const auto& [k, value] : factors) {
    entries.push_back(fmt::format(" Entry {} {}", k, coq_argument(value)));
  }
  return fmt::format("[::{}]", fmt::join(entries, ";"));
}

std::string coq_mesh(const Mesh& mesh) {
  std::vector<std::string> cells;
  for (const Cell& c : mesh.cells()) {
    cells.push_back(fmt::format("(({}, {}), ({}, {}))", coq_number(mesh.s()[c.s0]),
                                coq_number(mesh.t()[c.t0]), coq_number(mesh.s()[c.s1]),
                                coq_number(mesh.t()[c.t1])));
  }
  ByDirection<std::vector<std::string>> segments;
  for (const auto& [span, order] : order_runs(mesh.topology())) {
    if (order == mesh.smoothness().across(span.direction)) continue;
    const Segment g = mesh.segment(span);
    segments[span.direction].push_back(fmt::format(
        "Segment {} {} {} {}", coq_argument(coq_number(g.at)), coq_argument(coq_number(g.from)),
        coq_argument(coq_number(g.to)), coq_argument(std::to_string(order))));
  }
  return fmt::format(
      "{{|\n  m := {}; m' := {}; r_v := {}; r_h := {};\n  cells :={};\n"
      "  v_segments :={};\n  h_segments :={} |}}",
      mesh.degree().m, mesh.degree().m_prime, mesh.smoothness().vertical,
      mesh.smoothness().horizontal, coq_list(cells), coq_list(segments.vertical),
      coq_list(segments.horizontal));
}

std::string coq_strand(const Statement& strand) {
  std::string fate(strand.fate);
  fate[0] = static_cast<char>(fate[0] - 'a' + 'A');
  if (strand.pass != 0) fate = fmt::format("({} {})", fate, strand.pass);
  std::vector<std::string> rows;
  for (const Row& row : strand.rows) {
    rows.push_back(fmt::format("Row {} {}", row.place, coq_factors(row.factors)));
  }
  if (!rows.empty()) fate = fmt::format("({} [:: {}])", fate, fmt::join(rows, "; "));
  const auto& [direction, line, from, to] = strand.span;
  return fmt::format("{} {} {} {} {} {}", direction == Direction::vertical ? 'V' : 'H', line, from,
                     to, strand.layer, fate);
}

std::string coq_boxes(const std::vector<Cell>& tiles) {
  std::vector<std::string> boxes;
  boxes.reserve(tiles.size());
  for (const Cell& c : tiles) {
    boxes.push_back(fmt::format("Box {} {} {} {}", c.s0, c.t0, c.s1, c.t1));
  }
  return coq_list(boxes);
}

std::string coq_hints(const Hints& hints) {
  ByDirection<std::vector<std::string>> values;
  for (const Direction d : directions) {
    for (const Rational& x : hints.filled.box.coordinates()[d]) values[d].push_back(coq_number(x));
  }
  std::vector<std::string> strands;
  for_each_strand(hints, [&](const Statement& strand) { strands.push_back(coq_strand(strand)); });
  std::vector<std::string> columns;
  for_each_dependent_column(hints, [&](const std::string& name, const Factors& factors) {
    columns.push_back(fmt::format("(Column {}, {})", name, coq_factors(factors)));
  });
  std::vector<std::string> pivots;
  for (const PartHints& part : hints.parts) {
    for (const Column pivot : part.pivots) pivots.push_back("Column " + name_of(hints, pivot));
  }
  return fmt::format(
      "{{|\n  s_values :={};\n  t_values :={};\n  fillers :={};\n  strands :={};\n"
      "  dependences :={};\n  modulus := {};\n  pivots :={} |}}",
      coq_list(values.horizontal), coq_list(values.vertical), coq_boxes(hints.filled.holes),
      coq_list(strands), coq_list(columns), hints.modulus, coq_list(pivots));
}

std::string coq_conditions(Boundary boundary, const FilledBox& filled) {
  constexpr std::string_view definitions = R"(
(** The orders with which the splines join zero on the outer boundary. *)
Definition B : boundary := {{| on_left := {}; on_bottom := {}; on_right := {}; on_top := {} |}}.

(** These too are only hints. *)
Definition F : frame := {{|
  outside_tiles :={};
  cuts :={} |}}.
)";
  std::vector<std::string> cuts;
  cuts.reserve(filled.cuts.size());
  for (const auto& [span, order] : filled.cuts) {
    cuts.push_back(fmt::format("Cut {} {}", span.line, coq_argument(std::to_string(order))));
  }
  return fmt::format(definitions, boundary.left, boundary.bottom, boundary.right, boundary.top,
                     coq_boxes(outside_tiles(filled)), coq_list(cuts));
}

constexpr std::string_view coq_head =
    R"((** The dimension of a spline space. Specification.v of tmesh defines the terms.
    Written by tmesh. To have Coq check it: scripts/prove FILE.v *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect seq ssrnum.
From TMesh Require Import Specification Certificate Theorems.
Local Open Scope Q_scope.

(** A cell is ((s0, t0), (s1, t1)). *)
Definition T : mesh Q := {}.

(** The theorem does not depend on these being right. *)
Definition C : hints := {}.
)";

}  // namespace

Certificate certificate(const Mesh& mesh) {
  const Hints hints(mesh);
  std::string text = to_tmesh(mesh.with_stated_orders(), Layout::cells);
  const auto out = std::back_inserter(text);
  const auto put = [&](const Factors& factors) {
    for (const auto& [k, value] : factors) fmt::format_to(out, " {} {}", k, value);
  };
  fmt::format_to(out, "dimension {}\n", hints.dimension);
  const FilledBox& filled = hints.filled;
  for (const Rational& x : filled.box.s()) fmt::format_to(out, "s {}\n", x.get_str());
  for (const Rational& x : filled.box.t()) fmt::format_to(out, "t {}\n", x.get_str());
  for (const Cell& c : filled.holes) {
    fmt::format_to(out, "filler {} {} {} {}\n", c.s0, c.t0, c.s1, c.t1);
  }
  for (const Cell& c : outside_tiles(filled)) {
    fmt::format_to(out, "outside {} {} {} {}\n", c.s0, c.t0, c.s1, c.t1);
  }
  for (const auto& [span, order] : filled.cuts) {
    fmt::format_to(out, "cut {} {}\n", span.line, order);
  }
  for_each_strand(hints, [&](const Statement& strand) {
    const auto& [direction, line, from, to] = strand.span;
    fmt::format_to(out, "strand {} {} {} {} {} {}", direction_letter(direction), line, from, to,
                   strand.layer, strand.fate);
    if (strand.pass != 0) fmt::format_to(out, " {}", strand.pass);
    for (const Row& row : strand.rows) {
      fmt::format_to(out, "\nrow {}", row.place);
      put(row.factors);
    }
    text += '\n';
  });
  for_each_dependent_column(hints, [&](const std::string& name, const Factors& factors) {
    text += "column " + name;
    put(factors);
    text += '\n';
  });
  fmt::format_to(out, "modulus {}\n", hints.modulus);
  for (const PartHints& part : hints.parts) {
    for (const Column pivot : part.pivots) fmt::format_to(out, "pivot {}\n", name_of(hints, pivot));
  }
  text += "end\n";
  return {std::move(text), hints.dimension, hints.parts.empty()};
}

std::string coq_file(const Mesh& mesh) {
  const Hints hints(mesh);
  std::string text = fmt::format(coq_head, coq_mesh(mesh), coq_hints(hints));
  if (mesh.has_conditions()) text += coq_conditions(mesh.boundary(), hints.filled);
  text += fast::certify::coq_dimension(mesh, hints.dimension);
  if (hints.parts.empty()) text += fast::certify::coq_stability(mesh, hints.dimension, {});
  return text;
}

}  // namespace tmesh
