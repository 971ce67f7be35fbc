#include "records/answers.hpp"

#include <fmt/format.h>

#include "records/audit.hpp"

namespace tmesh::records {
namespace {

Record terms_record(const answers::Terms& terms) {
  return {{"dimension", terms.dimension}, {"euler", terms.euler}, {"h0", terms.h0}};
}

void add_deletions(const Mesh& mesh, const answers::Explanation& explanation, Record& record) {
  const answers::Deletions& deletions = explanation.deletions;
  std::vector<Record> passes(deletions.passes, Record::array());
  Record cndc = Record::array();
  Record weights = Record::array();
  Record core = Record::array();
  for (const auto& [rows, columns, corank] : explanation.core) {
    core.push_back(
        {{"rows", rows}, {"columns", columns}, {"corank", corank}, {"segments", Record::array()}});
  }
  for (const answers::Fate& fate : deletions.fates) {
    const Record segment = to_record(mesh.segment(fate.span, fate.order));
    const Record weight{
        {"weight", fate.weight_after(fate.pass == 0 ? deletions.passes : fate.pass - 1)},
        {"threshold", fate.theta}};
    if (fate.pass == 0) {
      cndc.push_back(segment);
      weights.push_back(weight);
    } else {
      passes[fate.pass - 1].emplace_back(Record{{"segment", segment}}).update(weight);
    }
    if (fate.part) core[*fate.part]["segments"].push_back(segment);
  }
  record["by_strands"] = deletions.by_strands;
  record["passes"] = std::move(passes);
  record["cndc"] = std::move(cndc);
  record["cndc_weights"] = std::move(weights);
  record["settled_h0"] = deletions.settled_h0;
  record["core"] = std::move(core);
  record.update({{"bound", deletions.bound}, {"sharp_bound", deletions.improved_bound}});
}

std::string describe_terms(const Record& record) {
  if (record.at("dimension").is_null()) return "dimension unknown";
  return fmt::format("dimension {} (Euler term {}, H0 = {})", text_of(record.at("dimension")),
                     text_of(record.at("euler")), text_of(record.at("h0")));
}

const char* meaning(const std::string& comparison) {
  if (comparison == "dependent") return "more than the dimension, so they are linearly dependent";
  if (comparison == "incomplete") return "fewer than the dimension, so they do not span the space";
  if (comparison == "consistent") {
    return "as many as the dimension: consistent, but no proof of a basis";
  }
  return "but of another space, so the counts cannot be compared";
}

// Indented lines, possibly none.
std::string describe_context(const Record& record) {
  if (record.at("dimension").is_null()) {
    return record.contains("status") ? "" : fmt::format("  {}\n", text_of(record.at("reason")));
  }
  std::string text = describe_domain(record);
  if (record.contains("disc")) {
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
  if (record.contains("coordinates")) {
    text +=
        record.at("coordinates") == "snapped"
            ? "  The answer is for the coordinates after snapping.\n"
        : record.contains("tolerance")
            ? "  Lines within the tolerance are one; otherwise the decimals are taken as exact.\n"
            : "  The answer is for the printed decimals, taken as exact.\n";
  }
  return text;
}

std::string heading(const Record& record) {
  return fmt::format("{}: {}\n  {}\n", title(record), describe_space(record),
                     describe_terms(record));
}

std::string describe_status(const Record& record) {
  if (!record.contains("status")) return "";
  if (record["status"] == "agree")
    return "  agree: the reference and the fast engine give the same\n";
  if (record["status"] == "unchecked") {
    return fmt::format("  unchecked: {}\n", text_of(record["reason"]));
  }
  return fmt::format("  DISAGREE: the fast engine gives {}\n",
                     describe_terms(record.value("fast", record)));
}

std::string weighed(const Record& segment, const Record& weight) {
  return fmt::format(
      "    {:<28} weight {} {} {}\n", text_of(segment), text_of(weight["weight"]),
      weight["weight"] < weight["threshold"] ? "<" : ">=", text_of(weight["threshold"]));
}

std::string describe_deletions(const Record& r, std::size_t most) {
  const char* unit = r["by_strands"] ? "strand bundle" : "MIS";
  const auto each = [&](const Record& items, const std::function<std::string(std::size_t)>& line) {
    return listed(items.size(), most, "--all lists them", line);
  };
  std::string text =
      r["by_strands"] ? "  Orders change along segments, so strands take the place of MISs.\n" : "";
  text += each(r["passes"], [&](std::size_t p) {
    const Record& pass = r["passes"][p];
    return fmt::format("  Pass {} deletes {}\n", p + 1, counted(std::ssize(pass), unit)) +
           each(pass, [&](std::size_t k) { return weighed(pass[k]["segment"], pass[k]); });
  });
  text += fmt::format("  Weighted CNDC: {}\n",
                      r["cndc"].empty() ? "empty" : counted(std::ssize(r["cndc"]), unit));
  text +=
      each(r["cndc"], [&](std::size_t k) { return weighed(r["cndc"][k], r["cndc_weights"][k]); });
  text += fmt::format("  Rule 2 settles {} of H0\n  Core: {}\n", text_of(r["settled_h0"]),
                      r["core"].empty() ? "empty, so H0 does not depend on the coordinates"
                                        : counted(std::ssize(r["core"]), "part"));
  return text + each(r["core"], [&](std::size_t k) {
           const Record& part = r["core"][k];
           return fmt::format("    part {}: {}, a {} x {} matrix of corank {}\n", k + 1,
                              counted(std::ssize(part["segments"]), unit), text_of(part["rows"]),
                              text_of(part["columns"]), text_of(part["corank"]));
         });
}

}  // namespace

static void add_snap_warning(const answers::Dimension& answer, bool snapped, Record& record) {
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

void add_snap_warning(const Patch& patch, bool snapped, Record& record) {
  if (patch.other_reading) add_snap_warning(answers::dimension(patch), snapped, record);
}

void add(const Patch& patch, const answers::Dimension& answer, bool snapped, Record& record) {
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
  if (answer.may_be_rounded) record["coordinates"] = snapped ? "snapped" : "printed";
  add_snap_warning(answer, snapped, record);
}

void add(const answers::SecondOpinion& opinion, Record& record) {
  constexpr const char* statuses[] = {"unchecked", "disagree", "agree"};
  if (const auto& H = opinion.homology) {
    record["homology"] = {{"C", H->C.homology}, {"I", H->I.homology}, {"Q", H->Q.homology}};
  }
  record["status"] = statuses[static_cast<int>(opinion.status)];
  if (opinion.status == answers::Status::unchecked) record["reason"] = opinion.reason;
  if (opinion.status == answers::Status::disagree) raise_exit_code(record, disagreement);
}

void add(const Patch& patch, const answers::Check& check, bool snapped, Record& record) {
  add(patch, check.answer, snapped, record);
  add(check.opinion, record);
  if (patch.declared) record["audit"] = check.audit ? name(check.audit->verdict) : "unchecked";
  if (check.opinion.status == answers::Status::disagree) record["fast"] = terms_record(check.fast);
  if (check.opinion.status == answers::Status::unchecked) raise_exit_code(record, undecided);
}

void add(const Patch& patch, const answers::Explanation& explanation, bool snapped,
         Record& record) {
  add(patch, explanation.answer, snapped, record);
  record.update({{"cross_cuts", explanation.cross_cuts},
                 {"rays", explanation.rays},
                 {"mis", explanation.mis},
                 {"boundary_segments", explanation.boundary_segments},
                 {"mono_vertices", explanation.mono_vertices},
                 {"multi_vertices", explanation.multi_vertices}});
  add_deletions(patch.mesh, explanation, record);
}

std::string describe_dimension(const Record& record) {
  return fmt::format("{}: {}; {}\n{}", title(record), describe_terms(record),
                     describe_space(record), describe_context(record));
}

std::string describe_check(const Record& record) {
  std::string text = heading(record);
  if (record.contains("homology")) {
    text += "          H0     H1     H2\n";
    for (const auto& [name, H] : record["homology"].items()) {
      text += fmt::format("    {} {:>6} {:>6} {:>6}\n", name, text_of(H[0]), text_of(H[1]),
                          text_of(H[2]));
    }
  }
  return text + describe_context(record) + describe_status(record);
}

std::string describe_explanation(const Record& r, bool all) {
  std::string text = heading(r) + describe_context(r);
  text += fmt::format("  Maximal segments: {}, {}, {}, {} on the boundary\n",
                      counted(r["cross_cuts"], "cross-cut"), counted(r["rays"], "ray"),
                      counted(r["mis"], "MIS"), text_of(r["boundary_segments"]));
  text += fmt::format("  Vertices on MISs: {} mono, {} multi\n", text_of(r["mono_vertices"]),
                      text_of(r["multi_vertices"]));
  text += describe_deletions(r, all ? SIZE_MAX : 12);
  text += fmt::format("  Bounds: H0 <= {} (improved) <= {} (the paper's)\n",
                      text_of(r["sharp_bound"]), text_of(r["bound"]));
  text += describe_status(r);
  return text + describe_file(r, "html", "Page");
}

}  // namespace tmesh::records
