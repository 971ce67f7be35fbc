// Fills in page.html. All text reaches the page as JSON, and the script sets it as text only.
#include "cli/pictures/page.hpp"

#include <fmt/format.h>

#include "cli/answer.hpp"
#include "cli/pictures/scene.hpp"

namespace tmesh::cli {

extern const std::string_view page_template;

namespace {

// Inside a script element "<" could start a tag, and JSON can do without it.
std::string script_safe(const Record& data) {
  std::string text;
  for (const char c : json_line(data)) text += c == '<' ? "\\u003c" : std::string(1, c);
  return text;
}

void fill(std::string& page, std::string_view slot, const std::string& content) {
  page.replace(page.find(slot), slot.size(), content);
}

// Those outside the window stay null.
Record pieces_in(const Scene& scene, const Explanation& explanation) {
  Record pieces(explanation.pieces.size(), nullptr);
  for (const Stroke& stroke : scene.strokes) {
    if (!stroke.piece) continue;
    const Piece& piece = explanation.pieces[*stroke.piece];
    pieces[*stroke.piece] = {{"name", to_string(explanation.mesh.segment(piece.span, piece.order))},
                             {"theta", piece.theta},
                             {"pass", piece.pass},
                             {"part", piece.part ? *piece.part + 1 : 0},
                             {"weight", piece.first_weight},
                             {"gains", piece.gains}};
  }
  return pieces;
}

}  // namespace

std::string to_page(const Explanation& explanation, const Record& record, const Options& options) {
  const Scene scene = picture(explanation, view_of(explanation, options));
  std::size_t core = 0;
  for (const Record& part : record["core"]) core += part["segments"].size();
  Record data{
      {"title", title(record)},
      {"summary", fmt::format("{}; {}.", size_of(record), describe_answer(record))},
      {"unit", explanation.by_strands ? "strand bundles" : "MISs"},
      {"passes", Record::array()},
      {"cndc", record["cndc"].size()},
      {"core", core},
      {"bounds", Record::array({Record::array({"H0(I)", record["h0"]}),
                                Record::array({"settled by the second rule", record["settled_h0"]}),
                                Record::array({"sharp bound", record["sharp_bound"]}),
                                Record::array({"the paper's bound", record["bound"]})})}};
  for (const Record& pass : record["passes"]) data["passes"].push_back(pass.size());
  if (const auto reason = past_reference_limit(explanation.mesh, options)) {
    data["unchecked"] = *reason;
  } else {
    const reference::Homology H = reference::homology(explanation.mesh);
    if (record["dimension"] != H.dimension()) throw std::logic_error("the two engines disagree");
    data["homology"] = {{"C", H.C.homology}, {"I", H.I.homology}, {"Q", H.Q.homology}};
  }
  data["pieces"] = pieces_in(scene, explanation);

  std::string page(page_template);
  fill(page, "<!--data-->", script_safe(data));
  fill(page, "<!--picture-->", to_svg(scene, true));
  return page;
}

}  // namespace tmesh::cli
