// `fuzz`: the properties, on generated meshes or on mutations of given ones.
#include <tmesh/properties.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "commands/table.hpp"
#include "commands/tools/sampling.hpp"
#include "generate/moves.hpp"
#include "generate/volumes/volumes.hpp"
#include "properties/mutation.hpp"
#include "support/fingerprint.hpp"

namespace tmesh::commands {
namespace {

struct HardCase {
  const char* key;
  const char* label;
};

constexpr HardCase hard_cases[] = {
    {"h0_positive", "a dimension above what counting gives (H0 > 0)"},
    {"has_cndc", "segments that the paper's deletion leaves (a CNDC)"},
    {"has_core", "segments on which the coordinates may matter (a core)"},
    {"has_pocket", "faces that cut off a part of their plane (a pocket)"},
    {"rank_drop", "coordinates that raise the dimension (a rank drop)"}};

// What a case needs of a mesh, and of a volume.
std::optional<properties::Failure> failure_on(const Mesh& mesh, std::uint64_t seed, Text name) {
  return properties::check(mesh, seed, {name}).failure;
}
std::optional<properties::Failure> failure_on(const Volume& volume, std::uint64_t seed, Text name) {
  return properties::check_volume(volume, seed, {name}).failure;
}
Moves<Mesh> moves_from(const Mesh& /*mesh*/) { return mesh_moves({}); }
Moves<Volume> moves_from(const Volume& /*volume*/) { return volume_moves(); }
std::string file_of(const Mesh& mesh) { return to_tmesh(mesh); }
std::string file_of(const Volume& volume) { return volume_to_tmesh(volume); }

class FuzzCommand : public Command {
 public:
  FuzzCommand()
      : Command({"fuzz", Takes::files_or_generated,
                 "Test tmesh itself against theorems, on random meshes or mutations of yours",
                 "tmesh fuzz corpus/ --time 60 --out failures"}) {}

  bool takes_volumes() const override { return true; }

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
    std::vector<properties::Description> known = properties::volume_list();
    const auto is_known = [&](Text name) {
      return std::ranges::count(known, name, &properties::Description::name) > 0;
    };
    if (host.inputs.paths.empty() && !names_.empty() && std::ranges::all_of(names_, is_known))
      sampling_.scope.is_of_volumes = true;
    const std::vector<properties::Description> planar = properties::list();
    known.insert(known.begin(), planar.begin(), planar.end());
    for (const std::string& name : names_) {
      if (!is_known(name))
        throw UsageError(fmt::format("there is no property '{}'; --list names them", name));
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
        for (Subject& found : subjects_of(read_domains_file(input.path, host.inputs.read))) {
          found.source = {input.path, patch++};
          if (!host.results.empty()) {
            all += fingerprint(input.path + (found.volume ? identity(found.volume->volume)
                                                          : identity(found.mesh())));
          }
          corpus_.push_back(std::move(found));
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
    const Subject* given = corpus_.empty() ? nullptr : &corpus_[index % corpus_.size()];
    Record record{{"file", given != nullptr ? given->source.file : fmt::format("case {}", index)},
                  {"patch", given != nullptr ? given->source.patch : 0},
                  {"case", index}};
    const bool is_volume =
        given != nullptr ? given->volume != nullptr : sampling_.scope.is_of_volumes;
    guarded(record, [&] {
      is_volume ? examine_volume(given, random, record) : examine_mesh(given, random, record);
    });
    return record;
  }

  std::uint64_t seed_of_case(Random& random) const {
    return replay_ ? sampling_.seed : random.next() >> 32;
  }

  void examine_mesh(const Subject* given, Random& random, Record& record) const {
    const Mesh mesh = given == nullptr
                          ? sample_within(with_given_smoothness(sampling_.scope), random)
                      : replay_ ? given->mesh()
                                : properties::mutated(given->mesh(), random);
    const std::uint64_t seed = seed_of_case(random);
    const auto [applied, failure, coverage] = properties::check(mesh, seed, names_);
    add_space(mesh, record);
    if (failure) return add_failure(mesh, seed, *failure, record);
    add_pass(applied,
             {{"compared", coverage.compared},
              {"h0_positive", coverage.h0},
              {"has_cndc", coverage.cndc},
              {"has_core", coverage.core},
              {"rank_drop", coverage.rank_drop}},
             coverage.past_limit, record);
  }

  void examine_volume(const Subject* given, Random& random, Record& record) const {
    const Volume volume = given == nullptr ? volume_within(sampling_.scope, random)
                          : replay_        ? given->volume->volume
                                           : mutated_volume(given->volume->volume, random);
    const std::uint64_t seed = seed_of_case(random);
    const properties::VolumeResult result = properties::check_volume(volume, seed, names_);
    add_space(volume, record);
    if (result.failure) return add_failure(volume, seed, *result.failure, record);
    add_pass(result.applied,
             {{"compared", std::ranges::count(result.applied, "volume-dimension") > 0},
              {"has_pocket", result.has_pocket},
              {"rank_drop", result.rank_drop}},
             result.past_limit, record);
  }

  static void add_pass(const std::vector<std::string>& applied, const Record& coverage,
                       bool is_past_limit, Record& record) {
    record["status"] = applied.empty() ? "skipped" : "pass";
    record.update(coverage);
    record["applied"] = applied;
    if (!is_past_limit) return;
    record.update({{"status", "unchecked"},
                   {"reason", "past the reference's limit; the other properties hold"}});
    raise_exit_code(record, undecided);
  }

  template <class Domain>
  void add_failure(const Domain& mesh, std::uint64_t seed, properties::Failure failure,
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
    const auto text = [&](const Domain& smaller) {
      return comment(fmt::format("{} fails: {}", failure.property, failure.message)) +
             comment("Replay: " + replay) +
             (failure.own_mesh ? to_tmesh(*failure.own_mesh) : file_of(smaller));
    };
    save_replaceable(path, text(mesh), *host_);
    rest_on_file(record, path);
    const auto check = [&, name = failure.property](const Domain& smaller) {
      return failure_on(smaller, seed, name);
    };
    Walker<Domain> walker(moves_from(mesh),
                          [&](const Domain& smaller) {
                            return check(smaller) ? std::optional(smaller) : std::nullopt;
                          },
                          {.deadline = {host_->stop}, .seed = seed});
    // The file is written at each step, so that even a kill leaves the best mesh so far.
    walker.observe = [&](const Domain* best) {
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
      for (const auto& [key, label] : hard_cases) {
        if (record.contains(key)) covered_[key] += record[key] ? 1 : 0;
      }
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
    for (const auto& [key, label] : hard_cases) {
      if (!covered_.contains(key)) continue;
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
  std::vector<Subject> corpus_;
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
