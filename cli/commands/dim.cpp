#include <fmt/format.h>

#include "cli/answer.hpp"
#include "cli/batch.hpp"

namespace tmesh::cli {

int command::dim(const Options& options) {
  Console console;
  Batch batch = file_batch(options, console, [&](const Subject& subject, Record& record) {
    Answers(subject.patch, options).add_all(record);
  });
  batch.describe = [](const Record& record) {
    return fmt::format("{}: {}\n{}", title(record), describe_answer(record),
                       describe_context(record));
  };
  return run(batch, options, console);
}

}  // namespace tmesh::cli
