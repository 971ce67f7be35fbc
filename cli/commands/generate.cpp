#include <fmt/format.h>

#include "cli/files.hpp"
#include "cli/scope.hpp"
#include "fast/core.hpp"
#include "stability/witnesses.hpp"

namespace tmesh::cli {
namespace {

template <class T>
T pick_or(const std::vector<T>& choices, T otherwise, Random& random) {
  return choices.empty() ? otherwise : random.pick(choices);
}

Mesh of_size(const Options& options, Random& random) {
  const properties::Scope& scope = options.scope;
  const Recipe usual;
  return tmesh::generate(Recipe{pick_or(scope.families, usual.family, random), *options.cells,
                                scope.degree.value_or(usual.degree), scope.smoothness,
                                pick_or(scope.orders, usual.orders, random),
                                pick_or(scope.spacings, usual.spacing, random)},
                         random);
}

Mesh make(const Options& options, std::uint64_t index) {
  Random random(options.seed, index);
  const int tries = options.cells ? 1 + 1'000'000 / static_cast<int>(*options.cells + 100) : 10;
  for (int k = 0; k < tries; ++k) {
    Mesh mesh =
        options.cells ? of_size(options, random) : sample_within(paper_scope(options), random);
    if (options.rank_drops) {
      if (std::optional<Mesh> special = tmesh::stability::moved_to_drop(mesh)) return *special;
    } else if (!options.core || !fast::Reduction(mesh).parts.empty()) {
      return mesh;
    }
  }
  throw UsageError(fmt::format("no mesh with a {} turned up; try another family, degree or size",
                               options.rank_drops ? "rank drop" : "core"));
}

}  // namespace

int command::generate(const Options& options) {
  Console console;
  if (options.cells && options.scope.most_cells) {
    throw UsageError("give --cells or --max-cells, not both");
  }
  const Layout layout = options.cell_list ? Layout::cells : Layout::segments;
  const std::string format = mesh_format(options);
  const bool to_folder = options.count && !options.out.empty() && !format_of(options.out);
  if (!to_folder) {
    if (options.count.value_or(1) != 1) {
      throw UsageError("--count needs --out, a folder for the files");
    }
    console.progress("generating");
    deliver(options, formatted(make(options, 0), format, layout), console);
    return answered;
  }
  const std::size_t digits = std::to_string(*options.count - 1).size();
  for (std::uint64_t k = 0; k < *options.count; ++k) {
    console.progress(fmt::format("{} of {} done", k, *options.count));
    write_file(std::filesystem::path(options.out) / fmt::format("mesh{:0{}}.{}", k, digits, format),
               formatted(make(options, k), format, layout));
  }
  return answered;
}

}  // namespace tmesh::cli
