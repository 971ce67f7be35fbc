// `dim`: the dimension, by one engine.
#include <fmt/format.h>

#include "commands/dimension_record.hpp"
#include "commands/shared_options.hpp"
#include "commands/table.hpp"

namespace tmesh::commands {
namespace {

class DimCommand : public Question {
 public:
  DimCommand()
      : Question({"dim", Takes::files, "Compute the dimension with one engine",
                  "tmesh dim basis.xml --json"}) {}

  bool takes_volumes() const override { return true; }

  void declare(Options& options) override {
    options.choice("--engine", {"fast", "reference"}, "The engine [fast]",
                   [&](std::size_t k) { engine_ = static_cast<answers::Engine>(k); });
    declare_limit(options, limit_);
    options.integer("--expect", expected_, 0, Options::largest,
                    "Exit with 1 if the dimension is another");
  }

  std::string describe(const Record& record) const override {
    return fmt::format(
        "{}: {}; {}\n{}{}", title(record), describe_terms(record), describe_space(record),
        describe_context(record),
        is_unexpected(record)
            ? fmt::format("  FAILED: the dimension {} was expected.\n", text_of(record["expected"]))
            : "");
  }

 private:
  void work(const Subject& subject, const Context& context, Answer& answer) const override {
    const answers::Options options{limit_, std::nullopt, context.stop};
    if (subject.volume) {
      add_dimension(subject, answers::volume_dimension(*subject.volume, engine_, options),
                    answer.record);
    } else {
      add_dimension(subject, answers::dimension(*subject.patch, engine_, options), answer.record);
    }
    if (expected_) answer.record["expected"] = *expected_;
    if (is_unexpected(answer.record)) raise_exit_code(answer.record, disagreement);
  }

  static bool is_unexpected(const Record& r) {
    return r.contains("expected") && !r["dimension"].is_null() && r["dimension"] != r["expected"];
  }

  answers::Engine engine_ = answers::Engine::fast;
  std::optional<std::int64_t> expected_;
  std::int64_t limit_ = reference::default_limit;
};

}  // namespace

std::unique_ptr<Question> make_dim() { return std::make_unique<DimCommand>(); }

}  // namespace tmesh::commands
