(** The checker: its steps in order, and its verdict. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists Certificate Ranking Geometry Rules CoreRank.
From TMesh Require Import Parts.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive step :=
  | ValuesIncrease | TilesInBox | SegmentsInBox | TilesDisjoint | TilesFill
  | StrandsInBox | StrandsMaximal | StrandsAvoidTiles | EdgesAgree
  | Rule1 | Rule2 | ModulusAboveOne | RelationsHold | DependencesHold | BoundsMeet | ClaimAgrees
  | PartsApart | SignsHold | PartsEliminated.

Inductive verdict := Rejected of step | Verified (empty_core : bool).

Local Notation "'require' test 'or' failed ; rest" := (if test then rest else Rejected failed)
  (at level 200, test at level 99, failed at level 0, right associativity).

Section Checker.
Variables (M : mesh Q) (claim : N) (C : hints).

Definition values (d : bool) := if d then s_values C else t_values C.

(** A coordinate that is not among the values gets a rank outside the box. *)
Definition layout_in (tables : bool -> table) :=
  let extent := by_direction (fun d => N.pred (length (values d))) in
  let rank d := rank_in (tables d) (N.succ (extent d)) in
  layout_of (ranked_mesh (rank true) (rank false) M) extent (fillers C) (strands C).

Definition claim_agrees G (core_rank : N) :=
  let filled := N.mul (tally (fun _ => true) (fillers C))
                      (N.mul (N.of_nat (m M).+1) (N.of_nat (m' M).+1)) in
  same (N.add (N.add claim filled) (N.add (count_rows G (strands C) (generated G)) core_rank))
       (count_columns G (strands C) (fun _ _ => true)).

Definition check :=
  let tables := by_direction (fun d => table_of (values d)) in
  require both (fun d => increasing (values d) && tabulates (tables d) (values d))
    or ValuesIncrease;
  let G := layout_in tables in
  require tiles_in_box G or TilesInBox;
  require segments_in_box G or SegmentsInBox;
  require tiles_disjoint G or TilesDisjoint;
  require tiles_fill G or TilesFill;
  require strands_in_box G or StrandsInBox;
  require strands_maximal G or StrandsMaximal;
  require strands_avoid_tiles G or StrandsAvoidTiles;
  require edges_agree G or EdgesAgree;
  require rule_1_holds G or Rule1;
  require rule_2_holds G or Rule2;
  require Pos.ltb 1 (modulus C) or ModulusAboveOne;
  let value d a := odflt (Qmake 0 1) (value_in (tables d) a) in
  require relations_hold G value (strands C) or RelationsHold;
  let hinted := dependence_index (dependences C) in
  require dependences_hold G value (strands C) hinted or DependencesHold;
  let core_rank := lower_bound G value (modulus C) (pivots C) in
  require bounds_meet G (modulus C) (strands C) (dependences C) hinted core_rank or BoundsMeet;
  require claim_agrees G core_rank or ClaimAgrees;
  Verified (~~ has (in_core G) (strands C)).

(** The same, and then that the core has that rank at all coordinates. *)
Definition check_stable (parts : seq part) :=
  let result := check in
  if result is Rejected _ then result else
  let G := layout_in (by_direction (fun d => table_of (values d))) in
  let core := select (in_core G) (strands C) in
  require each_part (stands_alone G) core parts or PartsApart;
  require each_part (fun _ => signs_hold) core parts or SignsHold;
  require each_part (is_eliminated G) core parts or PartsEliminated;
  result.
End Checker.
