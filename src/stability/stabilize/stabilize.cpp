// All of `stabilize`: it extends segments until the core is empty, which makes the mesh stable. The
// strand that lacks the least weight for deletion rule 1 is lengthened by one edge, again and
// again. This ends, since a run that reaches the boundary is no longer a strand. Then each
// extension is cut back as far as the core stays empty.
//
// Strands that run only along rims may stay, since their parts are stable. Under boundary
// conditions a run that reaches the boundary is still a strand, so a core can be left. The ladder
// must then prove it stable, or the mesh is refused. The core of the result is computed afresh by
// the fast engine, so the result does not rest on LiveCore.
#include <tmesh/stability.hpp>

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <utility>

#include "fast/formula.hpp"
#include "mesh/draft.hpp"
#include "stability/quick_look.hpp"
#include "stability/stabilize/live_core.hpp"

namespace tmesh::stability {
namespace {

// The mesh with further segments, which cut the cells that they cross.
Mesh extended(const Mesh& mesh, const std::vector<OrderRun>& extensions) {
  Draft draft = draft_of(mesh);
  ByDirection<std::multimap<Index, Span>> on_line;
  for (const auto& [span, order] : extensions) {
    on_line[span.direction].emplace(span.line, span);
    draft.segments.push_back({span, order});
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

class Stabilizer {
 public:
  Stabilizer(const Mesh& mesh, const Deadline& deadline)
      : filled_(mesh),
        mesh_(filled_.box, mesh.cells().size()),
        core_(mesh_, mesh.degree()),
        deadline_(deadline) {}

  std::vector<OrderRun> run() && {
    std::vector<Index> all(mesh_.size());
    std::iota(all.begin(), all.end(), 0);
    enqueue(core_.update(all));
    if (!queue_.empty()) lengthen_cuts();
    const bool is_empty = empty_the_core();
    for (const Extension& extension : extensions_) {
      for (const HalfEdge e : edges(extension, 0)) lent_[upper(e)].insert(extension.order);
    }
    for (bool changed = is_empty; changed;) {
      changed = false;
      for (std::size_t k = extensions_.size(); k-- > 0;) changed |= shorten(extensions_[k]);
    }
    std::vector<OrderRun> runs;
    for (const auto& [d, upwards, order, stops] : extensions_) {
      if (stops.size() == 1) continue;
      const auto [from, to] = std::minmax({mesh_.at(stops.front(), d), mesh_.at(stops.back(), d)});
      runs.push_back(
          {filled_.in_mesh({d, mesh_.at(stops.front(), perpendicular(d)), from, to}), order});
    }
    return runs;
  }

 private:
  // A strand's end, moved from stops.front() over the other stops.
  struct Extension {
    Direction direction;
    bool upwards;
    int order;
    std::vector<Index> stops;
  };

  bool matters(Strand strand) const {
    if (!core_.contains(strand)) return false;
    const std::vector<Index> run = core_.vertices(strand);
    return std::any_of(run.begin(), run.end() - 1, [&](Index vertex) {
      const EditableMesh::Edge edge = mesh_.edge({vertex, strand.direction, true});
      return !edge.is_fixed || edge.order >= 0;
    });
  }

  void enqueue(const std::vector<Strand>& strands) {
    for (const Strand strand : strands) queue_.emplace(core_.need(strand), strand);
  }

  // Lengthens the frame's cuts as far as they go. Rule 1 starts from their strands, so the more
  // they cross, the more it deletes.
  void lengthen_cuts() {
    const Topology& topology = filled_.box.topology();
    for (const auto& [span, order] : filled_.cuts) {
      const Index top = topology.locate(Direction::horizontal, span.to, span.line).value();
      for (int layer = filled_.box.degree().m; layer > order; --layer) {
        while (lengthen({top, span.direction, layer}, false)) deadline_.check();
      }
    }
  }

  // False if a part is left in which nothing can be lengthened.
  bool empty_the_core() {
    while (!queue_.empty()) {
      deadline_.check();
      const Strand strand = queue_.extract(queue_.begin()).value().second;
      if (!matters(strand) || lengthen(strand)) continue;
      // The strand runs from hole to hole, so it waits. Once all that are left wait, the nearest
      // strand of its part that can grow is lengthened.
      constexpr int last = std::numeric_limits<int>::max();
      const bool is_last = queue_.empty() || queue_.begin()->first == last;
      if (is_last && !lengthen_nearest(strand)) return false;
      queue_.emplace(last, strand);
    }
    return true;
  }

  bool lengthen_nearest(Strand start) {
    std::vector<Strand> found{start};
    std::set<Strand> seen;
    for (std::size_t k = 0; k < found.size(); ++k) {
      if (lengthen(found[k])) return true;
      const Direction d = found[k].direction;
      for (const Index vertex : core_.vertices(found[k])) {
        for (const Strand other : core_.crossing(vertex, d)) {
          if (core_.contains(other) && seen.insert(other).second) found.push_back(other);
        }
      }
    }
    return false;
  }

  // By one edge, towards the nearer side of the mesh. False if the domain ends at both its ends.
  bool lengthen(Strand strand) {
    const Direction d = strand.direction;
    const std::vector<Index> run = core_.vertices(strand);
    const bool nearer = filled_.box.topology().bounds().high(d) - mesh_.at(run.back(), d) <
                        mesh_.at(run.front(), d);
    return lengthen(strand, nearer) || lengthen(strand, !nearer);
  }

  bool lengthen(Strand strand, bool upwards) {
    const Direction d = strand.direction;
    const std::vector<Index> run = core_.vertices(strand);
    const HalfEdge e{upwards ? run.back() : run.front(), d, upwards};
    if (!mesh_.reach(e)) return false;
    const EditableMesh::Edge end = mesh_.edge({e.vertex, d, !upwards});
    const int order =
        end.is_fixed ? std::min(strand.layer - 1, filled_.box.smoothness().across(d)) : end.order;
    mesh_.set_order(e, order);
    record(e, order);
    enqueue(core_.update({e.vertex, mesh_.across(e)}));
    return true;
  }

  void record(HalfEdge e, int order) {
    const auto earlier = tips_.extract({e, order});
    const std::size_t k = earlier ? earlier.mapped() : extensions_.size();
    if (!earlier) extensions_.push_back({e.direction, e.upwards, order, {e.vertex}});
    e.vertex = mesh_.across(e);
    extensions_[k].stops.push_back(e.vertex);
    tips_[{e, order}] = k;
  }

  // The edges of an extension beyond one of its stops. Later extensions may have divided them.
  std::vector<HalfEdge> edges(const Extension& extension, std::size_t stop) const {
    std::vector<HalfEdge> all;
    for (HalfEdge e{extension.stops[stop], extension.direction, extension.upwards};
         e.vertex != extension.stops.back(); e.vertex = mesh_.across(e)) {
      all.push_back(e);
    }
    return all;
  }

  HalfEdge upper(HalfEdge e) const { return {mesh_.lower_end(e), e.direction, true}; }

  // An edge has the lowest of its given order and those that extensions lend it.
  void lend(const std::vector<HalfEdge>& edges, int order, bool lends) {
    for (const HalfEdge e : edges) {
      std::multiset<int>& orders = lent_[upper(e)];
      if (lends) {
        orders.insert(order);
      } else {
        orders.erase(orders.find(order));
      }
      mesh_.set_order(e, std::min(mesh_.edge(e).given_order,
                                  orders.empty() ? EditableMesh::absent : *orders.begin()));
    }
  }

  // A cut that fails can bring back the core of half the mesh, and the next one much the same. So
  // the core hears that the first was undone only together with the second.
  bool leaves_no_core(const std::vector<Index>& changed) {
    undone_.insert(undone_.end(), changed.begin(), changed.end());
    std::ranges::copy(core_.update(undone_), std::back_inserter(suspects_));
    while (!suspects_.empty() && !matters(suspects_.back())) suspects_.pop_back();
    undone_ = suspects_.empty() ? std::vector<Index>() : changed;
    return suspects_.empty();
  }

  // Cuts an extension back to the fewest stops that keep the core empty. With one stop it is gone.
  bool shorten(Extension& extension) {
    for (std::size_t stop = 0; stop + 1 < extension.stops.size(); ++stop) {
      deadline_.check();
      const std::vector<HalfEdge> cut = edges(extension, stop);
      std::vector<Index> changed{extension.stops.back()};
      for (const HalfEdge e : cut) changed.push_back(e.vertex);
      lend(cut, extension.order, false);
      if (std::ranges::all_of(changed, [&](Index v) { return mesh_.is_sound(v); }) &&
          leaves_no_core(changed)) {
        extension.stops.resize(stop + 1);
        return true;
      }
      lend(cut, extension.order, true);
    }
    return false;
  }

  FilledBox filled_;
  EditableMesh mesh_;
  LiveCore core_;
  const Deadline& deadline_;
  std::set<std::pair<int, Strand>> queue_;  // by need
  std::vector<Extension> extensions_;
  std::map<std::pair<HalfEdge, int>, std::size_t> tips_;  // where each would go on, in its order
  std::map<HalfEdge, std::multiset<int>> lent_;
  std::vector<Index> undone_;     // the vertices of the last cut, if it failed
  std::vector<Strand> suspects_;  // among them, all strands of the core that matter
};

}  // namespace

Stabilized stabilize(const Mesh& mesh) { return stabilize(mesh, {}); }

// Only boundary conditions can need a second round, since the cuts of the frame depend on the
// lengths of the segments.
Stabilized stabilize(const Mesh& mesh, const Deadline& deadline) {
  for (Stabilized result{mesh, {}};;) {
    const std::vector<OrderRun> extensions = Stabilizer(result.mesh, deadline).run();
    result.mesh = extended(result.mesh, extensions);
    for (const auto& [span, order] : extensions)
      result.extensions.push_back(mesh.segment(span, order));
    if (!fast::DimensionFormula(result.mesh).has_core_off_rims()) return result;
    if (!mesh.has_conditions()) throw std::logic_error("the extensions leave a core");
    if (!extensions.empty()) continue;
    QuickLook look;
    if (look.verdict(mesh, deadline) == Verdict::stable) return {mesh, {}};
    if (look.verdict(result.mesh, deadline) == Verdict::stable) return result;
    throw InputError(
        "under these boundary conditions a core is left whose segments cannot be extended, and "
        "that is not quickly proved stable; 'tmesh stability' decides whether it matters");
  }
}

}  // namespace tmesh::stability
