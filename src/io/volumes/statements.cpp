// A volume in the .tmesh format: its cells, and the faces that have an order of their own.
#include <fmt/format.h>

#include "io/statement.hpp"
#include "io/typed_text.hpp"
#include "io/volumes/patch.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

// The words from 1 up to `end`: two corners, or three intervals in square brackets.
Block block_on(const Line& line, std::size_t end, const char* form,
               ByAxis<CoordinateTable>& tables) {
  const auto is_times = [&](std::size_t k) { return is_among(line[k], {"x", "X", "\xC3\x97"}); };
  const bool by_intervals =
      end == 9 && is_times(3) && is_times(6) && line.statement.find('(') == npos;
  if (!by_intervals) {
    line.expect(end - 1, 6, 6, form);
    if (line.has_bracket_between(1, 3) || line.has_bracket_between(4, 6)) {
      throw InputError("write (s0, t0, u0) (s1, t1, u1) or [s0, s1] x [t0, t1] x [u0, u1]",
                       line.number);
    }
  }
  Block block{};
  for (const int axis : axes) {
    block.low[axis] = tables[axis].add(line[by_intervals ? 3 * axis + 1 : axis + 1], line.number);
    block.high[axis] = tables[axis].add(line[by_intervals ? 3 * axis + 2 : axis + 4], line.number);
  }
  return block;
}

DraftFace face_on(const Line& line, ByAxis<CoordinateTable>& tables) {
  constexpr const char* form = "face s0 t0 u0 s1 t1 u1 r=ORDER";
  std::size_t end = 1;
  while (!line[end].empty() && !is_equals(line[end + 1]) && !names_order(lowercase(line[end])))
    ++end;
  DraftFace face{block_on(line, end, form, tables), 0, line.number};
  if (end == line.size) throw InputError(fmt::format("expected '{}'", form), line.number);
  std::optional<int> order;
  read_order(line, end, "face", order, face.multiplicity);
  face.order = order.value_or(0);
  return face;
}

}  // namespace

VolumePatch read_volume_tmesh(std::string_view text, const ReadOptions& options) {
  VolumeDraft draft;
  ByAxis<CoordinateTable> tables = tables_for(draft.values);
  for (CoordinateTable& table : tables) table.expect(text.size());
  Statements statements;
  for (Line line; !text.empty();) {
    line.split(text, line.number + 1);
    if (line.size == 0) continue;
    const std::string word = lowercase(line[0]);
    if (word == "cell") {
      draft.list_cell(block_on(line, line.size, "cell s0 t0 u0 s1 t1 u1", tables), line.number);
    } else if (word == "face") {
      draft.faces.push_back(face_on(line, tables));
    } else if (!read_setting(line, word, statements)) {
      const std::string cause = fmt::format(
          "unknown word {}: a line of a volume starts with degree, smoothness, cell or face",
          quoted(line[0]));
      const bool is_planar = is_segment(word) || is_among(word, {"box", "grid"});
      throw is_planar ? planar_error(cause, line.number) : InputError(cause, line.number);
    }
  }
  return make_volume_patch(std::move(draft), statements, options);
}

}  // namespace tmesh::io
