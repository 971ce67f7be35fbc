// The last line may be a dimension. Before it, the first .lr file or functions file is cut out of
// whatever log surrounds it, and read by our own readers. A file that they refuse is reported with
// its line, and any other text is taken for a log.
#include "crosscheck/printed.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "io/formats.hpp"
#include "io/number.hpp"
#include "io/patch.hpp"
#include "io/scanner.hpp"
#include "mesh/segments.hpp"
#include "support/prose.hpp"
#include "support/shell.hpp"

namespace tmesh::crosscheck {
namespace {

constexpr std::string_view lr_opening = "# LRSPLINE";

std::optional<std::int64_t> parse_answer(std::string line) {
  if (line.starts_with('{')) {
    // Only the top level is kept, so that deep nesting costs nothing.
    const auto object = nlohmann::ordered_json::parse(
        line, [](int depth, auto, auto&) { return depth <= 1; }, false);
    if (!object.is_object() || !object.contains("dimension")) return std::nullopt;
    const auto& value = object["dimension"];
    line = value.is_string() ? value.get<std::string>() : value.dump();
  }
  try {
    return io::parse_integer(line, "the dimension", 0);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

// From a brace to the one that closes it, or to the end.
std::string_view object_at(std::string_view text) {
  bool in_string = false;
  for (std::size_t k = 0, depth = 0; k < text.size(); ++k) {
    if (in_string && text[k] == '\\')
      ++k;
    else if (text[k] == '"')
      in_string = !in_string;
    else if (!in_string && text[k] == '{')
      ++depth;
    else if (!in_string && text[k] == '}' && --depth == 0)
      return text.substr(0, k + 1);
  }
  return text;
}

// Lines of a log may come before the file and after it. An .lr file ends with a list in braces.
std::string_view file_within(std::string_view output) {
  for (std::string_view rest = output; !rest.empty();) {
    const std::string_view line = io::trimmed(io::take_line(rest));
    if (line.empty()) continue;
    const std::string_view from_here = output.substr(line.data() - output.data());
    if (line.starts_with(lr_opening)) {
      const std::size_t last = from_here.rfind('}');
      return last == std::string_view::npos ? from_here : from_here.substr(0, last + 1);
    }
    if (!line.starts_with('{')) continue;
    const std::string_view object = object_at(from_here);
    if (holds_functions(object)) return object;
    if (object.size() < from_here.size()) rest = from_here.substr(object.size());
  }
  return output;
}

Lines lines_of(const Mesh& mesh) {
  Lines lines{
      mesh.degree(), {mesh.s().front(), mesh.t().front(), mesh.s().back(), mesh.t().back()}, {}};
  for (const auto& [span, order] : order_runs(mesh.topology()))
    lines.segments.push_back(mesh.segment(span, order));
  for (const MaximalSegment& rho : maximal_segments(mesh.topology())) {
    if (rho.type == SegmentType::boundary) lines.segments.push_back(mesh.segment(rho.span, -1));
  }
  return lines;
}

// A library that loses a line prints a file that is no mesh, and the loss is what its author needs.
std::optional<Lines> lines_of_lr(std::string_view text, std::size_t patch, bool snap) try {
  Draft draft = io::read_lr_lines(text, patch);
  if (snap) draft.values = io::snap_each(draft.values).value_or(draft.values);
  rank_coordinates(draft);
  const Coordinates& x = draft.values;
  const Cell& c = draft.box.value();
  Lines lines{draft.degree,
              {x.horizontal[c.s0], x.vertical[c.t0], x.horizontal[c.s1], x.vertical[c.t1]},
              {}};
  for (const DraftSegment& record : draft.segments) {
    const auto [d, line, from, to] = record.span;
    lines.segments.push_back({d, x[perpendicular(d)][line], x[d][from], x[d][to],
                              order_of_multiplicity(draft.degree.across(d), record.multiplicity)});
  }
  return lines;
} catch (const InputError&) {
  return std::nullopt;
}

constexpr const char* only_implied =
    "the file that it printed lists no functions, only the knots and boxes from which we would "
    "build our own; print a functions file or an .lr file";

void take_volume(const std::string& text, bool is_list, std::size_t wanted,
                 const ReadOptions& reading, Printed& printed) {
  if (is_list) {
    auto any = read_any_functions(text, reading);
    if (any.index() == 0)
      throw InputError("these functions are planar, and the mesh is a volume", 1);
    printed.volume_functions = std::get<bases::VolumeFamily>(std::move(any));
    printed.is_exact = io::is_exact_text(text);
    return;
  }
  std::vector<VolumePatch> patches = read_domains(text, std::nullopt, reading).volumes;
  if (patches.empty()) throw InputError("this is planar, and the mesh is a volume", 1);
  VolumePatch& patch = patches[wanted < patches.size() ? wanted : 0];
  if (!patch.functions) return;
  printed.volume = patch.volume;
  if (patch.implies_functions) {
    printed.problem = only_implied;
    return;
  }
  printed.volume_functions = std::move(patch.functions);
  printed.notices = std::move(patch.notices);
}

void take_file(const std::string& text, std::size_t wanted, const ReadOptions& reading,
               bool is_of_volume, Printed& printed) {
  const bool is_list = holds_functions(text);
  try {
    if (is_of_volume) return take_volume(text, is_list, wanted, reading, printed);
    if (is_list) {
      printed.functions = read_functions(text, reading);
      printed.is_exact = io::is_exact_text(text);
      return;
    }
    std::vector<Patch> patches = read(text, std::nullopt, reading);
    Patch& patch = patches[wanted < patches.size() ? wanted : 0];
    if (!patch.functions) return;
    printed.lines = lines_of(patch.mesh);
    if (patch.implies_functions) {
      printed.problem = only_implied;
      return;
    }
    printed.functions = std::move(patch.functions);
    printed.to_true = std::move(patch.to_true);
    printed.notices = std::move(patch.notices);
  } catch (const InputError& error) {
    // Anything else may be a log.
    if (!is_list && !text.starts_with(lr_opening)) return;
    printed.problem = fmt::format("line {} of the file that it printed: {}", error.line(),
                                  printable(error.what()));
    if (!is_list && !is_of_volume) printed.lines = lines_of_lr(text, wanted, reading.snap);
  }
}

}  // namespace

Printed parse_output(std::string_view output, std::size_t patch, const ReadOptions& reading,
                     bool is_of_volume) {
  Printed printed;
  const std::string last = shell::last_line(output);
  printed.answer = parse_answer(last);
  const std::string_view rest = printed.answer ? output.substr(0, output.rfind(last)) : output;
  take_file(std::string(file_within(rest)), patch, reading, is_of_volume, printed);
  return printed;
}

}  // namespace tmesh::crosscheck
