#include "commands/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "io/formats.hpp"
#include "io/number.hpp"
#include "mesh/rounding.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::commands {
namespace fs = std::filesystem;
namespace {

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

// One number serves a planar mesh and a volume alike.
template <class Pair>
void parse_by_axis(Text text, int (*parse)(std::string_view, std::size_t),
                   std::optional<Pair>& planar, std::optional<ByAxis<int>>& in_volume) {
  const std::vector<std::string> words = split(text, ',');
  if (words.size() > 3)
    throw InputError("expected one integer, or two with a comma between; or three, for a volume");
  const auto value = [&](std::size_t k) { return parse(words[std::min(k, words.size() - 1)], 0); };
  if (words.size() != 3) planar = {value(0), value(1)};
  if (words.size() != 2) in_volume = {value(0), value(1), value(2)};
}

}  // namespace

void Inputs::declare(Options& options, Takes takes) {
  const auto add_path = [&](Text path) { paths.push_back(path); };
  if (takes == Takes::one_file) {
    options.value("FILE", "", "A mesh file, or - for standard input", add_path);
    options.last().is_required = true;
  } else if (takes != Takes::nothing) {
    options.value("PATH", "", "Mesh files, folders of them, or - for standard input", add_path);
    options.last().is_required = takes != Takes::files_or_generated;
    options.last().is_repeated = true;
  }
  options.value(
      "--degree", "M[,M']", "The bi-degree, in place of the file's; a volume has three",
      [&](Text text) { parse_by_axis(text, io::parse_degree, read.degree, read.volume_degree); });
  options.value("--smoothness", "R[,R']",
                "The orders across vertical and horizontal lines, in place of the file's",
                [&](Text text) {
                  parse_by_axis(text, io::parse_order, read.smoothness, read.volume_smoothness);
                });
  options.value(
      "--boundary", "R",
      "Splines vanish to order R on the outer boundary; or by name, as left=0,top=1,holes=0",
      [&](std::string text) {
        std::ranges::replace(text, '=', ',');
        std::tie(read.boundary, read.holes) = io::parse_boundary(split(text, ','), 0);
      });
  options.flag("--tspline", read.tspline, "Take the mesh as the control mesh of a T-spline");
  if (takes == Takes::nothing) return;
  options.flag("--snap", read.snap, "Read decimals such as 0.3333333333333333 as simple fractions");
  options.value(
      "--tolerance", "EPS",
      "Allow for rounding up to this relative error, such as 1e-9: lines that near are one",
      [&](Text text) { check_tolerance(read.tolerance.emplace(io::parse_number(text, 0))); });
  if (takes == Takes::one_file || takes == Takes::files_or_one_patch)
    options.integer("--patch", patch, 0, limits::records,
                    "Take only this patch of the file, from 0");
}

std::vector<Input> Inputs::find(Needs needs) const {
  const auto is_wanted = [&](const fs::path& path) {
    const io::FileFormat* format = io::row_for_file(path);
    // Under --tspline any mesh has functions.
    return format != nullptr &&
           (needs == Needs::functions && !read.tspline ? format->has_functions()
                                                       : format->has_mesh());
  };
  std::vector<Input> inputs;
  for (const std::string& path : paths) {
    std::error_code ignored;
    if (path == "-" || !fs::is_directory(path, ignored)) {
      inputs.push_back({path, "", ""});
      continue;
    }
    std::vector<Input> found;
    search(path, is_wanted, found);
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

std::vector<Subject> Inputs::subjects(std::string bytes, Text file, Needs needs) const {
  std::vector<Subject> all = read_subjects(std::move(bytes), file, read, needs, takes_volumes);
  if (!patch) return all;
  if (*patch >= all.size())
    throw InputError(fmt::format("its patches are numbered 0 to {}", all.size() - 1));
  return {all[*patch]};
}

std::vector<Functions> functions_from_file(Text path, const ReadOptions& options) try {
  std::string bytes = io::read_bytes(path);
  const Format named = format_of(path).value_or(Format::json);
  const io::FileFormat& format = io::row_for_bytes(bytes, named);
  if (format.content == io::Content::functions || !format.has_functions())
    return {Functions::read(std::move(bytes), options)};
  const ReadOptions own{.snap = options.snap, .functions = true, .tolerance = options.tolerance};
  std::vector<Functions> all;
  for (const Subject& subject : subjects_of(read_domains(std::move(bytes), named, own)))
    all.push_back(subject.functions().value());
  return all;
} catch (const InputError& error) {
  throw UsageError(located(path, error));
}

const Functions& functions_for(const Source& source, const std::vector<Functions>& all) {
  if (all.size() == 1 || all.size() == source.patches)
    return all[all.size() > 1 ? source.patch : 0];
  throw InputError(fmt::format(
      "the file after --functions has {} patches and this one has {}, so they cannot be paired",
      all.size(), source.patches));
}

std::string located(Text path, const InputError& error) {
  return error.line() == 0 ? fmt::format("{}: {}", path, error.what())
                           : fmt::format("{}:{}: {}", path, error.line(), error.what());
}

}  // namespace tmesh::commands
