// Adding, removing and changing the segments of a mesh.
#include <gtest/gtest.h>

#include "generate/edit.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {
namespace {

TEST(Edit, EditsKeepTheWordingOfOrders) {
  const std::string head = "degree 3 3\nbox 0 0 4 4\n";
  const std::string lines = "v 1 0 4 r=2\nv 2 0 4 mult=2\nv 3 0 4\n";
  const Mesh mesh = from_text(head + lines + "v 3 0 4 mult=1\nh 0 0 4 mult=4");
  EXPECT_EQ(to_tmesh(mesh), head + lines);
  EXPECT_EQ(to_tmesh(transposed(transposed(mesh))), head + lines);
  const Mesh cut = with_segment(mesh, {Direction::horizontal, 1, 0, 4, 2}).value();
  EXPECT_EQ(to_tmesh(cut), head + "h 1 0 4\n" + lines);
  EXPECT_EQ(to_tmesh(without_edges(cut, {Direction::horizontal, 1, 0, 4}).value()), head + lines);
  EXPECT_EQ(to_tmesh(with_order(cut, {Direction::vertical, 2, 0, 1}, 0)),
            head + "h 1 0 4\nv 1 0 4 r=2\nv 2 0 1 r=0\nv 2 1 4 mult=2\nv 3 0 4\n");
  EXPECT_EQ(to_tmesh(mesh.with_stated_orders()),
            "degree 3 3\nsmoothness 2 2\nbox 0 0 4 4\nv 1 0 4\nv 2 0 4 r=1\nv 3 0 4\n");
}

TEST(Edit, RemovingASegmentTakesThoseThatEndOnIt) {
  const Mesh mesh = from_corpus("paper/figure1.tmesh");
  const Span line{Direction::vertical, 2, 1, 3};
  EXPECT_EQ(without_edges(mesh, line),
            from_text("degree 3\nbox 0 0 6 5\nv 2 0 5\nh 1 2 6 r=1\nh 4 2 6 r=1"));
}

}  // namespace
}  // namespace tmesh
