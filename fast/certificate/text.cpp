// Writes the hints out for tmesh-verify. Nothing here has to be trusted, since a wrong hint can
// only make the checker refuse.
#include "fast/certificate/text.hpp"

#include <tmesh/certificate.hpp>
#include <tmesh/io.hpp>

#include <fmt/format.h>

namespace tmesh::fast::certify {
namespace {

// A large certificate has millions of numbers, and a format string for each line would be slow.
template <class... Numbers>
void put(std::string& text, std::string_view word, Numbers... numbers) {
  text += word;
  const auto put_one = [&](const fmt::format_int& digits) {
    text += ' ';
    text.append(digits.data(), digits.size());
  };
  (put_one(fmt::format_int(numbers)), ...);
}

void end_with(const Factors& factors, std::string& text) {
  for (const auto& [k, value] : factors) {
    put(text, "", k);
    (text += ' ') += value;
  }
  text += '\n';
}

void put_tiles(std::string_view word, const std::vector<Cell>& tiles, std::string& text) {
  for (const Cell& c : tiles) {
    put(text, word, c.s0, c.t0, c.s1, c.t1);
    text += '\n';
  }
}

void put_strand(const StrandStatement& strand, std::string& text) {
  const auto& [direction, line, from, to] = strand.span;
  put(text, direction == Direction::vertical ? "strand v" : "strand h", line, from, to,
      strand.layer);
  (text += ' ') += strand.fate;
  if (strand.pass != 0) put(text, "", strand.pass);
  text += '\n';
  for (const Row& row : strand.rows) {
    put(text, "row", row.place);
    end_with(row.factors, text);
  }
}

}  // namespace

std::string claim_text(const Mesh& mesh, std::int64_t dimension) {
  return to_tmesh(mesh.with_stated_orders(), Layout::cells) +
         fmt::format("dimension {}\n", dimension);
}

void put_values(const Coordinates& values, std::string& text) {
  for (const Rational& x : values.horizontal) text += "s " + x.get_str() + '\n';
  for (const Rational& x : values.vertical) text += "t " + x.get_str() + '\n';
}

void put_names(std::string_view word, const std::vector<ColumnName>& names, std::string& text) {
  for (const auto& [a, b, i, j] : names) {
    put(text, word, a, b, i, j);
    text += '\n';
  }
}

void put_hints(const Statements& hints, std::string& text) {
  put_values(hints.values(), text);
  put_tiles("filler", hints.fillers(), text);
  put_tiles("outside", hints.outside(), text);
  put_tiles("held", hints.held(), text);
  for (const auto& [line, order] : hints.cuts()) text += fmt::format("cut {} {}\n", line, order);
  hints.for_each_strand([&](const StrandStatement& strand) { put_strand(strand, text); });
  hints.for_each_dependent_column([&](ColumnName c, const Factors& factors) {
    put(text, "column", c.a, c.b, c.i, c.j);
    end_with(factors, text);
  });
  text += fmt::format("modulus {}\n", hints.modulus());
  put_names("pivot", hints.pivots(), text);
}

}  // namespace tmesh::fast::certify

tmesh::Certificate tmesh::certificate(const Mesh& mesh) {
  using namespace fast::certify;
  const Hints hints(without_held_holes(mesh));
  std::string text = claim_text(mesh, hints.dimension);
  put_hints(Statements(hints), text);
  return {std::move(text += "end\n"), hints.dimension, hints.parts.empty()};
}
