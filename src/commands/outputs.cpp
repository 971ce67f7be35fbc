// A file is written under a temporary name and then renamed, so it is never seen half written. What
// stood there is kept as a copy, unless it is a picture or evidence just as we wrote it: those are
// labelled with their digest. A name of our own is claimed first, so that the files about one mesh
// never replace those about another.
#include "commands/outputs.hpp"

#include <tmesh/pictures.hpp>

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "support/fingerprint.hpp"
#include "support/system.hpp"
#include "support/text.hpp"

namespace tmesh::commands {
namespace fs = std::filesystem;
namespace {

bool is_there(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(fs::symlink_status(path, ignored));
}

// Such a name stands for a file that the shell has opened already.
bool is_stream(const std::string& path) {
  return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/");
}

// What writing to a path would destroy.
std::string content_of(const fs::path& path) {
  std::error_code ignored;
  if (is_stream(path) || !fs::is_regular_file(path, ignored)) return "";
  try {
    return io::read_bytes(path);
  } catch (const InputError& error) {
    throw OutputError(fmt::format("{}: it is left as it is: {}", path.string(), error.what()));
  }
}

// An earlier NAME~ may be the only copy of an original, so it moves on to NAME.~K~.
void keep_old(const fs::path& path, const std::string& old, Host& host) {
  const fs::path backup = path.string() + '~';
  std::string remark =
      fmt::format("{}: its old content is kept as {}", path.string(), backup.string());
  std::error_code error;
  if (!is_there(backup) || content_of(backup) != old) {
    if (is_there(backup)) {
      fs::path older;
      for (int k = 1; is_there(older = fmt::format("{}.~{}~", path.string(), k)); ++k) {
      }
      fs::rename(backup, older, error);
      remark += fmt::format(", and the one before as {}", older.string());
    }
    if (!error) fs::copy_file(path, backup, error);
  }
  if (error) {
    throw OutputError(fmt::format("{}: cannot keep its old content, so it is left as it is: {}",
                                  path.string(), error.message()));
  }
  host.note(remark);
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
  throw OutputError(fmt::format("{}: cannot write the file: {}", path.string(), cause));
}

// One picture may replace another, even if that could be read as a mesh.
bool is_mesh(const std::string& bytes, const fs::path& path) try {
  if (io::holds_tikz(bytes)) return false;
  read_domains(bytes, format_of(path), {.degree = Degree{}, .volume_degree = ByAxis<int>{}});
  return true;
} catch (const InputError&) {
  return false;
}

// Making the marker is one step, so runs side by side cannot both get a name.
bool take_name(const fs::path& prefix, const std::string& owner,
               const std::vector<std::string>& suffixes) {
  const fs::path marker = prefix.parent_path() / ('.' + prefix.filename().string() + ".owner");
  const auto is_taken = [&](const std::string& suffix) {
    return is_there(prefix.string() + suffix);
  };
  if (!is_there(marker) && std::ranges::none_of(suffixes, is_taken)) {
    const int file = open(marker.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    const bool made = file >= 0 && write(file, owner.data(), owner.size()) == std::ssize(owner);
    const std::error_code error(errno, std::generic_category());
    if (file >= 0) close(file);
    if (!made && error != std::errc::file_exists) {
      throw OutputError(
          fmt::format("{}: cannot write the file: {}", marker.string(), error.message()));
    }
  }
  return content_of(marker) == owner;
}

std::vector<std::string_view> format_names(const Formats& formats) {
  std::vector<std::string_view> names;
  for (const io::FileFormat* format : formats) names.push_back(format->name);
  return names;
}

}  // namespace

std::string path_for_patch(fs::path path, std::size_t patch) {
  return path.replace_extension(fmt::format("p{}{}", patch, path.extension().string()));
}

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) {
    throw OutputError(
        fmt::format("{}: cannot make the folder: {}", path.string(), error.message()));
  }
}

void save(const std::string& path, std::string_view text, Host& host) {
  if (is_standard_output(path)) return host.result(text);
  const std::string old = content_of(path);
  if (!old.empty() && old != text) keep_old(path, old, host);
  write_file(path, text);
}

void save_again(const std::string& path, std::string_view text) {
  write_file(path, text);
  process::set_label(path, fingerprint(text));
}

void save_replaceable(const std::string& path, std::string_view text, Host& host) {
  const std::string old = content_of(path);
  if (!old.empty() && old != text && process::label_of(path) != fingerprint(old))
    keep_old(path, old, host);
  save_again(path, text);
}

void save_picture(const std::string& path, std::string_view text, Host& host) {
  if (is_standard_output(path)) return host.result(text);
  const std::string old = content_of(path);
  const auto is_input = [&](const std::string& input) {
    std::error_code ignored;
    return fs::equivalent(input, path, ignored);
  };
  if (!old.empty() && !pictures::is_ours(old) &&
      (std::ranges::any_of(host.inputs.paths, is_input) || is_mesh(old, path))) {
    throw UsageError(fmt::format("{}: it holds a mesh, which a picture must not replace", path));
  }
  save_replaceable(path, text, host);
}

std::string claim(const fs::path& prefix, std::string_view subject,
                  const std::vector<std::string>& suffixes) {
  make_folder(prefix.parent_path());
  const std::string owner = fingerprint(subject);
  std::string name = prefix.string();
  for (int k = 1; !take_name(name, owner, suffixes); ++k) {
    name = fmt::format("{}-{}{}", prefix.string(), owner.substr(0, 8),
                       k == 1 ? "" : fmt::format("-{}", k));
  }
  return name;
}

void save_evidence(const Evidence& evidence, Text stem, Record& record, Host& host) {
  if (evidence.files.empty()) return;
  std::vector<std::string> suffixes;
  for (const Attachment& file : evidence.files) suffixes.push_back(file.suffix);
  const std::string name = claim(fs::path(evidence.folder) / stem, evidence.subject, suffixes);
  for (const auto& [suffix, text, place] : evidence.files) {
    save_replaceable(name + suffix, text, host);
    rest_on_file(record, name + suffix);
    record[Record::json_pointer(place)] = name + suffix;
  }
}

std::string identity(const Mesh& mesh) { return to_tmesh(mesh.with_stated_orders()); }

std::string identity(const Volume& volume) { return volume_to_tmesh(volume.with_stated_orders()); }

const io::FileFormat& output_format(Text path, const io::FileFormat* asked,
                                    const Formats& formats) {
  const Formats allowed = asked == nullptr ? formats : Formats{asked};
  const io::FileFormat* implied = io::row_for_extension(path);
  for (const io::FileFormat* format : allowed) {
    if (implied == nullptr || format->extensions == implied->extensions) return *format;
  }
  throw UsageError(fmt::format("{}: the name is that of a {} file, but the output would be {}",
                               path, implied->extensions[0],
                               fmt::join(format_names(allowed), " or ")));
}

void declare_format(Options& options, const io::FileFormat*& asked, const Formats& formats,
                    Text help) {
  options.choice("--to,--format", format_names(formats), help,
                 [&asked, formats](std::size_t k) { asked = formats[k]; });
}

Formats writable(io::Content content) {
  Formats all;
  for (const io::FileFormat& format : io::formats) {
    if (format.write != nullptr && format.content == content) all.push_back(&format);
  }
  return all;
}

std::string MeshOutput::volume_text(const Volume& volume) const {
  const io::FileFormat& row = format();
  if (row.write_volume == nullptr)
    throw UsageError(
        fmt::format("the format {} cannot hold a volume; take tmesh or json", row.name));
  return row.write_volume(volume);
}

void MeshOutput::declare(Options& options) {
  declare_format(options, asked, formats, "The format [by the name of the output, or tmesh]");
  options.flag("--cell-list", cell_list, "Write cells in a .tmesh file, not a box and segments");
}

}  // namespace tmesh::commands
