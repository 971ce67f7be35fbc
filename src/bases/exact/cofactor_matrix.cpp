// The splines of a mesh on a rectangle, extended by zero, are the kernel of this matrix. A column
// is a cofactor at a vertex where both its layers are present. Each run of a layer has rows, which
// say that its jump is zero past its end. The top and right sides have cofactors too, so the
// cofactors of a spline enclose its support. A tether has the rows that say that the jumps across
// it add up to zero.
//
// Elimination modulo a prime shows which columns can lead a new spline. For each, nearby columns
// are added until it depends on them, and that relation is then solved exactly.
#include "bases/exact/cofactor_matrix.hpp"

#include <map>
#include <queue>
#include <unordered_set>

#include "bases/exact/cofactors.hpp"
#include "bases/exact/relation.hpp"
#include "mesh/topology.hpp"

namespace tmesh::bases {

CofactorMatrix::CofactorMatrix(const Membership& space, const Overlay& overlay)
    : box_(space.box()), overlay_(overlay) {
  const Mesh& box = space.box();
  const Layers& layers = space.layers();
  ByDirection<std::vector<Index>> first_rows;  // of each layer
  for (const Direction d : directions) {
    for (int layer = 0; layer <= box.degree().across(d); ++layer) {
      first_rows[d].push_back(rows_);
      rows_ += static_cast<Index>(layers.runs(d, layer).size()) * (box.degree().along(d) + 1);
    }
  }
  const auto first_row = [&](Direction d, int layer, std::size_t run) {
    return first_rows[d][layer] + static_cast<Index>(run) * (box.degree().along(d) + 1);
  };
  std::multimap<std::pair<Index, Index>, Index> crossed;  // from the starts of edges, to first rows
  for (const Tether& tether : space.tethers()) {
    for (const Index edge : tether.edges) {
      const Node& start = box.topology().nodes(along_s)[edge];
      crossed.insert(
          {{space.ranks()[along_t][start.line], space.ranks()[along_s][start.at]}, rows_});
    }
    rows_ += (box.degree().m + 1) * (box.degree().m_prime + 1);
  }
  const std::vector<Node>& nodes = box.topology().nodes(along_t);
  for (Index node = 0; node < nodes.size(); ++node) {
    first_column_.push_back(static_cast<Index>(columns_.size()));
    const Index a = space.ranks()[along_s][nodes[node].line];
    const Index b = space.ranks()[along_t][nodes[node].at];
    for (int i = box.degree().m; i >= 0; --i) {
      const std::optional<std::size_t> vertical = layers.find(along_t, i, a, b);
      for (int j = box.degree().m_prime; vertical && j >= 0; --j) {
        const std::optional<std::size_t> horizontal = layers.find(along_s, j, b, a);
        if (!horizontal) break;
        columns_.push_back(
            {product_key(power_key(a, i), power_key(b, j)),
             node,
             {first_row(along_s, j, *horizontal), first_row(along_t, i, *vertical)}});
        const auto end = crossed.lower_bound({b, layers.runs(along_s, j)[*horizontal].to});
        for (auto it = crossed.lower_bound({b, a}); it != end; ++it)
          columns_.back().tethers.push_back(it->second);
      }
    }
  }
  first_column_.push_back(static_cast<Index>(columns_.size()));
}

// In the rows of each of its two runs, a column has the coefficients of its power along that run.
template <class Field>
Sparse<typename Field::Value> CofactorMatrix::entries(Index column, Field field) const {
  using Value = typename Field::Value;
  Sparse<Value> result;
  ByDirection<std::vector<Value>> powers;
  for (const Direction d : directions) {
    const Index first_row = columns_[column].first_row[d];
    const Key key = factor_of(columns_[column].key, d);
    std::vector<Value>& power = powers[d];
    power.assign(power_of(key) + 1, field(0));
    power.back() = field(1);
    shift(power, Value(-field(overlay_.family.values[d][rank_of(key)])));
    for (std::size_t k = 0; k < power.size(); ++k) result.push_back({first_row + k, power[k]});
  }
  for (const Index first_row : columns_[column].tethers) {
    for (std::size_t i = 0; i < powers[along_s].size(); ++i) {
      for (std::size_t j = 0; j < powers[along_t].size(); ++j) {
        result.push_back({first_row + i * (box_.degree().m_prime + 1) + j,
                          powers[along_s][i] * powers[along_t][j]});
      }
    }
  }
  collect(result);
  return result;
}

// The splines whose cofactors are zero at the known leads are a complement of the known splines.
std::vector<Index> CofactorMatrix::missing_leads(const Echelon& known, Residues field,
                                                 const Deadline& deadline) const {
  std::vector<Index> free;
  for (Index c = 0; c < columns_.size(); ++c) {
    if (!known.has_lead(columns_[c].key)) free.push_back(c);
  }
  std::ranges::sort(free, {}, [&](Index c) { return columns_[c].key; });
  SparseMatrix<Residue> transpose(rows_);
  for (const Index c : free) {
    for (const auto& [row, entry] : entries(c, field))
      transpose.add(static_cast<Index>(row), entry.value);
    transpose.end_row();
  }
  const ModularLu lu(transpose, field.p);
  Echelon complement;
  std::vector<Residue> x;
  for (const Index dependent : lu.dependent_rows()) {
    deadline.check();
    x.assign(free.size(), 0);
    x[dependent] = 1;
    lu.complete_relation(x);
    Sparse<Modular> spline;
    for (Index k = 0; k < x.size(); ++k) {
      if (x[k] != 0) spline.push_back({k, {x[k], field.p}});
    }
    complement.add(std::move(spline), dependent);
  }
  std::vector<Index> leads;
  for (Index k = 0; k < free.size(); ++k) {
    if (complement.has_lead(k)) leads.push_back(free[k]);
  }
  return leads;
}

// The columns after a lead, nearest first. Distance is the larger of the numbers of steps along
// each axis. Steps down count twice, since a lead mostly lies at the bottom of its support, and
// each lower power counts as further steps, so that a spline is as smooth as it can be.
class CofactorMatrix::Neighbourhood {
 public:
  Neighbourhood(const CofactorMatrix& matrix, Index lead)
      : matrix_(matrix), topology_(matrix.box_.topology()), lead_(matrix.columns_[lead]) {
    queue_.push({0, lead_.node, {}});
  }

  std::optional<Index> next() {
    while (!queue_.empty()) {
      const Visit visit = queue_.top();
      queue_.pop();
      if (visit.column) return visit.column;
      const bool is_behind =
          topology_.nodes(along_t)[visit.node].line < topology_.nodes(along_t)[lead_.node].line;
      if (is_behind || !seen_.insert(visit.node).second) continue;
      for (const Direction d : directions) step(visit, d);
      offer_columns(visit);
    }
    return std::nullopt;
  }

 private:
  struct Visit {
    int distance;
    Index node;
    ByDirection<int> steps;
    std::optional<Index> column = std::nullopt;

    bool operator<(const Visit& other) const {
      return std::tie(other.distance, other.node, other.column) < std::tie(distance, node, column);
    }
  };

  void step(const Visit& from, Direction d) {
    const Index k = d == along_t ? from.node : topology_.nodes(along_t)[from.node].twin;
    for (const bool up : {true, false}) {
      if ((up ? topology_.nodes(d)[k].next : topology_.previous(d, k)) == Edge::none) continue;
      const Index other = up ? k + 1 : k - 1;
      Visit to{0, d == along_t ? other : topology_.nodes(d)[other].twin, from.steps};
      to.steps[d] += up ? 1 : 2;
      to.distance = std::max(to.steps[along_s], to.steps[along_t]);
      queue_.push(to);
    }
  }

  void offer_columns(Visit visit) {
    const int distance = visit.distance;
    for (Index c = matrix_.first_column_[visit.node]; c < matrix_.first_column_[visit.node + 1];
         ++c) {
      const Key key = matrix_.columns_[c].key;
      const auto depth = [&](Direction d) {
        return matrix_.box_.degree().along(d) - power_of(factor_of(key, d));
      };
      visit.distance = distance + 2 * std::max(depth(along_s), depth(along_t));
      visit.column = c;
      if (key > lead_.key) queue_.push(visit);
    }
  }

  const CofactorMatrix& matrix_;
  const Topology& topology_;
  const Column& lead_;
  std::priority_queue<Visit> queue_;
  std::unordered_set<Index> seen_;
};

// Later columns are taken in until the lead depends on them.
CofactorMatrix::Spline CofactorMatrix::spline_led_by(Index lead, Residues field,
                                                     const Deadline& deadline) const {
  // Rows that were met last are eliminated first, which spares a column on a new run all work.
  std::unordered_map<Key, Key> age;
  const auto by_age = [&](Index column) {
    Sparse<Modular> vector = entries(column, field);
    for (Entry<Modular>& entry : vector)
      entry.key = age.try_emplace(entry.key, ~age.size()).first->second;
    collect(vector);
    return vector;
  };
  const Sparse<Modular> target = by_age(lead);
  Neighbourhood around(*this, lead);
  Echelon later;
  std::optional<std::vector<std::size_t>> members;
  for (bool exhausted = false; !(members = later.dependence(target));) {
    if (exhausted) throw UnluckyPrime();
    for (std::int64_t k = 1 + later.rank() / 8; k > 0 && !exhausted; --k) {
      deadline.check();
      const std::optional<Index> column = around.next();
      if (column) later.add(by_age(*column), *column);
      exhausted = !column;
    }
  }
  members->push_back(lead);
  std::ranges::sort(*members, {}, [&](std::size_t c) { return columns_[c].key; });

  std::vector<Sparse<Rational>> vectors;
  for (const std::size_t c : *members)
    vectors.push_back(entries(static_cast<Index>(c), Rationals{}));
  Spline spline{{}, {overlay_.box.s1, overlay_.box.t1, 0, 0}};
  for (Rational& value : exact_relation(vectors, field.p)) {
    const Column& column = columns_[(*members)[spline.cofactors.size()]];
    spline.cofactors.push_back({column.key, std::move(value)});
    for (const Direction d : directions) {
      const Index at = rank_of(factor_of(column.key, d));
      spline.support.low(d) = std::min(spline.support.low(d), at);
      spline.support.high(d) = std::max(spline.support.high(d), at);
    }
  }
  return spline;
}

}  // namespace tmesh::bases
