#include "commands/coq_file.hpp"

#include <fmt/format.h>

#include <filesystem>

namespace tmesh::commands {

void check_coq_name(Text path, std::size_t files) {
  if (path.empty()) return;
  if (!path.ends_with(".v")) throw UsageError("the name after --coq must end in .v");
  // Coq names the module after the file.
  std::filesystem::path usable = path;
  std::string name = usable.filename();
  name.resize(name.size() - 2);
  const auto is_letter = [](char c) { return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z'); };
  for (char& c : name) c = is_letter(c) || ('0' <= c && c <= '9') || c == '\'' ? c : '_';
  if (!is_letter(name[0]) && name[0] != '_') name.insert(0, "mesh");
  if (usable.replace_filename(name + ".v") != path) {
    throw UsageError(
        fmt::format("Coq names a module after its file, so the name after --coq must be a letter "
                    "and then letters, digits or _, such as {}",
                    shell_word(usable.string())));
  }
  if (files != 1) throw UsageError("--coq takes one mesh file");
}

void add_coq_file(stability::CoqFile proof, Text path, Answer& answer) {
  Record& record = answer.record;
  answer.files.push_back({path, std::move(proof.text)});
  record["coq"] = path;
  record["coq_stable"] = proof.why_not_stable.empty();
  if (!proof.why_not_stable.empty()) record["coq_reason"] = proof.why_not_stable;
}

std::string describe_coq(const Record& record) {
  if (record.value("coq_stable", false))
    return describe_file(record, "coq", "For Coq, that it is stable");
  if (record.value("coq_unstable", false))
    return describe_file(record, "coq",
                         record.contains("region") ? "For Coq, that its whole class is unstable"
                                                   : "For Coq, that it is unstable");
  std::string text = describe_file(record, "coq", "For Coq, the dimension only");
  if (!record.contains("verdict") || !record.contains("coq_reason")) return text;
  return text +
         wrapped(record["verdict"] == "unstable"
                     ? "Instability is left out: no rational witness has another dimension."
                     : fmt::format("Stability is left out: {}.", text_of(record["coq_reason"])),
                 2);
}

std::string describe_verified(const Record& record, Text claim) {
  if (!record.contains("verified")) return "";
  return record["verified"]
             ? fmt::format("  The verified checker confirms {}.\n", claim)
             : wrapped(fmt::format("Not verified: {}.", text_of(record["not_verified"])), 2);
}

}  // namespace tmesh::commands
