// The program's output is judged in steps, and the first that fails gives the status: its mesh
// lines, its dimension, whether its functions are ours, and their audit. Where we can build the
// functions ourselves, a failure that ours share is blamed on the method and not on the program.
#include "crosscheck/trial.hpp"

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "crosscheck/judgement.hpp"
#include "crosscheck/precision.hpp"
#include "mesh/rounding.hpp"
#include "support/prose.hpp"
#include "support/shell.hpp"

namespace tmesh::crosscheck {
namespace {

using answers::Findings;
using bases::Family;

// What is open, and what would decide it.
std::string open_question(const Findings& found, const answers::Requirements& wanted) {
  const std::optional<bases::Bounds>& bounds = found.audit.bounds;
  if (bounds && !bounds->undecided.empty())
    return "some of its functions are neither within the tolerance of the space nor beyond it; try "
           "a larger --tolerance";
  if (!found.meets({.local = wanted.local}).has_value())
    return "local independence is not decided, since on some cell its functions are too near to "
           "dependent; try a smaller --tolerance, or none on exact fractions or plain B-splines";
  if (!found.meets({.nonnegative = wanted.nonnegative}).has_value())
    return "a function comes too near to zero for its sign to be decided; try a larger --tolerance";
  return summary(found.audit) +
         ", whose independence is not decided; try another --tolerance, or none on exact fractions";
}

// The first requirement that is refuted.
Status status_of(const Findings& found, const answers::Requirements& wanted, bool are_ours) {
  const bases::Audit& audit = found.audit;
  if (!audit.outside.empty()) return Status::outside;
  if (found.meets({wanted.basis, wanted.independent}) == false) {
    if (!audit.relations.empty()) return Status::dependent;
    return audit.functions < audit.dimension ? Status::incomplete : Status::unknown;
  }
  // Nothing but zero would meet most other requirements. It is right only where there is no more.
  if (!are_ours && audit.dimension != 0 &&
      std::ranges::count(audit.relations, 1U, &bases::Relation::size) == audit.functions)
    return Status::incomplete;
  if (found.meets({.unity = wanted.unity}) == false) return Status::not_unity;
  if (found.meets({.nonnegative = wanted.nonnegative}) == false) return Status::negative;
  if (found.meets({.local = wanted.local}) == false) return Status::overloaded;
  return found.meets(wanted).has_value() ? Status::agree : Status::unknown;
}

answers::ReviewOptions options_for(const Program& program, const Printed& printed) {
  return {program.tolerance, program.wanted.names_properties(), printed.to_true, {program.stop}};
}

class Judge : Judgement {
 public:
  Judge(const Problem& asked, const Program& program, Trial& result)
      : Judgement{asked, result}, program_(program) {
    if (is_tspline() && !program.wanted.any() && !program.same)
      program_.same = program_.wanted.independent = true;
  }

  void judge() {
    const ReadOptions reading{
        .snap = program_.snap, .functions = true, .tolerance = program_.tolerance};
    const Printed& printed = trial.printed = parse_output(trial.output, problem.patch, reading);
    const std::optional<Family>& family = printed.functions;
    trial.status = Status::agree;
    trial.tolerance = program_.tolerance;
    if (printed.lines) compare_lines(*printed.lines);
    judge_answer(family ? std::optional(std::ssize(family->functions)) : std::nullopt,
                 program_.wanted.any() || program_.same);
    if (!family) return;
    if (holds() && program_.same) compare_functions(*family);
    if (holds() && (program_.wanted.any() || !program_.same)) audit(*family);
  }

 private:
  bool is_tspline() const { return problem.protocol->is_tspline(); }

  void compare_lines(const Lines& lines) {
    std::optional<Difference> found = difference(problem.mesh(), lines, program_.tolerance);
    if (!found) return;
    fail(Status::wrong_mesh, std::move(found->text));
    trial.wrong_line = std::move(found->place);
  }

  void compare_functions(const Family& family) {
    for (Family& exact : problem.protocol->exact_functions(problem)) {
      bases::Mismatch found =
          bases::mismatch(problem.mesh(), family, exact, program_.tolerance, {program_.stop});
      if (!trial.exact.functions.empty() && found.size() >= trial.mismatch.size()) continue;
      trial.mismatch = std::move(found);
      trial.exact = std::move(exact);
    }
    judge_mismatch(std::ssize(family.functions), trial.exact.functions.size());
  }

  void audit(const Family& family) {
    const answers::Requirements wanted =
        program_.wanted.any() ? program_.wanted : answers::Requirements{true};
    const Findings& found = trial.findings.emplace(answers::audit_with_properties(
        problem.mesh(), family, options_for(program_, trial.printed)));
    const Status status = status_of(found, wanted, program_.same);
    if (status == Status::agree) return;
    fail(status, status == Status::not_unity  ? "its functions do not sum to 1"
                 : status == Status::negative ? fmt::format("function {} has negative values",
                                                            found.properties->negative->first)
                 : status == Status::overloaded
                     ? "it overloads " + counted(std::ssize(found.properties->overloaded), "cell")
                 : status == Status::unknown ? open_question(found, wanted)
                                             : summary(found.audit));
    if (trial.inherent) blame(found);
  }

  // Exact refinement lies in the space, is non-negative and, with its factors, sums to 1. A
  // T-spline has no such factors.
  void blame(const Findings& found) {
    const Status status = trial.status;
    if (status == Status::not_unity && is_tspline()) {
      trial.inherent =
          bases::properties_of(problem.mesh(), problem.protocol->exact_functions(problem).front(),
                               std::nullopt, {program_.stop})
              .partition_of_unity == false;
    }
    if (status == Status::not_unity || status == Status::negative) return;
    if (found.audit.bounds && !found.audit.bounds->rank_proved) return trial.inherent.reset();
    // A tolerance can hide a function that is small on a cell, and so an overload.
    const auto covers = [&](const std::vector<Rectangle>& ours) {
      std::set<std::pair<Rational, Rational>> corners;
      for (const Rectangle& cell : ours) corners.emplace(cell.s0, cell.t0);
      const std::vector<Rectangle>& given = found.properties.value().overloaded;
      return (program_.tolerance || given.size() == ours.size()) &&
             std::ranges::all_of(given, [&](const Rectangle& c) {
               return corners.contains({c.s0, c.t0});
             });
    };
    std::string theirs;
    for (const Family& exact : problem.protocol->exact_functions(problem)) {
      const Findings ours = answers::audit_with_properties(
          problem.mesh(), exact,
          {.properties = status == Status::overloaded, .deadline = {program_.stop}});
      theirs = ours.properties ? counted(std::ssize(ours.properties->overloaded), "overloaded cell")
                               : summary(ours.audit);
      trial.inherent = ours.audit.verdict == found.audit.verdict &&
                       ours.audit.rank == found.audit.rank &&
                       ours.audit.functions == found.audit.functions &&
                       (!ours.properties || covers(ours.properties->overloaded));
      if (*trial.inherent || !ours.properties) break;
    }
    trial.detail += fmt::format("; {} gives {}", method(), *trial.inherent ? "the same" : theirs);
  }

  Program program_;
};

// Whether errors of that relative size may be the cause. Derivatives magnify them in a jump.
bool may_be_rounding(const Trial& trial, const Rational& error) {
  using enum Status;
  if (trial.status == outside) {
    return std::ranges::all_of(trial.findings.value().audit.outside, [&](const bases::Jump& jump) {
      return jump.relative_size <= 1000 * error;
    });
  }
  return std::ranges::count(std::array{different, not_unity, negative, overloaded, unknown},
                            trial.status) > 0;
}

// Functions can be compared under a tolerance that is too coarse for the cells. One may then take
// another's partner, so those that are left get another try, until none of them finds any.
bool differs_by_more(const Problem& problem, const Family& given, const Rational& error,
                     const Deadline& deadline) try {
  return std::ranges::all_of(problem.protocol->exact_functions(problem), [&](const Family& exact) {
    if (given.functions.size() != exact.functions.size()) return true;
    for (Family left = given; error < 1 && !left.functions.empty();) {
      std::vector<bases::Function> alone;
      for (const std::size_t k :
           bases::mismatch(problem.mesh(), left, exact, error, deadline).given)
        alone.push_back(left.functions[k]);
      if (alone.size() == left.functions.size()) return true;
      left.functions = std::move(alone);
    }
    return false;
  });
} catch (const InputError&) {
  return false;  // its knots are as close as the tolerance
}

// The judgement under a tolerance that fits the output, if that is more than the one given.
std::optional<Trial> with_rounding_allowed(const Problem& problem, Program program,
                                           const Trial& trial) {
  const Rational given = program.tolerance.value_or(0);
  const Precision precision =
      precision_of(problem, trial.printed, program.wanted.names_properties());
  std::optional<Trial> found;
  bool is_covered = precision.enough <= given;
  for (const Rational& tolerance : precision.tolerances) {
    const bool is_finer = found && tolerance < found->tolerance;
    if (tolerance <= given || (is_finer && found->status != Status::unknown)) continue;
    program.tolerance = tolerance;
    Trial again{.dimension = trial.dimension, .output = trial.output};
    try {
      with_merged_lines(problem.mesh(), tolerance);
      Judge(problem, program, again).judge();
    } catch (const InputError&) {
      continue;  // it is too coarse for the cells
    }
    if (again.status == Status::unreadable) continue;
    if (!may_be_rounding(again, precision.enough)) return again;
    is_covered = is_covered || tolerance >= precision.enough;
    if (!is_finer) found = std::move(again);
  }
  if (is_covered || trial.status == Status::agree) return found;
  if (found && found->status == Status::different &&
      differs_by_more(problem, found->printed.functions.value(), precision.enough, {program.stop}))
    return found;
  return Trial{.status = Status::unknown, .dimension = trial.dimension};
}

// Without a tolerance the question was about the numbers as printed, so the status stays. Under one
// that is too fine for them, a failure stands only if it outlasts one that fits.
void allow_for_rounding(const Problem& problem, const Program& program, Trial& trial) {
  const bool is_counted = trial.status == Status::dependent || trial.status == Status::incomplete ||
                          trial.status == Status::disagree || trial.status == Status::unreadable;
  const bool is_settled = program.same || program.tolerance || trial.printed.is_exact;
  if (trial.status == Status::agree ? is_settled : is_counted) return;
  if (!trial.printed.functions && !trial.printed.lines) return;
  std::optional<Trial> tolerant = with_rounding_allowed(problem, program, trial);
  if (!tolerant || (trial.status == Status::unknown && tolerant->status == Status::unknown)) return;
  const bool is_explained =
      tolerant->status == Status::agree || tolerant->status == Status::unknown;
  if (program.tolerance && !is_explained) {
    tolerant->detail += fmt::format(" (under the tolerance {}, which fits its digits)",
                                    scientific(tolerant->tolerance.value()));
    tolerant->errors = std::move(trial.errors);
    trial = std::move(*tolerant);
    return;
  }
  if (tolerant->status == trial.status) {
    trial.inherent = tolerant->inherent;
  } else if (tolerant->inherent != false) {
    trial.inherent.reset();
  }
  if (program.tolerance) {
    trial.status = Status::unknown;
    trial.detail = "the rounding of its numbers may explain this: " + trial.detail;
  }
  trial.tolerant = std::make_shared<const Trial>(std::move(*tolerant));
}

// The program is given the file, and not the flags by which we read another space from it.
void allow_for_our_reading(const Problem& problem, Trial& trial) try {
  if (trial.status == Status::agree || !problem.protocol->refines()) return;
  const auto under = [&](const ReadOptions& reading) {
    return problem_from(problem.text, "mesh" + problem.extension, problem.patch, reading);
  };
  ReadOptions plain = problem.reading;
  if (std::exchange(plain.tolerance, std::nullopt) &&
      under(plain).mesh().cells().size() > problem.mesh().cells().size()) {
    trial = {.status = Status::unknown,
             .dimension = trial.dimension,
             .detail =
                 "the tolerance makes one line of two in its input, which it may keep "
                 "apart; take a smaller one"};
  }
  plain = problem.reading;
  if (!plain.degree && !plain.smoothness && !plain.volume_degree && !plain.volume_smoothness)
    return;
  plain.degree = std::nullopt;
  plain.smoothness = std::nullopt;
  plain.volume_degree = plain.volume_smoothness = std::nullopt;
  if (under(plain).domain != problem.domain) trial.inherent.reset();
} catch (const InputError&) {
  return;  // there is no other way to read it
}

// Input that the judge refuses is what the program printed.
void judge_output(Trial& trial, const std::function<void()>& judge) try {
  judge();
} catch (const InputError& error) {
  trial.status = Status::unreadable;
  trial.detail = "in its output, " + printable(error.what());
}

}  // namespace

Trial try_program(const Problem& problem, const Program& program) {
  const Volume* volume = problem.volume();
  if (program.same && !problem.protocol->refines())
    throw InputError(
        "--require same needs a control mesh, or insertions or G+Smo boxes without boundary "
        "conditions, whose functions we can build too");
  const Deadline caller{program.stop};
  Trial trial{Status::crash, volume != nullptr ? fast::volume_dimension(*volume, caller)
                                               : fast::dimension(problem.mesh())};
  const shell::Run run =
      shell::run_on_file(fmt::format("export TMESH_PATCH={}; {}", problem.patch, program.command),
                         "mesh" + problem.extension, problem.text, caller.within(program.timeout));
  caller.check();
  trial.output = run.output;
  trial.errors = run.exit.errors;
  if (run.exit.ending == process::Ending::stopped) {
    trial.status = Status::timeout;
    trial.detail =
        fmt::format("no answer in {:g} s", std::chrono::duration<double>(program.timeout).count());
  } else if (!run.exit.exited_with(0)) {
    trial.detail = run.exit.last_words();
    trial.ending = run.exit.describe();
  } else if (volume != nullptr) {
    judge_output(trial, [&] { judge_volume(problem, program, trial); });
    allow_for_our_reading(problem, trial);
  } else {
    // A tolerance that the problem cannot take is no fault of the program.
    with_merged_lines(problem.mesh(), program.tolerance);
    judge_output(trial, [&] { Judge(problem, program, trial).judge(); });
    allow_for_rounding(problem, program, trial);
    allow_for_our_reading(problem, trial);
  }
  if (trial.status == Status::agree) return trial;
  shell::check_found(run);
  trial.is_machines_failure = is_machines_failure(run);
  return trial;
}

void confirm(const Problem& problem, const Program& program, Trial& trial) {
  const Volume* volume = problem.volume();
  const std::int64_t size =
      volume != nullptr ? reference::volume_size(*volume) : reference::size(problem.mesh());
  if (trial.confirmed || size > program.reference_limit) return;
  const Deadline patience = Deadline{program.stop}.within(std::chrono::minutes(1));
  try {
    if (trial.dimension != (volume != nullptr ? reference::volume_dimension(*volume, patience)
                                              : reference::dimension(problem.mesh(), patience))) {
      throw std::logic_error("our two engines disagree");
    }
    trial.confirmed = true;
  } catch (const Stopped&) {
    return;  // it stays unconfirmed, and says so
  }
}

}  // namespace tmesh::crosscheck
