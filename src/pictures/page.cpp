// Fills in page.html. All text reaches the page as JSON, and the script sets it as text only.
#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "mesh/segments.hpp"
#include "pictures/deletions.hpp"
#include "pictures/scene.hpp"
#include "support/prose.hpp"

namespace tmesh::pictures {

// The build turns page.html into a string literal.
constexpr std::string_view page_template =
#include "page.inc"
    ;

namespace {

using Json = nlohmann::ordered_json;

// Inside a script element "<" could start a tag, and JSON can do without it.
std::string script_safe(const Json& data) {
  std::string text;
  for (const char c : data.dump(-1, ' ', false, Json::error_handler_t::replace)) {
    text += c == '<' ? "\\u003c" : std::string(1, c);
  }
  return text;
}

void fill(std::string& page, std::string_view slot, const std::string& content) {
  page.replace(page.find(slot), slot.size(), content);
}

// What the page says of each fate. Those outside the window stay null.
Json pieces_in(const Scene& scene, const Mesh& mesh, const std::vector<answers::Fate>& fates) {
  Json pieces(fates.size(), nullptr);
  for (const Stroke& stroke : scene.strokes) {
    if (!stroke.piece) continue;
    const answers::Fate& fate = fates[*stroke.piece];
    pieces[*stroke.piece] = {{"name", to_string(mesh.segment(fate.span, fate.order))},
                             {"theta", fate.theta},
                             {"pass", fate.pass},
                             {"part", fate.part ? *fate.part + 1 : 0},
                             {"weight", fate.first_weight},
                             {"gains", fate.gains}};
  }
  return pieces;
}

std::string summary(const Mesh& mesh, const answers::Terms& terms) {
  const Smoothness smoothness = answers::space_of(mesh).smoothness;
  return fmt::format(
      "{}, degree ({}, {}), smoothness ({}, {}) unless marked{}; dimension {} (Euler term {}, H0 = "
      "{}).",
      counted(std::ssize(mesh.cells()), "cell"), mesh.degree().m, mesh.degree().m_prime,
      smoothness.vertical, smoothness.horizontal,
      mesh.has_conditions() ? ", boundary orders " + to_string(mesh.conditions()) : "",
      terms.dimension, terms.euler, terms.h0);
}

}  // namespace

std::string page(const Mesh& mesh, const answers::Explanation& explanation,
                 const answers::SecondOpinion& opinion, const std::string& title,
                 const Options& options, const std::string& caveats) {
  if (opinion.status == answers::Status::disagree) {
    throw std::logic_error("the two engines disagree");
  }
  const answers::Deletions& deletions = explanation.deletions;
  const answers::Terms& terms = explanation.answer.terms.value();
  const Scene scene = draw_deletions(mesh, deletions, options).scene(900);
  std::vector<std::size_t> by_pass(deletions.passes + 1);
  std::size_t core = 0;
  for (const answers::Fate& fate : deletions.fates) {
    ++by_pass[fate.pass];
    core += fate.part ? 1 : 0;
  }
  using Row = std::pair<std::string, std::int64_t>;
  Json data{
      {"title", title},
      {"summary", summary(mesh, terms) + caveats},
      {"unit", deletions.by_strands ? "strand bundles" : "interior segments"},
      {"passes", std::vector(by_pass.begin() + 1, by_pass.end())},
      {"cndc", by_pass[0]},
      {"core", core},
      {"bounds", std::vector<Row>{{mesh.has_conditions() ? "H1(Q) less H0(Q)" : "H0(I)", terms.h0},
                                  {"settled by the second rule", deletions.settled_h0},
                                  {"improved bound", deletions.improved_bound},
                                  {"the paper's bound", deletions.bound}}},
      {"pieces", pieces_in(scene, mesh, deletions.fates)}};
  if (const auto& H = opinion.homology) {
    data["homology"] = {{"C", H->C.homology}, {"I", H->I.homology}, {"Q", H->Q.homology}};
  } else {
    data["unchecked"] = opinion.reason;
  }

  std::string text(page_template);
  fill(text, "<!--data-->", script_safe(data));
  fill(text, "<!--picture-->", to_svg(scene, true));
  return text;
}

}  // namespace tmesh::pictures
