// `check`: the dimension by both engines, and whether they agree.
#include <fmt/format.h>

#include "commands/dimension_record.hpp"
#include "commands/findings.hpp"
#include "commands/shared_options.hpp"
#include "commands/table.hpp"

namespace tmesh::commands {
namespace {

class CheckCommand : public Question {
 public:
  CheckCommand()
      : Question({"check", Takes::files, "Compute the dimension with both engines and compare them",
                  "tmesh check mesh.tmesh surface.lr corpus/", "status"}) {}

  bool takes_volumes() const override { return true; }

  void declare(Options& options) override {
    declare_limit(options, limit_);
    options.seconds("--timeout", timeout_, "The reference's time limit for each mesh [none]");
  }

  std::string describe(const Record& record) const override {
    std::string text =
        fmt::format("{}: dimension {}\n", title(record), text_of(record["dimension"])) +
        describe_status(record) + describe_terms_in_words(record) + describe_context(record);
    if (!record.contains("homology")) return text;
    text +=
        fmt::format(
            "  For specialists, the reference's homology. H2 of Q is the spline space, and {}:\n",
            boundary_of(record).any() ? "H0 is I's less C's" : "H0 of I is H0") +
        "                                       H0     H1     H2\n";
    for (const auto& [name, complex] :
         {std::pair{"C", "all polynomials"}, std::pair{"I", "smoothness conditions"},
          std::pair{"Q", "their quotient"}}) {
      const Record& H = record["homology"][name];
      text += fmt::format("    {}, {:<27} {:>6} {:>6} {:>6}\n", name, complex, text_of(H[0]),
                          text_of(H[1]), text_of(H[2]));
    }
    return text;
  }

 private:
  // A mesh is checked even where its functions cannot be had.
  Needs needs() const override { return Needs::any_functions; }

  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    Record& record = answer.record;
    if (const auto& why = subject.why_no_functions)
      warn(record, std::string("the functions are not audited: ") + why->what());
    const auto meanwhile = [&](std::int64_t fast) {
      context.progress(fmt::format("dimension {} by the fast engine; the reference works on {}",
                                   fast, title(record)));
    };
    const answers::Options options{limit_, timeout_, context.stop};
    if (subject.volume) {
      const auto check = answers::volume_check(*subject.volume, options, meanwhile);
      return add_check(subject, check, {{"dimension", check.fast}}, record);
    }
    const answers::Check check = answers::check(
        *subject.patch, options, [&](const answers::Terms& fast) { meanwhile(fast.dimension); });
    add_check(subject, check, terms_record(check.fast), record);
  }

  template <class Check>
  static void add_check(const Subject& subject, const Check& check, const Record& fast,
                        Record& record) {
    add_dimension(subject, check.answer, record);
    add_opinion(check.opinion, record);
    if (subject.declared())
      record["audit"] = check.audit ? verdict_name(check.audit->verdict) : "unchecked";
    if (check.opinion.status == answers::Status::disagree) record["fast"] = fast;
    if (check.opinion.status == answers::Status::unchecked) raise_exit_code(record, undecided);
  }

  std::int64_t limit_ = reference::default_limit;
  std::optional<std::chrono::milliseconds> timeout_;
};

}  // namespace

std::unique_ptr<Question> make_check() { return std::make_unique<CheckCommand>(); }

}  // namespace tmesh::commands
