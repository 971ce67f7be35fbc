// Recognizing a file's format and encoding.
#include <gtest/gtest.h>

#include "tests/unit/meshes.hpp"
#include "tests/unit/refusal.hpp"

namespace tmesh {
namespace {

TEST(Reading, FourFormatsGiveOneMesh) {
  const Mesh mesh = from_corpus("formats/t-junction.tmesh");
  for (const std::string extension : {"json", "lr", "g2"}) {
    EXPECT_EQ(from_corpus("formats/t-junction." + extension), mesh) << extension;
  }
}

TEST(Reading, ForeignFilesAreNamed) {
  EXPECT_TRUE(is_refused("#TS0200\n\ndegree 3\ncap-type G1\nf 0 0\n", 1, ".tsm"));
  EXPECT_TRUE(is_refused("type surface\nnodeN 16\nelemN 1\nnode 0 0 0 1\n", 1, ".iga"));
  EXPECT_TRUE(is_refused(std::string("\x89HDF\r\n\x1A\n\0\0", 10), 1, "HDF5"));
  EXPECT_TRUE(
      is_refused("# vtk DataFile Version 3.0\nmesh\nASCII\nPOINTS 4 float\n0 0 0\n", 1, "VTK"));
  EXPECT_TRUE(is_refused(std::string("# vtk DataFile Version 5.1\nBINARY\n\0\0", 36), 1, "VTK"));
  EXPECT_TRUE(is_refused("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n", 1, "Gmsh"));
  EXPECT_TRUE(is_refused("MFEM NC mesh v1.0\n\ndimension\n2\n", 1, "MFEM"));
  EXPECT_TRUE(is_refused("# a square\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n", 1,
                         "OBJ file, which is not read; write"));
  EXPECT_TRUE(is_refused("1 2 3\n4 5 6\n", 1, "a cell as four numbers"));
}

// Its jsonencode writes a list of one as the item, and nothing as an empty list.
TEST(Reading, JsonAsMatlabWritesIt) {
  EXPECT_EQ(
      from_text(R"({"degree":2,"smoothness":[],"boundary":[],"cells":[0,0,1,1],"segments":[]})"),
      from_text("degree 2\nbox 0 0 1 1"));
  EXPECT_EQ(from_text(R"({"degree":2,"cells":{"x0":0,"x1":2,"y0":0,"y1":1}})"),
            from_text("degree 2\nbox 0 0 2 1"));
  EXPECT_EQ(
      from_text(
          R"({"degree":0,"knots":[[0,2],[0,2]],"insertions":{"direction":"v","at":1,"from":0,"to":2,"multiplicity":[]}})")
          .cells()
          .size(),
      2U);
  EXPECT_TRUE(is_refused(R"({"degree":2,"cells":[0,0,1,1,[1,0,2,1]]})", 1, "four numbers"));
  const std::string piece = R"({"cell":[0,0,1,1],"bezier":)";
  EXPECT_EQ(
      to_json(read_functions(R"({"degree":[1,0],"functions":{"knots":[],"terms":[],"pieces":)" +
                             piece + "[1,2]}}}")),
      to_json(read_functions(R"({"degree":[1,0],"functions":[{"pieces":[)" + piece +
                             "[[1],[2]]}]}]}")));
  EXPECT_TRUE(refuses(
      [&] { read_functions(R"({"degree":1,"functions":{"pieces":)" + piece + "[1,2,3,4]}}}"); }, 1,
      "m+1 rows"));
}

TEST(Reading, Utf32NeedsNoMark) {
  const std::string text = "degree 1\nbox 0 0 1 1\n";
  for (const int place : {0, 3}) {
    std::string wide(4 * text.size(), '\0');
    for (std::size_t k = 0; k < text.size(); ++k) wide[4 * k + place] = text[k];
    EXPECT_EQ(from_text(wide), from_text(text));
  }
}

}  // namespace
}  // namespace tmesh
