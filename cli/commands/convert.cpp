#include <fmt/format.h>

#include "cli/answer.hpp"
#include "cli/files.hpp"

namespace tmesh::cli {

int command::convert(const Options& options) {
  Console console;
  const std::string format = mesh_format(options);
  const Layout layout = options.cell_list ? Layout::cells : Layout::segments;
  const std::vector<Patch> patches = options.out.empty() || options.out == "-"
                                         ? std::vector{read_single(options, console)}
                                         : read_selected(options, console);
  for (std::size_t k = 0; k < patches.size(); ++k) {
    const Mesh& mesh = patches[k].mesh;
    if (patches[k].other_reading) {
      Record record;
      if (const auto dimension = dimension_of(mesh, options)) record["dimension"] = *dimension;
      Answers(patches[k], options).add_snap_warning(record);
      for (const Record& warning : record["warnings"]) {
        console.note(fmt::format("{}: warning: {}", options.paths.front(), text_of(warning)));
      }
    }
    if (patches.size() == 1) {
      deliver(options, formatted(mesh, format, layout), console);
    } else {
      write_file(path_for_patch(options.out, k), formatted(mesh, format, layout));
    }
  }
  if (patches.size() > 1) {
    console.note(fmt::format("{} patches: {} to {}", patches.size(), path_for_patch(options.out, 0),
                             path_for_patch(options.out, patches.size() - 1)));
  }
  return answered;
}

}  // namespace tmesh::cli
