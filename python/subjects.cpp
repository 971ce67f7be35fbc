// Meshes and functions: reading, making, writing and drawing them.
#include <tmesh/pictures.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "commands/shared_options.hpp"
#include "generate/volumes/volumes.hpp"
#include "io/number.hpp"
#include "mesh/segments.hpp"
#include "pictures/plane.hpp"
#include "pictures/sketch.hpp"
#include "python/bindings.hpp"
#include "stability/plane.hpp"
#include "stability/rank_drops.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace tmesh::python {
namespace {

Texts texts_of(const std::vector<Rational>& axis) {
  Texts texts;
  for (const Rational& x : axis) texts.push_back(x.get_str());
  return texts;
}

std::vector<Rational> numbers_of(const Texts& texts, bool snap) {
  std::vector<Rational> axis;
  for (const std::string& text : texts) axis.push_back(io::parse_number(text, 0));
  return snap ? io::snapped(axis) : axis;
}

Subject generated(const Texts& families, const Texts& orders, const Texts& spacings,
                  const Request& request, std::optional<std::int64_t> cells, bool core,
                  bool rank_drop, std::uint64_t seed, std::uint64_t index) {
  Scope scope{{}, kinds<Orders>(orders, orders_names), kinds<Spacing>(spacings, spacing_names)};
  for (const std::string& name : families)
    scope.add_family(commands::position(name, families_and_octree()));
  scope.take_space(reading(request));
  if (scope.is_of_volumes && (core || rank_drop))
    throw InputError("core and rank_drop are for the plane, and not for volumes");
  const Aim aim = rank_drop ? Aim::rank_drop : core ? Aim::core : Aim::any;
  if (cells && (*cells < 1 || *cells > limits::cells)) {
    throw InputError(fmt::format("a mesh has 1 to {} cells", limits::cells));
  }
  return interruptible([=](Stop) {
    if (scope.is_of_volumes)
      return Subject::of_volume({generated_volume(scope, stability::aimed, cells, seed, index)});
    return Subject::of({tmesh::generated(scope, aim, stability::aimed, cells, seed, index)});
  });
}

// For work that only reads a mesh.
template <class Work>
auto on_mesh(Work work) {
  return [work](const Subject& subject) {
    return interruptible([=](Stop) { return work(subject.mesh()); });
  };
}

// The same for a volume too.
template <class OnMesh, class OnVolume>
auto on_either(OnMesh planar, OnVolume in_volume) {
  return [=](const Subject& a) {
    return interruptible(
        [=](Stop) { return a.volume ? in_volume(a.volume->volume) : planar(a.mesh()); });
  };
}

template <class Domain>
std::string space_record(const Domain& domain) {
  commands::Record record;
  commands::add_space(domain, record);
  record["text"] = commands::describe_space(record);
  return commands::json_line(record);
}

std::vector<Texts> coordinates_of(const Subject& a) {
  if (!a.volume) return {texts_of(a.mesh().s()), texts_of(a.mesh().t())};
  const auto& [s, t, u] = a.volume->volume.coordinates();
  return {texts_of(s), texts_of(t), texts_of(u)};
}

Subject with_coordinates(const Subject& a, const std::vector<Texts>& x, bool snap) {
  const auto axis = [&](std::size_t k) { return numbers_of(x.at(k), snap); };
  return a.volume
             ? Subject::of_volume({a.volume->volume.with_coordinates({axis(0), axis(1), axis(2)})})
             : Subject::of({a.mesh().with_coordinates({axis(0), axis(1)})});
}

bool are_equal(const Subject& a, const Subject& b) {
  if (!a.volume && !b.volume) return a.mesh() == b.mesh();
  return a.volume && b.volume && a.volume->volume == b.volume->volume;
}

Subject with_other_reading(Subject a, const Subject& other) {
  if (are_equal(a, other)) return a;
  const auto with = [](auto patch, const auto& reading) {
    patch.other_reading = reading;
    return std::make_shared<const decltype(patch)>(std::move(patch));
  };
  if (a.volume) {
    a.volume = with(*a.volume, other.volume->volume);
  } else {
    a.patch = with(*a.patch, other.mesh());
  }
  return a;
}

// The two corners of each stated face, and its order.
auto faces_of(const Subject& a) {
  if (!a.volume) throw InputError("faces are for a volume, and this mesh is planar");
  std::vector<std::pair<Texts, int>> all;
  for (const StatedFace& face : a.volume->volume.stated_faces()) {
    const auto [low, high] = a.volume->volume.box(face.block);
    all.emplace_back(texts_of({low[0], low[1], low[2], high[0], high[1], high[2]}), face.order);
  }
  return all;
}

Mesh section_of(const Subject& a, const std::string& plane) {
  if (!a.volume) throw InputError("a slice needs a volume, and this mesh is planar");
  const auto [axis, at] = commands::parse_plane(plane);
  return section(a.volume->volume, axis, at);
}

// In ranks: whether it is horizontal, its line, its ends and its order.
auto segments_of(const Mesh& mesh) {
  std::vector<std::tuple<bool, Index, Index, Index, int>> all;
  for (const auto& [span, order] : order_runs(mesh.topology()))
    all.emplace_back(span.direction == Direction::horizontal, span.line, span.from, span.to, order);
  return all;
}

// Its direction as "h" or "v", then at, from and to, and its order if it has one.
Segment segment_of(const Texts& words, bool snap) {
  const std::string letter = io::lowercase(words.at(0).substr(0, 1));
  if (!io::is_among(io::lowercase(words[0]), {"h", "v", "horizontal", "vertical"}))
    throw InputError(fmt::format("a direction is h or v, and not '{}'", printable(words[0])));
  const auto number = [&](std::size_t k) { return numbers_of({words.at(k)}, snap)[0]; };
  return {letter == "h" ? Direction::horizontal : Direction::vertical, number(1), number(2),
          number(3), words.size() > 4 ? std::optional(io::parse_order(words[4], 0)) : std::nullopt};
}

// What is known of the reading stays, if it can. A file's functions belong to the space that it
// had.
template <class Change>
Subject changed(const Subject& a, Change change) {
  return interruptible([=](Stop) {
    Patch patch{.mesh = change(a.mesh()), .notices = a.patch->notices};
    try {
      if (const auto& other = a.patch->other_reading) patch.other_reading = change(*other);
    } catch (const InputError&) {
      // A segment may fit the reading that was asked for, and not the other.
    }
    return Subject::of(std::move(patch), a.source);
  });
}

Subject with_boundary(const Subject& a, const Texts& orders, const std::vector<Texts>& edges,
                      bool snap) {
  const auto [sides, holes] = io::parse_boundary(orders, 0);
  Conditions conditions{sides.value(), holes.value()};
  for (const Texts& edge : edges) conditions.edges.push_back(segment_of(edge, snap));
  return changed(a, [=](const Mesh& mesh) { return mesh.with_conditions(conditions); });
}

Subject tspline_of(const Subject& a) {
  return interruptible([=](Stop) {
    Patch patch =
        tspline_patch(control_mesh(a.mesh()), {.snap = a.source.snapped, .functions = true});
    patch.notices.insert(patch.notices.begin(), a.patch->notices.begin(), a.patch->notices.end());
    return Subject::of(std::move(patch), a.source);
  });
}

void bind_subject(py::module_& module) {
  py::class_<Subject>(module, "Subject")
      .def("file", [](const Subject& a) { return py::bytes(a.source.file); })
      .def("space", on_either(space_record<Mesh>, space_record<Volume>))
      .def("to_tmesh", on_either([](const Mesh& mesh) { return to_tmesh(mesh); }, volume_to_tmesh))
      .def("to_json", on_either([](const Mesh& mesh) { return to_json(mesh); }, volume_to_json))
      .def("segments", on_mesh(segments_of))
      .def("with_boundary", with_boundary)
      .def("vanishes_somewhere",
           on_mesh([](const Mesh& mesh) { return !boundary_conditions(mesh).empty(); }))
      .def("split",
           [](const Subject& a, const std::vector<std::size_t>& cells) {
             return changed(a, [=](const Mesh& mesh) { return tmesh::split(mesh, cells); });
           })
      .def("insert",
           [](const Subject& a, const Texts& words, bool snap) {
             const Segment segment = segment_of(words, snap);
             return changed(a, [=](const Mesh& mesh) { return insert(mesh, segment); });
           })
      .def("tspline", tspline_of)
      .def("is_tspline", [](const Subject& a) { return a.patch && a.patch->tspline; })
      .def("is_volume", [](const Subject& a) { return a.volume != nullptr; })
      .def("coordinates", coordinates_of)
      .def("declared", &Subject::declared)
      .def("equals", are_equal)
      .def("functions",
           [](const Subject& a) -> std::optional<Functions> {
             if (a.why_no_functions) throw InputError(*a.why_no_functions);
             return a.functions();
           })
      .def("with_coordinates", with_coordinates)
      .def("with_other_reading", with_other_reading)
      .def("faces", faces_of)
      .def("section",
           [](const Subject& a, const std::string& plane) {
             return interruptible([=](Stop) { return Subject::of({section_of(a, plane)}); });
           })
      .def("draw_slice",
           [](const Subject& a, const std::string& plane, bool even, bool plain, bool legend) {
             return interruptible([=](Stop) {
               return pictures::sketch(section_of(a, plane),
                                       {.even = even, .look = {plain, legend}});
             });
           })
      .def("draw_plane",
           [](const Subject& a, const std::array<std::string, 2>& lines, bool plain, bool legend) {
             return interruptible([=](Stop stop) {
               return pictures::draw(stability::plane_of(a.mesh(), lines, {stop}), {plain, legend});
             });
           })
      .def("draw", [](const Subject& a, bool control, bool even, bool plain, bool legend) {
        return interruptible([=](Stop) {
          const pictures::Options view{.even = even, .look = {plain, legend}};
          if (a.volume) throw InputError("this is a volume; choose a section, as slice='u=1/2'");
          return control && a.patch->tspline ? pictures::draw(*a.patch->tspline, view)
                                             : pictures::draw(a.mesh(), view);
        });
      });
}

}  // namespace

void bind_subjects(py::module_& module) {
  using pictures::Picture;
  py::class_<Picture>(module, "Picture")
      .def("svg", [](const Picture& p) { return interruptible([p](Stop) { return p.svg(); }); })
      .def("tikz", [](const Picture& p, bool standalone) {
        return interruptible([=](Stop) { return p.tikz(standalone); });
      });
  py::class_<Functions>(module, "Functions")
      .def("size",
           [](const Functions& f) {
             return f.in_volume ? f.in_volume->functions.size() : f.family->functions.size();
           })
      .def("true_ones",
           [](const Functions& f) {
             return interruptible(
                 [f](Stop) { return f.to_true || f.in_volume ? Functions::of(f.true_form()) : f; });
           })
      .def("to_json",
           [](const Functions& f) { return interruptible([f](Stop) { return f.json(); }); });
  bind_subject(module);
  module.def("read", [](const std::string& text, const Request& request) {
    return interruptible([=](Stop) {
      return commands::read_subjects(text, "mesh", reading(request),
                                     commands::Needs::any_functions);
    });
  });
  module.def("read_file", [](const std::string& path, const Request& request) {
    return interruptible([=](Stop) {
      return commands::read_subjects(io::read_bytes(path), path, reading(request),
                                     commands::Needs::any_functions);
    });
  });
  module.def("read_functions", [](const std::string& text, const Request& request) {
    return interruptible([=](Stop) { return Functions::read(text, reading(request)); });
  });
  module.def("generate", generated);
}

}  // namespace tmesh::python
