#include "tspline/domain.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/prose.hpp"

namespace tmesh {

std::string short_ends(int degree, const std::vector<Rational>& knots) {
  if (knots.empty()) return "";
  const bool first = std::ranges::count(knots, knots.front()) == degree;
  const bool last = std::ranges::count(knots, knots.back()) == degree;
  if (!first && !last) return "";
  return fmt::format(
      "; {} p times, not p + 1 ({}, not {}), as Rhino and Kratos write them: to clamp there, write "
      "{} once more",
      first && last ? "the end knots come" : "an end knot comes", counted(degree, "time"),
      degree + 1, first && last ? "each" : "it");
}

std::optional<std::string> cropped_domain(Degree degree, const Coordinates& knots) {
  const auto within = [&](int m, int m_prime) {
    const auto& [s, t] = knots;
    return fmt::format("[{}, {}] x [{}, {}]", decimal(s[m]), decimal(s.rbegin()[m]),
                       decimal(t[m_prime]), decimal(t.rbegin()[m_prime]));
  };
  bool is_cropped = false;
  std::string cause;
  for (const Direction d : directions) {
    const std::vector<Rational>& x = knots[d];
    const int p = degree.along(d);
    is_cropped |= x[p] != x.front() || x.rbegin()[p] != x.back();
    if (cause.empty()) cause = short_ends(p, x);
  }
  if (!is_cropped) return std::nullopt;
  return fmt::format(
      "the domain is {}, though the knots range over {}: degree p leaves out p knots at each end{}",
      within(degree.m, degree.m_prime), within(0, 0), cause);
}

}  // namespace tmesh
