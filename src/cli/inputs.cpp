#include "cli/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "io/formats.hpp"
#include "io/number.hpp"
#include "mesh/rounding.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::cli {
namespace fs = std::filesystem;
namespace {

bool is_mesh_file(const fs::path& path) { return format_of(path) && !is_functions_file(path); }

// Links to folders are not followed, so a cycle of links cannot trap the search.
void search(const fs::path& folder, const std::function<bool(const fs::path&)>& is_wanted,
            std::vector<Input>& found) {
  std::error_code error;
  for (fs::directory_iterator it(folder, error), end; !error && it != end; it.increment(error)) {
    std::error_code ignored;
    if (it->path().filename().string().starts_with('.')) continue;
    if (fs::is_directory(it->symlink_status(ignored))) {
      search(it->path(), is_wanted, found);
    } else if (!it->is_directory(ignored) && !it->is_other(ignored) && is_wanted(it->path())) {
      found.push_back({it->path().string(), "", ""});
    }
  }
  if (error) found.push_back({folder.string(), "", "cannot read the folder: " + error.message()});
}

// Bytes past ASCII are the letters of other scripts, and stay.
std::string safe_stem(const std::string& path) {
  constexpr std::size_t longest = 100;
  std::string stem = path == "-" ? "stdin" : fs::path(path).stem().string();
  std::size_t size = std::min(stem.size(), longest);
  while (size > 1 && (stem[size] & 0xC0) == 0x80) --size;  // not within a letter of UTF-8
  stem.resize(size);
  for (char& c : stem) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < 0x80 && std::isalnum(byte) == 0 && c != '-') c = '_';
  }
  if (stem.starts_with('-')) stem[0] = '_';
  return stem;
}

template <class Pair>
Pair pair(Text text, int (*parse)(std::string_view, std::size_t)) {
  const std::vector<std::string> words = split(text, ',');
  if (words.size() > 2) throw InputError("expected one integer, or two with a comma between");
  return {parse(words.front(), 0), parse(words.back(), 0)};
}

void declare_reading(Flags& flags, Inputs& inputs) {
  inputs.declare_space(flags);
  flags.flag("--snap", inputs.read.snap,
             "Read decimals such as 0.3333333333333333 as simple fractions");
  flags.value("--tolerance", "EPS",
              "Allow for rounding up to this relative error, such as 1e-9: lines that near are one",
              [&inputs](Text text) {
                check_tolerance(inputs.read.tolerance.emplace(io::parse_number(text, 0)));
              });
}

}  // namespace

void Inputs::declare_paths(Flags& flags, bool required) {
  flags.list("PATH", paths, "Mesh files, folders of them, or - for standard input");
  if (required) flags.required();
  declare_reading(flags, *this);
}

void Inputs::declare_file(Flags& flags) {
  flags.value("FILE", "", "A mesh file, or - for standard input",
              [&](Text path) { paths = {path}; });
  flags.required();
  declare_reading(flags, *this);
  declare_patch(flags);
}

void Inputs::declare_patch(Flags& flags) {
  flags.integer("--patch", patch, 0, limits::records, "Take only this patch of the file, from 0");
}

void Inputs::declare_space(Flags& flags) {
  flags.value("--degree", "M[,M']", "The bi-degree, in place of the file's",
              [&](Text text) { read.degree = pair<Degree>(text, io::parse_degree); });
  flags.value("--smoothness", "R[,R']",
              "The orders across vertical and horizontal lines, in place of the file's",
              [&](Text text) { read.smoothness = pair<Smoothness>(text, io::parse_order); });
  flags.value("--boundary", "R",
              "Splines vanish to order R on the outer boundary; or by sides, as left=0,top=1",
              [&](std::string text) {
                std::ranges::replace(text, '=', ',');
                read.boundary = io::parse_boundary(split(text, ','), 0);
              });
  flags.flag("--tspline", read.tspline, "Take the mesh as the control mesh of a T-spline");
}

std::vector<Input> Inputs::find() const {
  std::vector<Input> inputs;
  for (const std::string& path : paths) {
    std::error_code ignored;
    if (path == "-" || !fs::is_directory(path, ignored)) {
      inputs.push_back({path, "", ""});
      continue;
    }
    std::vector<Input> found;
    search(path, is_wanted ? is_wanted : is_mesh_file, found);
    if (found.empty()) found.push_back({path, "", "the folder holds no mesh file"});
    std::ranges::sort(found, {}, &Input::path);
    inputs.insert(inputs.end(), found.begin(), found.end());
  }
  std::map<std::string, int> uses;
  for (Input& input : inputs) {
    input.stem = safe_stem(input.path);
    const int use = ++uses[io::lowercase(input.stem)];
    if (use > 1) input.stem += fmt::format(".{}", use);
  }
  return inputs;
}

std::string located(const std::string& path, const InputError& error) {
  return error.line() == 0 ? fmt::format("{}: {}", path, error.what())
                           : fmt::format("{}:{}: {}", path, error.line(), error.what());
}

std::vector<Patch> Inputs::read_selected(Console& console) const {
  const std::string& path = paths.front();
  console.progress(path);
  std::vector<Patch> patches;
  try {
    patches = bytes ? tmesh::read(*bytes, format_of(path), read) : read_file(path, read);
  } catch (const InputError& error) {
    throw Refusal(located(path, error), error);
  }
  if (patch) {
    if (*patch >= patches.size()) {
      throw UsageError(
          fmt::format("{}: its patches are numbered 0 to {}", path, patches.size() - 1));
    }
    patches = {patches[*patch]};
  }
  for (const Patch& one : patches) {
    for (const std::string& notice : one.notices) {
      console.note(fmt::format("{}: warning: {}", path, notice));
    }
  }
  return patches;
}

Patch Inputs::read_single(Console& console) const {
  std::vector<Patch> patches = read_selected(console);
  if (patches.size() > 1) {
    throw UsageError(fmt::format("{} has {} patches; choose one with --patch (from 0)",
                                 paths.front(), patches.size()));
  }
  return std::move(patches.front());
}

Functions read_family(const std::string& path, const ReadOptions& options, Console& console) try {
  std::string bytes = io::read_bytes(path);
  const Format format = format_of(path).value_or(Format::json);
  const bool is_json = format == Format::json || format == Format::tmesh;
  if (is_json && (holds_functions(bytes) || !io::lists_control(io::decode(bytes))))
    return {read_functions(std::move(bytes), options), {}};
  const ReadOptions own{.snap = options.snap, .functions = true, .tolerance = options.tolerance};
  Patch patch = std::move(read(std::move(bytes), format, own).front());
  for (const std::string& notice : patch.notices)
    console.note(fmt::format("{}: warning: {}", path, notice));
  return {std::move(patch.functions).value(), std::move(patch.to_true)};
} catch (const InputError& error) {
  throw UsageError(located(path, error));
}

}  // namespace tmesh::cli
