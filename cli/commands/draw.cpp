#include "cli/files.hpp"
#include "cli/pictures/scene.hpp"
#include "mesh/io/text.hpp"

namespace tmesh::cli {

int command::draw(const Options& options) {
  Console console;
  const std::string extension =
      io::lowercase(std::filesystem::path(options.out).extension().string());
  const bool tikz = options.format.empty()
                        ? extension == ".tex" || extension == ".tikz" || options.standalone
                        : options.format == "tikz";
  if (options.format.empty() && !tikz && !extension.empty() && extension != ".svg") {
    throw UsageError("draw writes .svg, or TikZ as .tex or .tikz");
  }
  const Explanation explanation(read_single(options, console).mesh);
  const Scene scene = picture(explanation, view_of(explanation, options));
  deliver(options, tikz ? to_tikz(scene, options.standalone) : to_svg(scene), console);
  return answered;
}

}  // namespace tmesh::cli
