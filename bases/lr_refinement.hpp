// LR refinement, as far as the knots go: which insertions are allowed, and random lists of them.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "mesh/generators/random.hpp"
#include "mesh/io/insertions.hpp"

namespace tmesh::bases {

class LrRefinement {
 public:
  /// The tensor-product B-splines of the knots, split by the given `lines` and not by their own.
  explicit LrRefinement(const io::Insertions& start, const std::vector<io::Insertion>& lines = {});

  /// Takes a line only if it ends on lines that it crosses, and splits a B-spline.
  bool insert(const io::Insertion& line);

  std::size_t size() const { return functions_.size(); }
  const Coordinates& function(std::size_t k) const { return functions_[k]; }

  /// The coordinates along d, strictly between two, at which the mesh has a line.
  std::vector<Rational> lines_between(Direction along, const Rational& low,
                                      const Rational& high) const;

  /// Whether a line of direction d passes through a point, and goes on to both sides.
  bool passes(Direction d, const Rational& at, const Rational& point) const;

  /// The knots, and the lines that were taken.
  const io::Insertions& insertions() const { return taken_; }

 private:
  using Stretches = std::vector<io::Insertion>;  // of one line, by their lower ends

  void add_line(const io::Insertion& line);
  bool splits(Direction d, const Rational& at, const Stretches& line,
              const Coordinates& knots) const;
  void add_function(const Coordinates& knots);

  io::Insertions taken_;
  ByDirection<std::map<Rational, Stretches>> lines_;
  std::vector<Coordinates> functions_;
  std::set<std::pair<std::vector<Rational>, std::vector<Rational>>> seen_;
};

/// The LR B-splines of all the lines. They do not depend on the order of the splits.
Family lr_bsplines(const io::Insertions& insertions);

struct LrRecipe {
  Degree degree;
  std::int64_t functions;  // about so many
  Smoothness smoothness;
  bool varies_multiplicity = false;
};

/// All numbers are integers, which a double holds exactly.
io::Insertions random_insertions(const LrRecipe& recipe, Random& random);

/// The same list without those lines that could not be inserted in their turn.
io::Insertions allowed(const io::Insertions& insertions);

}  // namespace tmesh::bases
