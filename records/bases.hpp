// The records of `audit` and `basis`.
#pragma once

#include <tmesh/bases.hpp>

#include "records/attachment.hpp"

namespace tmesh::records {

const char* name(bases::Verdict verdict);

/// The exit code is the caller's to raise.
void add(const bases::Audit& audit, Record& record);

/// Pictures of the first relations and, with a mesh, the splines that complete the family.
std::vector<Attachment> evidence(const std::optional<Mesh>& mesh, const bases::Family& family,
                                 const bases::Audit& audit, const Deadline& deadline,
                                 Record& record);

/// Long lists are cut short, unless `all` are wanted.
std::string describe_audit(const Record& record, bool all);

/// How many functions of each kind a basis has.
void add_basis(const Mesh& mesh, const bases::Family& basis, Record& record);
std::string describe_basis(const Record& record);

}  // namespace tmesh::records
