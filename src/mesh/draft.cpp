// How a draft names its parts in messages, and the limits that it must keep.
#include "mesh/draft.hpp"

#include <fmt/format.h>

#include "mesh/rounding.hpp"
#include "support/limits.hpp"

namespace tmesh {

void reduce(Rational& value) {
  if (value.get_den() == 0) throw InputError("a number has the denominator 0");
  if (value.get_den() != 1) value.canonicalize();
}

Index Draft::add(Direction along, Rational value) {
  reduce(value);
  values[along].push_back(std::move(value));
  return static_cast<Index>(values[along].size() - 1);
}

Cell Draft::add(const Rectangle& rectangle) {
  return {add(Direction::horizontal, rectangle.s0), add(Direction::vertical, rectangle.t0),
          add(Direction::horizontal, rectangle.s1), add(Direction::vertical, rectangle.t1)};
}

namespace {

DraftSegment in_indices(const Segment& segment, Draft& draft) {
  const auto& [d, at, from, to, order] = segment;
  return {{d, draft.add(perpendicular(d), at), draft.add(d, from), draft.add(d, to)}, order};
}

}  // namespace

void Draft::add(const Segment& segment) { segments.push_back(in_indices(segment, *this)); }

void Draft::set_conditions(const Conditions& conditions) {
  boundary = conditions.sides;
  holes = conditions.holes;
  boundary_edges.clear();
  for (const Segment& edge : conditions.edges) boundary_edges.push_back(in_indices(edge, *this));
}

void Draft::list_cell(const Cell& cell, Index source) {
  cells.push_back(cell);
  cell_sources.push_back(source);
  check_cell_count(std::ssize(cells), source);
}

std::string Draft::describe(const Cell& cell) const {
  const auto text = spelling_of(values);
  const auto& [s, t] = values;
  return fmt::format("[{}, {}] x [{}, {}]", text(s[cell.s0]), text(s[cell.s1]), text(t[cell.t0]),
                     text(t[cell.t1]));
}

std::string Draft::describe(const Span& span) const {
  const auto text = spelling_of(values);
  const Direction d = span.direction;
  return fmt::format("{} {} {} {}", direction_letter(d), text(values[perpendicular(d)][span.line]),
                     text(values[d][span.from]), text(values[d][span.to]));
}

std::string Draft::describe_point(Direction direction, Index line, Index at) const {
  const auto text = spelling_of(values);
  const Cell point = point_on(direction, line, at);
  return fmt::format("({}, {})", text(values.horizontal[point.s0]),
                     text(values.vertical[point.t0]));
}

Draft draft_of(const Mesh& mesh) {
  Draft draft;
  draft.degree = mesh.degree();
  draft.smoothness = mesh.smoothness();
  draft.boundary = mesh.boundary();
  draft.holes = mesh.holes();
  for (const auto& [span, order] : mesh.boundary_edges())
    draft.boundary_edges.push_back({span, order});
  draft.values = mesh.coordinates();
  draft.cells = mesh.cells();
  draft.states_smoothness = mesh.states_smoothness();
  for (const DraftSegment& run : worded_runs(mesh)) {
    if (!is_default(run, mesh)) draft.segments.push_back(run);
  }
  return draft;
}

Fault loose_end(const Draft& draft, const Span& span, Index end, Index source) {
  return {fmt::format("the segment {} ends inside a cell, at {}", draft.describe(span),
                      draft.describe_point(span.direction, span.line, end)),
          source, point_on(span.direction, span.line, end)};
}

std::vector<Fault> faults_of(const Draft& draft, std::size_t most) {
  std::vector<Fault> faults;
  const Complain keep = [&](const Fault& fault) {
    if (faults.size() == most) refuse(fault);
    faults.push_back(fault);
  };
  try {
    if (!draft.cells.empty()) check_placement(draft, keep);
    if (draft.cells.empty() && draft.box) check_ends(draft, keep);
  } catch (const InputError&) {
    // That many are enough.
  }
  std::ranges::stable_sort(faults, {}, &Fault::source);
  return faults;
}

void check_function_count(std::int64_t functions, Degree degree, std::size_t source) {
  check_function_count(functions, std::array{degree.m, degree.m_prime}, source);
}

void check_function_count(std::int64_t functions, std::span<const int> degrees,
                          std::size_t source) {
  std::int64_t knots = 0;
  for (const int degree : degrees) knots += degree + 2;
  if (functions > limits::functions || functions * knots > limits::local_knots) {
    throw InputError(fmt::format("the functions are past the limit of {}, or of {} knots in all",
                                 limits::functions, limits::local_knots),
                     source);
  }
}

void check_degree(std::int64_t degree, std::size_t source) {
  if (degree < 0) throw InputError(fmt::format("the degree {} is negative", degree), source);
  limits::check(degree, limits::degree, "the degree {1} is past the limit of {0}", source);
}

void check_order(std::int64_t order, std::size_t source) {
  if (order < -1) throw InputError(fmt::format("the order {} is below -1", order), source);
  limits::check(order, limits::order, "the order {1} is past the limit of {0}", source);
}

void check_cell_count(std::int64_t cells, std::size_t source) {
  limits::check(cells, limits::cells, "the mesh is past the limit of {0} cells", source);
}

}  // namespace tmesh
