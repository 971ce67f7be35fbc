#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/outputs.hpp"
#include "cli/shared_flags.hpp"
#include "crosscheck/question.hpp"
#include "stability/rank_drops.hpp"
#include "support/limits.hpp"

namespace tmesh::cli {
namespace {

class GenerateCommand : public Command {
 public:
  Help help() const override {
    return {"generate", "Make random meshes",
            "tmesh generate --family levels --cells 1000 --degree 3"};
  }

  void declare(Flags& flags) override {
    flags.integer(
        "--cells", cells_, 1, limits::cells,
        "Make about this many cells; the defaults are then the family bricks, degree 3 and C2");
    space_.declare_space(flags);
    sampling_.declare(flags, "The number of meshes; --out is then a folder");
    flags.flag("--core", core_, "Only meshes with a non-empty core")
        .flag("--rank-drops", rank_drops_, "Only realizations at which a core part loses rank")
        .text("--out,-o", "PATH", output_.path, "Write here [standard output]");
    output_.formats.insert(output_.formats.end(), {"insertions", "gismo", "tspline"});
    output_.declare(flags);
  }

  int run(const Context& context) override {
    sampling_.complete(space_, context.console);
    if (cells_ && sampling_.scope.most_cells)
      throw UsageError("give --cells or --max-cells, not both");
    if (space_.read.tspline) choose_control_meshes(output_.format);
    const std::string format = output_.chosen_format();
    if (space_.read.boundary && (format == "insertions" || format == "gismo"))
      throw UsageError("insertions and boxes have no place for --boundary");
    if (!crosscheck::lists_cells(format) && (core_ || rank_drops_)) {
      throw UsageError("--core and --rank-drops apply to the formats that list cells");
    }
    const std::string& path = output_.path;
    const std::uint64_t count = sampling_.count.value_or(1);
    const bool to_folder =
        sampling_.count && !is_standard_output(path) && !format_of(path) && !path.ends_with(".m2");
    if (!to_folder && count != 1) throw UsageError("--count needs --out, a folder for the files");
    const std::size_t digits = std::to_string(count - 1).size();
    for (std::uint64_t k = 0; k < count; ++k) {
      Deadline{context.interrupts.token()}.check();
      context.console.progress(fmt::format("{} of {} done", k, count));
      save(
          to_folder ? fmt::format("{}/mesh{:0{}}.{}", path, k, digits, extension_of(format)) : path,
          make(k), context.console);
    }
    return answered;
  }

 private:
  std::string make(std::uint64_t index) const {
    if (const std::string format = output_.chosen_format(); !crosscheck::lists_cells(format)) {
      Random random(sampling_.seed, index);
      return crosscheck::random_refinement(format, sampling_.scope, cells_, random).text;
    }
    const Aim aim = rank_drops_ ? Aim::rank_drop : core_ ? Aim::core : Aim::any;
    return output_.text(
        generated(sampling_.scope, aim, stability::aimed, cells_, sampling_.seed, index));
  }

  std::optional<std::int64_t> cells_;
  Inputs space_;
  Sampling sampling_;
  bool core_ = false;
  bool rank_drops_ = false;
  MeshOutput output_;
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace tmesh::cli
