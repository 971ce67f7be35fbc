#include "cli/files.hpp"
#include "cli/pictures/scene.hpp"

namespace tmesh::cli {

int command::draw(const Options& options) {
  Console console;
  const std::string asked = options.standalone && options.format.empty() ? "tikz" : options.format;
  const bool tikz = output_format(options.out, asked, {"svg", "tikz"}) == "tikz";
  const Explanation explanation(read_single(options, console).mesh);
  const Scene scene = picture(explanation, view_of(explanation, options));
  deliver(options, tikz ? to_tikz(scene, options.standalone) : to_svg(scene), console);
  return answered;
}

}  // namespace tmesh::cli
