// The functions file of the plane: B-splines, sums of them, and Bezier pieces, in JSON.
#include <fmt/format.h>

#include <map>

#include "io/formats.hpp"
#include "io/functions_file.hpp"
#include "io/patch.hpp"
#include "mesh/functions.hpp"
#include "mesh/rounding.hpp"

namespace tmesh::io {
namespace {

using json::Value;

class FunctionsReader {
 public:
  explicit FunctionsReader(const ReadOptions& options) : options_(options) {}

  bases::Family read(std::string_view text) {
    file_.read(
        text, [&](const Value& value) { degree_ = degree(value); },
        [&](const Value& value) { function(value); });
    if (!degree_ && !options_.degree && options_.volume_degree) {
      const char* cause = "the functions are planar, but the degree is that of a volume";
      throw family_.functions.empty() ? volume_error(cause, 0) : InputError(cause);
    }
    if (!degree_ && !options_.degree) throw missing_degree();
    family_.degree = degree_ ? *degree_ : *options_.degree;
    for (const auto& [rows, line] : row_counts_) {
      const auto [m, m_prime] = family_.degree;
      if (rows == m + 1 || (rows == flat && m * m_prime == 0)) continue;
      if (rows == flat) throw no_rows(line);
      throw InputError(fmt::format("'bezier' has {} rows, but degree {} in s takes {}", rows,
                                   family_.degree.m, family_.degree.m + 1),
                       line);
    }
    if (options_.snap) {
      if (auto values = snap_each(family_.values)) family_.values = std::move(*values);
    }
    if (options_.tolerance) order_near_knots();
    return ranked_leniently(std::move(family_), file_.lines);
  }

 private:
  static constexpr std::ptrdiff_t flat = -1;  // MATLAB writes one row or one column as a plain list

  static InputError no_rows(Index line) {
    return InputError("'bezier' holds m+1 rows, each a list of m'+1 numbers", line);
  }

  // Knots that the tolerance will make one may stand in either order.
  void order_near_knots() {
    const Coordinates& x = family_.values;
    Coordinates tied;
    for (bases::Function& function : family_.functions) {
      for (bases::Term& term : function.terms) {
        for (const Direction d : directions) {
          const auto printed = [&](Index k) -> const Rational& { return x[d][k]; };
          if (std::ranges::is_sorted(term.knots[d], {}, printed)) continue;
          if (tied[d].empty()) tied = aligned(x, std::nullopt, *options_.tolerance);
          const auto merged = [&](Index k) -> const Rational& { return tied[d][k]; };
          if (std::ranges::is_sorted(term.knots[d], {}, merged))
            std::ranges::sort(term.knots[d], {}, printed);
        }
      }
    }
  }

  void function(const Value& value) {
    bases::Function& sum = family_.functions.emplace_back();
    const FunctionParts parts = file_.parts_of(value);
    sum.terms.reserve(parts.terms.size());
    for (const Value* term : parts.terms) read_term(*term, sum.terms.emplace_back());
    for (const Value& item : parts.pieces) sum.pieces.push_back(piece(item));
  }

  static bool is_list(const Value& value) { return value.kind == Value::Kind::list; }

  Rational number(const Value& value) const { return coefficient_of(value, options_); }

  void read_term(const Value& value, bases::Term& term) {
    const Value& knots = required(value, "a term", "knots");
    if (list(knots).size() == 3 && is_list(knots.items[0]))
      throw volume_error("three lists of knots make a volume", knots.line);
    if (list(knots).size() != 2 || !is_list(knots.items[0]) || !is_list(knots.items[1])) {
      throw InputError("'knots' holds two lists: the local knots in s and in t", knots.line);
    }
    for (const Direction d : directions) {
      const std::vector<Value>& items = knots.items[d == Direction::horizontal ? 0 : 1].items;
      term.knots[d].reserve(items.size());
      for (const Value& knot : items) term.knots[d].push_back(coordinate(knot, tables_[d]));
    }
    if (const Value* coefficient = find(value, "coefficient"))
      term.coefficient = number(*coefficient);
  }

  bases::Piece piece(const Value& value) {
    bases::Piece piece{rectangle(required(value, "a piece", "cell"), tables_), {}};
    const Value& bezier = required(value, "a piece", "bezier");
    check_keys(value, {"cell", "bezier"});
    const auto rows = bezier.kind == Value::Kind::scalar ? std::span(&bezier, 1) : list(bezier);
    if (std::ranges::none_of(rows, is_list)) {
      row_counts_.try_emplace(flat, bezier.line);
      for (const Value& entry : rows) piece.bezier.push_back(number(entry));
      return piece;
    }
    row_counts_.try_emplace(std::ssize(rows), bezier.line);
    for (const Value& row : rows) {
      if (!is_list(row) || row.items.size() != rows.front().items.size()) throw no_rows(row.line);
    }
    piece.bezier.reserve(rows.size() * rows.front().items.size());
    for (const Value& row : rows) {
      for (const Value& entry : row.items) piece.bezier.push_back(number(entry));
    }
    return piece;
  }

  const ReadOptions& options_;
  bases::Family family_;
  ByDirection<CoordinateTable> tables_ = tables_for(family_.values);
  std::optional<Degree> degree_;
  FunctionsFile file_;
  // The degree may come last, so each height of a `bezier` waits here with its first line.
  std::map<std::ptrdiff_t, Index> row_counts_;
};

}  // namespace

bool lists_functions(std::string_view text) {
  return json::first_list(text, {"functions", "cells", "box", "segments"}) == "functions";
}

bases::Family read_family(std::string_view text, const ReadOptions& options) {
  return FunctionsReader(options).read(text);
}

std::vector<Patch> refuse_functions(std::string_view /*text*/, const ReadOptions& /*options*/) {
  throw InputError(
      "this is a functions file, not a mesh; give it to 'tmesh audit', by itself or "
      "after a mesh and --functions");
}

}  // namespace tmesh::io
