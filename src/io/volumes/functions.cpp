// The functions file of a volume. A Bernstein polynomial on a cell is a B-spline, so a Bezier piece
// is read as a sum of those.
#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/functions_file.hpp"
#include "io/volumes/values.hpp"

namespace tmesh::io {
namespace {

using json::Value;

// The entries of `bezier` are nested by s, t and u, and each list has one for each polynomial.
void add_bernstein_terms(const Value& bezier, int axis, const Block& cell, bases::VolumeTerm term,
                         const ReadOptions& options, bases::VolumeFunction& sum) {
  if (axis == 3) {
    term.coefficient = coefficient_of(bezier, options);
    return sum.push_back(std::move(term));
  }
  const std::size_t count = bezier.items.size();
  if (bezier.kind != Value::Kind::list || count == 0)
    throw InputError("in a volume, 'bezier' holds lists of lists of numbers", bezier.line);
  check_volume_degree(std::ssize(bezier.items) - 1, bezier.line);
  for (std::size_t i = 0; i < count; ++i) {
    term.knots[axis].assign(count - i, cell.low[axis]);
    term.knots[axis].resize(count + 1, cell.high[axis]);
    add_bernstein_terms(bezier.items[i], axis + 1, cell, term, options, sum);
  }
}

}  // namespace

bases::VolumeFamily read_volume_family(std::string_view text, const ReadOptions& options) {
  bases::VolumeFamily family;
  ByAxis<CoordinateTable> tables = tables_for(family.values);
  std::optional<ByAxis<int>> degree = options.volume_degree;
  FunctionsFile file;
  const auto function = [&](const Value& value) {
    bases::VolumeFunction& sum = family.functions.emplace_back();
    const FunctionParts parts = file.parts_of(value);
    for (const Value* given : parts.terms) {
      bases::VolumeTerm& term = sum.emplace_back();
      const auto lists = knot_lists(required(*given, "a term", "knots"));
      for (const int axis : axes) {
        for (const Value& knot : lists[axis])
          term.knots[axis].push_back(coordinate(knot, tables[axis]));
      }
      if (const Value* c = find(*given, "coefficient"))
        term.coefficient = coefficient_of(*c, options);
    }
    for (const Value& piece : parts.pieces) {
      const Block cell = corners(required(piece, "a piece", "cell"), tables);
      check_keys(piece, {"cell", "bezier"});
      add_bernstein_terms(required(piece, "a piece", "bezier"), 0, cell, {}, options, sum);
    }
  };
  file.read(
      text, [&](const Value& value) { degree = by_axis(value, parse_degree); }, function);
  if (!degree && options.degree)
    throw InputError("the functions are those of a volume, but the degree is planar");
  if (!degree) throw missing_degree();
  family.degree = *degree;
  if (options.snap) family.values = snap_all(std::move(family.values));
  return ranked_in_volume(std::move(family), file.lines);
}

}  // namespace tmesh::io
