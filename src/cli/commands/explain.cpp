#include <fmt/format.h>

#include "cli/batch.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "commands/answers.hpp"

namespace tmesh::cli {
namespace {

class ExplainCommand : public Command {
 public:
  Help help() const override {
    return {"explain", "Show the segments, deletion passes, CNDC, core and bounds",
            "tmesh explain mesh.tmesh --html page.html"};
  }

  void declare(Flags& flags) override {
    inputs_.declare_file(flags);
    batch_.declare_json(flags);
    flags.flag("--all", all_, "List every segment, however many");
    declare_limit(flags, options_.reference_limit);
    flags.seconds("--timeout", options_.timeout,
                  "Let the reference check the answer for so long [3 for a page, else not at all]");
    declare_view(flags, view_);
    flags.text("--out,-o", "FILE", target_, "Another way to name the page");
    flags.value("--html", "[FILE]", "Write an interactive page [to standard output]",
                [&](Text path) {
                  wants_page_ = true;
                  if (!path.empty()) target_ = path;
                });
    flags.value_is_optional();
  }

  int run(const Context& context) override {
    options_.stop = context.interrupts.token();
    wants_page_ = wants_page_ || !target_.empty();
    if (page_only() && batch_.json) throw UsageError("with --json, --html needs a file name");
    output_format(target_, "html", {});
    if ((view_.window || view_.part || view_.even) && !wants_page_) {
      throw UsageError("--window, --part and --even apply to the page of --html");
    }
    Batch batch =
        file_batch(inputs_, batch_, context.console, [&](const Subject& subject, Record& record) {
          examine(subject.patch, context.console, record);
        });
    if (batch.size != 1 && wants_page_) throw UsageError("--html takes one mesh file");
    batch.describe = [&](const Record& record) {
      return page_only() ? page_ : records::describe_explanation(record, all_);
    };
    return run_batch(batch, batch_, context);
  }

 private:
  bool page_only() const { return wants_page_ && is_standard_output(target_); }

  void examine(const Patch& patch, Console& console, Record& record) {
    const bool one_of_many = record.contains("patches") && !inputs_.patch;
    if (page_only() && one_of_many) {
      throw UsageError("the file has several patches; give --html a file name, or use --patch");
    }
    const answers::Explanation explanation = answers::explain(patch, options_);
    records::add(patch, explanation, inputs_.read.snap, record);
    if (!wants_page_ && !options_.timeout) return;

    const answers::Terms& fast = explanation.answer.terms.value();
    Console::Activity activity(console);
    activity.show(
        fmt::format("dimension {} by the fast engine; the reference works", fast.dimension));
    answers::Options patient = options_;
    patient.timeout = options_.timeout.value_or(pictures::page_patience);
    const answers::SecondOpinion opinion = answers::second_opinion(patch.mesh, fast, patient);
    records::add(opinion, record);
    if (options_.timeout && opinion.status == answers::Status::unchecked) {
      records::raise_exit_code(record, undecided);
    }
    if (!wants_page_) return;
    page_ = pictures::page(patch.mesh, explanation, opinion, records::title(record), view_);
    if (page_only()) return;
    record["html"] = one_of_many ? path_for_patch(target_, record["patch"]) : target_;
    save_picture(record["html"], page_, inputs_, console);
  }

  Inputs inputs_;
  BatchFlags batch_;
  bool all_ = false;
  answers::Options options_;
  pictures::Options view_;
  bool wants_page_ = false;
  std::string target_;
  std::string page_;
};

}  // namespace

std::unique_ptr<Command> explain_command() { return std::make_unique<ExplainCommand>(); }

}  // namespace tmesh::cli
