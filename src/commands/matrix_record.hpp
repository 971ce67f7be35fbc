// The matrices of `explain --matrix`, as a record, as text and as LaTeX.
#pragma once

#include "commands/record.hpp"
#include "stability/formulas/matrices.hpp"

namespace tmesh::commands {

Record to_record(const std::optional<stability::CoreMatrix>& matrix);

/// Of at most so many parts.
std::string describe_matrices(const Record& matrices, std::size_t most);

/// Paragraphs and displays for an article. They need no package.
std::string matrices_in_latex(const Record& matrices);

}  // namespace tmesh::commands
