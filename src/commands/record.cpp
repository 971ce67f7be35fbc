#include "commands/record.hpp"

#include <tmesh/answers.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <set>
#include <sstream>

#include "io/number.hpp"
#include "mesh/rounding.hpp"
#include "mesh/segments.hpp"

namespace tmesh::commands {
namespace {

std::string describe_gap(const Record& record) {
  if (!record.contains("gap")) return "";
  Coordinates x;
  for (const Record& side : record["gap"]) x.horizontal.emplace_back(text_of(side));
  const auto text = [&, spell = spelling_of(x)](std::size_t k) { return spell(x.horizontal[k]); };
  const Conditions asked = boundary_of(record);
  const bool has_free_rims = record.contains("disc") && asked.any() && asked.holes < 0;
  return fmt::format(
      "  The domain is no rectangle: it lacks [{}, {}] x [{}, {}].{}{}\n", text(0), text(2),
      text(1), text(3),
      record.contains("gap_is_large") || asked.holes >= 0 ? "" : " Is a cell missing there?",
      !has_free_rims        ? ""
      : asked.edges.empty() ? " The rims of holes stay free."
                            : " But for those segments, the rims of holes stay free.");
}

std::string describe_rounding_caveat(const Record& record) {
  if (!record.contains("coordinates")) return "";
  if (record["coordinates"] == "snapped")
    return "  The answer is for the coordinates after snapping.\n";
  return record.contains("tolerance")
             ? "  Lines within the tolerance are one; otherwise the decimals are taken as exact.\n"
             : "  The answer is for the printed decimals, taken as exact.\n";
}

}  // namespace

std::string json_line(const Record& record) {
  return record.dump(-1, ' ', false, Record::error_handler_t::replace) + '\n';
}

std::string title(const Record& record) {
  const std::string file = printable(text_of(record.at("file")));
  return record.contains("patches") ? fmt::format("{}, patch {}", file, text_of(record.at("patch")))
                                    : file;
}

void add_space(const Mesh& mesh, Record& record) {
  const auto [orders, smoothness, gap, gap_is_large] = answers::space_of(mesh);
  record["cells"] = mesh.cells().size();
  record["degree"] = {mesh.degree().m, mesh.degree().m_prime};
  record["smoothness"] = {smoothness.vertical, smoothness.horizontal};
  const auto [left, bottom, right, top] = mesh.boundary();
  record["boundary"] = {left, bottom, right, top};
  if (mesh.holes() >= 0) record["holes"] = mesh.holes();
  record.erase("boundary_edges");
  for (const Segment& edge : mesh.conditions().edges)
    record["boundary_edges"].push_back(to_record(edge));
  if (orders.vertical.size() > 1 || orders.horizontal.size() > 1) {
    record["orders"] = Record::array({orders.vertical, orders.horizontal});
  }
  if (gap) {
    record["rectangle"] = false;
    record["gap"] = {to_record(gap->s0), to_record(gap->t0), to_record(gap->s1),
                     to_record(gap->t1)};
    if (gap_is_large) record["gap_is_large"] = true;
  }
  if (!mesh.is_disc()) record["disc"] = false;
}

void add_space(const Volume& volume, Record& record) {
  ByAxis<std::set<int>> orders;
  for (const Face& face : volume.faces()) orders[face.across].insert(face.order);
  ByAxis<int> usual = volume.smoothness();
  for (const int axis : axes) {
    if (!orders[axis].empty() && !orders[axis].contains(usual[axis]))
      usual[axis] = *orders[axis].rbegin();
  }
  record.update(
      {{"cells", volume.cells().size()}, {"degree", volume.degree()}, {"smoothness", usual}});
  if (std::ranges::any_of(orders, [](const std::set<int>& some) { return some.size() > 1; }))
    record["orders"] = orders;
}

Conditions boundary_of(const Record& record) {
  if (!record.contains("boundary")) return {};
  const Record& orders = record["boundary"];
  Conditions all{{orders.at(0), orders.at(1), orders.at(2), orders.at(3)},
                 record.value("holes", -1)};
  for (const Record& edge : record.value("boundary_edges", Record::array())) {
    const auto number = [&](const char* key) { return Rational(text_of(edge[key])); };
    all.edges.push_back({edge["direction"] == "h" ? Direction::horizontal : Direction::vertical,
                         number("at"), number("from"), number("to"), edge["order"].get<int>()});
  }
  return all;
}

std::string describe_space(const Record& record) {
  const auto degree = record.at("degree").get<std::vector<int>>();
  std::string text =
      fmt::format("{}, degree ({})", counted(record.at("cells"), "cell"), fmt::join(degree, ", "));
  if (degree.size() == 3) text.insert(0, "a volume of ");
  if (record.contains("bezier_mesh")) text.insert(0, "a Bezier mesh of ");
  if (!record.contains("smoothness")) return text;
  const auto range = [&](std::size_t k) {
    if (!record.contains("orders") || record["orders"][k].size() < 2) {
      return text_of(record["smoothness"][k]);
    }
    return fmt::format("{} to {}", text_of(record["orders"][k].front()),
                       text_of(record["orders"][k].back()));
  };
  text += fmt::format(", smoothness ({}, {}{})", range(0), range(1),
                      degree.size() == 3 ? ", " + range(2) : "");
  const Conditions boundary = boundary_of(record);
  return boundary.any() ? text + ", boundary orders " + to_string(boundary) : text;
}

std::string describe_caveats(const Record& record, const std::string& between) {
  return describe_gap(record) + between + describe_rounding_caveat(record);
}

std::string describe_file(const Record& record, const char* key, const char* what) {
  if (!record.contains(key) || record[key].is_null()) return "";
  return fmt::format("  {}: {}\n", what, printable(text_of(record[key])));
}

void raise_exit_code(Record& record, int code) {
  record["exit_code"] = combine(record.value("exit_code", 0), code);
}

void warn(Record& record, const std::string& warning) { record["warnings"].push_back(warning); }

void do_not_keep(Record& record) { record[resume_key]["again"] = true; }

void rest_on_file(Record& record, const std::string& path) {
  record[resume_key]["files"].push_back(path);
}

Record to_record(const Rational& value) {
  const std::optional<std::int64_t> integer = io::json_integer(value);
  return integer ? Record(*integer) : Record(value.get_str());
}

Record to_record(const Segment& segment) {
  Record record{{"direction", segment.direction == Direction::horizontal ? "h" : "v"},
                {"at", to_record(segment.at)},
                {"from", to_record(segment.from)},
                {"to", to_record(segment.to)}};
  if (segment.order) record["order"] = *segment.order;
  return record;
}

std::string text_of(const Record& value) {
  if (value.is_string()) return value;
  if (!value.is_object()) return value.dump();
  return fmt::format("{} {} {} {}{}", text_of(value.at("direction")), text_of(value.at("at")),
                     text_of(value.at("from")), text_of(value.at("to")),
                     value.contains("order") ? fmt::format(" r={}", value.at("order").dump()) : "");
}

std::string in_words(const Record& segment) {
  const bool vertical = segment.at("direction") == "v";
  const int order = segment.value("order", -2);
  return fmt::format("{} = {}, {} from {} to {}{}", vertical ? 's' : 't', text_of(segment.at("at")),
                     vertical ? 't' : 's', text_of(segment.at("from")), text_of(segment.at("to")),
                     order < -1  ? ""
                     : order < 0 ? ", discontinuous"
                                 : fmt::format(", C{}", order));
}

std::string wrapped(std::string_view text, std::size_t indent) {
  constexpr std::size_t width = 100;
  std::string lines;
  for (std::size_t lead = indent; !text.empty(); lead = indent + 2) {
    std::size_t end = text.size();
    for (const std::string_view gap : {"; ", ", ", " "}) {
      const std::size_t at = text.rfind(gap, width - lead - 1);
      if (lead + end > width && at != std::string_view::npos && at > width / 3)
        end = at + gap.size() - 1;
    }
    if (lead + end > width) end = std::min(text.find(' ', width / 3), text.size());
    lines += fmt::format("{:{}}{}\n", "", lead, text.substr(0, end));
    text.remove_prefix(std::min(text.size(), end + 1));
  }
  return lines;
}

std::string as_comments(const std::string& lines) {
  std::istringstream rest(lines);
  std::string text;
  for (std::string line; std::getline(rest, line);) text += "# " + line + '\n';
  return text;
}

std::string listed(std::size_t count, std::size_t most, std::string_view hint,
                   const std::function<std::string(std::size_t)>& line) {
  std::string text;
  for (std::size_t k = 0; k < std::min(count, most); ++k) text += line(k);
  if (count > most) text += fmt::format("    ... and {} more ({})\n", count - most, hint);
  return text;
}

}  // namespace tmesh::commands
