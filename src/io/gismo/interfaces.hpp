// The interfaces that a G+Smo MultiPatch or MultiBasis declares between its patches.
#pragma once

#include <tmesh/io.hpp>

#include <compare>
#include <optional>
#include <set>
#include <vector>

namespace tmesh::io {

struct PatchSide {
  std::size_t patch;
  int side;  // from 0: left, right, bottom, top

  friend auto operator<=>(const PatchSide&, const PatchSide&) = default;
};

struct Interface {
  PatchSide first, second;
  bool is_reversed;

  friend auto operator<=>(const Interface&, const Interface&) = default;
};

/// From the numbers of an `interfaces` element; nothing if they are no list of interfaces. The
/// patches have the ids that the file gives them.
std::optional<std::vector<Interface>> interfaces_in(const std::vector<std::int64_t>& numbers);

/// Gives each patch that has an interface its notices: that the answer is for it alone, where it
/// does not match its neighbour, and where a boundary condition holds on an interface.
void check_interfaces(const std::set<Interface>& interfaces, const ReadOptions& options,
                      std::vector<Patch>& patches);

}  // namespace tmesh::io
