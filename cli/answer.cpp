#include "cli/answer.hpp"

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "fast/correction.hpp"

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
  if (comparison == "consistent") {
    return "as many as the dimension: consistent, but no proof of a basis";
  }
  return "but of another space, so the counts cannot be compared";
}

// Short fractions are plainly meant as written.
bool has_long_decimals(const Mesh& mesh) {
  const auto is_long = [](const Rational& x) { return x.get_den() >= 1000; };
  return std::ranges::any_of(mesh.s(), is_long) || std::ranges::any_of(mesh.t(), is_long);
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

const fast::Reduction& Answers::reduction() {
  if (known_ != nullptr) return *known_;
  if (!reduction_) reduction_.emplace(patch_.mesh);
  return *reduction_;
}

void Answers::add_fast(Record& record) {
  const Mesh& mesh = patch_.mesh;
  const std::int64_t euler = fast::euler(mesh);
  const std::int64_t h0 = fast::h0(reduction(), mesh.coordinates());
  record["dimension"] = mesh.is_disc() ? Record(euler + h0) : Record();
  record.update({{"euler", euler}, {"h0", h0}, {"engine", "fast"}});
}

void Answers::add_reference(const reference::Homology& homology, Record& record) {
  record.update({{"dimension", homology.dimension()},
                 {"euler", homology.euler()},
                 {"h0", homology.h0()},
                 {"engine", "reference"}});
}

void Answers::add_all(Record& record) {
  const Mesh& mesh = patch_.mesh;
  add_size(mesh, record);
  if (options_.engine == "fast" && mesh.is_disc()) {
    add_fast(record);
  } else if (const auto reason = past_reference_limit(mesh, options_)) {
    record.update({{"dimension", nullptr}, {"euler", nullptr}, {"h0", nullptr}});
    record["reason"] = (mesh.is_disc() ? "" : "the domain is no disc, and ") + *reason;
    raise_exit_code(record, undecided);
  } else {
    add_reference(reference::homology(mesh), record);
  }
  add_context(record);
}

void Answers::add_snap_warning(Record& record) {
  if (!patch_.other_reading || record["dimension"].is_null()) return;
  const Mesh& mesh = *patch_.other_reading;
  const bool only_moved = mesh.is_disc() && &mesh.topology() == &patch_.mesh.topology();
  const std::optional<std::int64_t> other =
      only_moved ? fast::euler(mesh) + fast::h0(reduction(), mesh.coordinates())
                 : dimension_of(mesh, options_);
  const std::int64_t here = record["dimension"];
  if (!other || *other == here) return;
  record[options_.read.snap ? "printed_dimension" : "snapped_dimension"] = *other;
  warn(record, options_.read.snap
                   ? fmt::format("snapping changed the dimension from {} to {}", *other, here)
                   : fmt::format("snapping the decimals to simple fractions (--snap) would change "
                                 "the dimension from {} to {}",
                                 here, *other));
}

void Answers::add_context(Record& record) {
  if (!patch_.mesh.is_disc()) record["disc"] = false;
  if (patch_.declared) record["declared"] = *patch_.declared;
  if (record["dimension"].is_null()) return;
  if (patch_.declared) record["comparison"] = comparison(patch_, record["dimension"]);
  if (patch_.declared || patch_.other_reading || has_long_decimals(patch_.mesh)) {
    record["coordinates"] = options_.read.snap ? "snapped" : "printed";
  }
  add_snap_warning(record);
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
  if (record.contains("disc")) {
    text += "  The domain is no disc, so the dimension is the reference's H2(Q).\n";
  }
  if (record.contains("comparison")) {
    text += fmt::format("  The file has {} basis functions, {}.\n", text_of(record.at("declared")),
                        meaning(record.at("comparison")));
  }
  if (record.contains("coordinates")) {
    text += record.at("coordinates") == "snapped"
                ? "  The answer is for the coordinates after snapping.\n"
                : "  The answer is for the printed decimals, taken as exact.\n";
  }
  return text;
}

}  // namespace tmesh::cli
