// `crosscheck`: another program, run on many meshes and judged against our answers.
#include <tmesh/tspline.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "commands/shared_options.hpp"
#include "commands/table.hpp"
#include "commands/tools/crosscheck_report.hpp"
#include "commands/tools/sampling.hpp"
#include "mesh/segments.hpp"
#include "stability/rank_drops.hpp"
#include "support/fingerprint.hpp"
#include "support/shell.hpp"
#include "support/text.hpp"

namespace tmesh::commands {
namespace {

std::string with_conditions(const Conditions& boundary) {
  return boundary.any() ? ", boundary orders " + to_string(boundary) : "";
}

std::string mesh_text(const crosscheck::Problem& problem) {
  return std::visit([](const auto& domain) { return identity(domain); }, problem.domain);
}

// "4 cells of degree (2, 2)".
std::string size_of(const crosscheck::Problem& problem) {
  Record space;
  std::visit([&](const auto& domain) { add_space(domain, space); }, problem.domain);
  return fmt::format("{} of degree ({}){}", counted(space["cells"], "cell"),
                     fmt::join(space["degree"].get<std::vector<int>>(), ", "),
                     with_conditions(boundary_of(space)));
}

class CrosscheckCommand : public Command {
 public:
  CrosscheckCommand()
      : Command({"crosscheck", Takes::files_or_generated,
                 "Compare with another program, and shrink the meshes it gets wrong",
                 "tmesh crosscheck --against 'python3 mine.py {}' --format json --degree 3",
                 "status"}) {}

  bool takes_volumes() const override { return true; }

  void declare(Options& options) override {
    options.text("--against", "'CMD {}'", program_.command,
                 "A shell command; {} is the mesh file. It prints the dimension last, or an .lr or "
                 "functions file");
    options.last().is_required = true;
    std::vector<std::string_view> names;
    for (const crosscheck::Protocol& protocol : crosscheck::protocols())
      names.push_back(protocol.name());
    options
        .choice("--format", names, "The format that the command reads [tmesh]",
                [&](std::size_t k) { protocol_ = &crosscheck::protocols()[k]; })
        .seconds("--timeout", timeout_, "The time limit for each run of the command [60]");
    sampling_.declare(options, "The number of generated meshes [100]");
    options.flag("--rank-drops", rank_drops_, "Move the lines to where a core part loses rank")
        .integer("--keep", keep_, 0, Options::largest,
                 "Shrink and save this many failures of each kind [3]")
        .text("--out,-o", "DIR", folder_, "Save them here [tmesh-failures]");
    declare_requirements(options, program_.wanted, &program_.same);
    declare_limit(options, program_.reference_limit);
  }

  int run(Host& host) override {
    if (program_.command.find("{}") == std::string::npos) {
      throw UsageError("the command after --against needs {}, which stands for the mesh file");
    }
    choose_protocol(host.inputs);
    inputs_ = host.inputs;
    if (protocol_->format == nullptr && inputs_.paths.empty())
      throw UsageError("--format original needs files to hand over");
    if (!protocol_->lists_cells() && (rank_drops_ || std::ranges::count(inputs_.paths, "-") > 0)) {
      throw UsageError("--rank-drops and standard input go with the formats that list cells");
    }
    if (program_.same && protocol_->lists_cells())
      throw UsageError(
          "--require same compares refinements: add --format insertions, gismo or tspline");
    if (const auto boundary = inputs_.read.conditions(); boundary && has_no_place_for(*boundary))
      throw UsageError("insertions and boxes have no place for --boundary");
    program_.snap = inputs_.read.snap;
    program_.tolerance = inputs_.read.tolerance;
    program_.timeout = timeout_.value_or(program_.timeout);
    program_.stop = host.stop;
    sampling_.complete(host);
    const bool makes_volumes = sampling_.scope.is_of_volumes && inputs_.paths.empty();
    if (makes_volumes) check_volume_flags();
    scope_ = makes_volumes
                 ? sampling_.scope
                 : within_the_paper(sampling_.scope, rank_drops_ ? Aim::rank_drop : Aim::any);
    if (inputs_.read.conditions() && protocol_->format == nullptr)
      host.note(
          "warning: the files go as they are, so the command must ask for the same boundary "
          "conditions");
    if ((inputs_.read.degree || inputs_.read.smoothness || inputs_.read.volume_degree ||
         inputs_.read.volume_smoothness) &&
        !inputs_.paths.empty() && !protocol_->lists_cells() && !protocol_->is_tspline())
      host.note(
          "warning: the files go as they are, so the command must ask for the same degree and "
          "smoothness");
    if (inputs_.paths.empty()) {
      for (Text warning : unheeded_choices(*protocol_, sampling_.scope)) host.note(warning);
    }
    if (sampling_.count && !inputs_.paths.empty())
      host.note("warning: --count does not apply to files");
    const auto of_file = [&](const Subject& subject, Text /*stem*/) {
      if (subject.volume) check_volume_flags();
      if (!subject.volume && has_no_place_for(subject.mesh().conditions()))
        throw InputError("insertions and boxes have no place for its boundary conditions");
      Record record = subject.opening();
      examine(!protocol_->lists_cells() ? file_problem(record)
              : subject.volume          ? problem_about(subject.volume->volume, *protocol_)
                                        : problem_for(subject.mesh(), record),
              record);
      subject.add_rounding_caveat(record);
      return record;
    };
    Batch batch =
        inputs_.paths.empty() ? generated_batch() : batch_of_files(host, Needs::mesh, of_file);
    batch.describe = [&](const Record& record) { return take_note(record, batch.size == 1, host); };
    batch.tally = description.tally;
    if (!host.results.empty()) batch.program = shell::named_files(program_.command);
    batch.conclude = [&] {
      if (rank_drops_) host.remark(counted(drops_, "mesh") + " stood at a rank drop");
      if (inherent_ > 0) explain_inherent(host);
      return answered;
    };
    return host.run(batch);
  }

 private:
  void choose_protocol(Inputs& inputs) {
    const bool is_original = protocol_ == &crosscheck::protocols().back();
    if (inputs.read.tspline && (protocol_ == nullptr || (inputs.paths.empty() && !is_original))) {
      const io::FileFormat* format = protocol_ == nullptr ? nullptr : protocol_->format;
      choose_control_meshes(format);
      protocol_ = &crosscheck::protocol_of(format);
    }
    if (protocol_ == nullptr) protocol_ = &crosscheck::protocols().front();
    inputs.read.tspline |= protocol_->is_tspline();
  }

  void check_volume_flags() const {
    if (rank_drops_) throw InputError("--rank-drops is for the plane, and not for volumes");
    if (protocol_->format != nullptr && protocol_->format->read_volumes == nullptr)
      throw InputError(fmt::format("the format {} cannot hold a volume", protocol_->name()));
    check_volume_requirements(*protocol_, program_);
  }

  bool has_no_place_for(const Conditions& boundary) const {
    return boundary.any() && protocol_->refines() && !protocol_->states_boundary();
  }

  void explain_inherent(Host& host) const {
    host.remark(fmt::format(
        "In {} a correct library would fail in the same way: {}.", counted(inherent_, "case"),
        protocol_->is_tspline() ? "blending functions need not be independent, or sum to 1"
                                : "LR and hierarchical B-splines need not be a basis"));
    if (has_volumes_ && !protocol_->holds(io::Content::insertions)) return;
    host.remark(
        "To test the library alone, pass --require same, which compares the functions that it "
        "prints with ours.");
  }

  // A generated file is read as the program's output is.
  ReadOptions numbers() const {
    return {.snap = program_.snap,
            .tolerance = program_.tolerance,
            .boundary = inputs_.read.boundary,
            .holes = inputs_.read.holes};
  }

  Batch generated_batch() const {
    Batch batch;
    batch.size = sampling_.count.value_or(100);
    batch.task = [this](std::uint64_t index) {
      return Task{
          std::to_string(index), [this, index] {
            Record record{{"file", fmt::format("case {}", index)}, {"patch", 0}, {"case", index}};
            Random random(sampling_.seed, index);
            guarded(record, [&] { examine(generated_problem(random, record), record); });
            return std::vector<Record>(1, record);
          }};
    };
    return batch;
  }

  crosscheck::Problem generated_problem(Random& random, Record& record) const {
    if (!protocol_->lists_cells())
      return random_refinement(*protocol_, sampling_.scope, std::nullopt, random, numbers());
    return scope_.is_of_volumes ? problem_about(volume_within(scope_, random), *protocol_)
                                : problem_for(sample_within(scope_, random), record);
  }

  crosscheck::Problem problem_for(const Mesh& mesh, Record& record) const {
    const std::optional<Mesh> special = rank_drops_ ? stability::moved_to_drop(mesh) : std::nullopt;
    if (rank_drops_) record["rank_drop"] = special.has_value();
    return problem_about(special.value_or(mesh), *protocol_);
  }

  crosscheck::Problem file_problem(const Record& record) const {
    const std::string path = record["file"];
    crosscheck::Problem problem =
        crosscheck::problem_from(io::read_bytes(path), path, record["patch"], inputs_.read);
    if (protocol_->is_tspline()) {
      return crosscheck::problem_from(to_json(problem.tspline->control), *protocol_,
                                      problem.protocol == protocol_ ? inputs_.read : numbers());
    }
    if (protocol_->format == nullptr || protocol_ == problem.protocol) return problem;
    throw InputError(
        fmt::format("it is not in the format {}, and cannot be turned into it", protocol_->name()));
  }

  // A failure may come from a results file, so it is asked again from its record.
  crosscheck::Problem problem_of(const Record& record) const {
    if (protocol_->lists_cells()) {
      const auto [planar, volumes] = read_domains(record["mesh"]);
      return planar.empty() ? problem_about(volumes.front().volume, *protocol_)
                            : problem_about(planar.front().mesh, *protocol_);
    }
    return record.contains("input")
               ? crosscheck::problem_from(text_of(record["input"]), *protocol_, numbers())
               : file_problem(record);
  }

  void examine(const crosscheck::Problem& problem, Record& record) const try {
    crosscheck::Trial trial = try_program(problem, program_);
    if (trial.status == crosscheck::Status::disagree) confirm(problem, program_, trial);
    add_trial(problem, program_, trial, record);
    if (trial.status == crosscheck::Status::agree) return;
    record["mesh"] = mesh_text(problem);
    if (!protocol_->lists_cells() && inputs_.paths.empty()) record["input"] = problem.text;
  } catch (const shell::CommandNotFound& error) {
    throw UsageError(error.what());
  }

  std::string take_note(const Record& record, bool alone, Host& host) {
    const std::string status = record["status"];
    has_volumes_ |= record["degree"].size() == 3;
    drops_ += record.value("rank_drop", false) ? 1 : 0;
    if (status == "agree") return alone ? fmt::format("{}: agree\n", title(record)) : "";
    inherent_ += is_inherent(record) == true ? 1 : 0;
    const std::string kind = kind_of(record);
    const bool is_rounding = status == "unknown" && record.contains("tolerant_status");
    if (record.contains("mesh") && !is_rounding && seen_[kind]++ < keep_) {
      keep_failure(record, host);
      return "";
    }
    return fmt::format("{}{}: {}; {}\n", title(record), with_conditions(boundary_of(record)), kind,
                       record.contains("reason")
                           ? text_of(record["reason"])
                           : fmt::format("the dimension is {}, the program says {}",
                                         text_of(record["dimension"]), text_of(record["answer"])));
  }

  // Its output is not kept in a record, so the program is asked again.
  crosscheck::Failure failure_of(const Record& record) const {
    const auto status = static_cast<crosscheck::Status>(
        std::ranges::find(crosscheck::status_names, text_of(record["status"])) -
        crosscheck::status_names);
    crosscheck::Failure failure{
        problem_of(record),
        {status, record["dimension"], false, record.value("reason", ""), is_inherent(record)}};
    if (record.contains("answer")) failure.trial.printed.answer = record["answer"];
    if (status == crosscheck::Status::timeout) return failure;
    std::optional<crosscheck::Trial> again = try_again(failure.problem, program_);
    if (again && again->status == status) failure.trial = std::move(*again);
    return failure;
  }

  std::string replay_command(const std::string& file, const crosscheck::Problem& problem) const {
    const ReadOptions& read = problem.reading;
    std::string replay =
        fmt::format("tmesh crosscheck --against {} --keep 0", shell_word(program_.command));
    if (protocol_ != &crosscheck::protocols().front())
      replay += fmt::format(" --format {}", protocol_->name());
    if (program_.wanted.any() || program_.same)
      replay += " --require " + names_of(program_.wanted, program_.same);
    if (program_.snap) replay += " --snap";
    if (program_.tolerance) replay += " --tolerance " + scientific(*program_.tolerance);
    if (problem.volume() == nullptr) {
      if (const auto& d = read.degree) replay += fmt::format(" --degree {},{}", d->m, d->m_prime);
      if (const auto& r = read.smoothness)
        replay += fmt::format(" --smoothness={},{}", r->vertical, r->horizontal);
    } else {
      if (const auto& d = read.volume_degree)
        replay += fmt::format(" --degree {}", fmt::join(*d, ","));
      if (const auto& r = read.volume_smoothness)
        replay += fmt::format(" --smoothness={}", fmt::join(*r, ","));
    }
    if (const auto asked = read.conditions()) {
      const auto [left, bottom, right, top] = asked->sides;
      replay += fmt::format(" --boundary={},{},{},{}", left, bottom, right, top);
      if (read.holes) replay += fmt::format(",holes={}", *read.holes);
    }
    if (read.tspline) replay += " --tspline";
    if (timeout_)
      replay += fmt::format(" --timeout {}", std::chrono::duration<double>(*timeout_).count());
    return replay + " -- " + shell_word(file);
  }

  void keep_failure(const Record& record, Host& host) const {
    host.progress(fmt::format("shrinking {}", title(record)));
    const crosscheck::Failure failure = shrink_failure(failure_of(record), scope_, program_);
    const auto& [problem, trial] = failure;

    // The name comes from the content, so that shards can share a folder.
    const std::string stem = std::filesystem::path(folder_) /
                             fmt::format("{}-{}", name(trial.status),
                                         fingerprint(problem.text + program_.command).substr(0, 8));
    const std::string input =
        protocol_->lists_cells() ? stem + ".tmesh" : stem + ".input" + problem.extension;
    const std::string replay = replay_command(input, problem);
    const auto write = [&](Text path, Text text) { save_replaceable(path, text, host); };
    if (!protocol_->lists_cells()) write(input, problem.text);
    const std::string kind = kind_of(record);
    write(stem + ".tmesh", comment(fmt::format("{}: {}", kind, both_answers(trial))) +
                               comment("Shrunk from " + title(record)) +
                               comment("Replay: " + replay) + mesh_text(problem));
    if (trial.printed.functions) write(stem + ".functions.json", to_json(*trial.printed.functions));
    if (const auto& functions = trial.printed.volume_functions)
      write(stem + ".functions.json", volume_functions_to_json(*functions));
    write(stem + ".output.txt", trial.output);
    write(stem + ".report.txt", bug_report(failure, kind, replay));
    const bool has_picture = problem.volume() == nullptr;
    if (has_picture) write(stem + ".svg", picture_of(failure, program_, sampling_.seed).svg());
    if (problem.tspline) write(stem + ".control.svg", pictures::draw(*problem.tspline).svg());
    host.remark(fmt::format("{}: {}; shrunk to {}, where {}", title(record), kind, size_of(problem),
                            both_answers(trial)));
    host.remark("  replay: " + replay);
    host.remark("  report: " + stem + ".report.txt");
    if (has_picture) host.remark("  picture: " + stem + ".svg");
    if (problem.tspline) host.remark("  control mesh: " + stem + ".control.svg");
  }

  crosscheck::Program program_;
  const crosscheck::Protocol* protocol_ = nullptr;
  std::optional<std::chrono::milliseconds> timeout_;
  Sampling sampling_;
  bool rank_drops_ = false;
  std::size_t keep_ = 3;
  std::string folder_ = "tmesh-failures";

  Inputs inputs_;
  Scope scope_;
  std::int64_t drops_ = 0;
  std::int64_t inherent_ = 0;
  bool has_volumes_ = false;
  std::map<std::string, std::size_t> seen_;
};

}  // namespace

std::unique_ptr<Command> make_crosscheck() { return std::make_unique<CrosscheckCommand>(); }

}  // namespace tmesh::commands
