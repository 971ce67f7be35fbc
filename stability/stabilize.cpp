// Lengthens one strand of each core part until no part is left, then takes back what it can.
// This ends, since a strand that reaches the boundary is no strand.
#include <tmesh/stability.hpp>

#include <algorithm>
#include <map>
#include <stdexcept>

#include "fast/core.hpp"
#include "mesh/draft.hpp"

namespace tmesh::stability {
namespace {

// A strand's end, moved from stops.front() over the other stops.
struct Extension {
  Direction direction;
  Index line;
  int order;
  std::vector<Index> stops;

  Span span() const {
    const auto [from, to] = std::minmax(stops.front(), stops.back());
    return {direction, line, from, to};
  }
};

// Throws InputError if an extension ends on one that is not there.
Mesh extended(const Mesh& mesh, const std::vector<Extension>& extensions) {
  Draft draft = draft_of(mesh);
  ByDirection<std::multimap<Index, Span>> on_line;
  for (const Extension& extension : extensions) {
    on_line[extension.direction].emplace(extension.line, extension.span());
    draft.segments.push_back({extension.span(), extension.order});
  }
  Draft within;
  within.values = mesh.coordinates();
  for (const Cell& cell : std::exchange(draft.cells, {})) {
    within.box = cell;
    within.segments.clear();
    for (const Direction d : directions) {
      const auto end = on_line[d].lower_bound(cell.high(perpendicular(d)));
      for (auto it = on_line[d].upper_bound(cell.low(perpendicular(d))); it != end; ++it) {
        const Span piece{d, it->first, std::max(it->second.from, cell.low(d)),
                         std::min(it->second.to, cell.high(d))};
        if (piece.from < piece.to) within.segments.push_back({piece});
      }
    }
    if (within.segments.empty()) {
      draft.cells.push_back(cell);
    } else {
      std::ranges::copy(faces(within), std::back_inserter(draft.cells));
    }
  }
  return Mesh(std::move(draft));
}

// The next vertex beyond an end of a strand: along an edge of higher order, or across a cell.
Index next_stop(const Mesh& mesh, Direction d, Index end, bool upwards) {
  const Topology& topology = mesh.topology();
  const Node& node = topology.nodes(d)[end];
  if ((upwards ? node.next : topology.previous(d, end)) == Edge::interior) {
    return topology.nodes(d)[upwards ? end + 1 : end - 1].at;
  }
  const Direction across = perpendicular(d);
  const Cell& cell = *std::ranges::find_if(mesh.cells(), [&](const Cell& c) {
    return c.low(across) < node.line && node.line < c.high(across) &&
           (upwards ? c.low(d) : c.high(d)) == node.at;
  });
  return upwards ? cell.high(d) : cell.low(d);
}

// The strand that lacks least weight for rule 1 grows towards the nearer side of the mesh.
void lengthen(const fast::Reduction& reduction, const fast::CorePart& part,
              std::vector<Extension>& extensions) {
  const auto& shapes = part.shape.bundles;
  const auto neediest = std::ranges::min_element(shapes, {}, &fast::Shape::Bundle::rows);
  const Index b = part.bundles[neediest - shapes.begin()];
  const fast::Bundle& bundle = reduction.strands[b];
  const Mesh& mesh = reduction.strands.mesh();
  const Span span = reduction.strands.span(b);
  const Direction d = span.direction;
  const bool upwards = mesh.coordinates()[d].size() - 1 - span.to < span.from;
  const Index start = upwards ? span.to : span.from;
  const int order = mesh.topology().nodes(d)[upwards ? bundle.last - 1 : bundle.first].order;

  auto continued = std::ranges::find_if(extensions, [&](const Extension& e) {
    return e.direction == d && e.line == span.line && e.order == order && e.stops.back() == start &&
           (e.stops.front() < start) == upwards;
  });
  if (continued == extensions.end()) {
    continued = extensions.insert(continued, {d, span.line, order, {start}});
  }
  continued->stops.push_back(next_stop(mesh, d, upwards ? bundle.last : bundle.first, upwards));
}

bool empties_core(const Mesh& mesh, const std::vector<Extension>& extensions) {
  try {
    return fast::Reduction(extended(mesh, extensions)).parts.empty();
  } catch (const InputError&) {
    return false;
  }
}

// Cuts one extension back to its fewest stops that still do; one stop means that it is dropped.
bool shorten(const Mesh& mesh, std::vector<Extension>& extensions, std::size_t k) {
  for (std::size_t stops = 1; stops < extensions[k].stops.size(); ++stops) {
    std::vector<Extension> shorter = extensions;
    shorter[k].stops.resize(stops);
    if (stops == 1) shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(k));
    if (!empties_core(mesh, shorter)) continue;
    extensions = std::move(shorter);
    return true;
  }
  return false;
}

}  // namespace

Stabilized stabilize(const Mesh& mesh) {
  if (!mesh.is_disc()) throw std::domain_error("an empty core proves stability only on a disc");
  std::vector<Extension> extensions;
  for (fast::Reduction reduction(mesh); !reduction.parts.empty();) {
    for (const fast::CorePart& part : reduction.parts) lengthen(reduction, part, extensions);
    reduction = fast::Reduction(extended(mesh, extensions));
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t k = extensions.size(); k-- > 0;) changed |= shorten(mesh, extensions, k);
  }
  Stabilized result{extended(mesh, extensions), {}};
  for (const Extension& e : extensions) {
    result.extensions.push_back(mesh.segment(e.span(), e.order));
  }
  return result;
}

}  // namespace tmesh::stability
