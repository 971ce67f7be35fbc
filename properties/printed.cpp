// The formulas that are printed for people. They are read back from their text and evaluated here,
// so these properties test the very strings.
#include <tmesh/fast.hpp>

#include <cctype>
#include <numeric>

#include "fast/formula.hpp"
#include "mesh/segments.hpp"
#include "properties/case.hpp"
#include "stability/domain/placement.hpp"
#include "stability/formulas/matrices.hpp"
#include "stability/search/searches.hpp"

namespace tmesh::properties {
namespace {

// Sums, products, quotients and powers of integers and of lines. A capital letter is what the
// legend says: "Sk = (sk-s2)/(s7-sk) and ...".
class Formula {
 public:
  Formula(std::string text, const Coordinates& x, std::string legend = "")
      : text_(std::move(text)), legend_(std::move(legend)), x_(x) {
    std::erase(text_, ' ');
  }

  Rational value() {
    Rational result = sum();
    if (take("=")) result -= sum();
    require(at_ == text_.size(), "a formula is read to its end");
    return result;
  }

 private:
  bool take(std::string_view mark) {
    const bool is_there = text_.compare(at_, mark.size(), mark) == 0;
    at_ += is_there ? mark.size() : 0;
    return is_there;
  }

  std::string digits() {
    const std::size_t start = at_;
    while (std::isdigit(text_[at_]) != 0) ++at_;
    return text_.substr(start, at_ - start);
  }

  Rational sum() {
    Rational result = take("-") ? Rational(-product()) : product();
    for (bool adds = false; (adds = take("+")) || take("-");) result += (adds ? 1 : -1) * product();
    return result;
  }

  Rational product() {
    Rational result = power();
    while (take("*") || text_[at_] == '(') result *= power();
    return take("/") ? Rational(result / power()) : result;
  }

  Rational power() {
    const Rational base = atom();
    Rational result = base;
    for (int k = take("^") || take("**") ? std::stoi(digits()) : 1; k > 1; --k) result *= base;
    return result;
  }

  Rational atom() {
    if (take("(")) {
      Rational inner = sum();
      require(take(")"), "a bracket is closed");
      return inner;
    }
    const char letter = text_[at_];
    if (std::isalpha(letter) == 0) return Rational(digits());
    ++at_;
    if (std::islower(letter) != 0) {
      const auto [d, line] = line_named(letter + digits(), x_);
      return x_[d][line];
    }
    std::string meaning = legend_.substr(legend_.find(std::string{letter, 'k'}) + 5);
    meaning = meaning.substr(0, meaning.find(" and"));
    const std::string number = digits();
    while (meaning.find('k') != std::string::npos) meaning.replace(meaning.find('k'), 1, number);
    return Formula(meaning, x_).value();
  }

  std::string text_, legend_;
  const Coordinates& x_;
  std::size_t at_ = 0;
};

struct Reduced {
  std::int64_t rank = 0;
  Rational determinant = 1;  // if it is square
};

Reduced reduced(const stability::CoreMatrix& matrix, const std::vector<std::size_t>& rows,
                const std::vector<std::size_t>& columns, const Coordinates& x) {
  std::vector<std::vector<Rational>> a;
  for (const std::size_t i : rows) {
    a.emplace_back();
    for (const std::size_t j : columns) a.back().push_back(Formula(matrix.rows[i][j], x).value());
  }
  Reduced result;
  for (std::size_t j = 0; j < columns.size(); ++j) {
    const auto top = a.begin() + result.rank;
    const auto pivot =
        std::find_if(top, a.end(), [&](const auto& row) { return sgn(row[j]) != 0; });
    result.determinant *= pivot == a.end() ? Rational(0) : (*pivot)[j] * (pivot == top ? 1 : -1);
    if (pivot == a.end()) continue;
    std::iter_swap(top, pivot);
    for (auto row = top + 1; row != a.end(); ++row) {
      const Rational ratio = (*row)[j] / (*top)[j];
      for (std::size_t k = j; k < columns.size(); ++k) (*row)[k] -= ratio * (*top)[k];
    }
    ++result.rank;
  }
  return result;
}

std::vector<std::size_t> all_up_to(std::size_t count) {
  std::vector<std::size_t> all(count);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

bool printed_matrices(Case& c) {
  const Mesh mesh = c.mesh.with_conditions(c.given);
  const fast::DimensionFormula formula(mesh);
  const std::vector<fast::CorePart>& parts = formula.reduction.parts;
  const auto is_large = [](const fast::CorePart& part) { return part.shape.rows() > 24; };
  if (parts.empty() || std::ranges::any_of(parts, is_large) || !c.fits_reference()) return false;
  const Coordinates& x = mesh.coordinates();
  std::int64_t h0 = formula.reduction.deletion.settled_h0;
  for (const std::optional<stability::CoreMatrix>& printed : stability::core_matrices(mesh)) {
    const stability::CoreMatrix& m = printed.value();
    const Reduced whole =
        reduced(m, all_up_to(m.row_labels.size()), all_up_to(m.column_labels.size()), x);
    h0 += std::ssize(m.rows) - whole.rank;
    require(!m.determinant || Formula(*m.determinant, x).value() == whole.determinant,
            "the printed determinant is that of the printed matrix");
    if (!m.steady) continue;
    require_equal(whole.rank, std::ssize(m.steady->rows), "a steady minor has the matrix's rank");
    require(Formula(m.steady->value, x).value() ==
                reduced(m, m.steady->rows, m.steady->columns, x).determinant,
            "the printed minor is that of the printed matrix");
    require(m.steady->value.find(" - ") == std::string::npos, "its factors have positive terms");
  }
  if (mesh.is_disc() && !c.given.any()) {
    require_equal(h0, c.homology().h0(), "the printed matrices give the reference's H0");
  } else {
    require_equal(formula.constant + h0, reference::dimension(mesh),
                  "the printed matrices give the reference's dimension");
  }
  return true;
}

bool holds(const stability::Equation& equation, const Coordinates& x) {
  const bool vanishes = sgn(Formula(equation.polynomial, x, equation.legend).value()) == 0;
  require(equation.ratios.empty() || vanishes == (sgn(Formula(equation.ratios, x).value()) == 0),
          "the ratios are equal where the polynomial vanishes");
  return vanishes;
}

// Where the equation, as a linear function of one line, would be zero.
void add_solutions(const stability::Equation& equation, const Coordinates& x,
                   std::vector<Coordinates>& points) {
  const Rational here = Formula(equation.polynomial, x).value();
  for (const Direction d : directions) {
    for (std::size_t k = 1; k + 1 < x[d].size(); ++k) {
      Coordinates moved = x;
      moved[d][k] += 1;
      const Rational slope = Formula(equation.polynomial, moved).value() - here;
      if (sgn(slope) == 0) continue;
      moved[d][k] = x[d][k] - here / slope;
      if (x[d][k - 1] < moved[d][k] && moved[d][k] < x[d][k + 1]) return points.push_back(moved);
    }
  }
}

// Some points solve the printed equations. Others come from the numeric search for a drop, which
// knows nothing of them.
bool complete_conditions(Case& c) {
  if (!c.mesh.is_disc() || c.reduction().parts.empty()) return false;
  const stability::Report& report = c.stability();
  if (report.verdict != stability::Verdict::unstable || !report.conditions_complete) return false;
  require(report.generic_proved, "a complete list comes with the generic dimension");
  std::vector<Coordinates> points;
  for (const Mesh& other : realizations(c.mesh, c.random)) points.push_back(other.coordinates());
  for (const stability::Witness& witness : report.witnesses) points.push_back(witness.coordinates);
  for (const stability::Condition& condition : report.conditions) {
    if (condition[0].legend.empty()) add_solutions(condition[0], Coordinates(points[2]), points);
  }
  for (const fast::CorePart& part : c.reduction().parts) {
    stability::Study study(part.shape);
    search_given(study);
    move_single_lines(study, 3);
    const stability::Point& drop = study.points().rbegin()->second;
    if (drop.field.is_rational()) points.push_back(embedded(drop, part, c.mesh).rational());
  }
  bool was_on = false;
  for (const Coordinates& x : points) {
    const bool is_on = std::ranges::any_of(report.conditions, [&](const stability::Condition& all) {
      return std::ranges::all_of(all, [&](const stability::Equation& e) { return holds(e, x); });
    });
    require(is_on == (fast::dimension(c.mesh.with_coordinates(x)) > report.generic_dimension),
            "the dimension rises exactly where a condition holds");
    was_on |= is_on;
  }
  return was_on;
}

}  // namespace

Properties printed_properties() {
  return {
      {{"printed-matrices", "the matrices of explain give the reference's H0"}, printed_matrices},
      {{"complete-conditions", "the dimension rises exactly where a complete list says"},
       complete_conditions}};
}

}  // namespace tmesh::properties
