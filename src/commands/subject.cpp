#include "commands/subject.hpp"

#include <tmesh/answers.hpp>

#include "io/number.hpp"
#include "mesh/rounding.hpp"
#include "mesh/segments.hpp"

namespace tmesh::commands {

Functions Functions::read(std::string bytes, const ReadOptions& options) {
  const bool is_exact = io::is_exact_text(bytes);
  Functions functions = of(read_functions(std::move(bytes), options));
  functions.is_exact = is_exact;
  return functions;
}

std::optional<Functions> Subject::functions() const {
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
  if (!patch) return record;
  if (source.patches > 1) record["patches"] = source.patches;
  if (patch->tspline) record["bezier_mesh"] = true;
  if (source.tolerance) record["tolerance"] = nearest_double(*source.tolerance);
  for (const std::string& notice : caveats_of(*patch)) warn(record, notice);
  return record;
}

void Subject::add_rounding_caveat(Record& record) const {
  if (patch && (source.came_with_functions || answers::may_be_rounded(*patch)))
    record["coordinates"] = source.snapped ? "snapped" : "printed";
}

std::vector<Subject> read_subjects(std::string bytes, const std::string& file, ReadOptions options,
                                   Needs needs) {
  Source source{file, 0, 1, options.snap, options.tolerance};
  if (needs == Needs::functions && holds_functions(bytes))
    return {{nullptr, source, {}, Functions::read(std::move(bytes), options)}};
  source.is_exact = io::is_exact_text(bytes);

  std::vector<Patch> patches;
  std::optional<InputError> why_not;
  options.functions |= needs == Needs::functions;
  if (needs == Needs::any_functions) try {
      ReadOptions more = options;
      more.functions = true;
      patches = read(bytes, format_of(file), more);
    } catch (const InputError& error) {
      why_not = error;
    }
  if (patches.empty()) patches = read(std::move(bytes), format_of(file), options);

  std::vector<Subject> subjects;
  source.came_with_functions = patches.front().declared.has_value();
  source.is_exact &= !source.came_with_functions || patches.front().tspline;
  for (source.patches = patches.size(); source.patch < source.patches; ++source.patch)
    subjects.emplace_back(Subject::of(std::move(patches[source.patch]), source)).why_no_functions =
        why_not;
  return subjects;
}

}  // namespace tmesh::commands
