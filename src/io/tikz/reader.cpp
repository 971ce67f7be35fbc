// Each tikzpicture of a LaTeX file is a patch. Comments that start with "tmesh:" say what a picture
// cannot show: the space, the holes, and coordinates that TeX cannot hold.
#include <fmt/format.h>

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

struct Remarks {
  Remarks(std::string_view picture, std::size_t first_line) : statements(first_line - 1, '\n') {
    for (std::size_t number = first_line; !picture.empty(); ++number, statements += '\n') {
      const std::string_view whole = take_line(picture);
      tikz::Source line(whole.substr(std::min(whole.find('%'), whole.size())), number);
      if (!line.take("%") || !line.take("tmesh:")) continue;
      const std::string_view statement = line.rest();
      const std::string_view word = line.word();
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
      patches.push_back(
          patch_of(std::move(draft), {text.substr(start, end - start), line}, options));
    } catch (const InputError& error) {
      throw error.at_line(error.line() > 1 ? error.line() : line);
    }
    if (notice) patches.back().notices.push_back(*notice);
  }
  if (patches.empty()) throw InputError("no TikZ picture here draws the lines of one whole mesh");
  return patches;
}

}  // namespace tmesh::io
