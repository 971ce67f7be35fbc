#include "python/bindings.hpp"

namespace tmesh::python {
namespace {

// An error's place crosses as data: its line, its function, and its message in three pieces, of
// which the middle one is the line that it mentions.
void translate(std::exception_ptr thrown) {
  const auto raise = [](const InputError& error) {
    const std::string_view text = error.what();
    const auto [line, at, size] = error.mention().value_or(InputError::Mention{0, text.size(), 0});
    const py::tuple place =
        py::make_tuple(error.line(), error.function(), py::bytes(text.substr(0, at)), line,
                       py::bytes(text.substr(at + size)));
    PyErr_SetObject(py::module_::import("tmesh._core").attr("InputError").ptr(), place.ptr());
  };
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const InputError& error) {
    raise(error);
  } catch (const commands::UsageError& error) {
    raise(InputError(error.what()));
  }
}

}  // namespace
}  // namespace tmesh::python

PYBIND11_MODULE(_core, module) {
  module.attr("version") = TMESH_VERSION;
  const pybind11::exception<tmesh::InputError> type(module, "InputError", PyExc_ValueError);
  pybind11::register_local_exception_translator(tmesh::python::translate);
  tmesh::python::bind_subjects(module);
  tmesh::python::bind_questions(module);
  tmesh::python::bind_walks(module);
  tmesh::python::bind_values(module);
  tmesh::python::bind_pickling();
}
