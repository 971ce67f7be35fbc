#pragma once

#include <string>
#include <string_view>

namespace tmesh::stability {

/// A formula such as "(s3-s1)*T4^2", for LaTeX's mathematics. A product may break across lines.
std::string to_latex(std::string_view text);

}  // namespace tmesh::stability
