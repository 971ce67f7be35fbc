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

void add_other_dimension(std::int64_t here, std::optional<std::int64_t> other_dimension,
                         bool snapped, Record& record) {
  if (!other_dimension) return;
  const std::int64_t other = *other_dimension;
  record[snapped ? "printed_dimension" : "snapped_dimension"] = other;
  warn(record, snapped
                   ? fmt::format("snapping changed the dimension from {} to {}", other, here)
                   : fmt::format("snapping the decimals to simple fractions (--snap) would change "
                                 "the dimension from {} to {}",
                                 here, other));
}

// What follows the dimension, in the plane or in a volume.
template <class AnyDimension>
void add_context(const Subject& subject, const AnyDimension& answer, Record& record) {
  constexpr const char* comparisons[] = {"incomparable", "dependent", "incomplete", "consistent"};
  const bool is_known = !record["dimension"].is_null();
  if (is_known) {
    record["engine"] = answer.engine == answers::Engine::fast ? "fast" : "reference";
  } else {
    record["reason"] = answer.reason;
    raise_exit_code(record, undecided);
  }
  if (const auto declared = subject.declared()) record["declared"] = *declared;
  if (answer.comparison) record["comparison"] = comparisons[static_cast<int>(*answer.comparison)];
  subject.add_rounding_caveat(record);
  if (is_known)
    add_other_dimension(record["dimension"], answer.other_dimension, subject.source.snapped,
                        record);
}

}  // namespace

Record terms_record(const answers::Terms& terms) {
  return {{"dimension", terms.dimension}, {"euler", terms.euler}, {"h0", terms.h0}};
}

void add_snap_warning(const Subject& subject, Record& record) {
  const bool snapped = subject.source.snapped;
  if (subject.volume && subject.volume->other_reading) {
    const answers::VolumeDimension found = answers::volume_dimension(*subject.volume);
    add_other_dimension(found.dimension.value(), found.other_dimension, snapped, record);
  } else if (subject.patch && subject.patch->other_reading) {
    const answers::Dimension found = answers::dimension(*subject.patch);
    add_other_dimension(found.terms.value().dimension, found.other_dimension, snapped, record);
  }
}

void add_dimension(const Subject& subject, const answers::Dimension& answer, Record& record) {
  add_space(subject.mesh(), record);
  record.update(answer.terms ? terms_record(*answer.terms)
                             : Record{{"dimension", nullptr}, {"euler", nullptr}, {"h0", nullptr}});
  add_context(subject, answer, record);
}

void add_dimension(const Subject& subject, const answers::VolumeDimension& answer, Record& record) {
  add_space(subject.volume->volume, record);
  record["dimension"] = or_null(answer.dimension);
  add_context(subject, answer, record);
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
  if (!record.contains("euler")) return "dimension " + text_of(record.at("dimension"));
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
  if (!record.contains("euler")) return fmt::format("  {}\n", describe_space(record));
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
