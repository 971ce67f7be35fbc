// Whether a function is within a tolerance of the space. It is if a fit by exact splines leaves no
// more than that, and it is not if its jumps separate it by more.
#pragma once

#include <memory>

#include "bases/exact/extraction.hpp"
#include "bases/exact/membership.hpp"
#include "bases/tolerance/pool.hpp"

namespace tmesh::bases {

class Nearness {
 public:
  Nearness(const Mesh& mesh, const Overlay& overlay, const Tiling& tiling, Rational tolerance,
           const Deadline& deadline);
  ~Nearness();

  /// With neither a distance nor a jump, it is undecided.
  struct Finding {
    std::optional<Rational> distance;  // beside its size; at most the tolerance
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
