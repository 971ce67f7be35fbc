// Reads JSON through the parser's events. Its usual tree would round each number to a double, lose
// the lines that errors must name, and hold a large file in memory all at once.
#include "io/json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "io/patch.hpp"
#include "io/scanner.hpp"
#include "mesh/draft.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::io::json {
namespace {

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

template <class Pair>
Pair pair_of(const Value& value, int (*parse)(std::string_view, std::size_t)) {
  const bool listed = value.kind == Value::Kind::list;
  if (listed && value.items.size() == 3)
    throw volume_error(fmt::format("three integers after '{}' make a volume", value.key),
                       value.line);
  if (listed && (value.items.empty() || value.items.size() > 2)) {
    throw InputError(fmt::format("'{}' takes one or two integers", value.key), value.line);
  }
  return {parse(scalar(listed ? value.items.front() : value, value.key), value.line),
          parse(scalar(listed ? value.items.back() : value, value.key), value.line)};
}

bool is_nothing(const Value& value) {
  return value.kind == Value::Kind::null ||
         (value.kind == Value::Kind::list && value.items.empty());
}

InputError repeated(const Value& value) {
  return InputError(fmt::format("the key {} occurs twice", io::quoted(value.key)), value.line);
}

// The event interface hands over each number as it was written.
class Parser : public nlohmann::json_sax<nlohmann::json> {
 public:
  /// Gets each value that ends, after those that hold it. False leaves it to the innermost.
  std::function<bool(const std::vector<Value>& open, const Value&)> take;
  /// Whether to stop where a list opens under this key of the root.
  std::function<bool(const std::string& key)> stops_at;

  void parse(std::string_view text) {
    nlohmann::json::sax_parse(CountingIterator{text.data(), &line_},
                              CountingIterator{text.data() + text.size(), &line_}, this,
                              nlohmann::json::input_format_t::json, /*strict=*/true,
                              /*ignore_comments=*/true);
  }

  bool null() override { return finish({Value::Kind::null, line_, std::move(key_)}); }
  bool boolean(bool value) override { return text(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return text(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return text(std::to_string(value)); }
  bool number_float(number_float_t /*rounded*/, const string_t& written) override {
    // The parser puts in the decimal point of the host's locale.
    std::string number = written;
    std::ranges::replace(number, ',', '.');
    return text(std::move(number));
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
    if (open_.size() == 1 && stops_at && stops_at(key_)) return false;
    limits::check_nesting(std::ssize(open_) + 1, line_);
    open_.push_back({kind, line_, std::exchange(key_, {})});
    return true;
  }

  bool close() {
    Value value = std::move(open_.back());
    open_.pop_back();
    return finish(std::move(value));
  }

  bool finish(Value value) {
    key_.clear();
    if ((open_.empty() ? value : open_.front()).kind != Value::Kind::object) {
      throw InputError("expected an object, with the keys degree and box, cells or functions",
                       line_);
    }
    if (!open_.empty() && !take(open_, value)) open_.back().items.push_back(std::move(value));
    return true;
  }

  Index line_ = 1;
  std::string key_;
  std::vector<Value> open_;
};

}  // namespace

void parse(std::string_view text, std::initializer_list<std::string_view> streamed,
           const std::function<void(std::string_view key, const Value&)>& item,
           const std::function<void(const Value&)>& member) {
  std::set<std::string> seen;
  Parser parser;
  parser.take = [&](const std::vector<Value>& open, const Value& value) {
    if (open.size() == 1) {
      if (!seen.insert(value.key).second) throw repeated(value);
      const bool is_streamed = is_among(value.key, streamed);
      if (is_streamed && value.kind == Value::Kind::object) item(value.key, value);
      const bool is_optional =
          is_among(value.key, {"degree", "smoothness", "boundary", "holes", "box"});
      if (is_optional ? !is_nothing(value) : value.kind != Value::Kind::null) member(value);
      return true;
    }
    if (open.size() > 2 || open[1].kind != Value::Kind::list || !is_among(open[1].key, streamed))
      return false;
    item(open[1].key, value);
    return true;
  };
  parser.parse(text);
}

std::string first_list(std::string_view text, std::initializer_list<std::string_view> keys) {
  if (!after_comments(text).starts_with('{')) return {};
  std::string found;
  Parser parser;
  parser.take = [](const std::vector<Value>& /*open*/, const Value& /*value*/) { return true; };
  parser.stops_at = [&](const std::string& key) {
    if (is_among(key, keys)) found = key;
    return !found.empty();
  };
  try {
    parser.parse(text);
  } catch (const InputError&) {
    return {};
  }
  return found;
}

const std::string& scalar(const Value& value, std::string_view what) {
  if (value.kind != Value::Kind::scalar) {
    throw InputError(fmt::format("{} must be a number or a string", what), value.line);
  }
  return value.text;
}

void check_annotation(const Value& value) {
  const std::string& key = value.key;
  if (is_among(key, {"name", "comment", "description"})) return;
  if (key.starts_with('_') || key.starts_with('$')) return;
  throw InputError(fmt::format("unknown word {} as a key", io::quoted(key)), value.line);
}

std::span<const Value> list(const Value& value) {
  if (value.kind == Value::Kind::object) return {&value, 1};
  if (value.kind == Value::Kind::list) return value.items;
  throw InputError(fmt::format("'{}' must be a list", value.key), value.line);
}

const Value* find(const Value& object, std::string_view key) {
  const auto found = std::ranges::find(object.items, key, &Value::key);
  return found == object.items.end() || is_nothing(*found) ? nullptr : &*found;
}

const Value& required(const Value& object, std::string_view what, std::string_view key) {
  if (const Value* found = find(object, key)) return *found;
  throw InputError(fmt::format("{} is an object with the key '{}'", what, key), object.line);
}

void check_keys(const Value& object, std::initializer_list<std::string_view> known) {
  std::set<std::string_view> seen;
  for (const Value& item : object.items) {
    if (!seen.insert(item.key).second) throw repeated(item);
    if (!is_nothing(item) && !is_among(item.key, known)) check_annotation(item);
  }
}

Rational number(const Value& value, std::string_view what) {
  return parse_number(scalar(value, what), value.line);
}

Direction direction(const Value& value) {
  const std::string name = lowercase(scalar(value, "a direction"));
  if (const std::optional<Direction> d = direction_of(name)) return *d;
  throw InputError(fmt::format("unknown word {}: a direction is h or v", io::quoted(name)),
                   value.line);
}

std::optional<int> multiplicity(const Value& object) {
  const Value* given = find(object, "multiplicity");
  if (given == nullptr) return std::nullopt;
  return parse_multiplicity(scalar(*given, "a multiplicity"), given->line);
}

Degree degree(const Value& value) { return pair_of<Degree>(value, parse_degree); }
Smoothness smoothness(const Value& value) { return pair_of<Smoothness>(value, parse_order); }

std::pair<std::optional<Boundary>, std::optional<int>> boundary(const Value& value) {
  std::vector<std::string> words;
  if (value.kind == Value::Kind::scalar) words = {value.text};
  for (const Value& item : value.items) {
    if (value.kind == Value::Kind::object) words.push_back(item.key);
    words.push_back(is_nothing(item) ? "-1" : scalar(item, "an order"));
  }
  return parse_boundary(words, value.line);
}

Coordinates knots(const Value& value, KnotReading& reading) {
  if (list(value).size() == 3 && value.items[0].kind == Value::Kind::list)
    throw volume_error("three lists of knots make a volume", value.line);
  if (list(value).size() != 2) throw InputError("knots are two lists, in s and in t", value.line);
  Coordinates x;
  for (const Direction d : directions) {
    const Value& axis = value.items[static_cast<int>(d)];
    if (axis.kind != Value::Kind::list)
      throw InputError("knots are two lists, in s and in t", axis.line);
    for (const Value& knot : axis.items) x[d].push_back(number(knot, "a coordinate"));
    x[d] = reading(std::move(x[d]), axis_letter(d), axis.line);
  }
  return x;
}

Index coordinate(const Value& value, CoordinateTable& table) {
  return table.add(scalar(value, "a coordinate"), value.line);
}

Cell rectangle(const Value& value, ByDirection<CoordinateTable>& tables) {
  if (value.kind == Value::Kind::list && value.items.size() == 6)
    throw volume_error("six numbers make a volume; or is there a decimal comma?", value.line);
  if (value.kind != Value::Kind::list || value.items.size() != 4) {
    throw InputError(value.items.size() > 4
                         ? "a rectangle has four numbers, not more; is there a decimal comma?"
                         : "a rectangle is a list of four numbers: s0, t0, s1, t1",
                     value.line);
  }
  return {
      coordinate(value.items[0], tables.horizontal), coordinate(value.items[1], tables.vertical),
      coordinate(value.items[2], tables.horizontal), coordinate(value.items[3], tables.vertical)};
}

}  // namespace tmesh::io::json
