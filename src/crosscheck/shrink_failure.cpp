// A failure is shrunk by a walk among the problems on which the program fails in the same way. Each
// candidate is really run, so the result is a failure too.
#include "crosscheck/shrink_failure.hpp"

#include <fmt/format.h>

#include "pictures/findings.hpp"

namespace tmesh::crosscheck {
namespace {

constexpr std::size_t most_shown = 6;  // functions in a picture

// Cropping a mesh can lengthen a relation, which would make it harder to read.
std::size_t relation_size(const Trial& trial) {
  if (trial.status != Status::dependent || (!trial.findings && !trial.volume_audit)) return 0;
  const std::vector<bases::Relation>& relations =
      trial.findings ? trial.findings->audit.relations : trial.volume_audit->relations;
  return relations.empty() ? 0 : std::ranges::min(relations, {}, &bases::Relation::size).size();
}

// A fault of the program must not shrink to a matter of rounding, nor one crash to another.
auto kind_of_failure(const Trial& trial) {
  return std::tuple(trial.status, trial.status_but_for_rounding(), trial.inherent, trial.ending);
}

// Those that are outside, or else those that would complete the family.
pictures::Picture picture_of_functions(const Mesh& mesh, const bases::Family& family,
                                       const bases::Audit& audit) {
  std::vector<std::size_t> shown;
  for (const bases::Jump& jump : audit.outside) {
    if (shown.size() < most_shown) shown.push_back(jump.function);
  }
  if (!shown.empty()) return pictures::gallery(mesh, family, shown);
  if (!audit.relations.empty()) {
    return pictures::draw(mesh, family,
                          std::ranges::min(audit.relations, {}, &bases::Relation::size));
  }
  if (family.degree != mesh.degree() || audit.missing.value_or(0) == 0) return pictures::draw(mesh);
  const auto [basis, added] = bases::complete(mesh, family, audit);
  for (std::size_t k = 0; k < std::min(added, most_shown); ++k)
    shown.push_back(family.functions.size() + k);
  return pictures::gallery(mesh, basis, shown);
}

}  // namespace

std::optional<Trial> try_again(const Problem& problem, const Program& program) try {
  Deadline{program.stop}.check();
  return try_program(problem, program);
} catch (const Stopped&) {
  return std::nullopt;
} catch (const shell::CommandNotFound&) {
  return std::nullopt;
} catch (const InputError&) {
  return std::nullopt;
}

Failure shrink_failure(Failure failure, Scope scope, const Program& program) {
  const Volume* volume = failure.problem.volume();
  const bool is_planar = volume == nullptr;
  const int lowest = is_planar ? std::min(failure.problem.mesh().degree().m,
                                          failure.problem.mesh().degree().m_prime)
                               : std::ranges::min(volume->degree());
  // Few programs support degree 0, so a mesh is not shrunk down to it.
  scope.least_degree = std::min(std::max(scope.least_degree, 1), lowest);
  const auto with_trial_of = [](const Failure& from, std::optional<Problem> problem) {
    return problem ? std::optional(Failure{std::move(*problem), from.trial}) : std::nullopt;
  };
  // Each step that keeps a time-out costs the whole time limit, so few are taken.
  const bool is_slow = failure.trial.status == Status::timeout;
  int descents = 0;
  Moves<Failure> moves{[&](const Failure& from) {
    std::vector<Candidate<Failure>> all;
    if (is_slow && ++descents > 8) return all;
    for (const Candidate<Problem>& make : from.problem.protocol->simpler(from.problem, scope))
      all.emplace_back([&, make] { return with_trial_of(from, make()); });
    return all;
  }};
  if (const Protocol& protocol = *failure.problem.protocol;
      is_planar && protocol.lists_cells() && !is_slow) {
    moves.size = [](const Failure& one) { return std::ssize(one.problem.mesh().cells()); };
    moves.aside = [&](const Failure& from, Random& random) -> std::optional<Failure> {
      const std::optional<Mesh> mesh = step_aside(from.problem.mesh(), keeping_of(scope), random);
      return mesh ? with_trial_of(from, problem_about(*mesh, protocol)) : std::nullopt;
    };
  }
  const auto fails_alike = [&](Failure smaller) -> std::optional<Failure> {
    std::optional<Trial> again = try_again(smaller.problem, program);
    if (!again || kind_of_failure(*again) != kind_of_failure(smaller.trial) ||
        relation_size(*again) > relation_size(smaller.trial))
      return std::nullopt;
    smaller.trial = std::move(*again);
    return smaller;
  };
  constexpr std::int64_t most_runs = 400;
  constexpr std::int64_t patience = 40;
  Walker<Failure> walker(moves, fails_alike,
                         {most_runs, Deadline{program.stop}.within(std::chrono::minutes(2))});
  walker.walk(std::move(failure), patience);
  failure = walker.best().value();
  confirm(failure.problem, program, failure.trial);
  return failure;
}

std::string both_answers(const Trial& trial) {
  return fmt::format(
      "the dimension is {} ({}); {}", trial.dimension,
      trial.confirmed ? "confirmed by the reference"
                      : "by the fast engine; the reference did not finish, or is past its limit",
      trial.status != Status::disagree ? fmt::format("the program: {}", trial.detail)
      : trial.detail.empty() ? fmt::format("the program says {}", trial.printed.answer.value())
                             : trial.detail);
}

pictures::Picture picture_of(const Failure& failure, const Program& program, std::uint64_t seed) {
  const Mesh& mesh = failure.problem.mesh();
  const Trial& trial = failure.trial.beyond_rounding();
  const Printed& printed = trial.printed;
  if (trial.status == Status::wrong_mesh && printed.lines)
    return pictures::beside_lines(mesh, printed.lines->segments, trial.wrong_line);
  if (auto [given, wanted] = trial.mismatch; trial.mismatch.size() > 0) {
    std::vector<std::size_t>& shown = given.empty() ? wanted : given;
    shown.resize(std::min(shown.size(), most_shown));
    return pictures::gallery(mesh, given.empty() ? trial.exact : printed.functions.value(), shown);
  }
  if (trial.findings) {
    const bases::Family& family = printed.functions.value();
    if (const auto& properties = trial.findings->properties) {
      for (const auto& [key, picture] :
           pictures::refutations(mesh, bases::true_form(family, printed.to_true), *properties)) {
        if (name(trial.status).ends_with(key)) return picture;
      }
    }
    return picture_of_functions(mesh, family, trial.findings->audit);
  }
  std::vector<pictures::Panel> panels{
      {mesh, fmt::format("dimension {}; program: {}", trial.dimension,
                         printed.answer ? std::to_string(*printed.answer) : name(trial.status))}};
  Random random(seed);
  for (const Spacing spacing : {Spacing::uniform, Spacing::random}) {
    if (trial.status != Status::disagree || !failure.problem.protocol->lists_cells() ||
        panels.size() > 1)
      break;
    const Mesh other = respaced(mesh, spacing, random);
    const std::optional<Trial> there =
        try_again(problem_about(other, *failure.problem.protocol), program);
    if (!there || there->status != Status::agree) continue;
    panels.push_back({other, fmt::format("dimension {}; program agrees", there->dimension)});
  }
  return pictures::side_by_side(panels);
}

}  // namespace tmesh::crosscheck
