// Replaces each coordinate by its rank among the distinct values of its axis. The topology of a
// mesh depends only on the order of its lines, so all later steps can compare small integers. The
// sort uses machine integers as keys, and compares fractions only where those are equal.
#include <algorithm>
#include <limits>

#include "mesh/draft.hpp"

namespace tmesh {
namespace {

struct Keyed {
  long key;
  Index id;
};

// floor(2^shift * value) is monotone, so only equal keys need the exact comparison.
std::vector<Keyed> with_keys(const std::vector<Rational>& values) {
  long bits = 0;
  for (const Rational& value : values) {
    bits = std::max(bits, static_cast<long>(mpz_sizeinbase(value.get_num_mpz_t(), 2)) -
                              static_cast<long>(mpz_sizeinbase(value.get_den_mpz_t(), 2)) + 1);
  }
  const long shift = std::numeric_limits<long>::digits - 1 - bits;
  std::vector<Keyed> keyed(values.size());
  mpz_class scaled;
  for (Index id = 0; id < values.size(); ++id) {
    const Rational& value = values[id];
    if (shift >= 0) {
      scaled = value.get_num() << shift;
    } else {
      scaled = value.get_num() >> -shift;
    }
    if (value.get_den() != 1) {
      mpz_fdiv_q(scaled.get_mpz_t(), scaled.get_mpz_t(), value.get_den_mpz_t());
    }
    keyed[id] = {scaled.get_si(), id};
  }
  return keyed;
}

// Machine integers are their own keys, and are written back in place, with no allocation.
std::vector<Index> sort_integers(std::vector<Rational>& values) {
  std::vector<Keyed> keyed(values.size());
  for (Index id = 0; id < values.size(); ++id) keyed[id] = {values[id].get_num().get_si(), id};
  std::ranges::sort(keyed, {}, &Keyed::key);
  std::vector<Index> rank(values.size());
  Index distinct = 0;
  for (std::size_t k = 0; k < keyed.size(); ++k) {
    if (k == 0 || keyed[k].key != keyed[k - 1].key) values[distinct++].get_num() = keyed[k].key;
    rank[keyed[k].id] = distinct - 1;
  }
  values.resize(distinct);
  return rank;
}

void renumber(Cell& cell, const ByDirection<std::vector<Index>>& rank) {
  const auto [s0, s1] = std::minmax(rank.horizontal[cell.s0], rank.horizontal[cell.s1]);
  const auto [t0, t1] = std::minmax(rank.vertical[cell.t0], rank.vertical[cell.t1]);
  cell = {s0, t0, s1, t1};
}

}  // namespace

std::vector<Index> sort_distinct(std::vector<Rational>& values) {
  const auto is_machine_integer = [](const Rational& x) {
    return x.get_den() == 1 && x.get_num().fits_slong_p();
  };
  if (std::ranges::all_of(values, is_machine_integer)) return sort_integers(values);

  std::vector<Keyed> keyed = with_keys(values);
  std::sort(keyed.begin(), keyed.end(), [&](const Keyed& a, const Keyed& b) {
    return a.key != b.key ? a.key < b.key : values[a.id] < values[b.id];
  });
  std::vector<Index> rank(values.size());
  std::vector<Rational> distinct;
  distinct.reserve(values.size());
  for (std::size_t k = 0; k < keyed.size(); ++k) {
    const Rational& value = values[keyed[k].id];
    if (k == 0 || keyed[k].key != keyed[k - 1].key || value != distinct.back()) {
      distinct.push_back(value);
    }
    rank[keyed[k].id] = static_cast<Index>(distinct.size() - 1);
  }
  values = std::move(distinct);
  return rank;
}

void rank_coordinates(Draft& draft) {
  const ByDirection<std::vector<Index>> rank{sort_distinct(draft.values.horizontal),
                                             sort_distinct(draft.values.vertical)};
  if (draft.box) renumber(*draft.box, rank);
  for (Cell& cell : draft.cells) renumber(cell, rank);
  for (auto* list : {&draft.segments, &draft.boundary_edges}) {
    for (DraftSegment& segment : *list) {
      Span& span = segment.span;
      const Direction d = span.direction;
      const auto [from, to] = std::minmax(rank[d][span.from], rank[d][span.to]);
      span = {d, rank[perpendicular(d)][span.line], from, to};
    }
  }
}

bool drop_unused_coordinates(Draft& draft) {
  // below[d][k] counts the used values of rank less than k.
  ByDirection<std::vector<Index>> below;
  for (const Direction d : directions) below[d].assign(draft.values[d].size() + 1, 0);
  for (const Cell& cell : draft.cells) {
    below.horizontal[cell.s0 + 1] = below.horizontal[cell.s1 + 1] = 1;
    below.vertical[cell.t0 + 1] = below.vertical[cell.t1 + 1] = 1;
  }
  bool dropped = false;
  for (const Direction d : directions) {
    std::vector<Rational>& values = draft.values[d];
    for (Index k = 0; k < values.size(); ++k) {
      if (below[d][k + 1] != 0 && below[d][k] != k) values[below[d][k]].swap(values[k]);
      below[d][k + 1] += below[d][k];
    }
    dropped |= below[d].back() < values.size();
    values.resize(below[d].back());
  }
  if (!dropped) return false;

  for (Cell& cell : draft.cells) renumber(cell, below);
  for (auto* list : {&draft.segments, &draft.boundary_edges}) {
    for (DraftSegment segment : std::exchange(*list, {})) {
      const auto [d, line, from, to] = segment.span;
      const std::vector<Index>& lines = below[perpendicular(d)];
      if (lines[line] == lines[line + 1] || below[d][from] + 1 >= below[d][to + 1]) continue;
      segment.span = {d, lines[line], below[d][from], below[d][to + 1] - 1};
      list->push_back(segment);
    }
  }
  return true;
}

}  // namespace tmesh
