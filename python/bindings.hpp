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

#include "commands/command.hpp"
#include "support/threads.hpp"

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

inline ReadOptions reading(const Request& request) {
  commands::Inputs inputs;
  commands::Options options;
  inputs.declare(options, commands::Takes::files);
  set_options(options, request);
  return inputs.read;
}

template <class Kind>
std::vector<Kind> kinds(const Texts& chosen, std::span<const std::string_view> names) {
  std::vector<Kind> all;
  for (const std::string& name : chosen)
    all.push_back(static_cast<Kind>(commands::position(name, names)));
  return all;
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
/// stop token is left to finish alone, so `work` must own all that it uses. This thread first
/// does `meanwhile`.
template <class Work>
auto interruptible(Work work, const std::function<void()>& meanwhile = {}) {
  using namespace std::chrono_literals;
  std::packaged_task<decltype(work({}))(std::stop_token)> task([work = std::move(work)](Stop stop) {
    process::release_cache_with_thread();
    return work(stop);
  });
  auto result = task.get_future();
  std::jthread thread(std::move(task));
  const auto ends_within = [&](std::chrono::milliseconds time) {
    return without_gil([&] { return result.wait_for(time) == std::future_status::ready; });
  };
  try {
    if (meanwhile) meanwhile();
    while (!ends_within(50ms)) {
      if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    }
  } catch (const py::error_already_set&) {
    thread.request_stop();
    if (!ends_within(500ms)) thread.detach();
    throw;
  }
  return result.get();
}

void bind_subjects(py::module_& module);
void bind_questions(py::module_& module);
void bind_walks(py::module_& module);
void bind_values(py::module_& module);
void bind_pickling();

}  // namespace tmesh::python
