#include "commands/basis_record.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "support/limits.hpp"

namespace tmesh::records {
namespace {

std::string condition_in_words(const Record& r) {
  return fmt::format("{} {}", r["condition_is_lower_end"] == true ? "at least" : "about",
                     rounded(Rational(r["condition"].get<double>()), 2));
}

bool is_too_long_to_read(const bases::Function& function) {
  const auto is_long = [](const mpz_class& n) {
    // GMP's count may be one too many.
    return std::cmp_greater(mpz_sizeinbase(n.get_mpz_t(), 10), limits::digits) &&
           std::ssize(mpz_class(abs(n)).get_str()) > limits::digits;
  };
  return std::ranges::any_of(function.pieces, [&](const bases::Piece& piece) {
    return std::ranges::any_of(piece.bezier, [&](const Rational& c) {
      return is_long(c.get_num()) || is_long(c.get_den());
    });
  });
}

void add_no_basis(const Mesh& mesh, const std::string& reason, Record& record) {
  add_space(mesh, record);
  record.update({{"status", "unknown"}, {"reason", reason}});
  raise_exit_code(record, undecided);
}

std::string describe_use(const Record& r) {
  if (!r.contains("condition") || r["dimension"] == 0) return "";
  std::string text = fmt::format(
      "  Supports: {} at most, {} at the median\n"
      "  Estimated condition of the scaled mass matrix: {}{}\n",
      counted(r["largest_support"], "cell"), text_of(r["median_support"]), condition_in_words(r),
      r["changed"] == 0 ? "" : ", after changing " + counted(r["changed"], "function"));
  if (r.contains("doubles"))
    text += "  Rounded to doubles, they are a basis only under audit --tolerance.\n";
  return text;
}

}  // namespace

void add_basis(const Mesh& mesh, const bases::ConditionedBasis& basis, Record& record) {
  if (!basis.reached)
    return add_no_basis(mesh, "the condition that was asked for was not reached", record);
  const std::vector<bases::Function>& functions = basis.family.functions;
  const std::int64_t plain = std::ranges::count_if(functions, bases::is_plain);
  add_space(mesh, record);
  record.update({{"status", "basis"},
                 {"dimension", functions.size()},
                 {"bsplines", plain},
                 {"others", std::ssize(functions) - plain},
                 {"condition", basis.condition.estimate},
                 {"condition_is_lower_end", basis.condition.is_lower_end},
                 {"changed", basis.changed},
                 {"largest_support", basis.largest_support},
                 {"median_support", basis.median_support}});
  if (std::ranges::any_of(functions, is_too_long_to_read)) {
    warn(record, fmt::format("some exact numbers have more than {} digits, so that tmesh will not "
                             "read a file of them",
                             limits::digits));
  }
  if (!basis.condition.is_too_large_for_doubles()) return;
  warn(record, fmt::format("the basis is exact, but nearly dependent in doubles: its estimated "
                           "condition is {}. For one that they can use, ask for --condition 1e8",
                           condition_in_words(record)));
}

void add_basis_out_of_time(const Mesh& mesh, Record& record) {
  add_no_basis(mesh, "the time ran out", record);
}

std::string describe_basis(const Record& r) {
  if (r.contains("reason")) {
    return fmt::format("{}: unknown: {}, so there are no functions\n  {}\n", title(r),
                       text_of(r["reason"]), describe_space(r));
  }
  return fmt::format(
      "{}: a basis of {}: {}{}\n  {}\n{}{}{}", title(r), counted(r["dimension"], "function"),
      counted(r["bsplines"], "B-spline"),
      r["others"] == 0 ? "" : fmt::format(", then {} in Bezier pieces", text_of(r["others"])),
      describe_space(r), describe_domain(r), describe_use(r),
      describe_file(r, "out", "Written to"));
}

}  // namespace tmesh::records
