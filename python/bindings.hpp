// What the parts of the module share. Exact numbers cross as text, and results as JSON records.
#pragma once

#include <tmesh/io.hpp>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <chrono>
#include <future>
#include <memory>
#include <stop_token>
#include <thread>

#include "fast/flint_support.hpp"
#include "mesh/io/number.hpp"

namespace tmesh::python {

namespace py = pybind11;

using Number = std::optional<std::string>;

inline std::optional<Rational> parsed(const Number& text) {
  return text ? std::optional(io::parse_number(*text, 0)) : std::nullopt;
}

/// A patch, with what a record says of its source.
struct Subject {
  std::shared_ptr<const Patch> patch;
  std::string name = "mesh";
  bool snapped = false;
  std::optional<InputError> why_no_functions = std::nullopt;

  const Mesh& mesh() const { return patch->mesh; }
  static Subject of(Mesh mesh) { return {std::make_shared<const Patch>(Patch{std::move(mesh)})}; }
};

struct Functions {
  std::shared_ptr<const bases::Family> family;
  /// Those of the patch that they came with.
  decltype(Patch::to_true) to_true = {};
  std::vector<std::string> notices = {};

  Functions true_ones() const { return to_true ? of(to_true(*family)) : *this; }

  static Functions of(bases::Family family) {
    return {std::make_shared<const bases::Family>(std::move(family))};
  }
};

/// Runs `work` on another thread, without the GIL, and watches for Ctrl-C. A step that heeds no
/// stop token is left to finish alone, so `work` must own all that it uses.
template <class Work>
auto interruptible(Work work) {
  using namespace std::chrono_literals;
  std::packaged_task<decltype(work({}))(std::stop_token)> task(
      [work = std::move(work)](const std::stop_token& stop) {
        fast::release_cache_with_thread();
        return work(stop);
      });
  auto result = task.get_future();
  std::jthread thread(std::move(task));
  const auto ends_within = [&](std::chrono::milliseconds time) {
    const py::gil_scoped_release unlocked;
    return result.wait_for(time) == std::future_status::ready;
  };
  while (!ends_within(50ms)) {
    if (PyErr_CheckSignals() == 0) continue;
    thread.request_stop();
    if (!ends_within(500ms)) thread.detach();
    throw py::error_already_set();
  }
  return result.get();
}

void bind_subjects(py::module_& module);
void bind_questions(py::module_& module);

}  // namespace tmesh::python
