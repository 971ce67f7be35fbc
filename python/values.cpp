// Values and Bezier coefficients. Arrays cross as plain buffers, so that building needs no NumPy.
#include <tmesh/values.hpp>

#include "mesh/isomorphism.hpp"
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
template <class T>
std::vector<T> copy_of(const py::buffer& contiguous) {
  const py::buffer_info info = contiguous.request();
  const auto* first = static_cast<const T*>(info.ptr);
  return {first, first + info.size};
}

}  // namespace

void bind_values(py::module_& module) {
  py::class_<Block>(module, "Block", py::buffer_protocol()).def_buffer([](Block& block) {
    return py::buffer_info(static_cast<std::uint8_t*>(block.data.get()), block.bytes);
  });
  py::class_<Evaluator>(module, "Evaluator")
      .def(py::init([](const Functions& f, const std::optional<Subject>& domain) {
        return interruptible([=](Stop) { return Evaluator(f.planar(), mesh_of(domain)); });
      }))
      .def("at", [](const Evaluator& evaluator, const py::buffer& s, const py::buffer& t, int by_s,
                    int by_t) {
        return handed_over(
            interruptible([=, x = copy_of<double>(s), y = copy_of<double>(t)](Stop stop) {
              return evaluator.at(x, y, {by_s, by_t}, {stop});
            }));
      });
  module.def("extraction", [](const Functions& f, const Subject& subject) {
    return handed_over(interruptible(
        [=](Stop stop) { return answers::extraction(subject.mesh(), f.planar(), {stop}); }));
  });
  module.def("from_extraction",
             [](const Subject& subject, const py::buffer& values, const py::buffer& columns,
                const py::buffer& starts, std::int64_t width) {
               SparseRows rows{width, copy_of<std::int64_t>(starts), copy_of<std::int32_t>(columns),
                               copy_of<double>(values)};
               return interruptible([subject, rows = std::move(rows)](Stop) {
                 return Functions::of(answers::from_extraction(subject.mesh(), rows));
               });
             });
  module.def("transfer", [](const Functions& coarse, const std::optional<Subject>& from,
                            const Functions& fine, const std::optional<Subject>& to) {
    return handed_over(interruptible([=](Stop stop) {
      if (from && to && !have_one_domain(from->mesh(), to->mesh()))
        throw InputError("the two meshes have different domains");
      return answers::transfer(mesh_of(to ? to : from), coarse.planar(), fine.planar(), {stop});
    }));
  });
}

}  // namespace tmesh::python
