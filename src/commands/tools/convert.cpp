// `convert`: a mesh in another format.
#include <tmesh/tspline.hpp>

#include <fmt/format.h>

#include "commands/dimension_record.hpp"
#include "commands/table.hpp"
#include "commands/tools/one_file.hpp"

namespace tmesh::commands {
namespace {

void warn_of_losses(const Subject& subject, bool to_control, Host& host) {
  Record record{{"warnings", Record::array()}};
  add_snap_warning(subject, record);
  for (const Record& warning : record["warnings"])
    host.warn_about(subject.source.file, text_of(warning));
  if (subject.volume) return;
  const Patch& patch = *subject.patch;
  const ReadOptions& read = host.inputs.read;
  if (!patch.tspline) return;
  if (!to_control) {
    host.note("this is the Bezier mesh; --to tspline writes the control mesh");
  } else if ((read.degree || read.smoothness || read.tolerance) &&
             tspline_patch(patch.tspline->control, {.snap = read.snap}).mesh != patch.mesh) {
    host.note("warning: a T-spline file keeps its own degree and knots, whatever the flags say");
  }
}

class ConvertCommand : public Command {
 public:
  ConvertCommand()
      : Command({"convert", Takes::one_file, "Write a mesh in another format",
                 "tmesh convert surface.lr --to m2 > dimension.m2", "", false}) {}

  bool takes_volumes() const override { return true; }

  void declare(Options& options) override {
    options.text("--out,-o,OUT", "FILE", output_.path,
                 "Write here; patch K of several goes to NAME.pK.EXT [standard output]");
    std::ranges::copy(writable(io::Content::control_mesh), std::back_inserter(output_.formats));
    output_.declare(options);
  }

  int run(Host& host) override {
    const std::string& path = output_.path;
    const bool to_control = output_.format().content == io::Content::control_mesh;
    host.inputs.read.tspline |= to_control;
    const std::vector<Subject> patches =
        read_patches(reading_file(host, io::read_bytes), host, is_standard_output(path));
    for (std::size_t k = 0; k < patches.size(); ++k) {
      const Subject& one = patches[k];
      const std::string text =
          one.volume ? output_.volume_text(one.volume->volume) : output_.text(*one.patch);
      warn_of_losses(one, to_control, host);
      save(patches.size() == 1 ? path : path_for_patch(path, k), text, host);
    }
    if (patches.size() > 1) {
      host.note(fmt::format("{} patches: {} to {}", patches.size(), path_for_patch(path, 0),
                            path_for_patch(path, patches.size() - 1)));
    }
    return answered;
  }

 private:
  MeshOutput output_;
};

}  // namespace

std::unique_ptr<Command> make_convert() { return std::make_unique<ConvertCommand>(); }

}  // namespace tmesh::commands
