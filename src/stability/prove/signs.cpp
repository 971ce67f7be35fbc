// Asks whether a solution of a part can have consistent signs at the crossings. If none can but
// zero, the corank is 0 at all coordinates.
//
// Without its mono roots, the polynomial g on a strand with r rows has degree below r. So its
// divided difference on any r + 1 crossings is zero. The weights of that alternate in sign, so if
// the values (-1)^k g(x_k) are all at least 0, or all at most 0, then g is zero.
#include "stability/prove/signs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace tmesh::stability {
namespace {

struct Value {
  Index at;
  std::size_t crossing;
  bool flipped;  // by the mono roots above it
};

// For each length and last sign, whether the values so far hold a run that alternates, with a zero
// counting as either sign. If one has rows + 1 values, the polynomial is zero.
std::string constraints(std::size_t strand, const std::vector<Value>& values, int rows) {
  const auto run = [&](std::size_t count, int length, bool positive) -> std::string {
    if (length == 0) return "true";
    if (std::cmp_less(count, length)) return "false";
    return fmt::format("r{}_{}_{}{}", strand, count, length, positive ? 'p' : 'n');
  };
  std::string text;
  std::string some;
  for (std::size_t k = 0; k < values.size(); ++k) {
    some += fmt::format(" p{0} n{0}", values[k].crossing);
    for (int length = 1; length <= rows + 1 && std::cmp_less_equal(length, k + 1); ++length) {
      for (const bool positive : {true, false}) {
        text += fmt::format("(define-fun {} () Bool (or {} (and {} (not {}{}))))\n",
                            run(k + 1, length, positive), run(k, length, positive),
                            run(k, length - 1, !positive),
                            positive != values[k].flipped ? 'n' : 'p', values[k].crossing);
      }
    }
  }
  return text + fmt::format("(assert (not (and (or {} {}) (or{}))))\n",
                            run(values.size(), rows + 1, true), run(values.size(), rows + 1, false),
                            some);
}

}  // namespace

std::optional<Problem> sign_problem(const fast::Shape& shape) {
  const auto is_single = [](const fast::Shape::Bundle& b) { return b.layers == 1 && b.depth == 0; };
  if (!shape.rims.empty() || !std::ranges::all_of(shape.bundles, is_single)) return std::nullopt;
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
    text += constraints(b, values[b], shape.bundles[b].rows);
  }
  return Problem{
      "; Can polynomials on the strands of a core part, not all zero, agree in sign at the "
      "crossings?\n"
      "; pK (nK) says that their value at crossing K is positive (negative).\n",
      "QF_UF", fmt::format("{}(assert (or{}))\n", text, some)};
}

}  // namespace tmesh::stability
