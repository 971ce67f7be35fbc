#include "crosscheck/protocols.hpp"

#include <tmesh/bases.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "generate/refinements.hpp"
#include "generate/volumes/refinement.hpp"
#include "generate/volumes/volumes.hpp"
#include "io/patch.hpp"
#include "support/text.hpp"

namespace tmesh::crosscheck {

struct Draw {
  const Scope& scope;
  /// One for each variable.
  std::vector<int> degrees, orders;
  std::int64_t cells;
  bool is_size_given;
  Respace respace;

  Degree degree() const { return {degrees[0], degrees[1]}; }
  Smoothness smoothness() const { return {orders[0], orders[1]}; }
  bool varies_orders() const {
    return std::ranges::any_of(scope.orders, [](Orders o) { return o >= Orders::by_segment; });
  }
};

namespace {

// Few libraries support degree 0, and in high degree a small mesh shows little.
std::vector<int> degrees_within(const Scope& scope, Random& random) {
  if (const auto& given = scope.volume_degree; given && scope.is_of_volumes)
    return {given->begin(), given->end()};
  if (scope.degree) return {scope.degree->m, scope.degree->m_prime};
  const auto one = [&] {
    return std::clamp(random.pick({1, 2, 2, 2, 3, 3}), scope.least_degree, scope.most_degree);
  };
  std::vector<int> degrees{one()};
  while (degrees.size() < (scope.is_of_volumes ? 3U : 2U))
    degrees.push_back(random.percent(70) ? degrees[0] : one());
  return degrees;
}

std::vector<int> orders_within(const Scope& scope, std::vector<int> degrees) {
  if (const auto& given = scope.volume_smoothness; given && scope.is_of_volumes)
    return {given->begin(), given->end()};
  if (scope.smoothness) return {scope.smoothness->vertical, scope.smoothness->horizontal};
  for (int& degree : degrees) --degree;
  return degrees;
}

bases::Family those_inside(const Mesh& mesh, const bases::Family& all) {
  std::vector<bool> is_outside(all.functions.size());
  for (const bases::Jump& jump : bases::audit(mesh, all).outside) is_outside[jump.function] = true;
  bases::Family inside{all.degree, all.values, {}};
  for (std::size_t k = 0; k < is_outside.size(); ++k) {
    if (!is_outside[k]) inside.functions.push_back(all.functions[k]);
  }
  return inside;
}

// Whatever a candidate turns into must still be read as a mesh.
template <class T, class Write>
std::vector<Candidate<Problem>> as_problems(const std::vector<Candidate<T>>& candidates,
                                            Write write) {
  std::vector<Candidate<Problem>> problems;
  for (const Candidate<T>& candidate : candidates) {
    problems.emplace_back([=]() -> std::optional<Problem> {
      try {
        const std::optional<T> simpler = candidate();
        return simpler ? std::optional(write(*simpler)) : std::nullopt;
      } catch (const InputError&) {
        return std::nullopt;
      }
    });
  }
  return problems;
}

// Another text, read as the problem's own was.
auto in_place_of(const Problem& problem) {
  return [name = "mesh" + problem.extension, patch = problem.patch, reading = problem.reading](
             const std::string& text) { return problem_from(text, name, patch, reading); };
}

Domains with_functions(const Problem& problem) {
  ReadOptions reading = problem.reading;
  reading.functions = true;
  return read_domains(problem.text, problem.protocol->format->format, reading);
}

std::vector<Candidate<Problem>> simpler_cells(const Problem& problem, const Scope& scope) {
  const auto write = [protocol = problem.protocol](const auto& simpler) {
    return problem_about(simpler, *protocol);
  };
  if (const Volume* volume = problem.volume())
    return as_problems(volume_moves(scope).simpler(*volume), write);
  return as_problems(simpler_meshes(problem.mesh(), scope), write);
}

std::vector<Candidate<Problem>> none_simpler(const Problem& /*problem*/, const Scope& /*scope*/) {
  return {};
}

// LR B-splines, from knot insertions.

std::vector<Candidate<Problem>> simpler_lr(const Problem& problem, const Scope& /*scope*/) {
  const std::string text = io::decode(problem.text);
  const auto write = [make = in_place_of(problem)](const auto& list) {
    return make(to_json(list));
  };
  if (problem.volume() != nullptr) {
    return as_problems(simpler_volume_insertions(io::read_volume_insertions(text, problem.reading)),
                       write);
  }
  return as_problems(simpler_insertions(io::read_insertions(text, problem.reading)), write);
}

std::string random_lr(const Draw& draw, Random& random) {
  if (draw.scope.is_of_volumes) {
    const auto three = [](const std::vector<int>& x) { return ByAxis<int>{x[0], x[1], x[2]}; };
    io::VolumeInsertions list = random_volume_insertions(three(draw.degrees), three(draw.orders),
                                                         draw.cells, draw.varies_orders(), random);
    for (std::vector<Rational>& values : list.draft.values) values = draw.respace(values);
    return to_json(list);
  }
  constexpr std::int64_t most_cells = 20'000;
  if (draw.cells > most_cells) throw InputError("insertions are made for up to 20,000 cells");
  io::Insertions list = random_insertions(
      {draw.degree(), draw.cells, draw.smoothness(), draw.varies_orders()}, random);
  for (const Direction d : directions) respace_along(list, d, draw.respace);
  return to_json(list);
}

std::vector<bases::Family> exact_lr(const Problem& problem) {
  bases::Family family =
      lr_bsplines(io::read_insertions(io::decode(problem.text), problem.reading));
  if (problem.reading.snap) family.values = io::snap_each(family.values).value_or(family.values);
  return {std::move(family)};
}

bases::VolumeFamily exact_lr_volume(const Problem& problem) {
  return lr_bsplines_in_volume(
      io::read_volume_insertions(io::decode(problem.text), problem.reading));
}

// Hierarchical B-splines, from boxes. They may be plain or truncated.

std::vector<Candidate<Problem>> simpler_boxes(const Problem& problem, const Scope& /*scope*/) {
  return as_problems(with_fewer_boxes(problem.text), in_place_of(problem));
}

std::string random_hierarchy(const Draw& draw, Random& random) {
  return random_boxes(draw.degrees, draw.orders, draw.cells, draw.respace, random);
}

std::vector<bases::Family> exact_hierarchy(const Problem& problem) {
  const Patch patch = with_functions(problem).planar.at(problem.patch);
  return {patch.functions.value(), true_functions(patch)};
}

bases::VolumeFamily exact_octree(const Problem& problem) {
  return with_functions(problem).volumes.at(problem.patch).functions.value();
}

// The blending functions of a T-spline, from its control mesh.

std::vector<Candidate<Problem>> simpler_tspline(const Problem& problem, const Scope& scope) {
  const Degree least = scope.degree || problem.reading.degree
                           ? problem.tspline->control.lines.degree()
                           : Degree{scope.least_degree, scope.least_degree};
  return as_problems(
      simpler_control_meshes(*problem.tspline, least),
      [make = in_place_of(problem)](const ControlMesh& simpler) { return make(to_json(simpler)); });
}

std::string random_tspline(const Draw& draw, Random& random) {
  const auto& [scope, degrees, orders, size, is_size_given, respace] = draw;
  if (scope.is_of_volumes) throw InputError("the format tspline cannot hold a volume");
  const Degree degree = draw.degree();
  const Smoothness smoothness = draw.smoothness();
  const Mesh mesh =
      is_size_given || !scope.families.empty()
          ? generate({scope.families.empty() ? MeshFamily::levels : random.pick(scope.families),
                      size, degree, smoothness},
                     random)
          : admissible_mesh(degree, smoothness, size, random);
  const Mesh spaced = mesh.with_coordinates({respace(mesh.s()), respace(mesh.t())});
  const int chance = draw.varies_orders()                        ? 100
                     : scope.orders.empty() && !scope.smoothness ? 25
                                                                 : 0;
  const ControlMesh control = control_mesh(spaced.with_conditions(scope.boundary));
  return to_json(with_double_knots(control, chance, random));
}

std::vector<bases::Family> exact_tspline(const Problem& problem) {
  bases::Family all = with_functions(problem).planar.at(problem.patch).functions.value();
  return {problem.mesh().has_conditions() ? those_inside(problem.mesh(), all) : std::move(all)};
}

constexpr Protocol table[] = {{io::format_named("tmesh"), simpler_cells},
                              {io::format_named("json"), simpler_cells},
                              {io::format_named("m2"), simpler_cells},
                              {io::format_named("insertions"), simpler_lr, random_lr, exact_lr,
                               "LR B-splines", exact_lr_volume},
                              {io::format_named("gismo"), simpler_boxes, random_hierarchy,
                               exact_hierarchy, "hierarchical B-splines", exact_octree},
                              {io::format_named("tspline"), simpler_tspline, random_tspline,
                               exact_tspline, "blending functions"},
                              {nullptr, none_simpler}};

std::string dotted_extension(const Protocol& protocol) {
  return '.' + std::string(protocol.format->extensions[0]);
}

}  // namespace

std::span<const Protocol> protocols() { return table; }

const Protocol& protocol_of(const io::FileFormat* format) {
  return *std::ranges::find(std::begin(table), std::end(table) - 1, format, &Protocol::format);
}

Problem problem_about(const Mesh& mesh, const Protocol& protocol) {
  const Mesh stated = mesh.with_stated_orders();
  return {&protocol, dotted_extension(protocol), protocol.format->write({stated}, Layout::cells),
          stated};
}

Problem problem_about(const Volume& volume, const Protocol& protocol) {
  const Volume stated = volume.with_stated_orders();
  return {&protocol, dotted_extension(protocol), protocol.format->write_volume(stated), stated};
}

Problem problem_from(std::string bytes, const std::string& name, std::size_t patch,
                     const ReadOptions& reading) {
  const std::filesystem::path path = name;
  const bool is_zipped = io::row_for_extension(path) == io::format_named("gzip");
  const std::string extension =
      (is_zipped ? path.stem().extension().string() : "") + path.extension().string();
  const auto [planar, volumes] = read_domains(bytes, format_of(path), reading);
  const Protocol& own = protocol_of(&io::row_for_bytes(bytes, format_of(path)));
  const Protocol* refining = own.refines() && !is_zipped ? &own : &protocols().back();
  if (planar.empty())
    return {refining, extension, std::move(bytes), volumes.at(patch).volume, patch, reading};
  const Patch& found = planar.at(patch);
  const bool fits = own.states_boundary() || !found.mesh.has_conditions();
  return {fits ? refining : &protocols().back(),
          extension,
          std::move(bytes),
          found.mesh,
          patch,
          reading,
          found.tspline};
}

Problem problem_from(std::string text, const Protocol& protocol, const ReadOptions& reading) {
  return problem_from(std::move(text), "mesh" + dotted_extension(protocol), 0, reading);
}

std::vector<std::string> unheeded_choices(const Protocol& protocol, const Scope& scope) {
  std::vector<std::string> warnings;
  if (!protocol.refines()) return warnings;
  const auto warn = [&](const char* flag, std::string_view name) {
    warnings.push_back(
        fmt::format("warning: {} {} has no effect on the format {}", flag, name, protocol.name()));
  };
  const bool is_lr = protocol.holds(io::Content::insertions);
  for (const MeshFamily family : scope.families) {
    const bool is_octree = family == MeshFamily::quadtree && scope.is_of_volumes;
    const bool is_hierarchical = family == MeshFamily::quadtree || family == MeshFamily::levels;
    if (protocol.is_tspline() || (is_lr ? family == MeshFamily::lr : is_hierarchical)) continue;
    warn("--family", is_octree ? "octree" : family_names[static_cast<int>(family)]);
  }
  for (const Orders orders : scope.orders) {
    if (orders == Orders::uniform ||
        (orders != Orders::highest && !is_lr && !protocol.is_tspline()))
      warn("--orders", orders_names[static_cast<int>(orders)]);
  }
  return warnings;
}

Problem random_refinement(const Protocol& protocol, const Scope& scope,
                          std::optional<std::int64_t> cells, Random& random,
                          const ReadOptions& reading) {
  const std::vector<int> degrees = degrees_within(scope, random);
  const std::int64_t most = scope.most_cells.value_or(400);
  const std::int64_t size =
      cells ? *cells : most / 2 + static_cast<std::int64_t>(random.below(1 + most / 2));
  // The spacing has a stream of its own, so that it changes the numbers and nothing else.
  Random spacer(Random(random).next());
  const Spacing spacing = scope.spacings.empty() ? Spacing::native : spacer.pick(scope.spacings);
  const Respace respace = [&](const std::vector<Rational>& axis) {
    return decimal_axis(axis, spacing, spacer);
  };
  const Draw draw{scope, degrees, orders_within(scope, degrees), size, cells.has_value(), respace};
  return problem_from(protocol.random_text(draw, random), protocol, reading);
}

}  // namespace tmesh::crosscheck
