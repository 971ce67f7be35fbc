#include <fmt/format.h>

#include <map>

#include "cli/batch.hpp"
#include "cli/files.hpp"
#include "cli/interrupt.hpp"
#include "cli/pictures/scene.hpp"
#include "cli/results_file.hpp"
#include "cli/scope.hpp"
#include "cli/trial.hpp"
#include "properties/shrinking.hpp"
#include "stability/witnesses.hpp"

namespace tmesh::cli {
namespace {

void examine(Mesh mesh, const Options& options, Record& record) {
  if (options.rank_drops) {
    const std::optional<Mesh> special = stability::moved_to_drop(mesh);
    record["rank_drop"] = special.has_value();
    if (special) mesh = *special;
  }
  Trial trial = try_program(mesh, options);
  if (trial.status == "disagree") confirm(mesh, options, trial);
  add_size(mesh, record);
  record.update({{"status", trial.status},
                 {"dimension", trial.dimension ? Record(*trial.dimension) : Record()}});
  if (trial.answer) record["answer"] = *trial.answer;
  if (!trial.detail.empty()) record["reason"] = trial.detail;
  if (trial.failed()) record["mesh"] = to_tmesh(mesh);
  if (trial.status == "agree") return;
  raise_exit_code(record, trial.status == "timeout" || !trial.failed() ? undecided : disagreement);
}

std::string both_answers(const Trial& trial) {
  return fmt::format("the dimension is {} ({}); {}", trial.dimension.value(),
                     trial.confirmed ? "confirmed by the reference"
                                     : "by the fast engine, past the reference's limit",
                     trial.answer ? fmt::format("the program says {}", *trial.answer)
                                  : fmt::format("the program: {}", trial.detail));
}

// Few programs support degree 0, so a mesh is not shrunk down to it.
properties::Scope shrinking_scope(const Mesh& mesh, const Options& options) {
  properties::Scope scope = paper_scope(options);
  scope.least_degree =
      std::min({std::max(scope.least_degree, 1), mesh.degree().m, mesh.degree().m_prime});
  return scope;
}

Mesh shrunk(const Mesh& mesh, const Options& options, Trial& trial) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(2);
  // Each step that keeps a time-out costs the whole time limit, so few are taken.
  int budget = trial.status == "timeout" ? 8 : 400;
  return properties::shrink(mesh, shrinking_scope(mesh, options), [&](const Mesh& smaller) {
    if (budget <= 0 || interrupted() || std::chrono::steady_clock::now() > deadline) return false;
    Trial again = try_program(smaller, options);
    if (trial.status != "timeout" || again.status == "timeout") --budget;
    if (again.status != trial.status || interrupted()) return false;
    trial = std::move(again);
    return true;
  });
}

// Beside the failing mesh stands a realization that the program gets right, if one is found.
std::vector<Panel> panels_for(const Mesh& mesh, const Trial& trial, const Options& options) {
  std::vector<Panel> panels{
      {mesh, fmt::format("dimension {}; program: {}", trial.dimension.value(),
                         trial.answer ? std::to_string(*trial.answer) : trial.status)}};
  Random random(options.seed);
  for (const Spacing spacing : {Spacing::uniform, Spacing::random}) {
    if (trial.status != "disagree" || interrupted()) break;
    const Mesh other = respaced(mesh, spacing, random);
    if (const Trial there = try_program(other, options); there.status == "agree") {
      panels.push_back(
          {other, fmt::format("dimension {}; program agrees", there.dimension.value())});
      break;
    }
  }
  return panels;
}

void keep_failure(const Record& record, const Options& options, Console& console) {
  const auto say = [&](const std::string& line) { remark(line, options, console); };
  Trial trial{record["status"], record["dimension"], false, std::nullopt,
              record.value("reason", "")};
  if (record.contains("answer")) trial.answer = record["answer"];
  console.progress(fmt::format("shrinking {}", title(record)));
  const Mesh mesh = shrunk(read(record["mesh"]).front().mesh, options, trial);
  confirm(mesh, options, trial);

  // The name comes from the content, so that shards can share a folder.
  const std::string text = to_tmesh(mesh);
  const std::string stem =
      std::filesystem::path(options.out.empty() ? "tmesh-failures" : options.out) /
      fmt::format("{}-{}", trial.status, fingerprint(text).substr(0, 8));
  std::string replay =
      fmt::format("tmesh crosscheck --against {} --keep 0", shell_word(options.against));
  if (!options.format.empty()) replay += " --format " + options.format;
  if (options.timeout) replay += fmt::format(" --timeout {:g}", *options.timeout);
  replay += " -- " + shell_word(stem + ".tmesh");
  write_file(stem + ".tmesh", comment(fmt::format("{}: {}", trial.status, both_answers(trial))) +
                                  comment("Shrunk from " + title(record)) +
                                  comment("Replay: " + replay) + text);
  write_file(stem + ".svg", to_svg(side_by_side(panels_for(mesh, trial, options), {})));
  say(fmt::format("{}: {}; shrunk to {} of degree ({}, {}), where {}", title(record), trial.status,
                  counted(std::ssize(mesh.cells()), "cell"), mesh.degree().m, mesh.degree().m_prime,
                  both_answers(trial)));
  say("  replay: " + replay);
}

Batch generated_batch(const Options& options) {
  Batch batch;
  batch.size = options.count.value_or(100);
  batch.task = [&](std::uint64_t index) {
    return Task{
        std::to_string(index), [&, index] {
          Record record{{"file", fmt::format("case {}", index)}, {"patch", 0}, {"case", index}};
          Random random(options.seed, index);
          guarded(record,
                  [&] { examine(sample_within(paper_scope(options), random), options, record); });
          return interrupted() ? std::vector<Record>() : std::vector<Record>(1, record);
        }};
  };
  return batch;
}

}  // namespace

int command::crosscheck(const Options& options) {
  if (options.against.find("{}") == std::string::npos) {
    throw UsageError("the command after --against needs {}, which stands for the mesh file");
  }
  Console console;
  Batch batch = options.paths.empty()
                    ? generated_batch(options)
                    : file_batch(options, console, [&](const Subject& subject, Record& record) {
                        examine(subject.patch.mesh, options, record);
                      });
  note_unused_generator_flags(options, console);
  if (options.count && !options.paths.empty()) {
    console.note("warning: --count does not apply to files");
  }
  std::int64_t drops = 0;
  std::map<std::string, std::size_t> seen;
  batch.describe = [&](const Record& record) -> std::string {
    const std::string status = record["status"];
    drops += record.value("rank_drop", false) ? 1 : 0;
    if (status == "agree") return batch.size == 1 ? fmt::format("{}: agree\n", title(record)) : "";
    if (record.contains("mesh") && seen[status]++ < options.keep.value_or(3)) {
      keep_failure(record, options, console);
      return "";
    }
    return fmt::format("{}: {}; {}\n", title(record), status,
                       record.contains("reason")
                           ? text_of(record["reason"])
                           : fmt::format("the dimension is {}, the program says {}",
                                         text_of(record["dimension"]), text_of(record["answer"])));
  };
  batch.tally = "status";
  catch_interrupts();
  const int code = run(batch, options, console);
  if (options.rank_drops) {
    remark(fmt::format("{} stood at a rank drop", counted(drops, "mesh")), options, console);
  }
  return code;
}

}  // namespace tmesh::cli
