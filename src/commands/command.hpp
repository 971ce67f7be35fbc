// A command owns its options, their defaults and checks, its work, its record and its text. The
// program and Python only hand it options and print or wrap what it gives.
#pragma once

#include <tmesh/pictures.hpp>
#include <tmesh/verify.hpp>

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "commands/host.hpp"
#include "commands/outputs.hpp"

namespace tmesh::commands {

struct Description {
  const char* name;
  Takes takes;
  const char* summary;
  const char* example;
  /// The key whose values are counted in the last line of a run over several meshes.
  const char* tally = "";
  /// False where the output is a file.
  bool gives_records = true;
};

class Command {
 public:
  explicit Command(Description what) : description(what) {}
  virtual ~Command() = default;

  /// A results file is recognized by its flags in this order, so released ones keep their order.
  virtual void declare(Options& options) = 0;

  /// Returns the exit code.
  virtual int run(Host& host) = 0;

  virtual bool takes_volumes() const { return false; }

  /// Once the options are set. Throws if they ask for a volume that the command does not take.
  void accept(Inputs& inputs) const;

  const Description description;
};

/// What a question needs from whoever asks it.
struct Context {
  /// The form in which the answer is wanted.
  enum class Output : std::uint8_t { text, json, python };

  Output output;
  ReadOptions reading;
  std::stop_token stop;
  std::optional<std::filesystem::path> checker = answers::find_checker();
  /// Whether the user has named the patch.
  bool is_patch_chosen = true;
  /// Is told what has been found so far.
  std::function<void(Text)> progress = [](Text) {};
  /// Gets the record to print if an interrupt ends the program before the work returns.
  std::function<void(const Record&)> keep = [](const Record&) {};
  /// For a search: the meshes to start from, and a further test of the caller's.
  std::vector<Mesh> starts = {};
  std::function<std::optional<bool>(const Mesh&)> test = {};
  /// Gets a warning about a file that is no subject.
  std::function<void(Text file, Text warning)> warn_about = {};

  bool is_one_of_many(const Subject& subject) const {
    return subject.source.patches > 1 && !is_patch_chosen;
  }
};

/// A file whose name the user gave.
struct NamedFile {
  std::string path;
  std::string text;
  bool is_picture = false;
};

struct Answer {
  Record record;
  std::vector<NamedFile> files = {};
  Evidence evidence = {};
  /// What goes to standard output in place of the record's text. That may go to standard error.
  std::optional<std::string> document = std::nullopt;
  bool is_described_aside = false;

  /// The objects that Python hands on. The picture is drawn only if it is wanted.
  std::vector<Mesh> meshes = {};
  std::optional<Functions> functions = std::nullopt;
  std::function<std::optional<pictures::Picture>()> picture = {};
};

/// A command that gives one record for each subject. The program and Python both offer these.
class Question : public Command {
 public:
  using Command::Command;

  /// Checks the options against each other and the number of files, before any is read.
  virtual void prepare(const Context& /*context*/, std::size_t /*files*/) {}

  /// The record has the subject's caveats and an exit code. Any thread may ask.
  Answer ask(const Subject& subject, const Context& context) const;

  /// The record for people. It may be one that an earlier release saved.
  virtual std::string describe(const Record& record) const = 0;

  /// Asks about each patch of the host's files, and saves the files of the answers.
  int run(Host& host) override;

 protected:
  /// Adds to an answer whose record has the subject's opening.
  virtual void work(const Subject& subject, const Context& context, Answer& answer) const = 0;

  static Context context_of(Host& host);

  /// Asks, with the host's progress line, and saves the files of the answer.
  Answer answer_for(Host& host, const Subject& subject, Context context, Text stem) const;

  virtual Needs needs() const { return Needs::mesh; }

  /// Stands for other files on which every answer depends, in a results file.
  virtual std::string digest() const { return ""; }
};

}  // namespace tmesh::commands
