// A stability report as a record, and as files.
#pragma once

#include <tmesh/stability.hpp>

#include <filesystem>

#include "cli/record.hpp"

namespace tmesh::cli {

void add_report(const Mesh& mesh, const stability::Report& report, Record& record);

/// "polynomial = 0", after the equality of ratios where there is one. Long ones are left out.
std::string describe_conditions(const Record& record, std::size_t longest);

/// Writes the witnesses, their picture, the conditions and the queries to files whose names start
/// with `prefix`, and notes the names in the record.
void write_evidence(const Mesh& mesh, const stability::Report& report,
                    const std::filesystem::path& prefix, Record& record);

}  // namespace tmesh::cli
