// A report as text, for the pipe from the child process.
#pragma once

#include <tmesh/stability.hpp>

#include <string>

namespace tmesh::stability {

std::string serialize(const Report& report);
Report deserialize(const std::string& text);

}  // namespace tmesh::stability
