// `draw`: a picture of a mesh, of a function on it, or of what is wrong with a file.
#include "commands/shared_options.hpp"
#include "commands/table.hpp"
#include "commands/tools/one_file.hpp"
#include "pictures/plane.hpp"
#include "pictures/sketch.hpp"
#include "stability/plane.hpp"
#include "support/limits.hpp"

namespace tmesh::commands {
namespace {

constexpr const io::FileFormat* svg = io::format_named("svg");
constexpr const io::FileFormat* tikz = io::format_named("tikz");

class DrawCommand : public Command {
 public:
  DrawCommand()
      : Command({"draw", Takes::one_file, "Draw a mesh, or a function on it, as SVG or TikZ",
                 "tmesh draw mesh.tmesh --out mesh.svg", "", false}) {}

  bool takes_volumes() const override { return true; }

  void declare(Options& options) override {
    options.text("--out,-o,OUT", "FILE", path_, "Write here [standard output]");
    declare_format(options, asked_, {svg, tikz}, "The format [tikz for .tex and .tikz, else svg]");
    options.flag("--standalone", standalone_, "Wrap the TikZ picture in a LaTeX document");
    declare_view(options, view_);
    declare_look(options, view_.look);
    options
        .integer("--function", function_, 0, Options::largest,
                 "Show the values of this function, from 0, of the file's or else of our basis")
        .text("--functions", "FILE", functions_path_, "Take it from this file")
        .flag("--bezier", bezier_, "For a T-spline, draw the Bezier mesh and not the control mesh")
        .value("--free", "A,B",
               "Show where the dimension rises as these two lines move, such as s3,t4",
               [&](Text text) {
                 const std::vector<std::string> names = split(text, ',');
                 if (names.size() != 2) throw InputError("expected two lines, such as s3,t4");
                 free_ = {names[0], names[1]};
               })
        .value("--slice", "u=C", "For a volume, draw its section by this plane; or s=C, or t=C",
               [&](Text text) { slice_ = parse_plane(text); });
  }

  int run(Host& host) override {
    if (standalone_ && asked_ == nullptr) asked_ = tikz;
    const bool is_tikz = &output_format(path_, asked_, {svg, tikz}) == tikz;
    if (!functions_path_.empty() && !function_)
      throw UsageError("--functions needs --function, the number of the one to show");
    if (free_ && (function_ || bezier_ || view_.window || view_.part || view_.even))
      throw UsageError(
          "--free draws no mesh, and takes no --function, --bezier, --window, --part or --even");
    if (slice_ && (function_ || bezier_ || free_ || view_.part))
      throw UsageError(
          "--slice draws a volume, and takes no --function, --bezier, --free or --part");
    host.inputs.read.functions = function_ && functions_path_.empty();
    const std::string file = host.inputs.paths.front();
    int code = answered;
    std::optional<pictures::Picture> picture;
    try {
      picture = of_mesh(host);
    } catch (const Refusal& refusal) {
      if (!refusal.cause.draft() || function_ || free_) throw;
      const pictures::Sketch sketch = pictures::sketch(refusal.cause, view_);
      for (const InputError& fault : sketch.faults) host.note(located(file, fault));
      picture = sketch.picture;
      code = bad_input;
    }
    host.inputs.paths.push_back(functions_path_);
    save_picture(path_, is_tikz ? picture->tikz(standalone_) : picture->svg(), host);
    if (code != answered && !path_.empty())
      host.note(path_ + " shows the mesh as typed, with its faults");
    return code;
  }

 private:
  pictures::Picture of_mesh(Host& host) {
    const std::string bytes = reading_file(host, io::read_bytes);
    try {
      const Subject subject = read_patches(bytes, host, true).front();
      if (subject.volume || slice_) return of_section(subject);
      const Patch& patch = *subject.patch;
      if (free_)
        return pictures::draw(stability::plane_of(patch.mesh, *free_, {host.stop}), view_.look);
      if (bezier_ && !patch.tspline)
        throw UsageError("--bezier needs a T-spline file, or --tspline");
      if (patch.tspline && !bezier_ && !function_ && !view_.part)
        return pictures::draw(*patch.tspline, view_);
      return function_ ? pictures::draw(patch.mesh, family_of(subject, host), *function_, view_)
                       : pictures::draw(patch.mesh, view_);
    } catch (const Refusal& refusal) {
      if (refusal.cause.kind() != InputError::Kind::missing_degree || function_ || free_ ||
          view_.part || host.inputs.read.tspline)
        throw;
    }
    // The lines are the same in every degree.
    host.inputs.read.degree = Degree{limits::degree, limits::degree};
    host.inputs.read.volume_degree.emplace().fill(limits::volume_degree);
    const Subject subject = read_patches(bytes, host, true).front();
    return subject.volume || slice_ ? of_section(subject) : pictures::sketch(subject.mesh(), view_);
  }

  // The deletion rules of the plane say nothing of a volume, so only the lines are drawn.
  pictures::Picture of_section(const Subject& subject) const {
    if (!subject.volume) throw UsageError("--slice needs a volume, and this mesh is planar");
    if (!slice_) throw UsageError("this is a volume; choose a section to draw, as --slice u=1/2");
    return pictures::sketch(section(subject.volume->volume, slice_->first, slice_->second), view_);
  }

  bases::Family family_of(const Subject& subject, Host& host) const {
    const Patch& patch = *subject.patch;
    if (functions_path_.empty())
      return patch.functions ? true_functions(patch) : bases::basis(patch.mesh);
    const Functions given =
        functions_for(subject.source, functions_from_file(functions_path_, host.inputs.read));
    for (Text notice : given.notices) host.warn_about(functions_path_, notice);
    return given.true_form();
  }

  std::string path_;
  const io::FileFormat* asked_ = nullptr;
  bool standalone_ = false;
  bool bezier_ = false;
  pictures::Options view_;
  std::optional<std::size_t> function_;
  std::string functions_path_;
  std::optional<std::array<std::string, 2>> free_;
  std::optional<std::pair<int, Rational>> slice_;
};

}  // namespace

std::unique_ptr<Command> make_draw() { return std::make_unique<DrawCommand>(); }

}  // namespace tmesh::commands
