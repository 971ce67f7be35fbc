#include "cli/answer.hpp"

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace tmesh::cli {
namespace {

const char* comparison(const Patch& patch, std::int64_t dimension) {
  if (!patch.comparable) return "incomparable";
  return *patch.declared > dimension   ? "dependent"
         : *patch.declared < dimension ? "incomplete"
                                       : "consistent";
}

const char* meaning(const std::string& comparison) {
  if (comparison == "dependent") return "more than the dimension, so they are linearly dependent";
  if (comparison == "incomplete") return "fewer than the dimension, so they do not span the space";
  if (comparison == "consistent")
    return "as many as the dimension: consistent, but no proof of a basis";
  return "but of another space, so the counts cannot be compared";
}

bool has_decimals(const Mesh& mesh) {
  const auto is_fraction = [](const Rational& x) { return x.get_den() != 1; };
  return std::ranges::any_of(mesh.s(), is_fraction) || std::ranges::any_of(mesh.t(), is_fraction);
}

}  // namespace

std::optional<std::string> past_reference_limit(const Mesh& mesh, const Options& options) {
  if (reference::size(mesh) <= options.reference_limit) return std::nullopt;
  return fmt::format(
      "its {} coefficients are past the reference's limit of {} (--reference-limit raises it)",
      reference::size(mesh), options.reference_limit);
}

std::optional<std::int64_t> dimension_of(const Mesh& mesh, const Options& options) {
  if (mesh.is_disc()) return fast::dimension(mesh);
  if (past_reference_limit(mesh, options)) return std::nullopt;
  return reference::dimension(mesh);
}

void add_fast_answer(const Mesh& mesh, Record& record) {
  const std::int64_t euler = fast::euler(mesh);
  const std::int64_t h0 = fast::h0(mesh);
  record["dimension"] = mesh.is_disc() ? Record(euler + h0) : Record();
  record.update({{"euler", euler}, {"h0", h0}, {"engine", "fast"}});
}

void add_reference_answer(const reference::Homology& homology, Record& record) {
  record.update({{"dimension", homology.dimension()},
                 {"euler", homology.euler()},
                 {"h0", homology.h0()},
                 {"engine", "reference"}});
}

void add_answer(const Patch& patch, const Options& options, Record& record) {
  const Mesh& mesh = patch.mesh;
  add_size(mesh, record);
  if (options.engine == "fast" && mesh.is_disc()) {
    add_fast_answer(mesh, record);
  } else if (const auto reason = past_reference_limit(mesh, options)) {
    record.update({{"dimension", nullptr}, {"euler", nullptr}, {"h0", nullptr}});
    record["reason"] = (mesh.is_disc() ? "" : "the domain is no disc, and ") + *reason;
    raise_exit_code(record, undecided);
  } else {
    add_reference_answer(reference::homology(mesh), record);
  }
  add_context(patch, options, record);
}

void add_snap_warning(const Patch& patch, const Options& options, Record& record) {
  if (!patch.other_reading || record["dimension"].is_null()) return;
  const std::optional<std::int64_t> other = dimension_of(*patch.other_reading, options);
  const std::int64_t here = record["dimension"];
  if (!other || *other == here) return;
  record[options.read.snap ? "printed_dimension" : "snapped_dimension"] = *other;
  warn(record, options.read.snap
                   ? fmt::format("snapping changed the dimension from {} to {}", *other, here)
                   : fmt::format("snapping the decimals to simple fractions (--snap) would change "
                                 "the dimension from {} to {}",
                                 here, *other));
}

void add_context(const Patch& patch, const Options& options, Record& record) {
  if (!patch.mesh.is_disc()) record["disc"] = false;
  if (patch.declared) record["declared"] = *patch.declared;
  if (record["dimension"].is_null()) return;
  if (patch.declared) record["comparison"] = comparison(patch, record["dimension"]);
  if (patch.declared || has_decimals(patch.mesh)) {
    record["coordinates"] = options.read.snap ? "snapped" : "printed";
  }
  add_snap_warning(patch, options, record);
}

std::string describe_answer(const Record& record) {
  if (record.at("dimension").is_null()) return "dimension unknown";
  return fmt::format("dimension {} (Euler term {}, H0 = {})", text_of(record.at("dimension")),
                     text_of(record.at("euler")), text_of(record.at("h0")));
}

std::string describe_context(const Record& record) {
  std::string text;
  if (record.at("dimension").is_null()) {
    return record.contains("status") ? "" : fmt::format("  {}\n", text_of(record.at("reason")));
  }
  if (record.contains("disc"))
    text += "  The domain is no disc, so the dimension is the reference's H2(Q).\n";
  if (record.contains("comparison")) {
    text += fmt::format("  The file has {} basis functions, {}.\n", text_of(record.at("declared")),
                        meaning(record.at("comparison")));
  }
  if (record.contains("coordinates")) {
    text += record.at("coordinates") == "snapped"
                ? "  The answer is for the coordinates after snapping.\n"
                : "  The answer is for the printed decimals and fractions, taken as exact.\n";
  }
  return text;
}

}  // namespace tmesh::cli
