// The record of `stability`, for people.
#pragma once

#include <tmesh/stability.hpp>

#include "commands/record.hpp"

namespace tmesh::commands {

const char* verdict_name(stability::Verdict verdict);

/// "polynomial = 0", after the equality of ratios where there is one. Long ones are left out.
std::string describe_conditions(const Record& record, std::size_t longest);

/// Whether the verdict is the opposite of that of --require.
bool fails_requirement(const Record& record);

std::string describe_stability(const Record& record);

}  // namespace tmesh::commands
