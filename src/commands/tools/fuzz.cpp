// `fuzz`: the properties, on generated meshes or on mutations of given ones.
#include <tmesh/properties.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "commands/table.hpp"
#include "commands/tools/sampling.hpp"
#include "generate/moves.hpp"
#include "properties/mutation.hpp"
#include "support/fingerprint.hpp"

namespace tmesh::commands {
namespace {

constexpr std::pair<const char*, const char*> coverage_keys[] = {
    {"h0_positive", "a dimension above what counting gives (H0 > 0)"},
    {"has_cndc", "segments that the paper's deletion leaves (a CNDC)"},
    {"has_core", "segments on which the coordinates may matter (a core)"},
    {"rank_drop", "coordinates that raise the dimension (a rank drop)"}};

struct CorpusMesh {
  std::string file;
  std::size_t patch;
  Mesh mesh;
};

class FuzzCommand : public Command {
 public:
  FuzzCommand()
      : Command({"fuzz", Takes::files_or_generated,
                 "Test tmesh itself against theorems, on random meshes or mutations of yours",
                 "tmesh fuzz corpus/ --time 60 --out failures"}) {}

  void declare(Options& options) override {
    sampling_.declare(options, "The number of cases [1000, unless --time is given]");
    options.seconds("--time", time_, "Start no case after this time")
        .value("--property", "LIST", "Run only these properties",
               [&](Text text) { names_ = split(text, ','); })
        .flag("--list", list_, "List the properties")
        .flag("--replay", replay_, "Run on the given files as they are")
        .integer("--keep", keep_, 1, Options::largest, "Stop after this many failures [20]")
        .text("--out,-o", "DIR", folder_, "Save shrunk failures here [tmesh-failures]");
  }

  int run(Host& host) override {
    const std::vector<properties::Description> known = properties::list();
    for (const std::string& name : names_) {
      if (std::ranges::count(known, name, &properties::Description::name) == 0) {
        throw UsageError(fmt::format("there is no property '{}'; --list names them", name));
      }
    }
    if (host.inputs.read.tspline && host.inputs.paths.empty() && names_.empty())
      names_ = {"tspline", "analysis-suitable"};
    if (replay_ && host.inputs.paths.empty()) throw UsageError("--replay needs a mesh file");
    sampling_.complete(host);
    if (!list_) return run_cases(host);
    for (const auto& [name, statement] : known) {
      host.result(fmt::format("{:<25} {}\n", name, statement));
    }
    return answered;
  }

 private:
  int run_cases(Host& host) {
    host_ = &host;
    const int reading = read_corpus(host);
    if (!host.inputs.paths.empty() && corpus_.empty()) return reading;
    Batch batch;
    batch.size = replay_ ? corpus_.size() : sampling_.count;
    if (!batch.size && !time_) batch.size = 1000;
    batch.task = [&](std::uint64_t index) {
      return Task{fmt::format("{}{}", corpus_digest_, index),
                  [this, index] { return std::vector<Record>(1, examine(index)); }};
    };
    batch.describe = [&](const Record& record) { return take_note(record); };
    batch.stop = [&] { return failures_ >= keep_; };
    if (time_) {
      batch.deadline = std::chrono::steady_clock::now() + *time_;
    }
    batch.conclude = [&] {
      summarize(host);
      const auto never_applied = [&](const std::string& name) { return applied_[name] == 0; };
      return combine(reading, std::ranges::any_of(names_, never_applied) ? undecided : answered);
    };
    return host.run(batch);
  }

  int read_corpus(Host& host) {
    int code = answered;
    std::string all;
    for (const Input& input : host.inputs.find(Needs::mesh)) {
      Record record{{"file", input.path}, {"patch", 0}};
      guarded(record, [&] {
        if (!input.problem.empty()) throw InputError(input.problem);
        std::size_t patch = 0;
        for (Patch& found : read_file(input.path, host.inputs.read)) {
          if (!host.results.empty()) all += fingerprint(input.path + identity(found.mesh));
          corpus_.push_back({input.path, patch++, std::move(found.mesh)});
        }
      });
      if (!record.contains("error")) continue;
      code = combine(code, record["exit_code"]);
      host.note(text_of(record["error"]));
      record.erase(resume_key);
      if (host.json && host.shard == 0) host.result(json_line(record));
    }
    corpus_digest_ = all.empty() ? "" : fingerprint(all) + ':';
    return code;
  }

  Record examine(std::uint64_t index) const {
    Random random(sampling_.seed, index);
    const CorpusMesh* source = corpus_.empty() ? nullptr : &corpus_[index % corpus_.size()];
    Record record{{"file", source != nullptr ? source->file : fmt::format("case {}", index)},
                  {"patch", source != nullptr ? source->patch : 0},
                  {"case", index}};
    guarded(record, [&] {
      const Mesh mesh = source == nullptr
                            ? sample_within(with_given_smoothness(sampling_.scope), random)
                        : replay_ ? source->mesh
                                  : properties::mutated(source->mesh, random);
      const std::uint64_t seed = replay_ ? sampling_.seed : random.next() >> 32;
      const auto [applied, failure, coverage] = properties::check(mesh, seed, names_);
      add_space(mesh, record);
      if (failure) return add_failure(mesh, seed, *failure, record);
      record.update({{"status", applied.empty() ? "skipped" : "pass"},
                     {"compared", coverage.compared},
                     {"h0_positive", coverage.h0},
                     {"has_cndc", coverage.cndc},
                     {"has_core", coverage.core},
                     {"rank_drop", coverage.rank_drop},
                     {"applied", applied}});
      if (!coverage.past_limit) return;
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
    if (replay_) return;
    const std::string path =
        claim(std::filesystem::path(folder_) / fmt::format("{}-seed{}-case{}", failure.property,
                                                           sampling_.seed, text_of(record["case"])),
              identity(mesh), {".tmesh"}) +
        ".tmesh";
    const std::string replay = fmt::format("tmesh fuzz --replay --property {} --seed {} -- {}",
                                           failure.property, seed, shell_word(path));
    const auto text = [&](const Mesh& smaller) {
      return comment(fmt::format("{} fails: {}", failure.property, failure.message)) +
             comment("Replay: " + replay) + to_tmesh(failure.own_mesh.value_or(smaller));
    };
    save_replaceable(path, text(mesh), *host_);
    rest_on_file(record, path);
    const auto check = [&, names = std::vector{failure.property}](const Mesh& smaller) {
      return properties::check(smaller, seed, names).failure;
    };
    Walker<Mesh> walker(
        mesh_moves({}),
        [&](const Mesh& smaller) { return check(smaller) ? std::optional(smaller) : std::nullopt; },
        {.deadline = {host_->stop}, .seed = seed});
    // The file is written at each step, so that even a kill leaves the best mesh so far.
    walker.observe = [&](const Mesh* best) {
      const auto again = best == nullptr ? std::nullopt : check(*best);
      if (!again) return;
      failure = *again;
      save_again(path, text(*best));
    };
    constexpr std::int64_t patience = 200;
    if (!failure.own_mesh) walker.walk(mesh, patience);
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

  void summarize(Host& host) {
    const auto say = [&](const std::string& line) { host.remark(line); };
    say(fmt::format(
        "{}, seed {}: {} failed; {} compared with the reference{}", counted(cases_, "case"),
        sampling_.seed, failures_, covered_["compared"],
        unchecked_ == 0 ? "" : fmt::format(", {} unchecked past its limit", unchecked_)));
    if (failures_ >= keep_) {
      say("stopped at the limit on failures (--keep raises it)");
    }
    for (const std::string& name : names_) {
      say(fmt::format(
          "{} held in {}; the others failed, lie outside its hypotheses or ran out of time", name,
          counted(applied_[name], "case")));
    }
    say("The hard cases that were covered, as shares of all:");
    for (const auto& [key, label] : coverage_keys) {
      say(fmt::format("  {:5.1f}% had {}",
                      100.0 * static_cast<double>(covered_[key]) /
                          static_cast<double>(std::max<std::int64_t>(cases_, 1)),
                      label));
    }
  }

  Sampling sampling_;
  std::optional<std::chrono::milliseconds> time_;
  std::vector<std::string> names_;
  bool list_ = false;
  bool replay_ = false;
  std::size_t keep_ = 20;
  std::string folder_ = "tmesh-failures";

  Host* host_ = nullptr;
  std::vector<CorpusMesh> corpus_;
  std::string corpus_digest_;
  std::int64_t cases_ = 0;
  std::int64_t unchecked_ = 0;
  std::size_t failures_ = 0;
  std::map<std::string, std::int64_t> covered_;
  std::map<std::string, std::int64_t> applied_;
};

}  // namespace

std::unique_ptr<Command> make_fuzz() { return std::make_unique<FuzzCommand>(); }

}  // namespace tmesh::commands
