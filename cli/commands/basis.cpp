#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "records/bases.hpp"

namespace tmesh::cli {
namespace {

class BasisCommand : public Command {
 public:
  Help help() const override {
    return {"basis",
            "Write an exact basis: B-splines where they fit, and Bezier pieces for the rest",
            "tmesh basis mesh.tmesh --out basis.json"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_file(flags);
    batch_.declare_json(flags);
    flags.text(
        "--out,-o", "FILE", path_,
        "Write the functions file here; patch K of several goes to NAME.pK.EXT [standard output]");
  }

  int run(const Context& context) override {
    output_format(path_, "json", {});
    const bool to_file = !is_standard_output(path_);
    std::string text;
    const auto examine = [&](const Subject& subject, Record& record) {
      const bool one_of_many = record.contains("patches") && !inputs_.patch;
      if (one_of_many && !to_file)
        throw UsageError("the file has several patches; use --patch (from 0) or --out");
      const bases::Family basis = bases::basis(subject.patch.mesh, {context.interrupts.token()});
      records::add_basis(subject.patch.mesh, basis, record);
      text = to_json(basis);
      if (to_file) {
        record["out"] = one_of_many ? path_for_patch(path_, record["patch"]) : path_;
        save(record["out"], text, context.console);
      } else if (batch_.json) {
        record["functions"] = Record::parse(text)["functions"];
      }
    };
    Batch batch = file_batch(inputs_, batch_, context.console, examine);
    if (batch.size != 1) throw UsageError("basis takes one mesh file");
    batch.describe = [&](const Record& record) {
      if (to_file || batch_.json) return records::describe_basis(record);
      context.console.aside(records::describe_basis(record));
      return text;
    };
    return run_batch(batch, batch_, context);
  }

 private:
  Inputs inputs_;
  BatchFlags batch_;
  std::string path_;
};

}  // namespace

std::unique_ptr<Command> basis_command() { return std::make_unique<BasisCommand>(); }

}  // namespace tmesh::cli
