// Chooses the reader for a file.
#include <tmesh/io.hpp>

#include <algorithm>

#include "mesh/io/formats.hpp"
#include "mesh/io/text.hpp"

namespace tmesh {
namespace {

// Comments aside, only .tmesh starts with a word, and only .lr has brackets after its numbers.
Format format_by_content(std::string_view text) {
  bool commented = false;
  while (!text.empty() && (io::is_blank(text.front()) || text.front() == '#')) {
    if (text.front() != '#') {
      text.remove_prefix(1);
      continue;
    }
    const std::string_view comment = text.substr(0, text.find('\n'));
    if (io::lowercase(comment.substr(0, 10)) == "# lrspline") commented = true;
    text.remove_prefix(comment.size());
  }
  if (text.starts_with('<')) return Format::gismo;
  if (text.starts_with('{') || text.starts_with('[') || text.starts_with('/')) return Format::json;
  if (text.empty() || !io::is_digit(text.front())) return Format::tmesh;
  return commented || text.find('[') != std::string_view::npos ? Format::lr : Format::g2;
}

}  // namespace

std::optional<Format> format_of(const std::filesystem::path& path) {
  const std::string extension = io::lowercase(path.extension().string());
  if (extension == ".gz") return format_of(path.stem());
  if (extension == ".tmesh") return Format::tmesh;
  if (extension == ".json") return Format::json;
  if (extension == ".lr") return Format::lr;
  if (extension == ".g2") return Format::g2;
  if (extension == ".xml") return Format::gismo;
  return std::nullopt;
}

std::vector<Patch> read(std::string bytes, std::optional<Format> format,
                        const ReadOptions& options) {
  try {
    const std::string text = io::decode(std::move(bytes));
    if (std::ranges::all_of(text, io::is_blank)) throw InputError("the file is empty");
    switch (format ? *format : format_by_content(text)) {
      case Format::lr:
        return io::read_lr(text, options);
      case Format::g2:
        return io::read_g2(text, options);
      case Format::gismo:
        return io::read_gismo(text, options);
      case Format::json:
        return {io::read_json(text, options)};
      case Format::cells:
      case Format::tmesh:
        break;
    }
    return {io::read_tmesh(text, options)};
  } catch (const InputError& error) {
    // A fault of the whole file, such as having no cell, is reported at its start.
    throw InputError(error.what(), std::max<std::size_t>(error.line(), 1));
  }
}

std::vector<Patch> read_file(const std::filesystem::path& path, const ReadOptions& options) {
  return read(io::read_bytes(path), format_of(path), options);
}

}  // namespace tmesh
