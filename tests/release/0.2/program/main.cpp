// Uses what the headers of release 0.2 added, on the paper's unstable example.
#include <tmesh/answers.hpp>
#include <tmesh/bases.hpp>
#include <tmesh/certificate.hpp>
#include <tmesh/io.hpp>
#include <tmesh/pictures.hpp>
#include <tmesh/stability.hpp>
#include <tmesh/verify.hpp>

#include <iostream>

#define REQUIRE(claim) \
  if (!(claim)) throw std::logic_error(#claim)

namespace {

using namespace tmesh;

void functions(const Mesh& mesh) {
  using namespace bases;
  static_assert(Verdict{0} == Verdict::outside && Verdict{1} == Verdict::dependent &&
                Verdict{2} == Verdict::incomplete && Verdict{3} == Verdict::independent &&
                Verdict{4} == Verdict::basis);
  static_assert(Requirement{0} == Requirement::basis && Requirement{1} == Requirement::independent);
  Family family = basis(mesh, {});
  REQUIRE(is_plain(family.functions.front()) && support(family.functions.back()));
  REQUIRE(audit(mesh, family, {}).meets(Requirement::basis));
  REQUIRE(audit(family, {}).verdict == Verdict::independent);
  REQUIRE(holds_functions(to_json(family)) && read_functions(to_json(family)) == ranked(family));
  REQUIRE(!is_functions_file("-") && ranked(family, {}) == ranked(family));

  family.functions.back() = family.functions.front();
  const Index middle = family.add(Direction::horizontal, (mesh.s()[0] + mesh.s()[1]) / 2);
  family.functions.push_back(Function{std::vector<Term>{}, {Piece{{0, 0, middle, 1}, {}}}});
  family.functions.back().pieces[0].bezier.assign(16, 1);
  const Audit found = audit(mesh, family);
  REQUIRE(found.functions == 66 && found.rank == 65 && found.dimension == 65 && found.missing == 1);
  const auto [function, edge, derivative, size, offset, past_degree] = found.outside.at(0);
  REQUIRE(function == 65 && edge.from < edge.to && derivative == 0 && size > 0 && !past_degree);
  const Relation& relation = found.relations.at(0);
  REQUIRE(relation[1].function == found.redundant.at(0) && relation[1].coefficient == -1);
  const auto [whole, added] = complete(mesh, family, found, Deadline{}.within(std::nullopt));
  REQUIRE(added == 1 && whole.functions.size() == 65);

  using namespace pictures;
  const Look look{true, false, 300};
  const Options view{Rectangle{0, 0, 3, 3}, std::nullopt, true, look};
  const std::vector<Panel> panels{{mesh, "one"}, {mesh, "two"}};
  for (const Picture& picture : {draw(mesh), draw(mesh, view), draw(mesh, family, 0, view),
                                 gallery(mesh, family, {0, 1}, look), meshes(panels, look),
                                 draw(mesh, family, relation), side_by_side(panels, Focus{})}) {
    REQUIRE(is_ours(picture.svg()) && is_ours(picture.tikz(true)));
  }
}

void questions(const Mesh& mesh) {
  using namespace answers;
  const Patch patch = read(to_tmesh(mesh), std::nullopt, {std::nullopt, {}, false, true}).at(0);
  const Options options{25'000, std::chrono::minutes(10), {}};
  REQUIRE(!patch.functions && !space_of(mesh).gap && mesh.with_stated_orders().wordings().empty());
  REQUIRE(read("0 0 1 1", Format::cells, {Degree{1, 1}})[0].mesh.cells().size() == 1);
  const Terms terms{65, 64, 1};
  REQUIRE(dimension(patch, Engine::reference, options).terms == terms);
  const Check both = check(patch, options, [](const Terms&) {});
  REQUIRE(both.fast == terms && both.opinion.status == Status::agree && !both.audit);
  const Explanation explanation = explain(patch, options);
  REQUIRE(explanation.core.at(0).corank == 1 && deletions(mesh).parts == 1);
  REQUIRE(pictures::is_ours(pictures::page(mesh, explanation, second_opinion(mesh, terms), "a")));

  const auto [text, claimed, empty_core] = certificate(mesh);
  REQUIRE(!text.empty() && claimed == 65 && !empty_core && !coq_file(mesh).empty());
  REQUIRE(verify(mesh, Checker{std::nullopt}).status == Acceptance::unchecked);
}

void regions(const Mesh& mesh) {
  using namespace stability;
  Options options{std::chrono::minutes(10)};
  options.region = region_of(mesh, Rational(1, 10), {"s2"});
  options.evidence = Evidence::least;
  const Report report = decide(mesh, options);
  REQUIRE(report.verdict == Verdict::unstable && !report.region.is_everything());
  REQUIRE(!report.distance && verify(mesh, report, {std::nullopt}).unchecked);
  REQUIRE(quick_verdict(stabilize(mesh, Deadline{}).mesh) != Verdict::unstable);
  [[maybe_unused]] std::optional<Shrunk> (*const cut)(const Mesh&, const Options&) = shrink;
}

}  // namespace

int main(int /*count*/, char** words) try {
  const Mesh mesh = read_file(words[1]).at(0).mesh;
  functions(mesh);
  questions(mesh);
  regions(mesh);
  std::cout << "every call holds\n";
} catch (const std::exception& error) {
  std::cout << error.what() << '\n';
  return 1;
}
