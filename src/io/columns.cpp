#include "io/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.hpp"

namespace tmesh::io {
namespace {

// Either corner may come first, so `low` and `high` matter only beside a length.
enum class Role : std::uint8_t { low, high, length };

struct Meaning {
  Direction axis;
  Role role;
};

// "X_min (mm)" becomes "xmin".
std::string plain(std::string_view name) {
  std::string result = lowercase(name.substr(0, name.find_first_of("([")));
  std::erase_if(result, [](char c) {
    return static_cast<signed char>(c) > 0 && !is_digit(c) && (c < 'a' || c > 'z');
  });
  return result;
}

std::optional<Role> role_of(std::string_view rest) {
  if (is_among(rest, {"", "0", "1", "a", "l", "lo", "low", "lower", "min", "from", "start", "begin",
                      "left", "bottom"}))
    return Role::low;
  if (is_among(rest,
               {"2", "b", "r", "hi", "high", "upper", "max", "to", "end", "stop", "right", "top"}))
    return Role::high;
  if (is_among(rest, {"d", "delta", "size", "len", "length"})) return Role::length;
  return std::nullopt;
}

std::optional<Meaning> meaning_of(std::string_view written) {
  const std::string name = plain(written);
  if (name.empty()) return std::nullopt;
  if (name == "left" || name == "right") return Meaning{Direction::horizontal, *role_of(name)};
  if (name == "bottom" || name == "top") return Meaning{Direction::vertical, *role_of(name)};
  if (name == "w" || name == "width") return Meaning{Direction::horizontal, Role::length};
  if (name == "h" || name == "height") return Meaning{Direction::vertical, Role::length};
  for (const Direction d : directions) {
    for (const char letter : std::string_view(d == Direction::horizontal ? "sxu" : "tyv")) {
      std::optional<Role> role;
      if (name.front() == letter) role = role_of(name.substr(1));
      if (!role && name.back() == letter) role = role_of(name.substr(0, name.size() - 1));
      if (role) return Meaning{d, *role};
    }
  }
  return std::nullopt;
}

}  // namespace

int count_coordinate_names(const std::vector<std::string_view>& names) {
  return static_cast<int>(std::ranges::count_if(
      names, [](std::string_view name) { return meaning_of(name).has_value(); }));
}

std::vector<std::string_view> names_in_prose(std::string_view text) {
  std::vector<std::string_view> names;
  while (!text.empty() && names.size() < 4) {
    const std::string_view word = text.substr(0, text.find_first_of(" \t,;:=()[]#%/"));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (meaning_of(word)) {
      names.push_back(word);
    } else if (!word.empty()) {
      names.clear();
    }
  }
  if (names.size() < 4) names.clear();
  return names;
}

std::vector<std::string> Columns::notices(std::size_t line) const {
  std::vector<std::string> result;
  for (const std::string& name : unused) {
    result.push_back(fmt::format("line {}: the column {} is not used", line, io::quoted(name)));
  }
  if (axes.horizontal.second_is_length || axes.vertical.second_is_length) {
    result.push_back(
        fmt::format("line {}: widths and heights are measured from the lower left corner", line));
  }
  return result;
}

Columns columns_of(const std::vector<std::string_view>& names, std::size_t line) {
  Columns columns{.count = names.size()};
  ByDirection<std::vector<std::pair<Role, std::size_t>>> found;
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (const std::optional<Meaning> meaning = meaning_of(names[k])) {
      found[meaning->axis].emplace_back(meaning->role, k);
    } else if (!is_among(plain(names[k]), {"", "id", "index", "i", "n", "no", "nr", "number",
                                           "name", "label", "cell", "element"})) {
      columns.unused.emplace_back(names[k]);
    }
  }
  for (const Direction d : directions) {
    auto& roles = found[d];
    std::sort(roles.begin(), roles.end());
    // Beside both ends, a length says nothing new.
    if (roles.size() == 3 && roles[2].first == Role::length) roles.pop_back();
    if (roles.size() != 2 || (roles[1].first == Role::length && roles[0].first != Role::low)) {
      throw InputError(
          "the header does not tell which columns hold the corners of a cell; name them "
          "x0, y0, x1 and y1, in any order, or x, y, width and height",
          line);
    }
    columns.axes[d] = {roles[0].second, roles[1].second, roles[1].first == Role::length};
  }
  return columns;
}

}  // namespace tmesh::io
