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
  EXPECT_TRUE(is_refused("1 2 3\n4 5 6\n", 1, "a cell as four numbers"));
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
