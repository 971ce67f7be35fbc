#include "bases/cofactor_matrix.hpp"

#include <queue>
#include <unordered_set>

#include "bases/cofactors.hpp"
#include "bases/relation.hpp"
#include "mesh/topology.hpp"

namespace tmesh::bases {
namespace {

constexpr auto s = Direction::horizontal;
constexpr auto t = Direction::vertical;

}  // namespace

CofactorMatrix::CofactorMatrix(const Mesh& box, const Layers& layers, const Frame& frame)
    : box_(box), frame_(frame) {
  ByDirection<std::vector<std::vector<Index>>> first_rows;
  for (const Direction d : directions) {
    for (int layer = 0; layer <= box.degree().across(d); ++layer) {
      first_rows[d].emplace_back();
      for (const Layers::Run& run : layers.runs(d, layer)) {
        const bool is_open = run.to == frame.box.high(d);
        first_rows[d].back().push_back(is_open ? open : rows_);
        if (!is_open) rows_ += box.degree().along(d) + 1;
      }
    }
  }
  const std::vector<Node>& nodes = box.topology().nodes(t);
  for (Index node = 0; node < nodes.size(); ++node) {
    first_column_.push_back(static_cast<Index>(columns_.size()));
    const Index a = frame.ranks[s][nodes[node].line];
    const Index b = frame.ranks[t][nodes[node].at];
    if (a == frame.box.s1 || b == frame.box.t1) continue;
    for (int i = box.degree().m; i >= 0; --i) {
      const std::optional<std::size_t> vertical = layers.find(t, i, a, b);
      for (int j = box.degree().m_prime; vertical && j >= 0; --j) {
        const std::optional<std::size_t> horizontal = layers.find(s, j, b, a);
        if (!horizontal) break;
        columns_.push_back({product_key(power_key(a, i), power_key(b, j)),
                            node,
                            {first_rows[s][j][*horizontal], first_rows[t][i][*vertical]}});
      }
    }
  }
  first_column_.push_back(static_cast<Index>(columns_.size()));
}

// In each of its runs, the coefficients of its power along that run.
template <class Field>
Sparse<typename Field::Value> CofactorMatrix::entries(Index column, Field field) const {
  using Value = typename Field::Value;
  Sparse<Value> result;
  for (const Direction d : directions) {
    const Index first_row = columns_[column].first_row[d];
    if (first_row == open) continue;
    const Key key = factor_of(columns_[column].key, d);
    std::vector<Value> power(power_of(key) + 1, field(0));
    power.back() = field(1);
    shift(power, Value(-field(frame_.family.values[d][rank_of(key)])));
    for (std::size_t k = 0; k < power.size(); ++k) result.push_back({first_row + k, power[k]});
  }
  collect(result);
  return result;
}

// The splines that vanish at the known leads are a complement of the known ones.
std::vector<Index> CofactorMatrix::missing_leads(const Echelon& known, Residues field,
                                                 const Deadline& deadline) const {
  std::vector<Index> free;
  for (Index c = 0; c < columns_.size(); ++c) {
    if (!known.has_lead(columns_[c].key)) free.push_back(c);
  }
  std::ranges::sort(free, {}, [&](Index c) { return columns_[c].key; });
  fast::SparseMatrix<Residue> transpose(rows_);
  for (const Index c : free) {
    for (const auto& [row, entry] : entries(c, field))
      transpose.add(static_cast<Index>(row), entry.value);
    transpose.end_row();
  }
  const fast::ModularLu lu(transpose, field.p);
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

// The vertices from a line on, nearest first. Distance is the larger of the numbers of steps along
// each axis. Steps down count twice, since a lead mostly lies at the bottom of its support.
class CofactorMatrix::Neighbourhood {
 public:
  Neighbourhood(const Topology& topology, Index start)
      : topology_(topology), first_line_(topology.nodes(t)[start].line) {
    queue_.push({0, start, {}});
  }

  std::optional<Index> next() {
    while (!queue_.empty()) {
      const Visit visit = queue_.top();
      queue_.pop();
      if (topology_.nodes(t)[visit.node].line < first_line_ || !seen_.insert(visit.node).second)
        continue;
      for (const Direction d : directions) step(visit, d);
      return visit.node;
    }
    return std::nullopt;
  }

 private:
  struct Visit {
    int distance;
    Index node;
    ByDirection<int> steps;

    bool operator<(const Visit& other) const {
      return std::tie(other.distance, other.node) < std::tie(distance, node);
    }
  };

  void step(const Visit& from, Direction d) {
    const Index k = d == t ? from.node : topology_.nodes(t)[from.node].twin;
    for (const bool up : {true, false}) {
      if ((up ? topology_.nodes(d)[k].next : topology_.previous(d, k)) == Edge::none) continue;
      const Index other = up ? k + 1 : k - 1;
      Visit to{0, d == t ? other : topology_.nodes(d)[other].twin, from.steps};
      to.steps[d] += up ? 1 : 2;
      to.distance = std::max(to.steps[s], to.steps[t]);
      queue_.push(to);
    }
  }

  const Topology& topology_;
  Index first_line_;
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
  Neighbourhood around(box_.topology(), columns_[lead].node);
  Echelon later;
  std::optional<std::vector<std::size_t>> members;
  for (bool exhausted = false; !(members = later.dependence(target));) {
    if (exhausted) throw UnluckyPrime();
    for (std::int64_t k = 1 + later.rank() / 8; k > 0 && !exhausted; --k) {
      deadline.check();
      const std::optional<Index> node = around.next();
      exhausted = !node;
      for (Index c = node ? first_column_[*node] : 0; node && c < first_column_[*node + 1]; ++c) {
        if (columns_[c].key > columns_[lead].key) later.add(by_age(c), c);
      }
    }
  }
  members->push_back(lead);
  std::ranges::sort(*members, {}, [&](std::size_t c) { return columns_[c].key; });

  std::vector<Sparse<Rational>> vectors;
  for (const std::size_t c : *members)
    vectors.push_back(entries(static_cast<Index>(c), Rationals{}));
  Spline spline{{}, {frame_.box.s1, frame_.box.t1, 0, 0}};
  for (Rational& value : exact_relation(vectors, field.p)) {
    const Column& column = columns_[(*members)[spline.cofactors.size()]];
    spline.cofactors.push_back({column.key, std::move(value)});
    for (const Direction d : directions) {
      const Index at = rank_of(factor_of(column.key, d));
      spline.support.low(d) = std::min(spline.support.low(d), at);
      spline.support.high(d) =
          std::max(spline.support.high(d), column.first_row[d] == open ? frame_.box.high(d) : at);
    }
  }
  return spline;
}

}  // namespace tmesh::bases
