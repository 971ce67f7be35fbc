#include <tmesh/fast.hpp>
#include <tmesh/stability.hpp>

#include <fmt/format.h>

#include "cli/batch.hpp"
#include "cli/files.hpp"

namespace tmesh::cli {

int command::stabilize(const Options& options) {
  Console console;
  const bool to_file = !options.out.empty() && options.out != "-";
  const std::string format = mesh_format(options);
  Batch batch = file_batch(options, console, [&](const Subject& subject, Record& record) {
    const Mesh& mesh = subject.patch.mesh;
    if (record.contains("patches") && !options.patch) {
      throw UsageError("the file has several patches; choose one with --patch (from 0)");
    }
    if (!mesh.is_disc()) {
      throw InputError("the domain is no disc, so an empty core would prove nothing");
    }
    const auto [stable, extensions] = tmesh::stability::stabilize(mesh);
    add_size(mesh, record);
    record.update({{"dimension", fast::dimension(mesh)},
                   {"new_dimension", fast::dimension(stable)},
                   {"new_cells", stable.cells().size()},
                   {"extensions", Record::array()}});
    for (const Segment& extension : extensions) {
      record["extensions"].push_back(to_record(extension));
    }
    if (to_file) write_file(options.out, formatted(stable, format, Layout::segments));
    record[to_file ? "out" : "mesh"] = to_file ? options.out : to_tmesh(stable);
  });
  if (batch.size != 1) throw UsageError("stabilize takes one mesh file");

  // Without --out the report is a comment, so that the output is a .tmesh file.
  batch.describe = [&](const Record& r) {
    const char* lead = to_file ? "" : "# ";
    std::string text = fmt::format(
        "{}{}: the core is empty after {}; dimension {} -> {}, cells {} -> {}\n", lead, title(r),
        counted(std::ssize(r["extensions"]), "extension"), text_of(r["dimension"]),
        text_of(r["new_dimension"]), text_of(r["cells"]), text_of(r["new_cells"]));
    for (const Record& extension : r["extensions"]) {
      text += fmt::format("{}  {}\n", lead, text_of(extension));
    }
    return text +
           (to_file ? fmt::format("Written to {}\n", printable(options.out)) : text_of(r["mesh"]));
  };
  return run(batch, options, console);
}

}  // namespace tmesh::cli
