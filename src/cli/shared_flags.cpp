#include "cli/shared_flags.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/number.hpp"
#include "stability/rank_drops.hpp"
#include "support/limits.hpp"

namespace tmesh::cli {
namespace {

constexpr std::string_view requirement_names[] = {"basis",       "independent", "unity",
                                                  "nonnegative", "local",       "same"};

std::array<bool*, 6> switches(answers::Requirements& wanted, bool* same) {
  return {&wanted.basis,       &wanted.independent, &wanted.unity,
          &wanted.nonnegative, &wanted.local,       same};
}

}  // namespace

void declare_limit(Flags& flags, std::int64_t& reference_limit) {
  flags.integer("--reference-limit,--limit", reference_limit, 0, Flags::largest,
                fmt::format("The most coefficients, cells x (m+1) x (m'+1), for the reference [{}]",
                            reference_limit));
}

void declare_requirements(Flags& flags, answers::Requirements& wanted, bool* same) {
  flags.positions("--require", std::span(requirement_names).first(same != nullptr ? 6 : 5),
                  "What the functions must be, within the space [basis; a T-spline, independent]",
                  [all = switches(wanted, same)](std::size_t k) { *all.at(k) = true; });
}

std::string names_of(answers::Requirements wanted, bool same) {
  const std::array all = switches(wanted, &same);
  std::string list;
  for (std::size_t k = 0; k < all.size(); ++k) {
    if (*all[k]) list.append(list.empty() ? "" : ",").append(requirement_names[k]);
  }
  return list;
}

void declare_look(Flags& flags, pictures::Look& look) {
  flags.flag("--plain", look.plain, "Draw in black, with only the core set off")
      .flag("--no-legend{false}", look.legend, "Leave out the legend")
      .value("--width", "LENGTH",
             "The width of the picture, in pt, mm, cm or in [340pt at most for TikZ]",
             [&look](Text text) {
               constexpr std::pair<std::string_view, double> units[] = {
                   {"mm", 2.845}, {"cm", 28.45}, {"in", 72.27}, {"pt", 1}, {"", 1}};
               const auto [unit, points] =
                   *std::ranges::find_if(units, [&](auto u) { return text.ends_with(u.first); });
               const Rational length =
                   io::parse_number(text.substr(0, text.size() - unit.size()), 0);
               look.width = points * std::clamp(length, Rational(0), Rational(1'000'000)).get_d();
             });
}

void declare_view(Flags& flags, pictures::Options& view) {
  flags.value("--window", "S0,T0,S1,T1", "Show only this rectangle", [&view](Text text) {
    std::vector<Rational> x;
    for (Text word : split(text, ',')) x.push_back(io::parse_number(word, 0));
    if (x.size() != 4) throw InputError("expected four numbers, with commas between");
    if (x[0] >= x[2] || x[1] >= x[3]) throw InputError("S0 < S1 and T0 < T1 must hold");
    view.window = {x[0], x[1], x[2], x[3]};
  });
  flags
      .integer("--part", view.part, 1, Flags::largest,
               "Show only the surroundings of this core part, from 1")
      .excludes("--window")
      .flag("--even", view.even, "Space the lines evenly, so that tiny gaps show");
}

void Sampling::declare(Flags& flags, Text count_help) {
  flags.integer("--count,-n", count, 1, Flags::largest, count_help)
      .integer("--seed", seed, 0, Flags::largest, "The same seed gives the same meshes [1]")
      .kinds("--family", scope.families, family_names, "Families to draw from")
      .kinds("--orders", scope.orders, orders_names, "How the orders of smoothness vary")
      .kinds("--spacing", scope.spacings, spacing_names, "Kinds of coordinates")
      .integer("--min-degree", scope.least_degree, 0, limits::degree,
               "The least degree to draw [0]")
      .integer("--max-degree", scope.most_degree, 0, limits::degree,
               "The greatest degree to draw [6]")
      .integer("--max-cells", scope.most_cells, 1, limits::cells,
               "The most cells to draw [8 to 70, by degree]");
}

void Sampling::complete(const Inputs& inputs, Console& console) {
  scope.degree = inputs.read.degree;
  scope.smoothness = inputs.read.smoothness;
  scope.boundary = inputs.read.boundary.value_or(Boundary());
  if (scope.least_degree > scope.most_degree) {
    throw UsageError(
        fmt::format("--min-degree is above --max-degree, which is {}", scope.most_degree));
  }
  const bool selects = !scope.families.empty() || !scope.orders.empty() ||
                       !scope.spacings.empty() || scope.most_cells;
  if (selects && !inputs.paths.empty()) {
    console.note(
        "warning: --family, --orders, --spacing and --max-cells do not select among files");
  }
}

void choose_control_meshes(std::string& format) {
  if (!format.empty() && format != "tspline")
    throw UsageError(
        fmt::format("--tspline generates control meshes, which the format {} cannot hold", format));
  format = "tspline";
}

Mesh sample_within(const Scope& scope, Random& random) try {
  return sample(scope, stability::aimed, random);
} catch (const InputError& error) {
  throw UsageError(error.what());
}

}  // namespace tmesh::cli
