// The record of `audit`.
#pragma once

#include <tmesh/pictures.hpp>
#include <tmesh/review.hpp>

#include "commands/attachment.hpp"

namespace tmesh::records {

const char* name(bases::Verdict verdict);

/// The exit code is the caller's to raise.
void add(const answers::Findings& findings, Record& record);

/// The same, with the jumps that break a boundary condition, and a warning if rounding bears on it.
void add(const std::optional<Mesh>& mesh, const answers::Review& review, Record& record);

/// Whether it is analysis-suitable, and which extensions meet.
void add(const TSpline& tspline, Record& record);

/// Warns unless they are those of the patch, which is a T-spline.
void compare_with_blending_functions(const Patch& patch, const bases::Family& family,
                                     const std::optional<Rational>& tolerance,
                                     const Deadline& deadline, Record& record);

/// Pictures of the first relations and of what refutes a property and, with a mesh, the splines
/// that complete the family.
std::vector<Attachment> evidence(const std::optional<Mesh>& mesh, const bases::Family& family,
                                 const answers::Findings& findings,
                                 const answers::ReviewOptions& options, Record& record);

/// A picture for each property that is refuted, by its key in the record.
std::vector<std::pair<std::string, pictures::Picture>> refutations(const std::optional<Mesh>& mesh,
                                                                   const bases::Family& functions,
                                                                   const bases::Properties& found);

/// Long lists are cut short, unless `all` are wanted.
std::string describe_audit(const Record& record, bool all);

/// All of that but its opening lines and the files.
std::string describe_findings(const Record& record, bool all);

}  // namespace tmesh::records
