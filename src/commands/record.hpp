// A typed result as a JSON object, which the program prints and Python wraps. The text for people
// is made from it too, so that a resumed run prints the same. Such a record may be one of an
// earlier release, and lack the keys that came later.
#pragma once

#include <tmesh/volume.hpp>

#include <nlohmann/json.hpp>
#include <string>

#include "commands/exit_code.hpp"
#include "support/prose.hpp"

namespace tmesh::commands {

using Record = nlohmann::ordered_json;

std::string json_line(const Record& record);

/// The file, and its patch if it has several.
std::string title(const Record& record);

void raise_exit_code(Record& record, int code);
void warn(Record& record, const std::string& warning);

/// Notes for a results file go under this key, which is never printed.
inline constexpr const char* resume_key = "resume";

/// The record tells of this machine at this moment, so a resumed run does the work again.
void do_not_keep(Record& record);

/// A resumed run does the work again if this file is gone.
void rest_on_file(Record& record, const std::string& path);

/// The cells, the degree, the smoothness, the boundary conditions and the domain.
void add_space(const Mesh& mesh, Record& record);
void add_space(const Volume& volume, Record& record);
Conditions boundary_of(const Record& record);

/// "6 cells, degree (3, 3), smoothness (2, 1 to 2)".
std::string describe_space(const Record& record);

/// Indented lines on what the domain lacks, and on how the coordinates were read. A command's own
/// lines about the mesh go between the two.
std::string describe_caveats(const Record& record, const std::string& between = "");

/// An indented line if the record names a file under that key.
std::string describe_file(const Record& record, const char* key, const char* what);

/// An integer if a double holds it, and otherwise a string.
Record to_record(const Rational& value);
Record to_record(const Segment& segment);

template <class T>
Record or_null(const std::optional<T>& value) {
  return value ? Record(*value) : Record();
}

/// A number, a string without its quotes, or a segment as a .tmesh file has it.
std::string text_of(const Record& value);

/// A segment for people: "s = 2, t from 0 to 5, C1".
std::string in_words(const Record& segment);

/// The text on indented lines of at most 100 columns, broken after commas or else at blanks.
std::string wrapped(std::string_view text, std::size_t indent);

/// A report as the comments of a .tmesh file.
std::string as_comments(const std::string& lines);

/// The first `most` of `count` lines, and then how many are left.
std::string listed(std::size_t count, std::size_t most, std::string_view hint,
                   const std::function<std::string(std::size_t)>& line);

}  // namespace tmesh::commands
