// The pieces of a search, for a walk of the user's own: the moves, and the types of meshes.
#include <fmt/format.h>

#include "generate/layouts.hpp"
#include "generate/moves.hpp"
#include "io/patch.hpp"
#include "python/bindings.hpp"
#include "search/types.hpp"

namespace tmesh::python {
namespace {

std::vector<Subject> moves_of(const Subject& subject, const Texts& families,
                              std::optional<std::int64_t> count, std::uint64_t seed) {
  const Keeping keeping = keeping_of({kinds<MeshFamily>(families, family_names)});
  return interruptible([=](Stop stop) {
    std::vector<Subject> found;
    for (const Mesh& mesh : neighbours(subject.mesh(), keeping, count, seed, {stop}))
      found.push_back(Subject::of({mesh}));
    return found;
  });
}

struct Listing {
  Listing(int cells, const Request& request) : types(cells), space(reading(request)) {
    io::check_planar_options(space);
    if (cells > search::Type::most_cells)
      throw InputError(fmt::format("types are listed up to {} cells", search::Type::most_cells));
  }

  std::optional<Subject> next() {
    const Degree degree = space.degree.value();
    std::optional<Subject> found;
    if (const search::Type* type = types.next()) {
      type->any_order([&](const std::vector<Cell>& cells) {
        found = Subject::of({families::mesh_of(
            cells, degree, space.smoothness.value_or(Smoothness::highest(degree)))});
        return true;
      });
    }
    return found;
  }

  search::Types types;
  ReadOptions space;
};

}  // namespace

void bind_walks(py::module_& module) {
  py::class_<Listing>(module, "Listing").def(py::init<int, Request>()).def("next", &Listing::next);
  module.def("moves", moves_of);
  module.def("type_key", [](const Subject& a) {
    return interruptible([=](Stop) { return search::type_key(a.mesh()); });
  });
}

}  // namespace tmesh::python
