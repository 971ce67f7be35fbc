// The self-contained HTML page of `explain --html`.
#pragma once

#include <string>

#include "cli/explanation.hpp"
#include "cli/record.hpp"

namespace tmesh::cli {

/// `record` is the one that `explain` prints.
std::string to_page(const Explanation& explanation, const Record& record, const Options& options);

}  // namespace tmesh::cli
