// The .tmesh format: one statement a line.
#include <fmt/format.h>

#include <algorithm>

#include "io/statement.hpp"
#include "io/typed_text.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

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
    if (word == "face") throw volume_error("a face makes a volume", line_.number);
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
      if (line_.size == 9 && line_.is_paired(4))
        throw volume_error("three intervals make a volume", line_.number);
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
    read_order(line_, end, "segment", segment.order, segment.multiplicity);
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
