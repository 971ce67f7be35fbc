#include "cli/command.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "io/formats.hpp"
#include "pictures/sketch.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::cli {
namespace {

class DrawCommand : public Command {
 public:
  Help help() const override {
    return {"draw", "Draw a mesh, or a function on it, as SVG or TikZ",
            "tmesh draw mesh.tmesh --out mesh.svg"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_file(flags);
    flags.text("--out,-o,OUT", "FILE", path_, "Write here [standard output]")
        .choice("--to,--format", format_, {"svg", "tikz"},
                "The format [tikz for .tex and .tikz, else svg]")
        .flag("--standalone", standalone_, "Wrap the TikZ picture in a LaTeX document");
    declare_view(flags, view_);
    declare_look(flags, view_.look);
    flags
        .integer("--function", function_, 0, Flags::largest,
                 "Show the values of this function, from 0, of the file's or else of our basis")
        .text("--functions", "FILE", functions_path_, "Take it from this file")
        .flag("--bezier", bezier_, "For a T-spline, draw the Bezier mesh and not the control mesh");
  }

  int run(const Context& context) override {
    const std::string asked = standalone_ && format_.empty() ? "tikz" : format_;
    const bool tikz = output_format(path_, asked, {"svg", "tikz"}) == "tikz";
    if (!functions_path_.empty() && !function_)
      throw UsageError("--functions needs --function, the number of the one to show");
    inputs_.read.functions = function_ && functions_path_.empty();
    Console& console = context.console;
    const std::string file = inputs_.paths.front();
    int code = answered;
    std::optional<pictures::Picture> picture;
    try {
      picture = of_mesh(console);
    } catch (const Refusal& refusal) {
      if (!refusal.cause.draft() || function_) throw;
      const pictures::Sketch sketch = pictures::sketch(refusal.cause, view_);
      for (const InputError& fault : sketch.faults) console.note(located(file, fault));
      picture = sketch.picture;
      code = bad_input;
    }
    inputs_.paths.push_back(functions_path_);
    save_picture(path_, tikz ? picture->tikz(standalone_) : picture->svg(), inputs_, console);
    if (code != answered && !path_.empty())
      console.note(path_ + " shows the mesh as typed, with its faults");
    return code;
  }

 private:
  pictures::Picture of_mesh(Console& console) {
    const std::string& file = inputs_.paths.front();
    try {
      inputs_.bytes = io::read_bytes(file);
    } catch (const InputError& error) {
      throw UsageError(located(file, error));
    }
    try {
      const Patch patch = inputs_.read_single(console);
      if (bezier_ && !patch.tspline)
        throw UsageError("--bezier needs a T-spline file, or --tspline");
      if (patch.tspline && !bezier_ && !function_ && !view_.part)
        return pictures::draw(*patch.tspline, view_);
      return function_ ? pictures::draw(patch.mesh, family_of(patch, console), *function_, view_)
                       : pictures::draw(patch.mesh, view_);
    } catch (const Refusal& refusal) {
      if (refusal.cause.kind() != InputError::Kind::missing_degree || function_ || view_.part ||
          inputs_.read.tspline)
        throw;
    }
    // The lines are the same in every degree.
    inputs_.read.degree = Degree{limits::degree, limits::degree};
    return pictures::sketch(inputs_.read_single(console).mesh, view_);
  }

  bases::Family family_of(const Patch& patch, Console& console) const {
    if (functions_path_.empty())
      return patch.functions ? true_functions(patch) : bases::basis(patch.mesh);
    const auto [family, to_true] = read_family(functions_path_, inputs_.read, console);
    return to_true ? to_true(family) : family;
  }

  Inputs inputs_;
  std::string path_;
  std::string format_;
  bool standalone_ = false;
  bool bezier_ = false;
  pictures::Options view_;
  std::optional<std::size_t> function_;
  std::string functions_path_;
};

}  // namespace

std::unique_ptr<Command> draw_command() { return std::make_unique<DrawCommand>(); }

}  // namespace tmesh::cli
