// `generate`: random meshes, or random refinements for a library to carry out.
#include <fmt/format.h>

#include "commands/table.hpp"
#include "commands/tools/sampling.hpp"
#include "crosscheck/protocols.hpp"
#include "generate/volumes/volumes.hpp"
#include "stability/polynomials/not_factored.hpp"
#include "stability/rank_drops.hpp"
#include "support/limits.hpp"

namespace tmesh::commands {
namespace {

class GenerateCommand : public Command {
 public:
  GenerateCommand()
      : Command({"generate", Takes::nothing, "Make random meshes",
                 "tmesh generate --family levels --cells 1000 --degree 3", "", false}) {}

  bool takes_volumes() const override { return true; }

  void declare(Options& options) override {
    options.integer("--cells", cells_, 1, limits::cells,
                    "Make about this many cells; the defaults are then the family bricks, degree 3 "
                    "and C2, or a triquadratic C1 octree");
    sampling_.declare(options, "The number of meshes; --out is then a folder");
    options.flag("--core", core_, "Only meshes with a non-empty core")
        .flag("--rank-drops", rank_drops_, "Only realizations at which a core part loses rank")
        .text("--out,-o", "PATH", output_.path, "Write here [standard output]");
    for (const crosscheck::Protocol& protocol : crosscheck::protocols()) {
      if (protocol.refines()) output_.formats.push_back(protocol.format);
    }
    output_.declare(options);
    options.seconds("--timeout", timeout_,
                    "The time limit for each search of --core or --rank-drops [none]");
  }

  int run(Host& host) override {
    sampling_.complete(host);
    if (cells_ && sampling_.scope.most_cells)
      throw UsageError("give --cells or --max-cells, not both");
    if (host.inputs.read.tspline) choose_control_meshes(output_.asked);
    const io::FileFormat& format = output_.format();
    const crosscheck::Protocol& protocol = crosscheck::protocol_of(&format);
    if (host.inputs.read.conditions() && protocol.refines() && !protocol.is_tspline())
      throw UsageError("insertions and boxes have no place for --boundary");
    if (protocol.refines() && (core_ || rank_drops_))
      throw UsageError("--core and --rank-drops apply to the formats that list cells");
    if (sampling_.scope.is_of_volumes && (core_ || rank_drops_))
      throw UsageError("--core and --rank-drops are for the plane, and not for volumes");
    for (Text warning : unheeded_choices(protocol, sampling_.scope)) host.note(warning);
    const std::string& path = output_.path;
    const std::uint64_t count = sampling_.count.value_or(1);
    const bool to_folder =
        sampling_.count && !is_standard_output(path) && io::row_for_extension(path) == nullptr;
    if (!to_folder && count != 1) throw UsageError("--count needs --out, a folder for the files");
    const std::size_t digits = std::to_string(count - 1).size();
    for (std::uint64_t k = 0; k < count; ++k) {
      Deadline{host.stop}.check();
      host.progress(fmt::format("{} of {} done", k, count));
      const std::optional<std::string> text = make(protocol, k, host);
      if (!text) return undecided;
      save(
          to_folder ? fmt::format("{}/mesh{:0{}}.{}", path, k, digits, format.extensions[0]) : path,
          *text, host);
    }
    return answered;
  }

 private:
  // Nothing if the search ended undecided.
  std::optional<std::string> make(const crosscheck::Protocol& protocol, std::uint64_t index,
                                  Host& host) const {
    if (protocol.refines()) {
      Random random(sampling_.seed, index);
      return crosscheck::random_refinement(protocol, sampling_.scope, cells_, random).text;
    }
    if (sampling_.scope.is_of_volumes) {
      return output_.volume_text(
          generated_volume(sampling_.scope, stability::aimed, cells_, sampling_.seed, index));
    }
    const Aim aim = rank_drops_ ? Aim::rank_drop : core_ ? Aim::core : Aim::any;
    const Deadline deadline = Deadline{host.stop}.within(timeout_);
    Deadline patience = timeout_ ? Deadline() : Deadline().within(std::chrono::seconds(10));
    const char* wanted = rank_drops_ ? "a rank drop" : "a core";
    std::int64_t tried = 0;
    const auto aimer = [&](const Mesh& mesh, bool at_drop) {
      if (patience.passed()) {
        host.note(fmt::format("still searching for a mesh with {}; --timeout limits that", wanted));
        patience = {};
      }
      host.progress(fmt::format("{} done; {} tried for {}", index, tried++, wanted));
      return stability::aimed_within(mesh, at_drop, deadline);
    };
    try {
      return output_.text({generated(sampling_.scope, aim, aimer, cells_, sampling_.seed, index)});
    } catch (const Stopped&) {
      Deadline{host.stop}.check();
      host.note(fmt::format(
          "the time ran out before a mesh with {} turned up{}; try another family, degree or size",
          wanted, index == 0 ? "" : fmt::format(", after {} had", index)));
    } catch (const stability::NotFactored& failure) {
      host.note(failure.what());
    }
    return std::nullopt;
  }

  std::optional<std::int64_t> cells_;
  Sampling sampling_;
  bool core_ = false;
  bool rank_drops_ = false;
  std::optional<std::chrono::milliseconds> timeout_;
  MeshOutput output_;
};

}  // namespace

std::unique_ptr<Command> make_generate() { return std::make_unique<GenerateCommand>(); }

}  // namespace tmesh::commands
