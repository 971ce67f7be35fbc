#include <fmt/format.h>

#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "commands/stability.hpp"

namespace tmesh::cli {
namespace {

class StabilizeCommand : public Command {
 public:
  Help help() const override {
    return {"stabilize", "Extend segments until the core is empty",
            "tmesh stabilize mesh.tmesh --out stable.tmesh"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_file(flags);
    batch_.declare_json(flags);
    flags.text("--out,-o", "FILE", output_.path, "Write the new mesh here [standard output]");
  }

  int run(const Context& context) override {
    const bool to_file = !is_standard_output(output_.path);
    output_.chosen_format();
    const auto examine = [&](const Subject& subject, Record& record) {
      if (record.contains("patches") && !inputs_.patch) {
        throw UsageError("the file has several patches; choose one with --patch (from 0)");
      }
      const Mesh& mesh = subject.patch.mesh;
      const stability::Stabilized result = stability::stabilize(mesh, {context.interrupts.token()});
      records::add(mesh, result, stability::quick_verdict(mesh, context.interrupts.token()),
                   record);
      if (to_file) save(output_.path, output_.text(result.mesh), context.console);
      record[to_file ? "out" : "mesh"] = to_file ? output_.path : to_tmesh(result.mesh);
    };
    Batch batch = file_batch(inputs_, batch_, context.console, examine);
    if (batch.size != 1) throw UsageError("stabilize takes one mesh file");

    // Without --out the report is a comment, so that the output is a .tmesh file.
    batch.describe = [&](const Record& record) {
      return records::describe_stabilized(record, to_file ? "" : "# ") +
             (to_file ? fmt::format("Written to {}\n", printable(output_.path))
                      : records::text_of(record["mesh"]));
    };
    return run_batch(batch, batch_, context);
  }

 private:
  Inputs inputs_;
  BatchFlags batch_;
  MeshOutput output_;
};

}  // namespace

std::unique_ptr<Command> stabilize_command() { return std::make_unique<StabilizeCommand>(); }

}  // namespace tmesh::cli
