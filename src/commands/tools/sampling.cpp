#include "commands/tools/sampling.hpp"

#include <fmt/format.h>

#include "generate/volumes/volumes.hpp"
#include "stability/rank_drops.hpp"
#include "support/limits.hpp"

namespace tmesh::commands {
namespace {

template <class Kind>
auto appending_to(std::vector<Kind>& kinds) {
  return [&kinds](std::size_t k) { kinds.push_back(static_cast<Kind>(k)); };
}

}  // namespace

void Sampling::declare(Options& options, Text count_help) {
  options.integer("--count,-n", count, 1, Options::largest, count_help)
      .integer("--seed", seed, 0, Options::largest, "The same seed gives the same meshes [1]")
      .choices("--family", families_and_octree(), "Families to draw from",
               [&](std::size_t k) { scope.add_family(k); })
      .choices("--orders", orders_names, "How the orders of smoothness vary",
               appending_to(scope.orders))
      .choices("--spacing", spacing_names, "Kinds of coordinates", appending_to(scope.spacings))
      .integer("--min-degree", scope.least_degree, 0, limits::degree,
               "The least degree to draw [0]")
      .integer("--max-degree", scope.most_degree, 0, limits::degree,
               "The greatest degree to draw [6]")
      .integer("--max-cells", scope.most_cells, 1, limits::cells,
               "The most cells to draw [8 to 70, by degree]")
      .flag("--volume", scope.is_of_volumes,
            "Make volumes, as the family octree or three degrees do");
}

void Sampling::complete(Host& host) {
  const Inputs& inputs = host.inputs;
  if (scope.is_of_volumes && !inputs.paths.empty())
    host.note("warning: --volume does not select among files");
  scope.take_space(inputs.read);
  if (scope.least_degree > scope.most_degree) {
    throw UsageError(
        fmt::format("--min-degree is above --max-degree, which is {}", scope.most_degree));
  }
  const bool selects = !scope.families.empty() || !scope.orders.empty() ||
                       !scope.spacings.empty() || scope.most_cells;
  if (selects && !inputs.paths.empty()) {
    host.note("warning: --family, --orders, --spacing and --max-cells do not select among files");
  }
}

void choose_control_meshes(const io::FileFormat*& format) {
  if (format != nullptr && format->content != io::Content::control_mesh)
    throw UsageError(fmt::format(
        "--tspline generates control meshes, which the format {} cannot hold", format->name));
  format = io::format_named("tspline");
}

Volume volume_within(const Scope& scope, Random& random) try {
  return sample_volume(scope, stability::aimed, random);
} catch (const InputError& error) {
  throw UsageError(error.what());
}

Mesh sample_within(const Scope& scope, Random& random) try {
  return sample(scope, stability::aimed, random);
} catch (const InputError& error) {
  throw UsageError(error.what());
}

}  // namespace tmesh::commands
