// The theorems that a file for Coq states. Each proof runs the verified checker on the hints.
#include "fast/certificate/coq.hpp"

#include <tmesh/certificate.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace tmesh::fast::certify {

std::string coq_head(std::string_view subject) {
  constexpr std::string_view head = R"((** {}
    Written by tmesh. To have Coq check it: scripts/prove FILE.v *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect seq ssrnum.
From TMesh Require Import Specification Certificate Theorems.
Local Open Scope Q_scope.
)";
  return fmt::format(head, subject);
}

CoqSpace::CoqSpace(const Mesh& mesh, bool general) : mesh_(mesh), kind_(Kind::free) {
  const bool by_edge = mesh.holes() >= 0 || !mesh.boundary_edges().empty();
  if (mesh.has_conditions()) kind_ = general || by_edge ? Kind::under : Kind::with;
}

std::string_view CoqSpace::by_kind(std::string_view free, std::string_view with,
                                   std::string_view under) const {
  return kind_ == Kind::free ? free : kind_ == Kind::with ? with : under;
}

std::string CoqSpace::verified(std::string_view mark) const {
  return fmt::format(fmt::runtime(by_kind("verified_by C{0}", "verified_with C{0} F{0}",
                                          "verified_under C{0} F{0} W{0}")),
                     mark);
}

std::string CoqSpace::same_order(std::string_view connective) const {
  return fmt::format(
      "keeps_order (s_coordinates T{1}) f {0} keeps_order (t_coordinates T{2}) g {0}", connective,
      by_kind("", "", " ++ s_ends K"), by_kind("", "", " ++ t_ends K"));
}

std::string CoqSpace::has_moved(std::string_view dimension) const {
  return fmt::format(
      "is_mesh (map_mesh f g T) /\\ {} {}",
      by_kind("has_dimension (map_mesh f g T)", "has_dimension_with (map_mesh f g T) B",
              "has_dimension_under (map_mesh f g T) (map_conditions f g K)"),
      dimension);
}

std::string CoqSpace::dimension(std::int64_t dimension) const {
  constexpr std::string_view theorem = R"(
Theorem dimension (R : realFieldType) :{}is_mesh (over R T) /\ {} {}.
Proof. by apply: ({}); vm_compute. Qed.
)";
  return fmt::format(theorem, by_kind(" ", " ", "\n  "),
                     by_kind("has_dimension (over R T)", "has_dimension_with (over R T) B",
                             "has_dimension_under (over R T) (conditions_over R K)"),
                     dimension, verified(""));
}

std::string CoqSpace::stability(std::int64_t dimension,
                                const std::vector<std::string>& parts) const {
  constexpr std::string_view theorem = R"(
(** The dimension is the same for all coordinates in the same order. *)
Theorem stability (R : realFieldType) (f g : Q -> R) :
  {}
  {}.
Proof. by apply: ({}); vm_compute. Qed.
)";
  const std::string lemma = parts.empty() && kind_ != Kind::under
                                ? std::string(by_kind("stable_by C", "stable_with C F", ""))
                                : fmt::format("{} [:: {}]",
                                              by_kind("stable_by_parts C", "stable_with_parts C F",
                                                      "stable_under_parts C F"),
                                              fmt::join(parts, "; "));
  return fmt::format(theorem, same_order("->"), has_moved(std::to_string(dimension)), lemma);
}

std::string CoqSpace::instability(const Coordinates& moved, std::int64_t dimension_there) const {
  constexpr std::string_view theorems = R"(
From TMesh Require Import Moves.

(** Each coordinate, and where it goes. *)
Definition s_moves : seq (Q * Q) :={0}.
Definition t_moves : seq (Q * Q) :={1}.

(** Other coordinates in the same order give another dimension. *)
Theorem other_dimension (R : realFieldType) : exists f g : Q -> R,
  {2}
  {3}.
Proof.
apply: (moved_by s_moves t_moves); first by vm_compute.
by rewrite -over_moved{4}; apply: ({5}); vm_compute.
Qed.

(** So no dimension holds for all coordinates in the same order. *)
Theorem instability (R : realFieldType) (d : nat) : ~ forall f g : Q -> R,
  {6}
  {7}.
Proof. by apply: (not_stable{8} (dimension R) (other_dimension R)); vm_compute. Qed.
)";
  ByDirection<std::vector<std::string>> moves;
  for (const Direction d : directions) {
    for (std::size_t k = 0; k < moved[d].size(); ++k) {
      moves[d].push_back(
          fmt::format("({}, {})", coq_number(mesh_.coordinates()[d][k]), coq_number(moved[d][k])));
    }
  }
  return fmt::format(theorems, coq_list(moves.horizontal), coq_list(moves.vertical),
                     same_order("/\\"), has_moved(std::to_string(dimension_there)),
                     by_kind("", "", " -conditions_moved"), verified("'"), same_order("->"),
                     has_moved("d"), by_kind("", "_with", "_under"));
}

}  // namespace tmesh::fast::certify

std::string tmesh::coq_file(const Mesh& mesh) {
  using namespace fast::certify;
  const Hints hints(without_held_holes(mesh));
  const CoqSpace space(mesh);
  return coq_head(about_a_dimension) + space.definitions() + space.hints(Statements(hints)) +
         space.dimension(hints.dimension) +
         (hints.parts.empty() ? space.stability(hints.dimension, {}) : "");
}
