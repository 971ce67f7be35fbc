// In degree p the domain leaves out p knots at each end. These say so where it matters.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>
#include <string>

namespace tmesh {

/// A clause to add to a message, if an end knot is one short of clamping. Otherwise it is empty.
std::string short_ends(int degree, const std::vector<Rational>& knots);

/// What the domain is, unless it is the whole range of the knots. They come with repetitions.
std::optional<std::string> cropped_domain(Degree degree, const Coordinates& knots);

}  // namespace tmesh
