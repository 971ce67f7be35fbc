// What the parts of the module share. Exact numbers cross as text, and results as JSON records.
#pragma once

#include <tmesh/io.hpp>
#include <tmesh/tspline.hpp>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <unistd.h>

#include <chrono>
#include <future>
#include <memory>
#include <stop_token>
#include <thread>

#include "algebra/flint_support.hpp"
#include "io/number.hpp"

namespace tmesh::python {

namespace py = pybind11;

using Number = std::optional<std::string>;
using Stop = const std::stop_token&;
using Texts = std::vector<std::string>;

inline std::optional<Rational> parsed(const Number& text) {
  return text ? std::optional(io::parse_number(*text, 0)) : std::nullopt;
}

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

/// A patch, with what a record says of its source.
struct Subject {
  std::shared_ptr<const Patch> patch;
  std::string name = "mesh";
  bool snapped = false;
  std::optional<InputError> why_no_functions = std::nullopt;

  const Mesh& mesh() const { return patch->mesh; }

  std::optional<Functions> functions() const {
    if (!patch->functions) return std::nullopt;
    return Functions{{patch, &*patch->functions}, patch->to_true, patch->notices};
  }

  static Subject of(Mesh mesh) { return {std::make_shared<const Patch>(Patch{std::move(mesh)})}; }
};

inline std::optional<Mesh> mesh_of(const std::optional<Subject>& subject) {
  return subject ? std::optional(subject->mesh()) : std::nullopt;
}

/// Calls `wait` without the GIL. An interpreter that is exiting ends a daemon thread that asks for
/// the GIL again, by unwinding its stack, which would free objects without the GIL or abort in a
/// destructor. Such a thread sleeps instead, until the process ends.
template <class Wait>
bool without_gil(Wait wait) noexcept {
  PyThreadState* state = PyEval_SaveThread();
  const bool result = wait();
  try {
    PyEval_RestoreThread(state);
  } catch (...) {
    for (;;) pause();
  }
  return result;
}

/// Runs `work` on another thread, without the GIL, and watches for Ctrl-C. A step that heeds no
/// stop token is left to finish alone, so `work` must own all that it uses.
template <class Work>
auto interruptible(Work work) {
  using namespace std::chrono_literals;
  std::packaged_task<decltype(work({}))(std::stop_token)> task([work = std::move(work)](Stop stop) {
    release_cache_with_thread();
    return work(stop);
  });
  auto result = task.get_future();
  std::jthread thread(std::move(task));
  const auto ends_within = [&](std::chrono::milliseconds time) {
    return without_gil([&] { return result.wait_for(time) == std::future_status::ready; });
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
void bind_values(py::module_& module);
void bind_pickling();

}  // namespace tmesh::python
