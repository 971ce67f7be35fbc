// The hints as the statements of a certificate, which the text and the file for Coq both spell out.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "fast/certificate/hints.hpp"

namespace tmesh::fast::certify {

/// A row's factors in the relations, or a column's in the dependences.
using Factors = std::vector<std::pair<Index, std::string>>;

struct Row {
  Index place;
  Factors factors;
};

/// A strand with its fate, by the name that the text has for it.
struct StrandStatement {
  Span span;
  int layer;
  std::string_view fate;
  Index pass;  // 0 unless a rule deletes it
  std::vector<Row> rows;
};

/// The ranks of a vertex, and a power of each variable.
struct ColumnName {
  Index a, b;
  int i, j;
};

/// The hints, in ranks among values that may hold more lines than the filled box has.
class Statements {
 public:
  /// Of the further values, those outside the box are left out.
  explicit Statements(const Hints& hints, const Coordinates& further = {});

  const Coordinates& values() const { return values_; }
  Residue modulus() const { return hints_.modulus; }
  std::vector<Cell> fillers() const { return lifted(hints_.filled.holes); }
  std::vector<Cell> held() const { return lifted(hints_.filled.held); }
  /// The frame, divided at the cuts, and then the gaps that it reaches.
  std::vector<Cell> outside() const;
  /// Their lines and their orders.
  std::vector<std::pair<Index, int>> cuts() const;

  void for_each_strand(const std::function<void(const StrandStatement&)>& visit) const;
  void for_each_dependent_column(
      const std::function<void(ColumnName, const Factors&)>& visit) const;
  std::vector<ColumnName> pivots() const;

 private:
  std::vector<Cell> lifted(std::vector<Cell> tiles) const;
  Span span(Index strand) const;
  ColumnName name(Column column) const;

  const Hints& hints_;
  Coordinates values_;
  ByDirection<std::vector<Index>> ranks_;  // of the box's lines
};

}  // namespace tmesh::fast::certify
