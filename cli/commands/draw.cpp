#include "cli/command.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"

namespace tmesh::cli {
namespace {

class DrawCommand : public Command {
 public:
  Help help() const override {
    return {"draw", "Draw a mesh as SVG or TikZ", "tmesh draw mesh.tmesh --out mesh.svg"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_file(flags);
    flags.text("--out,-o,OUT", "FILE", path_, "Write here [standard output]")
        .choice("--to,--format", format_, {"svg", "tikz"},
                "The format [tikz for .tex and .tikz, else svg]")
        .flag("--standalone", standalone_, "Wrap the TikZ picture in a LaTeX document");
    declare_view(flags, view_);
  }

  int run(const Context& context) override {
    const std::string asked = standalone_ && format_.empty() ? "tikz" : format_;
    const bool tikz = output_format(path_, asked, {"svg", "tikz"}) == "tikz";
    const pictures::Picture picture =
        pictures::draw(inputs_.read_single(context.console).mesh, view_);
    save_picture(path_, tikz ? picture.tikz(standalone_) : picture.svg(), inputs_, context.console);
    return answered;
  }

 private:
  Inputs inputs_;
  std::string path_;
  std::string format_;
  bool standalone_ = false;
  pictures::Options view_;
};

}  // namespace

std::unique_ptr<Command> draw_command() { return std::make_unique<DrawCommand>(); }

}  // namespace tmesh::cli
