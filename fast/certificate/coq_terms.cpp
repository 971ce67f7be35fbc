// The mesh and the hints as terms of Coq.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "fast/certificate/coq.hpp"
#include "mesh/draft.hpp"
#include "mesh/segments.hpp"

namespace tmesh::fast::certify {
namespace {

std::string coq_factors(const Factors& factors) {
  std::vector<std::string> entries;
  for (const auto& [k, value] : factors) {
    entries.push_back(fmt::format(" Entry {} {}", k, coq_argument(value)));
  }
  return fmt::format("[::{}]", fmt::join(entries, ";"));
}

std::string coq_name(ColumnName c) { return fmt::format("Column {} {} {} {}", c.a, c.b, c.i, c.j); }

ByDirection<std::string> coq_segments(const Mesh& mesh, const std::vector<OrderRun>& runs) {
  ByDirection<std::vector<std::string>> segments;
  for (const auto& [span, order] : runs) {
    const Segment g = mesh.segment(span);
    segments[span.direction].push_back(fmt::format(
        "Segment {} {} {} {}", coq_argument(coq_number(g.at)), coq_argument(coq_number(g.from)),
        coq_argument(coq_number(g.to)), coq_argument(std::to_string(order))));
  }
  return {coq_list(segments.horizontal), coq_list(segments.vertical)};
}

std::string coq_mesh(const Mesh& mesh) {
  std::vector<std::string> cells;
  for (const Cell& c : mesh.cells()) {
    cells.push_back(fmt::format("(({}, {}), ({}, {}))", coq_number(mesh.s()[c.s0]),
                                coq_number(mesh.t()[c.t0]), coq_number(mesh.s()[c.s1]),
                                coq_number(mesh.t()[c.t1])));
  }
  std::vector<OrderRun> runs = order_runs(mesh.topology());
  std::erase_if(runs, [&](const OrderRun& run) {
    return run.order == mesh.smoothness().across(run.span.direction);
  });
  const ByDirection<std::string> segments = coq_segments(mesh, runs);
  return fmt::format(
      "{{|\n  m := {}; m' := {}; r_v := {}; r_h := {};\n  cells :={};\n"
      "  v_segments :={};\n  h_segments :={} |}}",
      mesh.degree().m, mesh.degree().m_prime, mesh.smoothness().vertical,
      mesh.smoothness().horizontal, coq_list(cells), segments.vertical, segments.horizontal);
}

std::string coq_strand(const StrandStatement& strand) {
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

std::string hints_term(const Coordinates& x, Residue modulus, std::string_view mark,
                       const std::vector<Cell>& fillers, const std::vector<std::string>& strands,
                       const std::vector<std::string>& columns,
                       const std::vector<ColumnName>& pivots) {
  ByDirection<std::vector<std::string>> values;
  for (const Direction d : directions) {
    for (const Rational& value : x[d]) values[d].push_back(coq_number(value));
  }
  return fmt::format(
      "\n(** The theorem does not depend on these being right. *)\nDefinition C{} : hints := {{|\n"
      "  s_values :={};\n  t_values :={};\n  fillers :={};\n  strands :={};\n"
      "  dependences :={};\n  modulus := {};\n  pivots :={} |}}.\n",
      mark, coq_list(values.horizontal), coq_list(values.vertical), coq_boxes(fillers),
      coq_list(strands), coq_list(columns), modulus, coq_names(pivots));
}

}  // namespace

std::string coq_list(const std::vector<std::string>& items) {
  constexpr std::size_t width = 98;
  if (items.empty()) return " [::]";
  std::string text = "\n  [::";
  std::size_t column = 5;
  const auto put = [&](std::string_view word) {
    const bool fits = column + 1 + word.size() <= width;
    text += fits ? " " : "\n      ";
    text += word;
    column = (fits ? column + 1 : 6) + word.size();
  };
  for (std::size_t k = 0; k < items.size(); ++k) {
    const std::string item = items[k] + (k + 1 < items.size() ? ";" : "]");
    std::string_view rest = item;
    if (item.size() > width - 6) {
      if (k > 0) column = width;
      for (auto end = rest.find("; "); end != std::string_view::npos; end = rest.find("; ")) {
        put(rest.substr(0, end + 1));
        rest.remove_prefix(end + 2);
      }
    }
    put(rest);
  }
  return text;
}

std::string coq_argument(const std::string& number) {
  return number.find_first_of("-#") == std::string::npos ? number : "(" + number + ")";
}

std::string coq_number(const Rational& x) {
  if (x.get_den() == 1) return x.get_str();
  return fmt::format("{} # {}", x.get_num().get_str(), x.get_den().get_str());
}

std::string coq_names(const std::vector<ColumnName>& names) {
  std::vector<std::string> columns;
  std::ranges::transform(names, std::back_inserter(columns), coq_name);
  return coq_list(columns);
}

std::string coq_boxes(const std::vector<Cell>& tiles) {
  std::vector<std::string> boxes;
  boxes.reserve(tiles.size());
  for (const Cell& c : tiles) {
    boxes.push_back(fmt::format("Box {} {} {} {}", c.s0, c.t0, c.s1, c.t1));
  }
  return coq_list(boxes);
}

std::string coq_values(const Coordinates& values, Residue modulus) {
  return hints_term(values, modulus, "", {}, {}, {}, {});
}

std::string CoqSpace::definitions() const {
  std::string text = fmt::format(
      "\n(** A cell is ((s0, t0), (s1, t1)). *)\nDefinition T : mesh Q := {}.\n", coq_mesh(mesh_));
  if (kind_ == Kind::free) return text;
  const auto [left, bottom, right, top] = mesh_.boundary();
  const std::string sides =
      fmt::format("{{| on_left := {}; on_bottom := {}; on_right := {}; on_top := {} |}}", left,
                  bottom, right, top);
  if (kind_ == Kind::with) {
    return text +
           fmt::format(
               "\n(** The orders with which the splines join zero on the outer boundary. *)\n"
               "Definition B : boundary := {}.\n",
               sides);
  }
  const ByDirection<std::string> edges = coq_segments(mesh_, mesh_.boundary_edges());
  return text + fmt::format(
                    "\n(** The orders with which the splines join zero on the boundary. *)\n"
                    "Definition K : conditions Q := {{|\n  sides := {};\n  on_holes := {};\n"
                    "  v_edges :={};\n  h_edges :={} |}}.\n",
                    sides, mesh_.holes(), edges.vertical, edges.horizontal);
}

std::string CoqSpace::hints(const Statements& hints, std::string_view holding,
                            std::string_view mark) const {
  std::vector<std::string> strands;
  hints.for_each_strand([&](const StrandStatement& s) { strands.push_back(coq_strand(s)); });
  std::vector<std::string> columns;
  hints.for_each_dependent_column([&](ColumnName name, const Factors& factors) {
    columns.push_back(fmt::format("({}, {})", coq_name(name), coq_factors(factors)));
  });
  std::string text = hints_term(hints.values(), hints.modulus(), mark, hints.fillers(), strands,
                                columns, hints.pivots());
  if (kind_ == Kind::free) return text;
  std::vector<std::string> cuts;
  for (const auto& [line, order] : hints.cuts())
    cuts.push_back(fmt::format("Cut {} {}", line, coq_argument(std::to_string(order))));
  text += fmt::format(
      "\n(** These too are only hints. *)\nDefinition F{} : frame := {{|\n  outside_tiles :={};\n"
      "  cuts :={} |}}.\n",
      mark, coq_boxes(hints.outside()), coq_list(cuts));
  if (kind_ == Kind::with) return text;
  return text + fmt::format("Definition W{} : holding := {}.\n", mark, holding);
}

}  // namespace tmesh::fast::certify
