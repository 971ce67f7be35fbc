// Each engine's answer, and their comparison.
#include <tmesh/fast.hpp>
#include <tmesh/volume_answers.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "answers/fast_answer.hpp"
#include "fast/formula.hpp"
#include "support/threads.hpp"

namespace tmesh::answers {
namespace {

Terms terms_of(const reference::Homology& H) { return {H.dimension(), H.euler(), H.h0()}; }

template <class AnyPatch>
Comparison compare_count(const AnyPatch& patch, std::int64_t dimension) {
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

// Runs `work` for so many coefficients, or else says why it did not finish.
std::string within_limits(std::int64_t size, const char* hint, const Options& options,
                          const std::function<void(const Deadline&)>& work) {
  if (size > options.reference_limit) {
    return fmt::format(
        "its {} coefficients are past the reference's limit of {} (--reference-limit raises it{})",
        size, options.reference_limit, hint);
  }
  try {
    work(Deadline{options.stop}.within(options.timeout));
    return "";
  } catch (const Stopped&) {
    Deadline{options.stop}.check();
    return fmt::format("the reference did not finish in {:g} s (--timeout sets that)",
                       std::chrono::duration<double>(options.timeout.value()).count());
  }
}

// The homology, or else why there is none. Its status is left to the caller.
SecondOpinion run_reference(const Mesh& mesh, const Options& options) {
  SecondOpinion run;
  run.reason =
      within_limits(reference::size(mesh), ", and 'tmesh verify' has none", options,
                    [&](const Deadline& end) { run.homology = reference::homology(mesh, end); });
  return run;
}

VolumeDimension by_reference(const Volume& volume, const Options& options) {
  VolumeDimension run{std::nullopt, Engine::reference};
  run.reason = within_limits(reference::volume_size(volume), "", options, [&](const Deadline& end) {
    run.dimension = reference::volume_dimension(volume, end);
  });
  return run;
}

// Nothing if the time limit comes first.
template <class Audit>
auto in_time(const Options& options, Audit audit) -> std::optional<decltype(audit({}))> try {
  return audit(Deadline{options.stop}.within(options.timeout));
} catch (const Stopped&) {
  Deadline{options.stop}.check();
  return std::nullopt;
}

bool has_long_fraction(const std::vector<Rational>& axis) {
  return std::ranges::any_of(axis, [](const Rational& x) { return x.get_den() >= 1000; });
}

}  // namespace

// A library prints doubles. In other files, short fractions are plainly meant as written.
bool may_be_rounded(const Patch& patch) {
  return patch.declared || patch.other_reading || has_long_fraction(patch.mesh.s()) ||
         has_long_fraction(patch.mesh.t());
}

bool volume_may_be_rounded(const VolumePatch& patch) {
  return patch.declared || patch.other_reading ||
         std::ranges::any_of(patch.volume.coordinates(), has_long_fraction);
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
  const auto audit = [&](const Deadline& end) {
    return bases::audit(patch.mesh, *patch.functions, end);
  };
  return {answer, fast, opinion, patch.functions ? in_time(options, audit) : std::nullopt};
}

VolumeDimension volume_dimension(const VolumePatch& patch, Engine engine, const Options& options) {
  VolumeDimension answer =
      engine == Engine::fast ? VolumeDimension{fast::volume_dimension(patch.volume, {options.stop})}
                             : by_reference(patch.volume, options);
  if (!answer.dimension) return answer;
  if (patch.declared) answer.comparison = compare_count(patch, *answer.dimension);
  if (!patch.other_reading) return answer;
  const std::int64_t other = fast::volume_dimension(*patch.other_reading, {options.stop});
  if (other != answer.dimension) answer.other_dimension = other;
  return answer;
}

VolumeCheck volume_check(const VolumePatch& patch, const Options& options,
                         const std::function<void(std::int64_t)>& meanwhile) {
  VolumeDimension answer = volume_dimension(patch, Engine::fast, options);
  const std::int64_t fast = answer.dimension.value();
  if (meanwhile) meanwhile(fast);
  const VolumeDimension second = by_reference(patch.volume, options);
  SecondOpinion opinion{.reason = second.reason};
  if (second.dimension) {
    opinion.status = second.dimension == fast ? Status::agree : Status::disagree;
    answer.dimension = second.dimension;
    answer.engine = Engine::reference;
    if (patch.declared) answer.comparison = compare_count(patch, *second.dimension);
  }
  const auto audit = [&](const Deadline& end) {
    return bases::volume_audit(patch.volume, *patch.functions, end);
  };
  return {answer, fast, opinion, patch.functions ? in_time(options, audit) : std::nullopt};
}

}  // namespace tmesh::answers
