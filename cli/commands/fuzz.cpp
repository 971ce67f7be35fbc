#include <tmesh/properties.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "cli/batch.hpp"
#include "cli/files.hpp"
#include "cli/interrupt.hpp"
#include "cli/results_file.hpp"
#include "cli/scope.hpp"
#include "properties/mutation.hpp"
#include "properties/shrinking.hpp"

namespace tmesh::cli {
namespace {

constexpr std::pair<const char*, const char*> coverage_keys[] = {{"h0_positive", "H0 > 0"},
                                                                 {"has_cndc", "a CNDC"},
                                                                 {"has_core", "a core"},
                                                                 {"rank_drop", "a rank drop"}};

struct Source {
  std::string file;
  std::size_t patch;
  Mesh mesh;
};

class Campaign {
 public:
  Campaign(const Options& options, Console& console) : options_(options), console_(console) {}

  int run() {
    const int reading = read_corpus();
    if (!options_.paths.empty() && corpus_.empty()) return reading;
    Batch batch;
    batch.size = options_.replay ? corpus_.size() : options_.count;
    if (!batch.size && !options_.time) batch.size = 1000;
    batch.task = [&](std::uint64_t index) {
      return Task{fmt::format("{}{}", corpus_digest_, index),
                  [this, index] { return std::vector<Record>(1, examine(index)); }};
    };
    batch.describe = [&](const Record& record) { return take_note(record); };
    batch.stop = [&] { return failures_ >= options_.keep.value_or(20); };
    if (options_.time) {
      batch.deadline = std::chrono::steady_clock::now() + to_milliseconds(*options_.time);
    }
    catch_interrupts();
    const int code = combine(reading, cli::run(batch, options_, console_));
    summarize();
    const auto never_applied = [&](const std::string& name) { return applied_[name] == 0; };
    return std::ranges::any_of(options_.properties, never_applied) ? combine(code, undecided)
                                                                   : code;
  }

 private:
  int read_corpus() {
    int code = answered;
    std::string all;
    for (const Input& input : find_inputs(options_.paths)) {
      Record record{{"file", input.path}, {"patch", 0}};
      guarded(record, [&] {
        if (!input.problem.empty()) throw InputError(input.problem);
        std::size_t patch = 0;
        for (Patch& found : read_file(input.path, options_.read)) {
          if (!options_.results.empty()) all += fingerprint(input.path + to_tmesh(found.mesh));
          corpus_.push_back({input.path, patch++, std::move(found.mesh)});
        }
      });
      if (!record.contains("error")) continue;
      code = combine(code, record["exit_code"]);
      console_.note(text_of(record["error"]));
      if (options_.json && options_.shard.index == 0) console_.result(json_line(record));
    }
    corpus_digest_ = all.empty() ? "" : fingerprint(all) + ':';
    return code;
  }

  Record examine(std::uint64_t index) const {
    Random random(options_.seed, index);
    const Source* source = corpus_.empty() ? nullptr : &corpus_[index % corpus_.size()];
    Record record{{"file", source != nullptr ? source->file : fmt::format("case {}", index)},
                  {"patch", source != nullptr ? source->patch : 0},
                  {"case", index}};
    guarded(record, [&] {
      const Mesh mesh = source == nullptr ? sample_within(given_scope(options_), random)
                        : options_.replay ? source->mesh
                                          : properties::mutated(source->mesh, random);
      const std::uint64_t seed = options_.replay ? options_.seed : random.next() >> 32;
      const auto [applied, failure, coverage] = properties::check(mesh, seed, options_.properties);
      add_size(mesh, record);
      if (failure) return add_failure(mesh, seed, *failure, record);
      record.update({{"status", applied.empty() ? "skipped" : "pass"},
                     {"compared", coverage.compared},
                     {"h0_positive", coverage.h0},
                     {"has_cndc", coverage.cndc},
                     {"has_core", coverage.core},
                     {"rank_drop", coverage.rank_drop},
                     {"applied", applied}});
      if (reference::size(mesh) <= reference::default_limit) return;
      record.update({{"status", "unchecked"},
                     {"reason", "past the reference's limit; the other properties hold"}});
      raise_exit_code(record, undecided);
    });
    return record;
  }

  void add_failure(const Mesh& mesh, std::uint64_t seed, properties::Failure failure,
                   Record& record) const {
    raise_exit_code(record, disagreement);
    record.update(
        {{"status", "fail"}, {"property", failure.property}, {"message", failure.message}});
    if (options_.replay) return;
    const std::string path =
        std::filesystem::path(options_.out.empty() ? "tmesh-failures" : options_.out) /
        fmt::format("{}-seed{}-case{}.tmesh", failure.property, options_.seed,
                    text_of(record["case"]));
    const std::string replay = fmt::format("tmesh fuzz --replay --property {} --seed {} -- {}",
                                           failure.property, seed, shell_word(path));
    // The file is written at each step, so that even a kill leaves the best mesh so far.
    const auto save = [&](const Mesh& smaller) {
      write_file(path, comment(fmt::format("{} fails: {}", failure.property, failure.message)) +
                           comment("Replay: " + replay) +
                           to_tmesh(failure.own_mesh.value_or(smaller)));
    };
    save(mesh);
    const auto fails = [&](const Mesh& smaller) {
      const auto again = interrupted()
                             ? std::nullopt
                             : properties::check(smaller, seed, {failure.property}).failure;
      if (!again) return false;
      failure = *again;
      save(smaller);
      return true;
    };
    if (!failure.own_mesh) properties::shrink(mesh, {}, fails);
    record.update({{"message", failure.message}, {"saved", path}, {"replay", replay}});
  }

  std::string take_note(const Record& record) {
    ++cases_;
    if (record["status"] == "unchecked") ++unchecked_;
    if (record["status"] != "fail") {
      for (const auto& [key, label] : coverage_keys) covered_[key] += record[key] ? 1 : 0;
      covered_["compared"] += record["compared"] ? 1 : 0;
      for (const Record& name : record["applied"]) ++applied_[text_of(name)];
      return "";
    }
    ++failures_;
    std::string text = fmt::format("FAIL {} on {}: {}\n", text_of(record["property"]),
                                   title(record), text_of(record["message"]));
    if (record.contains("replay")) {
      text += fmt::format("  replay: {}\n", printable(text_of(record["replay"])));
    }
    return text;
  }

  void summarize() {
    const auto say = [&](const std::string& line) { remark(line, options_, console_); };
    say(fmt::format(
        "{}, seed {}: {} failed; {} compared with the reference{}", counted(cases_, "case"),
        options_.seed, failures_, covered_["compared"],
        unchecked_ == 0 ? "" : fmt::format(", {} unchecked past its limit", unchecked_)));
    if (failures_ >= options_.keep.value_or(20)) {
      say("stopped at the limit on failures (--keep raises it)");
    }
    for (const std::string& name : options_.properties) {
      say(fmt::format("{} held in {}; the others failed or lie outside its hypotheses", name,
                      counted(applied_[name], "case")));
    }
    std::vector<std::string> shares;
    for (const auto& [key, label] : coverage_keys) {
      shares.push_back(fmt::format("{} in {:.1f}%", label,
                                   100.0 * static_cast<double>(covered_[key]) /
                                       static_cast<double>(std::max<std::int64_t>(cases_, 1))));
    }
    say(fmt::format("covered: {}", fmt::join(shares, ", ")));
  }

  const Options& options_;
  Console& console_;
  std::vector<Source> corpus_;
  std::string corpus_digest_;
  std::int64_t cases_ = 0;
  std::int64_t unchecked_ = 0;
  std::size_t failures_ = 0;
  std::map<std::string, std::int64_t> covered_;
  std::map<std::string, std::int64_t> applied_;
};

}  // namespace

int command::fuzz(const Options& options) {
  Console console;
  const std::vector<properties::Description> known = properties::list();
  for (const std::string& name : options.properties) {
    if (std::ranges::count(known, name, &properties::Description::name) == 0) {
      throw UsageError(fmt::format("there is no property '{}'; --list names them", name));
    }
  }
  if (options.replay && options.paths.empty()) throw UsageError("--replay needs a mesh file");
  note_unused_generator_flags(options, console);
  if (!options.list) return Campaign(options, console).run();
  for (const auto& [name, statement] : known) {
    console.result(fmt::format("{:<25} {}\n", name, statement));
  }
  return answered;
}

}  // namespace tmesh::cli
