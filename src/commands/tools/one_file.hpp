// Reading the one file of `convert` and `draw`.
#pragma once

#include <fmt/format.h>

#include "commands/host.hpp"
#include "support/text.hpp"

namespace tmesh::commands {

/// A file that was refused, with the error, which may hold what it described.
struct Refusal : UsageError {
  Refusal(const std::string& text, InputError error) : UsageError(text), cause(std::move(error)) {}
  InputError cause;
};

/// Runs a step of reading the file, and refuses the file if that fails.
template <class Step>
auto reading_file(const Host& host, Step step) {
  const std::string& path = host.inputs.paths.front();
  try {
    return step(path);
  } catch (const InputError& error) {
    throw Refusal(located(path, error), error);
  }
}

/// All patches in the file's bytes, or the one that --patch names. Their notices go to the host.
inline std::vector<Subject> read_patches(std::string bytes, Host& host, bool must_be_one) {
  const std::string& path = host.inputs.paths.front();
  host.progress(path);
  std::vector<Subject> subjects = reading_file(
      host, [&](Text) { return host.inputs.subjects(std::move(bytes), path, Needs::mesh); });
  for (const Subject& subject : subjects) {
    for (Text notice : subject.volume ? subject.volume->notices : subject.patch->notices)
      host.warn_about(path, notice);
  }
  if (must_be_one && subjects.size() > 1) {
    throw UsageError(
        fmt::format("{} has {} patches; choose one with --patch (from 0)", path, subjects.size()));
  }
  return subjects;
}

}  // namespace tmesh::commands
