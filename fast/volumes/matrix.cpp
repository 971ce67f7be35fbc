// The rows say that certain sums of monomials are zero: those along a strand that stops short of
// the upper side, and those that make up the jump across a pocket.
#include "fast/volumes/matrix.hpp"

#include <algorithm>
#include <map>

#include "fast/volumes/leads.hpp"
#include "mesh/gaps.hpp"
#include "mesh/volumes/draft.hpp"

namespace tmesh::fast::volumes {
namespace {

struct SheetName {
  int across;
  Index plane;
  int layer;

  friend auto operator<=>(const SheetName&, const SheetName&) = default;
};

struct Sheet {
  std::vector<Index> columns;
  std::vector<Index> rows;
};

// For each column, the coefficients of its power of one variable.
using Expansions = std::vector<std::vector<Integer>>;

class Builder {
 public:
  Builder(const Volume& volume, const Cofactors& cofactors)
      : volume_(volume), cofactors_(cofactors) {
    for (const int axis : axes) {
      for (const Rational& x : volume.coordinates()[axis])
        fractions_[axis].push_back({Integer(x.get_num()), Integer(x.get_den())});
    }
    matrix = IntegerMatrix(static_cast<Index>(cofactors_.columns.size()));
    for (Index j = 0; j < matrix.columns(); ++j) {
      const Column& c = cofactors_.columns[j];
      for (const int axis : axes) sheets[{axis, c.at[axis], c.powers[axis]}].columns.push_back(j);
    }
  }

  void add_strands(const Deadline& deadline) {
    const Members members(cofactors_.strands.size(), cofactors_.columns);
    const Block bounds = volume_.bounds();
    for (Index k = 0; k < cofactors_.strands.size(); ++k) {
      if (members[k].empty() || !has_rows(cofactors_.strands[k], bounds)) continue;
      deadline.check();
      add_strand(cofactors_.strands[k], {members[k].begin(), members[k].end()});
    }
  }

  void add_pockets(const FacesByPlane& faces, const Deadline& deadline) {
    for (auto& [name, sheet] : sheets) {
      deadline.check();
      const Cell whole = seen_along(name.across, volume_.bounds());
      for (const Cell& way :
           ways_out_of_pockets(faces.sheet(name.across, name.plane, name.layer, whole), whole)) {
        add_pocket(name.across, way, sheet);
        ++pockets;
      }
    }
  }

  IntegerMatrix matrix;
  std::map<SheetName, Sheet> sheets;
  std::size_t pockets = 0;

 private:
  struct Fraction {
    Integer numerator, denominator;
  };

  // In powers of w (x - x0), where x0 is the place of the first column and w clears all
  // denominators. Each is multiplied by w to the degree.
  Expansions expansions(int axis, const std::vector<Index>& columns) const {
    const auto place = [&](Index j) -> const Fraction& {
      return fractions_[axis][cofactors_.columns[j].at[axis]];
    };
    Integer w = 1;
    for (const Index j : columns) fmpz_lcm(w.get(), w.get(), place(j).denominator.get());
    const auto scaled = [&](Index j) {
      Integer y;
      fmpz_divexact(y.get(), w.get(), place(j).denominator.get());
      return y *= place(j).numerator;
    };
    const int degree = volume_.degree()[axis];
    Expansions all;
    for (const Index j : columns) {
      const Integer offset = scaled(columns.front()) - scaled(j);
      const int power = cofactors_.columns[j].powers[axis];
      std::vector<Integer>& p = all.emplace_back(degree + 1);
      fmpz_pow_ui(p[0].get(), w.get(), degree - power);
      for (int n = 1; n <= power; ++n) {
        for (int k = n; k > 0; --k) {
          p[k] += p[k - 1];
          p[k - 1] *= offset;
        }
      }
    }
    return all;
  }

  template <class Entry>
  Index add_row(const std::vector<Index>& columns, Entry entry) {
    for (std::size_t n = 0; n < columns.size(); ++n) {
      if (Integer value = entry(n); !is_zero(value)) matrix.add(columns[n], std::move(value));
    }
    matrix.end_row();
    return matrix.rows() - 1;
  }

  void add_strand(const Strand& strand, const std::vector<Index>& columns) {
    const Expansions powers = expansions(strand.along, columns);
    for (int k = 0; k <= volume_.degree()[strand.along]; ++k) {
      const Index row = add_row(columns, [&](std::size_t n) { return powers[n][k]; });
      for (const int across : {first_of(strand.along), second_of(strand.along)})
        sheets.at({across, strand.span.low[across], strand.layers[across]}).rows.push_back(row);
    }
  }

  // The jump across the plane is zero where the way ends. It changes at each strand that the way
  // crosses, by the sum of that strand's columns so far.
  void add_pocket(int across, const Cell& way, Sheet& sheet) {
    const int s = first_of(across);
    const int t = second_of(across);
    std::vector<Index> columns;
    std::ranges::copy_if(sheet.columns, std::back_inserter(columns), [&](Index j) {
      const Column& c = cofactors_.columns[j];
      return way.s0 <= c.at[s] && c.at[s] <= way.s1 && c.at[t] <= way.t0 &&
             cofactors_.strands[c.strands[t]].span.high[t] > way.t0;
    });
    if (columns.empty()) return;
    const Expansions in_s = expansions(s, columns);
    const Expansions in_t = expansions(t, columns);
    for (int i = 0; i <= volume_.degree()[s]; ++i) {
      for (int j = 0; j <= volume_.degree()[t]; ++j) {
        sheet.rows.push_back(
            add_row(columns, [&](std::size_t n) { return Integer(in_s[n][i]) *= in_t[n][j]; }));
      }
    }
  }

  const Volume& volume_;
  const Cofactors& cofactors_;
  ByAxis<std::vector<Fraction>> fractions_;
};

}  // namespace

CofactorMatrix::CofactorMatrix(const Volume& volume, const Deadline& deadline, Leads how) {
  Cofactors cofactors(volume);
  const FacesByPlane faces(volume.faces());
  if (how == Leads::dropped) leads = drop_leads(volume, faces, cofactors, deadline);
  Builder builder(volume, cofactors);
  builder.add_strands(deadline);
  builder.add_pockets(faces, deadline);
  matrix = std::move(builder.matrix);
  pockets = builder.pockets;
  for (auto& [name, sheet] : builder.sheets) sheets.push_back(std::move(sheet.rows));
}

}  // namespace tmesh::fast::volumes
