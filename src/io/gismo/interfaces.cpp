// Two patches match along an interface if their splines there are the same: they have one degree
// along it, and the mesh lines that end on it have the same places and orders, once both sides are
// mapped to [0, 1]. That holds for hierarchical meshes too. Control points and weights play no
// part.
#include "io/gismo/interfaces.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "mesh/rounding.hpp"
#include "mesh/topology.hpp"
#include "support/prose.hpp"

namespace tmesh::io {
namespace {

constexpr const char* side_names[] = {"left", "right", "bottom", "top"};

Direction direction_of_side(int side) {
  return side < 2 ? Direction::vertical : Direction::horizontal;
}

// Each has a patch and a side from 1, twice. Then come a map of the two directions and an
// orientation for each or, in old files, just the orientation along the side.
std::optional<std::vector<Interface>> in_groups(const std::vector<std::int64_t>& numbers,
                                                std::size_t size) {
  if (numbers.size() % size != 0) return std::nullopt;
  std::vector<Interface> all;
  for (std::size_t k = 0; k < numbers.size(); k += size) {
    const std::int64_t* x = &numbers[k];
    if (std::min(x[1], x[3]) < 1 || std::max(x[1], x[3]) > 4 ||
        *std::max_element(x + 4, x + size) > 1)
      return std::nullopt;
    const auto side_at = [&](int at) {
      return PatchSide{static_cast<std::size_t>(x[at]), static_cast<int>(x[at + 1] - 1)};
    };
    all.push_back({side_at(0), side_at(2), x[size == 5 ? 4 : x[1] <= 2 ? 7 : 6] == 0});
  }
  return all;
}

// The splines along one side of a mesh.
struct Trace {
  struct Knot {
    Rational place;  // in (0, 1)
    int multiplicity;
  };
  int degree;
  std::vector<Knot> knots = {};
  Rational slack = 0;  // how far rounding may have moved a place
};

Trace trace_of(const Mesh& mesh, int side, bool is_reversed) {
  const Direction d = direction_of_side(side);
  const Direction p = perpendicular(d);
  const Topology& topology = mesh.topology();
  const std::vector<Rational>& x = mesh.coordinates()[d];
  const Rational length = x.back() - x.front();
  const bool is_high = side % 2 == 1;
  const Index first = topology.first_at_or_after(d, is_high ? topology.bounds().high(p) : 0, 0);
  Trace trace{mesh.degree().along(d)};
  for (Index k = first + 1; topology.nodes(d)[k].next != Edge::none; ++k) {
    const Node& node = topology.nodes(d)[k];
    const int order = topology.nodes(p)[node.twin - (is_high ? 1 : 0)].order;
    const Rational place = (x[node.at] - x.front()) / length;
    trace.knots.push_back({is_reversed ? Rational(1 - place) : place, trace.degree - order});
  }
  if (is_reversed) std::ranges::reverse(trace.knots);
  // Halving makes longer numbers, so the shortest show how the knots were printed.
  int digits = 14;
  for (const Rational& knot : x) {
    if (const int own = rounded_digits(knot); own > 0) digits = std::min(digits, own);
  }
  trace.slack = tolerance_for(digits) * (abs(x.front()) + abs(x.back())) / (2 * length);
  return trace;
}

// Empty if they match.
std::string difference_of(const Trace& a, const Trace& b, const Rational& tolerance) {
  if (a.degree != b.degree) return fmt::format("the degrees are {} and {}", a.degree, b.degree);
  if (a.knots.size() != b.knots.size())
    return fmt::format("they have {} and {} inner knots", a.knots.size(), b.knots.size());
  const Rational slack = a.slack + b.slack + tolerance;
  for (std::size_t k = 0; k < a.knots.size(); ++k) {
    const auto& [here, copies] = a.knots[k];
    const auto& [there, other_copies] = b.knots[k];
    if (abs(here - there) > slack)
      return fmt::format("a knot lies at {} and at {} of the way", decimal(here), decimal(there));
    if (copies != other_copies) {
      return fmt::format("the knot at {} of the way has the multiplicities {} and {}",
                         decimal(here), copies, other_copies);
    }
  }
  return "";
}

}  // namespace

std::optional<std::vector<Interface>> interfaces_in(const std::vector<std::int64_t>& numbers) {
  const auto current = in_groups(numbers, 8);
  return current ? current : in_groups(numbers, 5);
}

void check_interfaces(const std::set<Interface>& interfaces, const ReadOptions& options,
                      std::vector<Patch>& patches) {
  std::map<std::size_t, std::set<int>> joined_sides;
  for (const auto& [a, b, is_reversed] : interfaces) {
    for (const auto& [patch, side] : {a, b}) joined_sides[patch].insert(side);
    const std::string difference = difference_of(
        trace_of(patches[a.patch].mesh, a.side, false),
        trace_of(patches[b.patch].mesh, b.side, is_reversed), options.tolerance.value_or(0));
    if (difference.empty()) continue;
    const std::string notice = fmt::format(
        "the patches do not match along their interface: on the {} side of patch {} and the {} "
        "side of patch {}{}, {}",
        side_names[a.side], a.patch, side_names[b.side], b.patch, is_reversed ? " (reversed)" : "",
        difference);
    for (const std::size_t patch : std::set{a.patch, b.patch})
      patches[patch].notices.push_back(notice);
  }
  for (const auto& [patch, sides] : joined_sides) {
    const Boundary boundary = patches[patch].mesh.boundary();
    const int orders[] = {boundary.left, boundary.right, boundary.bottom, boundary.top};
    std::vector<std::string> all;
    std::vector<std::string> clamped;
    for (const int side : sides) {
      all.emplace_back(side_names[side]);
      if (orders[side] >= 0) clamped.push_back(all.back());
    }
    std::vector<std::string>& notices = patches[patch].notices;
    notices.push_back(fmt::format(
        "the answer is for each patch alone, though the file joins sides of this one: {}",
        fmt::join(all, ", ")));
    if (clamped.empty()) continue;
    notices.push_back(fmt::format(
        "--boundary clamps interfaces too, here {}; to leave them free, name only the other sides",
        fmt::join(clamped, ", ")));
  }
}

}  // namespace tmesh::io
