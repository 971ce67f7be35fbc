#include <tmesh/tspline.hpp>

#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/outputs.hpp"
#include "commands/answers.hpp"

namespace tmesh::cli {
namespace {

class ConvertCommand : public Command {
 public:
  Help help() const override {
    return {"convert", "Write a mesh in another format",
            "tmesh convert surface.lr --to m2 > dimension.m2"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_file(flags);
    flags.text("--out,-o,OUT", "FILE", output_.path,
               "Write here; patch K of several goes to NAME.pK.EXT [standard output]");
    output_.formats.emplace_back("tspline");
    output_.declare(flags);
  }

  int run(const Context& context) override {
    Console& console = context.console;
    const std::string& path = output_.path;
    const bool to_control = output_.chosen_format() == "tspline";
    inputs_.read.tspline |= to_control;
    const std::vector<Patch> patches = is_standard_output(path)
                                           ? std::vector{inputs_.read_single(console)}
                                           : inputs_.read_selected(console);
    for (std::size_t k = 0; k < patches.size(); ++k) {
      if (patches[k].other_reading) warn_of_snapping(patches[k], console);
      if (patches[k].tspline) warn_of_losses(patches[k], to_control, console);
      save(patches.size() == 1 ? path : path_for_patch(path, k),
           to_control ? to_json(patches[k].tspline->control) : output_.text(patches[k].mesh),
           console);
    }
    if (patches.size() > 1) {
      console.note(fmt::format("{} patches: {} to {}", patches.size(), path_for_patch(path, 0),
                               path_for_patch(path, patches.size() - 1)));
    }
    return answered;
  }

 private:
  void warn_of_snapping(const Patch& patch, Console& console) const {
    records::Record record;
    records::add_snap_warning(patch, inputs_.read.snap, record);
    for (const records::Record& warning : record["warnings"]) {
      console.note(
          fmt::format("{}: warning: {}", inputs_.paths.front(), records::text_of(warning)));
    }
  }

  void warn_of_losses(const Patch& patch, bool to_control, Console& console) const {
    const ReadOptions& read = inputs_.read;
    if (!to_control) {
      console.note("this is the Bezier mesh; --to tspline writes the control mesh");
    } else if ((read.degree || read.smoothness || read.tolerance) &&
               tspline_patch(patch.tspline->control, {.snap = read.snap}).mesh != patch.mesh) {
      console.note(
          "warning: a T-spline file keeps its own degree and knots, whatever the flags say");
    }
  }

  Inputs inputs_;
  MeshOutput output_;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<ConvertCommand>(); }

}  // namespace tmesh::cli
