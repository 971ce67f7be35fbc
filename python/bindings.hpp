// What the parts of the module share. Exact numbers cross as text, and results as JSON records.
#pragma once

#include <tmesh/io.hpp>
#include <tmesh/tspline.hpp>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <future>
#include <map>
#include <memory>
#include <stop_token>
#include <thread>

#include "algebra/flint_support.hpp"
#include "commands/command.hpp"

namespace tmesh::python {

namespace py = pybind11;

using commands::Functions;
using commands::Subject;

using Stop = const std::stop_token&;
using Texts = std::vector<std::string>;

/// Options of a command, by the names of its flags.
using Request = std::map<std::string, std::string>;

/// A bad value is an InputError that names Python's argument.
inline void set_options(const commands::Options& options, const Request& request) {
  for (auto [name, value] : request) {
    try {
      options.set("--" + name, value);
    } catch (const InputError& error) {
      std::string argument = name;
      std::ranges::replace(argument, '-', '_');
      throw error.between(argument + ": ", "");
    }
  }
}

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
