#include "commands/command.hpp"

#include <fmt/format.h>

#include "io/patch.hpp"
#include "support/floating_point.hpp"

namespace tmesh::commands {

void Command::accept(Inputs& inputs) const try {
  inputs.takes_volumes = takes_volumes();
  if (!takes_volumes()) io::check_planar_options(inputs.read);
} catch (const InputError&) {
  throw UsageError(fmt::format(
      "{} takes no volume, so --degree and --smoothness have one number or two", description.name));
}

Answer Question::ask(const Subject& subject, const Context& context) const {
  if (subject.volume && !takes_volumes())
    throw InputError(fmt::format("this is a volume, and {} is for the plane", description.name));
  const DefaultFloatingPoint environment;
  Answer answer{subject.opening()};
  work(subject, context, answer);
  subject.add_rounding_caveat(answer.record);
  // Python's record is complete here. The program's may yet get the names of files.
  if (context.output != Context::Output::python) return answer;
  raise_exit_code(answer.record, answered);
  answer.record.erase(resume_key);
  return answer;
}

Context Question::context_of(Host& host) {
  Context context{host.json ? Context::Output::json : Context::Output::text, host.inputs.read,
                  host.stop};
  context.is_patch_chosen = host.inputs.patch.has_value();
  context.warn_about = [&](Text file, Text warning) { host.warn_about(file, warning); };
  return context;
}

Answer Question::answer_for(Host& host, const Subject& subject, Context context, Text stem) const {
  context.progress = host.activity();
  context.keep = host.unfinished();
  Answer answer = ask(subject, context);
  for (const auto& [path, text, is_picture] : answer.files) {
    (is_picture ? save_picture : save)(path, text, host);
    rest_on_file(answer.record, path);
  }
  save_evidence(answer.evidence, stem, answer.record, host);
  return answer;
}

int Question::run(Host& host) {
  const Context context = context_of(host);

  // Only a question about one patch has a document.
  std::optional<std::string> document;
  bool is_described_aside = false;
  Batch batch = batch_of_files(host, needs(), [&](const Subject& subject, Text stem) {
    Answer answer = answer_for(host, subject, context, stem);
    if (answer.document) {
      document = std::move(answer.document);
      is_described_aside = answer.is_described_aside;
    }
    return std::move(answer.record);
  });
  prepare(context, batch.size.value());
  if (!host.results.empty()) batch.salt = digest();
  batch.describe = [&](const Record& record) {
    if (!document) return describe(record);
    if (is_described_aside) host.aside(describe(record));
    return std::move(*document);
  };
  batch.tally = description.tally;
  return host.run(batch);
}

}  // namespace tmesh::commands
