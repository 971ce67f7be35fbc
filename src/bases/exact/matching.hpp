// Whether two families are the same but for their order and for positive factors.
#pragma once

#include <tmesh/deadline.hpp>

#include <vector>

#include "bases/exact/overlay.hpp"

namespace tmesh::bases {

/// The functions of each that are left without a partner.
struct Mismatch {
  std::vector<std::size_t> given, wanted;

  std::size_t size() const { return given.size() + wanted.size(); }
};

/// Under a tolerance, partners differ by no more than that once both have the size 1.
Mismatch mismatch(const Mesh& mesh, const Family& given, const Family& wanted,
                  const Tolerance& tolerance, const Deadline& deadline);

}  // namespace tmesh::bases
