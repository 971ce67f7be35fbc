// All that a certificate tells the checker, before it is put into words.
#pragma once

#include <cstdint>
#include <vector>

#include "algebra/primes.hpp"
#include "fast/certificate/strands.hpp"
#include "mesh/filled_box.hpp"

namespace tmesh::fast::certify {

struct Column {
  Index vertical, horizontal;  // its strands
};

/// How a strand of the core bounds its share of the rank from above.
enum class Bound : std::uint8_t {
  counted,   // by its columns
  related,   // by its rows, less the relations among them
  dependent  // by its columns, less the dependences among them
};

/// The two bounds on the rank of a connected part of the core. Its rows are those of its strands,
/// in order.
struct PartHints {
  std::vector<Index> strands;
  std::vector<Bound> bounds;  // for each strand
  std::vector<Index> places;  // for each row: where it comes in the order of elimination
  std::vector<Column> pivots;
  IntegerMatrix relations;  // for each row: its factor in each relation
  std::vector<Column> dependent_columns;
  IntegerMatrix dependences;  // for each of those: its factor in each dependence
};

struct Hints {
  explicit Hints(const Mesh& mesh, Residue first_prime = default_prime);

  FilledBox filled;  // the rest is about its box
  Strands strands;
  Residue modulus;
  std::vector<PartHints> parts;
  std::int64_t dimension;  // if the conditions of the tethers are independent
};

/// Whether splines vanish on the rim of some hole. The hints alone do not prove the dimension then.
bool has_held_holes(const Mesh& mesh);

/// The mesh, or else an InputError.
const Mesh& without_held_holes(const Mesh& mesh);

}  // namespace tmesh::fast::certify
