// Chooses the reader for a file.
#include <tmesh/io.hpp>
#include <tmesh/tspline.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "mesh/io/formats.hpp"
#include "mesh/io/scanner.hpp"
#include "mesh/io/text.hpp"
#include "mesh/prose.hpp"
#include "mesh/rounding.hpp"

namespace tmesh {
namespace {

// The text from its first word or mark on.
std::string_view after_comments(std::string_view text) {
  for (;;) {
    while (!text.empty() && io::is_blank(text.front())) text.remove_prefix(1);
    if (text.starts_with("/*")) {
      text.remove_prefix(std::min(text.size() - 2, text.find("*/", 2)) + 2);
    } else if (text.starts_with('#') || text.starts_with('%') || text.starts_with("//")) {
      io::take_line(text);
    } else {
      return text;
    }
  }
}

enum class Typed : std::uint8_t { statements, table, list };

// Titles and settings may open any typed file, so the first line with a part of a mesh decides.
Typed kind_of_typed(std::string_view text) {
  for (text = after_comments(text); !text.empty();) {
    const std::string_view whole = io::take_line(text);
    const std::string_view line = io::trimmed(whole.substr(0, io::comment_start(whole)));
    if (io::is_tmesh_line(line)) break;
    if (io::is_list_line(line)) return Typed::list;
    if (io::is_table_line(line)) return Typed::table;
  }
  return Typed::statements;
}

bool starts_object(std::string_view start) {
  if (!start.starts_with('{')) return false;
  const std::string_view inner = after_comments(start.substr(1));
  return !inner.starts_with('{') && !io::starts_number(inner);
}

Format format_by_content(std::string_view text) {
  const std::string_view start = after_comments(text);
  if (start.starts_with('<')) return Format::gismo;
  if (starts_object(start)) return Format::json;
  if (io::starts_number(start)) {
    const std::string comments = io::lowercase(text.substr(0, text.size() - start.size()));
    if (comments.find("# lrspline") != std::string::npos || io::starts_lr(text)) return Format::lr;
    if (io::starts_g2(text)) return Format::g2;
  }
  return Format::tmesh;
}

std::vector<Patch> read_format(std::string_view text, Format format, const ReadOptions& options) {
  if (format == Format::lr) return io::read_lr(text, options);
  if (format == Format::g2) return io::read_g2(text, options);
  if (format == Format::gismo) return io::read_gismo(text, options);
  std::vector<Patch> patches;
  if (format == Format::json) {
    const bool bare = after_comments(text).starts_with('[');
    patches.push_back(bare ? io::read_cell_list(text, options) : io::read_json(text, options));
  } else if (const Typed kind = kind_of_typed(text); kind == Typed::list) {
    patches.push_back(io::read_cell_list(text, options));
  } else if (kind == Typed::table || format == Format::cells) {
    patches.push_back(io::read_cell_table(text, options));
  } else {
    patches.push_back(io::read_tmesh(text, options));
  }
  return patches;
}

std::vector<Patch> read_text(std::string_view text, Format format, const ReadOptions& options) {
  std::vector<Patch> patches = read_format(text, format, options);
  for (Patch& patch : patches) {
    if (!options.tspline || patch.tspline) continue;
    const std::vector<std::string> notices = std::move(patch.notices);
    patch = tspline_patch(control_mesh(patch.mesh),
                          {.snap = options.snap, .functions = options.functions});
    patch.notices.insert(patch.notices.begin(), notices.begin(), notices.end());
  }
  return patches;
}

// Text formats of T-spline software, which hold no mesh in a parameter plane.
void reject_known_texts(std::string_view text) {
  const auto refuse = [](const char* what) {
    return InputError(
        fmt::format("this is {}, which is not read; write its control mesh as a T-spline file, or "
                    "as a list of cells",
                    what));
  };
  text = io::trimmed(text);
  if (text.starts_with("#TS0")) throw refuse("a T-spline control mesh (.tsm)");
  const std::string start = io::lowercase(after_comments(text).substr(0, 200));
  if (start.starts_with("type") && start.find("noden") != std::string::npos) {
    throw refuse("a Bezier extraction of a T-spline (.iga)");
  }
}

// Text that was pasted from a page may keep its Markdown fence. The lines keep their numbers.
std::string_view unfenced(std::string_view text) {
  const std::string_view inner = io::trimmed(text);
  const std::size_t start = inner.find('\n');
  if (!inner.starts_with("```") || !inner.ends_with("\n```") || inner.data() != text.data())
    return text;
  return inner.substr(start, inner.size() - 3 - start);
}

// What to add to a refusal, if the text has long numbers and a tolerance makes it a mesh.
std::string cure_for(std::string_view text, Format format, ReadOptions options) {
  int digits = 0;
  int run = 0;
  for (const char c : text) digits = std::max(digits, run = io::is_digit(c) ? run + 1 : 0);
  if (options.tolerance || digits < 6) return "";
  options.tolerance = std::max(tolerance_for(digits), power_of_ten(-9));
  try {
    read_text(text, format, options);
  } catch (const InputError&) {
    return "";
  }
  return fmt::format("; the numbers look rounded, and with --tolerance {} this is a mesh",
                     scientific(*options.tolerance));
}

template <class Read>
auto read_decoded(std::string bytes, Read read) {
  try {
    const std::string text = io::decode(std::move(bytes));
    if (std::ranges::all_of(text, io::is_blank)) throw InputError("the file is empty");
    return read(unfenced(text));
  } catch (const InputError& error) {
    // A fault of the whole file, such as having no cell, is reported at its start.
    throw InputError(error.what(), std::max<std::size_t>(error.line(), 1), error.draft());
  }
}

bool holds(std::string_view bytes, bool (*lists)(std::string_view)) {
  // Most other files show themselves by their first two bytes, and need not be copied.
  const auto is_printable = [](char c) { return c >= ' ' && c <= '~'; };
  if (bytes.size() < 2 || (is_printable(bytes[0]) && is_printable(bytes[1]) &&
                           std::string_view(" {/`").find(bytes[0]) == std::string_view::npos)) {
    return false;
  }
  try {
    return lists(unfenced(io::decode(std::string(bytes))));
  } catch (const InputError&) {
    return false;
  }
}

bool file_holds(const std::filesystem::path& path, bool (*lists)(std::string_view)) {
  std::error_code ignored;
  if (path == "-" || !std::filesystem::is_regular_file(path, ignored)) return false;
  try {
    return format_of(path).value_or(Format::json) == Format::json &&
           holds(io::read_bytes(path), lists);
  } catch (const InputError&) {
    return false;
  }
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
  return read_decoded(std::move(bytes), [&](std::string_view text) {
    if (!format) format = format_by_content(text);
    try {
      return read_text(text, *format, options);
    } catch (const InputError& error) {
      reject_known_texts(text);
      throw InputError(error.what() + cure_for(text, *format, options), error.line(),
                       error.draft());
    }
  });
}

std::vector<Patch> read_file(const std::filesystem::path& path, const ReadOptions& options) {
  return read(io::read_bytes(path), format_of(path), options);
}

std::vector<Patch> io::read_with_any_functions(const std::string& bytes,
                                               std::optional<Format> format, ReadOptions options,
                                               std::optional<InputError>& why_not) {
  options.functions = true;
  try {
    return read(bytes, format, options);
  } catch (const InputError& error) {
    why_not = error;
    options.functions = false;
    return read(bytes, format, options);
  }
}

bases::Family true_functions(const Patch& patch) {
  if (!patch.functions) throw InputError("this mesh comes without functions");
  return patch.to_true ? patch.to_true(*patch.functions) : *patch.functions;
}

bases::Family read_functions(std::string bytes, const ReadOptions& options) {
  return read_decoded(std::move(bytes), [&](std::string_view text) {
    if (!starts_object(after_comments(text))) {
      throw InputError(
          "this is no functions file, which is a JSON object with the keys degree and functions");
    }
    return io::read_family(text, options);
  });
}

bool holds_functions(std::string_view bytes) { return holds(bytes, io::lists_functions); }

bool is_functions_file(const std::filesystem::path& path) {
  return file_holds(path, io::lists_functions);
}

bool io::comes_with_functions(const std::filesystem::path& path) {
  return file_holds(
      path, [](std::string_view text) { return lists_functions(text) || lists_control(text); });
}

}  // namespace tmesh
