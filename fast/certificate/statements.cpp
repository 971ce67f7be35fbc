#include "fast/certificate/statements.hpp"

#include <algorithm>

#include "mesh/draft.hpp"
#include "mesh/layers.hpp"

namespace tmesh::fast::certify {
namespace {

Factors factors_of(const IntegerMatrix& matrix, Index row, Index first_number) {
  Factors factors;
  for (const auto& [k, value] : matrix[row]) {
    factors.emplace_back(first_number + k, value.to_mpz().get_str());
  }
  return factors;
}

}  // namespace

Statements::Statements(const Hints& hints, const Coordinates& further)
    : hints_(hints), values_(hints.filled.box.coordinates()) {
  const Coordinates& lines = hints.filled.box.coordinates();
  for (const Direction d : directions) {
    std::vector<Rational>& x = values_[d];
    std::ranges::copy_if(further[d], std::back_inserter(x), [&](const Rational& value) {
      return lines[d].front() < value && value < lines[d].back();
    });
    if (x.size() != lines[d].size()) sort_distinct(x);
  }
  ranks_ = ranks_among(lines, values_);
}

std::vector<Cell> Statements::lifted(std::vector<Cell> tiles) const {
  const auto& [s, t] = ranks_;
  for (Cell& c : tiles) c = {s[c.s0], t[c.t0], s[c.s1], t[c.t1]};
  return tiles;
}

std::vector<Cell> Statements::outside() const {
  std::vector<Cell> tiles = hints_.filled.frame;
  tiles.insert(tiles.end(), hints_.filled.outside.begin(), hints_.filled.outside.end());
  return lifted(std::move(tiles));
}

std::vector<std::pair<Index, int>> Statements::cuts() const {
  std::vector<std::pair<Index, int>> cuts;
  for (const auto& [cut, order] : hints_.filled.cuts)
    cuts.emplace_back(ranks_.horizontal[cut.line], order);
  return cuts;
}

Span Statements::span(Index strand) const {
  const auto [d, line, from, to] = hints_.strands.span(strand);
  return {d, ranks_[perpendicular(d)][line], ranks_[d][from], ranks_[d][to]};
}

ColumnName Statements::name(Column column) const {
  const auto [v, h] = column;
  return {span(v).line, span(h).line, hints_.strands[v].layer, hints_.strands[h].layer};
}

// Places and relations are numbered on from one part to the next.
void Statements::for_each_strand(const std::function<void(const StrandStatement&)>& visit) const {
  constexpr std::string_view bound_names[] = {"counted", "related", "dependent"};
  const Strands& strands = hints_.strands;
  for (Index k = 0; k < strands.size(); ++k) {
    const Role role = strands[k].role;
    if (role == Role::core) continue;
    const std::string_view deleted = role == Role::generated ? "generated" : "independent";
    visit({span(k), strands[k].layer, role == Role::free ? "free" : deleted, strands[k].pass, {}});
  }
  Index places = 0;
  Index relations = 0;
  for (const PartHints& part : hints_.parts) {
    Index row = 0;
    for (Index member = 0; member < part.strands.size(); ++member) {
      const Index k = part.strands[member];
      const std::string_view fate = bound_names[static_cast<std::size_t>(part.bounds[member])];
      StrandStatement strand{span(k), strands[k].layer, fate, 0, {}};
      for (int power = 0; power < strands.theta(k); ++power, ++row) {
        strand.rows.push_back(
            {places + part.places[row], factors_of(part.relations, row, relations)});
      }
      visit(strand);
    }
    places += row;
    relations += part.relations.columns();
  }
}

void Statements::for_each_dependent_column(
    const std::function<void(ColumnName, const Factors&)>& visit) const {
  Index dependences = 0;
  for (const PartHints& part : hints_.parts) {
    for (Index j = 0; j < part.dependent_columns.size(); ++j) {
      const Factors factors = factors_of(part.dependences, j, dependences);
      if (!factors.empty()) visit(name(part.dependent_columns[j]), factors);
    }
    dependences += part.dependences.columns();
  }
}

std::vector<ColumnName> Statements::pivots() const {
  std::vector<ColumnName> names;
  for (const PartHints& part : hints_.parts) {
    for (const Column pivot : part.pivots) names.push_back(name(pivot));
  }
  return names;
}

}  // namespace tmesh::fast::certify
