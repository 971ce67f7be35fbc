#include "io/tikz/paths.hpp"

#include <fmt/format.h>

#include "io/scanner.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io::tikz {
namespace {

constexpr const char* pass_over =
    "; if this is no part of the mesh, give it the option 'not mesh', an empty style";

// A label may stand at any expression, so one that cannot be read is an error only on a line.
struct Spot {
  ByDirection<Rational> at = {};
  std::string frame = {};
  std::string problem = {};
};

struct Piece {
  Spot from;
  std::string_view join;
  Spot to;
  Source source;
  ByDirection<std::string_view> step;
};

class Drawing {
 public:
  explicit Drawing(const Definitions& definitions) : definitions_(definitions) {}

  void scope(Source& source, Pen pen, std::string_view style) {
    limits::check_nesting(++depth_, source.line());
    pen.apply(style, definitions_, source.rest().data());
    take_options(source, pen);
    while (!source.rest().empty() && !source.take("\\end{scope}")) statement(source, pen);
    --depth_;
  }

  // An inner line on a line of a grid adds nothing, unless that grid is meant as a background.
  std::optional<std::string> background_notice() const {
    Draft ranked = draft;
    rank_coordinates(ranked);
    std::map<Span, Index> grids;
    for (std::size_t k = 0; k < is_of_grid_.size(); ++k) {
      if (is_of_grid_[k]) grids[ranked.segments[k].span] = ranked.segments[k].source;
    }
    for (std::size_t k = 0; k < is_of_grid_.size(); ++k) {
      const auto [d, line, from, to] = ranked.segments[k].span;
      const auto after = grids.lower_bound({d, line, from + 1, 0});
      if (is_of_grid_[k] || after == grids.begin() || line == 0 ||
          line + 1 == ranked.values[perpendicular(d)].size())
        continue;
      const auto& [grid, source] = *std::prev(after);
      if (grid.direction != d || grid.line != line || grid.to < to) continue;
      return fmt::format(
          "line {} draws over the grid of line {}, which is read as lines of the mesh{}",
          ranked.segments[k].source, source, pass_over);
    }
    return std::nullopt;
  }

  Draft draft;

 private:
  void take_options(Source& source, Pen& pen) const {
    while (const auto options = source.group('['))
      pen.apply(*options, definitions_, source.rest().data());
  }

  void statement(Source& source, Pen& pen) {
    if (source.take(";")) return;
    if (source.take("\\begin{scope}")) return scope(source, pen, "every scope");
    const Index line = source.line();
    if (const auto block = source.group('{')) {
      Source inner(*block, line);
      return scope(inner, pen, "");
    }
    const std::string_view word = source.word();
    if (word == "\\foreach") return loop(source, pen);
    if (word == "\\tikzset") {
      const std::string_view options = source.group('{').value_or("");
      return pen.apply(options, definitions_, source.rest().data());
    }
    if (is_among(word, {"\\tikzstyle", "\\definecolor", "\\colorlet", "\\def", "\\newcommand",
                        "\\pgfmathsetmacro", "\\label"})) {
      if (source.rest().starts_with('\\')) source.word();
      while (source.group('{') || source.group('[') || source.take("=") || source.take("+")) {
      }
      return;
    }
    if (is_among(word, {"\\tiny", "\\scriptsize", "\\footnotesize", "\\small", "\\large"})) return;
    if (!is_among(word, {"\\draw", "\\path", "\\fill", "\\filldraw", "\\shade", "\\node",
                         "\\coordinate", "\\useasboundingbox"})) {
      throw source.fault(fmt::format("{} is not read, and it could change the mesh", quoted(word)));
    }
    Pen own = pen;
    own.draws = word == "\\draw" || word == "\\filldraw";
    own.fills = word.starts_with("\\fill") || word == "\\shade";
    own.apply("every path", definitions_, source.rest().data());
    path(source, own, word.substr(1));
  }

  void loop(Source& source, Pen pen) {
    limits::check_nesting(++depth_, source.line());
    while (!source.rest().empty() && !source.group('{')) {
      if (!source.group('[')) source.word();
    }
    pen.doubt = "\\foreach";
    statement(source, pen);
    --depth_;
  }

  Spot spot(std::string_view text, const Pen& pen) const {
    const std::vector<std::string_view> items = items_of(text);
    std::string_view name = trimmed(text);
    if (name.ends_with(".center")) name.remove_suffix(7);
    if (const auto known = names_.find(name); known != names_.end()) return known->second;
    try {
      if (items.size() == 2) {
        return {{pen.number(items[0], Direction::horizontal),
                 pen.number(items[1], Direction::vertical)},
                pen.frame};
      }
    } catch (const InputError&) {
      // It may yet be where a label stands.
    }
    return {.problem = quoted(text) + " is neither two numbers nor the name of such a point"};
  }

  // What follows the word `node` or `coordinate`.
  void label(Source& source, const Pen& pen, Spot here, bool has_text) {
    Pen own{.is_mesh = pen.is_mesh};
    if (has_text) own.apply("every node", definitions_, source.rest().data());
    std::optional<std::string_view> name;
    for (bool goes_on = true; goes_on;) {
      take_options(source, own);
      if (source.take("at")) {
        here = spot(source.group('(').value_or(""), pen);
      } else {
        goes_on = !name && (name = source.group('('));
      }
    }
    if (own.is_mesh && own.draws && own.has_size && !own.is_round)
      throw source.fault(
          fmt::format("a node with a frame and a size could be a cell{}", pass_over));
    if (!own.frame.empty() || !own.doubt.empty())
      here.problem = "a line ends on a point that is placed by its options";
    if (name) names_[trimmed(*name)] = std::move(here);
    if (has_text && !source.group('{')) throw source.fault("this node lacks its text in braces");
  }

  void path(Source& source, Pen pen, std::string_view command) {
    Spot here{.frame = pen.frame};
    Spot start = here;
    Spot base = here;  // of relative points
    std::string_view join;
    ByDirection<std::string_view> step;
    std::vector<Piece> pieces;
    if (command == "node" || command == "coordinate") label(source, pen, here, command == "node");
    for (take_options(source, pen); !source.take(";"); take_options(source, pen)) {
      if (source.rest().empty()) throw source.fault("this path lacks its ';'");
      const int pluses = source.take("++") ? 2 : source.take("+") ? 1 : 0;
      const std::optional<std::string_view> point = source.group('(');
      if (point || source.take("cycle")) {
        Spot next = point ? spot(*point, pen) : start;
        for (const Direction d : directions) next.at[d] += pluses > 0 ? base.at[d] : 0;
        if (pluses > 0 && next.problem.empty()) next.problem = base.problem;
        if (pluses > 0 && next.frame != base.frame) next.problem = "this path shifts on its way";
        if (join.empty()) start = next;
        if (!join.empty()) pieces.push_back({here, std::exchange(join, {}), next, source, step});
        if (pluses != 1) base = next;
        here = std::move(next);
        continue;
      }
      const std::string_view mark = source.rest().substr(0, 2);
      const bool is_mark = is_among(mark, {"--", "|-", "-|"}) && source.take(mark);
      const std::string_view word = is_mark ? mark : source.word();
      if (is_mark || is_among(word, {"to", "rectangle", "grid"})) {
        join = word;
        const ByDirection<std::string_view> before = pen.step;  // a grid's own holds for it alone
        take_options(source, pen);
        step = std::exchange(pen.step, before);
      } else if (word == "node" || word == "coordinate") {
        label(source, pen, join.empty() ? here : Spot{.problem = "a point lies along a path"},
              word == "node");
      } else if (word == "circle" || word == "ellipse") {
        if (!source.group('[')) source.group('(');
      } else if (pen.is_mesh) {
        throw source.fault(fmt::format("{} draws no straight line{}",
                                       quoted(word == "." ? ".." : word), pass_over));
      } else if (word == "{") {
        source.skip(source.rest().find('}'));
      }
    }
    // An option holds for the whole path, wherever it stands.
    for (const Piece& piece : pieces) connect(piece, pen);
  }

  void connect(const Piece& piece, const Pen& pen) {
    const Spot& from = piece.from;
    const Spot& to = piece.to;
    const std::string_view join = piece.join;
    const Source& source = piece.source;
    if (!pen.is_mesh || (!pen.draws && !pen.fills)) return;
    if (pen.doubt == "\\foreach")
      throw source.fault("lines in a \\foreach are not read; write each out, or use a grid");
    if (pen.fills)
      throw source.fault(fmt::format("a filled shape could be a hole or hide lines{}", pass_over));
    if (!pen.doubt.empty()) {
      throw source.fault(fmt::format("under the option {} a line may not be one of the mesh{}",
                                     io::quoted(pen.doubt), pass_over));
    }
    for (const Spot* end : {&from, &to}) {
      if (!end->problem.empty()) throw source.fault(end->problem);
      if (draft.segments.empty()) frame_ = end->frame;
      if (end->frame != frame_)
        throw source.fault("this line is shifted or scaled otherwise than those before it");
    }
    const auto [s0, t0] = from.at;
    const auto [s1, t1] = to.at;
    const bool is_straight = join == "--" || join == "to";
    if (is_straight && s0 != s1 && t0 != t1)
      throw source.fault(fmt::format("this line is slanted{}", pass_over));
    for (const Direction d : directions) {
      const Direction p = perpendicular(d);
      const auto add = [&](const Rational& line) {
        limits::check(std::ssize(draft.segments), limits::implied_lines,
                      "the picture is past the limit of {0} lines", source.line());
        if (from.at[d] == to.at[d]) return;
        const auto [low, high] = std::minmax(from.at[d], to.at[d]);
        draft.add(Segment{d, line, low, high});
        draft.segments.back().source = source.line();
        is_of_grid_.push_back(join == "grid");
      };
      const bool is_first = is_straight || (join == "-|") == (d == Direction::horizontal);
      if (join == "rectangle") add(to.at[p]);
      if (join != "grid") add(is_first || join == "rectangle" ? from.at[p] : to.at[p]);
      if (join != "grid") continue;
      // The lines of a grid lie at the multiples of its step, wherever it starts.
      const Rational step = abs(pen.number(piece.step[p], p));
      const auto [low, high] = std::minmax(from.at[p], to.at[p]);
      if (sgn(step) == 0) continue;
      if (high - low > step * static_cast<long>(limits::implied_lines))
        throw source.fault("this grid is past the limit on lines");
      for (Rational x = step * mpz_class(low / step); x <= high; x += step) {
        if (x >= low) add(x);
      }
    }
  }

  const Definitions& definitions_;
  std::map<std::string_view, Spot> names_;
  std::string frame_;
  std::vector<bool> is_of_grid_;  // for each segment
  int depth_ = 0;
};

}  // namespace

Lines lines_of(Source picture, const Definitions& definitions) {
  Drawing drawing(definitions);
  try {
    drawing.scope(picture, {}, "every picture");
  } catch (const InputError& error) {
    throw error.at_line(error.line() > 0 ? error.line() : picture.line());
  }
  if (!picture.rest().empty()) throw picture.fault("this ends a scope that did not begin");
  return {drawing.background_notice(), std::move(drawing.draft)};
}

}  // namespace tmesh::io::tikz
