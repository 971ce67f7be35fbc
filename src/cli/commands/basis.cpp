#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "commands/basis_record.hpp"
#include "io/number.hpp"
#include "mesh/rounding.hpp"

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
    flags.value(
        "--condition", "K",
        "Give up B-splines and small supports until the scaled mass matrix has an estimated "
        "condition of at most K, such as 1e8",
        [&](Text text) {
          const Rational most = io::parse_number(text, 0);
          if (most < 1) throw InputError("a condition is at least 1");
          condition_ = nearest_double(most);
        });
    flags.flag("--doubles", in_doubles_,
               "Round the numbers to doubles; they are then a basis only under audit --tolerance");
    flags.seconds("--timeout", timeout_, "The time limit for each patch [none]");
  }

  int run(const Context& context) override {
    output_format(path_, "json", {});
    const bool to_file = !is_standard_output(path_);
    std::string text;
    const auto examine = [&](const Subject& subject, Record& record) {
      const bool one_of_many = record.contains("patches") && !inputs_.patch;
      if (one_of_many && !to_file)
        throw UsageError("the file has several patches; use --patch (from 0) or --out");
      const Mesh& mesh = subject.patch.mesh;
      Console::Activity activity(context.console);
      const bases::BasisOptions options{condition_,
                                        Deadline{context.interrupts.token()}.within(timeout_),
                                        [&](const std::string& line) { activity.show(line); }};
      bases::ConditionedBasis basis;
      try {
        basis = bases::conditioned_basis(mesh, options);
      } catch (const Stopped&) {
        if (context.interrupts.came()) throw;
        return records::add_basis_out_of_time(mesh, record);
      }
      records::add_basis(mesh, basis, record);
      if (!basis.reached) return;
      activity.show("writing the functions");
      text = in_doubles_ ? to_json_in_doubles(basis.family) : to_json(basis.family);
      if (in_doubles_) record["doubles"] = true;
      if (to_file) {
        record["out"] = one_of_many ? path_for_patch(path_, record["patch"]) : path_;
        save(record["out"], text, context.console);
      } else if (batch_.json) {
        record["functions"] = std::move(Record::parse(text)["functions"]);
      }
    };
    Batch batch = file_batch(inputs_, batch_, context.console, examine);
    if (batch.size != 1) throw UsageError("basis takes one mesh file");
    batch.describe = [&](const Record& record) {
      if (to_file || batch_.json) return records::describe_basis(record);
      context.console.aside(records::describe_basis(record));
      return std::move(text);
    };
    return run_batch(batch, batch_, context);
  }

 private:
  Inputs inputs_;
  BatchFlags batch_;
  std::string path_;
  std::optional<double> condition_;
  bool in_doubles_ = false;
  std::optional<std::chrono::milliseconds> timeout_;
};

}  // namespace

std::unique_ptr<Command> basis_command() { return std::make_unique<BasisCommand>(); }

}  // namespace tmesh::cli
