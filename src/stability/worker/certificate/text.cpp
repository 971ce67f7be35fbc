// The hints for stability in words: for tmesh-verify, and as terms of Coq.
#include <tmesh/certificate.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "fast/certificate/coq.hpp"
#include "stability/worker/certificate/row_operations.hpp"

namespace tmesh::stability::certify {
namespace {

using fast::certify::coq_argument;
using fast::certify::coq_list;

std::string line_of(std::string_view word, const Monomial& product) {
  return fmt::format("{} {}{}{}\n", word, product.coefficient.get_str(),
                     product.numbers.empty() ? "" : " ", fmt::join(product.numbers, " "));
}

std::string text_of(const Part& part) {
  std::string text =
      fmt::format("part {}\nlines s {}\nlines t {}\n", part.strands,
                  fmt::join(part.lines.horizontal, " "), fmt::join(part.lines.vertical, " "));
  for (const auto& [is_signed, terms] : part.factors) {
    text += is_signed ? "factor signed\n" : "factor any\n";
    for (const Monomial& term : terms) text += line_of("term", term);
  }
  for (const auto& [row, other, products] : part.operations) {
    text += fmt::format("{} {} {}\n", products.empty() ? "take" : "combine", row, other);
    for (std::size_t k = 0; k < products.size(); ++k)
      text += line_of(k == 0 ? "own" : k == 1 ? "other" : "sum", products[k]);
  }
  return text;
}

std::vector<std::string> coq_products(const std::vector<Monomial>& products) {
  std::vector<std::string> words;
  words.reserve(products.size());
  for (const auto& [coefficient, numbers] : products) {
    words.push_back(fmt::format("Product {} [::{}{}]", coq_argument(coefficient.get_str()),
                                numbers.empty() ? "" : " ", fmt::join(numbers, "; ")));
  }
  return words;
}

std::string coq_part(const Part& part) {
  std::vector<std::string> factors;
  factors.reserve(part.factors.size());
  for (const auto& [is_signed, terms] : part.factors)
    factors.push_back(
        fmt::format("Factor {} [:: {}]", is_signed, fmt::join(coq_products(terms), "; ")));
  std::vector<std::string> operations;
  for (const auto& [row, other, products] : part.operations) {
    const std::vector<std::string> words = coq_products(products);
    operations.push_back(
        words.empty() ? fmt::format("Pivot {} {}", row, other)
                      : fmt::format("Combine {} {} ({}) ({}) [:: {}]", row, other, words[0],
                                    words[1], fmt::join(words.begin() + 2, words.end(), "; ")));
  }
  return fmt::format(
      "{{|\n  strand_count := {};\n  s_lines := [:: {}];\n  t_lines := [:: {}];\n  factors :={};\n"
      "  operations :={} |}}",
      part.strands, fmt::join(part.lines.horizontal, "; "), fmt::join(part.lines.vertical, "; "),
      coq_list(factors), coq_list(operations));
}

}  // namespace

std::string certificate_text(const Mesh& mesh, const std::vector<Part>& parts) {
  constexpr std::string_view end = "end\n";
  std::string text = certificate(mesh).text;
  text.resize(text.size() - end.size());
  for (const Part& part : parts) text += text_of(part);
  return text += end;
}

std::string coq_text(const Mesh& mesh, const std::vector<Part>& parts) {
  std::string text = coq_file(mesh);
  if (parts.empty()) return text;
  text +=
      "\n(** How each part of the core is eliminated. These too may be wrong. *)\nLocal Open Scope "
      "N_scope.\n";
  std::vector<std::string> names;
  for (const Part& part : parts) {
    names.push_back(fmt::format("P{}", names.size() + 1));
    text += fmt::format("Definition {} : part := {}.\n", names.back(), coq_part(part));
  }
  return text + fast::certify::CoqSpace(mesh).stability(certificate(mesh).dimension, names);
}

}  // namespace tmesh::stability::certify
