#include "crosscheck/trial.hpp"

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "crosscheck/shell.hpp"
#include "mesh/io/number.hpp"
#include "mesh/prose.hpp"
#include "mesh/segments.hpp"

namespace tmesh::crosscheck {
namespace {

std::optional<std::int64_t> parse_answer(std::string line) {
  if (line.starts_with('{')) {
    // Only the top level is kept, so that deep nesting costs nothing.
    const auto object = nlohmann::json::parse(
        line, [](int depth, auto, auto&) { return depth <= 1; }, false);
    if (!object.is_object() || !object.contains("dimension")) return std::nullopt;
    const auto& value = object["dimension"];
    line = value.is_string() ? value.get<std::string>() : value.dump();
  }
  try {
    return io::parse_integer(line, "the dimension", 0);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::string shown(const std::string& text) {
  constexpr std::size_t longest = 200;
  return printable(last_line(text).substr(0, longest));
}

// Lines of a log may come before the file, so it is looked for by its opening.
std::string_view file_within(std::string_view output) {
  for (const std::string_view opening : {"# LRSPLINE", "{"}) {
    if (output.starts_with(opening)) return output;
    const std::size_t at = output.find('\n' + std::string(opening));
    if (at != std::string_view::npos) return output.substr(at + 1);
  }
  return output;
}

// Throws InputError only for what is plainly meant as a file of functions.
void take_functions(std::string_view output, const Question& question, Trial& trial) {
  const std::string text(file_within(output));
  const ReadOptions reading{.snap = question.reading.snap, .functions = true};
  if (holds_functions(text)) {
    trial.functions = read_functions(text, reading);
    return;
  }
  try {
    std::vector<Patch> patches = read(text, std::nullopt, reading);
    Patch& patch = patches[question.patch < patches.size() ? question.patch : 0];
    trial.functions = std::move(patch.functions);
    trial.mesh = patch.mesh;
  } catch (const InputError&) {
    if (text.starts_with("# LRSPLINE")) throw;
  }
}

std::string difference(const Mesh& asked, const Mesh& given) {
  if (asked.degree() != given.degree()) {
    return fmt::format("its degree is ({}, {})", given.degree().m, given.degree().m_prime);
  }
  const auto runs_of = [](const Mesh& mesh) {
    std::set<std::string> runs;
    for (const auto& [span, order] : order_runs(mesh.topology()))
      runs.insert(to_string(mesh.segment(span, order)));
    return runs;
  };
  const std::set<std::string> has = runs_of(given);
  const std::set<std::string> needs = runs_of(asked);
  const auto [one, other] = std::ranges::mismatch(has, needs);
  if (one == has.end() && other == needs.end()) return "its mesh has another domain";
  return other == needs.end() || has.contains(*other)
             ? fmt::format("its mesh has {}, which was not asked for", *one)
             : fmt::format("its mesh lacks {}", *other);
}

void judge_functions(const Mesh& mesh, const Program& program, Trial& trial) {
  if (trial.mesh && *trial.mesh != mesh) {
    trial.status = Status::wrong_mesh;
    trial.detail = difference(mesh, *trial.mesh);
    return;
  }
  const bases::Audit& audit =
      trial.audit.emplace(bases::audit(mesh, *trial.functions, {program.stop}));
  trial.status = audit.meets(program.requirement)             ? Status::agree
                 : audit.verdict == bases::Verdict::outside   ? Status::outside
                 : audit.verdict == bases::Verdict::dependent ? Status::dependent
                                                              : Status::incomplete;
  if (trial.status == Status::agree) return;
  trial.detail = fmt::format("{} of rank {}", counted(audit.functions, "function"), audit.rank);
  if (!audit.outside.empty())
    trial.detail += fmt::format(", {} not in the space", audit.outside.size());
  if (audit.missing > 0) trial.detail += fmt::format(", and {} missing", *audit.missing);
}

void judge_output(const std::string& output, const Question& question, const Program& program,
                  Trial& trial) {
  if ((trial.answer = parse_answer(last_line(output)))) {
    trial.status = trial.answer == trial.dimension ? Status::agree : Status::disagree;
    return;
  }
  trial.status = Status::unreadable;
  try {
    take_functions(output, question, trial);
  } catch (const InputError& error) {
    trial.detail = fmt::format("line {} of the file that it printed: {}", error.line(),
                               printable(error.what()));
    return;
  }
  if (trial.functions) return judge_functions(question.mesh, program, trial);
  trial.detail =
      fmt::format("the last line of the output, '{}', holds no dimension", shown(output));
}

}  // namespace

Trial try_program(const Question& question, const Program& program) {
  Trial trial{Status::crash, fast::dimension(question.mesh)};
  const Deadline caller{program.stop};
  const Run run =
      run_on_file(fmt::format("export TMESH_PATCH={}; {}", question.patch, program.command),
                  "mesh" + question.extension, question.text, caller.within(program.timeout));
  caller.check();
  if (run.exit.ending == process::Ending::stopped) {
    trial.status = Status::timeout;
    trial.detail =
        fmt::format("no answer in {:g} s", std::chrono::duration<double>(program.timeout).count());
  } else if (!run.exit.exited_with(0)) {
    trial.detail = run.exit.describe();
    if (!shown(run.exit.errors).empty()) trial.detail += ": " + shown(run.exit.errors);
  } else {
    judge_output(run.output, question, program, trial);
  }
  if (trial.status != Status::agree) check_found(run);
  return trial;
}

void confirm(const Mesh& mesh, const Program& program, Trial& trial) {
  if (trial.confirmed || reference::size(mesh) > program.reference_limit) return;
  const Deadline caller{program.stop};
  try {
    constexpr std::chrono::minutes patience(1);
    if (reference::dimension(mesh, caller.within(patience)) != trial.dimension) {
      throw std::logic_error("our two engines disagree");
    }
    trial.confirmed = true;
  } catch (const Stopped&) {
    return;  // it stays unconfirmed, and says so
  }
}

}  // namespace tmesh::crosscheck
