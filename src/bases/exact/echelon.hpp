// A growing set of independent sparse vectors modulo a prime, in echelon form.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "bases/exact/fields.hpp"

namespace tmesh::bases {

class Echelon {
 public:
  /// Takes a vector in, under a name, unless it depends on those that are there.
  bool add(Sparse<Modular> vector, std::size_t name);

  /// The names of those of which a vector is a combination, if it is one.
  std::optional<std::vector<std::size_t>> dependence(Sparse<Modular> vector) const;

  std::int64_t rank() const { return std::ssize(rows_); }
  /// Increasing.
  std::vector<Key> leads() const;
  bool has_lead(Key key) const { return by_lead_.contains(key); }

 private:
  using Steps = std::vector<std::pair<Index, Modular>>;  // a row, and the multiple of it added

  struct Row {
    Sparse<Modular> vector;
    Steps steps;
    std::size_t name;
  };

  Steps reduce(Sparse<Modular>& vector) const;

  std::vector<Row> rows_;
  std::unordered_map<Key, Index> by_lead_;
};

}  // namespace tmesh::bases
