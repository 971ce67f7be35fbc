#include "records/bases.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tmesh::records {

void add_basis(const Mesh& mesh, const bases::Family& basis, Record& record) {
  const std::int64_t plain = std::ranges::count_if(basis.functions, bases::is_plain);
  add_space(mesh, record);
  record.update({{"dimension", basis.functions.size()},
                 {"bsplines", plain},
                 {"others", std::ssize(basis.functions) - plain}});
}

std::string describe_basis(const Record& r) {
  return fmt::format(
      "{}: a basis of {}: {}{}\n  {}\n{}{}", title(r), counted(r["dimension"], "function"),
      counted(r["bsplines"], "B-spline"),
      r["others"] == 0 ? "" : fmt::format(", then {} in Bezier pieces", text_of(r["others"])),
      describe_space(r), describe_domain(r), describe_file(r, "out", "Written to"));
}

}  // namespace tmesh::records
