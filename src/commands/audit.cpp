// `audit`: whether functions are a basis of a mesh's space, and what is wrong if they are not.
#include <tmesh/tspline.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "bases/exact/matching.hpp"
#include "commands/audit_files.hpp"
#include "commands/audit_volume.hpp"
#include "commands/coq_file.hpp"
#include "commands/dimension_record.hpp"
#include "commands/findings.hpp"
#include "commands/shared_options.hpp"
#include "commands/table.hpp"
#include "io/patch.hpp"
#include "mesh/draft.hpp"
#include "mesh/functions.hpp"
#include "mesh/rounding.hpp"
#include "mesh/topology.hpp"
#include "support/fingerprint.hpp"

namespace tmesh::commands {
namespace {

// An object that outgrows its room copies all that it holds.
void make_room(Record& object, std::size_t keys) {
  object.get_ref<Record::object_t&>().reserve(object.size() + keys);
}

// Of the edges of the boundary, only those with a condition have an order of 0 or more.
bool has_boundary_condition(const Mesh& mesh, const Segment& edge) {
  if (edge.order.value_or(-1) < 0) return false;
  const Direction d = edge.direction;
  const auto rank = [&](Direction along, const Rational& x) {
    const std::vector<Rational>& lines = mesh.coordinates()[along];
    return static_cast<Index>(std::ranges::lower_bound(lines, x) - lines.begin());
  };
  const auto node = mesh.topology().locate(d, rank(perpendicular(d), edge.at), rank(d, edge.from));
  return node && mesh.topology().nodes(d)[*node].next == Edge::boundary;
}

// What holds under the tolerance, where that is not what holds as printed.
std::vector<std::string> changes(const answers::Findings& exact, const answers::Findings& near) {
  std::vector<std::string> all;
  if (near.audit.verdict != exact.audit.verdict) {
    all.push_back(fmt::format("the verdict is '{}'", verdict_name(near.audit.verdict)));
  } else if (near.audit.outside.size() != exact.audit.outside.size()) {
    all.push_back(fmt::format("only {} of them {} proved outside", near.audit.outside.size(),
                              near.audit.outside.size() == 1 ? "is" : "are"));
  }
  using bases::Properties;
  for (const auto& [property, claim] :
       {std::pair{&Properties::partition_of_unity, "a partition of unity"},
        std::pair{&Properties::nonnegative, "non-negative"},
        std::pair{&Properties::locally_independent, "locally independent"}}) {
    if (!exact.properties || *exact.properties.*property == near.properties.value().*property)
      continue;
    const std::optional<bool> holds = *near.properties.*property;
    all.push_back(fmt::format("they {} {}",
                              !holds   ? "may or may not be"
                              : *holds ? "are"
                                       : "are not",
                              claim));
  }
  return all;
}

void add_review(const std::optional<Mesh>& mesh, const answers::Review& review, Record& record) {
  add_findings(review, record);
  for (std::size_t k = 0; mesh && k < review.audit.outside.size(); ++k) {
    if (has_boundary_condition(*mesh, review.audit.outside[k].edge))
      record["jumps"][k]["on_boundary"] = true;
  }
  if (!review.tolerant) return;
  const bases::Audit& near = review.tolerant->audit;
  const Rational& tolerance = near.bounds.value().tolerance;
  if (near.verdict != review.audit.verdict) record["tolerant_verdict"] = verdict_name(near.verdict);
  record["suggested_tolerance"] = nearest_double(tolerance);
  warn(record,
       fmt::format("the numbers look rounded, and this answer is for them as printed. With "
                   "--tolerance {}, {}",
                   scientific(tolerance), fmt::join(changes(review, *review.tolerant), ", and ")));
}

// Snapping may tie two knots with a cell between them, and the rank of B-splines depends on ties.
void add_snapped_rank(const Patch* patch, const bases::Family& family,
                      const answers::Review& review, const Deadline& deadline, Record& record) {
  if (review.tolerant || !std::ranges::all_of(family.functions, bases::is_plain)) return;
  const std::optional<Coordinates> values = io::snap_each(family.values);
  const auto ties = [&](Direction d) {
    return std::ranges::adjacent_find((*values)[d]) != (*values)[d].end();
  };
  if (!values || std::ranges::none_of(directions, ties)) return;
  const bases::Family tied =
      bases::ranked_leniently({family.degree, *values, family.functions}, {});
  const bases::Audit other =
      patch != nullptr ? bases::audit(patch->other_reading.value_or(patch->mesh), tied, deadline)
                       : bases::audit(tied, deadline);
  if (other.verdict == review.audit.verdict && other.rank == review.audit.rank) return;
  record["snapped_verdict"] = verdict_name(other.verdict);
  warn(record,
       fmt::format(
           "some knots look like two prints of one. Under --snap the verdict is '{}', of rank {}",
           verdict_name(other.verdict), other.rank));
}

// A library may give its functions plain or in their true form. Under boundary conditions, those of
// the patch that do not vanish are not missed.
bases::Mismatch mismatch_with(const Patch& own, const bases::Family& family,
                              const std::optional<Rational>& tolerance, const Deadline& deadline) {
  const auto against = [&](const bases::Family& wanted) {
    bases::Mismatch found = bases::mismatch(own.mesh, family, wanted, tolerance, deadline);
    if (found.wanted.empty() || !own.mesh.has_conditions()) return found;
    std::vector<bool> is_outside(wanted.functions.size());
    for (const bases::Jump& jump : bases::audit(own.mesh, wanted, deadline).outside)
      is_outside[jump.function] = true;
    std::erase_if(found.wanted, [&](std::size_t k) { return is_outside[k]; });
    return found;
  };
  bases::Mismatch plain = against(own.functions.value());
  if (plain.size() == 0 || !own.to_true) return plain;
  return std::min(plain, against(true_functions(own)),
                  [](const auto& a, const auto& b) { return a.size() < b.size(); });
}

// Whether the functions are the patch's own, but for their order and for positive factors.
void add_sameness(const Patch& own, const bases::Family& family,
                  const answers::ReviewOptions& options, Record& record) {
  const bases::Mismatch found =
      &own.functions.value() == &family
          ? bases::Mismatch()
          : mismatch_with(own, family, options.tolerance, options.deadline);
  record.update({{"same", found.size() == 0}, {"foreign", found.given}, {"absent", found.wanted}});
  if (found.size() == 0) return;
  if (own.tspline) {
    warn(record,
         fmt::format("these are not the T-spline's functions: {} of them are no blending "
                     "functions, and {} of its {} are absent",
                     found.given.size(), found.wanted.size(), own.functions->functions.size()));
  }
  if (options.tolerance) return;
  answers::try_fitting_tolerances(own.mesh, family, options, [&](const Rational& tolerance) {
    if (mismatch_with(own, family, tolerance, options.deadline).size() > 0) return false;
    warn(record, fmt::format("the functions differ by rounding only: with --tolerance {} they are "
                             "the same",
                             scientific(tolerance)));
    return true;
  });
}

void add_tspline(const TSpline& tspline, Record& record) {
  const auto& [lines, knots] = tspline.control;
  std::vector<Record> extensions;
  for (const auto& [span, along] : tspline.extensions) {
    const Cell at = point_on(span.direction, span.line, along);
    Record& entry = extensions.emplace_back(to_record(lines.segment(span)));
    make_room(entry, 3);
    entry["junction"] = {to_record(lines.s()[at.s0]), to_record(lines.t()[at.t0])};
    entry["s"] = to_record(knots.horizontal[at.s0]);
    entry["t"] = to_record(knots.vertical[at.t0]);
  }
  constexpr std::size_t later_keys = 16;
  make_room(record, later_keys);
  record["analysis_suitable"] = tspline.is_analysis_suitable();
  Record& crossings = record["crossings"] = Record::array();
  for (const auto& [h, v] : tspline.crossings) {
    Record& pair = crossings.emplace_back(2, nullptr);
    pair[0] = extensions[h];
    pair[1] = extensions[v];
  }
}

void add_verified(answers::VerifiedAudit found, Answer& answer) {
  Record& record = answer.record;
  record["verified"] = found.status == answers::Acceptance::verified;
  record["certificate"] = nullptr;
  if (!answer.evidence.folder.empty() && !found.certificate.empty())
    answer.evidence.files.push_back({".cert", std::move(found.certificate), "/certificate"});
  if (record["verified"]) return;
  const bool is_rejected = found.status == answers::Acceptance::rejected;
  record["not_verified"] = (is_rejected ? "the certificate was " : "") + found.reason;
  raise_exit_code(record, undecided);
  do_not_keep(record);
}

class AuditCommand : public Question {
 public:
  AuditCommand()
      : Question({"audit", Takes::files_or_one_patch,
                  "Prove that functions are a basis of the space, or show what is wrong",
                  "tmesh audit surface.lr --out findings", "verdict"}) {}

  bool takes_volumes() const override { return true; }

  void declare(Options& options) override {
    options.first().is_required = false;  // --functions may stand for the path
    options.text("--functions", "FILE", functions_path_,
                 "Take the functions from this file, not from the mesh's; alone, it is the PATH");
    declare_requirements(options, wanted_, &same_);
    options
        .text("--out,-o", "DIR", folder_,
              "Write splines that complete the family, and pictures, here")
        .flag("--properties", properties_,
              "Also decide partition of unity, non-negativity and local independence")
        .flag("--all", all_, "List every function and relation, in full")
        .flag("--verify", verifies_, "Have the checker that is proved in Coq confirm the verdict")
        .text("--coq", "FILE", coq_,
              "Write a file in which Coq's own kernel proves the verdict on a few functions")
        .seconds("--timeout", timeout_, "The time limit of --verify for each audit [none]");
  }

  int run(Host& host) override {
    if (host.inputs.paths.empty()) {
      if (functions_path_.empty()) throw UsageError("PATH is required, or --functions FILE");
      host.inputs.paths.push_back(std::exchange(functions_path_, ""));
    }
    return Question::run(host);
  }

  // The notices of one patch among several go into the record that it is paired with.
  void prepare(const Context& context, std::size_t files) override {
    check_coq_name(coq_, files);
    if (!coq_.empty() && context.reading.tolerance)
      throw UsageError("a verdict under a tolerance stays outside Coq; drop --coq or --tolerance");
    if (timeout_ && !verifies_) throw UsageError("--timeout limits --verify, which is not given");
    properties_ = properties_ || wanted_.names_properties();
    if (functions_path_.empty()) return;
    functions_ = functions_from_file(functions_path_, context.reading);
    if (functions_.size() > 1) return;
    for (Text notice : std::exchange(functions_.front().notices, {}))
      context.warn_about(functions_path_, notice);
  }

  std::string describe(const Record& r) const override {
    std::string text = fmt::format("{}: {}", title(r), text_of(r["verdict"]));
    if (r.contains("undecided")) text += " under the tolerance " + bound(r["tolerance"]);
    if (r.contains("tolerant_verdict")) {
      text += fmt::format(" as printed, but {} with --tolerance {}", text_of(r["tolerant_verdict"]),
                          bound(r["suggested_tolerance"]));
    }
    text += ": " + counted(r["functions"], "function");
    if (!r["rank"].is_null()) text += " of rank " + text_of(r["rank"]);
    if (r["dimension"].is_null()) {
      text += "; without a mesh, there is no space to hold them against\n";
    } else {
      text += fmt::format(", in a space of dimension {}\n  {}\n{}", text_of(r["dimension"]),
                          describe_space(r), describe_caveats(r));
    }
    text += describe_findings(r, all_) +
            describe_verified(r, fmt::format("the verdict '{}'", text_of(r["verdict"])));
    for (const Record& file : r.value("relation_pictures", Record::array())) {
      text += fmt::format("  A relation's supports: {}\n", printable(text_of(file)));
    }
    return text + describe_file(r, "certificate", "Certificate") +
           describe_file(r, "coq", "For Coq, this verdict") +
           describe_file(r, "control_picture", "The control mesh, with its extensions") +
           describe_file(r, "unity_picture", "Where they do not sum to 1") +
           describe_file(r, "negative_picture", "Where one is negative") +
           describe_file(r, "overloaded_picture", "The overloaded cells") +
           describe_file(r, "missing_file", "Splines that complete the family") +
           describe_file(r, "missing_picture", "Their picture") +
           describe_file(
               r, "basis_file",
               r["verdict"] == "basis" ? "That exact basis" : "The family, mended into a basis");
  }

 private:
  Needs needs() const override {
    return functions_path_.empty() || same_ ? Needs::functions : Needs::mesh;
  }

  // Scaling factors bear on the properties alone.
  std::string digest() const override {
    std::string text;
    for (const Functions& one : functions_)
      text += one.json() + (properties_ && one.to_true ? to_json(one.true_form()) : "");
    return functions_.empty() ? "" : fingerprint(text);
  }

  void check_without_mesh(const ReadOptions& reading) const {
    if (reading.conditions() || reading.tspline)
      throw InputError(
          "--boundary and --tspline apply to a mesh: name it, and this file after --functions");
    if (wanted_.basis) {
      throw InputError(
          "functions are a basis only of a mesh's space: name the mesh, and this file after "
          "--functions");
    }
  }

  void check_for_volume() const {
    for (const auto& [is_given, flag] :
         {std::pair{wanted_.names_properties() || same_, "--require but basis and independent"},
          {properties_, "--properties"},
          {!folder_.empty(), "--out"},
          {verifies_, "--verify"},
          {!coq_.empty(), "--coq"}}) {
      if (is_given) throw InputError(fmt::format("this is a volume, which takes no {}", flag));
    }
  }

  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    const Patch* patch = subject.patch.get();
    const std::optional<Functions> functions =
        functions_.empty() ? subject.functions() : functions_for(subject.source, functions_);
    if (patch == nullptr && !subject.volume) check_without_mesh(context.reading);
    if (!coq_.empty() && context.is_one_of_many(subject))
      throw UsageError("the file has several patches; for --coq, choose one with --patch (from 0)");
    if (same_ && subject.why_no_functions) throw InputError(*subject.why_no_functions);
    if (!functions)
      throw InputError("this mesh comes without functions; give them with --functions");
    if (subject.volume || functions->in_volume) {
      check_for_volume();
      return add_volume_audit(subject, *functions, wanted_, context, answer.record);
    }
    if (same_ && (patch == nullptr || (!patch->functions && !patch->tspline))) {
      throw InputError(
          "--require same needs a mesh with functions of its own to compare with: a T-spline, or a "
          "spline library's file");
    }
    const bases::Family& family = *functions->family;
    const bool are_own = patch != nullptr && patch->functions && &*patch->functions == &family;
    const std::optional<Mesh> mesh = patch != nullptr ? std::optional(patch->mesh) : std::nullopt;
    const std::shared_ptr<const TSpline> tspline = patch != nullptr ? patch->tspline : nullptr;
    const answers::ReviewOptions options{
        context.reading.tolerance, properties_, functions->to_true, {context.stop}};

    Record& record = answer.record;
    if (mesh) add_space(*mesh, record);
    if (!mesh && context.reading.smoothness)
      warn(record, "without a mesh, --smoothness has no effect");
    if (mesh && options.tolerance) add_snap_warning(subject, record);
    for (Text notice : are_own ? std::vector<std::string>() : functions->notices)
      warn(record, notice);
    const bool is_exact = functions->is_exact && (!mesh || subject.source.is_exact ||
                                                  rounded_digits(mesh->coordinates()) == 0);
    const auto review = std::make_shared<const answers::Review>(
        is_exact ? answers::Review{answers::audit_with_properties(mesh, family, options)}
                 : answers::audit_and_try_rounding(mesh, family, options));
    add_review(mesh, *review, record);
    if (!is_exact && !options.tolerance && !subject.source.snapped)
      add_snapped_rank(patch, family, *review, options.deadline, record);
    if (tspline) add_tspline(*tspline, record);
    if (same_ || (tspline && !are_own)) {
      const ReadOptions own{
          .snap = subject.source.snapped, .functions = true, .tolerance = options.tolerance};
      patch->functions
          ? add_sameness(*patch, family, options, record)
          : add_sameness(tspline_patch(tspline->control, own), family, options, record);
    }
    const answers::Requirements usual{.basis = mesh && !tspline, .independent = true};
    const std::optional<bool> met = same_ && record["same"] == false
                                        ? false
                                        : review->meets(wanted_.any() || same_ ? wanted_ : usual);
    if (met != true) raise_exit_code(record, met ? disagreement : undecided);
    answer.picture = [=] { return audit_picture(mesh, *functions, *review, tspline.get()); };

    if (!folder_.empty()) {
      answer.evidence = {folder_, (mesh ? identity(*mesh) : "") + to_json(family),
                         audit_files(mesh, family, *review, options, record)};
      if (tspline)
        answer.evidence.files.push_back(
            {".control.svg", pictures::draw(*tspline).svg(), "/control_picture"});
    }
    if (verifies_) {
      add_verified(answers::verify_audit(mesh, family, review->audit,
                                         {context.checker, timeout_, context.stop}),
                   answer);
    }
    if (coq_.empty()) return;
    answer.files.push_back(
        {coq_, answers::coq_file_of(mesh, family, review->audit, {context.stop})});
    record["coq"] = coq_;
  }

  std::string functions_path_;
  answers::Requirements wanted_;
  bool same_ = false;
  bool properties_ = false;
  std::string folder_;
  bool all_ = false;
  bool verifies_ = false;
  std::string coq_;
  std::optional<std::chrono::milliseconds> timeout_;

  std::vector<Functions> functions_;
};

}  // namespace

std::unique_ptr<Question> make_audit() { return std::make_unique<AuditCommand>(); }

}  // namespace tmesh::commands
