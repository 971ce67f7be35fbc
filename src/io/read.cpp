// From the bytes of a file to its patches, by way of the table of formats.
#include <tmesh/tspline.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "io/formats.hpp"
#include "io/patch.hpp"
#include "io/scanner.hpp"
#include "mesh/rounding.hpp"
#include "support/prose.hpp"
#include "support/text.hpp"

namespace tmesh {
namespace {

std::vector<Patch> read_text(std::string_view text, const io::FileFormat& format,
                             const ReadOptions& options) {
  std::vector<Patch> patches = format.read(text, options);
  for (Patch& patch : patches) {
    if (!options.tspline || patch.tspline) continue;
    const std::vector<std::string> notices = std::move(patch.notices);
    patch = tspline_patch(control_mesh(patch.mesh),
                          {.snap = options.snap, .functions = options.functions});
    patch.notices.insert(patch.notices.begin(), notices.begin(), notices.end());
  }
  return patches;
}

// Text that was pasted from a page may keep its Markdown fence. The lines keep their numbers.
std::string_view unfenced(std::string_view text) {
  const std::string_view inner = io::trimmed(text);
  const std::size_t start = inner.find('\n');
  if (!inner.starts_with("```") || !inner.ends_with("\n```") || inner.data() != text.data())
    return text;
  return inner.substr(start, inner.size() - 3 - start);
}

// What to add to a refusal, if the text has long numbers and can be read under a tolerance. Long
// numbers may still be prints of single precision.
template <class Read>
std::string cure_for(std::string_view text, ReadOptions options, Read read) {
  int digits = 0;
  int run = 0;
  for (const char c : text) digits = std::max(digits, run = io::is_digit(c) ? run + 1 : 0);
  if (options.tolerance || digits < 6 || io::is_exact_text(text)) return "";
  for (const int trusted : {10, single_digits}) {
    if (options.tolerance && digits <= trusted) break;
    options.tolerance = tolerance_for(std::min(digits, trusted));
    try {
      read(text, options);
    } catch (const InputError&) {
      continue;
    }
    return fmt::format("; the numbers look rounded, and with --tolerance {} this {}",
                       scientific(*options.tolerance),
                       io::lists_functions(text) ? "can be read" : "is a mesh");
  }
  return "";
}

template <class Read>
auto read_decoded(std::string bytes, const ReadOptions& options, Read read) try {
  const std::string start = bytes.substr(0, 1000);  // a binary file may start with text
  std::string text;
  try {
    text = io::decode(std::move(bytes));
    if (std::ranges::all_of(text, io::is_blank)) throw InputError("the file is empty");
    return read(unfenced(text), options);
  } catch (const InputError& error) {
    if (error.kind() == InputError::Kind::volume)
      throw error.between("volumes are not taken here, only planar meshes: ", "");
    io::reject_foreign(text.empty() ? start : text);
    throw error.between("", cure_for(unfenced(text), options, read));
  }
} catch (const InputError& error) {
  // A fault of the whole file, such as having no cell, is reported at its start.
  throw error.at_line(std::max<std::size_t>(error.line(), 1));
}

// The planar reader is the one that recognizes a volume, so planar files cost nothing more. Where
// the text is planar before that place, it is a planar file with a slip.
template <class Result, class Planar, class InVolume>
Result in_either_dimension(Planar planar, InVolume in_volume) try {
  return planar();
} catch (const InputError& third) {
  if (third.kind() != InputError::Kind::volume) throw;
  try {
    return in_volume(third);
  } catch (const InputError& error) {
    if (error.kind() != InputError::Kind::planar || error.line() >= third.line()) throw;
    throw InputError(fmt::format("{}; but line {} is planar", third.what(), error.line()),
                     third.line());
  }
}

bases::Family family_in(std::string_view text, const ReadOptions& options) {
  if (!io::starts_object(text)) {
    throw InputError(
        "this is no functions file, which is a JSON object with the keys degree and functions");
  }
  return io::read_family(text, options);
}

// Most files that are no JSON show it by their first two bytes, and need not be copied.
bool may_be_json(std::string_view bytes) {
  const auto is_printable = [](char c) { return c >= ' ' && c <= '~'; };
  return bytes.size() >= 2 && (!is_printable(bytes[0]) || !is_printable(bytes[1]) ||
                               std::string_view(" {/`").find(bytes[0]) != std::string_view::npos);
}

}  // namespace

const io::FileFormat* io::row_for_extension(const std::filesystem::path& path) {
  const std::string extension = lowercase(path.extension().string());
  const FileFormat* found = nullptr;
  for (const FileFormat& row : formats) {
    if (extension.size() > 1 && std::ranges::count(row.extensions, extension.substr(1)) > 0)
      found = &row;
  }
  return found;
}

std::optional<Format> format_of(const std::filesystem::path& path) {
  const io::FileFormat* row = io::row_for_extension(path);
  if (row == io::format_named("gzip")) return format_of(path.stem());
  return row == nullptr ? std::nullopt : row->format;
}

const io::FileFormat& io::row_for_text(std::string_view text, std::optional<Format> format) {
  const FileFormat* last = format_named("tmesh");
  for (const FileFormat& row : formats) {
    if (format && row.format != format) continue;
    if (row.recognizes != nullptr && row.recognizes(text)) return row;
    if (format) last = &row;
  }
  return *last;
}

const io::FileFormat& io::row_for_bytes(std::string_view bytes, std::optional<Format> format) try {
  return row_for_text(unfenced(decode(std::string(bytes))), format);
} catch (const InputError&) {
  return row_for_text("", format);
}

const io::FileFormat* io::row_for_file(const std::filesystem::path& path) {
  const std::optional<Format> format = format_of(path);
  if (!format) return nullptr;
  std::error_code ignored;
  try {
    if (std::ranges::count(formats, format, &FileFormat::format) > 1 &&
        std::filesystem::is_regular_file(path, ignored))
      return &row_for_bytes(read_bytes(path), format);
  } catch (const InputError&) {
    // Whoever reads it will say why that fails.
  }
  return &row_for_text("", format);
}

std::vector<Patch> read(std::string bytes, std::optional<Format> format,
                        const ReadOptions& options) {
  return read_decoded(std::move(bytes), options,
                      [&](std::string_view text, const ReadOptions& how) {
                        return read_text(text, io::row_for_text(text, format), how);
                      });
}

std::vector<Patch> read_file(const std::filesystem::path& path, const ReadOptions& options) {
  return read(io::read_bytes(path), format_of(path), options);
}

bases::Family true_functions(const Patch& patch) {
  if (!patch.functions) throw InputError("this mesh comes without functions");
  return bases::true_form(*patch.functions, patch.to_true);
}

bases::Family read_functions(std::string bytes, const ReadOptions& options) {
  return read_decoded(std::move(bytes), options, family_in);
}

Domains read_domains(std::string bytes, std::optional<Format> format, const ReadOptions& options) {
  return read_decoded(
      std::move(bytes), options, [&](std::string_view text, const ReadOptions& how) {
        const io::FileFormat& row = io::row_for_text(text, format);
        return in_either_dimension<Domains>(
            [&] { return Domains{read_text(text, row, how)}; },
            [&](const InputError& third) {
              if (row.read_volumes == nullptr) {
                throw InputError(
                    fmt::format("{}; the format {} has no volumes", third.what(), row.name),
                    third.line());
              }
              io::check_volume_options(how);
              return Domains{{}, row.read_volumes(text, how)};
            });
      });
}

Domains read_domains_file(const std::filesystem::path& path, const ReadOptions& options) {
  return read_domains(io::read_bytes(path), format_of(path), options);
}

std::variant<bases::Family, bases::VolumeFamily> read_any_functions(std::string bytes,
                                                                    const ReadOptions& options) {
  return read_decoded(std::move(bytes), options, [](std::string_view text, const ReadOptions& how) {
    return in_either_dimension<std::variant<bases::Family, bases::VolumeFamily>>(
        [&] { return family_in(text, how); },
        [&](const InputError&) {
          io::check_volume_options({.tolerance = how.tolerance});
          return io::read_volume_family(text, how);
        });
  });
}

bool holds_functions(std::string_view bytes) {
  return may_be_json(bytes) &&
         io::row_for_bytes(bytes, Format::json).content == io::Content::functions;
}

bool is_functions_file(const std::filesystem::path& path) try {
  std::error_code ignored;
  return path != "-" && std::filesystem::is_regular_file(path, ignored) &&
         format_of(path).value_or(Format::json) == Format::json &&
         holds_functions(io::read_bytes(path));
} catch (const InputError&) {
  return false;
}

}  // namespace tmesh
