// `explain`: what the two deletion rules make of each segment, as a record or as a page.
#include <fmt/format.h>

#include "commands/dimension_record.hpp"
#include "commands/matrix_record.hpp"
#include "commands/shared_options.hpp"
#include "commands/table.hpp"

namespace tmesh::commands {
namespace {

void add_explanation(const Mesh& mesh, const answers::Explanation& explanation, Record& record) {
  record.update({{"cross_cuts", explanation.cross_cuts},
                 {"rays", explanation.rays},
                 {"mis", explanation.mis},
                 {"boundary_segments", explanation.boundary_segments},
                 {"mono_vertices", explanation.mono_vertices},
                 {"multi_vertices", explanation.multi_vertices},
                 {"horizontal_edges", explanation.interior_edges.horizontal},
                 {"vertical_edges", explanation.interior_edges.vertical},
                 {"crossings", explanation.crossings},
                 {"t_junctions", explanation.t_junctions}});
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
  record["rule_2"] = Record::array();
  for (const auto& [span, order, strands, theta, columns] : deletions.by_rule_2) {
    record["rule_2"].push_back({{"segment", to_record(mesh.segment(span, order))},
                                {"weight", columns},
                                {"threshold", theta},
                                {"h0", strands * (theta - columns)}});
  }
  record["settled_h0"] = deletions.settled_h0;
  record["core"] = std::move(core);
  if (explanation.rim_parts > 0) record["rim_parts"] = explanation.rim_parts;
  record.update({{"bound", deletions.bound}, {"sharp_bound", deletions.improved_bound}});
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
      "  Counting can miss something only on interior segments. Two rules settle most of them.\n"
      "  Rule 1: a segment adds nothing to H0 once its weight reaches degree + 1. Its weight is "
      "the\n"
      "  number of lines that it meets, by multiplicity, but for interior segments not yet "
      "settled.\n";
  if (r.contains("disc"))
    text += "  From here on the holes are filled in, and their rims count as segments.\n";
  if (boundary_of(r).any()) {
    text +=
        "  But here the splines go on as zero past the boundary, so every segment is an interior\n"
        "  one, and so are the sides. Each is taken in strands, by the derivative that jumps.\n"
        "  Some vertical strands, degree + 1 in all, are settled from the start and not listed.\n";
    if (r.contains("disc") && (r.contains("holes") || r.contains("boundary_edges")))
      text +=
          "  A hole on whose rim they vanish is tied to the outside, which may cut strands in "
          "two.\n";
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
        "  Rule 2: a segment that meets at most degree + 1 lines adds what it lacks of that to H0, "
        "at\n"
        "  any coordinates, and then no longer counts for the others. It settles {}, which add "
        "{}.\n",
        counted(few, unit), text_of(r["settled_h0"]));
    const Record steps = r.value("rule_2", Record::array());
    text += each(steps, [&](std::size_t k) {
      return fmt::format("    {:<48} meets {} <= {}, adds {}\n", in_words(steps[k]["segment"]),
                         text_of(steps[k]["weight"]), text_of(steps[k]["threshold"]),
                         text_of(steps[k]["h0"]));
    });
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

class ExplainCommand : public Question {
 public:
  ExplainCommand()
      : Question({"explain", Takes::one_file,
                  "Show the segments, deletion passes, CNDC, core and bounds",
                  "tmesh explain mesh.tmesh --html page.html"}) {}

  void declare(Options& options) override {
    options.flag("--all", all_, "List every segment, however many");
    declare_limit(options, limit_);
    options.seconds(
        "--timeout", timeout_,
        "Let the reference check the answer for so long [3 for a page, else not at all]");
    declare_view(options, view_);
    options.text("--out,-o", "FILE", target_, "Another way to name the page");
    options.value("--html", "[FILE]", "Write an interactive page [to standard output]",
                  [&](Text path) {
                    wants_page_ = true;
                    if (!path.empty()) target_ = path;
                  });
    options.last().may_lack_value = true;
    options.flag("--matrix", wants_matrix_, "Show the matrix of each part of the core, in symbols");
    options.value("--latex", "[FILE]", "Write those matrices as LaTeX [to standard output]",
                  [&](Text path) { latex_ = path; });
    options.last().may_lack_value = true;
  }

  void prepare(const Context& context, std::size_t files) override {
    wants_page_ = wants_page_ || !target_.empty();
    if (page_only() && context.output == Context::Output::json)
      throw UsageError("with --json, --html needs a file name");
    output_format(target_, io::format_named("html"), {});
    if ((view_.window || view_.part || view_.even) && !wants_page_) {
      throw UsageError("--window, --part and --even apply to the page of --html");
    }
    if (files != 1 && wants_page_) throw UsageError("--html takes one mesh file");
    if (!latex_) return;
    wants_matrix_ = true;
    if (files != 1) throw UsageError("--latex takes one mesh file");
    if (is_standard_output(*latex_) && (page_only() || context.output == Context::Output::json))
      throw UsageError("with --json or --html, --latex needs a file name");
    output_format(*latex_, io::format_named("tikz"), {});
  }

  std::string describe(const Record& r) const override {
    const bool may_vary = std::ssize(r["core"]) > r.value("rim_parts", 0);
    std::string text =
        fmt::format("{}: dimension {}; {}\n", title(r), text_of(r["dimension"]),
                    may_vary ? "moving the lines may change it ('tmesh stability' decides that)"
                             : "moving the lines cannot change it") +
        describe_terms_in_words(r) + describe_context(r);
    text += fmt::format(
        "  Segments: {} with both ends on the boundary, {} with one, and {} with none "
        "(interior).\n",
        text_of(r["cross_cuts"]), text_of(r["rays"]), text_of(r["mis"]));
    text += fmt::format("  Vertices: {} lie on one interior segment, and {} on two.\n",
                        text_of(r["mono_vertices"]), text_of(r["multi_vertices"]));
    if (r.contains("crossings")) {
      text += fmt::format(
          "  Interior edges: {} horizontal and {} vertical. Interior vertices: {} and {}.\n",
          text_of(r["horizontal_edges"]), text_of(r["vertical_edges"]),
          counted(r["crossings"], "crossing"), counted(r["t_junctions"], "T-junction"));
    }
    const std::size_t most = all_ ? SIZE_MAX : 12;
    text += describe_deletions(r, most);
    if (r.value("disc", true) || boundary_of(r).any()) {
      text += fmt::format("  At any coordinates H0 is at most {} (the paper's bound gives {}).\n",
                          text_of(r["sharp_bound"]), text_of(r["bound"]));
    }
    if (r.contains("matrices")) text += describe_matrices(r["matrices"], most);
    return text + describe_status(r) + describe_file(r, "html", "Page") +
           describe_file(r, "latex", "LaTeX");
  }

 private:
  bool page_only() const { return wants_page_ && is_standard_output(target_); }

  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    const Mesh& mesh = subject.mesh();
    Record& record = answer.record;
    const bool one_of_many = context.is_one_of_many(subject);
    if (page_only() && one_of_many) {
      throw UsageError("the file has several patches; give --html a file name, or use --patch");
    }
    const answers::Explanation explanation =
        answers::explain(*subject.patch, {.stop = context.stop});
    add_dimension(subject, explanation.answer, record);
    add_explanation(mesh, explanation, record);
    if (wants_matrix_) add_matrices(subject, context, answer);
    if (!wants_page_ && !timeout_) return;

    const answers::Terms& fast = explanation.answer.terms.value();
    context.progress(
        fmt::format("dimension {} by the fast engine; the reference works", fast.dimension));
    const answers::SecondOpinion opinion = answers::second_opinion(
        mesh, fast, {limit_, timeout_.value_or(pictures::page_patience), context.stop});
    add_opinion(opinion, record);
    if (timeout_ && opinion.status == answers::Status::unchecked)
      raise_exit_code(record, undecided);
    if (!wants_page_) return;
    std::string page =
        pictures::page(mesh, explanation, opinion, title(record), view_, describe_caveats(record));
    if (page_only()) {
      answer.document = std::move(page);
      return;
    }
    record["html"] = one_of_many ? path_for_patch(target_, subject.source.patch) : target_;
    answer.files.push_back({record["html"], std::move(page), true});
  }

  void add_matrices(const Subject& subject, const Context& context, Answer& answer) const {
    Record& record = answer.record;
    record["matrices"] = Record::array();
    for (const auto& matrix : stability::core_matrices(subject.mesh(), {context.stop}))
      record["matrices"].push_back(to_record(matrix));
    if (!latex_) return;
    const bool one_of_many = context.is_one_of_many(subject);
    std::string tex = matrices_in_latex(record["matrices"]);
    if (is_standard_output(*latex_)) {
      if (one_of_many)
        throw UsageError("the file has several patches; give --latex a file name, or use --patch");
      answer.document = std::move(tex);
      return;
    }
    record["latex"] = one_of_many ? path_for_patch(*latex_, subject.source.patch) : *latex_;
    answer.files.push_back({record["latex"], std::move(tex), true});
  }

  bool wants_matrix_ = false;
  std::optional<std::string> latex_;
  bool all_ = false;
  std::int64_t limit_ = reference::default_limit;
  std::optional<std::chrono::milliseconds> timeout_;
  pictures::Options view_;
  bool wants_page_ = false;
  std::string target_;
};

}  // namespace

std::unique_ptr<Question> make_explain() { return std::make_unique<ExplainCommand>(); }

}  // namespace tmesh::commands
