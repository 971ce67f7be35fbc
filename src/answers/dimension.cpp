// Each engine's answer, and their comparison.
#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "answers/fast_answer.hpp"
#include "fast/formula.hpp"
#include "support/threads.hpp"

namespace tmesh::answers {
namespace {

Terms terms_of(const reference::Homology& H) { return {H.dimension(), H.euler(), H.h0()}; }

Comparison compare_count(const Patch& patch, std::int64_t dimension) {
  if (!patch.comparable) return Comparison::incomparable;
  return *patch.declared > dimension   ? Comparison::dependent
         : *patch.declared < dimension ? Comparison::incomplete
                                       : Comparison::consistent;
}

Dimension in_context(const Patch& patch, const Terms& terms, Engine engine,
                     std::optional<std::int64_t> other_dimension) {
  Dimension answer{terms, engine};
  if (patch.declared) answer.comparison = compare_count(patch, terms.dimension);
  answer.may_be_rounded = may_be_rounded(patch);
  if (other_dimension != terms.dimension) answer.other_dimension = other_dimension;
  return answer;
}

// The homology, or else why there is none. Its status is left to the caller.
SecondOpinion run_reference(const Mesh& mesh, const Options& options) {
  if (reference::size(mesh) > options.reference_limit) {
    return {.reason = fmt::format("its {} coefficients are past the reference's limit of {} "
                                  "(--reference-limit raises it, and 'tmesh verify' has none)",
                                  reference::size(mesh), options.reference_limit)};
  }
  try {
    return {.homology = reference::homology(mesh, Deadline{options.stop}.within(options.timeout))};
  } catch (const Stopped&) {
    Deadline{options.stop}.check();
    return {.reason = fmt::format("the reference did not finish in {:g} s (--timeout sets that)",
                                  std::chrono::duration<double>(options.timeout.value()).count())};
  }
}

std::optional<bases::Audit> audit_of(const Patch& patch, const Options& options) try {
  if (!patch.functions) return std::nullopt;
  return bases::audit(patch.mesh, *patch.functions, Deadline{options.stop}.within(options.timeout));
} catch (const Stopped&) {
  Deadline{options.stop}.check();
  return std::nullopt;
}

}  // namespace

// A library prints doubles. In other files, short fractions are plainly meant as written.
bool may_be_rounded(const Patch& patch) {
  const auto is_long = [](const Rational& x) { return x.get_den() >= 1000; };
  return patch.declared || patch.other_reading || std::ranges::any_of(patch.mesh.s(), is_long) ||
         std::ranges::any_of(patch.mesh.t(), is_long);
}

FastAnswer fast_answer(const Patch& patch, const Options& options) {
  const Mesh& mesh = patch.mesh;
  const fast::RankOptions ranks{.deadline = {options.stop}};
  std::optional<fast::DimensionFormula> formula;
  Terms terms{};

  // With holes, H0 is found while the mesh is filled and reduced. The ranks of that take all cores.
  const bool adds_up = mesh.is_disc() || mesh.has_conditions();
  process::in_parallel(adds_up ? 1 : 2, [&](std::size_t k) {
    if (k == 0) {
      formula.emplace(mesh);
    } else {
      terms.euler = fast::euler(mesh);
      terms.h0 = fast::h0(fast::Reduction(mesh), mesh.coordinates(), ranks);
    }
  });
  terms.dimension = formula->dimension(mesh.coordinates(), ranks);
  if (adds_up) {
    terms.euler = mesh.has_conditions() ? fast::euler(mesh) : formula->constant;
    terms.h0 = terms.dimension - terms.euler;
  }
  std::optional<std::int64_t> other;
  if (const std::optional<Mesh>& reading = patch.other_reading) {
    const bool only_moved = &reading->topology() == &mesh.topology();
    other = only_moved ? formula->dimension(reading->coordinates(), ranks)
                       : fast::DimensionFormula(*reading).dimension(reading->coordinates(), ranks);
  }
  return {in_context(patch, terms, Engine::fast, other), std::move(*formula)};
}

Dimension dimension(const Patch& patch, Engine engine, const Options& options) {
  if (engine == Engine::fast) return fast_answer(patch, options).answer;
  const SecondOpinion run = run_reference(patch.mesh, options);
  if (!run.homology) return {std::nullopt, engine, run.reason};
  std::optional<std::int64_t> other;
  if (const std::optional<Mesh>& reading = patch.other_reading) {
    other = fast::DimensionFormula(*reading).dimension(reading->coordinates(),
                                                       {.deadline = {options.stop}});
  }
  return in_context(patch, terms_of(*run.homology), engine, other);
}

SecondOpinion second_opinion(const Mesh& mesh, const Terms& fast, const Options& options) {
  SecondOpinion opinion = run_reference(mesh, options);
  if (opinion.homology) {
    opinion.status = terms_of(*opinion.homology) == fast ? Status::agree : Status::disagree;
  }
  return opinion;
}

Check check(const Patch& patch, const Options& options,
            const std::function<void(const Terms&)>& meanwhile) {
  Dimension answer = dimension(patch, Engine::fast, options);
  const Terms fast = answer.terms.value();
  if (meanwhile) meanwhile(fast);
  const SecondOpinion opinion = second_opinion(patch.mesh, fast, options);
  if (opinion.homology) {
    answer =
        in_context(patch, terms_of(*opinion.homology), Engine::reference, answer.other_dimension);
  }
  return {answer, fast, opinion, audit_of(patch, options)};
}

}  // namespace tmesh::answers
