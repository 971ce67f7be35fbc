// Reads and writes the file of LR insertions. Its mesh has a full line for each knot, and a segment
// for each insertion.
#include "io/insertions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/formats.hpp"
#include "io/json.hpp"
#include "io/patch.hpp"
#include "mesh/rounding.hpp"
#include "support/prose.hpp"

namespace tmesh::io {
namespace {

Insertion insertion_of(const json::Value& value) {
  if (find(value, "corners") != nullptr) throw volume_error("corners make a volume", value.line);
  check_keys(value, {"direction", "at", "from", "to", "multiplicity"});
  const auto field = [&](const char* name) {
    return number(required(value, "an insertion", name), "a coordinate");
  };
  const Direction d = direction(required(value, "an insertion", "direction"));
  Insertion line{
      d, field("at"), field("from"), field("to"), multiplicity(value).value_or(1), value.line};
  if (line.to < line.from) line.from.swap(line.to);
  return line;
}

// An insertion within the tolerance of a knot, or of another insertion, lies on that line.
void merge_near_lines(Insertions& list, Direction along, KnotReading& reading) {
  std::vector<Rational*> places;
  for (Rational& knot : list.knots[along]) places.push_back(&knot);
  for (Insertion& line : list.lines) {
    if (line.direction != along) places.push_back(&line.at);
  }
  Coordinates lines;
  for (const Rational* x : places) lines[along].push_back(*x);
  lines = aligned(std::move(lines), std::nullopt, reading.options.tolerance.value());
  bool is_told = false;
  for (std::size_t k = 0; k < places.size(); ++k) {
    const Rational printed = std::exchange(*places[k], lines[along][k]);
    if (printed == *places[k] || std::exchange(is_told, true)) continue;
    reading.notices.push_back(
        fmt::format("under the tolerance {0} = {1} and {0} = {2} are one line", axis_letter(along),
                    decimal(printed), decimal(*places[k])));
  }
}

Insertions insertions_in(std::string_view text, KnotReading& reading) {
  Insertions result;
  std::optional<Degree> degree;
  Index knots_source = 1;
  const auto member = [&](const json::Value& value) {
    if (value.key == "degree") {
      degree = json::degree(value);
    } else if (value.key == "knots") {
      knots_source = value.line;
      result.knots = json::knots(value, reading);
    } else if (value.key == "insertions") {
      list(value);
    } else {
      check_annotation(value);
    }
  };
  json::parse(
      text, {"insertions"},
      [&](std::string_view, const json::Value& value) {
        result.lines.push_back(insertion_of(value));
      },
      member);
  if (!degree) throw missing_degree("knots need the degree that they are for");
  result.degree = *degree;
  for (const Direction d : directions) {
    check_clamped(result.knots[d], degree->along(d), knots_source);
    if (reading.options.tolerance) merge_near_lines(result, d, reading);
  }
  return result;
}

}  // namespace

void check_clamped(const std::vector<Rational>& knots, int degree, Index source) {
  if (std::ssize(knots) < 2 * degree + 2 || knots.front() == knots.back() ||
      knots[degree] != knots.front() || knots.end()[-1 - degree] != knots.back()) {
    throw InputError(
        fmt::format("the first and the last knot must differ, and each stand {} times", degree + 1),
        source);
  }
}

std::string number_text(const Rational& x) {
  return decimal_places(x).value_or(0) > 0 && abs(x) < 1e300 ? exact_decimal(x) : json_number(x);
}

bool lists_insertions(std::string_view text) {
  const std::string key =
      json::first_list(text, {"knots", "insertions", "cells", "segments", "box"});
  return key == "knots" || key == "insertions";
}

Insertions read_insertions(std::string_view text, const ReadOptions& options) {
  KnotReading reading{options};
  return insertions_in(text, reading);
}

Patch patch_of(const Insertions& insertions, const ReadOptions& options) {
  const Coordinates& knots = insertions.knots;
  Draft draft;
  draft.box = draft.add(Rectangle{knots.horizontal.front(), knots.vertical.front(),
                                  knots.horizontal.back(), knots.vertical.back()});
  const auto add = [&](const Insertion& line) {
    draft.add(Segment{line.direction, line.at, line.from, line.to});
    draft.segments.back().multiplicity = line.multiplicity;
    draft.segments.back().source = line.source;
  };
  for (const Direction d : directions) {
    const std::vector<Rational>& x = knots[perpendicular(d)];
    for (auto knot = x.begin(), end = knot; knot != x.end(); knot = end) {
      end = std::upper_bound(knot, x.end(), *knot);
      const auto multiplicity =
          std::min<std::ptrdiff_t>(end - knot, insertions.degree.across(d) + 1);
      add({d, *knot, knots[d].front(), knots[d].back(), static_cast<int>(multiplicity)});
    }
  }
  std::ranges::for_each(insertions.lines, add);
  return make_stated_patch(std::move(draft), {insertions.degree, std::nullopt}, options);
}

std::string opening_for_library(Degree degree, const Coordinates& knots) {
  std::string text =
      fmt::format("{{\n  \"degree\": [{}, {}],\n  \"knots\": [", degree.m, degree.m_prime);
  for (const Direction d : directions) {
    const char* separator = d == Direction::horizontal ? "[" : "],\n            [";
    for (const Rational& x : knots[d]) text += std::exchange(separator, ", ") + number_text(x);
  }
  return text + "]],\n";
}

std::string to_json(const Insertions& insertions) {
  std::string text =
      opening_for_library(insertions.degree, insertions.knots) + "  \"insertions\": [";
  const char* separator = "\n    ";
  for (const auto& [d, at, from, to, multiplicity, source] : insertions.lines) {
    text += fmt::format(
        R"({}{{"direction": "{}", "at": {}, "from": {}, "to": {}, "multiplicity": {}}})",
        std::exchange(separator, ",\n    "), direction_letter(d), number_text(at),
        number_text(from), number_text(to), multiplicity);
  }
  return text + "\n  ]\n}\n";
}

std::vector<Patch> read_inserted(std::string_view text, const ReadOptions& options) {
  KnotReading reading{options};
  return only(reading.told(patch_of(insertions_in(text, reading), options)));
}

}  // namespace tmesh::io
