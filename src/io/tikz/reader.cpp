// Each tikzpicture of a LaTeX file is a patch. Comments that start with "tmesh:" say what a picture
// cannot show: the space, the holes, and coordinates that TeX cannot hold.
#include <fmt/format.h>

#include <set>

#include "io/formats.hpp"
#include "io/scanner.hpp"
#include "io/tikz/paths.hpp"
#include "io/typed_text.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

constexpr std::string_view picture_start = "\\begin{tikzpicture}";
// How the options end in our pictures of release 0.2.
constexpr std::string_view older_picture = "vertex/.style={draw=black, line width=0.6pt, fill=#1}]";

// Takes what comes before the statement of a remark. With `is_doubled`, that may be more % signs.
bool take_mark(tikz::Source& line, bool is_doubled = false) {
  line.skip(std::min(line.rest().find('%'), line.rest().size()));
  if (!line.take("%")) return false;
  while (is_doubled && line.take("%")) {
  }
  return !line.rest().empty() && lowercase(line.word()) == "tmesh" && line.take(":");
}

// The first line with what looks like a remark, and was not read as one; or 0.
std::size_t stray_remark(std::string_view text, const std::set<std::size_t>& read) {
  for (std::size_t number = 1; !text.empty(); ++number) {
    tikz::Source line(take_line(text), number);
    if (!read.contains(number) && take_mark(line, true)) return number;
  }
  return 0;
}

struct Remarks {
  Remarks(std::string_view picture, std::size_t first_line) : statements(first_line - 1, '\n') {
    for (std::size_t number = first_line; !picture.empty(); ++number, statements += '\n') {
      tikz::Source line(take_line(picture), number);
      if (!take_mark(line)) continue;
      lines.push_back(number);
      const std::string_view statement = line.rest();
      const std::string word = lowercase(line.word());
      Scanner numbers(line.rest(), number);
      if (word == "hole") {
        holes.push_back({numbers.number("the s of a point"), numbers.number("its t"), number});
        if (!numbers.at_end()) throw line.fault("expected 'hole S T', a point inside the hole");
      } else if (word == "s" || word == "t") {
        auto& [values, source] = axes[word == "s" ? Direction::horizontal : Direction::vertical];
        for (source = number; !numbers.at_end();) values.push_back(numbers.number("a coordinate"));
      } else {
        statements += statement;
      }
    }
  }

  // The drawn lines of an axis stand for the listed values, in their order.
  void move_lines(Draft& draft) const {
    for (const Direction d : directions) {
      const auto& [values, source] = axes[d];
      if (source == 0) continue;
      if (values.size() != draft.values[d].size() ||
          std::ranges::adjacent_find(values, std::greater_equal<>()) != values.end()) {
        throw InputError(fmt::format("expected {} increasing values of {}, one for each drawn line",
                                     draft.values[d].size(), axis_letter(d)),
                         source);
      }
      draft.values[d] = values;
    }
  }

  std::string statements;  // of .tmesh, each on its line of the file
  std::vector<std::size_t> lines;
  std::vector<InHole> holes;
  ByDirection<std::pair<std::vector<Rational>, std::size_t>> axes;
};

Patch patch_of(Draft draft, const Remarks& remarks, const ReadOptions& options) {
  rank_coordinates(draft);
  remarks.move_lines(draft);
  if (remarks.holes.empty() && !missing_side(draft)) {
    draft.box = drawn_box(draft);
  } else {
    for (const Cell& cell : enclosed_cells(draft, remarks.holes)) draft.list_cell(cell, 0);
  }
  return read_tmesh_onto(draft, remarks.statements, options);
}

}  // namespace

bool holds_tikz(std::string_view text) {
  return text.find('\\') != npos && (after_comments(text).starts_with("\\draw") ||
                                     tikz::without_comments(text).find(picture_start) != npos);
}

// Bare commands count as one picture.
std::vector<Patch> read_tikz(std::string_view text, const ReadOptions& options) {
  const std::string bare = tikz::without_comments(text);
  const tikz::Definitions definitions(bare);
  const bool is_framed = bare.find(picture_start) != npos;
  std::vector<Patch> patches;
  std::set<std::size_t> remarked;
  std::size_t line = 1;
  for (std::size_t start = 0, end = 0; end < bare.size();) {
    const std::size_t next = is_framed ? bare.find(picture_start, end) : 0;
    if (next == npos) break;
    line += line_at(std::string_view(bare).substr(start), next - start) - 1;
    start = next + (is_framed ? picture_start.size() : 0);
    end = is_framed ? bare.find("\\end{tikzpicture}", start) : bare.size();
    if (end == npos) throw InputError("this tikzpicture never ends", line);
    const std::string_view picture = std::string_view(bare).substr(start, end - start);
    if (picture.find(older_picture) != npos)
      throw InputError("tmesh drew this in rounded points of the page; draw the mesh again", line);
    auto [notice, draft] = tikz::lines_of({picture, line}, definitions);
    if (draft.segments.empty()) continue;
    try {
      const Remarks remarks(text.substr(start, end - start), line);
      remarked.insert(remarks.lines.begin(), remarks.lines.end());
      patches.push_back(patch_of(std::move(draft), remarks, options));
    } catch (const InputError& error) {
      throw error.at_line(error.line() > 1 ? error.line() : line);
    }
    if (notice) patches.back().notices.push_back(*notice);
  }
  if (patches.empty()) throw InputError("no TikZ picture here draws the lines of one whole mesh");
  if (const std::size_t stray = stray_remark(text, remarked)) {
    for (Patch& patch : patches) {
      patch.notices.push_back(fmt::format(
          "line {} is passed over: 'tmesh:' counts only within a picture, and after a single %",
          stray));
    }
  }
  return patches;
}

}  // namespace tmesh::io
