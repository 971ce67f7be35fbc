// The rule for tables. The header says which columns hold the corners, and every row is a cell. The
// one exception is a row of totals, which must show that by its label and by its numbers.
#include "io/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/scanner.hpp"
#include "io/volumes/patch.hpp"
#include "mesh/topology.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

bool has_label_of_totals(const Row& row) {
  const std::string label = lowercase(row.label.empty() ? row.fields.front() : row.label);
  return label.find("total") != npos || is_among(label, {"sum", "sum:", "summe", "somme", "suma"});
}

// Whether one side of the last cell is the sum of that side of the others. Counting each value's
// uses keeps the exact sums few. A spreadsheet rounds them.
template <class Cells, class Side>
bool ends_in_sum(const Cells& cells, const std::vector<Rational>& values, Side side) {
  std::vector<long> uses(values.size());
  for (const auto& cell : cells) ++uses[side(cell)];
  uses[side(cells.back())] -= 2;
  Rational rest = 0;
  for (std::size_t k = 0; k < uses.size(); ++k) rest += uses[k] * values[k];
  return abs(rest) * 1'000'000'000 <= abs(values[side(cells.back())]);
}

bool ends_in_sums(const Draft& draft) {
  return std::ranges::all_of(directions, [&](Direction d) {
    return ends_in_sum(draft.cells, draft.values[d], [&](const Cell& c) { return c.low(d); }) &&
           ends_in_sum(draft.cells, draft.values[d], [&](const Cell& c) { return c.high(d); });
  });
}

bool ends_in_sums(const VolumeDraft& draft) {
  return std::ranges::all_of(axes, [&](int k) {
    return ends_in_sum(draft.cells, draft.values[k], [&](const Block& c) { return c.low[k]; }) &&
           ends_in_sum(draft.cells, draft.values[k], [&](const Block& c) { return c.high[k]; });
  });
}

template <class AnyDraft>
void drop_totals(AnyDraft& draft, Columns& columns) {
  columns.notices.push_back(fmt::format("line {} holds totals, not a cell, and is passed over",
                                        draft.cell_sources.back()));
  draft.cells.pop_back();
  draft.cell_sources.pop_back();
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

// Calls take(row, field) for each row that is a cell, where field(k) is the number in column k.
template <class Take>
void for_each_cell(const Table& table, Columns& columns, Take take) {
  const std::size_t width = 2 * columns.axes.size();
  const char* or_turn =
      table.rows.size() == width ? " (if the columns are the cells, transpose)" : "";
  Marks marks;
  for (const Row& row : table.rows) {
    const std::size_t count = row.fields.size();
    if (row.fields == table.header.fields && names_columns(row.fields)) continue;
    if (&row == table.rows.data() && std::ranges::none_of(row.fields, is_numeral)) {
      columns.notices.push_back(fmt::format("line {} holds no cell, and is passed over", row.line));
      continue;
    }
    if (count > columns.count || count < width)
      throw wrong_count(width, count, row.line).between("", or_turn);
    take(row, [&](std::size_t k) {
      if (k >= count || row.fields[k].empty())
        throw InputError(fmt::format("column {} is empty", k + 1), row.line);
      return marks.with_point(row.fields[k], row.line);
    });
  }
  marks.check(true);
}

Patch read_rows(const Table& table, const ReadOptions& options) {
  Columns columns = columns_of(table.header.fields, table.header.line);
  Draft draft;
  ByDirection<CoordinateTable> numbers = tables_for(draft.values);
  Index totals = 0;  // a line that may hold them
  for_each_cell(table, columns, [&](const Row& row, const auto& field) {
    const auto coordinate = [&](Direction d, std::size_t k) {
      return numbers[d].add(field(k), row.line);
    };
    draft.list_cell(columns.cell(draft, coordinate), row.line);
    if (totals == 0 && has_label_of_totals(row)) totals = row.line;
  });
  if (draft.cells.size() > 2 && ends_in_sums(draft)) {
    if (std::exchange(totals, draft.cell_sources.back()) == table.rows.back().line) {
      totals = 0;
      drop_totals(draft, columns);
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

bool has_names_as_labels(const Table& table) {
  Fields labels;
  for (std::size_t k = 0; k < std::min<std::size_t>(table.rows.size(), 99); ++k)
    labels.push_back(table.rows[k].label);
  return !names_columns(table.header.fields) && names_columns(labels);
}

Patch planar_cells(const Table& table, const ReadOptions& options) {
  if (has_names_as_labels(table)) return read_rows(transposed(table), options);
  Patch patch = read_rows(table, options);
  if (!names_columns(table.header.fields) && table.rows.size() == 4 && !patch.mesh.is_disc() &&
      is_ambiguous(patch, [&] { return read_rows(transposed(table), options); }))
    patch.notices.emplace_back("each row is read as a cell, though the columns make a mesh too");
  return patch;
}

VolumePatch volume_cells(const Table& table, const ReadOptions& options) {
  if (has_names_as_labels(table)) return volume_cells(transposed(table), options);
  Columns columns = volume_columns_of(table.header.fields, table.header.line);
  VolumeDraft draft;
  ByAxis<CoordinateTable> numbers = tables_for(draft.values);
  for_each_cell(table, columns, [&](const Row& row, const auto& field) {
    const auto coordinate = [&](int axis, std::size_t k) {
      return numbers[axis].add(field(k), row.line);
    };
    draft.list_cell(columns.block(draft, coordinate), row.line);
  });
  if (draft.cells.size() > 2 && has_label_of_totals(table.rows.back()) && ends_in_sums(draft))
    drop_totals(draft, columns);
  try {
    VolumePatch patch = make_volume_patch(std::move(draft), table.statements, options);
    std::ranges::move(columns.notices, std::back_inserter(patch.notices));
    return patch;
  } catch (const InputError& error) {
    throw error.between("",
                        " (six numbers are a cell of a volume, s0 t0 u0 s1 t1 u1, unless a header "
                        "names them in another order)");
  }
}

template <class Read>
auto read_either(const Tables& tables, const ReadOptions& options, Read read) {
  const auto one = [&] { return read(tables.one, options); };
  if (!tables.other) return one();
  std::optional<decltype(one())> patch;
  try {
    patch = read(*tables.other, options);
  } catch (const InputError& turned) {
    try {
      return one();
    } catch (const InputError& error) {
      // A table that lacks only its degree was read the right way round.
      using enum InputError::Kind;
      if (error.kind() == missing_degree) throw;
      throw turned.kind() == missing_degree || turned.kind() == volume ? turned : error;
    }
  }
  if (!is_ambiguous(*patch, one)) return std::move(*patch);
  throw InputError(
      fmt::format("{}, and both make a mesh here; name the columns s0, t0, s1, t1", tables.doubt),
      tables.line);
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

Patch read_table(const Tables& tables, const ReadOptions& options) {
  return read_either(tables, options, planar_cells);
}

VolumePatch read_volume_table(const Tables& tables, const ReadOptions& options) {
  return read_either(tables, options, volume_cells);
}

}  // namespace tmesh::io
