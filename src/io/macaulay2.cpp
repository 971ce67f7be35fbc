// A Macaulay2 script that is given the cells and their orders, and shares nothing else with us.
#include <tmesh/io.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/formats.hpp"
#include "mesh/draft.hpp"
#include "mesh/segments.hpp"

namespace tmesh {
namespace {

constexpr std::string_view method = R"(
R = QQ[s, t];
monomialList = flatten for i to m list for j to m' list s^i * t^j;
n = #monomialList;

-- Axis 0 is s and axis 1 is t. The order across the line x_axis = at, between lo and hi:
orderOn = (axis, at, lo, hi) -> (
    given := select(orderRuns, r -> r#0 == axis and r#1 == at and r#2 <= lo and hi <= r#3);
    if #given == 0 then defaultOrders#axis else min apply(given, last));

-- Two pieces join with order r exactly when (x_axis - at)^(r+1) divides their difference.
remainders = memoize((axis, at, r) -> (
    power := (R_axis - at)^(min(r, {m, m'}#axis) + 1);
    reduced := matrix {apply(monomialList, f -> f % power)};
    select(entries lift(last coefficients(reduced, Monomials => monomialList), QQ),
        row -> any(row, x -> x != 0))));

rowCount = 0;
nonzero = flatten flatten flatten flatten for a to #cellList - 1 list for b to #cellList - 1 list
    for axis to 1 list (
        (A, B) := (cellList#a, cellList#b);
        if A#(axis + 2) != B#axis then continue;
        (lo, hi) := (max(A#(1 - axis), B#(1 - axis)), min(A#(3 - axis), B#(3 - axis)));
        if lo >= hi then continue;
        for row in remainders(axis, B#axis, orderOn(axis, B#axis, lo, hi)) list (
            rowCount = rowCount + 1;
            flatten for k to n - 1 list if row#k == 0 then continue else
                {(rowCount - 1, a * n + k) => row#k, (rowCount - 1, b * n + k) => -row#k}));
)";

// Each cell joins zero where a side of it runs along such an edge.
constexpr std::string_view vanishing = R"(
nonzero = nonzero | flatten flatten flatten for a to #cellList - 1 list for r in boundaryRuns list (
    (A, axis) := (cellList#a, r#0);
    if A#axis != r#1 and A#(axis + 2) != r#1 then continue;
    if max(A#(1 - axis), r#2) >= min(A#(3 - axis), r#3) then continue;
    for row in remainders(axis, r#1, r#4) list (
        rowCount = rowCount + 1;
        for k to n - 1 list if row#k == 0 then continue else (rowCount - 1, a * n + k) => row#k));
)";

constexpr std::string_view conclusion = R"(
conditions = map(QQ^rowCount, QQ^(#cellList * n), nonzero);
print(#cellList * n - rank conditions);
)";

}  // namespace

std::string to_macaulay2(const Mesh& mesh) {
  std::vector<std::string> cells;
  for (const Cell& c : mesh.cells()) {
    cells.push_back(fmt::format("\n    {{{}, {}, {}, {}}}", mesh.s()[c.s0].get_str(),
                                mesh.t()[c.t0].get_str(), mesh.s()[c.s1].get_str(),
                                mesh.t()[c.t1].get_str()));
  }
  const auto listed = [&](const auto& runs) {
    std::vector<std::string> items;
    for (const auto& run : runs) {
      const Segment segment = mesh.segment(run.span, run.order);
      items.push_back(fmt::format(
          "\n    {{{}, {}, {}, {}, {}}}", segment.direction == Direction::vertical ? 0 : 1,
          segment.at.get_str(), segment.from.get_str(), segment.to.get_str(), *segment.order));
    }
    return fmt::format("{{{}}};\n", fmt::join(items, ","));
  };
  const std::string conditions =
      mesh.has_conditions()
          ? fmt::format(
                "\n-- Where the splines vanish: axis, at, from, to, order\nboundaryRuns = {}{}",
                listed(boundary_conditions(mesh)), vanishing)
          : "";
  return fmt::format(
      "-- Prints the dimension of a spline space on a T-mesh. Run it with: M2 --script FILE\n"
      "(m, m') = ({}, {});\n"
      "defaultOrders = {{{}, {}}};\n"
      "-- s0, t0, s1, t1\ncellList = {{{}}};\n"
      "-- axis, at, from, to, order\norderRuns = {}{}{}{}",
      mesh.degree().m, mesh.degree().m_prime, mesh.smoothness().vertical,
      mesh.smoothness().horizontal, fmt::join(cells, ","), listed(draft_of(mesh).segments), method,
      conditions, conclusion);
}

std::string io::write_macaulay2(const Patch& patch, Layout /*layout*/) {
  return to_macaulay2(patch.mesh);
}

}  // namespace tmesh
