// Values and Bezier coefficients. Arrays cross as plain buffers, so that building needs no NumPy.
#include <tmesh/values.hpp>

#include "python/bindings.hpp"

namespace tmesh::python {
namespace {

using answers::Evaluator;
using answers::SparseRows;

// One array of a matrix, which it keeps alive.
struct Block {
  std::shared_ptr<void> data;
  std::size_t bytes;
};

py::tuple handed_over(SparseRows matrix) {
  const auto owner = std::make_shared<SparseRows>(std::move(matrix));
  const auto block = [&](auto& array) {
    return Block{{owner, array.data()}, array.size() * sizeof array[0]};
  };
  return py::make_tuple(block(owner->values), block(owner->columns), block(owner->starts),
                        owner->width);
}

// A copy, since interrupted work may outlive the caller's array.
std::vector<double> doubles_of(const py::buffer& contiguous) {
  const py::buffer_info info = contiguous.request();
  const auto* first = static_cast<const double*>(info.ptr);
  return {first, first + info.size};
}

}  // namespace

void bind_values(py::module_& module) {
  py::class_<Block>(module, "Block", py::buffer_protocol()).def_buffer([](Block& block) {
    return py::buffer_info(static_cast<std::uint8_t*>(block.data.get()), block.bytes);
  });
  py::class_<Evaluator>(module, "Evaluator")
      .def(py::init([](const Functions& f, const std::optional<Subject>& domain) {
        return interruptible([=](Stop) { return Evaluator(*f.family, mesh_of(domain)); });
      }))
      .def("at", [](const Evaluator& evaluator, const py::buffer& s, const py::buffer& t, int by_s,
                    int by_t) {
        return handed_over(interruptible([=, x = doubles_of(s), y = doubles_of(t)](Stop stop) {
          return evaluator.at(x, y, {by_s, by_t}, {stop});
        }));
      });
  module.def("extraction", [](const Functions& f, const Subject& subject) {
    return handed_over(interruptible(
        [=](Stop stop) { return answers::extraction(subject.mesh(), *f.family, {stop}); }));
  });
}

}  // namespace tmesh::python
