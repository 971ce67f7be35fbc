// The .tmesh format: one statement a line.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "io/scanner.hpp"
#include "io/typed_text.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

enum class CharacterKind : std::uint8_t { word, separator, slash, bracket, equals, end };

constexpr std::array<CharacterKind, 256> roles = [] {
  std::array<CharacterKind, 256> table{};
  for (const char c : {' ', '\t', '\v', '\f', ',', ';', '"'}) table[c] = CharacterKind::separator;
  for (const char c : {'(', ')', '[', ']'}) table[c] = CharacterKind::bracket;
  table['/'] = CharacterKind::slash;
  table['='] = table[':'] = CharacterKind::equals;
  table['\n'] = table['#'] = table['%'] = CharacterKind::end;
  return table;
}();

CharacterKind role_of(char c) { return roles[static_cast<unsigned char>(c)]; }

// The words of a statement. "=" and ":" are words too, except right after the first.
class Line {
 public:
  /// Takes the first line off a text.
  void split(std::string_view& text, Index line_number) {
    const char* const end = text.data() + text.size();
    const auto is_bar = [&](const char* p) {
      if (p == end || *p != '/') return false;
      return p + 1 == end || p[1] != '/' || is_double_bar(text, p - text.data());
    };
    std::size_t count = 0;
    Index brackets = 0;
    const char* p = text.data();
    while (p != end) {
      const char* const start = p;
      const CharacterKind first = role_of(*p);
      if (first == CharacterKind::separator) {
        ++p;
        continue;
      }
      if (first == CharacterKind::word || is_bar(p)) {
        do {
          for (++p; p != end && role_of(*p) == CharacterKind::word;) ++p;
        } while (is_bar(p));
      } else if (first == CharacterKind::bracket || first == CharacterKind::equals) {
        ++p;
        if (first == CharacterKind::bracket) ++brackets;
        if (first == CharacterKind::bracket || count == 1) continue;
      } else {
        break;
      }
      if (count < most_words) {
        words_[count] = {start, static_cast<std::size_t>(p - start)};
        groups_[count] = brackets;
      }
      ++count;
    }
    number = line_number;
    size = count;
    brackets_ = brackets;
    statement = {text.data(), static_cast<std::size_t>(p - text.data())};
    while (p != end && *p++ != '\n') {
    }
    text.remove_prefix(p - text.data());
  }

  /// Empty past the last.
  std::string_view operator[](std::size_t k) const {
    return k < std::min(size, most_words) ? words_[k] : std::string_view();
  }

  bool has_brackets() const { return brackets_ > 0; }
  bool has_bracket_between(std::size_t a, std::size_t b) const { return groups_[a] != groups_[b]; }

  /// Whether brackets make pairs of words 1 and 2, and of `second` and the next.
  bool is_paired(std::size_t second) const {
    return !has_bracket_between(1, 2) && has_bracket_between(2, second) &&
           !has_bracket_between(second, second + 1);
  }

  // Commas separate numbers. If that gives too many, one of them was a decimal comma.
  void expect(std::size_t given, std::size_t least, std::size_t most, const char* form) const {
    if (given >= least && given <= most) return;
    const std::string_view comma = find_tight_comma(statement);
    if (given > most && !comma.empty()) throw decimal_comma_error(comma, number);
    throw InputError(
        fmt::format("expected '{}', found {} value{}{}", form, given, given == 1 ? "" : "s",
                    given == 6 && most == 4 ? "; volumes are not read" : ""),
        number);
  }

  void drop_first_word() {
    std::shift_left(words_.begin(), words_.end(), 1);
    std::shift_left(groups_.begin(), groups_.end(), 1);
    --size;
  }

  static constexpr std::size_t most_words = 20;
  Index number = 0;
  std::size_t size = 0;
  std::string_view statement;

 private:
  std::array<std::string_view, most_words> words_;
  std::array<Index, most_words> groups_{};  // the brackets before each word
  Index brackets_ = 0;
};

bool is_equals(std::string_view word) { return word == "=" || word == ":"; }

bool is_segment(std::string_view word) { return word == "segment" || direction_of(word); }

bool is_continuity(std::string_view word) {
  return word.size() > 1 && (word[0] == 'C' || word[0] == 'c') &&
         (word[1] == '^' || starts_number(word.substr(1)));
}

bool is_multiplicity(std::string_view key) {
  return is_among(key, {"mult", "multiplicity", "m", "mu"});
}

bool names_order(std::string_view key) {
  return is_among(key, {"r", "order", "smoothness", "c"}) || is_multiplicity(key) ||
         is_continuity(key);
}

template <class Value>
void state(const Line& line, const Value& value, std::optional<Value>& stated) {
  if (stated && *stated != value) {
    throw InputError(fmt::format("a second, different {}", lowercase(line[0])), line.number);
  }
  stated = value;
}

template <class Pair>
void read_pair(const Line& line, std::optional<Pair>& stated,
               int (*parse)(std::string_view, std::size_t), const char* form) {
  line.expect(line.size - 1, 1, 2, form);
  state(line, Pair{parse(line[1], line.number), parse(line[line.size - 1], line.number)}, stated);
}

void read_boundary(const Line& line, Statements& statements) {
  if (is_segment(lowercase(line[1])))
    throw InputError("a boundary by edges needs a .tmesh or a .json file", line.number);
  std::vector<std::string> words;
  for (std::size_t k = 1; k < line.size; ++k) {
    if (!is_equals(line[k])) words.emplace_back(line[k]);
  }
  const auto [sides, holes] = parse_boundary(words, line.number);
  if (sides) state(line, *sides, statements.boundary);
  if (holes) state(line, *holes, statements.holes);
}

bool read_setting(const Line& line, std::string_view word, Statements& statements) {
  if (word == "degree") read_pair(line, statements.degree, parse_degree, "degree M [M']");
  if (word == "smoothness")
    read_pair(line, statements.smoothness, parse_order, "smoothness R [R']");
  if (word == "boundary") read_boundary(line, statements);
  return word == "degree" || word == "smoothness" || word == "boundary";
}

// What four numbers without brackets are after "h" or "v".
enum class FourNumbers : std::uint8_t { end_points, with_order };

class Reader {
 public:
  explicit Reader(FourNumbers four_numbers, Draft draft = {})
      : four_numbers_(four_numbers), draft_(std::move(draft)) {}

  Patch read(std::string_view text, const ReadOptions& options) {
    for (const Direction d : directions) tables_[d].expect(text.size());
    constexpr std::size_t usual_line = 20;
    draft_.cells.reserve(text.size() / usual_line);
    draft_.cell_sources.reserve(text.size() / usual_line);
    while (!text.empty()) {
      line_.split(text, line_.number + 1);
      if (line_.size > 0) statement();
    }
    draw_across_the_box();
    Patch patch = make_stated_patch(std::move(draft_), statements_, options);
    if (paired_orders_ != 0) {
      patch.notices.push_back(fmt::format(
          "line {}: these pairs are read as the orders of the four sides; for the end points of an "
          "edge, write 'boundary segment (s0, t0) (s1, t1)'",
          paired_orders_));
    }
    return patch;
  }

  /// The first line on which FourNumbers decided, or 0.
  Index doubtful_line() const { return doubtful_line_; }

 private:
  InputError fault(const std::string& cause) const { return InputError(cause, line_.number); }

  Index coordinate(Direction along, std::size_t word) {
    return tables_[along].add(line_[word], line_.number);
  }

  void statement() {
    if (line_[0] == "cell") return cell();
    const std::string word = lowercase(line_[0]);
    if (word == "cell") return cell();
    if (word == "box") return box();
    if (word == "grid") return grid();
    if (is_segment(word)) return segment(direction_of(word), draft_.segments);
    if (word == "boundary" && is_segment(lowercase(line_[1]))) return boundary_segment();
    if (word == "boundary" && line_.size == 5 && starts_number(line_[1]) && line_.is_paired(3))
      paired_orders_ = line_.number;
    if (read_setting(line_, word, statements_)) return;
    throw fault(fmt::format(
        "unknown word {}: a line starts with degree, smoothness, boundary, box, grid, cell, h, v "
        "or segment",
        quoted(line_[0])));
  }

  Cell corners() {
    return {coordinate(Direction::horizontal, 1), coordinate(Direction::vertical, 2),
            coordinate(Direction::horizontal, 3), coordinate(Direction::vertical, 4)};
  }

  // Square brackets suggest intervals and round ones points; a mixture of the signs is refused.
  Cell rectangle(const char* form) {
    if (line_.has_brackets()) {
      const bool square = line_.statement.find('[') != std::string_view::npos;
      const bool times = line_.size == 6 && (lowercase(line_[3]) == "x" || line_[3] == "\xC3\x97");
      if (times && square && line_.is_paired(4)) {
        return {coordinate(Direction::horizontal, 1), coordinate(Direction::vertical, 4),
                coordinate(Direction::horizontal, 2), coordinate(Direction::vertical, 5)};
      }
      if (times ||
          (line_.size == 5 && line_.has_bracket_between(1, 4) && (square || !line_.is_paired(3)))) {
        throw fault(
            "these pairs may be corners or intervals; write (s0, t0) (s1, t1) or [s0, s1] x [t0, "
            "t1]");
      }
    }
    line_.expect(line_.size - 1, 4, 4, form);
    return corners();
  }

  void cell() { draft_.list_cell(rectangle("cell s0 t0 s1 t1"), line_.number); }

  void box() {
    Cell box = rectangle("box s0 t0 s1 t1");
    for (const Direction d : directions) {
      if (draft_.values[d][box.low(d)] > draft_.values[d][box.high(d)])
        std::swap(box.low(d), box.high(d));
    }
    if (draft_.box && draft_.describe(*draft_.box) != draft_.describe(box))
      throw fault("a second, different box");
    draft_.box = box;
    draft_.box_source = line_.number;
  }

  void grid() {
    const std::size_t first = line_.size > 5 ? 5 : 1;
    line_.expect(line_.size - 1, first, first + 1, "grid [s0 t0 s1 t1] COLUMNS [ROWS]");
    const auto count = [&](std::size_t k) {
      const std::int64_t n = parse_count(line_[k], "the number of cells", line_.number);
      if (n == 0) throw fault("a grid has at least one cell each way");
      return n;
    };
    const ByDirection<std::int64_t> counts{count(first), count(line_.size - 1)};
    check_cell_count(counts.horizontal * counts.vertical, line_.number);
    grid_lines_ += counts.horizontal + counts.vertical;
    limits::check(grid_lines_, limits::implied_lines, "the grids are past the limit of {0} lines",
                  line_.number);
    grids_.push_back({first > 1 ? std::optional(corners()) : std::nullopt, counts, line_.number});
  }

  // The box may come last in the file. Without one, it is the rectangle around all else.
  Cell whole_box(Index source) const {
    Cell box = draft_.box.value_or(Cell());
    for (const Direction d : directions) {
      const std::vector<Rational>& x = draft_.values[d];
      const auto [low, high] = std::minmax_element(x.begin(), x.end());
      if (draft_.box) continue;
      if (x.empty() || *low == *high) throw InputError("this statement needs a box", source);
      box.low(d) = static_cast<Index>(low - x.begin());
      box.high(d) = static_cast<Index>(high - x.begin());
    }
    return box;
  }

  void draw_across_the_box() {
    std::optional<Cell> box;
    const auto whole = [&](Index source) { return box ? *box : box.emplace(whole_box(source)); };
    for (const auto& [corners, counts, source] : grids_) {
      const Cell area = corners ? *corners : whole(source);
      for (const Direction d : directions) {
        const Direction p = perpendicular(d);
        const Rational low = draft_.values[p][area.low(p)];
        const Rational step = (draft_.values[p][area.high(p)] - low) / to_integer(counts[p]);
        for (long k = 0; k <= counts[p]; ++k) {
          const Span span{d, draft_.add(p, low + k * step), area.low(d), area.high(d)};
          draft_.segments.push_back({span, std::nullopt, source});
        }
      }
    }
    for (auto& [line, list] : whole_lines_) {
      line.span.from = whole(line.source).low(line.span.direction);
      line.span.to = whole(line.source).high(line.span.direction);
      list->push_back(line);
    }
  }

  void boundary_segment() {
    line_.drop_first_word();
    segment(direction_of(lowercase(line_[0])), draft_.boundary_edges);
  }

  void segment(std::optional<Direction> direction, std::vector<DraftSegment>& list) {
    const auto is_value = [&](std::size_t k) {
      return k < 4 ? k != 2 || !names_order(lowercase(line_[k])) : starts_number(line_[k]);
    };
    std::size_t end = 1;
    while (!line_[end].empty() && !is_equals(line_[end + 1]) && is_value(end)) ++end;
    DraftSegment segment{{}, std::nullopt, line_.number};
    read_order(end, segment);
    if (segment.multiplicity > 0 && &list == &draft_.boundary_edges)
      throw fault("the boundary has an order, such as r=0, and no multiplicity");
    const std::size_t values = end - 1;
    if (direction && values == 1) {
      segment.span = {*direction, coordinate(perpendicular(*direction), 1), 0, 0};
      whole_lines_.emplace_back(segment, &list);
      return;
    }
    bool by_end_points = values == 4;
    if (!direction) {
      line_.expect(values, 4, 4, "segment (s0, t0) (s1, t1) [r=ORDER]");
    } else if (!by_end_points) {
      line_.expect(
          values, 3, 3,
          direction == Direction::horizontal ? "h t s0 s1 [r=ORDER]" : "v s t0 t1 [r=ORDER]");
    } else if (!line_.is_paired(3)) {
      reject_lone_comma();
      if (end == line_.size) {
        if (doubtful_line_ == 0) doubtful_line_ = line_.number;
        by_end_points = four_numbers_ == FourNumbers::end_points;
        if (!by_end_points) segment.order = parse_order(line_[4], line_.number);
      }
    }
    segment.span = by_end_points ? between_end_points(direction)
                                 : Span{*direction, coordinate(perpendicular(*direction), 1),
                                        coordinate(*direction, 2), coordinate(*direction, 3)};
    list.push_back(segment);
  }

  // "v 0,5 0 4" has three numbers, not the points (0, 5) and (0, 4).
  void reject_lone_comma() const {
    const std::string_view comma = find_tight_comma(line_.statement);
    if (comma.empty()) return;
    const std::size_t after = comma.data() - line_.statement.data() + comma.find(',') + 1;
    if (find_tight_comma(line_.statement.substr(after)).empty())
      throw decimal_comma_error(comma, line_.number);
  }

  Span between_end_points(std::optional<Direction> direction) {
    const Cell ends = corners();
    for (const Direction d : directions) {
      const Direction across = perpendicular(d);
      const std::vector<Rational>& lines = draft_.values[across];
      if (direction != across && lines[ends.low(across)] == lines[ends.high(across)]) {
        return {d, ends.low(across), ends.low(d), ends.high(d)};
      }
    }
    throw fault(fmt::format(
        "the end points ({}, {}) and ({}, {}) lie on no {} line{}", line_[1], line_[2], line_[3],
        line_[4],
        !direction                           ? "horizontal or vertical"
        : direction == Direction::horizontal ? "horizontal"
                                             : "vertical",
        direction && !line_.is_paired(3)
            ? "; if the last number is an order or a multiplicity, write r= or mult= before it"
            : ""));
  }

  // What follows the coordinates, from word k on.
  void read_order(std::size_t k, DraftSegment& segment) const {
    while (k < line_.size) {
      const std::string key = lowercase(line_[k]);
      if (!names_order(key)) {
        if (key.empty() || starts_number(key))
          line_.expect(line_.size - 1, 0, 0, "r=ORDER, last on its line");
        throw fault(
            fmt::format("unknown word {}: an order is written r=1 or C1, and a multiplicity mult=2",
                        quoted(line_[k])));
      }
      if (segment.order || segment.multiplicity > 0) {
        throw fault("the order of this segment is given twice; keep one r=, C or mult=");
      }
      if (!is_continuity(key)) k += is_equals(line_[k + 1]) ? 2 : 1;
      if (line_[k].empty()) throw fault(fmt::format("{} lacks its value", io::quoted(key)));
      if (is_multiplicity(key)) {
        segment.multiplicity = parse_multiplicity(line_[k++], line_.number);
      } else {
        segment.order = parse_order(line_[k++], line_.number);
      }
    }
  }

  FourNumbers four_numbers_;
  Draft draft_;
  ByDirection<CoordinateTable> tables_ = tables_for(draft_.values);
  Statements statements_;
  Line line_;
  Index doubtful_line_ = 0;
  Index paired_orders_ = 0;  // the line of a "boundary (0, 0) (0, 4)"

  struct Grid {
    std::optional<Cell> corners;
    ByDirection<std::int64_t> counts;
    Index source;
  };
  std::vector<Grid> grids_;
  std::int64_t grid_lines_ = 0;
  std::vector<std::pair<DraftSegment, std::vector<DraftSegment>*>> whole_lines_;
};

}  // namespace

bool is_tmesh_line(std::string_view line) {
  Line words;
  words.split(line, 0);
  const std::string word = lowercase(words[0]);
  return (is_among(word, {"cell", "box", "grid", "segment"}) || direction_of(word)) &&
         starts_number(words[1]) && starts_number(words[2]);
}

bool read_statement(std::string_view line, Index source, Statements& statements) {
  Line words;
  words.split(line, source);
  const auto is_value = [&](std::size_t k) {
    return starts_number(words[k]) || is_continuity(words[k]);
  };
  const bool names_side = lowercase(words[0]) == "boundary" && (is_value(2) || is_value(3));
  return (names_side || (is_value(1) && (words.size == 2 || is_value(2)))) &&
         read_setting(words, lowercase(words[0]), statements);
}

Patch read_tmesh(std::string_view text, const ReadOptions& options) {
  return read_tmesh_onto({}, text, options);
}

Patch read_tmesh_onto(const Draft& draft, std::string_view text, const ReadOptions& options) {
  Reader reader(FourNumbers::end_points, draft);
  Patch patch = reader.read(text, options);
  const auto other_way = [&] { return Reader(FourNumbers::with_order, draft).read(text, options); };
  if (reader.doubtful_line() != 0 && is_ambiguous(patch, other_way)) {
    throw InputError(
        "these four numbers may be two end points or a segment and its order, and both "
        "make a mesh here; put the points in brackets, or write r= before the order",
        reader.doubtful_line());
  }
  return patch;
}

}  // namespace tmesh::io
