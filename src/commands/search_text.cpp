#include "commands/search_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

namespace tmesh::commands {
namespace {

// Such as "is unstable and passes your test".
std::string describe_goal(const Record& r) {
  const std::map<std::string, std::string> wants{
      {"unstable", "is unstable"}, {"core", "has a core"}, {"h0", "has H0 > 0"}};
  const std::map<std::string, std::string> families{{"tensor", "is a tensor product"},
                                                    {"hierarchical", "is hierarchical"},
                                                    {"splits", "is made by splits"},
                                                    {"lr", "is an LR mesh"}};
  std::vector<std::string> all;
  if (families.contains(r["family"])) all.push_back(families.at(r["family"]));
  if (wants.contains(r["want"])) all.push_back(wants.at(r["want"]));
  if (r["tested"]) all.emplace_back("passes your test");
  return all.empty() ? "is a T-mesh" : fmt::format("{}", fmt::join(all, " and "));
}

std::string describe_sweep(const Record& r) {
  const auto numbers = [&](const char* key) {
    return fmt::format("{}", fmt::join(r[key].get<std::vector<std::int64_t>>(), ", "));
  };
  const std::string share = r.contains("shard") ? " in shard " + text_of(r["shard"]) : "";
  const std::int64_t proved = r["complete_to"];
  const std::int64_t least = r["found"] ? r["cells"].get<std::int64_t>() : proved + 1;
  std::string text =
      wrapped(fmt::format("Types with 1, 2, ... cells{}: {}", share, numbers("types")), 2);
  if (r["found"]) text += wrapped("Of those, types that pass: " + numbers("passed"), 2);
  if (proved > std::ssize(r["types"]))
    text +=
        "  A core needs 4 * degree + 4 cells, so the larger sizes below that were not listed.\n";
  if (const std::int64_t most = std::min(proved, least - 1); most > 0) {
    text += fmt::format("  Proved{}: no mesh of up to {} {}.\n", share, counted(most, "cell"),
                        describe_goal(r));
  }
  if (r["complete"]) return text;
  return text + fmt::format("  The sweep is not complete: {}.\n",
                            r["undecided"] == 0
                                ? "it was stopped"
                                : counted(r["undecided"], "type") + " stayed undecided");
}

std::string headline(const Record& r) {
  const std::string goal = describe_goal(r);
  if (r["found"]) {
    return fmt::format("{} a mesh of {} that {}", r.contains("given_cells") ? "shrunk to" : "found",
                       counted(r["cells"], "cell"), goal);
  }
  if (r.contains("given_cells")) {
    return fmt::format("not shrunk: it takes a mesh that {}, and {}", goal,
                       r.value("given_fails", false) ? "this is none" : "that stayed undecided");
  }
  return "found no mesh that " + goal;
}

}  // namespace

std::string describe_search(const Record& r) {
  std::string text = fmt::format("{}: {}\n", title(r), headline(r));
  if (r.contains("degree")) {
    Record space = r;
    space["cells"] = r["found"] ? r["cells"] : Record(0);
    const std::string words = describe_space(space);
    text += fmt::format("  {}\n{}", words.substr(words.find("degree")), describe_caveats(r));
  }
  if (r.contains("dimension")) {
    text += fmt::format("  At these coordinates its dimension is {}, and H0 is {}.",
                        text_of(r["dimension"]), text_of(r["h0"]));
    if (r.contains("dimensions")) {
      text += fmt::format(" The dimensions {} occur.",
                          fmt::join(r["dimensions"].get<std::vector<std::int64_t>>(), " and "));
    }
    text += r["want"] == "unstable" && !r.contains("dimensions")
                ? " 'tmesh stability' gives another.\n"
                : "\n";
  }
  if (r.contains("types")) text += describe_sweep(r);
  if (r.value("least", false)) {
    text += r["cells"] == 1 ? ""
                            : "  No mesh of a rectangle does with fewer cells, since a core needs "
                              "4 * degree + 4.\n";
  } else if (r.contains("steps") && (r["found"] || !r.contains("given_cells"))) {
    if (r.value("minimal", false)) text += "  No mesh passes that is one move smaller.\n";
    text += fmt::format("  {} --seed {} --steps {}{} repeats this run.\n",
                        r["found"] ? "Smaller ones may exist." : "That proves nothing.",
                        text_of(r["seed"]), text_of(r["steps"]),
                        r.contains("shard") ? " --shard " + text_of(r["shard"]) : "");
  }
  if (r["tested"] && r["want"] == "unstable")
    text += "  With --want any, your test alone would count.\n";
  if (r.contains("interrupted")) text += "  It was interrupted.\n";
  if (r.contains("out"))
    return text + describe_file(r, "out", "Mesh") + describe_file(r, "picture", "Picture");
  return r["found"] ? as_comments(text) + text_of(r["mesh"]) : text;
}

}  // namespace tmesh::commands
