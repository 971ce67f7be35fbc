// GCC 12 reports a value inside RapidCheck's own Maybe as unset, though it is never read.
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include "tests/unit/properties/generators.hpp"

#include <tmesh/io.hpp>

#include <rapidcheck/Random.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Transform.h>
#include <rapidcheck/shrinkable/Create.h>
#include <rapidcheck/shrinkable/Operations.h>

#include <ostream>

#include "generate/moves.hpp"
#include "stability/rank_drops.hpp"

namespace tmesh {

void showValue(const Mesh& mesh, std::ostream& out) { out << '\n' << to_tmesh(mesh); }

namespace properties {
namespace {

// After a success the candidates are tried from the same place on, and then from the start: those
// before it have just failed, and would mostly fail again.
rc::Shrinkable<Mesh> shrinkable(const Mesh& mesh, const Scope& scope, std::size_t start = 0) {
  return rc::shrinkable::lambda(
      [mesh] { return mesh; },
      [=] {
        const std::vector<Candidate<Mesh>> candidates = simpler_meshes(mesh, scope);
        return rc::seq::mapMaybe(rc::seq::range<std::size_t>(0, candidates.size()),
                                 [=](std::size_t k) -> rc::Maybe<rc::Shrinkable<Mesh>> {
                                   const std::size_t place = (start + k) % candidates.size();
                                   const std::optional<Mesh> simpler = candidates[place]();
                                   if (!simpler) return rc::Nothing;
                                   return shrinkable(*simpler, scope, place);
                                 });
      });
}

}  // namespace

rc::Gen<Mesh> meshes(const Scope& scope) {
  return [scope](const rc::Random& source, int /*size*/) {
    Random random(rc::Random(source).next());
    return shrinkable(sample(scope, stability::aimed, random), scope);
  };
}

}  // namespace properties
}  // namespace tmesh
