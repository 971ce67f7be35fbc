// Translates between the lines of a level, the numbers by which boxes name them, and their values.
// A level that halves every span is never stored, since at level 30 a span has a billion lines.
#include "io/gismo/levels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "io/number.hpp"

namespace tmesh::io {

void Levels::add(KnotVector finer) {
  const int level = static_cast<int>(given_.size());
  const KnotVector& coarser = given_.back().knots;
  const auto fault = [&](const std::string& what) {
    return InputError(fmt::format("level {} {} level {}", level, what, level - 1), finer.source);
  };
  if (finer.degree != coarser.degree) throw fault("has another degree than");
  if (!finer.clamped || finer.values.front() != coarser.values.front() ||
      finer.values.back() != coarser.values.back()) {
    throw fault("is not clamped to the domain of");
  }
  Level next;
  std::int64_t old = 0;
  for (std::size_t k = 0; k < finer.values.size(); ++k) {
    const std::size_t first = k;
    while (finer.values[k] < coarser.values[old]) ++k;
    if (finer.values[k] != coarser.values[old] ||
        finer.multiplicities[k] < coarser.multiplicities[old]) {
      throw fault("lacks a knot of");
    }
    // The middle knot takes the middle number, and so on in each half.
    const auto parts = static_cast<std::int64_t>(k - first + 1);
    const std::int64_t from = old > 0 ? 2 * number(level - 1, old - 1) : -1;
    const std::int64_t room = 2 * number(level - 1, old) - from;
    if (!std::has_single_bit(k - first + 1)) {
      throw fault(
          fmt::format("has no established numbering: it puts several knots, {} and not 1, "
                      "3, 7, 15, ..., into one span of",
                      parts - 1));
    }
    if (parts > room) {
      throw fault(fmt::format("has numbers for only {}, but puts {} knots into one span of",
                              room - 1, parts - 1));
    }
    for (std::int64_t part = 1; part < parts; ++part) {
      next.numbers.push_back(from + room / parts * part);
      next.is_new.push_back(true);
    }
    next.is_new.push_back(finer.multiplicities[k] > coarser.multiplicities[old]);
    next.numbers.push_back(2 * number(level - 1, old++));
  }
  next.knots = std::move(finer);
  given_.push_back(std::move(next));
}

std::int64_t Levels::spans(int level) const {
  return is_given(level) ? given_[level].knots.spans() : coarsest().spans() << level;
}

std::int64_t Levels::number(int level, std::int64_t line) const {
  return is_given(level) ? given_[level].numbers[line] : line;
}

std::int64_t Levels::last_line_up_to(int level, std::int64_t number) const {
  if (!is_given(level)) return number;
  const std::vector<std::int64_t>& numbers = given_[level].numbers;
  return std::ranges::upper_bound(numbers, number) - numbers.begin() - 1;
}

int Levels::multiplicity(int level, std::int64_t line) const {
  if (is_given(level)) return given_[level].knots.multiplicities[line];
  return line % (std::int64_t{1} << level) == 0 ? coarsest().multiplicities[line >> level] : 1;
}

bool Levels::is_new(int level, std::int64_t line) const {
  return is_given(level) ? given_[level].is_new[line] : line % 2 == 1;
}

Interval Levels::parents_of_numbers(int level, Interval numbers) const {
  return {last_line_up_to(level - 1, numbers.from / 2),
          last_line_up_to(level - 1, (numbers.to - 1) / 2) + 1};
}

Interval Levels::parents(int level, Interval spans) const {
  return parents_of_numbers(level, {number(level, spans.from), number(level, spans.to)});
}

Interval Levels::children(int level, Interval spans) const {
  return {last_line_up_to(level + 1, 2 * number(level, spans.from)),
          last_line_up_to(level + 1, 2 * number(level, spans.to))};
}

void Levels::knots_from(int level, std::int64_t start, std::vector<std::int64_t>& knots) const {
  const int order = coarsest().degree + 1;
  knots.assign(std::min(multiplicity(level, start), order), start);
  const std::size_t size = knots.size() + order;
  for (std::int64_t line = start + 1; knots.size() < size && line <= spans(level); ++line) {
    const std::size_t copies = std::min(multiplicity(level, line), order);
    knots.resize(std::min(size, knots.size() + copies), line);
  }
}

const std::vector<Rational>& Levels::printed(int level) const {
  return given_[is_given(level) ? level : 0].knots.values;
}

Rational Levels::value(int level, std::int64_t number, const std::vector<Rational>& printed) const {
  if (is_given(level)) return printed[last_line_up_to(level, number)];
  const std::int64_t span = number >> level;
  const std::int64_t offset = number - (span << level);
  if (offset == 0) return printed[span];
  return printed[span] + ((printed[span + 1] - printed[span]) * to_integer(offset) >> level);
}

}  // namespace tmesh::io
