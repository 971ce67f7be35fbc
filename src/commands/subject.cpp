#include "commands/subject.hpp"

#include <tmesh/volume_answers.hpp>

#include "io/number.hpp"
#include "mesh/rounding.hpp"
#include "mesh/segments.hpp"

namespace tmesh::commands {

Functions Functions::read(std::string bytes, const ReadOptions& options) {
  const bool is_exact = io::is_exact_text(bytes);
  Functions functions = std::visit([](auto any) { return of(std::move(any)); },
                                   read_any_functions(std::move(bytes), options));
  functions.is_exact = is_exact;
  return functions;
}

const bases::Family& Functions::planar() const {
  if (in_volume)
    throw InputError("these functions are those of a volume, and planar ones are needed");
  return *family;
}

std::string Functions::json() const {
  return in_volume ? volume_functions_to_json(*in_volume) : to_json(*family);
}

const Mesh& Subject::mesh() const {
  if (volume) throw InputError("this is a volume, and a planar mesh is needed");
  return patch->mesh;
}

std::optional<std::int64_t> Subject::declared() const {
  return volume ? volume->declared : patch ? patch->declared : std::nullopt;
}

std::optional<Functions> Subject::functions() const {
  if (!given && volume && volume->functions)
    return Functions{nullptr, {}, volume->notices, source.is_exact, {volume, &*volume->functions}};
  if (given || !patch || !patch->functions) return given;
  return Functions{{patch, &*patch->functions}, patch->to_true, patch->notices, source.is_exact};
}

std::vector<std::string> caveats_of(const Patch& patch) {
  std::vector<std::string> all = patch.notices;
  if (const auto idle = idle_condition(patch.mesh)) all.push_back(*idle);
  return all;
}

Record Subject::opening() const {
  Record record{{"file", source.file}, {"patch", source.patch}};
  if (!patch && !volume) return record;
  if (source.patches > 1) record["patches"] = source.patches;
  if (patch && patch->tspline) record["bezier_mesh"] = true;
  if (source.tolerance) record["tolerance"] = nearest_double(*source.tolerance);
  for (const std::string& notice : patch ? caveats_of(*patch) : volume->notices)
    warn(record, notice);
  return record;
}

void Subject::add_rounding_caveat(Record& record) const {
  if (!patch && !volume) return;
  if (source.came_with_functions ||
      (patch ? answers::may_be_rounded(*patch) : answers::volume_may_be_rounded(*volume)))
    record["coordinates"] = source.snapped ? "snapped" : "printed";
}

std::vector<Subject> subjects_of(Domains domains) {
  std::vector<Subject> all;
  for (Patch& patch : domains.planar) all.push_back(Subject::of(std::move(patch)));
  for (VolumePatch& patch : domains.volumes) all.push_back(Subject::of_volume(std::move(patch)));
  return all;
}

std::vector<Subject> read_subjects(std::string bytes, const std::string& file, ReadOptions options,
                                   Needs needs, bool takes_volumes) {
  Source source{file, 0, 1, options.snap, options.tolerance};
  if (needs == Needs::functions && holds_functions(bytes))
    return {{nullptr, source, {}, Functions::read(std::move(bytes), options)}};
  source.is_exact = io::is_exact_text(bytes);

  const auto read_all = [&](std::string all, const ReadOptions& how) {
    return subjects_of(takes_volumes ? read_domains(std::move(all), format_of(file), how)
                                     : Domains{read(std::move(all), format_of(file), how)});
  };
  std::vector<Subject> subjects;
  std::optional<InputError> why_not;
  options.functions |= needs == Needs::functions;
  if (needs == Needs::any_functions) try {
      ReadOptions more = options;
      more.functions = true;
      subjects = read_all(bytes, more);
    } catch (const InputError& error) {
      why_not = error;
    }
  if (subjects.empty()) subjects = read_all(std::move(bytes), options);

  const Subject& first = subjects.front();
  source.came_with_functions = first.declared().has_value();
  source.is_exact &= !source.came_with_functions || (first.patch && first.patch->tspline);
  for (source.patches = subjects.size(); source.patch < source.patches; ++source.patch) {
    subjects[source.patch].source = source;
    subjects[source.patch].why_no_functions = why_not;
  }
  return subjects;
}

}  // namespace tmesh::commands
