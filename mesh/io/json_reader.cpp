// The .json format. The event interface hands over each number as it was written.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "mesh/io/formats.hpp"
#include "mesh/io/number.hpp"
#include "mesh/io/text.hpp"
#include "mesh/limits.hpp"

namespace tmesh::io {
namespace {

struct Value {
  enum class Kind : std::uint8_t { null, scalar, list, object };

  Kind kind;
  Index line;
  std::string key;  // under which it stands in an object
  std::string text = {};
  std::vector<Value> items = {};
};

// Counts the lines that the parser has passed, which it does not report.
struct CountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* position;
  Index* line;
  Index newlines = 0;

  reference operator*() const { return *position; }
  CountingIterator& operator++() {
    if (*position == '\n') ++newlines;
    if (!is_blank(*position++)) *line = newlines + 1;
    return *this;
  }
  bool operator==(const CountingIterator& other) const { return position == other.position; }
};

const std::string& scalar(const Value& value, std::string_view what) {
  if (value.kind != Value::Kind::scalar) {
    throw InputError(fmt::format("{} must be a number or a string", what), value.line);
  }
  return value.text;
}

void check_annotation(const Value& value) {
  const std::string& key = value.key;
  if (key == "name" || key == "comment" || key == "description" || key.starts_with('_') ||
      key.starts_with('$')) {
    return;
  }
  throw InputError(fmt::format("unknown word {} as a key", io::quoted(key)), value.line);
}

template <class Pair>
Pair pair_of(const Value& value, int (*parse)(std::string_view, std::size_t)) {
  const bool listed = value.kind == Value::Kind::list;
  if (listed && (value.items.empty() || value.items.size() > 2)) {
    throw InputError(fmt::format("'{}' takes one or two integers", value.key), value.line);
  }
  return {parse(scalar(listed ? value.items.front() : value, value.key), value.line),
          parse(scalar(listed ? value.items.back() : value, value.key), value.line)};
}

class Reader : public nlohmann::json_sax<nlohmann::json> {
 public:
  Patch read(std::string_view text, const ReadOptions& options) {
    nlohmann::json::sax_parse(CountingIterator{text.data(), &line_},
                              CountingIterator{text.data() + text.size(), &line_}, this,
                              nlohmann::json::input_format_t::json, /*strict=*/true,
                              /*ignore_comments=*/true);
    return make_stated_patch(std::move(draft_), degree_, smoothness_, options);
  }

  bool null() override { return finish({Value::Kind::null, line_, std::move(key_)}); }
  bool boolean(bool value) override { return text(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return text(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return text(std::to_string(value)); }
  bool number_float(number_float_t /*rounded*/, const string_t& written) override {
    return text(written);
  }
  bool string(string_t& value) override {
    std::string plain = value.find('\0') == std::string::npos ? decode(value) : value;
    plain.erase(plain.find_last_not_of(' ') + 1);
    return text(plain.erase(0, plain.find_first_not_of(' ')));
  }
  bool binary(binary_t& /*value*/) override { return false; }
  bool key(string_t& name) override {
    key_ = lowercase(name);
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(Value::Kind::object); }
  bool start_array(std::size_t /*size*/) override { return open(Value::Kind::list); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t /*position*/, const std::string& token,
                   const nlohmann::json::exception& error) override {
    constexpr int overflow = 406;
    if (error.id == overflow) {
      parse_number(token, line_);
      throw InputError(
          fmt::format("{} is too large for a JSON number; write it as a string", io::quoted(token)),
          line_);
    }
    std::string_view cause = error.what();
    cause = cause.substr(0, cause.find("; last read"));
    cause.remove_prefix(std::min(cause.size(), cause.find(": ") + 2));
    throw InputError(fmt::format("invalid JSON: {}", cause), line_);
  }

 private:
  bool text(std::string written) {
    return finish({Value::Kind::scalar, line_, std::move(key_), std::move(written)});
  }

  bool open(Value::Kind kind) {
    if (std::ssize(open_) >= limits::nesting) {
      throw InputError(fmt::format("the nesting is past the limit of {}", limits::nesting), line_);
    }
    open_.push_back({kind, line_, std::exchange(key_, {})});
    return true;
  }

  bool close() {
    Value value = std::move(open_.back());
    open_.pop_back();
    return finish(std::move(value));
  }

  // Cells and segments are taken as they end, so that a large file is never held as a tree.
  bool finish(Value value) {
    key_.clear();
    if ((open_.empty() ? value : open_.front()).kind != Value::Kind::object) {
      throw InputError("a .json mesh is an object with the keys degree and box or cells", line_);
    }
    const bool listed = open_.size() == 2 && open_[1].kind == Value::Kind::list;
    if (open_.size() == 1) {
      member(value);
    } else if (listed && open_[1].key == "cells") {
      draft_.cells.push_back(rectangle(value));
      draft_.cell_sources.push_back(value.line);
      check_cell_count(std::ssize(draft_.cells), value.line);
    } else if (listed && open_[1].key == "segments") {
      segment(value);
    } else if (!open_.empty()) {
      open_.back().items.push_back(std::move(value));
    }
    return true;
  }

  void member(const Value& value) {
    check_new(seen_, value);
    if (value.kind == Value::Kind::null) return;
    if (value.key == "degree") {
      degree_ = pair_of<Degree>(value, parse_degree);
    } else if (value.key == "smoothness") {
      smoothness_ = pair_of<Smoothness>(value, parse_order);
    } else if (value.key == "box") {
      draft_.box = rectangle(value);
      draft_.box_source = value.line;
    } else if (value.key != "cells" && value.key != "segments") {
      check_annotation(value);
    } else if (value.kind != Value::Kind::list) {
      throw InputError(fmt::format("'{}' must be a list", value.key), value.line);
    }
  }

  static void check_new(std::set<std::string>& seen, const Value& value) {
    if (seen.insert(value.key).second) return;
    throw InputError(fmt::format("the key {} occurs twice", io::quoted(value.key)), value.line);
  }

  Index coordinate(Direction along, const Value& value) {
    return tables_[along].add(scalar(value, "a coordinate"), value.line);
  }

  Cell rectangle(const Value& value) {
    if (value.kind != Value::Kind::list || value.items.size() != 4) {
      throw InputError(value.items.size() > 4
                           ? "a rectangle has four numbers, not more; is there a decimal comma?"
                           : "a rectangle is a list of four numbers: s0, t0, s1, t1",
                       value.line);
    }
    return {coordinate(Direction::horizontal, value.items[0]),
            coordinate(Direction::vertical, value.items[1]),
            coordinate(Direction::horizontal, value.items[2]),
            coordinate(Direction::vertical, value.items[3])};
  }

  void segment(const Value& value) {
    const auto field = [&](const char* name) -> const Value& {
      const auto found = std::ranges::find(value.items, name, &Value::key);
      if (found != value.items.end()) return *found;
      throw InputError(fmt::format("a segment is an object with the key '{}'", name), value.line);
    };
    const std::string name = lowercase(scalar(field("direction"), "a direction"));
    if (name != "h" && name != "v" && name != "horizontal" && name != "vertical") {
      throw InputError(fmt::format("unknown word {}: a direction is h or v", io::quoted(name)),
                       value.line);
    }
    const Direction d = name[0] == 'h' ? Direction::horizontal : Direction::vertical;
    DraftSegment segment{{d, coordinate(perpendicular(d), field("at")),
                          coordinate(d, field("from")), coordinate(d, field("to"))},
                         std::nullopt,
                         value.line};
    std::set<std::string> seen;
    for (const Value& item : value.items) {
      check_new(seen, item);
      if (item.kind == Value::Kind::null) continue;
      if (item.key == "order") {
        segment.order = parse_order(scalar(item, "an order"), item.line);
      } else if (item.key != "direction" && item.key != "at" && item.key != "from" &&
                 item.key != "to") {
        check_annotation(item);
      }
    }
    draft_.segments.push_back(segment);
  }

  Draft draft_;
  ByDirection<CoordinateTable> tables_{CoordinateTable(draft_.values.horizontal),
                                       CoordinateTable(draft_.values.vertical)};
  std::optional<Degree> degree_;
  std::optional<Smoothness> smoothness_;
  Index line_ = 1;
  std::string key_;
  std::vector<Value> open_;
  std::set<std::string> seen_;
};

}  // namespace

Patch read_json(std::string_view text, const ReadOptions& options) {
  return Reader().read(text, options);
}

}  // namespace tmesh::io
