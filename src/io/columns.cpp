#include "io/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/prose.hpp"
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

// The role in a name that is one of these letters with an end, before it or after it.
std::optional<Role> role_on(std::string_view letters, const std::string& name) {
  std::optional<Role> role;
  if (!name.empty() && letters.find(name.front()) != npos) role = role_of(name.substr(1));
  if (role || name.empty() || letters.find(name.back()) == npos) return role;
  return role_of(name.substr(0, name.size() - 1));
}

std::optional<Meaning> meaning_of(std::string_view written) {
  const std::string name = plain(written);
  if (name == "left" || name == "right") return Meaning{Direction::horizontal, *role_of(name)};
  if (name == "bottom" || name == "top") return Meaning{Direction::vertical, *role_of(name)};
  if (name == "w" || name == "width") return Meaning{Direction::horizontal, Role::length};
  if (name == "h" || name == "height") return Meaning{Direction::vertical, Role::length};
  if (const auto role = role_on("sxu", name)) return Meaning{Direction::horizontal, *role};
  if (const auto role = role_on("tyv", name)) return Meaning{Direction::vertical, *role};
  return std::nullopt;
}

// The third axis is z, or w after u and v, or r or u beside s and t.
bool has_third_axis(const Fields& names) {
  const auto on = [&](std::string_view letters) {
    return std::ranges::count_if(names, [&](std::string_view name) {
      const bool is_z = is_among(plain(name), {"depth", "front", "back"});
      return role_on(letters, is_z ? "z" : plain(name)).has_value();
    });
  };
  return on("z") >= 2 || on("w") >= 2 || (on("s") >= 2 && (on("u") >= 2 || on("r") >= 2));
}

// R's V1, V2, ... and Julia's x1, x2, ... only count the columns.
bool counts_from(std::size_t first, std::string_view stem, const Fields& names) {
  return std::ranges::all_of(
      names, [&](std::string_view name) { return name == fmt::format("{}{}", stem, first++); });
}

}  // namespace

bool is_column_name(std::string_view name) { return meaning_of(name).has_value(); }

bool names_columns(const Fields& all) { return std::ranges::count_if(all, is_column_name) >= 4; }

bool numbers_columns(const Fields& names) { return !names.empty() && counts_from(0, "", names); }

Fields names_in_prose(std::string_view text) {
  Fields names;
  while (!text.empty() && names.size() < 4) {
    const std::string_view word = text.substr(0, text.find_first_of(" \t,;:=()[]#%/"));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (!word.empty()) is_column_name(word) ? names.push_back(word) : names.clear();
  }
  return names.size() < 4 ? Fields() : names;
}

Columns columns_of(const Fields& names, std::size_t line) {
  if (has_third_axis(names))
    throw InputError("these columns have a third axis, and volumes are not read", line);
  if (names.empty() || numbers_columns(names)) return {};
  const auto known = std::ranges::count_if(names, is_column_name);
  if (known < 2 || counts_from(1, names[0].substr(0, 1), names))
    return {.notices = {"the header names no known column, so a cell is read as s0 t0 s1 t1"}};

  Columns columns{.count = names.size()};
  ByDirection<std::vector<std::pair<Role, std::size_t>>> found;
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (const std::optional<Meaning> meaning = meaning_of(names[k])) {
      found[meaning->axis].emplace_back(meaning->role, k);
    } else if (!is_among(plain(names[k]), {"", "id", "index", "i", "n", "no", "nr", "number",
                                           "name", "label", "cell", "element", "unnamed0"})) {
      columns.notices.push_back(fmt::format("the column {} is not used", io::quoted(names[k])));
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
  if (columns.axes.horizontal.second_is_length || columns.axes.vertical.second_is_length)
    columns.notices.emplace_back("widths and heights are measured from the lower left corner");
  return columns;
}

InputError not_four_numbers(std::size_t count, std::size_t line) {
  std::string cause = "expected a cell as four numbers, s0 t0 s1 t1, found ";
  cause += counted(static_cast<std::int64_t>(count), "value");
  if (count == 6) cause += "; six make a volume, and volumes are not read";
  if (count > 4) cause += "; name all columns in a header, or is there a decimal comma?";
  return InputError(cause, line);
}

}  // namespace tmesh::io
