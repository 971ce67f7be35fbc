// A line that lies in the closures of faces of both directions runs along their rims. So the rims
// cut each line into pieces, on each of which the lowest order of either direction is constant, and
// the strands are runs of pieces. A point on three strands is the corner of a cell, and so the end
// of a piece on each of its lines.
#include "fast/volumes/strands.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

#include "mesh/volumes/draft.hpp"
#include "support/limits.hpp"

namespace tmesh::fast::volumes {
namespace {

constexpr Index none = ~Index{0};

// Where the rim of a face starts or ends on a line along the axis at hand.
struct RimEnd {
  Index first, second, at;  // the ranks on the other two axes, and on the line
  std::uint8_t side;        // 0 if the face lies across the first of those axes, and else 1
  std::uint8_t layer;       // its lowest
  std::int8_t change;
};

// The end of a piece, with the strand of each pair of layers that passes through it.
struct Stop {
  ByAxis<Index> at;
  std::array<std::uint8_t, 2> lowest;  // no strand has lower layers
  std::size_t first;                   // in the table of strands
};

std::vector<RimEnd> rim_ends(const std::vector<Face>& faces, const Volume& volume, int along) {
  const Block bounds = volume.bounds();
  std::vector<RimEnd> ends;
  for (const auto& [across, block, order] : faces) {
    if (across == along) continue;
    const int other = 3 - across - along;
    const auto side = static_cast<std::uint8_t>(across == first_of(along) ? 0 : 1);
    const auto layer = static_cast<std::uint8_t>(std::min(order, volume.degree()[across]) + 1);
    ByAxis<Index> p = block.low;
    for (const Index line : {block.low[other], block.high[other]}) {
      if (line == bounds.high[other]) continue;
      p[other] = line;
      ends.push_back({p[first_of(along)], p[second_of(along)], block.low[along], side, layer, 1});
      ends.push_back({p[first_of(along)], p[second_of(along)], block.high[along], side, layer, -1});
    }
  }
  std::ranges::sort(ends, {}, [](const RimEnd& e) { return std::tie(e.first, e.second, e.at); });
  return ends;
}

// The strands along one axis, and the points at which others may cross them.
class Lines {
 public:
  Lines(const Volume& volume, const std::vector<Face>& faces, int along,
        std::vector<Strand>& strands)
      : along_(along),
        top_{volume.degree()[first_of(along)], volume.degree()[second_of(along)]},
        strands_(strands),
        open_(static_cast<std::size_t>(top_[0] + 1) * (top_[1] + 1), none) {
    const std::vector<RimEnd> ends = rim_ends(faces, volume, along);
    std::array<std::array<int, limits::volume_degree + 2>, 2> rims{};  // by side and lowest layer
    for (auto end = ends.begin(); end != ends.end();) {
      ByAxis<Index> at{};
      at[along] = end->at;
      at[first_of(along)] = end->first;
      at[second_of(along)] = end->second;
      const auto place = [](const RimEnd& e) { return std::tie(e.first, e.second, e.at); };
      for (const auto start = end; end != ends.end() && place(*end) == place(*start); ++end)
        rims[end->side][end->layer] += end->change;
      std::array<int, 2> lowest{};
      for (const int side : {0, 1}) {
        while (lowest[side] <= top_[side] && rims[side][lowest[side]] == 0) ++lowest[side];
      }
      pass(at, lowest, at[along] < volume.bounds().high[along]);
    }
    std::ranges::sort(stops, {}, &Stop::at);
  }

  Index strand_at(const Stop& stop, const Powers& powers) const {
    const int i = powers[first_of(along_)] - stop.lowest[0];
    const int j = powers[second_of(along_)] - stop.lowest[1];
    return i < 0 || j < 0 ? none : table_[stop.first + i * (top_[1] + 1 - stop.lowest[1]) + j];
  }

  std::vector<Stop> stops;

 private:
  // From a point on, the line has the layers from `lowest` up.
  void pass(const ByAxis<Index>& at, const std::array<int, 2>& lowest, bool is_inside) {
    const Stop stop{at,
                    {static_cast<std::uint8_t>(std::min(lowest[0], before_[0])),
                     static_cast<std::uint8_t>(std::min(lowest[1], before_[1]))},
                    table_.size()};
    bool is_met = false;
    for (int i = stop.lowest[0]; i <= top_[0]; ++i) {
      for (int j = stop.lowest[1]; j <= top_[1]; ++j) {
        Index& strand = open_[i * (top_[1] + 1) + j];
        const bool goes_on = i >= lowest[0] && j >= lowest[1];
        if (goes_on && strand == none) strand = start(at, i, j);
        table_.push_back(strand);
        if (strand == none) continue;
        is_met = true;
        strands_[strand].span.high = at;
        if (!goes_on) strand = none;
      }
    }
    limits::check(std::ssize(table_), limits::volume_cofactors,
                  "the volume is past the limit of {0} cofactors", 0);
    before_ = lowest;
    if (is_met && is_inside) {
      stops.push_back(stop);
    } else {
      table_.resize(stop.first);
    }
  }

  Index start(const ByAxis<Index>& at, int i, int j) {
    Strand& strand = strands_.emplace_back(Strand{{at, at}, {}, static_cast<std::uint8_t>(along_)});
    strand.layers[first_of(along_)] = static_cast<std::uint8_t>(i);
    strand.layers[second_of(along_)] = static_cast<std::uint8_t>(j);
    return static_cast<Index>(strands_.size() - 1);
  }

  int along_;
  std::array<int, 2> top_;
  std::array<int, 2> before_{top_[0] + 1, top_[1] + 1};
  std::vector<Strand>& strands_;
  std::vector<Index> open_;  // for each pair of layers, the strand that has not ended
  std::vector<Index> table_;
};

void add_columns(const ByAxis<const Lines*>& lines, const ByAxis<const Stop*>& stops,
                 const ByAxis<int>& degree, std::vector<Column>& columns) {
  Powers lowest{};
  for (const int axis : axes)
    lowest[axis] = std::max(stops[second_of(axis)]->lowest[0], stops[first_of(axis)]->lowest[1]);
  Powers p{};
  for (p[0] = lowest[0]; p[0] <= degree[0]; ++p[0]) {
    for (p[1] = lowest[1]; p[1] <= degree[1]; ++p[1]) {
      for (p[2] = lowest[2]; p[2] <= degree[2]; ++p[2]) {
        Column column{stops[0]->at, p, {}};
        for (const int axis : axes) column.strands[axis] = lines[axis]->strand_at(*stops[axis], p);
        if (std::ranges::count(column.strands, none) == 0) columns.push_back(column);
      }
    }
  }
  limits::check(std::ssize(columns), limits::volume_cofactors,
                "the volume is past the limit of {0} cofactors", 0);
}

// The faces between cells, and those of the three lower sides, which have the order -1.
std::vector<Face> faces_with_sides(const Volume& volume) {
  std::vector<Face> faces = volume.faces();
  for (const Block& cell : volume.cells()) {
    for (const int axis : axes) {
      if (cell.low[axis] == 0)
        faces.push_back({axis, in_plane(axis, 0, seen_along(axis, cell)), -1});
    }
  }
  return faces;
}

}  // namespace

Members::Members(std::size_t strands, const std::vector<Column>& columns) : starts_(strands + 1) {
  for (const Column& column : columns) {
    for (const Index strand : column.strands) ++starts_[strand];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  members_.resize(starts_.back());
  for (auto j = static_cast<Index>(columns.size()); j-- > 0;) {
    for (const Index strand : columns[j].strands) members_[--starts_[strand]] = j;
  }
}

// A strand lies within those of higher layers, so the columns that are left at a point run
// unbroken up to the degree. By Lemma 3.6, they are then independent in the rows of a strand that
// has no more columns than rows.
void Cofactors::drop_zero_columns(const Volume& volume) {
  const Members members(strands.size(), columns);
  std::vector<std::size_t> left(strands.size());
  const Block bounds = volume.bounds();
  const auto rows = [&](Index k) -> std::size_t {
    return has_rows(strands[k], bounds) ? volume.degree()[strands[k].along] + 1 : 0;
  };
  std::vector<Index> due;
  for (Index k = 0; k < strands.size(); ++k) {
    left[k] = members[k].size();
    if (0 < left[k] && left[k] <= rows(k)) due.push_back(k);
  }
  std::vector<bool> is_zero(columns.size());
  while (!due.empty()) {
    const Index k = due.back();
    due.pop_back();
    for (const Index j : members[k]) {
      if (is_zero[j]) continue;
      is_zero[j] = true;
      for (const Index other : columns[j].strands) {
        if (--left[other] == rows(other)) due.push_back(other);
      }
    }
  }
  std::erase_if(columns, [&](const Column& column) { return is_zero[&column - columns.data()]; });
}

Cofactors::Cofactors(const Volume& volume) {
  {
    const std::vector<Face> faces = faces_with_sides(volume);
    const Lines s(volume, faces, 0, strands);
    const Lines t(volume, faces, 1, strands);
    const Lines u(volume, faces, 2, strands);
    auto in_t = t.stops.begin();
    auto in_u = u.stops.begin();
    for (const Stop& stop : s.stops) {
      while (in_t != t.stops.end() && in_t->at < stop.at) ++in_t;
      while (in_u != u.stops.end() && in_u->at < stop.at) ++in_u;
      if (in_t == t.stops.end() || in_u == u.stops.end()) break;
      if (in_t->at == stop.at && in_u->at == stop.at)
        add_columns({&s, &t, &u}, {&stop, &*in_t, &*in_u}, volume.degree(), columns);
    }
  }
  drop_zero_columns(volume);
}

}  // namespace tmesh::fast::volumes
