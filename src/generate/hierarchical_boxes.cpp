// Random THB bases as G+Smo's XML has them: a tensor-product basis, and boxes to refine. A file is
// shrunk by cutting boxes out of its text, so that all else stays as it was written.
#include "generate/refinements.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>
#include <numeric>

#include "io/number.hpp"
#include "support/prose.hpp"

namespace tmesh {
namespace {

std::string knot_vector(int degree, int order, int spans, const Respace& respace) {
  std::vector<Rational> x(spans + 1);
  std::iota(x.begin(), x.end(), 0);
  x = respace(x);
  std::string knots;
  for (int k = 0; k <= spans; ++k) {
    const int times = k == 0 || k == spans ? degree + 1 : std::clamp(degree - order, 1, degree + 1);
    for (int copy = 0; copy < times; ++copy) knots += ' ' + exact_decimal(x[k]);
  }
  return fmt::format(
      "   <Basis type=\"BSplineBasis\"><KnotVector degree=\"{}\">{}</KnotVector></Basis>\n", degree,
      knots.substr(1));
}

}  // namespace

// Boxes come in chains, each within the one before it, and about as wide as a support.
std::string random_boxes(const std::vector<int>& degree, const std::vector<int>& smoothness,
                         std::int64_t cells, const Respace& respace, Random& random) {
  const std::size_t variables = degree.size();
  const int children = 1 << variables;
  mpz_class side = io::to_integer(cells) / children;
  mpz_root(side.get_mpz_t(), side.get_mpz_t(), variables);
  std::vector<int> spans(variables);
  std::int64_t made = 1;
  for (int& count : spans)
    made *= count = std::max(2, static_cast<int>(side.get_si())) + random.between(0, 1);
  std::string boxes;
  while (made < cells || boxes.empty()) {
    std::vector<int> low(variables);
    std::vector<int> high = spans;
    for (int level = 1, last = random.between(1, 3); level <= last; ++level) {
      std::int64_t area = 1;
      for (std::size_t d = 0; d < variables; ++d) {
        const int width = std::min(high[d] - low[d], degree[d] / 2 + random.between(1, 2));
        low[d] = 2 * random.between(low[d], high[d] - width);
        high[d] = low[d] + 2 * width;
        area *= width;
      }
      made += (children - 1) * area;
      boxes += fmt::format("  <box level=\"{}\">{} {}</box>\n", level, fmt::join(low, " "),
                           fmt::join(high, " "));
    }
  }
  std::string knots;
  for (std::size_t d = 0; d < variables; ++d)
    knots += knot_vector(degree[d], smoothness[d], spans[d], respace);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xml>\n <Basis type=\"THBSplineBasis{0}\" "
      "id=\"0\">\n  <Basis type=\"TensorBSplineBasis{0}\">\n{1}  </Basis>\n{2} </Basis>\n</xml>\n",
      variables, knots, boxes);
}

std::vector<Candidate<std::string>> with_fewer_boxes(const std::string& xml) {
  constexpr std::string_view closing = "</box>";
  std::vector<std::pair<std::size_t, std::size_t>> boxes;  // with the blanks before each
  for (std::size_t end = 0, at = 0; (at = xml.find("<box", end)) != std::string::npos;) {
    end = xml.find(closing, at);
    if (end == std::string::npos) break;
    end += closing.size();
    boxes.emplace_back(xml.find_last_not_of(" \t\r\n", at - 1) + 1, end);
  }
  const auto given = std::make_shared<const std::pair<std::string, decltype(boxes)>>(xml, boxes);
  std::vector<Candidate<std::string>> candidates;
  for (const auto& [first, end] : runs_to_drop(boxes.size())) {
    candidates.emplace_back([given, first = first, end = end] {
      std::string text = given->first;
      for (std::ptrdiff_t k = end; k-- > first;) {
        text.erase(given->second[k].first, given->second[k].second - given->second[k].first);
      }
      return text;
    });
  }
  return candidates;
}

}  // namespace tmesh
