// A B-spline lies in the space if, at each of its knots, faces of a low enough order cover the
// whole cross-section of its support. From a column, the support grows on each axis until it holds
// enough such planes. It is a B-spline's once it needs to grow no more.
#include "fast/volumes/leads.hpp"

#include <algorithm>

#include "support/threads.hpp"

namespace tmesh::fast::volumes {
namespace {

struct LeadSearch {
  const Volume& volume;
  const FacesByPlane& faces;
  const Cofactors& cofactors;
  const Members members{cofactors.strands.size(), cofactors.columns};
  const Block bounds = volume.bounds();

  // How often a plane may be a knot of a B-spline with that cross-section.
  int multiplicity(int axis, Index plane, const Cell& section) const {
    const int degree = volume.degree()[axis];
    if (plane == 0) return degree + 1;
    return std::max(0, degree - faces.order_on(axis, plane, section).value_or(degree));
  }

  // A B-spline whose lowest power is i has i + 1 knots after its first one. Each is a cofactor on
  // the strand of its lead, or lies on the upper side.
  std::optional<Index> last_knot(Index lead, int axis, const std::optional<Cell>& section) const {
    const Column& first = cofactors.columns[lead];
    const std::span<const Index> strand = members[first.strands[axis]];
    int lacking = first.powers[axis] + 1;
    Index plane = first.at[axis];
    for (auto j = std::ranges::upper_bound(strand, lead); j != strand.end(); ++j) {
      const Index at = cofactors.columns[*j].at[axis];
      if (at == first.at[axis]) continue;
      if (!section) --lacking;
      if (section && at != plane) lacking -= multiplicity(axis, at, *section);
      if (lacking <= 0) return at;
      plane = at;
    }
    if (has_rows(cofactors.strands[first.strands[axis]], bounds)) return std::nullopt;
    return bounds.high[axis];
  }

  bool is_lead(Index j) const {
    const Column& column = cofactors.columns[j];
    Block support{column.at, {}};
    for (const int axis : axes) {
      const std::optional<Index> end = last_knot(j, axis, std::nullopt);
      if (!end) return false;
      support.high[axis] = *end;
    }
    // An axis is settled once it has been checked against the present cross-section.
    for (int axis = 0, settled = 0; settled < 3; axis = first_of(axis)) {
      const Cell section = seen_along(axis, support);
      if (multiplicity(axis, column.at[axis], section) <=
          volume.degree()[axis] - column.powers[axis])
        return false;
      const std::optional<Index> end = last_knot(j, axis, section);
      if (!end) return false;
      settled = *end > support.high[axis] ? 1 : settled + 1;
      support.high[axis] = std::max(support.high[axis], *end);
    }
    return true;
  }
};

// Rule 2 needs the lower powers of a point to go first.
bool is_lowest_left(const std::vector<Column>& columns, const std::vector<char>& is_gone, Index j) {
  const auto key = [](const Column& c) { return std::pair(c.at, c.powers); };
  return std::ranges::all_of(axes, [&](int axis) {
    Column lower = columns[j];
    if (lower.powers[axis]-- == 0 || j == 0 || columns[j - 1].at != lower.at) return true;
    const auto found = std::ranges::lower_bound(columns, key(lower), {}, key);
    return key(*found) != key(lower) || is_gone[found - columns.begin()] != 0;
  });
}

}  // namespace

std::int64_t drop_leads(const Volume& volume, const FacesByPlane& faces, Cofactors& cofactors,
                        const Deadline& deadline) {
  constexpr std::size_t batch = 4096;
  std::vector<Column>& columns = cofactors.columns;
  std::vector<char> is_gone(columns.size());
  const LeadSearch search{volume, faces, cofactors};
  process::in_parallel((columns.size() + batch - 1) / batch, [&](std::size_t k) {
    deadline.check();
    for (std::size_t j = k * batch; j < std::min(columns.size(), (k + 1) * batch); ++j)
      is_gone[j] = search.is_lead(static_cast<Index>(j)) ? 1 : 0;
  });
  for (Index j = 0; j < columns.size(); ++j) {
    if (is_gone[j] != 0 && !is_lowest_left(columns, is_gone, j)) is_gone[j] = 0;
  }
  const std::size_t leads =
      std::erase_if(columns, [&](const Column& c) { return is_gone[&c - columns.data()] != 0; });
  cofactors.drop_zero_columns(volume);
  return static_cast<std::int64_t>(leads);
}

}  // namespace tmesh::fast::volumes
