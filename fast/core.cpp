// Splits the core into connected parts, and describes each by its shape. The core is what both
// deletion rules leave. Parts share no cofactor, so the matrix of the core is block diagonal, and
// its corank is the sum of theirs.
//
// A shape numbers its lines from 0 and holds no coordinates. So parts that look alike have equal
// shapes wherever they lie, and one answer can serve for all of them.
#include "fast/core.hpp"

#include <algorithm>
#include <stdexcept>

#include "fast/tethers.hpp"
#include "support/sorted.hpp"

namespace tmesh::fast {
namespace {

// The core bundles that are linked to `start` by shared vertices. That takes in other layers of the
// same line, because a Moebius map mixes those, and must keep the corank of each part.
std::vector<Index> component(const Bundles& bundles, const Ties& ties, Index start,
                             std::vector<Fate>& unseen) {
  std::vector<Index> members;
  const auto reach = [&](Index b) {
    if (unseen[b] != Fate::core) return;
    unseen[b] = Fate::generated;
    members.push_back(b);
  };
  reach(start);
  for (std::size_t visited = 0; visited < members.size();) {
    const Index member = members[visited++];
    for (const Index other : ties.of(member)) reach(other);
    if (member >= bundles.size()) continue;
    const Bundle& bundle = bundles[member];
    const std::vector<Node>& nodes = bundles.mesh().topology().nodes(bundle.direction);
    for (Index node = bundle.first; node <= bundle.last; ++node) {
      bundles.for_each_across(bundle.direction, node, reach);
      if (!bundles.has_several_bands()) continue;
      bundles.for_each_across(perpendicular(bundle.direction), nodes[node].twin, reach);
    }
  }
  std::sort(members.begin(), members.end());
  return members;
}

// From the top down, the perpendicular layers at a vertex are first mono (in no strand, or in one
// that rule 1 deleted), then in the core, and then deleted by rule 2. So two counts describe them.
void add_bundle(const Bundles& bundles, const Deletion& deletion, Index local, CorePart& part) {
  const Index b = part.bundles[local];
  const Bundle& bundle = bundles[b];
  const Direction d = bundle.direction;
  const std::vector<Node>& nodes = bundles.mesh().topology().nodes(d);
  Shape& shape = part.shape;
  const auto first_vertex = static_cast<Index>(shape.vertices.size());
  int rows = bundles.theta(b);
  for (Index k = bundle.first; k <= bundle.last; ++k) {
    Shape::Vertex vertex{nodes[k].at, bundles.mu(d, k), 0};
    bundles.for_each_across(d, k, [&](Index other) {
      if (deletion.fate[other] == Fate::generated) return;
      vertex.mono -= bundles[other].layers;
      if (deletion.fate[other] == Fate::independent) return;
      vertex.crossing += bundles[other].layers;
      if (d == Direction::horizontal) {
        shape.crossings.push_back({local, count_below(part.bundles, other)});
      }
    });
    if (vertex.mono + vertex.crossing == 0) continue;
    rows -= vertex.mono;
    shape.vertices.push_back(vertex);
    part.lines[d].push_back(vertex.at);
  }
  if (rows < 1) throw std::logic_error("rule 1 left a strand that it should have deleted");
  const int depth = bundles.mesh().degree().across(d) + 1 - bundle.lowest - bundle.layers;
  shape.bundles.push_back({d, nodes[bundle.first].line, depth, bundle.layers, rows, first_vertex,
                           static_cast<Index>(shape.vertices.size())});
}

}  // namespace

// Each core bundle crosses another or has a joint, so its line is among those that are listed.
void number_lines(CorePart& part) {
  for (const Direction d : directions) {
    std::vector<Index>& lines = part.lines[d];
    std::sort(lines.begin(), lines.end());
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  }
  part.shape.s_lines = static_cast<Index>(part.lines.horizontal.size());
  part.shape.t_lines = static_cast<Index>(part.lines.vertical.size());
  for (Shape::Bundle& bundle : part.shape.bundles) {
    bundle.line = count_below(part.lines[perpendicular(bundle.direction)], bundle.line);
    for (Index v = bundle.first_vertex; v < bundle.end_vertex; ++v) {
      Index& at = part.shape.vertices[v].at;
      at = count_below(part.lines[bundle.direction], at);
    }
  }
  for (Shape::Joint& joint : part.shape.joints) {
    joint.at = count_below(part.lines.horizontal, joint.at);
    joint.strands.line = count_below(part.lines.vertical, joint.strands.line);
  }
}

std::int64_t Shape::rows() const {
  std::int64_t count = 0;
  for (const Bundle& bundle : bundles) count += std::int64_t{bundle.layers} * bundle.rows;
  for (const Rim& rim : rims) count += rim.rows();
  return count;
}

std::int64_t Shape::columns() const {
  std::int64_t count = std::ssize(links);
  for (const auto& [h, v] : crossings) count += std::int64_t{bundles[h].layers} * bundles[v].layers;
  return count;
}

Coordinates CorePart::coordinates(const Coordinates& of_mesh) const {
  Coordinates values;
  for (const Direction d : directions) {
    for (const Index line : lines[d]) values[d].push_back(of_mesh[d][line]);
  }
  return values;
}

std::vector<CorePart> core_parts(const Bundles& bundles, const Deletion& deletion,
                                 const std::vector<Tether>& tethers) {
  std::vector<CorePart> parts;
  const Ties ties(bundles, tethers);
  std::vector<Fate> unseen = deletion.fate;
  unseen.resize(unseen.size() + tethers.size(), Fate::core);
  for (Index b = 0; b < unseen.size(); ++b) {
    if (unseen[b] != Fate::core) continue;
    CorePart& part = parts.emplace_back();
    part.bundles = component(bundles, ties, b, unseen);
    ties.make_joints(part);
    for (Index k = 0; k < part.bundles.size(); ++k) add_bundle(bundles, deletion, k, part);
    number_lines(part);
  }
  return parts;
}

// Once a tether is gone its strands are whole again, and the rules get further.
Reduction::Reduction(const Mesh& mesh, std::vector<Tether> given)
    : tethers(std::move(given)),
      strands(Bundles::of_strands(mesh, tethers)),
      deletion(delete_bundles(strands)) {
  while (drop_generated(tethers, strands, deletion)) {
    strands = Bundles::of_strands(mesh, tethers);
    deletion = delete_bundles(strands);
  }
  parts = core_parts(strands, deletion, tethers);
}

}  // namespace tmesh::fast
