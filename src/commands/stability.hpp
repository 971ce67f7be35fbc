// The records of `stability` and `stabilize`.
#pragma once

#include <tmesh/pictures.hpp>
#include <tmesh/stability.hpp>

#include "commands/attachment.hpp"

namespace tmesh::records {

void add(const Patch& patch, const stability::Report& report, bool snapped, Record& record);
void add(const stability::Verified& verified, Record& record);
void add(const Mesh& mesh, const stability::Stabilized& result, stability::Verdict before,
         Record& record);
void add(const stability::CoqFile& proof, const std::string& path, Record& record);
void add(const stability::Shrunk& shrunk, Record& record);

pictures::Picture witness_picture(const Mesh& mesh, const stability::Report& report,
                                  const pictures::Look& look);

/// The witnesses, their picture, the conditions and the queries. The record has the report already,
/// and gets the answers that the queries expect.
std::vector<Attachment> evidence(const Mesh& mesh, const stability::Report& report,
                                 const pictures::Look& look, Record& record);

std::vector<Attachment> evidence(const stability::Shrunk& shrunk, const pictures::Look& look);

/// "polynomial = 0", after the equality of ratios where there is one. Long ones are left out.
std::string describe_conditions(const Record& record, std::size_t longest);

std::string describe_stability(const Record& record);

/// Each line starts with `lead`.
std::string describe_stabilized(const Record& record, std::string_view lead);

}  // namespace tmesh::records
