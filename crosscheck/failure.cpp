#include "crosscheck/failure.hpp"

#include <fmt/format.h>

#include "crosscheck/shell.hpp"

namespace tmesh::crosscheck {
namespace {

// What cannot be tried shows nothing.
std::optional<Trial> try_again(const Question& question, const Program& program) try {
  Deadline{program.stop}.check();
  return try_program(question, program);
} catch (const Stopped&) {
  return std::nullopt;
} catch (const CommandNotFound&) {
  return std::nullopt;
}

// Cropping a mesh can lengthen a relation, which would make it harder to read.
std::size_t relation_size(const Trial& trial) {
  if (trial.status != Status::dependent || !trial.audit) return 0;
  return std::ranges::min(trial.audit->relations, {}, &bases::Relation::size).size();
}

// Those that are outside, or else those that would complete the family.
pictures::Picture picture_of_functions(const Mesh& mesh, const bases::Family& family,
                                       const bases::Audit& audit) {
  constexpr std::size_t most = 6;
  std::vector<std::size_t> shown;
  for (const bases::Jump& jump : audit.outside) {
    if (shown.size() < most) shown.push_back(jump.function);
  }
  if (!shown.empty()) return pictures::gallery(mesh, family, shown);
  if (!audit.relations.empty()) {
    return pictures::draw(mesh, family,
                          std::ranges::min(audit.relations, {}, &bases::Relation::size));
  }
  if (family.degree != mesh.degree()) return pictures::draw(mesh);
  const auto [basis, added] = bases::complete(mesh, family, audit);
  for (std::size_t k = 0; k < std::min(added, most); ++k)
    shown.push_back(family.functions.size() + k);
  return pictures::gallery(mesh, basis, shown);
}

}  // namespace

Failure shrunk(Failure failure, properties::Scope scope, const Program& program) {
  const Degree degree = failure.question.mesh.degree();
  // Few programs support degree 0, so a mesh is not shrunk down to it.
  scope.least_degree = std::min({std::max(scope.least_degree, 1), degree.m, degree.m_prime});
  const Deadline deadline = Deadline{program.stop}.within(std::chrono::minutes(2));
  const Status kind = failure.trial.status;
  // Each step that keeps a time-out costs the whole time limit, so few are taken.
  int budget = kind == Status::timeout ? 8 : 400;
  const auto is_over = [&] { return budget <= 0 || deadline.passed(); };
  const auto candidates = [&](const Question& question) {
    std::vector<Candidate<Question>> all = simpler_questions(question, scope);
    for (Candidate<Question>& one : all)
      one = [&, make = one] { return is_over() ? std::nullopt : make(); };
    return all;
  };
  failure.question = local_minimum(failure.question, candidates, [&](const Question& smaller) {
    const std::optional<Trial> again = try_again(smaller, program);
    const bool fails =
        again && again->status == kind && relation_size(*again) <= relation_size(failure.trial);
    if (fails || kind != Status::timeout) --budget;
    if (fails) failure.trial = *again;
    return fails;
  });
  confirm(failure.question.mesh, program, failure.trial);
  return failure;
}

std::string both_answers(const Trial& trial) {
  return fmt::format("the dimension is {} ({}); {}", trial.dimension,
                     trial.confirmed
                         ? "confirmed by the reference"
                         : "by the fast engine; the reference did not finish, or is past its limit",
                     trial.answer ? fmt::format("the program says {}", *trial.answer)
                                  : fmt::format("the program: {}", trial.detail));
}

pictures::Picture picture_of(const Failure& failure, const Program& program, std::uint64_t seed) {
  const Mesh& mesh = failure.question.mesh;
  const Trial& trial = failure.trial;
  if (trial.audit) return picture_of_functions(mesh, trial.functions.value(), *trial.audit);
  if (trial.status == Status::wrong_mesh && trial.mesh) {
    return pictures::meshes({{mesh, "asked for"}, {trial.mesh.value(), "the program's"}});
  }
  std::vector<pictures::Panel> panels{
      {mesh, fmt::format("dimension {}; program: {}", trial.dimension,
                         trial.answer ? std::to_string(*trial.answer) : name(trial.status))}};
  Random random(seed);
  for (const Spacing spacing : {Spacing::uniform, Spacing::random}) {
    if (trial.status != Status::disagree || !lists_cells(failure.question.format) ||
        panels.size() > 1)
      break;
    const Mesh other = respaced(mesh, spacing, random);
    const std::optional<Trial> there =
        try_again(question_about(other, failure.question.format), program);
    if (!there || there->status != Status::agree) continue;
    panels.push_back({other, fmt::format("dimension {}; program agrees", there->dimension)});
  }
  return pictures::side_by_side(panels);
}

}  // namespace tmesh::crosscheck
