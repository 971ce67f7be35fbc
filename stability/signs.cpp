// Without its mono roots, the polynomial g on a strand has degree below its rows. So its divided
// difference on any rows + 1 crossings is zero, and the weights of that alternate in sign: of the
// terms (-1)^k g(x_k), one is positive exactly if one is negative.
#include "stability/signs.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tmesh::stability {
namespace {

struct Value {
  Index at;
  std::size_t crossing;
  bool flipped;  // by the mono roots above it
};

std::string constraints(const std::vector<Value>& values, int rows) {
  constexpr int most = 200;  // to leave some out only makes the problem easier to satisfy
  std::string text;
  std::vector<char> chosen(values.size());
  std::fill_n(chosen.begin(), rows + 1, 1);
  for (int k = 0; k < most; ++k) {
    std::string positive;
    std::string negative;
    bool is_odd = false;
    for (std::size_t v = 0; v < values.size(); ++v) {
      if (chosen[v] == 0) continue;
      const bool flipped = values[v].flipped != std::exchange(is_odd, !is_odd);
      positive += fmt::format(" {}{}", flipped ? 'n' : 'p', values[v].crossing);
      negative += fmt::format(" {}{}", flipped ? 'p' : 'n', values[v].crossing);
    }
    text += fmt::format("(assert (= (or{}) (or{})))\n", positive, negative);
    if (!std::prev_permutation(chosen.begin(), chosen.end())) break;
  }
  return text;
}

}  // namespace

std::optional<Problem> sign_problem(const fast::Shape& shape) {
  const auto is_single = [](const fast::Shape::Bundle& b) { return b.layers == 1 && b.depth == 0; };
  if (!std::ranges::all_of(shape.bundles, is_single)) return std::nullopt;
  std::string text;
  std::string some;
  std::vector<std::vector<Value>> values(shape.bundles.size());
  for (std::size_t k = 0; k < shape.crossings.size(); ++k) {
    text += fmt::format(
        "(declare-const p{0} Bool) (declare-const n{0} Bool) (assert (not (and p{0} n{0})))\n", k);
    some += fmt::format(" p{0} n{0}", k);
    const auto [h, v] = shape.crossings[k];
    for (const auto& [own, other] : {std::pair{h, v}, std::pair{v, h}}) {
      Value value{shape.bundles[other].line, k, false};
      for (Index u = shape.bundles[own].first_vertex; u < shape.bundles[own].end_vertex; ++u) {
        value.flipped ^= shape.vertices[u].at > value.at && shape.vertices[u].mono % 2 == 1;
      }
      values[own].push_back(value);
    }
  }
  for (std::size_t b = 0; b < values.size(); ++b) {
    if (std::ssize(values[b]) <= shape.bundles[b].rows) return std::nullopt;
    std::ranges::sort(values[b], {}, &Value::at);
    text += constraints(values[b], shape.bundles[b].rows);
  }
  return Problem{
      "; Can polynomials on the strands of a core part, not all zero, agree in sign at the "
      "crossings?\n"
      "; pK (nK) says that their value at crossing K is positive (negative).\n",
      "QF_UF", fmt::format("{}(assert (or{}))\n", text, some)};
}

}  // namespace tmesh::stability
