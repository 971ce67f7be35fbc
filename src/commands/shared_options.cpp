#include "commands/shared_options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/number.hpp"

namespace tmesh::commands {
namespace {

constexpr std::string_view requirement_names[] = {"basis",       "independent", "unity",
                                                  "nonnegative", "local",       "same"};

std::array<bool*, 6> switches(answers::Requirements& wanted, bool* same) {
  return {&wanted.basis,       &wanted.independent, &wanted.unity,
          &wanted.nonnegative, &wanted.local,       same};
}

}  // namespace

void declare_limit(Options& options, std::int64_t& reference_limit) {
  options.integer(
      "--reference-limit,--limit", reference_limit, 0, Options::largest,
      fmt::format("The most coefficients, cells x (m+1) x (m'+1), for the reference [{}]",
                  reference_limit));
}

void declare_requirements(Options& options, answers::Requirements& wanted, bool* same) {
  options.choices("--require", requirement_names,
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

std::pair<int, Rational> parse_plane(Text text) {
  constexpr std::string_view letters[] = {"s", "t", "u"};
  const std::vector<std::string> words = split(text, '=');
  if (words.size() != 2) throw InputError("expected a plane, such as u=1/2");
  return {static_cast<int>(position(words[0], letters)), io::parse_number(words[1], 0)};
}

void declare_look(Options& options, pictures::Look& look) {
  options.flag("--plain", look.plain, "Draw in black, with only the core set off")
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

void declare_view(Options& options, pictures::Options& view) {
  options.value("--window", "S0,T0,S1,T1", "Show only this rectangle", [&view](Text text) {
    std::vector<Rational> x;
    for (Text word : split(text, ',')) x.push_back(io::parse_number(word, 0));
    if (x.size() != 4) throw InputError("expected four numbers, with commas between");
    if (x[0] >= x[2] || x[1] >= x[3]) throw InputError("S0 < S1 and T0 < T1 must hold");
    view.window = {x[0], x[1], x[2], x[3]};
  });
  options.integer("--part", view.part, 1, Options::largest,
                  "Show only the surroundings of this core part, from 1");
  options.last().excludes = "--window";
  options.flag("--even", view.even, "Space the lines evenly, so that tiny gaps show");
}

}  // namespace tmesh::commands
