#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "mesh/fingerprint.hpp"
#include "records/bases.hpp"

namespace tmesh::cli {
namespace {

class AuditCommand : public Command {
 public:
  Help help() const override {
    return {"audit", "Prove that functions are a basis of the space, or show what is wrong",
            "tmesh audit surface.lr --out findings"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_paths(flags);
    inputs_.declare_patch(flags);
    flags.text("--functions", "FILE", functions_path_,
               "Take the functions from this file, not from the mesh's");
    declare_requirement(flags, requirement_);
    flags
        .text("--out,-o", "DIR", folder_,
              "Write splines that complete the family, and pictures, here")
        .flag("--all", all_, "List every function and relation, in full");
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    deadline_.stop = context.interrupts.token();
    if (!functions_path_.empty()) {
      functions_ = read_family(functions_path_, inputs_.read);
    } else {
      inputs_.read.functions = true;
      inputs_.is_wanted = [](const std::filesystem::path& path) {
        return format_of(path) == Format::json
                   ? is_functions_file(path)
                   : format_of(path) && format_of(path) != Format::tmesh;
      };
    }
    Batch batch = batch_of_files(inputs_, batch_, context.console,
                                 [&](const Input& input, std::string bytes) {
                                   return examine_file(input, std::move(bytes));
                                 });
    if (functions_ && !batch_.results.empty()) batch.salt = fingerprint(to_json(*functions_));
    batch.describe = [&](const Record& record) { return records::describe_audit(record, all_); };
    batch.tally = "verdict";
    return run_batch(batch, batch_, context);
  }

 private:
  std::vector<Record> examine_file(const Input& input, std::string bytes) const {
    if (!functions_ && holds_functions(bytes)) {
      if (requirement_ == bases::Requirement::basis) {
        throw InputError(
            "functions are a basis only of a mesh's space: name the mesh, and this file after "
            "--functions");
      }
      Record record{{"file", input.path}, {"patch", 0}};
      examine(std::nullopt, read_functions(std::move(bytes), inputs_.read), input.stem, record);
      return std::vector<Record>(1, record);
    }
    const std::vector<Patch> patches = read(std::move(bytes), format_of(input.path), inputs_.read);
    return examine_patches(input, patches, inputs_, [&](const Subject& subject, Record& record) {
      const std::optional<bases::Family>& family =
          functions_ ? functions_ : subject.patch.functions;
      if (!family)
        throw InputError("this mesh comes without functions; give them with --functions");
      records::add_space(subject.patch.mesh, record);
      examine(subject.patch.mesh, *family, subject.stem, record);
    });
  }

  void examine(const std::optional<Mesh>& mesh, const bases::Family& family,
               const std::string& stem, Record& record) const {
    using bases::Requirement;
    const bases::Audit audit =
        mesh ? bases::audit(*mesh, family, deadline_) : bases::audit(family, deadline_);
    records::add(audit, record);
    if (!audit.meets(requirement_.value_or(mesh ? Requirement::basis : Requirement::independent))) {
      records::raise_exit_code(record, disagreement);
    }
    if (folder_.empty()) return;
    attach(records::evidence(mesh, family, audit, deadline_, record),
           std::filesystem::path(folder_) / stem, (mesh ? identity(*mesh) : "") + to_json(family),
           record);
  }

  Inputs inputs_;
  std::string functions_path_;
  std::optional<bases::Requirement> requirement_;
  std::string folder_;
  bool all_ = false;
  BatchFlags batch_;

  std::optional<bases::Family> functions_;
  Deadline deadline_;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<AuditCommand>(); }

}  // namespace tmesh::cli
