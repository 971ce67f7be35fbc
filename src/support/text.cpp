// Reads a file within the limit on its size, and decodes it to plain UTF-8 text.
#include "support/text.hpp"

#include <tmesh/error.hpp>

#include <fmt/format.h>
#include <iconv.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>

#include "support/limits.hpp"

namespace tmesh::io {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t block_size = 1 << 16;

void check_size(std::uintmax_t bytes) {
  limits::check(static_cast<std::int64_t>(bytes), limits::file_bytes,
                "the file is past the limit of {0} bytes", 0);
}

InputError system_failure(const char* action) {
  return InputError(fmt::format("cannot {}: {}", action, std::generic_category().message(errno)));
}

std::string gunzip(std::string& bytes) {
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  // Meshes compress some tenfold; only a bomb comes near deflate's ratio of a thousand.
  const std::size_t most = std::max<std::size_t>(1 << 26, 200 * bytes.size());
  std::string text;
  for (int status = Z_OK; status != Z_STREAM_END || stream.avail_in > 0;) {
    if (status == Z_STREAM_END) {
      // Tapes and some archivers pad with zeros; anything else must be a further member.
      for (; stream.avail_in > 0 && *stream.next_in == 0; --stream.avail_in) ++stream.next_in;
      if (stream.avail_in == 0) break;
      inflateReset(&stream);
    }
    text.resize(text.size() + block_size);
    stream.next_out = reinterpret_cast<Bytef*>(&text[text.size() - block_size]);
    stream.avail_out = block_size;
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) {
      throw InputError("the gzip data is damaged or cut short");
    }
    text.resize(text.size() - stream.avail_out);
    check_size(text.size());
    if (text.size() > most) throw InputError("the gzip data is past the limit of 200 to 1");
  }
  return text;
}

void reject_known_binaries(std::string_view bytes) {
  constexpr std::pair<std::string_view, const char*> marks[] = {
      {"\x89HDF\r\n\x1A\n",
       "an HDF5 file, which is not read; export the mesh as .lr, .g2 or a list of cells"},
      {"MATLAB 7.3 MAT",
       "a MATLAB file in HDF5, which is not read; save the cells with writematrix"},
      {"MATLAB 5.0 MAT",
       "a binary MATLAB file, which is not read; save the cells with writematrix"},
      {"\x93NUMPY", "a binary NumPy file, which is not read; save the cells with savetxt"},
      {"PAR1", "a Parquet file, which is not read; save the cells with to_csv"},
      {"\x80\4\x95", "a Python pickle, which is not read; save the cells with to_csv or savetxt"},
      {"\x80\5\x95", "a Python pickle, which is not read; save the cells with to_csv or savetxt"},
      {"PK\3\4",
       "a zip archive or a workbook, which is not read; unpack it, or save the sheet as CSV"}};
  for (const auto& [mark, what] : marks) {
    if (bytes.starts_with(mark)) throw InputError(fmt::format("this is {}", what));
  }
}

// The name of the encoding if it is UTF-16 or UTF-32. Where there is no byte-order mark, the zero
// bytes of the first character show it.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return nullptr;
  if (bytes.size() >= 4 && bytes.starts_with("\0\0"sv) != (bytes.substr(2, 2) == "\0\0"sv)) {
    return bytes.starts_with("\0\0"sv) ? "UTF-32BE" : "UTF-32LE";
  }
  if (bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0)) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || (bytes[0] == 0 && bytes[1] != 0)) return "UTF-16BE";
  return nullptr;
}

std::string to_utf8(std::string& bytes, const char* encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) throw system_failure("convert the encoding");
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened,
                                                                                    iconv_close);
  std::string text(2 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter.get(), &in, &in_left, &out, &out_left);
  text.resize(text.size() - out_left);
  if (in_left != 0) {
    throw InputError(fmt::format("the file is not valid {} text", encoding),
                     line_at(text, text.size()));
  }
  return text;
}

constexpr std::pair<std::string_view, std::string_view> replacements[] = {
    {"\r\r\n", "\n"},      {"\r\n", "\n"},        {"\r", "\n"},
    {"\xEF\xBB\xBF", ""},  {"\xE2\x80\x8B", ""},  {"\x1A", ""},           // invisible marks
    {"\xE2\x88\x92", "-"}, {"\xE2\x80\x93", "-"}, {"\xE2\x80\x91", "-"},  // minus, dashes
    {"\xC2\xA0", " "},     {"\xE2\x80\xAF", " "}, {"\xE2\x80\x89", " "},  // fixed spaces
    {"\xE3\x80\x80", " "}, {"\xA0", " "}};

bool is_plain(char c) { return c != '\r' && c != '\x1A' && static_cast<signed char>(c) > 0; }

void normalize(std::string& text) {
  std::size_t out = 0;
  for (std::size_t in = 0; in < text.size();) {
    if (is_plain(text[in])) {
      text[out++] = text[in++];
      continue;
    }
    if (text[in] == '\0') throw InputError("the file is binary, not text", line_at(text, out));
    const std::string_view rest = std::string_view(text).substr(in);
    const auto* found = std::ranges::find_if(
        replacements, [&](const auto& pair) { return rest.starts_with(pair.first); });
    if (found != std::end(replacements)) {
      for (const char c : found->second) text[out++] = c;
      in += found->first.size();
      continue;
    }
    // Copy a whole UTF-8 character, so that its last byte is not taken for a Latin-1 space.
    const bool leads = static_cast<unsigned char>(text[in]) >= 0xC2;
    do {
      text[out++] = text[in++];
    } while (leads && in < text.size() && (text[in] & 0xC0) == 0x80);
  }
  text.resize(out);
}

}  // namespace

std::string read_bytes(const std::filesystem::path& path) {
  const bool standard_input = path == "-";
  const auto close = [&](std::FILE* file) { return standard_input ? 0 : std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      standard_input ? stdin : std::fopen(path.c_str(), "rbe"), close);
  if (!file) throw system_failure("open the file");
  std::error_code unknown;
  const std::uintmax_t size = standard_input ? 0 : std::filesystem::file_size(path, unknown);
  if (!unknown) check_size(size);

  std::string bytes;
  for (std::size_t step = unknown ? block_size : size + 1; std::feof(file.get()) == 0;
       step = block_size) {
    const std::size_t used = bytes.size();
    bytes.resize(used + step);
    bytes.resize(used + std::fread(&bytes[used], 1, step, file.get()));
    if (std::ferror(file.get()) != 0) throw system_failure("read the file");
    check_size(bytes.size());
  }
  return bytes;
}

std::string decode(std::string bytes) {
  if (bytes.starts_with("\x1F\x8B")) bytes = gunzip(bytes);
  reject_known_binaries(bytes);
  if (const char* encoding = wide_encoding(bytes)) bytes = to_utf8(bytes, encoding);
  unsigned char unusual = 0;  // no early exit, so that the loop is vectorised
  for (const char c : bytes) unusual |= static_cast<unsigned char>(!is_plain(c));
  if (unusual != 0) normalize(bytes);
  return bytes;
}

std::string quoted(std::string_view text) {
  constexpr std::size_t most = 40;
  std::string result = "'";
  for (const char c : text.substr(0, most)) {
    result += c >= ' ' && c <= '~' ? std::string(1, c)
                                   : fmt::format("\\x{:02X}", static_cast<unsigned char>(c));
  }
  return result + (text.size() > most ? "...'" : "'");
}

std::string lowercase(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::size_t line_at(std::string_view text, std::size_t offset) {
  return 1 + std::ranges::count(text.substr(0, offset), '\n');
}

}  // namespace tmesh::io
