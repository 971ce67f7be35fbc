#include <tmesh/tspline.hpp>

#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "commands/answers.hpp"
#include "commands/audit.hpp"
#include "io/formats.hpp"
#include "support/fingerprint.hpp"

namespace tmesh::cli {
namespace {

bool has_functions(const std::filesystem::path& path) {
  const io::FileFormat* format = io::format_of_file(path);
  return format != nullptr && format->has_functions();
}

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
    declare_requirements(flags, wanted_);
    flags
        .text("--out,-o", "DIR", folder_,
              "Write splines that complete the family, and pictures, here")
        .flag("--properties", properties_,
              "Also decide partition of unity, non-negativity and local independence")
        .flag("--all", all_, "List every function and relation, in full");
    batch_.declare(flags);
  }

  int run(const Context& context) override {
    deadline_.stop = context.interrupts.token();
    if (!functions_path_.empty()) {
      functions_ = read_family(functions_path_, inputs_.read, context.console);
    } else {
      inputs_.read.functions = true;
      if (!inputs_.read.tspline) inputs_.is_wanted = has_functions;
    }
    Batch batch = batch_of_files(inputs_, batch_, context.console,
                                 [&](const Input& input, std::string bytes) {
                                   return examine_file(input, std::move(bytes));
                                 });
    if (functions_ && !batch_.results.empty())
      batch.salt = fingerprint(to_json(functions_->family) + true_text(*functions_));
    batch.describe = [&](const Record& record) { return records::describe_audit(record, all_); };
    batch.tally = "verdict";
    return run_batch(batch, batch_, context);
  }

 private:
  std::vector<Record> examine_file(const Input& input, std::string bytes) const {
    if (!functions_ && holds_functions(bytes)) {
      if (inputs_.read.boundary || inputs_.read.tspline)
        throw InputError(
            "--boundary and --tspline apply to a mesh: name it, and this file after --functions");
      if (wanted_.basis) {
        throw InputError(
            "functions are a basis only of a mesh's space: name the mesh, and this file after "
            "--functions");
      }
      Record record{{"file", input.path}, {"patch", 0}};
      examine(std::nullopt, read_functions(std::move(bytes), inputs_.read), {}, nullptr, input.stem,
              record);
      return std::vector<Record>(1, record);
    }
    const std::vector<Patch> patches = read(std::move(bytes), format_of(input.path), inputs_.read);
    return examine_patches(input, patches, inputs_, [&](const Subject& subject, Record& record) {
      const Patch& patch = subject.patch;
      if (!functions_ && !patch.functions)
        throw InputError("this mesh comes without functions; give them with --functions");
      records::add_space(patch.mesh, record);
      if (inputs_.read.tolerance) records::add_snap_warning(patch, inputs_.read.snap, record);
      examine(patch.mesh, functions_ ? functions_->family : *patch.functions,
              functions_ ? functions_->to_true : patch.to_true, patch.tspline.get(), subject.stem,
              record);
      if (!functions_ || !patch.tspline) return;
      const ReadOptions own{
          .snap = inputs_.read.snap, .functions = true, .tolerance = inputs_.read.tolerance};
      records::compare_with_blending_functions(tspline_patch(patch.tspline->control, own),
                                               functions_->family, own.tolerance, deadline_,
                                               record);
    });
  }

  bool asks_properties() const { return properties_ || wanted_.names_properties(); }

  // Scaling factors bear on the properties alone.
  std::string true_text(const Functions& given) const {
    return asks_properties() && given.to_true ? to_json(given.to_true(given.family)) : "";
  }

  void examine(const std::optional<Mesh>& mesh, const bases::Family& family,
               const decltype(Patch::to_true)& to_true, const TSpline* tspline,
               const std::string& stem, Record& record) const {
    const answers::ReviewOptions options{inputs_.read.tolerance, asks_properties(), to_true,
                                         deadline_};
    const answers::Review review = answers::audit_and_try_rounding(mesh, family, options);
    records::add(mesh, review, record);
    if (tspline != nullptr) records::add(*tspline, record);
    const answers::Requirements usual{.basis = mesh && tspline == nullptr, .independent = true};
    const std::optional<bool> met = review.meets(wanted_.any() ? wanted_ : usual);
    if (met != true) records::raise_exit_code(record, met ? disagreement : undecided);
    if (folder_.empty()) return;
    std::vector<records::Attachment> files =
        records::evidence(mesh, family, review, options, record);
    if (tspline != nullptr)
      files.push_back({".control.svg", pictures::draw(*tspline).svg(), "/control_picture"});
    attach(files, std::filesystem::path(folder_) / stem,
           (mesh ? identity(*mesh) : "") + to_json(family), record);
  }

  Inputs inputs_;
  std::string functions_path_;
  answers::Requirements wanted_;
  bool properties_ = false;
  std::string folder_;
  bool all_ = false;
  BatchFlags batch_;

  std::optional<Functions> functions_;
  Deadline deadline_;
};

}  // namespace

std::unique_ptr<Command> audit_command() { return std::make_unique<AuditCommand>(); }

}  // namespace tmesh::cli
