// `basis`: an exact basis of the space, with an estimate of its condition.
#include <tmesh/conditioning.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "commands/table.hpp"
#include "io/number.hpp"
#include "mesh/rounding.hpp"

namespace tmesh::commands {
namespace {

std::string condition_in_words(const Record& r) {
  return fmt::format("{} {}", r["condition_is_lower_end"] == true ? "at least" : "about",
                     rounded(Rational(r["condition"].get<double>()), 2));
}

std::string describe_use(const Record& r) {
  if (!r.contains("condition") || r["dimension"] == 0) return "";
  std::string text = fmt::format(
      "  Supports: {} at most, {} at the median\n"
      "  Estimated condition of the scaled mass matrix: {}{}\n",
      counted(r["largest_support"], "cell"), text_of(r["median_support"]), condition_in_words(r),
      r["changed"] == 0 ? "" : ", after changing " + counted(r["changed"], "function"));
  if (r.contains("doubles"))
    text += "  Rounded to doubles, they are a basis only under audit --tolerance.\n";
  return text;
}

void add_basis(const bases::ConditionedBasis& basis, Record& record) {
  const std::vector<bases::Function>& functions = basis.family.functions;
  const std::int64_t plain = std::ranges::count_if(functions, bases::is_plain);
  record.update({{"status", "basis"},
                 {"dimension", functions.size()},
                 {"bsplines", plain},
                 {"others", std::ssize(functions) - plain},
                 {"condition", basis.condition.estimate},
                 {"condition_is_lower_end", basis.condition.is_lower_end},
                 {"changed", basis.changed},
                 {"largest_support", basis.largest_support},
                 {"median_support", basis.median_support}});
  if (!basis.condition.is_too_large_for_doubles()) return;
  warn(record, fmt::format("the basis is exact, but nearly dependent in doubles: its estimated "
                           "condition is {}. For one that they can use, ask for --condition 1e8",
                           condition_in_words(record)));
}

class BasisCommand : public Question {
 public:
  BasisCommand()
      : Question({"basis", Takes::one_file,
                  "Write an exact basis: B-splines where they fit, and Bezier pieces for the rest",
                  "tmesh basis mesh.tmesh --out basis.json"}) {}

  void declare(Options& options) override {
    options.text(
        "--out,-o", "FILE", path_,
        "Write the functions file here; patch K of several goes to NAME.pK.EXT [standard output]");
    options.value(
        "--condition", "K",
        "Give up B-splines and small supports until the scaled mass matrix has an estimated "
        "condition of at most K, such as 1e8",
        [&](Text text) {
          const Rational most = io::parse_number(text, 0);
          if (most < 1) throw InputError("a condition is at least 1");
          condition_ = nearest_double(most);
        });
    options.flag(
        "--doubles", in_doubles_,
        "Round the numbers to doubles; they are then a basis only under audit --tolerance");
    options.seconds("--timeout", timeout_, "The time limit for each patch [none]");
  }

  void prepare(const Context& /*context*/, std::size_t files) override {
    output_format(path_, io::format_named("json"), {});
    if (files != 1) throw UsageError("basis takes one mesh file");
  }

  std::string describe(const Record& r) const override {
    if (r.contains("reason")) {
      return fmt::format("{}: unknown: {}, so there are no functions\n  {}\n", title(r),
                         text_of(r["reason"]), describe_space(r));
    }
    return fmt::format(
        "{}: a basis of {}: {}{}\n  {}\n{}{}{}", title(r), counted(r["dimension"], "function"),
        counted(r["bsplines"], "B-spline"),
        r["others"] == 0 ? "" : fmt::format(", then {} in Bezier pieces", text_of(r["others"])),
        describe_space(r), describe_caveats(r), describe_use(r),
        describe_file(r, "out", "Written to"));
  }

 private:
  // Returns why there is none, if there is none.
  const char* find(const Mesh& mesh, const Context& context, Answer& answer) const try {
    bases::ConditionedBasis basis = bases::conditioned_basis(
        mesh, {condition_, Deadline{context.stop}.within(timeout_), context.progress});
    if (!basis.reached) return "the condition that was asked for was not reached";
    add_basis(basis, answer.record);
    answer.functions = Functions::of(std::move(basis.family));
    return nullptr;
  } catch (const Stopped&) {
    Deadline{context.stop}.check();
    return "the time ran out";
  }

  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    const bool to_file = !is_standard_output(path_);
    const bool one_of_many = context.is_one_of_many(subject);
    if (one_of_many && !to_file)
      throw UsageError("the file has several patches; use --patch (from 0) or --out");
    Record& record = answer.record;
    add_space(subject.mesh(), record);
    if (const char* reason = find(subject.mesh(), context, answer)) {
      record.update({{"status", "unknown"}, {"reason", reason}});
      raise_exit_code(record, undecided);
    }
    if (context.output == Context::Output::python) return;

    std::string text;
    if (answer.functions) {
      context.progress("writing the functions");
      const bases::Family& family = *answer.functions->family;
      text = in_doubles_ ? to_json_in_doubles(family) : to_json(family);
      if (in_doubles_) record["doubles"] = true;
    }
    if (!to_file && context.output == Context::Output::text) {
      answer.document = std::move(text);
      answer.is_described_aside = true;
    } else if (answer.functions && to_file) {
      record["out"] = one_of_many ? path_for_patch(path_, subject.source.patch) : path_;
      answer.files.push_back({record["out"], std::move(text)});
    } else if (answer.functions) {
      record["functions"] = std::move(Record::parse(text)["functions"]);
    }
  }

  std::string path_;
  std::optional<double> condition_;
  bool in_doubles_ = false;
  std::optional<std::chrono::milliseconds> timeout_;
};

}  // namespace

std::unique_ptr<Question> make_basis() { return std::make_unique<BasisCommand>(); }

}  // namespace tmesh::commands
