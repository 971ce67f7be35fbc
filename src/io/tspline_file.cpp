// The T-spline file: the knot of each index line, and the segments of the control mesh in indices.
#include <tmesh/tspline.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/formats.hpp"
#include "io/insertions.hpp"
#include "io/json.hpp"
#include "io/patch.hpp"
#include "mesh/segments.hpp"
#include "tspline/control_draft.hpp"

namespace tmesh {
namespace io {
namespace {

DraftSegment control_segment(const json::Value& value) {
  const auto index = [&](const char* key) {
    const json::Value& found = required(value, "a control segment", key);
    return static_cast<Index>(parse_count(scalar(found, "an index"), "an index", found.line));
  };
  const Direction d = direction(required(value, "a control segment", "direction"));
  const Index line = index("at");
  const auto [from, to] = std::minmax({index("from"), index("to")});
  check_keys(value, {"direction", "at", "from", "to"});
  return {{d, line, from, to}, std::nullopt, value.line};
}

// A repeated knot is a line of its own, so a segment that is given twice is a slip.
void check_control(std::vector<DraftSegment> segments, const Cell& box) {
  const auto describe = [](const Span& s) {
    return to_string(Segment{s.direction, s.line, s.from, s.to});
  };
  for (const auto& segment : segments) {
    const auto [d, line, from, to] = segment.span;
    if (from == to) {
      throw InputError(fmt::format("the control segment {} has no length; a point of valence two "
                                   "within a straight line is not read, so give it an edge across",
                                   describe(segment.span)),
                       segment.source);
    }
    if (line <= box.high(perpendicular(d)) && to <= box.high(d)) continue;
    throw InputError(
        fmt::format("the control segment {} is out of range: the knots have the indices 0 "
                    "to {} in s, and 0 to {} in t",
                    describe(segment.span), box.s1, box.t1),
        segment.source);
  }
  std::ranges::stable_sort(segments, {}, &DraftSegment::span);
  for (std::size_t k = 1; k < segments.size(); ++k) {
    const Span& a = segments[k - 1].span;
    const Span& b = segments[k].span;
    if (a.direction != b.direction || a.line != b.line || a.to <= b.from) continue;
    throw InputError(
        fmt::format("the control segment {} overlaps {} of line {}; a repeated knot has "
                    "an index line of its own",
                    describe(b), describe(a), segments[k - 1].source),
        segments[k].source);
  }
}

Mesh index_mesh(Draft draft, const Coordinates& knots, std::vector<std::string>& notices) {
  draft.box = Cell{};
  for (const Direction d : directions) {
    if (knots[d].size() < 2)
      throw InputError("a T-spline file has the key 'knots': two or more in s, and in t",
                       draft.box_source);
    for (Index k = 0; k < knots[d].size(); ++k) draft.box->high(d) = draft.add(d, k);
  }
  check_control(draft.segments, *draft.box);
  if (const std::optional<Cell> joint = straight_joint(draft)) {
    notices.push_back(fmt::format(
        "control segments that meet end to end where none crosses, as at the indices ({}, {}), are "
        "read as one; if a control point of valence two is meant, give it an edge across",
        joint->s0, joint->t0));
  }
  if (carry_frame(draft)) {
    notices.emplace_back(
        "the frame is drawn as nested rectangles, and its lines were carried from side to side; "
        "the other segments end where the file says");
  }
  check_anchor_count(draft);
  const char* advice =
      close_faces(draft) ? ""
                         : "; where both degrees are even the anchors are the faces, so carry one "
                           "of the two segments on to the next line";
  try {
    return Mesh(std::move(draft));
  } catch (const InputError& error) {
    throw error.between("in index space, ", advice);
  }
}

// What is allowed, but seldom meant.
void add_slips(Direction d, const std::vector<Rational>& knots, const ControlMesh& control,
               std::vector<std::string>& notices) {
  const char axis = axis_letter(d);
  const std::vector<Rational>& used = control.lines.coordinates()[d];
  std::vector<std::string> unused;
  for (std::size_t k = 0; k < knots.size(); ++k) {
    if (used[k - unused.size()] != k) unused.push_back(std::to_string(k));
  }
  if (constexpr std::size_t most = 8; unused.size() > most) {
    unused[most - 1] = fmt::format("or {} more", unused.size() - most + 1);
    unused.resize(most);
  }
  if (!unused.empty()) {
    const std::string others =
        fmt::format(" (nor on {})", fmt::join(unused.begin() + 1, unused.end(), ", "));
    notices.push_back(
        fmt::format("no control segment lies on the index line {} in {}{}, though each knot, "
                    "repeated or not, has a line of its own",
                    unused.front(), axis, unused.size() > 1 ? others : ""));
  }
  const std::ptrdiff_t p = control.lines.degree().along(d);
  if (std::ssize(knots) > p + 1 &&
      (knots.front() == knots[p + 1] || knots.back() == knots.end()[-2 - p])) {
    notices.push_back(fmt::format(
        "an end knot in {} occurs more than {} times, so that in degree {} functions may be zero",
        axis, p + 1, p));
  }
}

}  // namespace

bool lists_control(std::string_view text) {
  return json::first_list(
             text, {"control", "insertions", "functions", "cells", "segments", "box"}) == "control";
}

std::vector<Patch> read_tspline(std::string_view text, const ReadOptions& options) {
  Draft draft;
  std::optional<Degree> degree = options.degree;
  Coordinates knots;
  KnotReading reading{options};
  const auto member = [&](const json::Value& value) {
    if (value.key == "degree") {
      degree = json::degree(value);
    } else if (value.key == "knots") {
      knots = json::knots(value, reading);
      draft.box_source = value.line;
    } else if (value.key == "boundary") {
      const auto [sides, holes] = boundary(value);
      if (holes) throw InputError("the domain of a T-spline has no holes", value.line);
      draft.boundary = sides.value();
    } else if (value.key == "weights") {
      throw InputError(
          "rational T-splines are not covered; positive weights change no rank, so leave them out",
          value.line);
    } else if (value.key != "control") {
      check_annotation(value);
    }
  };
  json::parse(
      text, {"control"},
      [&](std::string_view, const json::Value& value) {
        draft.segments.push_back(control_segment(value));
      },
      member);
  if (!degree)
    throw InputError("a control mesh needs its degree: state it in the file, or pass --degree");
  draft.degree = *degree;
  if (const auto asked = options.conditions()) draft.boundary = asked->sides;
  const Index knots_source = draft.box_source;

  std::vector<std::string> notices;
  ControlMesh control{index_mesh(std::move(draft), knots, notices), {}};
  for (const Direction d : directions) {
    const std::vector<Rational>& used = control.lines.coordinates()[d];
    for (const Rational& index : used)
      control.knots[d].push_back(knots[d][index.get_num().get_ui()]);
    add_slips(d, knots[d], control, notices);
  }
  try {
    Patch patch = reading.told(tspline_patch(std::move(control), options));
    patch.notices.insert(patch.notices.end(), notices.begin(), notices.end());
    return only(std::move(patch));
  } catch (const InputError& error) {
    std::string slips;
    for (const std::string& notice : notices) slips += "; " + notice;
    throw error.between("", slips).at_line(knots_source);
  }
}

std::string write_tspline(const Patch& patch, Layout /*layout*/) {
  return tmesh::to_json(patch.tspline->control);
}

}  // namespace io

std::string to_json(const ControlMesh& control) {
  std::string text = io::opening_for_library(control.lines.degree(), control.knots);
  if (const Boundary b = control.lines.boundary(); b.any())
    text += fmt::format("  \"boundary\": [{}, {}, {}, {}],\n", b.left, b.bottom, b.right, b.top);
  const char* separator = "  \"control\": [\n    ";
  const ByDirection<std::vector<Span>> spans = control.segments();
  for (const Direction along : directions) {
    for (const auto& [d, line, from, to] : spans[along]) {
      text += fmt::format(R"({}{{"direction": "{}", "at": {}, "from": {}, "to": {}}})",
                          std::exchange(separator, ",\n    "), direction_letter(d), line, from, to);
    }
  }
  return text + "\n  ]\n}\n";
}

}  // namespace tmesh
