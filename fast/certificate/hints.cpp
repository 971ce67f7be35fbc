// Finds the hints from which the verified checker proves a dimension without any search.
//
// The checker takes the dimension of the filled box as the number of cofactors less the rank of
// their matrix. The deletion rules account for all of that rank but the core's. For each connected
// part of the core, the pivots of an elimination modulo a prime bound the rank from below. A count
// of rows and columns, less exact relations among them, bounds it from above. If the two bounds
// differ, the prime was unlucky, and the next one is tried.
#include "fast/certificate/hints.hpp"

#include <algorithm>
#include <utility>

#include "algebra/primes.hpp"
#include "fast/certificate/relations.hpp"
#include "support/disjoint_sets.hpp"
#include "support/threads.hpp"

namespace tmesh::fast::certify {
namespace {

std::vector<std::vector<Index>> connected_parts(const Strands& strands) {
  std::vector<std::vector<Index>> parts;
  std::vector<bool> seen(strands.size());
  std::vector<Index> members;
  const auto reach = [&](Index k) {
    if (strands[k].role == Role::core && !seen[k]) members.push_back(k);
    seen[k] = true;
  };
  for (Index start = 0; start < strands.size(); ++start) {
    reach(start);
    for (std::size_t visited = 0; visited < members.size();) {
      strands.for_each_crossing(members[visited++], reach);
    }
    std::ranges::sort(members);
    if (!members.empty()) parts.push_back(std::exchange(members, {}));
  }
  return parts;
}

// The cofactor matrix of a part, transposed. Each column is cleared of its denominators.
class PartMatrix {
 public:
  PartMatrix(const Strands& strands, const std::vector<Index>& members)
      : strands_(strands), members_(members) {
    for (Index k = 0; k < members.size(); ++k) {
      first_rows_.push_back(static_cast<Index>(owners.size()));
      owners.insert(owners.end(), strands.theta(members[k]), k);
    }
    transposed = IntegerMatrix(static_cast<Index>(owners.size()));
    for (const Index own : members) {
      strands.for_each_crossing(own, [&](Index other) {
        const Role role = strands[other].role;
        if (role == Role::independent || (role == Role::core && other < own)) return;
        add_half(own, other);
        if (role == Role::core) add_half(other, own);
        transposed.end_row();
        const bool vertical = strands[own].direction == Direction::vertical;
        columns.push_back(vertical ? Column{own, other} : Column{other, own});
      });
    }
  }

  std::vector<Index> owners;  // for each row, its strand's position among the members
  std::vector<Column> columns;
  IntegerMatrix transposed;

 private:
  const Rational& position(Index k) const {
    return strands_.mesh()
        .coordinates()[perpendicular(strands_[k].direction)][strands_.span(k).line];
  }

  // The coefficients of (x - the other's position) to the power of the other's layer.
  void add_half(Index own, Index other) {
    const Integer numerator(position(other).get_num());
    const Integer denominator(position(other).get_den());
    std::vector<Integer> power(strands_[other].layer + 1);
    fmpz_pow_ui(power[0].get(), Integer(position(own).get_den()).get(), strands_[own].layer);
    for (std::size_t degree = 1; degree < power.size(); ++degree) {
      for (std::size_t k = degree; k > 0; --k) {
        fmpz_addmul(power[k].get(), power[k - 1].get(), denominator.get());
        power[k - 1] *= Integer() - numerator;
      }
    }
    const Index first = first_rows_[std::ranges::lower_bound(members_, own) - members_.begin()];
    for (Index k = 0; k < power.size(); ++k) {
      if (!is_zero(power[k])) transposed.add(first + k, std::move(power[k]));
    }
  }

  const Strands& strands_;
  const std::vector<Index>& members_;
  std::vector<Index> first_rows_;
};

void set_lower_bound(const PartMatrix& matrix, Residue p, PartHints& part) {
  constexpr Index unplaced = ~Index{0};
  part.places.assign(matrix.owners.size(), unplaced);
  Index next = 0;
  const ModularLu lu(matrix.transposed, p, ModularLu::End::sparse);
  for (const auto& [column, row, inverse] : lu.pivots()) {
    part.pivots.push_back(matrix.columns[column]);
    part.places[row] = next++;
  }
  for (Index& place : part.places) {
    if (place == unplaced) place = next++;
  }
}

// The search for an upper bound that meets the rank. Exact relations are dear, so they are sought
// only where both rows and columns have them, and on the side that has fewer.
class UpperBound {
 public:
  UpperBound(const PartMatrix& matrix, Residue p, PartHints& part)
      : matrix_(matrix), p_(p), part_(part) {}

  bool meets_rank() {
    count_strands();
    choose_sides();
    const Block by_rows = block(Bound::related);
    const Block by_columns = block(Bound::dependent);
    const auto relations = exact_relations(by_rows.transposed.transposed(), p_);
    const auto dependences = exact_relations(by_columns.transposed, p_);
    if (!relations || !dependences) return false;

    IntegerMatrix on_all_rows(matrix_.transposed.columns());
    for (Index k = 0; k < relations->rows(); ++k) {
      for (const auto& [i, value] : (*relations)[k]) on_all_rows.add(by_rows.rows[i], value);
      on_all_rows.end_row();
    }
    part_.relations = on_all_rows.transposed();
    part_.dependences = dependences->transposed();
    for (const Index j : by_columns.columns) part_.dependent_columns.push_back(matrix_.columns[j]);
    return (matrix_.columns.size() - uncounted_.size()) +
               (by_rows.rows.size() - relations->rows()) +
               (by_columns.columns.size() - dependences->rows()) ==
           part_.pivots.size();
  }

 private:
  // The rows of the strands with one kind of bound, and the uncounted columns that meet them.
  struct Block {
    std::vector<Index> rows, columns;
    IntegerMatrix transposed;
  };

  Bound& bound_of(Index row) { return part_.bounds[matrix_.owners[row]]; }

  Block block(Bound bound) {
    Block block;
    std::vector<Index> place(matrix_.owners.size());
    for (Index i = 0; i < place.size(); ++i) {
      place[i] = static_cast<Index>(block.rows.size());
      if (bound_of(i) == bound) block.rows.push_back(i);
    }
    block.transposed = IntegerMatrix(static_cast<Index>(block.rows.size()));
    for (const Index j : uncounted_) {
      const std::size_t before = block.transposed.entries();
      for (const auto& [i, value] : matrix_.transposed[j]) {
        if (bound_of(i) == bound) block.transposed.add(place[i], value);
      }
      if (block.transposed.entries() == before) continue;
      block.transposed.end_row();
      block.columns.push_back(j);
    }
    return block;
  }

  // A column that is in no dependence adds one to the rank, so counting it loses nothing.
  void count_strands() {
    const IntegerMatrix& columns = matrix_.transposed;
    part_.bounds.assign(part_.strands.size(), Bound::counted);
    const std::vector<bool> used = is_related(columns, p_);
    for (Index j = 0; j < columns.rows(); ++j) {
      if (!used[j]) continue;
      for (const auto& entry : columns[j]) bound_of(entry.column) = Bound::related;
    }
    const auto is_counted = [&](const auto& e) { return bound_of(e.column) == Bound::counted; };
    for (Index j = 0; j < columns.rows(); ++j) {
      if (std::ranges::none_of(columns[j], is_counted)) uncounted_.push_back(j);
    }
  }

  // The strands that relations use fall into groups that share no uncounted column.
  void choose_sides() {
    const Block rest = block(Bound::related);
    const std::vector<bool> used = is_related(rest.transposed.transposed(), p_);
    std::vector<bool> in_group(part_.strands.size());
    for (Index i = 0; i < used.size(); ++i) {
      if (used[i]) in_group[matrix_.owners[rest.rows[i]]] = true;
    }
    DisjointSets groups(in_group.size());
    std::vector<std::int64_t> surplus(in_group.size());  // rows less columns
    for (const Index k : matrix_.owners) ++surplus[k];
    for (const Index j : uncounted_) {
      const Index first = matrix_.owners[matrix_.transposed[j].front().column];
      const Index last = matrix_.owners[matrix_.transposed[j].back().column];
      --surplus[in_group[first] ? first : last];
      if (in_group[first] && in_group[last]) groups.join(first, last);
    }
    for (Index k = 0; k < in_group.size(); ++k) {
      if (groups.root(k) != k) surplus[groups.root(k)] += surplus[k];
    }
    for (Index k = 0; k < in_group.size(); ++k) {
      if (in_group[k] && surplus[groups.root(k)] > 0) part_.bounds[k] = Bound::dependent;
    }
  }

  const PartMatrix& matrix_;
  Residue p_;
  PartHints& part_;
  std::vector<Index> uncounted_;  // the columns
};

PartHints hints_for(const Strands& strands, std::vector<Index> members, Residue p) {
  PartHints part;
  part.strands = std::move(members);
  const PartMatrix matrix(strands, part.strands);
  set_lower_bound(matrix, p, part);
  const bool full_rows = part.pivots.size() == part.places.size();
  if (full_rows || part.pivots.size() == matrix.columns.size()) {
    part.bounds.assign(part.strands.size(), full_rows ? Bound::related : Bound::counted);
    part.relations = IntegerMatrix(matrix.transposed.columns()).transposed();
  } else if (!UpperBound(matrix, p, part).meets_rank()) {
    throw UnluckyPrime();
  }
  return part;
}

std::vector<PartHints> core_hints(const Strands& strands, Residue p) {
  std::vector<std::vector<Index>> members = connected_parts(strands);
  std::vector<PartHints> parts(members.size());
  process::in_parallel(parts.size(), [&](std::size_t k) {
    parts[k] = hints_for(strands, std::move(members[k]), p);
  });
  return parts;
}

// The columns that rule 2 leaves, less the rank of what rule 1 deletes.
std::int64_t dimension_without_core(const Strands& strands) {
  std::int64_t count = 0;
  for (Index k = 0; k < strands.size(); ++k) {
    if (strands[k].role == Role::generated) count -= strands.theta(k);
    if (strands[k].role == Role::independent || strands[k].direction != Direction::vertical)
      continue;
    strands.for_each_crossing(k, [&](Index other) {
      if (strands[other].role != Role::independent) ++count;
    });
  }
  return count;
}

}  // namespace

Hints::Hints(const Mesh& mesh, Residue first_prime)
    : filled(mesh),
      strands(filled.box),
      modulus(first_prime),
      dimension(dimension_without_core(strands)) {
  parts = with_some_prime(first_prime, [&](Residue p) { return core_hints(strands, modulus = p); });
  for (const PartHints& part : parts) dimension -= std::ssize(part.pivots);
  dimension -= filled.surplus();
}

bool has_held_holes(const Mesh& mesh) {
  return (mesh.holes() >= 0 || !mesh.boundary_edges().empty()) && !mesh.topology().is_rectangle() &&
         !FilledBox(mesh).held.empty();
}

const Mesh& without_held_holes(const Mesh& mesh) {
  if (!has_held_holes(mesh)) return mesh;
  throw InputError(
      "splines vanish on the rim of a hole, so the certificate needs a basis; <tmesh/verify.hpp> "
      "writes that one");
}

}  // namespace tmesh::fast::certify
