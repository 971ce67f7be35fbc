#include "crosscheck/trial.hpp"

#include <tmesh/fast.hpp>

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "crosscheck/shell.hpp"
#include "mesh/io/by_name.hpp"
#include "mesh/io/number.hpp"
#include "mesh/prose.hpp"

namespace tmesh::crosscheck {
namespace {

std::optional<std::int64_t> parse_answer(std::string line) {
  if (line.starts_with('{')) {
    // Only the top level is kept, so that deep nesting costs nothing.
    const auto object = nlohmann::json::parse(
        line, [](int depth, auto, auto&) { return depth <= 1; }, false);
    if (!object.is_object() || !object.contains("dimension")) return std::nullopt;
    const auto& value = object["dimension"];
    line = value.is_string() ? value.get<std::string>() : value.dump();
  }
  try {
    return io::parse_integer(line, "the dimension", 0);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::string shown(const std::string& text) {
  constexpr std::size_t longest = 200;
  return printable(last_line(text).substr(0, longest));
}

}  // namespace

Trial try_program(const Mesh& mesh, const Program& program) {
  Trial trial{Status::crash, fast::dimension(mesh)};
  const Deadline caller{program.stop};
  const Run run =
      run_on_file(program.command, "mesh." + program.format,
                  io::written_as(program.format, mesh.with_stated_orders(), Layout::cells),
                  caller.within(program.timeout));
  caller.check();
  if (run.exit.ending == process::Ending::stopped) {
    trial.status = Status::timeout;
    trial.detail =
        fmt::format("no answer in {:g} s", std::chrono::duration<double>(program.timeout).count());
  } else if (!run.exit.exited_with(0)) {
    trial.detail = run.exit.describe();
    if (!shown(run.exit.errors).empty()) trial.detail += ": " + shown(run.exit.errors);
  } else if ((trial.answer = parse_answer(last_line(run.output)))) {
    trial.status = trial.answer == trial.dimension ? Status::agree : Status::disagree;
  } else {
    trial.status = Status::unreadable;
    trial.detail =
        fmt::format("the last line of the output, '{}', holds no dimension", shown(run.output));
  }
  if (trial.status != Status::agree) check_found(run);
  return trial;
}

void confirm(const Mesh& mesh, const Program& program, Trial& trial) {
  if (trial.confirmed || reference::size(mesh) > program.reference_limit) return;
  const Deadline caller{program.stop};
  try {
    constexpr std::chrono::minutes patience(1);
    if (reference::dimension(mesh, caller.within(patience)) != trial.dimension) {
      throw std::logic_error("our two engines disagree");
    }
    trial.confirmed = true;
  } catch (const Stopped&) {
    return;  // it stays unconfirmed, and says so
  }
}

}  // namespace tmesh::crosscheck
