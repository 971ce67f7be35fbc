#include "commands/answers.hpp"

#include <fmt/format.h>

#include "commands/audit.hpp"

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
  if (explanation.rim_parts > 0) record["rim_parts"] = explanation.rim_parts;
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

std::string describe_terms_in_words(const Record& r) {
  return fmt::format(
      "  {}\n  Counting cells, edges and vertices gives {} (the Euler term); the correction H0 is "
      "{}.\n",
      describe_space(r), text_of(r["euler"]), text_of(r["h0"]));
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

std::string weighed(const Record& segment, const Record& weight) {
  return fmt::format(
      "    {:<48} weight {} {} {}\n", in_words(segment), text_of(weight["weight"]),
      weight["weight"] < weight["threshold"] ? "<" : ">=", text_of(weight["threshold"]));
}

std::string describe_deletions(const Record& r, std::size_t most) {
  const char* unit = r["by_strands"] ? "strand bundle" : "segment";
  const auto each = [&](const Record& items, const std::function<std::string(std::size_t)>& line) {
    return listed(items.size(), most, "--all lists them", line);
  };
  if (r["passes"].empty() && r["cndc"].empty())
    return "  No segment is left that counting could miss.\n";
  std::string text =
      "  Only interior segments escape the count. Rule 1 settles one, which then adds nothing to "
      "H0,\n  when its weight reaches degree + 1. The weight counts the conditions put on it by "
      "the lines\n  that it meets, except interior segments that are not settled yet.\n";
  if (r.contains("disc"))
    text += "  From here on the holes are filled in, and their rims count as segments.\n";
  if (boundary_of(r).any()) {
    text +=
        "  But here the splines go on as zero past the boundary, so every segment is an interior\n"
        "  one, and so are the sides. Each is taken in strands, by the derivative that jumps.\n"
        "  Some vertical strands, degree + 1 in all, are settled from the start and not listed.\n";
  } else if (r["by_strands"])
    text +=
        "  Smoothness changes along segments, so each is taken in strands, by the derivative that "
        "jumps.\n";
  text += each(r["passes"], [&](std::size_t p) {
    const Record& pass = r["passes"][p];
    return fmt::format("  Pass {} settles {}\n", p + 1, counted(std::ssize(pass), unit)) +
           each(pass, [&](std::size_t k) { return weighed(pass[k]["segment"], pass[k]); });
  });
  if (r["cndc"].empty())
    return text + "  None remains, so the core (the part where coordinates can matter) is empty.\n";
  text += fmt::format("  Rule 1 leaves {} (in the paper, the weighted CNDC)\n",
                      counted(std::ssize(r["cndc"]), unit));
  text +=
      each(r["cndc"], [&](std::size_t k) { return weighed(r["cndc"][k], r["cndc_weights"][k]); });
  std::int64_t in_core = 0;
  for (const Record& part : r["core"]) in_core += std::ssize(part["segments"]);
  if (const std::int64_t few = std::ssize(r["cndc"]) - in_core; few > 0) {
    text += fmt::format(
        "  Rule 2 settles {} too few crossings for coordinates to matter. That adds {} to H0.\n",
        few == 1 ? "1 of those, which has" : fmt::format("{} of those, which have", few),
        text_of(r["settled_h0"]));
  }
  if (r["core"].empty()) return text + "  None remains, so the core is empty.\n";
  text += fmt::format("  What remains is the core, where coordinates can matter: {}\n",
                      counted(std::ssize(r["core"]), "connected part"));
  return text + each(r["core"], [&](std::size_t k) {
           const Record& part = r["core"][k];
           return fmt::format(
               "    part {}: {}, with {} unknowns and {} conditions; here it adds {} to the "
               "dimension\n",
               k + 1, counted(std::ssize(part["segments"]), unit), text_of(part["rows"]),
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
  std::string text =
      fmt::format("{}: dimension {}\n", title(record), text_of(record["dimension"])) +
      describe_status(record) + describe_terms_in_words(record) + describe_context(record);
  if (!record.contains("homology")) return text;
  text += fmt::format(
              "  For specialists, the reference's homology. H2 of Q is the spline space, and {}:\n",
              boundary_of(record).any() ? "H0 is I's less C's" : "H0 of I is H0") +
          "                                       H0     H1     H2\n";
  for (const auto& [name, meaning] :
       {std::pair{"C", "all polynomials"}, std::pair{"I", "smoothness conditions"},
        std::pair{"Q", "their quotient"}}) {
    const Record& H = record["homology"][name];
    text += fmt::format("    {}, {:<27} {:>6} {:>6} {:>6}\n", name, meaning, text_of(H[0]),
                        text_of(H[1]), text_of(H[2]));
  }
  return text;
}

std::string describe_explanation(const Record& r, bool all) {
  const bool may_vary = std::ssize(r["core"]) > r.value("rim_parts", 0);
  std::string text =
      fmt::format("{}: dimension {}; {}\n", title(r), text_of(r["dimension"]),
                  may_vary ? "moving the lines may change it ('tmesh stability' decides that)"
                           : "moving the lines cannot change it") +
      describe_terms_in_words(r) + describe_context(r);
  text += fmt::format(
      "  Segments: {} with both ends on the boundary, {} with one, and {} with none (interior).\n",
      text_of(r["cross_cuts"]), text_of(r["rays"]), text_of(r["mis"]));
  text += fmt::format("  Vertices: {} lie on one interior segment, and {} on two.\n",
                      text_of(r["mono_vertices"]), text_of(r["multi_vertices"]));
  text += describe_deletions(r, all ? SIZE_MAX : 12);
  if (r.value("disc", true) || boundary_of(r).any()) {
    text += fmt::format("  At any coordinates H0 is at most {} (the paper's bound gives {}).\n",
                        text_of(r["sharp_bound"]), text_of(r["bound"]));
  }
  return text + describe_status(r) + describe_file(r, "html", "Page");
}

}  // namespace tmesh::records
