// Pieces of a file for Coq.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "fast/certificate/statements.hpp"

namespace tmesh::fast::certify {

/// A list, to follow ":=". An item too long for a line is broken at its own semicolons.
std::string coq_list(const std::vector<std::string>& items);

std::string coq_number(const Rational& x);

/// A number, in brackets where it needs them.
std::string coq_argument(const std::string& number);

std::string coq_names(const std::vector<ColumnName>& names);
std::string coq_boxes(const std::vector<Cell>& tiles);

inline constexpr std::string_view about_a_dimension =
    "The dimension of a spline space. Specification.v of tmesh defines the terms.";

/// The comment that says what the file is about, and the imports.
std::string coq_head(std::string_view subject);

/// The hints C for functions without a mesh.
std::string coq_values(const Coordinates& values, Residue modulus);

/// The definitions and the theorems about one space. A `mark` sets the names of a second
/// realization's hints apart.
class CoqSpace {
 public:
  /// Conditions by side are stated as such, unless they must be the `general` ones.
  explicit CoqSpace(const Mesh& mesh, bool general = false);

  /// The mesh T, and the orders B or the conditions K.
  std::string definitions() const;

  /// The hints C and, under conditions, the frame F and the holding W.
  std::string hints(const Statements& hints, std::string_view holding = "NoHolding",
                    std::string_view mark = "") const;

  std::string dimension(std::int64_t dimension) const;

  /// From the hints and the parts of these names.
  std::string stability(std::int64_t dimension, const std::vector<std::string>& parts) const;

  /// From the hints that are marked with a prime, which are for the mesh at these coordinates.
  std::string instability(const Coordinates& moved, std::int64_t dimension_there) const;

 private:
  enum class Kind : std::uint8_t { free, with, under };

  std::string_view by_kind(std::string_view free, std::string_view with,
                           std::string_view under) const;
  std::string verified(std::string_view mark) const;
  std::string same_order(std::string_view connective) const;
  std::string has_moved(std::string_view dimension) const;

  Mesh mesh_;
  Kind kind_;
};

}  // namespace tmesh::fast::certify
