// The product of the pivots of an elimination is a minor, and it comes in factors. If all pivots
// keep their signs and nothing is left, that minor is why the rank is constant.
#include "stability/formulas/matrices.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

#include "fast/formula.hpp"
#include "mesh/segments.hpp"
#include "stability/budget.hpp"
#include "stability/formulas/products.hpp"
#include "stability/polynomials/not_factored.hpp"
#include "stability/prove/elimination.hpp"

namespace tmesh::stability {
namespace {

// Gives the pivots' places in the whole matrix, increasing, and changes the sign with their order.
std::vector<std::size_t> places_of(const std::vector<std::size_t>& order, std::size_t size,
                                   Rational& sign) {
  std::vector<std::size_t> left(size);
  std::iota(left.begin(), left.end(), 0);
  std::vector<std::size_t> places;
  for (const std::size_t k : order) {
    const std::size_t place = take_out(left, k);
    const auto later = std::ranges::upper_bound(places, place);
    if ((places.end() - later) % 2 == 1) sign = -sign;
    places.insert(later, place);
  }
  return places;
}

// What all parts of one shape share.
class Symbols {
 public:
  explicit Symbols(const fast::Shape& shape)
      : shape_(shape), chart_(line_counts(shape)), factors_(chart_) {
    factors_.set_budget(Budget::terms_for_display);
    const SymbolicMatrix conditions = factorised(chart_.matrix(shape), factors_);
    matrix_.assign(shape.rows(), std::vector<Product>(conditions.size()));
    for (std::size_t i = 0; i < matrix_.size(); ++i) {
      for (std::size_t j = 0; j < conditions.size(); ++j) matrix_[i][j] = conditions[j][i];
    }
    if (shape.rows() <= rows::block) eliminate();
  }

  CoreMatrix on(const Lines& lines) {
    CoreMatrix result;
    add_labels(lines, result);
    for (const std::vector<Product>& row : matrix_) {
      std::vector<std::string>& texts = result.rows.emplace_back();
      for (const Product& entry : row) texts.push_back(text_of(entry, lines));
    }
    if (!minor_) return result;
    const std::string value = text_of(*minor_, lines);
    if (is_steady_) result.steady = {places_.rows, places_.columns, value};
    if (shape_.rows() == shape_.columns())
      result.determinant = std::ssize(places_.rows) == shape_.rows() ? value : "0";
    return result;
  }

 private:
  void eliminate() try {
    Eliminated state = eliminate_safely(matrix_, factors_);
    is_steady_ = state.rest.empty();
    if (!is_steady_ && shape_.rows() != shape_.columns()) return;
    state = eliminate_fully(std::move(state), factors_);
    Rational& sign = state.pivots.coefficient;
    places_ = {places_of(state.order.rows, shape_.rows(), sign),
               places_of(state.order.columns, shape_.columns(), sign)};
    const auto is_short = [&](const auto& factor) {
      return form_of(factor.first).size() <= Budget::terms_in_opinion;
    };
    if (std::ranges::all_of(state.pivots.powers, is_short)) minor_ = state.pivots;
  } catch (const TooLarge&) {
    return;
  } catch (const NotFactored&) {
    return;
  }

  // A factor without zeros is written so that this shows.
  const Sum& form_of(FactorId id) {
    const auto [known, is_new] = forms_.try_emplace(id);
    Sum& form = known->second;
    if (!is_new) return form;
    form = as_few_products(factors_[id], chart_);
    if (form.empty() ||
        (form.front().coefficient * form.back().coefficient < 0 && factors_.never_zero(id)))
      form = in_gaps(factors_[id], chart_);
    return form;
  }

  std::string text_of(const Product& product, const Lines& lines) {
    if (is_zero(product)) return "0";
    Monomial simple{product.coefficient.get_num()};
    std::vector<std::string> factors(1);
    for (const auto& [id, power] : product.powers) {
      Sum form = form_of(id);
      if (form.front().coefficient < 0) {
        for (Monomial& term : form) term.coefficient *= -1;
        if (power % 2 == 1) simple.coefficient *= -1;
      }
      if (form.size() == 1) {
        simple.multiply(form.front().powers.begin()->first, power);
      } else {
        factors.push_back(fmt::format("({}){}", to_text(form, lines),
                                      power == 1 ? "" : fmt::format("^{}", power)));
      }
    }
    factors.front() = to_text({simple}, lines);
    const bool has_idle_one = factors.size() > 1 && factors.front() == "1";
    std::string text =
        fmt::format("{}", fmt::join(factors.begin() + (has_idle_one ? 1 : 0), factors.end(), "*"));
    for (std::size_t at = 0; (at = text.find('^', at)) != std::string::npos;)
      text.replace(at, 1, "**");
    return text;
  }

  void add_labels(const Lines& lines, CoreMatrix& result) const {
    const auto name = [&](Direction d, Index line) { return line_name(d, lines[d][line]); };
    const auto add_vertex = [&](Index s, Index t, int count) {
      result.column_labels.insert(
          result.column_labels.end(), count,
          name(Direction::horizontal, s) + ',' + name(Direction::vertical, t));
    };
    for (const fast::Shape::Bundle& b : shape_.bundles) {
      result.row_labels.insert(result.row_labels.end(), std::int64_t{b.layers} * b.rows,
                               name(perpendicular(b.direction), b.line));
    }
    result.row_labels.resize(shape_.rows(), "rim");
    for (const auto& [h, v] : shape_.crossings) {
      add_vertex(shape_.bundles[v].line, shape_.bundles[h].line,
                 shape_.bundles[h].layers * shape_.bundles[v].layers);
    }
    for (const fast::Shape::Link& link : shape_.links) add_vertex(link.s, link.t, 1);
  }

  const fast::Shape& shape_;
  AffineChart chart_;
  Factors factors_;
  SymbolicMatrix matrix_;
  std::map<FactorId, Sum> forms_;
  std::optional<Product> minor_;
  Selection places_;
  bool is_steady_ = false;
};

}  // namespace

std::vector<std::optional<CoreMatrix>> core_matrices(const Mesh& mesh, const Deadline& deadline) {
  const fast::DimensionFormula formula(mesh);
  const std::vector<fast::CorePart>& parts = formula.reduction.parts;
  std::map<fast::Shape, std::vector<std::size_t>> by_shape;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    if (parts[k].shape.rows() <= CoreMatrix::most_rows) by_shape[parts[k].shape].push_back(k);
  }
  std::vector<std::optional<CoreMatrix>> all(parts.size());
  for (const auto& [shape, numbers] : by_shape) {
    deadline.check();
    Symbols symbols(shape);
    for (const std::size_t k : numbers) all[k] = symbols.on(parts[k].lines);
  }
  return all;
}

}  // namespace tmesh::stability
