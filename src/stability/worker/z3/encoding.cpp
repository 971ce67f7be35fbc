// Writes the compact matrix of a part as SMT-LIB terms in the coordinates. With n columns, its rank
// is below r exactly where its kernel holds n - r + 1 orthogonal vectors that are not zero. Its
// rank is at most r wherever r chosen rows imply all the others.
#include "stability/worker/z3/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "fast/compact_matrix.hpp"
#include "mesh/segments.hpp"

namespace tmesh::stability::encoding {
namespace {

struct Expression {
  std::string text;

  friend bool is_zero(const Expression& a) { return a.text == "0"; }
  friend Expression operator-(const Expression& a, const Expression& b) {
    return {a.text == b.text ? "0" : fmt::format("(- {} {})", a.text, b.text)};
  }
  Expression& operator+=(const Expression& b) {
    if (!is_zero(b)) text = is_zero(*this) ? b.text : fmt::format("(+ {} {})", text, b.text);
    return *this;
  }
  Expression& operator*=(const Expression& b) {
    if (is_zero(*this) || b.text == "1") return *this;
    text = is_zero(b) || text == "1" ? b.text : fmt::format("(* {} {})", text, b.text);
    return *this;
  }
};

using Matrix = SparseMatrix<Expression>;

std::string name_of(const Setting& setting, Line line) {
  return line_name(line.first, setting.part.lines[line.first][line.second]);
}

Matrix conditions_of(const Setting& setting) {
  ByDirection<std::vector<Expression>> x;
  for (const Direction d : directions) {
    for (Index k = 0; k < setting.at[d].size(); ++k) x[d].push_back({name_of(setting, {d, k})});
  }
  return fast::crossing_conditions(setting.part.shape, x, Expression{"1"});
}

// The lines keep their order, among themselves and with the fixed lines of the mesh.
std::string lines_of(const Setting& setting) {
  const auto& [mesh, region, part, at, free] = setting;
  std::string text;
  for (const Line& line : free) {
    const std::string name = name_of(setting, line);
    const std::vector<Rational>& given = mesh.coordinates()[line.first];
    const Index rank = part.lines[line.first][line.second];
    text += fmt::format("(declare-const {} Real)\n", name);
    if (region.within) {
      text += fmt::format("(assert (<= {} {} {}))\n", to_smt(given[rank] - *region.within), name,
                          to_smt(given[rank] + *region.within));
    }
    for (const Index fixed : region.fixed[line.first])
      text += fmt::format("(assert ({} {} {}))\n", fixed < rank ? '>' : '<', name,
                          to_smt(given[fixed]));
  }
  for (const Direction d : directions) {
    std::string names;
    for (Index k = 0; k < at[d].size(); ++k) {
      const std::string name = name_of(setting, {d, k});
      names += ' ' + name;
      if (std::ranges::count(free, Line{d, k}) == 0)
        text += fmt::format("(define-fun {} () Real (/ {} 1))\n", name, to_smt(at[d][k]));
    }
    text += fmt::format("(assert (<{}))\n", names);
  }
  return text;
}

// Such as "(f y0_0) (f y0_1)" for the form "(f y{0}_{1})".
std::string for_each_entry(std::string_view form, Index size, Index one, Index other = 0) {
  std::string text;
  for (Index j = 0; j < size; ++j) text += fmt::format(fmt::runtime(form), one, j, other);
  return text;
}

std::string row_vanishes(const Matrix& matrix, Index i, Index vector) {
  std::string sum;
  for (const auto& [j, entry] : matrix[i])
    sum += fmt::format(" (* {} y{}_{})", entry.text, vector, j);
  return fmt::format("(= 0 (+ 0{}))", sum);
}

constexpr std::string_view declaration = "(declare-const y{0}_{1} Real)\n";

}  // namespace

// Of the matrix and its transpose, the one with fewer columns has the smaller kernel. A vector in
// it is made non-zero by asking that some entry be 1.
Problem lower_rank(const Setting& setting, std::int64_t rank) {
  Matrix matrix = conditions_of(setting);
  if (matrix.rows() < matrix.columns()) matrix = matrix.transposed();
  const Index size = matrix.columns();
  std::string text = lines_of(setting);
  for (Index y = 0; y <= size - rank; ++y) {
    text += for_each_entry(declaration, size, y);
    text += fmt::format("(assert (or false{}))\n", for_each_entry(" (= y{0}_{1} 1)", size, y));
    for (Index z = 0; z < y; ++z)
      text += fmt::format("(assert (= 0 (+ 0{})))\n",
                          for_each_entry(" (* y{0}_{1} y{2}_{1})", size, y, z));
    for (Index i = 0; i < matrix.rows(); ++i)
      text += fmt::format("(assert {})\n", row_vanishes(matrix, i, y));
  }
  return {fmt::format("; Is the rank of a core part's matrix below {} somewhere?\n"
                      "; sK and tK are the lines of the mesh, and yI_J is entry J of solution I.\n",
                      rank),
          "QF_NRA", text};
}

Problem further_condition(const Setting& setting, const std::vector<Index>& conditions) {
  const Matrix matrix = conditions_of(setting);
  std::string text = lines_of(setting) + for_each_entry(declaration, matrix.columns(), 0);
  std::string others;
  for (Index i = 0; i < matrix.rows(); ++i) {
    const std::string holds = row_vanishes(matrix, i, 0);
    if (std::ranges::count(conditions, i) > 0) {
      text += fmt::format("(assert {})\n", holds);
    } else {
      others += "\n  " + holds;
    }
  }
  return {fmt::format("; Do {} conditions of a core part fail to imply its others somewhere?\n"
                      "; sK and tK are the lines of the mesh, and y0_J is entry J of a solution.\n",
                      conditions.size()),
          "QF_NRA", fmt::format("{}(assert (not (and true{})))\n", text, others)};
}

}  // namespace tmesh::stability::encoding
