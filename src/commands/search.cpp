// `search` and `shrink`: a small mesh that passes a test.
#include "search/search.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "commands/search_text.hpp"
#include "commands/shell_test.hpp"
#include "commands/table.hpp"
#include "support/fingerprint.hpp"
#include "support/limits.hpp"

namespace tmesh::commands {
namespace {

using search::Want;

constexpr const char* kept_names[] = {"any", "tensor", "hierarchical", "splits", "lr"};

// What the two commands share: the goal, the limits, and the record of what was found.
class WalkCommand : public Question {
 public:
  using Question::Question;

  void declare(Options& options) override {
    options
        .choice("--want", {std::begin(search::want_names), std::end(search::want_names)},
                "An unstable mesh, one with a core, one with H0 > 0, or any [unstable]",
                [&](std::size_t k) { want_ = static_cast<Want>(k); })
        .text("--test", "'CMD {}'", command_,
              "A further test: this shell command exits with 0 on the mesh's file")
        .choices("--family", family_names, "The families to stay within",
                 [&](std::size_t k) { scope_.families.push_back(static_cast<MeshFamily>(k)); })
        .integer("--seed", seed_, 0, Options::largest, "The same seed gives the same walk [1]")
        .seconds("--time", time_, "Stop after this time [60, unless --steps is given]")
        .integer("--steps", steps_, 1, Options::largest, "Stop after testing this many meshes")
        .text("--out,-o", "PATH", output_.path,
              "Write the mesh to this file, or with its pictures into this folder");
  }

  void prepare(const Context& /*context*/, std::size_t /*files*/) override {
    if (!command_.empty() && command_.find("{}") == std::string::npos &&
        command_.find("TMESH_FILE") == std::string::npos)
      throw UsageError("--test needs {} in its command, where the mesh's file goes");
    if (names_a_file()) {
      output_.format();
    } else if (!is_standard_output(output_.path)) {
      make_folder(output_.path);
    }
  }

  std::string describe(const Record& record) const override { return describe_search(record); }

 protected:
  bool names_a_file() const { return io::row_for_extension(output_.path) != nullptr; }

  // A results file does not know --time, nor the files that the test reads.
  std::string digest() const override {
    return fmt::format("{}", time_.value_or(std::chrono::milliseconds(-1)).count());
  }

  WalkLimits limits(const Context& context) const {
    const auto time = time_ || steps_ ? time_ : std::chrono::minutes(1);
    return {steps_.value_or(INT64_MAX), Deadline{context.stop}.within(time), seed_.value_or(1)};
  }

  // It refers to `test`, which must outlive it.
  search::Goal goal(const Context& context, ShellTest& test) const {
    search::Goal goal{want_.value_or(Want::unstable), scope_, context.test};
    if (!command_.empty()) goal.test = std::ref(test);
    return goal;
  }

  void check_family(const Mesh& mesh) const { require_kept(mesh, keeping_of(scope_)); }

  void add_goal(const search::Goal& goal, Record& record) const {
    const Keeping keeping = keeping_of(scope_);
    record.update({{"want", search::want_names[static_cast<int>(goal.want)]},
                   {"tested", goal.test != nullptr},
                   {"family", kept_names[static_cast<int>(keeping)]}});
    const auto is_any = [](MeshFamily f) {
      return f == MeshFamily::bricks || f == MeshFamily::dense || f == MeshFamily::notched;
    };
    if (keeping == Keeping::nothing && !scope_.families.empty() &&
        std::ranges::none_of(scope_.families, is_any))
      warn(record, "these families only give meshes to start from; the result may be any T-mesh");
    if (goal.test) do_not_keep(record);
  }

  static void add_found(const search::Found& found, Record& record) {
    record.update({{"found", found.mesh.has_value()}, {"cells", nullptr}, {"mesh", nullptr}});
    if (!found.mesh) return;
    add_space(*found.mesh, record);
    record["mesh"] = to_tmesh(*found.mesh);
    if (found.report) record["dimensions"] = found.report->dimensions;
  }

  void add_walk(const search::Found& found, Record& record) const {
    add_found(found, record);
    record.update({{"seed", seed_.value_or(1)}, {"steps", found.steps}});
    if (found.mesh) record["least"] = found.least;
    if (!found.mesh) raise_exit_code(record, undecided);
  }

  static void add_interrupt(Record& record) {
    record["interrupted"] = true;
    raise_exit_code(record, undecided);
    do_not_keep(record);
  }

  search::Observer observer(const Context& context, const Record& opening) const {
    return [this, &context, opening,
            kept = std::optional<Mesh>()](const search::Found& found) mutable {
      context.progress(fmt::format(
          "{}; {}", counted(found.steps, "step"),
          found.mesh ? "the best has " + counted(std::ssize(found.mesh->cells()), "cell")
                     : "no mesh has passed"));
      if (!found.mesh || (kept && kept->cells().size() == found.mesh->cells().size())) return;
      kept = found.mesh;
      Record record = opening;
      add_walk(found, record);
      add_interrupt(record);
      context.keep(record);
    };
  }

  void hand_over(const search::Found& found, const Context& context, Answer& answer) const {
    Record& record = answer.record;
    if (context.stop.stop_requested()) add_interrupt(record);
    if (!found.mesh) return;
    const Mesh& mesh = *found.mesh;
    const answers::Terms terms = answers::dimension({mesh}).terms.value();
    record.update({{"dimension", terms.dimension}, {"h0", terms.h0}});
    answer.meshes = {mesh};
    answer.picture = [mesh] { return pictures::draw(mesh); };
    if (is_standard_output(output_.path)) return;
    if (names_a_file()) {
      record["out"] = output_.path;
      return answer.files.push_back({output_.path, output_.text({mesh})});
    }
    const pictures::Picture picture = pictures::draw(mesh);
    answer.evidence = {output_.path,
                       identity(mesh),
                       {{".small.tmesh", to_tmesh(mesh), "/out"},
                        {".small.svg", picture.svg(), "/picture"},
                        {".small.tex", picture.tikz(), "/picture_tikz"}}};
  }

  std::optional<Want> want_;
  std::string command_;
  Scope scope_;
  std::optional<std::uint64_t> seed_;
  std::optional<std::chrono::milliseconds> time_;
  std::optional<std::int64_t> steps_;
  MeshOutput output_;
};

class ShrinkCommand : public WalkCommand {
 public:
  ShrinkCommand()
      : WalkCommand({"shrink", Takes::files_or_one_patch,
                     "Make a mesh small, while it stays unstable or passes your test",
                     "tmesh shrink mesh.tmesh --family levels --out small.tmesh"}) {}

  void prepare(const Context& context, std::size_t files) override {
    WalkCommand::prepare(context, files);
    if (names_a_file() && files > 1) throw UsageError("for several meshes, --out names a folder");
  }

 private:
  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    if (names_a_file() && context.is_one_of_many(subject))
      throw UsageError("the file has several patches; choose one with --patch (from 0)");
    const Mesh& mesh = subject.mesh();
    check_family(mesh);
    Record& record = answer.record;
    const WalkLimits walk = limits(context);
    ShellTest test(command_, walk.deadline);
    search::Goal wanted = goal(context, test);
    // A test alone makes sense of a mesh that is not unstable.
    if (!want_ && wanted.test &&
        stability::quick_verdict_by(mesh, walk.deadline) != stability::Verdict::unstable)
      wanted.want = Want::any;
    add_goal(wanted, record);
    record["given_cells"] = mesh.cells().size();
    const search::Found found = search::shrink(mesh, wanted, walk, observer(context, record));
    add_walk(found, record);
    if (found.mesh) {
      record["minimal"] = found.minimal;
    } else {
      record["given_fails"] = found.given_fails;
    }
    hand_over(found, context, answer);
    if (const auto suspicion = test.suspicion()) warn(record, *suspicion);
  }
};

class SearchCommand : public WalkCommand {
 public:
  SearchCommand()
      : WalkCommand({"search", Takes::files_or_generated,
                     "Look for a small mesh that is unstable, or that passes your test",
                     "tmesh search --degree 3 --time 20 --out found"}) {}

  void declare(Options& options) override {
    WalkCommand::declare(options);
    options
        .integer("--max-cells", scope_.most_cells, 1, limits::cells, "Try no mesh with more cells")
        .flag("--exhaustive", is_exhaustive_, "Try every type of mesh up to --max-cells")
        .flag("--no-pruning{false}", prunes_,
              "List them even where counting proves that none has a core");
  }

  void prepare(const Context& context, std::size_t files) override {
    WalkCommand::prepare(context, files);
    const ReadOptions& space = context.reading;
    if (space.tspline) throw UsageError("search knows no T-splines; crosscheck shrinks those");
    scope_.degree = space.degree.value_or(Recipe().degree);
    scope_.smoothness = space.smoothness;
    scope_.boundary = space.conditions().value_or(Conditions());
    if (!is_exhaustive_ && !prunes_) throw UsageError("--no-pruning needs --exhaustive");
    if (!is_exhaustive_) return;
    if (!scope_.most_cells) throw UsageError("--exhaustive needs --max-cells");
    if (!context.starts.empty() || seed_ || steps_)
      throw UsageError("--exhaustive tries every mesh, and takes no files, --seed or --steps");
    const Keeping keeping = keeping_of(scope_);
    if (!scope_.families.empty() && keeping != Keeping::splits && keeping != Keeping::tensor)
      throw UsageError("--exhaustive knows the families tensor and splits, which a type decides");
    if (const int most =
            search::most_cells_swept({want_.value_or(Want::unstable), scope_}, prunes_);
        *scope_.most_cells > most)
      throw UsageError(fmt::format("this sweep can go up to {} cells", most));
  }

  // Each shard has one task, with one record for all the files.
  int run(Host& host) override {
    Context context = context_of(host);
    std::string inputs;
    for (const Input& input : host.inputs.find(Needs::mesh)) try {
        if (!input.problem.empty()) throw InputError(input.problem);
        for (Patch& patch : read_file(input.path, host.inputs.read)) {
          for (Text notice : caveats_of(patch)) host.warn_about(input.path, notice);
          check_family(patch.mesh);
          inputs += fingerprint(identity(patch.mesh));
          context.starts.push_back(std::move(patch.mesh));
        }
      } catch (const InputError& error) {
        throw UsageError(located(input.path, error));
      }
    shard_ = host.shard;
    shards_ = host.shards;
    prepare(context, 1);
    Batch batch;
    batch.size = shards_;
    batch.task = [&](std::uint64_t) {
      return Task{fmt::format("{}/{} {} {}", shard_, shards_, digest(), fingerprint(inputs)), [&] {
                    return std::vector<Record>(
                        1, answer_for(host, {nullptr, {"search"}}, context, "search").record);
                  }};
    };
    batch.describe = [&](const Record& record) { return describe(record); };
    return host.run(batch);
  }

 private:
  void work(const Subject& /*subject*/, const Context& context, Answer& answer) const override {
    Record& record = answer.record;
    WalkLimits walk = limits(context);
    if (is_exhaustive_) walk.deadline = Deadline{context.stop}.within(time_);
    if (shards_ > 1) walk.seed = Random(walk.seed, shard_).next();
    for (const Mesh& start : context.starts) check_family(start);
    ShellTest test(command_, walk.deadline);
    const search::Goal wanted = goal(context, test);
    add_goal(wanted, record);
    if (context.starts.empty()) {
      const Degree degree = *scope_.degree;
      add_space(Mesh::from_cells(degree, scope_.smoothness.value_or(Smoothness::highest(degree)),
                                 {{0, 0, 1, 1}})
                    .with_conditions(scope_.boundary),
                record);
    }
    if (shards_ > 1) record["shard"] = fmt::format("{}/{}", shard_ + 1, shards_);
    if (is_exhaustive_) {
      sweep(wanted, walk.deadline, context, answer);
    } else {
      const search::Found found =
          search::search(context.starts, wanted, walk, observer(context, record));
      add_walk(found, record);
      hand_over(found, context, answer);
    }
    if (const auto suspicion = test.suspicion()) warn(record, *suspicion);
  }

  void sweep(const search::Goal& wanted, const Deadline& deadline, const Context& context,
             Answer& answer) const {
    const auto most = static_cast<int>(*scope_.most_cells);
    const search::Swept swept = search::sweep(
        {most, shard_, shards_, prunes_}, wanted, deadline,
        [&](const search::Swept& so_far, double share) {
          context.progress(fmt::format("done up to {}; {:.0f}% of the next size",
                                       counted(so_far.proved_cells, "cell"), 100 * share));
        });
    Record& record = answer.record;
    add_found(swept.smallest, record);
    record.update({{"max_cells", most},
                   {"types", swept.types},
                   {"passed", swept.passed},
                   {"undecided", swept.undecided},
                   {"complete_to", swept.proved_cells},
                   {"complete", swept.proved_cells == most}});
    if (swept.proved_cells < most) raise_exit_code(record, undecided);
    if (wanted.test)
      warn(record,
           "your test saw few meshes of each type, and is taken to depend on the type alone");
    hand_over(swept.smallest, context, answer);
  }

  bool is_exhaustive_ = false;
  bool prunes_ = true;
  std::uint64_t shard_ = 0, shards_ = 1;
};

}  // namespace

std::unique_ptr<Question> make_search() { return std::make_unique<SearchCommand>(); }
std::unique_ptr<Question> make_shrink() { return std::make_unique<ShrinkCommand>(); }

}  // namespace tmesh::commands
