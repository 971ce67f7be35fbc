// What an audit has to show.
#pragma once

#include <tmesh/review.hpp>
#include <tmesh/tspline.hpp>

#include "commands/command.hpp"

namespace tmesh::commands {

/// Pictures of the first relations and of what refutes a property and, with a mesh, the splines
/// that complete the family.
std::vector<Attachment> audit_files(const std::optional<Mesh>& mesh, const bases::Family& family,
                                    const answers::Findings& findings,
                                    const answers::ReviewOptions& options, Record& record);

/// The first relation, or what refutes a property, or the control mesh.
std::optional<pictures::Picture> audit_picture(const std::optional<Mesh>& mesh,
                                               const Functions& functions,
                                               const answers::Findings& found,
                                               const TSpline* tspline);

}  // namespace tmesh::commands
