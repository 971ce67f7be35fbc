// What the tests of several readers share.
#pragma once

#include <string>

#include "io/number.hpp"
#include "tests/unit/meshes.hpp"

namespace tmesh {

inline Rational number(const char* text) { return io::parse_number(text, 1); }

inline Mesh three_cells() {
  return from_text("degree 3\ncell 0 0 1.5 2\ncell 1.5 0 4 1\ncell 1.5 1 4 2");
}

namespace bases {

/// The knots of function k, such as "0 0 1 x 0 1/2 1".
inline std::string knots_of(const Family& family, std::size_t k) {
  std::string text;
  for (const Direction d : directions) {
    if (d == Direction::vertical) text += " x";
    for (const Index knot : family.functions.at(k).terms.at(0).knots[d]) {
      text.append(" ").append(family.values[d].at(knot).get_str());
    }
  }
  return text.substr(1);
}

}  // namespace bases
}  // namespace tmesh
