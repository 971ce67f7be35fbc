#include "cli/record.hpp"

#include <fmt/format.h>

#include "cli/console.hpp"

namespace tmesh::cli {

std::string json_line(const Record& record) {
  return record.dump(-1, ' ', false, Record::error_handler_t::replace) + '\n';
}

std::string title(const Record& record) {
  const std::string file = printable(text_of(record.at("file")));
  return record.contains("patches") ? fmt::format("{}, patch {}", file, text_of(record.at("patch")))
                                    : file;
}

std::string size_of(const Record& record) {
  return fmt::format("{}, degree ({}, {})", counted(record.at("cells"), "cell"),
                     text_of(record.at("degree")[0]), text_of(record.at("degree")[1]));
}

void add_size(const Mesh& mesh, Record& record) {
  record["cells"] = mesh.cells().size();
  record["degree"] = {mesh.degree().m, mesh.degree().m_prime};
}

void raise_exit_code(Record& record, int code) {
  record["exit_code"] = combine(record.value("exit_code", 0), code);
}

void warn(Record& record, const std::string& warning) { record["warnings"].push_back(warning); }

Record to_record(const Rational& value) {
  if (value.get_den() != 1 || mpz_sizeinbase(value.get_num_mpz_t(), 2) > 53) return value.get_str();
  return value.get_num().get_si();
}

Record to_record(const Segment& segment) {
  Record record{{"direction", segment.direction == Direction::horizontal ? "h" : "v"},
                {"at", to_record(segment.at)},
                {"from", to_record(segment.from)},
                {"to", to_record(segment.to)}};
  if (segment.order) record["order"] = *segment.order;
  return record;
}

std::string text_of(const Record& value) {
  if (value.is_string()) return value;
  if (!value.is_object()) return value.dump();
  return fmt::format("{} {} {} {}{}", text_of(value.at("direction")), text_of(value.at("at")),
                     text_of(value.at("from")), text_of(value.at("to")),
                     value.contains("order") ? fmt::format(" r={}", value.at("order").dump()) : "");
}

}  // namespace tmesh::cli
