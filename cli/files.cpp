#include "cli/files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <map>

#include "mesh/io/text.hpp"

namespace tmesh::cli {
namespace fs = std::filesystem;
namespace {

// Links to folders are not followed, so a cycle of links cannot trap the search.
void search(const fs::path& folder, std::vector<Input>& found) {
  std::error_code error;
  for (fs::directory_iterator it(folder, error), end; !error && it != end; it.increment(error)) {
    std::error_code ignored;
    if (it->path().filename().string().starts_with('.')) continue;
    if (fs::is_directory(it->symlink_status(ignored))) {
      search(it->path(), found);
    } else if (format_of(it->path()) && !it->is_directory(ignored) && !it->is_other(ignored)) {
      found.push_back({it->path().string(), "", ""});
    }
  }
  if (error) found.push_back({folder.string(), "", "cannot read the folder: " + error.message()});
}

std::string safe_stem(const std::string& path) {
  constexpr std::size_t longest = 100;
  std::string stem = path == "-" ? "stdin" : fs::path(path).stem().string().substr(0, longest);
  for (char& c : stem) {
    if (std::isalnum(static_cast<unsigned char>(c)) == 0 && c != '-') c = '_';
  }
  if (stem.starts_with('-')) stem[0] = '_';
  return stem;
}

}  // namespace

std::vector<Input> find_inputs(const std::vector<std::string>& paths) {
  std::vector<Input> inputs;
  for (const std::string& path : paths) {
    std::error_code ignored;
    if (path == "-" || !fs::is_directory(path, ignored)) {
      inputs.push_back({path, "", ""});
      continue;
    }
    std::vector<Input> found;
    search(path, found);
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

std::vector<Patch> read_selected(const Options& options, Console& console) {
  const std::string& path = options.paths.front();
  console.progress(path);
  std::vector<Patch> patches;
  try {
    patches = read_file(path, options.read);
  } catch (const InputError& error) {
    throw UsageError(located(path, error));
  }
  if (options.patch) {
    if (*options.patch >= patches.size()) {
      throw UsageError(
          fmt::format("{}: its patches are numbered 0 to {}", path, patches.size() - 1));
    }
    patches = {patches[*options.patch]};
  }
  for (const Patch& patch : patches) {
    for (const std::string& notice : patch.notices) {
      console.note(fmt::format("{}: warning: {}", path, notice));
    }
  }
  return patches;
}

Patch read_single(const Options& options, Console& console) {
  std::vector<Patch> patches = read_selected(options, console);
  if (patches.size() > 1) {
    throw UsageError(fmt::format("{} has {} patches; choose one with --patch (from 0)",
                                 options.paths.front(), patches.size()));
  }
  return std::move(patches.front());
}

std::string path_for_patch(fs::path path, std::size_t patch) {
  return path.replace_extension(fmt::format("p{}{}", patch, path.extension().string()));
}

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) {
    throw UsageError(fmt::format("{}: cannot make the folder: {}", path.string(), error.message()));
  }
}

void write_file(const fs::path& path, std::string_view text) {
  if (path.has_parent_path()) make_folder(path.parent_path());
  std::error_code error;
  // A device, a pipe or a link must be written through, not replaced.
  const fs::file_status status = fs::symlink_status(path, error);
  const bool direct = fs::exists(status) && !fs::is_regular_file(status);
  const fs::path target = direct ? path : fs::path(fmt::format("{}.{}~", path.string(), getpid()));
  std::ofstream file(target, std::ios::binary);
  file << text;
  file.close();
  error = file ? std::error_code() : std::error_code(errno, std::generic_category());
  if (!error && !direct) fs::rename(target, path, error);
  if (!error) return;
  const std::string cause = error.message();
  if (!direct) fs::remove(target, error);
  throw UsageError(fmt::format("{}: cannot write the file: {}", path.string(), cause));
}

void deliver(const Options& options, std::string_view text, Console& console) {
  if (options.out.empty() || options.out == "-") return console.result(text);
  write_file(options.out, text);
}

std::string comment(std::string_view line) { return fmt::format("# {}\n", printable(line)); }

std::string output_format(const std::string& path, const std::string& asked,
                          const std::vector<std::string>& formats) {
  const std::map<std::string, std::string> by_extension{
      {".tmesh", "tmesh"}, {".json", "json"}, {".m2", "m2"},   {".lr", "lr"},    {".g2", "g2"},
      {".xml", "xml"},     {".gz", "gzip"},   {".svg", "svg"}, {".tex", "tikz"}, {".tikz", "tikz"},
      {".html", "html"},   {".png", "png"},   {".pdf", "pdf"}};
  const auto implied = by_extension.find(io::lowercase(fs::path(path).extension().string()));
  if (implied == by_extension.end()) return asked.empty() ? formats.front() : asked;
  const std::vector<std::string> allowed = asked.empty() ? formats : std::vector{asked};
  if (std::ranges::count(allowed, implied->second) > 0) return implied->second;
  throw UsageError(fmt::format("{}: the name is that of a {} file, but the output would be {}",
                               path, implied->second, fmt::join(allowed, " or ")));
}

std::string mesh_format(const Options& options) {
  return output_format(options.out, options.format, {"tmesh", "json", "m2"});
}

std::string formatted(const Mesh& mesh, const std::string& format, Layout layout) {
  return format == "json" ? to_json(mesh)
         : format == "m2" ? to_macaulay2(mesh)
                          : to_tmesh(mesh, layout);
}

}  // namespace tmesh::cli
