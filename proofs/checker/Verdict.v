(** The checker's steps, and its verdict. *)
From mathcomp Require Import ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive step :=
  | ValuesIncrease | TilesInBox | SegmentsInBox | TilesDisjoint | TilesFill
  | StrandsInBox | StrandsMaximal | StrandsAvoidTiles | EdgesAgree
  | Rule1 | Rule2 | ModulusAboveOne | RelationsHold | DependencesHold | BoundsMeet | ClaimAgrees
  | PartsApart | SignsHold | PartsEliminated
  | MarginClear | OutsideReached | HolesEnclosed | HolesFree | CutsFew
  | FindingApplies | AllInSpace | OneOutside | LeadsIndependent | SumVanishes | CountAgrees.

Inductive verdict := Rejected of step | Verified (empty_core : bool).

Definition is_rejected result := if result is Rejected _ then true else false.

(** The first result if that is final, and else the second. The program computes them in two
    processes. *)
Definition side_by_side A (is_final : A -> bool) (first second : unit -> A) :=
  let result := first tt in if is_final result then result else second tt.

Module Steps.
Notation "'require' test 'or' failed ; rest" := (if test then rest else Rejected failed)
  (at level 200, test at level 99, failed at level 0, right associativity).
End Steps.

Lemma passes (test : bool) rest failed e :
  (if test then rest else Rejected failed) = Verified e -> test = true /\ rest = Verified e.
Proof. by case: test. Qed.

Lemma both_pass first second e : side_by_side is_rejected first second = Verified e ->
  (exists e', first tt = Verified e') /\ second tt = Verified e.
Proof. by rewrite /side_by_side; case: (first tt) => //= e'; split; first exists e'. Qed.
