// `stabilize`: the extensions of segments after which no coordinates change the dimension.
#include <fmt/format.h>

#include "commands/stability_text.hpp"
#include "commands/table.hpp"
#include "fast/formula.hpp"

namespace tmesh::commands {
namespace {

std::string describe_extensions(const Record& r) {
  const Record& extensions = r["extensions"];
  std::string text =
      extensions.empty()
          ? fmt::format("{}: already stable; dimension {}\n", title(r), text_of(r["dimension"]))
          : fmt::format("{}: stable after {}; dimension {} -> {}, cells {} -> {}\n", title(r),
                        counted(std::ssize(extensions), "extension"), text_of(r["dimension"]),
                        text_of(r["new_dimension"]), text_of(r["cells"]), text_of(r["new_cells"]));
  for (const Record& extension : extensions)
    text += fmt::format("  Add the segment {}.\n", in_words(extension));
  text += fmt::format("  {} move of the lines changes the dimension: the core {}.\n",
                      extensions.empty() ? "No" : "Then no",
                      r.contains("keeps_core") ? "cannot be emptied, but is proved stable"
                      : r.contains("disc")     ? "is empty, but for rims of holes"
                                               : "is empty");
  if (r["verdict_before"] == "stable" && !extensions.empty())
    text += "  The given mesh was stable already. The extensions only let counting show it.\n";
  return text + fmt::format("  The given mesh has {}.\n", describe_space(r)) + describe_caveats(r);
}

class StabilizeCommand : public Question {
 public:
  StabilizeCommand()
      : Question({"stabilize", Takes::one_file, "Extend segments until the core is empty",
                  "tmesh stabilize mesh.tmesh --out stable.tmesh"}) {}

  void declare(Options& options) override {
    options.text("--out,-o", "FILE", output_.path, "Write the new mesh here [standard output]")
        .seconds("--timeout", timeout_, "The time limit [none]");
  }

  void prepare(const Context& /*context*/, std::size_t files) override {
    output_.format();
    if (files != 1) throw UsageError("stabilize takes one mesh file");
  }

  std::string describe(const Record& record) const override {
    if (record.contains("reason")) {
      return fmt::format("{}: unknown: {}, so there is no new mesh\n  {}\n{}", title(record),
                         text_of(record["reason"]), describe_space(record),
                         describe_caveats(record));
    }
    std::string text = describe_extensions(record);
    if (record.contains("out")) text += fmt::format("Written to {}\n", printable(output_.path));
    if (!record.contains("mesh")) return text;
    // The report becomes a comment, so that the output is a .tmesh file.
    return as_comments(text) + text_of(record["mesh"]);
  }

 private:
  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    if (context.is_one_of_many(subject))
      throw UsageError("the file has several patches; choose one with --patch (from 0)");
    const Mesh& mesh = subject.mesh();
    Record& record = answer.record;
    add_space(mesh, record);
    try {
      extend(mesh, context, answer);
    } catch (const Stopped&) {
      Deadline{context.stop}.check();
      record.update({{"status", "unknown"}, {"reason", "the time ran out"}});
      raise_exit_code(record, undecided);
    }
  }

  void extend(const Mesh& mesh, const Context& context, Answer& answer) const {
    Record& record = answer.record;
    const Deadline deadline = Deadline{context.stop}.within(timeout_);
    const auto dimension = [&](const fast::DimensionFormula& formula) {
      return formula.dimension(formula.mesh.coordinates(), {.deadline = deadline});
    };
    const stability::Stabilized result = stability::stabilize(mesh, deadline);
    const std::int64_t given = dimension(fast::DimensionFormula(mesh));
    const fast::DimensionFormula after(result.mesh);
    const std::int64_t reached = dimension(after);
    record.update({{"status", "stable"},
                   {"dimension", given},
                   {"verdict_before", verdict_name(stability::quick_verdict_by(mesh, deadline))},
                   {"new_dimension", reached},
                   {"new_cells", result.mesh.cells().size()},
                   {"extensions", Record::array()}});
    if (after.has_core_off_rims()) record["keeps_core"] = true;
    for (const Segment& extension : result.extensions) {
      record["extensions"].push_back(to_record(extension));
    }
    answer.meshes = {result.mesh};
    if (!is_standard_output(output_.path)) {
      record["out"] = output_.path;
      answer.files.push_back({output_.path, output_.text({result.mesh})});
    } else if (context.output != Context::Output::python) {
      record["mesh"] = to_tmesh(result.mesh);
    }
  }

  MeshOutput output_;
  std::optional<std::chrono::milliseconds> timeout_;
};

}  // namespace

std::unique_ptr<Question> make_stabilize() { return std::make_unique<StabilizeCommand>(); }

}  // namespace tmesh::commands
