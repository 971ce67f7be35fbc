#include "io/columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/patch.hpp"
#include "support/prose.hpp"
#include "support/text.hpp"

namespace tmesh::io {
namespace {

// Either corner may come first, so `low` and `high` matter only beside a length.
enum class Role : std::uint8_t { low, high, length };

struct Meaning {
  std::size_t axis;
  Role role;
};

// For each axis, the letters that may name it.
using Letters = std::vector<std::string_view>;

Letters planar_letters() { return {"sxu", "tyv"}; }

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

std::optional<Meaning> meaning_of(std::string_view written, const Letters& letters) {
  constexpr std::string_view words[][4] = {{"left", "right", "width", "w"},
                                           {"bottom", "top", "height", "h"},
                                           {"front", "back", "depth", "d"}};
  const std::string name = plain(written);
  for (std::size_t axis = 0; axis < letters.size(); ++axis) {
    if (const auto role = role_on(letters[axis], name)) return Meaning{axis, *role};
  }
  for (std::size_t axis = 0; axis < letters.size(); ++axis) {
    const auto place = std::ranges::find(words[axis], name) - words[axis];
    if (place < 4) return Meaning{axis, static_cast<Role>(std::min<std::ptrdiff_t>(place, 2))};
  }
  return std::nullopt;
}

// The third axis is z, or w after u and v, or r or u beside s and t. Without one, there are none.
Letters volume_letters(const Fields& names) {
  const auto on = [&](std::string_view letters) {
    return std::ranges::count_if(names, [&](std::string_view name) {
      const bool is_z = is_among(plain(name), {"depth", "d", "front", "back"});
      return role_on(letters, is_z ? "z" : plain(name)).has_value();
    });
  };
  if (on("z") >= 2) return {"sxu", "tyv", "z"};
  if (on("w") >= 2) return {"xu", "yv", "w"};
  if (on("s") >= 2 && on("u") >= 2) return {"s", "t", "u"};
  return on("s") >= 2 && on("r") >= 2 ? Letters{"r", "s", "t"} : Letters();
}

// R's V1, V2, ... and Julia's x1, x2, ... only count the columns.
bool counts_from(std::size_t first, std::string_view stem, const Fields& names) {
  return std::ranges::all_of(
      names, [&](std::string_view name) { return name == fmt::format("{}{}", stem, first++); });
}

// The low corner and then the high one, if the names say nothing.
std::optional<Columns> unnamed(const Fields& names, std::size_t axes) {
  Columns columns{{}, 2 * axes};
  for (std::size_t axis = 0; axis < axes; ++axis) columns.axes.push_back({axis, axes + axis});
  if (names.empty() || numbers_columns(names)) return columns;
  if (std::ranges::count_if(names, is_column_name) >= 2 &&
      !counts_from(1, names[0].substr(0, 1), names))
    return std::nullopt;
  columns.notices.push_back(fmt::format("the header names no known column, so a cell is read as {}",
                                        axes == 2 ? "s0 t0 s1 t1" : "s0 t0 u0 s1 t1 u1"));
  return columns;
}

Columns named(const Fields& names, const Letters& letters, std::size_t line) {
  Columns columns{{}, names.size()};
  std::vector<std::vector<std::pair<Role, std::size_t>>> found(letters.size());
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (const std::optional<Meaning> meaning = meaning_of(names[k], letters)) {
      found[meaning->axis].emplace_back(meaning->role, k);
    } else if (!is_among(plain(names[k]), {"", "id", "index", "i", "n", "no", "nr", "number",
                                           "name", "label", "cell", "element", "unnamed0"})) {
      columns.notices.push_back(fmt::format("the column {} is not used", io::quoted(names[k])));
    }
  }
  for (auto& roles : found) {
    std::sort(roles.begin(), roles.end());
    // Beside both ends, a length says nothing new.
    if (roles.size() == 3 && roles[2].first == Role::length) roles.pop_back();
    if (roles.size() != 2 || (roles[1].first == Role::length && roles[0].first != Role::low)) {
      throw InputError(
          fmt::format("the header does not tell which columns hold the corners of a cell; name "
                      "them {}",
                      letters.size() == 2
                          ? "x0, y0, x1 and y1, in any order, or x, y, width and height"
                          : "x0, y0, z0, x1, y1 and z1, in any order"),
          line);
    }
    columns.axes.push_back({roles[0].second, roles[1].second, roles[1].first == Role::length});
  }
  if (std::ranges::any_of(columns.axes, &AxisColumns::second_is_length))
    columns.notices.emplace_back("widths and heights are measured from the lower left corner");
  return columns;
}

}  // namespace

bool is_column_name(std::string_view name) {
  return meaning_of(name, planar_letters()).has_value();
}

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
  if (!volume_letters(names).empty())
    throw volume_error("these columns have a third axis, and so make a volume", line);
  const std::optional<Columns> usual = unnamed(names, 2);
  return usual ? *usual : named(names, planar_letters(), line);
}

Columns volume_columns_of(const Fields& names, std::size_t line) {
  if (const Letters letters = volume_letters(names); !letters.empty())
    return named(names, letters, line);
  if (const std::optional<Columns> usual = unnamed(names, 3)) return *usual;
  throw planar_error("these columns lack the third axis of a volume", line);
}

InputError wrong_count(std::size_t expected, std::size_t count, std::size_t line) {
  std::string cause =
      fmt::format("expected a cell as {}, found {}",
                  expected == 4 ? "four numbers, s0 t0 s1 t1" : "six numbers, s0 t0 u0 s1 t1 u1",
                  counted(static_cast<std::int64_t>(count), "value"));
  const bool is_volume = expected == 4 && count == 6;
  if (is_volume) cause += "; six make a volume";
  if (count > expected) cause += "; name all columns in a header, or is there a decimal comma?";
  if (is_volume) return volume_error(cause, line);
  return count == 4 && expected == 6 ? planar_error(cause, line) : InputError(cause, line);
}

}  // namespace tmesh::io
