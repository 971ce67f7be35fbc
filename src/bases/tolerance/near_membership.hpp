// Whether a function is within a tolerance of the space of a mesh.
#pragma once

#include "bases/exact/extraction.hpp"
#include "bases/exact/membership.hpp"
#include "bases/tolerance/least_squares.hpp"

namespace tmesh::bases {

class NearMembership {
 public:
  /// It keeps references to all its arguments.
  NearMembership(const Mesh& mesh, const Overlay& overlay, const Tiling& tiling,
                 const Rational& tolerance, const Deadline& deadline)
      : mesh_(mesh),
        overlay_(overlay),
        tiling_(tiling),
        tolerance_(tolerance),
        deadline_(deadline) {}

  /// With neither a distance nor a jump, it is undecided.
  struct Finding {
    std::optional<Rational> distance;  // relative to its size; at most the tolerance
    std::optional<Jump> jump;
    Function spline;  // on request, one that is so near; of the mesh's degree if the family is
  };

  Finding find(const Function& function, const Ball& ball, bool with_spline = false);

 private:
  struct Splines {
    Overlay overlay;  // with the same ranks as overlay_
    std::vector<Ball> balls = {};
    LeastSquares fitter{{}};
  };

  const Splines& splines(bool spanning);
  std::optional<Finding> accepted(const Fit& fit, const Splines& by, const Ball& ball,
                                  bool with_spline) const;

  const Mesh& mesh_;
  const Overlay& overlay_;
  const Tiling& tiling_;
  const Rational& tolerance_;
  const Deadline& deadline_;
  Membership membership_{mesh_, overlay_};
  Extraction extraction_{overlay_, tiling_};
  std::optional<Splines> bsplines_, spanning_;  // made when they are first needed
};

}  // namespace tmesh::bases
