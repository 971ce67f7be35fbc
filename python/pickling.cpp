// Subjects and functions as plain values, and back. Their numbers go round the readers, since a
// basis or a witness may have more digits than a file may.
#include <locale>
#include <numeric>
#include <sstream>

#include "python/bindings.hpp"

namespace tmesh::python {
namespace {

// One list of the fields serves for writing and for reading: `move` does either to a number.
template <class Move>
void each_number(bases::Family& family, Move move) {
  const auto each = [&](auto& items, const auto& visit) {
    std::size_t size = items.size();
    move(size);
    items.resize(size);
    for (auto& item : items) visit(item);
  };
  move(family.degree.m);
  move(family.degree.m_prime);
  for (const Direction d : directions) each(family.values[d], move);
  each(family.functions, [&](bases::Function& function) {
    each(function.terms, [&](bases::Term& term) {
      move(term.coefficient);
      for (const Direction d : directions) each(term.knots[d], move);
    });
    each(function.pieces, [&](bases::Piece& piece) {
      for (Index* side : {&piece.cell.s0, &piece.cell.t0, &piece.cell.s1, &piece.cell.t1})
        move(*side);
      each(piece.bezier, move);
    });
  });
}

std::string packed(bases::Family family) {
  std::ostringstream out;
  out.imbue(std::locale::classic());
  each_number(family, [&](const auto& number) { out << number << ' '; });
  return std::move(out).str();
}

bases::Family unpacked(const std::string& text) {
  std::istringstream in(text);
  in.imbue(std::locale::classic());
  bases::Family family;
  each_number(family, [&](auto& number) {
    if (!(in >> number)) throw InputError("the pickle is damaged");
  });
  return family;
}

// The file of the mesh in ranks, with its cells in their order; and the coordinates.
using PackedMesh = std::pair<std::string, std::string>;

std::string packed(const Coordinates& values) { return packed(bases::Family{{}, values, {}}); }

PackedMesh packed(const Mesh& mesh) {
  Coordinates ranks = mesh.coordinates();
  for (const Direction d : directions) std::iota(ranks[d].begin(), ranks[d].end(), 0);
  return {to_tmesh(mesh.with_coordinates(std::move(ranks)), Layout::cells),
          packed(mesh.coordinates())};
}

Mesh unpacked(const PackedMesh& mesh) {
  return read(mesh.first, Format::tmesh).at(0).mesh.with_coordinates(unpacked(mesh.second).values);
}

using Text = std::optional<std::string>;

// The family, the notices, and the true functions or why there are none.
using FunctionsState = std::tuple<std::string, Texts, Text, Text, bool>;

FunctionsState state_of(const Functions& f) {
  Text true_ones;
  Text fault;
  try {
    if (f.to_true) true_ones = packed(f.to_true(*f.family));
  } catch (const InputError& error) {
    fault = error.what();
  }
  return {packed(*f.family), f.notices, true_ones, fault, f.is_exact};
}

Functions restored(const FunctionsState& state) {
  const auto& [family, notices, true_ones, fault, is_exact] = state;
  Functions f = Functions::of(unpacked(family));
  f.notices = notices;
  f.is_exact = is_exact;
  if (true_ones) f.to_true = [text = *true_ones](const bases::Family&) { return unpacked(text); };
  if (fault)
    f.to_true = [why = *fault](const bases::Family&) -> bases::Family { throw InputError(why); };
  return f;
}

// A T-spline's lines and its knots.
using PackedControl = std::pair<PackedMesh, std::string>;

PackedControl packed(const ControlMesh& control) {
  return {packed(control.lines), packed(control.knots)};
}

// The file's name as its bytes, which need not be text.
using SourceState =
    std::tuple<std::vector<unsigned char>, std::size_t, std::size_t, bool, Text, bool, bool>;

SourceState state_of(const commands::Source& s) {
  return {{s.file.begin(), s.file.end()},
          s.patch,
          s.patches,
          s.snapped,
          s.tolerance ? Text(s.tolerance->get_str()) : std::nullopt,
          s.came_with_functions,
          s.is_exact};
}

commands::Source restored(const SourceState& state) {
  const auto& [file, patch, patches, snapped, tolerance, came_with_functions, is_exact] = state;
  return {{file.begin(), file.end()},
          patch,
          patches,
          snapped,
          tolerance ? std::optional(Rational(*tolerance)) : std::nullopt,
          came_with_functions,
          is_exact};
}

using SubjectState = std::tuple<SourceState, std::size_t, Text, PackedMesh,
                                std::optional<std::int64_t>, bool, std::optional<PackedMesh>, Texts,
                                bool, std::optional<FunctionsState>, std::optional<PackedControl>>;

SubjectState state_of(const Subject& subject) {
  const Patch& p = *subject.patch;
  const std::optional<Functions> functions = subject.functions();
  return {state_of(subject.source),
          subject.why_no_functions ? subject.why_no_functions->line() : 0,
          subject.why_no_functions ? Text(subject.why_no_functions->what()) : std::nullopt,
          packed(p.mesh),
          p.declared,
          p.comparable,
          p.other_reading ? std::optional(packed(*p.other_reading)) : std::nullopt,
          p.notices,
          p.implies_functions,
          functions ? std::optional(state_of(*functions)) : std::nullopt,
          p.tspline ? std::optional(packed(p.tspline->control)) : std::nullopt};
}

Subject restored(const SubjectState& state) {
  const auto& [source, line, why_not, mesh, declared, comparable, other, notices, implied,
               functions, control] = state;
  Patch patch{unpacked(mesh), declared, comparable};
  if (other) patch.other_reading = unpacked(*other);
  patch.notices = notices;
  patch.implies_functions = implied;
  if (functions) {
    const Functions f = restored(*functions);
    patch.functions = *f.family;
    patch.to_true = f.to_true;
  }
  if (control) {
    patch.tspline = std::make_shared<const TSpline>(
        ControlMesh{unpacked(control->first), unpacked(control->second).values});
  }
  return {std::make_shared<const Patch>(std::move(patch)), restored(source),
          why_not ? std::optional(InputError(*why_not, line)) : std::nullopt};
}

// The numbers of a volume have all passed a reader, so its files can stand for it.
using VolumeFunctionsState = std::tuple<std::string, Texts, bool>;

VolumeFunctionsState volume_state_of(const Functions& f) {
  return {f.json(), f.notices, f.is_exact};
}

Functions restored(const VolumeFunctionsState& state) {
  Functions f = Functions::read(std::get<0>(state), {});
  std::tie(std::ignore, f.notices, f.is_exact) = state;
  return f;
}

using VolumeState = std::tuple<SourceState, std::size_t, Text, std::string,
                               std::optional<std::int64_t>, bool, Text, Texts, bool, Text>;

VolumeState volume_state_of(const Subject& subject) {
  const VolumePatch& p = *subject.volume;
  return {state_of(subject.source),
          subject.why_no_functions ? subject.why_no_functions->line() : 0,
          subject.why_no_functions ? Text(subject.why_no_functions->what()) : std::nullopt,
          volume_to_tmesh(p.volume),
          p.declared,
          p.comparable,
          p.other_reading ? Text(volume_to_tmesh(*p.other_reading)) : std::nullopt,
          p.notices,
          p.implies_functions,
          p.functions ? Text(volume_functions_to_json(*p.functions)) : std::nullopt};
}

Subject restored(const VolumeState& state) {
  const auto& [source, line, why_not, volume, declared, comparable, other, notices, implied,
               functions] = state;
  const auto volume_in = [](const std::string& text) {
    return read_domains(text).volumes.at(0).volume;
  };
  VolumePatch patch{volume_in(volume), declared, comparable,
                    other ? std::optional(volume_in(*other)) : std::nullopt, notices};
  patch.implies_functions = implied;
  if (functions) patch.functions = *Functions::read(*functions, {}).in_volume;
  Subject subject = Subject::of_volume(std::move(patch), restored(source));
  if (why_not) subject.why_no_functions.emplace(*why_not, line);
  return subject;
}

bool is_in_volume(const Functions& f) { return f.in_volume != nullptr; }
bool is_in_volume(const Subject& subject) { return subject.volume != nullptr; }

// pybind11's own support ends the process under the two oldest protocols.
template <class T>
void pickle_by_state(const py::object& type) {
  using State = std::variant<decltype(state_of(std::declval<T>())),
                             decltype(volume_state_of(std::declval<T>()))>;
  const auto save = [](const T& x) {
    return is_in_volume(x) ? State(volume_state_of(x)) : State(state_of(x));
  };
  const auto load = [](const auto& state) { return restored(state); };
  py::class_<T>(type)
      .def(py::init([=](const State& state) {
        return interruptible([=](Stop) { return std::visit(load, state); });
      }))
      .def("__reduce__", [=](const T& x) {
        return py::make_tuple(py::type::of<T>(),
                              py::make_tuple(interruptible([=](Stop) { return save(x); })));
      });
}

}  // namespace

void bind_pickling() {
  pickle_by_state<Subject>(py::type::of<Subject>());
  pickle_by_state<Functions>(py::type::of<Functions>());
}

}  // namespace tmesh::python
