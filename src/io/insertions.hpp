// A mesh as an LR library takes it: tensor knots, and lines to insert in their order.
#pragma once

#include <tmesh/io.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace tmesh::io {

struct Insertion {
  Direction direction;
  Rational at, from, to;
  int multiplicity = 1;
  Index source = 0;
};

struct Insertions {
  Degree degree;
  Coordinates knots;  // clamped, with repetitions
  std::vector<Insertion> lines;
};

Insertions read_insertions(std::string_view text, const ReadOptions& options);
Patch patch_of(const Insertions& insertions, const ReadOptions& options = {});
std::string to_json(const Insertions& insertions);

void check_clamped(const std::vector<Rational>& knots, int degree, Index source);

/// Libraries read doubles, so a decimal is written as a number.
std::string number_text(const Rational& x);

/// The brace, the degree and the knots with which such a file and a T-spline file start.
std::string opening_for_library(Degree degree, const Coordinates& knots);

}  // namespace tmesh::io
