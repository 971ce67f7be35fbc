#include "properties/generators.hpp"

#include <tmesh/io.hpp>

#include <rapidcheck/Random.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Transform.h>
#include <rapidcheck/shrinkable/Create.h>
#include <rapidcheck/shrinkable/Operations.h>

#include <ostream>

#include "properties/shrinking.hpp"

namespace tmesh {

void showValue(const Mesh& mesh, std::ostream& out) { out << '\n' << to_tmesh(mesh); }

namespace properties {
namespace {

rc::Shrinkable<Mesh> shrinkable(const Mesh& mesh, const Scope& scope) {
  return rc::shrinkable::shrinkRecur(mesh, [scope](const Mesh& current) {
    return rc::seq::mapMaybe(rc::seq::fromContainer(simpler_meshes(current, scope)),
                             [](const Candidate& candidate) -> rc::Maybe<Mesh> {
                               if (std::optional<Mesh> simpler = candidate()) return *simpler;
                               return rc::Nothing;
                             });
  });
}

}  // namespace

rc::Gen<Mesh> meshes(const Scope& scope) {
  return [scope](const rc::Random& source, int /*size*/) {
    Random random(rc::Random(source).next());
    return shrinkable(sample(scope, random), scope);
  };
}

Mesh shrink(const Mesh& mesh, const Scope& scope, const std::function<bool(const Mesh&)>& fails) {
  return rc::shrinkable::findLocalMin(shrinkable(mesh, scope), fails).first;
}

}  // namespace properties
}  // namespace tmesh
