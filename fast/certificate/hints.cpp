#include "fast/certificate/hints.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <optional>

#include "fast/certificate/pivots.hpp"
#include "fast/certificate/relations.hpp"
#include "fast/proved_rank.hpp"
#include "mesh/filling.hpp"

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
  for (const auto& [column, row] : pivot_order(reduced_modulo(matrix.transposed, p), p)) {
    part.pivots.push_back(matrix.columns[column]);
    part.places[row] = next++;
  }
  for (Index& place : part.places) {
    if (place == unplaced) place = next++;
  }
}

// Each column of a strand that is in no relation among columns adds one to the rank, so counting
// them loses nothing. Relations among rows are needed only for the rest of the matrix.
bool set_upper_bound(const PartMatrix& matrix, Residue p, PartHints& part) {
  const IntegerMatrix& transposed = matrix.transposed;
  part.counted.assign(part.strands.size(), true);
  const std::vector<bool> related = related_rows(transposed, p);
  for (Index j = 0; j < transposed.rows(); ++j) {
    if (!related[j]) continue;
    for (const auto& entry : transposed[j]) part.counted[matrix.owners[entry.column]] = false;
  }

  const auto is_counted = [&](const auto& entry) -> bool {
    return part.counted[matrix.owners[entry.column]];
  };
  std::vector<Index> rows;
  std::vector<Index> place(transposed.columns());
  for (Index i = 0; i < transposed.columns(); ++i) {
    place[i] = static_cast<Index>(rows.size());
    if (!part.counted[matrix.owners[i]]) rows.push_back(i);
  }
  IntegerMatrix rest(static_cast<Index>(rows.size()));
  for (Index j = 0; j < transposed.rows(); ++j) {
    if (std::ranges::any_of(transposed[j], is_counted)) continue;
    for (const auto& [i, value] : transposed[j]) rest.add(place[i], value);
    rest.end_row();
  }

  const std::optional<IntegerMatrix> found = exact_relations(rest.transposed(), p);
  if (!found) return false;
  IntegerMatrix relations(transposed.columns());
  for (Index k = 0; k < found->rows(); ++k) {
    for (const auto& [i, value] : (*found)[k]) relations.add(rows[i], value);
    relations.end_row();
  }
  part.relations = relations.transposed();
  return (transposed.rows() - rest.rows()) + (rows.size() - found->rows()) == part.pivots.size();
}

// Nothing if the prime is unlucky for some part.
std::optional<std::vector<PartHints>> core_hints(const Strands& strands, Residue p) {
  std::vector<PartHints> parts;
  for (std::vector<Index>& members : connected_parts(strands)) {
    PartHints& part = parts.emplace_back();
    part.strands = std::move(members);
    const PartMatrix matrix(strands, part.strands);
    set_lower_bound(matrix, p, part);
    if (part.pivots.size() == part.places.size()) {
      part.counted.assign(part.strands.size(), false);
      part.relations = IntegerMatrix(matrix.transposed.columns()).transposed();
    } else if (!set_upper_bound(matrix, p, part)) {
      return std::nullopt;
    }
  }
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

Hints::Hints(const Mesh& mesh)
    : fillers(filling(mesh)),
      strands(fillers.empty() ? mesh : filled(mesh)),
      modulus(default_prime),
      dimension(dimension_without_core(strands)) {
  std::optional<std::vector<PartHints>> found;
  while (!(found = core_hints(strands, modulus))) {
    modulus = static_cast<Residue>(n_nextprime(modulus, 1));
  }
  parts = std::move(*found);
  for (const PartHints& part : parts) dimension -= std::ssize(part.pivots);
  dimension -= std::ssize(fillers) * (mesh.degree().m + 1) * (mesh.degree().m_prime + 1);
}

}  // namespace tmesh::fast::certify
