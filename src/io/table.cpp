// The rule for tables. The header says which columns hold the corners, and every row is a cell. The
// one exception is a row of totals, which must show that by its label and by its numbers.
#include "io/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/scanner.hpp"
#include "mesh/topology.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

bool has_label_of_totals(const Row& row) {
  const std::string label = lowercase(row.label.empty() ? row.fields.front() : row.label);
  return label.find("total") != npos || is_among(label, {"sum", "sum:", "summe", "somme", "suma"});
}

// Counting each value's uses keeps the exact sums few. A spreadsheet rounds them.
bool ends_in_sums(const Draft& draft) {
  for (const Direction d : directions) {
    for (const bool high : {false, true}) {
      const auto side = [&](const Cell& c) { return high ? c.high(d) : c.low(d); };
      std::vector<long> uses(draft.values[d].size());
      for (const Cell& cell : draft.cells) ++uses[side(cell)];
      uses[side(draft.cells.back())] -= 2;
      Rational rest = 0;
      for (std::size_t k = 0; k < uses.size(); ++k) rest += uses[k] * draft.values[d][k];
      if (abs(rest) * 1'000'000'000 > abs(draft.values[d][side(draft.cells.back())])) return false;
    }
  }
  return true;
}

// A comma within a field is a decimal mark, unless it may group thousands: beside points, or if
// every such comma has just three digits after it.
struct Marks {
  std::string_view first;  // number with a comma
  Index line = 0;
  bool has_points = false;
  bool may_group = true;

  std::string with_point(std::string_view field, Index source) {
    const std::size_t comma = field.find(',');
    has_points |= field.find('.') != npos || field.rfind(',') != comma;
    if (comma == npos || !is_numeral(field)) return std::string(field);
    if (line == 0) std::tie(first, line) = std::pair(field, source);
    const std::size_t digit = field.find_first_not_of("+-");
    may_group &= field.size() == comma + 4 && comma <= digit + 3 && field[digit] != '0';
    check(false);
    return std::string(field).replace(comma, 1, ".");
  }

  void check(bool is_all) const {
    if (line == 0 || !(has_points || (is_all && may_group))) return;
    throw InputError(fmt::format("{} may have a decimal comma or a separator of thousands; write "
                                 "decimals with a point, and no separators",
                                 quoted(first)),
                     line);
  }
};

Patch read_rows(const Table& table, const ReadOptions& options) {
  Columns columns = columns_of(table.header.fields, table.header.line);
  Draft draft;
  ByDirection<CoordinateTable> numbers = tables_for(draft.values);
  const char* or_turn = table.rows.size() == 4 ? " (if the columns are the cells, transpose)" : "";
  Marks marks;
  Index totals = 0;  // a line that may hold them
  for (const Row& row : table.rows) {
    const std::size_t count = row.fields.size();
    if (row.fields == table.header.fields && names_columns(row.fields)) continue;
    if (&row == table.rows.data() && std::ranges::none_of(row.fields, is_numeral)) {
      columns.notices.push_back(fmt::format("line {} holds no cell, and is passed over", row.line));
      continue;
    }
    if (count > columns.count || count < 4)
      throw not_four_numbers(count, row.line).between("", or_turn);
    const auto coordinate = [&](Direction d, std::size_t k) {
      if (k >= count || row.fields[k].empty())
        throw InputError(fmt::format("column {} is empty", k + 1), row.line);
      return numbers[d].add(marks.with_point(row.fields[k], row.line), row.line);
    };
    draft.list_cell(columns.cell(draft, coordinate), row.line);
    if (totals == 0 && has_label_of_totals(row)) totals = row.line;
  }
  marks.check(true);
  if (draft.cells.size() > 2 && ends_in_sums(draft)) {
    if (std::exchange(totals, draft.cell_sources.back()) == table.rows.back().line) {
      columns.notices.push_back(fmt::format("line {} holds totals, not a cell, and is passed over",
                                            std::exchange(totals, 0)));
      draft.cells.pop_back();
      draft.cell_sources.pop_back();
    }
  }
  Patch patch = make_bare_patch(std::move(draft), table.statements, options);
  if (totals != 0 && !patch.mesh.topology().is_rectangle())
    throw InputError(
        "this row is the sum of the others, or is labelled so; remove it, or if it is a cell, move "
        "or rename it",
        totals);
  std::ranges::move(columns.notices, std::back_inserter(patch.notices));
  return patch;
}

}  // namespace

bool is_numeral(std::string_view field) {
  return starts_number(field) && field.find_first_not_of("0123456789.,eEdD+-/ \t") == npos;
}

void reject_abbreviation(std::string_view field, std::size_t line) {
  if (!is_among(field, {"...", "..", "\xE2\x80\xA6", "\xE2\x8B\xAE"})) return;
  throw InputError(
      "the dots are an abbreviation, and the cells behind them are missing; save the whole table, "
      "as with savetxt or to_csv",
      line);
}

Table transposed(const Table& table) {
  Table turned{{{}, table.rows.at(0).line}, {}, table.statements};
  turned.rows.resize(table.rows[0].fields.size(), turned.header);
  for (const auto& [fields, line, label] : table.rows) {
    if (fields.size() != turned.rows.size()) throw InputError("the columns differ in length", line);
    if (!table.rows[0].label.empty()) turned.header.fields.push_back(label);
    for (std::size_t k = 0; k < fields.size(); ++k) turned.rows[k].fields.push_back(fields[k]);
  }
  return turned;
}

Patch read_table(const Table& table, const ReadOptions& options) {
  const bool is_named = names_columns(table.header.fields);
  Fields labels;
  for (std::size_t k = 0; !is_named && k < std::min<std::size_t>(table.rows.size(), 99); ++k)
    labels.push_back(table.rows[k].label);
  if (names_columns(labels)) return read_rows(transposed(table), options);

  Patch patch = read_rows(table, options);
  if (labels.size() == 4 && !patch.mesh.is_disc() &&
      is_ambiguous(patch, [&] { return read_rows(transposed(table), options); }))
    patch.notices.emplace_back("each row is read as a cell, though the columns make a mesh too");
  return patch;
}

Patch read_either(const Table& one, const Table& other, const char* doubt, Index line,
                  const ReadOptions& options) {
  std::optional<Patch> patch;
  try {
    patch = read_table(other, options);
  } catch (const InputError&) {
    return read_table(one, options);
  }
  if (!is_ambiguous(*patch, [&] { return read_table(one, options); })) return std::move(*patch);
  throw InputError(
      fmt::format("{}, and both make a mesh here; name the columns s0, t0, s1, t1", doubt), line);
}

}  // namespace tmesh::io
