// What an audit found, for people.
#include <fmt/format.h>

#include <algorithm>

#include "commands/findings.hpp"
#include "mesh/rounding.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh::commands {
namespace {

constexpr const char* see_all = "--all lists them";

Rational value_of(const Record& exact) { return Rational(text_of(exact)); }
std::string roughly(const Record& exact) { return rounded(value_of(exact), 2); }

// As decimals if one of them looks rounded.
std::vector<std::string> spelled(std::initializer_list<Record> numbers) {
  Coordinates x;
  for (const Record& number : numbers) x.horizontal.push_back(value_of(number));
  std::vector<std::string> texts;
  std::ranges::transform(x.horizontal, std::back_inserter(texts), spelling_of(x));
  return texts;
}

std::string describe_face_jump(const Record& jump) {
  Box face;
  int across = 0;
  for (const int axis : axes) {
    face.low[axis] = value_of(jump["face"][axis]);
    face.high[axis] = value_of(jump["face"][axis + 3]);
    if (face.low[axis] == face.high[axis]) across = axis;
  }
  return fmt::format("    f{}: derivative {} in {} jumps within {}; {}\n",
                     text_of(jump["function"]), text_of(jump["derivative"]), letter_of(across),
                     to_string(face),
                     jump.contains("past_degree") ? "that is past the mesh's degree"
                                                  : "no face there allows that");
}

std::string describe_jump(const Record& jump) {
  if (jump.contains("face")) return describe_face_jump(jump);
  const Record& edge = jump["edge"];
  const std::vector<std::string> x = spelled({edge["at"], edge["from"], edge["to"]});
  if (jump.contains("on_boundary") && !jump.contains("past_degree")) {
    return fmt::format(
        "    f{0}: derivative {1} in {2} does not vanish on the boundary {2} = {3}, from {4} to "
        "{5}: it is {6} times its size\n",
        text_of(jump["function"]), text_of(jump["derivative"]),
        edge["direction"] == "v" ? 's' : 't', x[0], x[1], x[2], roughly(jump["relative_size"]));
  }
  std::string text = fmt::format(
      "    f{0}: derivative {1} in {2} jumps across {2} = {3}, from {4} to {5}, by {6} times its "
      "size",
      text_of(jump["function"]), text_of(jump["derivative"]), edge["direction"] == "v" ? 's' : 't',
      x[0], x[1], x[2], roughly(jump["relative_size"]));
  if (jump.contains("offset"))
    return text + fmt::format("; the nearest mesh line is {} away\n", roughly(jump["offset"]));
  if (jump.contains("past_degree")) return text + "; that is past the mesh's degree\n";
  if (!edge.contains("order")) return text + "; the mesh has no edge there\n";
  return text + fmt::format("; the edge has order {}\n", text_of(edge["order"]));
}

std::string describe_jumps(const Record& jumps, std::size_t most) {
  if (jumps.empty()) return "";
  std::vector<std::pair<Rational, const Record*>> by_size;
  by_size.reserve(jumps.size());
  const bool has_sizes = jumps[0].contains("relative_size");
  for (const Record& jump : jumps)
    by_size.emplace_back(has_sizes ? value_of(jump["relative_size"]) : 0, &jump);
  std::ranges::stable_sort(by_size, [](const auto& a, const auto& b) { return a.first > b.first; });
  return fmt::format("  Not in the space: {}{}\n", counted(std::ssize(jumps), "function"),
                     has_sizes && jumps.size() > 1 ? ", the largest jumps first" : "") +
         listed(jumps.size(), most, see_all,
                [&](std::size_t k) { return describe_jump(*by_size[k].second); });
}

std::string describe_relation(const Record& r, std::size_t which, bool all) {
  constexpr std::size_t longest = 12;
  const Record& relation = r["relations"][which];
  const bool is_near = r.contains("relation_sizes");
  const auto is_long = [](const Record& summand) {
    return text_of(summand["coefficient"]).size() > longest;
  };
  const bool is_rounded = !all && (is_near || std::ranges::any_of(relation, is_long));
  const Rational unit = is_rounded && !is_near ? value_of(relation[0]["coefficient"]) : 1;
  std::string text = "   ";
  for (std::size_t k = 0; k < relation.size(); ++k) {
    if (!all && k == 16) {
      text += fmt::format(" ... ({} functions; {})", relation.size(), see_all);
      break;
    }
    const Rational c = value_of(relation[k]["coefficient"]) / unit;
    const std::string size = is_rounded ? rounded(abs(c), 4) : exact_decimal(abs(c));
    text += fmt::format("{} {}f{}",
                        k == 0  ? ""
                        : c < 0 ? " -"
                                : " +",
                        size == "1" ? "" : size + ' ', text_of(relation[k]["function"]));
  }
  const std::string within =
      is_near && r["relation_sizes"][which] > 0
          ? fmt::format(", up to {} times the largest term", bound(r["relation_sizes"][which]))
          : "";
  text += " = 0" + within + (is_rounded ? " (rounded; --all has every digit)" : "");
  return all ? text + '\n' : wrapped(text.substr(text.find_first_not_of(' ')), 4);
}

// The theorem that the verdict stands for.
std::string describe_bounds(const Record& r) {
  if (!r.contains("undecided")) return "";
  const std::string verdict = r["verdict"];
  std::string text;
  if (verdict == "basis" && (r["distance"] == 0 || r["functions"] == 0)) {
    text = "  These functions are exactly a basis of the space.\n";
  } else if (verdict == "basis") {
    text = fmt::format("  The space has an exact basis within {} of these functions.\n",
                       bound(r["distance"]));
  } else if (r["distance"] > 0) {
    const bool are_all = r["outside"].empty() && r["undecided"].empty();
    text = fmt::format("  Each function{} is within {} of a spline of the space.\n",
                       are_all ? "" : " that is not named below", bound(r["distance"]));
  }
  if (r["margin"] > r["tolerance"]) {
    text += fmt::format(
        "  Any functions within {} of them are independent. Distances are relative to\n  the size "
        "of a function, its largest Bezier coefficient.\n",
        bound(r["margin"]));
  } else if (r["rank"].is_null()) {
    text += fmt::format(
        "  Not decided: the rank. {}\n",
        r["margin"] > 0
            ? fmt::format("They stay independent within {}, so try a tolerance below that.",
                          bound(r["margin"]))
            : "They are too near to dependent for a proof in doubles, and no further relation "
              "holds within the tolerance.");
  }
  if (r["moved"] != 0)
    text +=
        fmt::format("  First, knots were moved by up to {} onto the lines that they stand for.\n",
                    bound(r["moved"]));
  if (const Record& open = r["undecided"]; !open.empty()) {
    text += fmt::format(
        "  Not decided: whether {}, f{} the first, {} within the tolerance of the space. Try a "
        "larger one.\n",
        counted(std::ssize(open), "function"), text_of(open[0]), open.size() == 1 ? "is" : "are");
  }
  return text;
}

std::string describe_point(const Record& point) {
  return fmt::format("at ({}, {})", decimal(value_of(point["s"])), decimal(value_of(point["t"])));
}

std::string describe_properties(const Record& r, std::size_t most) {
  if (!r.contains("overloaded")) return "";
  const auto line = [&](const char* name, const char* key, const std::string& why_not) {
    return fmt::format("  {}: {}{}\n", name,
                       r[key].is_null() ? "not decided"
                       : r[key]         ? "yes"
                                        : "no",
                       why_not);
  };
  std::string sum;
  if (r.contains("unity_point")) {
    const Rational excess = value_of(r["unity_point"]["value"]) - 1;
    sum = fmt::format("; {} they sum to {}", describe_point(r["unity_point"]),
                      abs(excess) * 1000 > 1 ? rounded(excess + 1, 6)
                                             : fmt::format("1 {} {}", excess < 0 ? '-' : '+',
                                                           rounded(abs(excess), 2)));
  }
  std::string negative;
  if (r.contains("negative_point")) {
    const Record& point = r["negative_point"];
    negative = fmt::format("; {}, f{} is {}", describe_point(point), text_of(point["function"]),
                           roughly(point["value"]));
  }
  const auto hint = [&](const char* key) {
    return r.contains(key) ? wrapped(text_of(r[key]), 4) : "";
  };
  const Record& cells = r["overloaded"];
  return line("Partition of unity", "partition_of_unity", sum) +
         line("Non-negative", "nonnegative", negative) + hint("nonnegative_hint") +
         line("Locally independent", "locally_independent",
              cells.empty() ? ""
                            : fmt::format("; on {} (overloaded), those that are not zero there are "
                                          "linearly dependent:",
                                          counted(std::ssize(cells), "cell"))) +
         hint("local_hint") + listed(cells.size(), most, see_all, [&](std::size_t k) {
           const auto x = spelled({cells[k][0], cells[k][2], cells[k][1], cells[k][3]});
           return fmt::format("    [{}, {}] x [{}, {}]\n", x[0], x[1], x[2], x[3]);
         });
}

std::string describe_sameness(const Record& r, std::size_t most) {
  if (!r.contains("same")) return "";
  const char* own = r.contains("crossings") ? "blending functions" : "mesh's own functions";
  std::string text = fmt::format("  The same as the {}: {}\n", own, r["same"] ? "yes" : "no");
  for (const auto& [key, heading] : {std::pair{"foreign", "Not among those"},
                                     std::pair{"absent", "Absent, by their numbers there"}}) {
    const Record& numbers = r[key];
    std::string names;
    for (std::size_t k = 0; k < std::min(numbers.size(), most); ++k)
      names += fmt::format("{} f{}", k == 0 ? ":" : ",", text_of(numbers[k]));
    if (numbers.size() > most)
      names += fmt::format(" and {} more ({})", numbers.size() - most, see_all);
    if (!names.empty()) text += wrapped(heading + names, 4);
  }
  return text;
}

std::string describe_tspline(const Record& r, std::size_t most) {
  if (!r.contains("crossings")) return "";
  const Record& crossings = r["crossings"];
  const auto junction = [](const Record& extension) {
    const std::vector<std::string> x = spelled({extension["s"], extension["t"]});
    return fmt::format("({}, {}), at s = {}, t = {}", text_of(extension["junction"][0]),
                       text_of(extension["junction"][1]), x[0], x[1]);
  };
  std::string text;
  if (r["missing"] > 0 && r["outside"].empty())
    text = "    That is usual: a T-spline need not span the space of its Bezier mesh.\n";
  if (crossings.empty())
    return text + "  Analysis-suitable: yes; no horizontal extension meets a vertical one\n";
  return text +
         fmt::format(
             "  Analysis-suitable: no; in {}, the extensions of two T-junctions meet (by their "
             "indices):\n",
             counted(std::ssize(crossings), "case")) +
         listed(crossings.size(), most, see_all, [&](std::size_t k) {
           return fmt::format("    horizontal from {}; vertical from {}\n",
                              junction(crossings[k][0]), junction(crossings[k][1]));
         });
}

}  // namespace

std::string describe_findings(const Record& r, bool all) {
  const std::size_t most = all ? SIZE_MAX : 6;
  std::string text = describe_bounds(r) + describe_jumps(r["jumps"], most);
  if (!r["relations"].empty()) {
    text += fmt::format("  {}, with the functions numbered from 0:\n",
                        counted(std::ssize(r["relations"]), "relation"));
    text += listed(r["relations"].size(), most, see_all,
                   [&](std::size_t k) { return describe_relation(r, k, all); });
  }
  if (r["missing"] > 0)
    text += fmt::format("  Missing: those in the space need {} more to span it\n",
                        text_of(r["missing"]));
  return text + describe_tspline(r, most) + describe_sameness(r, all ? most : 2 * most) +
         describe_properties(r, most);
}

std::string bound(const Record& number) {
  return number.is_string() ? text_of(number) : scientific(number.get<double>());
}

}  // namespace tmesh::commands
