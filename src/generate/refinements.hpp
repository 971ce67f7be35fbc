// The three kinds of input that a spline library is asked to refine: LR insertions, hierarchical
// boxes and control meshes. For each there is a random draw, and the candidates for shrinking.
#pragma once

#include <tmesh/mesh.hpp>
#include <tmesh/tspline.hpp>

#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "generate/generate.hpp"
#include "generate/moves.hpp"
#include "io/insertions.hpp"

namespace tmesh {

// LR insertions (lr_refinement.cpp and simpler_insertions.cpp).

/// The LR B-splines of a mesh that grows line by line.
class LrRefinement {
 public:
  /// Starts from the tensor-product B-splines of the knots, split by `lines`. The lines that
  /// `start` itself lists are not used.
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
bases::Family lr_bsplines(const io::Insertions& insertions);

struct LrRecipe {
  Degree degree;
  std::int64_t functions;  // about so many
  Smoothness smoothness;
  bool varies_multiplicity = false;
};

/// A random refinement. All its numbers are integers, which a double holds exactly.
io::Insertions random_insertions(const LrRecipe& recipe, Random& random);

/// The same list without those lines that could not be inserted in their turn.
io::Insertions allowed(const io::Insertions& insertions);

/// Replaces the values of s (horizontal) or of t.
void respace_along(io::Insertions& list, Direction d, const Respace& respace);

/// Fewer lines, fewer knots, shorter lines and smaller numbers. In each list, every line still ends
/// on others and splits a B-spline.
std::vector<Candidate<io::Insertions>> simpler_insertions(const io::Insertions& insertions);

// Hierarchical boxes (hierarchical_boxes.cpp).

/// The XML of a THB basis with about so many cells, on knots that `respace` makes of 0, 1, ... Each
/// box covers whole cells of the level before its own. The smoothness holds across the lines of
/// level 0. There is a degree for each variable, of two or three.
std::string random_boxes(const std::vector<int>& degree, const std::vector<int>& smoothness,
                         std::int64_t cells, const Respace& respace, Random& random);

/// The same file with some of its boxes left out, and nothing else changed.
std::vector<Candidate<std::string>> with_fewer_boxes(const std::string& xml);

// Control meshes of T-splines (control_meshes.cpp).

/// A grid with segments inserted, of at most so many cells, that the theory of T-splines admits as
/// a control mesh. Half the time, all insertions keep it analysis-suitable.
Mesh admissible_mesh(Degree degree, Smoothness smoothness, std::int64_t cells, Random& random);

/// On each axis, in `chance` percent of the cases, an inner knot moves onto a simple one beside it.
ControlMesh with_double_knots(ControlMesh control, int chance, Random& random);

/// Fewer and shorter segments, smaller knots, and degrees down to `least_degree`. If the theory
/// admits the mesh, it admits these.
std::vector<Candidate<ControlMesh>> simpler_control_meshes(const TSpline& tspline,
                                                           Degree least_degree);

}  // namespace tmesh
