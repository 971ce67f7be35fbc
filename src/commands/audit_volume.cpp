#include "commands/audit_volume.hpp"

#include "commands/findings.hpp"
#include "io/patch.hpp"

namespace tmesh::commands {

void add_volume_audit(const Subject& subject, const Functions& functions,
                      const answers::Requirements& wanted, const Context& context, Record& record) {
  if (!functions.in_volume && !functions.family->functions.empty())
    throw InputError("the mesh is a volume, but the functions are planar");
  if (subject.patch)
    throw InputError("the functions are those of a volume, but the mesh is planar");
  io::check_volume_options(context.reading);
  const VolumePatch* own = subject.volume.get();
  if (own != nullptr) add_space(own->volume, record);
  if (own == nullptr && context.reading.volume_smoothness)
    warn(record, "without a mesh, --smoothness has no effect");
  if (own == nullptr || !own->functions || &*own->functions != functions.in_volume.get()) {
    for (Text notice : functions.notices) warn(record, notice);
  }
  const bases::VolumeAudit audit = bases::volume_audit(
      own != nullptr ? std::optional(own->volume) : std::nullopt,
      functions.in_volume ? *functions.in_volume : bases::VolumeFamily(), {context.stop});
  add_findings(audit, record);
  if (!audit.outside.empty() && !functions.is_exact && !subject.declared())
    warn(record, "the numbers may be rounded, and this answer is for them as they were read");
  const bool needs_basis = wanted.basis || (own != nullptr && !wanted.independent);
  if (!audit.meets(needs_basis ? bases::Requirement::basis : bases::Requirement::independent))
    raise_exit_code(record, disagreement);
}

}  // namespace tmesh::commands
