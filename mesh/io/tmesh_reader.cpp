// The .tmesh format: one statement a line.
#include <fmt/format.h>

#include <array>

#include "mesh/io/formats.hpp"
#include "mesh/io/number.hpp"
#include "mesh/io/text.hpp"

namespace tmesh::io {
namespace {

enum class Class : std::uint8_t { word, separator, equals, end };

constexpr std::array<Class, 256> classes = [] {
  std::array<Class, 256> table{};
  for (const char c : {' ', '\t', '\v', '\f', ',', ';'}) table[c] = Class::separator;
  table['='] = Class::equals;
  table['\n'] = table['#'] = Class::end;
  return table;
}();

Class class_of(char c) { return classes[static_cast<unsigned char>(c)]; }

class Reader {
 public:
  Patch read(std::string_view text, const ReadOptions& options) {
    for (const Direction d : directions) tables_[d].expect(text.size());
    constexpr std::size_t usual_line = 20;
    draft_.cells.reserve(text.size() / usual_line);
    draft_.cell_sources.reserve(text.size() / usual_line);
    while (!text.empty()) {
      ++line_;
      split_line(text);
      if (count_ > 0) statement();
    }
    return make_stated_patch(std::move(draft_), degree_, smoothness_, options);
  }

 private:
  void split_line(std::string_view& text) {
    count_ = 0;
    std::size_t k = 0;
    while (k < text.size() && class_of(text[k]) != Class::end) {
      const std::size_t start = k++;
      const Class first = class_of(text[start]);
      if (first == Class::separator) continue;
      while (first == Class::word && k < text.size() && class_of(text[k]) == Class::word) ++k;
      if (count_ < words_.size()) words_[count_] = {&text[start], k - start};
      ++count_;
    }
    statement_ = text.substr(0, k);
    while (k < text.size() && text[k++] != '\n') {
    }
    text.remove_prefix(k);
  }

  void statement() {
    if (words_[0] == "cell") return cell();
    const std::string word = lowercase(words_[0]);
    if (word == "cell") return cell();
    if (word == "h") return segment(Direction::horizontal);
    if (word == "v") return segment(Direction::vertical);
    if (word == "box") return box();
    if (word == "degree") return pair(degree_, parse_degree, "degree M [M']");
    if (word == "smoothness") return pair(smoothness_, parse_order, "smoothness R [R']");
    throw InputError(
        fmt::format("unknown word {}: a line starts with degree, smoothness, box, cell, h or v",
                    quoted(words_[0])),
        line_);
  }

  // Commas separate numbers. If that gives too many, one of them was a decimal comma.
  void expect(std::size_t given, std::size_t least, std::size_t most, const char* form) const {
    if (given >= least && given <= most) return;
    const std::string_view comma = find_tight_comma(statement_);
    if (given > most && !comma.empty()) throw decimal_comma_error(comma, line_);
    throw InputError(
        fmt::format("expected '{}', found {} value{}", form, given, given == 1 ? "" : "s"), line_);
  }

  template <class Pair>
  void pair(std::optional<Pair>& stated, int (*parse)(std::string_view, std::size_t),
            const char* form) {
    expect(count_ - 1, 1, 2, form);
    const Pair value{parse(words_[1], line_), parse(words_[count_ - 1], line_)};
    if (stated && *stated != value) {
      throw InputError(fmt::format("a second, different {}", lowercase(words_[0])), line_);
    }
    stated = value;
  }

  Cell rectangle(const char* form) {
    expect(count_ - 1, 4, 4, form);
    return {tables_.horizontal.add(words_[1], line_), tables_.vertical.add(words_[2], line_),
            tables_.horizontal.add(words_[3], line_), tables_.vertical.add(words_[4], line_)};
  }

  void cell() {
    draft_.cells.push_back(rectangle("cell s0 t0 s1 t1"));
    draft_.cell_sources.push_back(line_);
    check_cell_count(std::ssize(draft_.cells), line_);
  }

  void box() {
    const Cell box = rectangle("box s0 t0 s1 t1");
    if (draft_.box && draft_.describe(*draft_.box) != draft_.describe(box)) {
      throw InputError("a second, different box", line_);
    }
    draft_.box = box;
    draft_.box_source = line_;
  }

  void segment(Direction d) {
    std::size_t values = count_ - 1;
    std::optional<int> order;
    if (count_ >= 4 && count_ <= words_.size() && words_[count_ - 2] == "=") {
      if (lowercase(words_[count_ - 3]) != "r") {
        throw InputError(
            fmt::format("unknown word {}: an order is written r=ORDER", quoted(words_[count_ - 3])),
            line_);
      }
      order = parse_order(words_[count_ - 1], line_);
      values -= 3;
    }
    expect(values, 3, 3,
           d == Direction::horizontal ? "h t s0 s1 [r=ORDER]" : "v s t0 t1 [r=ORDER]");
    const Span span{d, tables_[perpendicular(d)].add(words_[1], line_),
                    tables_[d].add(words_[2], line_), tables_[d].add(words_[3], line_)};
    draft_.segments.push_back({span, order, line_});
  }

  Draft draft_;
  ByDirection<CoordinateTable> tables_{CoordinateTable(draft_.values.horizontal),
                                       CoordinateTable(draft_.values.vertical)};
  std::optional<Degree> degree_;
  std::optional<Smoothness> smoothness_;
  Index line_ = 0;
  std::string_view statement_;
  std::array<std::string_view, 12> words_;
  std::size_t count_ = 0;
};

}  // namespace

Patch read_tmesh(std::string_view text, const ReadOptions& options) {
  return Reader().read(text, options);
}

}  // namespace tmesh::io
