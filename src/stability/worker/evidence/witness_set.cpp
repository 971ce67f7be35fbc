#include "stability/worker/evidence/witness_set.hpp"

#include <algorithm>

#include "stability/domain/placement.hpp"
#include "stability/search/points.hpp"
#include "stability/worker/evidence/witnesses.hpp"

namespace tmesh::stability {

WitnessSet::WitnessSet(const fast::DimensionFormula& formula, std::int64_t given, Evidence evidence)
    : formula_(formula), evidence_(evidence) {
  add({formula.mesh.coordinates(), given});
}

void WitnessSet::add(Witness witness) {
  const Coordinates& given = formula_.mesh.coordinates();
  const auto cost = [&](const Witness& w) {
    int moved = 0;
    if (evidence_ == Evidence::small_integers) {
      const Rational size = w.coordinates.horizontal.back() + w.coordinates.vertical.back();
      return std::tuple(w.irrational.has_value(), moved, size);
    }
    for (const Direction d : directions) {
      for (std::size_t k = 0; k < given[d].size(); ++k) {
        moved += w.coordinates[d][k] != given[d][k] ? 1 : 0;
      }
    }
    return std::tuple(w.irrational.has_value(), moved, distance_between(w.coordinates, given));
  };
  const auto [known, is_new] = by_dimension_.try_emplace(witness.dimension, witness);
  if (cost(witness) < cost(known->second)) known->second = std::move(witness);
}

void WitnessSet::add_drops(const Study& study, const fast::CorePart& part) {
  const Mesh& mesh = formula_.mesh;
  for (auto drop = std::next(study.points().begin()); drop != study.points().end(); ++drop) {
    std::optional<Point> point;
    if (evidence_ == Evidence::near_given) {
      point = placed(in_frame(drop->second, part, mesh), part, mesh);
    }
    if (point) add(witness_at(*point, formula_));
    if (!point || by_dimension_.size() < 2) {
      add(witness_at(embedded(drop->second, part, mesh), formula_));
    }
  }
}

void WitnessSet::add_nearby(const Point& drop, const fast::CorePart& part) {
  if (const auto point = placed(drop, part, formula_.mesh)) add(witness_at(*point, formula_));
}

void WitnessSet::add_lower(const fast::CorePart& part, std::int64_t generic) {
  if (by_dimension_.begin()->first <= generic) return;
  if (auto lower = lower_witness(formula_, part, generic)) add(std::move(*lower));
}

void WitnessSet::keep_confirmations(const Report& report) {
  for (const Witness& witness : report.witnesses) by_dimension_.at(witness.dimension) = witness;
}

void WitnessSet::fill(Report& report) const {
  if (by_dimension_.size() < 2) throw std::logic_error("the rank drops, but no dimension differs");
  const auto is_rational = [](const auto& entry) { return !entry.second.irrational; };
  const bool rational_suffice = std::ranges::count_if(by_dimension_, is_rational) > 1;
  report.dimensions.clear();
  report.witnesses.clear();
  for (const auto& [dimension, witness] : by_dimension_) {
    report.dimensions.push_back(dimension);
    if (!witness.irrational || !rational_suffice) report.witnesses.push_back(witness);
  }
}

}  // namespace tmesh::stability
