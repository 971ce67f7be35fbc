#include "crosscheck/question.hpp"

#include <tmesh/bases.hpp>

#include <algorithm>

#include "generate/refinements.hpp"
#include "generate/shrink.hpp"
#include "io/formats.hpp"
#include "io/patch.hpp"
#include "support/text.hpp"

namespace tmesh::crosscheck {
namespace {

// Few libraries support degree 0, and in high degree a small mesh shows little.
Degree degree_within(const Scope& scope, Random& random) {
  if (scope.degree) return *scope.degree;
  const auto one = [&] {
    return std::clamp(random.pick({1, 2, 2, 2, 3, 3}), scope.least_degree, scope.most_degree);
  };
  const int m = one();
  return {m, random.percent(70) ? m : one()};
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
std::vector<Candidate<Question>> as_questions(const std::vector<Candidate<T>>& candidates,
                                              Write write) {
  std::vector<Candidate<Question>> questions;
  for (const Candidate<T>& candidate : candidates) {
    questions.emplace_back([=]() -> std::optional<Question> {
      try {
        const std::optional<T> simpler = candidate();
        return simpler ? std::optional(write(*simpler)) : std::nullopt;
      } catch (const InputError&) {
        return std::nullopt;
      }
    });
  }
  return questions;
}

}  // namespace

bool lists_cells(std::string_view format) {
  return format == "tmesh" || format == "json" || format == "m2";
}

Question question_about(const Mesh& mesh, const std::string& format) {
  const Mesh stated = mesh.with_stated_orders();
  return {
      format, '.' + format,
      std::ranges::find(io::formats, format, &io::FileFormat::name)->write({stated}, Layout::cells),
      stated};
}

Question question_from(std::string bytes, const std::string& name, std::size_t patch,
                       const ReadOptions& reading) {
  const std::filesystem::path path = name;
  const std::optional<Format> kind = format_of(path);
  const bool is_zipped = io::lowercase(path.extension().string()) == ".gz";
  const std::string extension =
      (is_zipped ? path.stem().extension().string() : "") + path.extension().string();
  const Patch found = read(bytes, kind, reading).at(patch);
  const char* format = is_zipped                                 ? "original"
                       : kind == Format::gismo                   ? "gismo"
                       : io::lists_control(io::decode(bytes))    ? "tspline"
                       : io::lists_insertions(io::decode(bytes)) ? "insertions"
                                                                 : "original";
  return {format, extension, std::move(bytes), found.mesh, patch, reading, found.tspline};
}

Question random_refinement(const std::string& format, const Scope& scope,
                           std::optional<std::int64_t> cells, Random& random,
                           const ReadOptions& reading) {
  const Degree degree = degree_within(scope, random);
  const Smoothness smoothness = scope.smoothness.value_or(Smoothness::highest(degree));
  const std::int64_t most = scope.most_cells.value_or(400);
  const std::int64_t size =
      cells ? *cells : most / 2 + static_cast<std::int64_t>(random.below(1 + most / 2));
  // The spacing has a stream of its own, so that it changes the numbers and nothing else.
  Random spacer(Random(random).next());
  const Spacing spacing = scope.spacings.empty() ? Spacing::native : spacer.pick(scope.spacings);
  const Respace respace = [&](const std::vector<Rational>& axis) {
    return decimal_axis(axis, spacing, spacer);
  };
  if (format == "gismo")
    return question_from(random_boxes(degree, smoothness, size, respace, random), "mesh.xml", 0,
                         reading);
  const bool varies =
      std::ranges::any_of(scope.orders, [](Orders o) { return o >= Orders::by_segment; });
  if (format == "tspline") {
    const Mesh mesh =
        cells || !scope.families.empty()
            ? generate({scope.families.empty() ? MeshFamily::levels : random.pick(scope.families),
                        size, degree, smoothness},
                       random)
            : admissible_mesh(degree, smoothness, size, random);
    const Mesh spaced = mesh.with_coordinates({respace(mesh.s()), respace(mesh.t())});
    const int chance = varies ? 100 : scope.orders.empty() && !scope.smoothness ? 25 : 0;
    const ControlMesh control = control_mesh(spaced.with_boundary(scope.boundary));
    return question_from(to_json(with_double_knots(control, chance, random)), "mesh.json", 0,
                         reading);
  }
  constexpr std::int64_t most_by_insertions = 20'000;
  if (size > most_by_insertions) throw InputError("insertions are made for up to 20,000 cells");
  io::Insertions list = random_insertions({degree, size, smoothness, varies}, random);
  for (const Direction d : directions) respace_along(list, d, respace);
  return question_from(to_json(list), "mesh.json", 0, reading);
}

std::vector<bases::Family> exact_refinements(const Question& question) {
  if (question.format == "insertions") {
    bases::Family family = lr_bsplines(io::read_insertions(io::decode(question.text)));
    if (question.reading.snap) family.values = io::snap_each(family.values).value_or(family.values);
    return {std::move(family)};
  }
  ReadOptions reading = question.reading;
  reading.functions = true;
  if (question.format == "tspline") {
    bases::Family all = read(question.text, Format::json, reading).front().functions.value();
    return {question.mesh.boundary().any() ? those_inside(question.mesh, all) : std::move(all)};
  }
  const Patch patch = read(question.text, Format::gismo, reading).at(question.patch);
  return {patch.functions.value(), true_functions(patch)};
}

std::vector<Candidate<Question>> simpler_questions(const Question& question, const Scope& scope) {
  const auto as_file = [name = "mesh" + question.extension, patch = question.patch,
                        reading = question.reading](const std::string& text) {
    return question_from(text, name, patch, reading);
  };
  if (question.format == "original") return {};
  if (question.format == "gismo") return as_questions(with_fewer_boxes(question.text), as_file);
  if (question.format == "tspline") {
    const Degree least = scope.degree || question.reading.degree
                             ? question.tspline->control.lines.degree()
                             : Degree{scope.least_degree, scope.least_degree};
    return as_questions(simpler_control_meshes(*question.tspline, least),
                        [=](const ControlMesh& simpler) { return as_file(to_json(simpler)); });
  }
  if (question.format == "insertions") {
    return as_questions(simpler_insertions(io::read_insertions(io::decode(question.text))),
                        [=](const io::Insertions& simpler) { return as_file(to_json(simpler)); });
  }
  return as_questions(
      simpler_meshes(question.mesh, scope),
      [format = question.format](const Mesh& mesh) { return question_about(mesh, format); });
}

}  // namespace tmesh::crosscheck
