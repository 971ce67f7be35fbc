// The records that the surfaces and the volumes of an .lr file share.
#pragma once

#include <functional>
#include <span>

#include "io/scanner.hpp"
#include "io/spline_patch.hpp"

namespace tmesh::io {

struct LrAxis {
  int degree;
  CoordinateTable& table;
};

/// Calls `read` until the file ends.
void for_each_lr_patch(std::string_view text, const std::function<void(Scanner&)>& read);

void read_lr_function(Scanner& in, std::span<const LrAxis> along, std::int64_t point_size,
                      BSplines& splines);

/// `corner` takes the numbers within each of its two round brackets.
void read_lr_element(Scanner& in, const std::function<void(bool is_high)>& corner);

/// The library takes values within 1e-13 for equal. Each such group becomes its simplest value
/// among `on_lines`, which are sorted places. False if that changes nothing.
bool merge_near_values(std::vector<Rational>& values, const std::vector<Index>& on_lines);

}  // namespace tmesh::io
