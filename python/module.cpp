#include "python/bindings.hpp"

PYBIND11_MODULE(_core, module) {
  module.attr("version") = TMESH_VERSION;
  pybind11::register_exception<tmesh::InputError>(module, "InputError", PyExc_ValueError);
  tmesh::python::bind_subjects(module);
  tmesh::python::bind_questions(module);
  tmesh::python::bind_values(module);
  tmesh::python::bind_pickling();
}
