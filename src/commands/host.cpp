#include "commands/host.hpp"

#include <tmesh/deadline.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "support/fingerprint.hpp"
#include "support/text.hpp"

namespace tmesh::commands {
namespace {

// The key of a task in a results file has the stem in this form.
std::string in_ascii(std::string stem) {
  std::ranges::replace_if(
      stem, [](unsigned char byte) { return byte >= 0x80; }, '_');
  return stem;
}

std::vector<Record> records_of(const Input& input, const std::function<std::string()>& bytes,
                               const Inputs& inputs, Needs needs, const Examine& examine) {
  Record unread{{"file", input.path}, {"patch", 0}};
  std::vector<Subject> subjects;
  guarded(unread, [&] {
    if (!input.problem.empty()) throw InputError(input.problem);
    subjects = inputs.subjects(bytes(), input.path, needs);
  });
  if (subjects.empty()) return std::vector<Record>(1, unread);
  std::vector<Record> records;
  for (const Subject& subject : subjects) {
    const Source& source = subject.source;
    const std::string stem =
        source.patches > 1 ? fmt::format("{}.p{}", input.stem, source.patch) : input.stem;
    Record& record = records.emplace_back(Record{{"file", source.file}, {"patch", source.patch}});
    guarded(record, [&] { record = subject.opening(); });
    guarded(record, [&] { record = examine(subject, stem); });
  }
  return records;
}

}  // namespace

void guarded(Record& record, const std::function<void()>& work) {
  const Record before = record;
  const auto fail = [&](const InputError& error, int code) {
    record = before;
    record["error"] = located(record["file"], error);
    raise_exit_code(record, code);
    if (code != bad_input) do_not_keep(record);
  };
  try {
    work();
  } catch (const OutputError& error) {
    fail(InputError(error.what()), bad_input);
    do_not_keep(record);
  } catch (const UsageError&) {
    throw;
  } catch (const Stopped&) {
    throw;
  } catch (const InputError& error) {
    fail(error, bad_input);
  } catch (const std::bad_alloc&) {
    fail(InputError("out of memory"), undecided);
  } catch (const std::logic_error& error) {
    fail(InputError(fmt::format("an internal check failed: {}", error.what())), disagreement);
  } catch (const std::exception& error) {
    fail(InputError(error.what()), undecided);
  } catch (...) {
    fail(InputError("an unknown failure in a library"), undecided);
  }
}

Batch batch_of_files(Host& host, Needs needs, const Examine& examine) {
  const auto files = std::make_shared<const std::vector<Input>>(host.inputs.find(needs));
  Batch batch;
  batch.size = files->size();
  batch.task = [&host, files, needs, examine](std::uint64_t index) {
    const Input& input = (*files)[index];
    if (files->size() == 1) host.progress(input.path);
    std::optional<std::string> bytes;
    std::exception_ptr failure;
    std::string content = "unreadable";
    // A file that has changed is a new task, and one that cannot be read reports that itself.
    if (!host.results.empty()) try {
        content = fingerprint(bytes.emplace(io::read_bytes(input.path)));
      } catch (const std::exception&) {
        failure = std::current_exception();
      }
    return Task{fingerprint(input.path + '\0' + in_ascii(input.stem) + content),
                [&, needs, failure, bytes = std::move(bytes)]() mutable {
                  const auto take = [&] {
                    if (failure) std::rethrow_exception(failure);
                    return bytes ? std::move(*bytes) : io::read_bytes(input.path);
                  };
                  return records_of(input, take, host.inputs, needs, examine);
                }};
  };
  return batch;
}

}  // namespace tmesh::commands
