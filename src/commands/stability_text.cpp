#include "commands/stability_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "commands/coq_file.hpp"

namespace tmesh::commands {
namespace {

template <class Show>
std::string joined(const Record& items, const char* separator, Show show) {
  constexpr std::size_t most = 24;
  std::vector<std::string> shown;
  for (std::size_t k = 0; k < std::min(items.size(), most); ++k) shown.push_back(show(items[k]));
  if (items.size() > most) shown.push_back(fmt::format("and {} more", items.size() - most));
  return fmt::format("{}", fmt::join(shown, separator));
}

// Such as " within 1/10 with s2, t5 fixed".
std::string describe_region(const Record& r) {
  if (!r.contains("region")) return "";
  const Record& within = r["region"]["within"];
  const Record& fixed = r["region"]["fixed"];
  return (within.is_null() ? "" : " within " + text_of(within)) +
         (fixed.empty() ? "" : fmt::format(" with {} fixed", joined(fixed, ", ", text_of)));
}

std::string describe_distance(const Record& distance) {
  const Record& least = distance["at_least"];
  const Record& most = distance["at_most"];
  if (least.is_null()) return "  No move of the lines changes the dimension.\n";
  if (most == 0)
    return "  The dimension changes at distance 0: some move, however small, does it.\n";
  const auto decimal = [](const Record& x) { return exact_decimal(Rational(text_of(x))); };
  if (most.is_null())
    return fmt::format("  Moving every line by up to {} cannot change the dimension.\n",
                       decimal(least));
  return fmt::format(
      "  If every line may move by R, the dimension first changes at an R of at least {} and at "
      "most {}.\n",
      decimal(least), decimal(most));
}

std::string describe_shrunk(const Record& s) {
  std::string text = fmt::format("  Shrunk to {} cells, with dimensions {}; {}.\n",
                                 text_of(s["cells"]), joined(s["dimensions"], ", ", text_of),
                                 s["minimal"] ? "no segment can be dropped or shortened"
                                              : "some smaller meshes were not decided in time");
  if (s.contains("file")) return text + describe_file(s, "file", "The shrunk mesh");
  std::istringstream lines(s["mesh"].get<std::string>());
  for (std::string line; std::getline(lines, line);) text += fmt::format("    {}\n", line);
  return text;
}

std::string describe_witness(const Record& w) {
  constexpr std::size_t longest = 24;
  constexpr std::size_t readable = 200;
  const char* proof = w["confirmed_by"] == "reference" ? "confirmed by the reference"
                      : w["confirmed_by"] == "fast"
                          ? "by the fast engine; the reference was past its limit of size or time"
                          : "proved at irrational coordinates";
  std::string text = fmt::format("  dimension {} ({})", text_of(w["dimension"]), proof);
  text += w["file"].is_null() ? "\n" : fmt::format(": {}\n", printable(text_of(w["file"])));
  const Record exact = w.value("exact_coordinates", Record::array());
  bool is_rounded = false;
  for (const char* axis : {"s", "t"}) {
    std::string line = fmt::format("{} =", axis);
    for (std::size_t k = 0; w.contains(axis) && k < w[axis].size(); ++k) {
      const auto gives_it = [name = fmt::format("{}{} ", axis, k + 1)](const Record& equation) {
        return text_of(equation).starts_with(name);
      };
      const std::string value = text_of(w[axis][k]);
      const bool is_short = value.size() <= longest && std::ranges::none_of(exact, gives_it);
      line += is_short ? ' ' + value : " ~" + rounded(Rational(value), 12);
      is_rounded |= !is_short;
    }
    if (w.contains(axis)) text += wrapped(line, 4);
  }
  if (w.contains("algebraic")) {
    const std::string exactly = fmt::format(
        "{}, where a is the root of {} in ({}, {})", joined(exact, ", ", text_of),
        text_of(w["minimal_polynomial"]), text_of(w["interval"][0]), text_of(w["interval"][1]));
    if (exactly.size() <= readable) return text + wrapped(exactly, 4);
  }
  return is_rounded ? text + "    ~ is rounded; --out and --json have the exact values\n" : text;
}

std::string meaning_of_verdict(const Record& r) {
  const bool is_local = r.contains("region");
  if (r["verdict"] == "unknown") return text_of(r["reason"]);
  if (r["verdict"] == "stable") {
    return fmt::format("dimension {} {}", text_of(r["dimension"]),
                       is_local ? "under all such moves of the lines"
                                : "at all coordinates that keep the lines in order");
  }
  return fmt::format(
      "{} the dimension: {} occur",
      is_local ? "such a move of the lines can change" : "moving the lines can change",
      joined(r["dimensions"], " and ", text_of));
}

}  // namespace

const char* verdict_name(stability::Verdict verdict) {
  constexpr const char* names[] = {"stable", "unstable", "unknown"};
  return names[static_cast<int>(verdict)];
}

std::string describe_conditions(const Record& record, std::size_t longest) {
  const Record& all = record.at("conditions");
  const std::size_t shown = std::min(all.size(), longest == std::string::npos ? all.size() : 12);
  std::string text;
  for (std::size_t k = 0; k < shown; ++k) {
    const Record& condition = all[k];
    text += text.empty() ? "  The dimension rises where\n" : "  and also where\n";
    const char* joint = "";
    for (const Record& equation : condition) {
      const std::string polynomial = equation.at("polynomial");
      const std::string lead = std::exchange(joint, "and ");
      if (polynomial.size() > longest) {
        text += fmt::format(
            "    {}a polynomial vanishes that is too long to read (--out and --json have it)\n",
            lead);
      } else if (equation.contains("ratios")) {
        text += wrapped(lead + text_of(equation["ratios"]), 4) +
                wrapped(fmt::format("that is, {} = 0", polynomial), 4);
      } else {
        text += wrapped(fmt::format("{}{} = 0,", lead, polynomial), 4) +
                fmt::format("    with {}\n", text_of(equation["legend"]));
      }
    }
  }
  if (shown < all.size())
    text += fmt::format("  and under {} more conditions (--out and --json have them)\n",
                        all.size() - shown);
  if (all.empty() || !record.contains("conditions_complete")) return text;
  if (record.contains("conditions_unmet")) {
    text += fmt::format("  No coordinates are known that meet the last {}.\n",
                        counted(record["conditions_unmet"], "condition"));
  }
  return text + (record["conditions_complete"] ? "  It is proved to rise nowhere else.\n"
                                               : "  It may rise elsewhere too.\n");
}

bool fails_requirement(const Record& r) {
  return r.contains("required") && r["verdict"] != "unknown" && r["verdict"] != r["required"];
}

std::string describe_stability(const Record& r) {
  constexpr std::size_t readable = 200;
  std::string text = fmt::format("{}: {}{} ({})\n", title(r), text_of(r["verdict"]),
                                 describe_region(r), meaning_of_verdict(r));
  text += fmt::format("  {}\n{}", describe_space(r), describe_caveats(r));
  if (fails_requirement(r))
    text += fmt::format("  FAILED: it was required to be {}.\n", text_of(r["required"]));
  if (r["verdict"] == "stable") {
    text += wrapped(fmt::format("Why: {}.", text_of(r["reason"])), 2);
    const std::string ground = r.value("ground", "");
    if (ground.starts_with("empty"))
      text += "  'tmesh explain' lists the counts, to check by hand.\n";
    if (ground == "pivots" && !r.contains("region"))
      text +=
          "  'tmesh explain --matrix' shows the matrices and, if it is short, a minor that is "
          "never zero.\n";
  } else if (r.contains("special")) {
    text +=
        wrapped(fmt::format("The given coordinates {}have dimension {}. Almost all {} have {}{}.",
                            r["special"] ? "are special, and " : "", text_of(r["dimension"]),
                            r.contains("region") ? "in this region" : "coordinates",
                            text_of(r["generic_dimension"]),
                            r["generic_proved"] ? "" : " (sampled, not proved)"),
                2);
  } else if (!r["dimension"].is_null()) {
    text += fmt::format("  The given coordinates have dimension {}.\n", text_of(r["dimension"]));
  }
  if (!r["segments"].empty()) {
    const auto named = [](const Record& line) {
      return fmt::format("{} = {}", text_of(line["name"]), text_of(line["at"]));
    };
    text += wrapped(fmt::format("The segments {}: {}",
                                r["verdict"] == "unstable" ? "responsible" : "in question",
                                joined(r["segments"], "; ", in_words)),
                    2) +
            wrapped("The lines that they meet, numbered from the left and from the bottom: " +
                        joined(r["lines"], ", ", named),
                    2);
  }
  text += describe_conditions(r, readable);
  for (const Record& witness : r["witnesses"]) text += describe_witness(witness);
  for (const Record& dimension : r["dimensions"]) {
    const auto shows_it = [&](const Record& witness) { return witness["dimension"] == dimension; };
    if (r["verdict"] != "unstable" || std::ranges::any_of(r["witnesses"], shows_it)) continue;
    text += fmt::format("  dimension {} was also found, at irrational coordinates\n",
                        text_of(dimension));
  }
  if (r.contains("distance")) text += describe_distance(r["distance"]);
  if (r.contains("z3_version"))
    text += fmt::format("  The solver was Z3 {}.\n", text_of(r["z3_version"]));
  if (r.contains("shrunk")) text += describe_shrunk(r["shrunk"]);
  text += describe_verified(r, "this verdict");
  text += describe_file(r, "certificate", "Certificate") + describe_coq(r);
  text += describe_file(r, "picture", "Picture");
  for (const Record& query : r.value("queries", Record::array())) {
    text += fmt::format("  A question for the solver Z3, which answers {}: {}\n",
                        text_of(query["expected"]), printable(text_of(query["file"])));
  }
  return text;
}

}  // namespace tmesh::commands
