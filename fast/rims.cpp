// Makes the compact matrix smaller around the holes of a domain, where edges have the order -1.
//
// A wall is a run of such edges. It has every layer, so its strands together hold one polynomial
// F(s, t). Walls that meet must hold the same F, and form a rim. A strand that crosses a wall
// matches F in every coefficient, so it is a Taylor coefficient of F along its whole line. It
// therefore needs no rows of its own, and its conditions become links, which are conditions on F. A
// mono cofactor on a wall is a root of F, and is divided out. See "Rims" in
// docs/internals/mathematics.md.
#include "fast/rims.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "support/disjoint_sets.hpp"

namespace tmesh::fast {
namespace {

class RimJoiner {
 public:
  RimJoiner(Shape& shape, Degree degree) : shape_(shape), degree_(degree) {}

  void run() {
    find_rims();
    const auto first_tether = static_cast<Index>(shape_.bundles.size() + lines_.size());
    lines_.resize(lines_.size() + shape_.tethers);
    if (lines_.empty()) return;
    std::erase_if(shape_.crossings, [&](const Shape::Crossing& c) { return link_crossing(c); });
    for (Index b = 0; b < rims_of_.size(); ++b) {
      if (!rims_of_[b].empty()) replace_bundle(b);
    }
    for (Shape::Joint& joint : std::exchange(shape_.joints, {})) {
      for (Index& number : joint.tethers) number += first_tether;
      link_joint(joint);
    }
    for (const auto& lines : lines_) {
      shape_.rims.push_back(
          {basis_of(lines, Direction::horizontal), basis_of(lines, Direction::vertical)});
    }
  }

 private:
  using Lines = ByDirection<std::map<Index, Shape::Vertex>>;

  // A Taylor coefficient at a vertex.
  struct Site {
    ByDirection<Index> at;
    ByDirection<int> order;
  };

  void find_rims() {
    const auto is_wall = [&](Index b) {
      const Shape::Bundle& bundle = shape_.bundles[b];
      return bundle.depth + bundle.layers > degree_.across(bundle.direction);
    };
    DisjointSets walls(shape_.bundles.size());
    std::vector<bool> on_rim(shape_.bundles.size());
    for (const auto& [h, v] : shape_.crossings) {
      if (!is_wall(h) || !is_wall(v)) continue;
      walls.join(h, v);
      on_rim[h] = on_rim[v] = true;
    }
    std::vector<Index> number(on_rim.size());
    for (Index b = 0; b < on_rim.size(); ++b) {
      if (!on_rim[b] || walls.root(b) != b) continue;
      number[b] = static_cast<Index>(lines_.size());
      lines_.emplace_back();
    }
    for (Index b = 0; b < on_rim.size(); ++b) {
      if (on_rim[b]) add_roots(shape_.bundles[b], lines_[number[walls.root(b)]]);
    }
    rims_of_.resize(on_rim.size());
    const auto tie = [&](Index b, Index wall) {
      const Index rim = number[walls.root(wall)];
      if (std::ranges::count(rims_of_[b], rim) == 0) rims_of_[b].push_back(rim);
    };
    for (const auto& [h, v] : shape_.crossings) {
      if (on_rim[v]) tie(h, v);
      if (on_rim[h]) tie(v, h);
    }
  }

  void add_roots(const Shape::Bundle& wall, Lines& lines) const {
    for (Index v = wall.first_vertex; v < wall.end_vertex; ++v) {
      const Shape::Vertex& vertex = shape_.vertices[v];
      if (vertex.mono == 0) continue;
      int& mono = lines[wall.direction][vertex.at].mono;
      mono = std::max(mono, vertex.mono);
    }
  }

  int free_rows(const Lines& lines, Direction d) const {
    int rows = degree_.along(d) + 1;
    for (const auto& line : lines[d]) rows -= line.second.mono;
    return std::max(rows, 0);
  }

  // The number of a rim's polynomial, unless its roots make the coefficient zero.
  Index of_rim(Index rim, const Site& site) const {
    for (const Direction d : directions) {
      const auto root = lines_[rim][d].find(site.at[d]);
      if (free_rows(lines_[rim], d) == 0) return Shape::Link::zero;
      if (root != lines_[rim][d].end() && site.order[d] < root->second.mono)
        return Shape::Link::zero;
    }
    return static_cast<Index>(shape_.bundles.size()) + rim;
  }

  // The polynomial that stands for a bundle. Its rims agree along it, so any will do.
  Index of_bundle(Index b, const Site& site) {
    Index number = b;
    for (const Index rim : rims_of_[b]) number = std::max(number, of_rim(rim, site));
    add_node(number, shape_.bundles[b]);
    return number;
  }

  void link(const Site& site, Index one, Index other) {
    if (one == other) return;
    shape_.links.push_back({site.at.horizontal, site.at.vertical, site.order.horizontal,
                            site.order.vertical, std::min(one, other), std::max(one, other)});
  }

  // A rim's polynomial is evaluated only on the lines of its strands, so Newton nodes on those
  // lines give the most zero entries.
  void add_node(Index number, const Shape::Bundle& bundle) {
    if (number < shape_.bundles.size() || number == Shape::Link::zero) return;
    Lines& lines = lines_[number - shape_.bundles.size()];
    Shape::Vertex& vertex = lines[perpendicular(bundle.direction)][bundle.line];
    vertex.crossing = std::max(vertex.crossing, bundle.depth + bundle.layers - vertex.mono);
  }

  // Calls visit(site) for each layer of a bundle, and `count` orders along it from `first` on.
  template <class Visit>
  static void for_each_site(const Shape::Bundle& bundle, Index at, int first, int count,
                            Visit visit) {
    const Direction d = bundle.direction;
    Site site;
    site.at[d] = at;
    site.at[perpendicular(d)] = bundle.line;
    for (site.order[d] = first; site.order[d] < first + count; ++site.order[d]) {
      for (int layer = 0; layer < bundle.layers; ++layer) {
        site.order[perpendicular(d)] = bundle.depth + layer;
        visit(site);
      }
    }
  }

  // Turns a crossing into links, unless neither strand meets a rim; then it returns false. A
  // crossing of two strands of the same rim asks nothing, and gets no link.
  bool link_crossing(Shape::Crossing c) {
    const std::vector<Index>& rims = rims_of_[c.horizontal];
    if (rims.empty() && rims_of_[c.vertical].empty()) return false;
    if (std::ranges::find_first_of(rims, rims_of_[c.vertical]) != rims.end()) return true;
    const Shape::Bundle& v = shape_.bundles[c.vertical];
    for_each_site(shape_.bundles[c.horizontal], v.line, v.depth, v.layers, [&](const Site& site) {
      link(site, of_bundle(c.horizontal, site), of_bundle(c.vertical, site));
    });
    return true;
  }

  // A bundle that meets a rim loses its rows. Its mono cofactors become conditions on the rim, and
  // if it meets several rims, they must agree along it.
  void replace_bundle(Index b) {
    Shape::Bundle& bundle = shape_.bundles[b];
    bundle.rows = 0;
    for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v) {
      for_each_site(bundle, shape_.vertices[v].at, 0, shape_.vertices[v].mono,
                    [&](const Site& site) { link(site, of_bundle(b, site), Shape::Link::zero); });
    }
    const std::vector<Index>& rims = rims_of_[b];
    for (std::size_t k = 1; k < rims.size(); ++k) {
      for (const Index rim : {rims[k - 1], rims[k]}) add_node(shape_.bundles.size() + rim, bundle);
      for_each_site(
          bundle, shape_.vertices[bundle.first_vertex].at, 0, degree_.along(bundle.direction) + 1,
          [&](const Site& site) { link(site, of_rim(rims[k - 1], site), of_rim(rims[k], site)); });
    }
  }

  void link_joint(const Shape::Joint& joint) {
    for (const Index number : joint.tethers) add_node(number, joint.strands);
    for_each_site(joint.strands, joint.at, 0, degree_.m + 1, [&](const Site& site) {
      const auto piece = [&](Index b) { return b == Shape::Link::zero ? b : of_bundle(b, site); };
      Index left = piece(joint.left);
      Index right = piece(joint.right);
      if (left == right) left = right = Shape::Link::zero;
      shape_.links.push_back({site.at.horizontal, site.at.vertical, site.order.horizontal,
                              site.order.vertical, left, right, joint.tethers});
    });
  }

  Shape::Bundle basis_of(const Lines& lines, Direction d) {
    const auto first = static_cast<Index>(shape_.vertices.size());
    for (const auto& [at, vertex] : lines[d])
      shape_.vertices.push_back({at, vertex.mono, vertex.crossing});
    return {d, 0, 0, 1, free_rows(lines, d), first, static_cast<Index>(shape_.vertices.size())};
  }

  Shape& shape_;
  Degree degree_;
  std::vector<Lines> lines_;                 // for each rim: its roots and its nodes
  std::vector<std::vector<Index>> rims_of_;  // for each bundle: the rims that it meets
};

}  // namespace

void join_rims(Shape& shape, Degree degree) { RimJoiner(shape, degree).run(); }

}  // namespace tmesh::fast
