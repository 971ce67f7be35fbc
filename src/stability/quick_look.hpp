// Verdicts for a search, which asks about millions of meshes. They are made in this process, and
// once for each shape of core part.
#pragma once

#include <tmesh/stability.hpp>

#include <map>
#include <mutex>

#include "fast/core.hpp"

namespace tmesh::stability {

class QuickLook {
 public:
  /// It depends on the mesh alone, and on no clock. Any thread may ask. Throws Stopped at the
  /// deadline.
  Verdict verdict(const Mesh& mesh, const Deadline& deadline);

 private:
  struct Seen {
    Verdict verdict;
    std::int64_t least_corank;
  };

  Seen look_at(const fast::Shape& shape, const Deadline& deadline);

  std::mutex mutex_;
  std::map<fast::Shape, Seen> seen_;
};

}  // namespace tmesh::stability
