// Uses every declaration of the headers of release 0.1, on the paper's unstable example.
#include <tmesh/fast.hpp>
#include <tmesh/io.hpp>
#include <tmesh/mesh.hpp>
#include <tmesh/properties.hpp>
#include <tmesh/reference.hpp>
#include <tmesh/stability.hpp>

#include <iostream>

#define REQUIRE(claim) \
  if (!(claim)) throw std::logic_error(#claim)

namespace {

using namespace tmesh;

void meshes() {
  const Degree degree{3, 2};
  const Segment line{Direction::vertical, 1, 0, 2, 0};
  const Mesh cut = Mesh::from_segments(degree, Smoothness::highest(degree), {0, 0, 2, 2}, {line});
  const Mesh listed = Mesh::from_cells(degree, {2, 1}, {{0, 0, 1, 2}, {1, 0, 2, 2}}, {line});
  REQUIRE(cut == listed && cut.is_disc() && cut.cells().size() == 2);
  REQUIRE(cut.degree().along(directions[0]) == 3 && cut.degree().across(directions[0]) == 2);
  REQUIRE(cut.smoothness().across(perpendicular(Direction::horizontal)) == 2);
  REQUIRE(cut.cells()[0].low(Direction::vertical) < cut.cells()[0].high(Direction::vertical));
  const OrderRun run{{Direction::vertical, 1, 0, 1}, 0};
  REQUIRE(cut.order(run.span) == run.order && cut.segment(run.span).to == 2);
  const Mesh moved = cut.with_coordinates(Coordinates{{0, Rational(1, 3), 1}, cut.t()});
  REQUIRE(moved.s() == moved.coordinates()[Direction::horizontal]);
  REQUIRE(same_structural_class(cut, moved) && structurally_isomorphic(cut, transposed(cut)));
  REQUIRE(!structurally_isomorphic(cut, transposed(cut), Directions::preserved));

  REQUIRE(format_of("a.lr.gz") == Format::lr && format_of("a.xml") == Format::gismo);
  REQUIRE(read(to_tmesh(cut))[0].mesh == cut && read(to_json(cut), Format::json)[0].mesh == cut);
  const Patch patch =
      read(to_tmesh(cut, Layout::cells), Format::tmesh, {degree, Smoothness{2, 1}, false})[0];
  REQUIRE(!patch.declared && patch.comparable && !patch.other_reading && patch.notices.empty());
  REQUIRE(!to_macaulay2(patch.mesh).empty());
  std::size_t at = 0;
  try {
    read("degree 3\nbox 0 0 1\n");
  } catch (const InputError& error) {
    at = error.line();
  }
  REQUIRE(at == 2);
}

void engines(const Mesh& mesh) {
  for (std::int64_t (*const dimension)(const Mesh&) : {fast::dimension, reference::dimension}) {
    REQUIRE(dimension(mesh) == 65);
  }
  REQUIRE(fast::euler(mesh) == 64 && fast::h0(mesh) == 1);
  const reference::Homology H = reference::homology(mesh);
  const auto& [C, I, Q] = H;
  REQUIRE(H.dimension() == 65 && H.euler() == Q.euler() && H.h0() == I.homology[0]);
  REQUIRE(C.terms[2] == reference::size(mesh) && reference::default_limit == 25'000);
}

void verdicts(const Mesh& mesh) {
  using namespace stability;
  static_assert(Verdict{0} == Verdict::stable && Verdict{1} == Verdict::unstable &&
                Verdict{2} == Verdict::unknown);
  static_assert(Confirmation{0} == Confirmation::reference &&
                Confirmation{1} == Confirmation::fast &&
                Confirmation{2} == Confirmation::number_field);
  const Report report = decide(mesh, Options{std::chrono::minutes(10), 4096, 25'000, true});
  REQUIRE(report.verdict == Verdict::unstable && !report.reason.empty() && report.ground.empty());
  REQUIRE(report.cut_short.empty() && !report.crashed && report.generic_proved);
  REQUIRE(report.dimension == 65 && report.generic_dimension == 64);
  REQUIRE(report.dimensions.size() == 2 && report.parts == 1 && report.parts_decided == 1);
  REQUIRE(report.segments.size() == 4 && report.lines.vertical.size() == 6);
  for (const Witness& witness : report.witnesses) {
    REQUIRE(fast::dimension(mesh.with_coordinates(witness.coordinates)) == witness.dimension);
    REQUIRE(witness.confirmation == Confirmation::reference && !witness.irrational);
  }
  const Equation& equation = report.conditions.at(0).at(0);
  REQUIRE(!equation.polynomial.empty() && !equation.ratios.empty() && equation.legend.empty());
  for (const Query& query : report.queries) REQUIRE(query.satisfiable && !query.script.empty());

  const auto [stable, extensions] = stabilize(mesh);
  REQUIRE(!extensions.empty() && decide(stable).verdict == Verdict::stable);
}

void theorems(const Mesh& mesh) {
  const auto [name, statement] = properties::list().at(0);
  const auto [applied, failure, coverage] = properties::check(mesh, 1, {std::string(name)});
  REQUIRE(name == "engines-agree" && !statement.empty() && applied.size() == 1 && !failure);
  REQUIRE(coverage.compared && coverage.h0 && coverage.cndc && coverage.core && coverage.rank_drop);
}

}  // namespace

int main(int /*count*/, char** words) try {
  const Mesh mesh = read_file(words[1]).at(0).mesh;
  meshes();
  engines(mesh);
  verdicts(mesh);
  theorems(mesh);
  std::cout << "every call holds\n";
} catch (const std::exception& error) {
  std::cout << error.what() << '\n';
  return 1;
}
