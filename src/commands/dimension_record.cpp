#include "commands/dimension_record.hpp"

#include <fmt/format.h>

namespace tmesh::commands {
namespace {

const char* meaning(const std::string& comparison) {
  if (comparison == "dependent") return "more than the dimension, so they are linearly dependent";
  if (comparison == "incomplete") return "fewer than the dimension, so they do not span the space";
  if (comparison == "consistent") {
    return "as many as the dimension: consistent, but no proof of a basis";
  }
  return "but of another space, so the counts cannot be compared";
}

void add_other_dimension(const answers::Dimension& answer, bool snapped, Record& record) {
  if (!answer.other_dimension) return;
  const std::int64_t other = *answer.other_dimension;
  const std::int64_t here = answer.terms.value().dimension;
  record[snapped ? "printed_dimension" : "snapped_dimension"] = other;
  warn(record, snapped
                   ? fmt::format("snapping changed the dimension from {} to {}", other, here)
                   : fmt::format("snapping the decimals to simple fractions (--snap) would change "
                                 "the dimension from {} to {}",
                                 here, other));
}

}  // namespace

Record terms_record(const answers::Terms& terms) {
  return {{"dimension", terms.dimension}, {"euler", terms.euler}, {"h0", terms.h0}};
}

void add_snap_warning(const Subject& subject, Record& record) {
  if (subject.patch->other_reading)
    add_other_dimension(answers::dimension(*subject.patch), subject.source.snapped, record);
}

void add_dimension(const Subject& subject, const answers::Dimension& answer, Record& record) {
  const Patch& patch = *subject.patch;
  constexpr const char* comparisons[] = {"incomparable", "dependent", "incomplete", "consistent"};
  add_space(patch.mesh, record);
  if (answer.terms) {
    record.update(terms_record(*answer.terms));
    record["engine"] = answer.engine == answers::Engine::fast ? "fast" : "reference";
  } else {
    record.update({{"dimension", nullptr}, {"euler", nullptr}, {"h0", nullptr}});
    record["reason"] = answer.reason;
    raise_exit_code(record, undecided);
  }
  if (patch.declared) record["declared"] = *patch.declared;
  if (answer.comparison) record["comparison"] = comparisons[static_cast<int>(*answer.comparison)];
  subject.add_rounding_caveat(record);
  add_other_dimension(answer, subject.source.snapped, record);
}

void add_opinion(const answers::SecondOpinion& opinion, Record& record) {
  constexpr const char* statuses[] = {"unchecked", "disagree", "agree"};
  if (const auto& H = opinion.homology) {
    record["homology"] = {{"C", H->C.homology}, {"I", H->I.homology}, {"Q", H->Q.homology}};
  }
  record["status"] = statuses[static_cast<int>(opinion.status)];
  if (opinion.status == answers::Status::unchecked) record["reason"] = opinion.reason;
  if (opinion.status == answers::Status::disagree) raise_exit_code(record, disagreement);
}

std::string describe_terms(const Record& record) {
  if (record.at("dimension").is_null()) return "dimension unknown";
  return fmt::format("dimension {} (Euler term {}, H0 = {})", text_of(record.at("dimension")),
                     text_of(record.at("euler")), text_of(record.at("h0")));
}

std::string describe_context(const Record& record) {
  if (record.at("dimension").is_null()) {
    return record.contains("status") ? "" : fmt::format("  {}\n", text_of(record.at("reason")));
  }
  std::string text;
  if (record.contains("disc") && !boundary_of(record).any()) {
    text += "  It is no disc either, so the dimension need not be the Euler term plus H0.\n";
  }
  if (record.contains("comparison")) {
    text += fmt::format("  The file has {} basis functions, {}.\n", text_of(record.at("declared")),
                        meaning(record.at("comparison")));
  }
  if (record.contains("audit")) {
    text += record["audit"] == "basis"
                ? "  Their audit proves that they are a basis.\n"
                : fmt::format("  Their audit says: {} ('tmesh audit' has the details).\n",
                              text_of(record["audit"]));
  }
  return describe_caveats(record, text);
}

std::string describe_terms_in_words(const Record& record) {
  return fmt::format(
      "  {}\n  Counting cells, edges and vertices gives {} (the Euler term); the correction H0 is "
      "{}.\n",
      describe_space(record), text_of(record["euler"]), text_of(record["h0"]));
}

std::string describe_status(const Record& record) {
  if (!record.contains("status")) return "";
  if (record["status"] == "agree")
    return "  agree: the fast engine and the slow, literal reference give the same\n";
  if (record["status"] == "unchecked") {
    return fmt::format("  unchecked: {}\n", text_of(record["reason"]));
  }
  return fmt::format("  DISAGREE: the fast engine gives {}\n",
                     describe_terms(record.value("fast", record)));
}

}  // namespace tmesh::commands
