// The result for one mesh. Text output is made from it too, so a resumed run prints the same.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "cli/options.hpp"

namespace tmesh::cli {

using Record = nlohmann::ordered_json;

std::string json_line(const Record& record);

/// The file, and its patch if it has several.
std::string title(const Record& record);

/// "6 cells, degree (3, 3)".
std::string size_of(const Record& record);
void add_size(const Mesh& mesh, Record& record);

void raise_exit_code(Record& record, int code);
void warn(Record& record, const std::string& warning);

/// An integer if a double holds it, and otherwise a string.
Record to_record(const Rational& value);
Record to_record(const Segment& segment);

/// A number, a string without its quotes, or a segment as a .tmesh file has it.
std::string text_of(const Record& value);

}  // namespace tmesh::cli
