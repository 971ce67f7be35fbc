// The listing of types, against a brute force that shares nothing with it.
#include "search/types.hpp"

#include <gtest/gtest.h>

#include <map>
#include <numeric>
#include <set>

#include "generate/layouts.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh::search {
namespace {

using Tiling = std::vector<Cell>;

// Every way to tile a grid with so many rectangles, by covering its first free square.
void add_tilings(Index columns, Index rows, std::size_t count, Tiling& so_far,
                 std::vector<Tiling>& all) {
  const auto is_free = [&](const Cell& c) {
    return std::ranges::none_of(so_far, [&](const Cell& o) {
      return o.s0 < c.s1 && c.s0 < o.s1 && o.t0 < c.t1 && c.t0 < o.t1;
    });
  };
  for (Index k = 0; k < columns * rows; ++k) {
    const Index s = k % columns;
    const Index t = k / columns;
    if (!is_free({s, t, s + 1, t + 1})) continue;
    for (Index s1 = s + 1; s1 <= columns && so_far.size() < count; ++s1) {
      for (Index t1 = t + 1; t1 <= rows && is_free({s, t, s1, t1}); ++t1) {
        so_far.push_back({s, t, s1, t1});
        add_tilings(columns, rows, count, so_far, all);
        so_far.pop_back();
      }
    }
    return;
  }
  if (so_far.size() == count) all.push_back(so_far);
}

// n cells have at most n - 1 interior lines.
std::vector<Tiling> all_tilings(Index count) {
  std::vector<Tiling> all;
  Tiling none;
  for (Index columns = 1; columns <= count; ++columns) {
    for (Index rows = 1; columns + rows <= count + 1; ++rows)
      add_tilings(columns, rows, count, none, all);
  }
  return all;
}

// The definition: the least table of contacts, under any numbering of the cells.
std::string contacts_of(Tiling cells) {
  std::string least = "z";
  std::sort(cells.begin(), cells.end());
  do {
    std::string table;
    for (const Cell& a : cells) {
      for (const Cell& b : cells) {
        table += a.s1 == b.s0 && a.t0 < b.t1 && b.t0 < a.t1   ? 'r'
                 : a.t1 == b.t0 && a.s0 < b.s1 && b.s0 < a.s1 ? 'u'
                                                              : '.';
      }
    }
    least = std::min(least, table);
  } while (std::next_permutation(cells.begin(), cells.end()));
  return least;
}

Mesh mesh_of_tiling(const Tiling& cells) { return families::mesh_of(cells, {2, 2}, {1, 1}); }

// Without lines that no cell has.
Tiling normal_form(const Tiling& cells) {
  Tiling ranked = mesh_of_tiling(cells).cells();
  std::sort(ranked.begin(), ranked.end());
  return ranked;
}

TEST(MeshTypes, AgreeWithBruteForceUpToSixCells) {
  for (int count = 1; count <= 6; ++count) {
    std::set<Tiling> tilings;
    for (const Tiling& tiling : all_tilings(count)) tilings.insert(normal_form(tiling));
    std::map<std::string, std::set<Tiling>> by_contacts;
    for (const Tiling& tiling : tilings) by_contacts[contacts_of(tiling)].insert(tiling);

    // Each listed type has exactly the orders of lines, and ties, that the brute force found.
    std::set<std::string> keys;
    const std::size_t expected = by_contacts.size();
    for (Types types(count); const Type* type = types.next();) {
      std::set<Tiling> orders;
      std::set<std::string> own_keys;
      type->any_order([&](const Tiling& cells) {
        EXPECT_TRUE(orders.insert(normal_form(cells)).second);
        own_keys.insert(type_key(mesh_of_tiling(cells)));
        return false;
      });
      EXPECT_EQ(own_keys.size(), 1U);
      keys.merge(own_keys);
      const auto found = by_contacts.extract(contacts_of(*orders.begin()));
      ASSERT_TRUE(found) << "a type is listed twice";
      EXPECT_TRUE(found.mapped() == orders);
    }
    EXPECT_TRUE(by_contacts.empty()) << count;
    EXPECT_EQ(keys.size(), expected);
  }
}

TEST(MeshTypes, TheKeyIgnoresCoordinatesButNotMirrorImages) {
  const auto key = [](const char* lines) {
    return type_key(from_text(std::string("degree 2\nbox 0 0 9 9\n") + lines));
  };
  EXPECT_EQ(key("v 3\nh 2 0 3"), key("v 8\nh 7 0 8"));
  EXPECT_NE(key("v 3\nh 2 0 3"), key("v 3\nh 2 3 9"));
}

}  // namespace
}  // namespace tmesh::search
