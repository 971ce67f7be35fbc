#include <tmesh/tspline.hpp>

#include <fmt/format.h>

#include <map>

#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "crosscheck/report.hpp"
#include "crosscheck/shell.hpp"
#include "mesh/segments.hpp"
#include "stability/rank_drops.hpp"
#include "support/fingerprint.hpp"
#include "support/text.hpp"

namespace tmesh::cli {
namespace {

using namespace crosscheck;
using records::text_of;
using records::title;

std::string conditions(const Boundary& boundary) {
  return boundary.any() ? ", boundary orders " + to_string(boundary) : "";
}

class CrosscheckCommand : public Command {
 public:
  Help help() const override {
    return {"crosscheck", "Compare with another program, and shrink the meshes it gets wrong",
            "tmesh crosscheck --against 'python3 mine.py {}' --format json --degree 3"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_paths(flags, false);
    flags
        .text("--against", "'CMD {}'", program_.command,
              "A shell command; {} is the mesh file. It prints the dimension last, or an .lr or "
              "functions file")
        .required()
        .choice("--format", format_, {std::begin(format_names), std::end(format_names)},
                "The format that the command reads [tmesh]")
        .seconds("--timeout", timeout_, "The time limit for each run of the command [60]");
    sampling_.declare(flags, "The number of generated meshes [100]");
    flags.flag("--rank-drops", rank_drops_, "Move the lines to where a core part loses rank")
        .integer("--keep", keep_, 0, Flags::largest,
                 "Shrink and save this many failures of each kind [3]")
        .text("--out,-o", "DIR", folder_, "Save them here [tmesh-failures]");
    declare_requirements(flags, program_.wanted, &program_.same);
    declare_limit(flags, program_.reference_limit);
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    if (program_.command.find("{}") == std::string::npos) {
      throw UsageError("the command after --against needs {}, which stands for the mesh file");
    }
    if (inputs_.read.tspline && (format_.empty() || inputs_.paths.empty()))
      choose_control_meshes(format_);
    if (format_.empty()) format_ = "tmesh";
    inputs_.read.tspline |= format_ == "tspline";
    if (format_ == "original" && inputs_.paths.empty())
      throw UsageError("--format original needs files to hand over");
    if (!lists_cells(format_) && (rank_drops_ || std::ranges::count(inputs_.paths, "-") > 0)) {
      throw UsageError("--rank-drops and standard input go with the formats that list cells");
    }
    if (program_.same && lists_cells(format_))
      throw UsageError(
          "--require same compares refinements: add --format insertions, gismo or tspline");
    Console& console = context.console;
    program_.snap = inputs_.read.snap;
    program_.tolerance = inputs_.read.tolerance;
    program_.timeout = timeout_.value_or(program_.timeout);
    program_.stop = context.interrupts.token();
    sampling_.complete(inputs_, console);
    scope_ = within_the_paper(sampling_.scope, rank_drops_ ? Aim::rank_drop : Aim::any);
    if (inputs_.read.boundary && !lists_cells(format_) && format_ != "tspline" &&
        !inputs_.paths.empty())
      console.note(
          "warning: the files go as they are, so the command must ask for the same boundary "
          "conditions");
    if (sampling_.count && !inputs_.paths.empty())
      console.note("warning: --count does not apply to files");
    const auto of_file = [&](const Subject& subject, Record& record) {
      examine(
          lists_cells(format_) ? question_for(subject.patch.mesh, record) : file_question(record),
          record);
    };
    Batch batch =
        inputs_.paths.empty() ? generated_batch() : file_batch(inputs_, batch_, console, of_file);
    batch.describe = [&](const Record& record) {
      return take_note(record, batch.size == 1, console);
    };
    batch.tally = "status";
    batch.conclude = [&] {
      if (rank_drops_) batch_.remark(counted(drops_, "mesh") + " stood at a rank drop", console);
      if (inherent_ > 0) explain_inherent(console);
      return answered;
    };
    return run_batch(batch, batch_, context);
  }

 private:
  void explain_inherent(Console& console) const {
    batch_.remark(
        fmt::format("In {} a correct library would fail in the same way: {}.",
                    counted(inherent_, "case"),
                    format_ == "tspline" ? "blending functions need not be independent, or sum to 1"
                                         : "LR and hierarchical B-splines need not be a basis"),
        console);
    batch_.remark(
        "To test the library alone, pass --require same, which compares the functions that it "
        "prints with ours.",
        console);
  }

  // A generated file is read as the program's output is.
  ReadOptions numbers() const {
    return {
        .snap = program_.snap, .tolerance = program_.tolerance, .boundary = inputs_.read.boundary};
  }

  Batch generated_batch() const {
    Batch batch;
    batch.size = sampling_.count.value_or(100);
    batch.task = [this](std::uint64_t index) {
      return Task{
          std::to_string(index), [this, index] {
            Record record{{"file", fmt::format("case {}", index)}, {"patch", 0}, {"case", index}};
            Random random(sampling_.seed, index);
            guarded(record, [&] {
              examine(lists_cells(format_) ? question_for(sample_within(scope_, random), record)
                                           : random_refinement(format_, sampling_.scope,
                                                               std::nullopt, random, numbers()),
                      record);
            });
            return std::vector<Record>(1, record);
          }};
    };
    return batch;
  }

  Question question_for(const Mesh& mesh, Record& record) const {
    const std::optional<Mesh> special = rank_drops_ ? stability::moved_to_drop(mesh) : std::nullopt;
    if (rank_drops_) record["rank_drop"] = special.has_value();
    return question_about(special.value_or(mesh), format_);
  }

  Question file_question(const Record& record) const {
    const std::string path = record["file"];
    Question question = question_from(io::read_bytes(path), path, record["patch"], inputs_.read);
    if (format_ == "tspline") {
      return question_from(to_json(question.tspline->control), "mesh.json", 0,
                           question.format == format_ ? inputs_.read : numbers());
    }
    if (format_ == "original" || format_ == question.format) return question;
    throw InputError(
        fmt::format("it is not in the format {}, and cannot be turned into it", format_));
  }

  // A failure may come from a results file, so it is asked again from its record.
  Question question_of(const Record& record) const {
    if (lists_cells(format_)) return question_about(read(record["mesh"]).front().mesh, format_);
    return record.contains("input")
               ? question_from(record["input"], "mesh." + extension_of(format_), 0, numbers())
               : file_question(record);
  }

  void examine(const Question& question, Record& record) const try {
    const Mesh& mesh = question.mesh;
    Trial trial = try_program(question, program_);
    if (trial.status == Status::disagree) confirm(mesh, program_, trial);
    add(question, program_, trial, record);
    if (trial.status == Status::agree) return;
    record["mesh"] = identity(mesh);
    if (!lists_cells(format_) && inputs_.paths.empty()) record["input"] = question.text;
  } catch (const CommandNotFound& error) {
    throw UsageError(error.what());
  }

  std::string take_note(const Record& record, bool alone, Console& console) {
    const std::string status = record["status"];
    drops_ += record.value("rank_drop", false) ? 1 : 0;
    if (status == "agree") return alone ? fmt::format("{}: agree\n", title(record)) : "";
    inherent_ += inherent_of(record) == true ? 1 : 0;
    const std::string kind = crosscheck::kind_of(record);
    if (record.contains("mesh") && seen_[kind]++ < keep_) {
      keep_failure(record, console);
      return "";
    }
    return fmt::format("{}{}: {}; {}\n", title(record), conditions(records::boundary_of(record)),
                       kind,
                       record.contains("reason")
                           ? text_of(record["reason"])
                           : fmt::format("the dimension is {}, the program says {}",
                                         text_of(record["dimension"]), text_of(record["answer"])));
  }

  static std::optional<bool> inherent_of(const Record& record) {
    const Record inherent = record.value("inherent", Record());
    return inherent.is_null() ? std::nullopt : std::optional<bool>(inherent == true);
  }

  // Its output is not kept in a record, so the program is asked again.
  Failure failure_of(const Record& record) const {
    const auto status = static_cast<Status>(
        std::ranges::find(status_names, text_of(record["status"])) - status_names);
    Failure failure{
        question_of(record),
        {status, record["dimension"], false, record.value("reason", ""), inherent_of(record)}};
    if (record.contains("answer")) failure.trial.printed.answer = record["answer"];
    if (status == Status::timeout) return failure;
    std::optional<Trial> again = try_again(failure.question, program_);
    if (again && again->status == status) failure.trial = std::move(*again);
    return failure;
  }

  std::string replay_command(const std::string& file, const ReadOptions& read) const {
    std::string replay =
        fmt::format("tmesh crosscheck --against {} --keep 0", shell_word(program_.command));
    if (format_ != "tmesh") replay += " --format " + format_;
    if (program_.wanted.any() || program_.same)
      replay += " --require " + names_of(program_.wanted, program_.same);
    if (program_.snap) replay += " --snap";
    if (program_.tolerance) replay += " --tolerance " + scientific(*program_.tolerance);
    if (read.degree) replay += fmt::format(" --degree {},{}", read.degree->m, read.degree->m_prime);
    if (const auto& r = read.smoothness)
      replay += fmt::format(" --smoothness={},{}", r->vertical, r->horizontal);
    if (const auto& b = read.boundary)
      replay += fmt::format(" --boundary={},{},{},{}", b->left, b->bottom, b->right, b->top);
    if (read.tspline) replay += " --tspline";
    if (timeout_)
      replay += fmt::format(" --timeout {}", std::chrono::duration<double>(*timeout_).count());
    return replay + " -- " + shell_word(file);
  }

  void keep_failure(const Record& record, Console& console) const {
    console.progress(fmt::format("shrinking {}", title(record)));
    const Failure failure = shrunk(failure_of(record), scope_, program_);
    const auto& [question, trial] = failure;
    const Mesh& mesh = question.mesh;

    // The name comes from the content, so that shards can share a folder.
    const std::string stem =
        std::filesystem::path(folder_) /
        fmt::format("{}-{}", name(trial.status),
                    fingerprint(question.text + program_.command).substr(0, 8));
    const std::string input =
        lists_cells(format_) ? stem + ".tmesh" : stem + ".input" + question.extension;
    const std::string replay = replay_command(input, question.reading);
    if (!lists_cells(format_)) write_file(input, question.text);
    const std::string kind = crosscheck::kind_of(record);
    write_file(stem + ".tmesh", comment(fmt::format("{}: {}", kind, both_answers(trial))) +
                                    comment("Shrunk from " + title(record)) +
                                    comment("Replay: " + replay) + identity(mesh));
    if (trial.printed.functions)
      write_file(stem + ".functions.json", to_json(*trial.printed.functions));
    write_file(stem + ".output.txt", trial.output);
    write_file(stem + ".report.txt", bug_report(failure, kind, replay));
    write_file(stem + ".svg", picture_of(failure, program_, sampling_.seed).svg());
    if (question.tspline)
      write_file(stem + ".control.svg", pictures::draw(*question.tspline).svg());
    batch_.remark(
        fmt::format("{}: {}; shrunk to {} of degree ({}, {}){}, where {}", title(record), kind,
                    counted(std::ssize(mesh.cells()), "cell"), mesh.degree().m,
                    mesh.degree().m_prime, conditions(mesh.boundary()), both_answers(trial)),
        console);
    batch_.remark("  replay: " + replay, console);
    batch_.remark("  report: " + stem + ".report.txt", console);
    batch_.remark("  picture: " + stem + ".svg", console);
    if (question.tspline) batch_.remark("  control mesh: " + stem + ".control.svg", console);
  }

  Inputs inputs_;
  Program program_;
  std::string format_;
  std::optional<std::chrono::milliseconds> timeout_;
  Sampling sampling_;
  bool rank_drops_ = false;
  std::size_t keep_ = 3;
  std::string folder_ = "tmesh-failures";
  BatchFlags batch_;

  Scope scope_;
  std::int64_t drops_ = 0;
  std::int64_t inherent_ = 0;
  std::map<std::string, std::size_t> seen_;
};

}  // namespace

std::unique_ptr<Command> crosscheck_command() { return std::make_unique<CrosscheckCommand>(); }

}  // namespace tmesh::cli
