#include "commands/audit_files.hpp"

#include <tmesh/io.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "pictures/findings.hpp"

namespace tmesh::commands {
namespace {

void add_completion(const Mesh& mesh, const bases::Family& family, const bases::Audit& audit,
                    const Deadline& deadline, std::vector<Attachment>& files) {
  constexpr std::size_t most_shown = 12;
  const auto [basis, added] = bases::complete(mesh, family, audit, deadline);
  files.push_back({".basis.json", to_json(basis), "/basis_file"});
  if (added == 0) return;
  const bases::Family missing{
      basis.degree,
      basis.values,
      {basis.functions.end() - static_cast<std::ptrdiff_t>(added), basis.functions.end()}};
  std::vector<std::size_t> shown(std::min(added, most_shown));
  std::iota(shown.begin(), shown.end(), 0);
  files.push_back({".missing.json", to_json(missing), "/missing_file"});
  files.push_back(
      {".missing.svg", pictures::gallery(mesh, missing, shown).svg(), "/missing_picture"});
}

}  // namespace

std::vector<Attachment> audit_files(const std::optional<Mesh>& mesh, const bases::Family& family,
                                    const answers::Findings& findings,
                                    const answers::ReviewOptions& options, Record& record) {
  constexpr std::size_t most_relations = 12;
  const auto& [audit, properties] = findings;
  std::vector<Attachment> files;
  for (std::size_t k = 0; k < std::min(audit.relations.size(), most_relations); ++k) {
    files.push_back({fmt::format(".relation{}.svg", k + 1),
                     pictures::draw(mesh, family, audit.relations[k]).svg(),
                     fmt::format("/relation_pictures/{}", k)});
  }
  if (properties) {
    for (const auto& [key, picture] :
         pictures::refutations(mesh, bases::true_form(family, options.to_true), *properties)) {
      files.push_back({'.' + key + ".svg", picture.svg(), '/' + key + "_picture"});
    }
  }
  if (!mesh || (audit.verdict == bases::Verdict::basis && !audit.bounds)) return files;
  if (family.degree != mesh->degree()) {
    warn(record, "the functions are not of the mesh's degree, so they are not completed");
  } else if (!audit.missing) {
    warn(record, "the rank of the functions inside is not decided, so they are not completed");
  } else {
    add_completion(*mesh, family, audit, options.deadline, files);
  }
  return files;
}

std::optional<pictures::Picture> audit_picture(const std::optional<Mesh>& mesh,
                                               const Functions& functions,
                                               const answers::Findings& found,
                                               const TSpline* tspline) {
  if (!found.audit.relations.empty())
    return pictures::draw(mesh, *functions.family, found.audit.relations.front());
  if (found.properties) {
    const auto all = pictures::refutations(mesh, functions.true_form(), *found.properties);
    if (!all.empty()) return all.front().second;
  }
  return tspline != nullptr ? std::optional(pictures::draw(*tspline)) : std::nullopt;
}

}  // namespace tmesh::commands
