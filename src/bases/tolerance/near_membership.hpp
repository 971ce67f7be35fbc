// Whether a function is within a tolerance of the space of a mesh.
#pragma once

#include <memory>

#include "bases/exact/extraction.hpp"
#include "bases/exact/membership.hpp"
#include "bases/tolerance/least_squares.hpp"

namespace tmesh::bases {

class NearMembership {
 public:
  NearMembership(const Mesh& mesh, const Overlay& overlay, const Tiling& tiling, Rational tolerance,
                 const Deadline& deadline);
  ~NearMembership();

  /// With neither a distance nor a jump, it is undecided.
  struct Finding {
    std::optional<Rational> distance;  // relative to its size; at most the tolerance
    std::optional<Jump> jump;
    Function spline;  // on request, one that is so near; of the mesh's degree if the family is
  };

  Finding find(const Function& function, const Ball& ball, bool with_spline = false);

 private:
  struct Splines;

  const Splines& splines(bool spanning);
  std::optional<Finding> accepted(const Fit& fit, const Splines& by, const Ball& ball,
                                  bool with_spline) const;

  const Mesh& mesh_;
  const Overlay& overlay_;
  const Tiling& tiling_;
  Rational tolerance_;
  const Deadline& deadline_;
  Membership membership_{mesh_, overlay_};
  Extraction extraction_{overlay_, tiling_};
  std::unique_ptr<Splines> bsplines_, spanning_;  // made when they are first needed
};

}  // namespace tmesh::bases
