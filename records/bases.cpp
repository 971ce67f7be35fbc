#include "records/bases.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tmesh::records {
namespace {

std::string condition_in_words(const Record& r) {
  return fmt::format("{} {}", r["condition_is_lower_end"] == true ? "at least" : "about",
                     rounded(Rational(r["condition"].get<double>()), 2));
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

void add_basis(const Mesh& mesh, const bases::Family& basis, Record& record) {
  const std::int64_t plain = std::ranges::count_if(basis.functions, bases::is_plain);
  add_space(mesh, record);
  record.update({{"dimension", basis.functions.size()},
                 {"bsplines", plain},
                 {"others", std::ssize(basis.functions) - plain}});
}

void add_basis(const Mesh& mesh, const bases::ConditionedBasis& basis, Record& record) {
  if (!basis.reached)
    return add_no_basis(mesh, "the condition that was asked for was not reached", record);
  add_basis(mesh, basis.family, record);
  record.update({{"status", "basis"},
                 {"condition", basis.condition.estimate},
                 {"condition_is_lower_end", basis.condition.is_lower_end},
                 {"changed", basis.changed},
                 {"largest_support", basis.largest_support},
                 {"median_support", basis.median_support}});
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
