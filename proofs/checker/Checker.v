(** The checker: its steps in order, and its verdict. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists Certificate Ranking Geometry Rules CoreRank.
From TMesh Require Import Parts Frames Index Framing.
Set Implicit Arguments.
Unset Strict Implicit.

Inductive step :=
  | ValuesIncrease | TilesInBox | SegmentsInBox | TilesDisjoint | TilesFill
  | StrandsInBox | StrandsMaximal | StrandsAvoidTiles | EdgesAgree
  | Rule1 | Rule2 | ModulusAboveOne | RelationsHold | DependencesHold | BoundsMeet | ClaimAgrees
  | PartsApart | SignsHold | PartsEliminated
  | MarginClear | OutsideReached | HolesEnclosed | CutsFew.

Inductive verdict := Rejected of step | Verified (empty_core : bool).

Local Notation "'require' test 'or' failed ; rest" := (if test then rest else Rejected failed)
  (at level 200, test at level 99, failed at level 0, right associativity).

Section Values.
Variable C : hints.

Definition values (d : bool) := if d then s_values C else t_values C.
Definition tables := by_direction (fun d => table_of (values d)).
Definition extents := by_direction (fun d => N.pred (length (values d))).

Definition values_increase (tables : bool -> table) :=
  both (fun d => increasing (values d) && tabulates (tables d) (values d)).

(** A coordinate that is not among the values gets a rank outside the box. *)
Definition ranks_of (M : mesh Q) :=
  let: (tables, extent) := (tables, extents) in
  let rank d := rank_in (tables d) (N.succ (extent d)) in
  ranked_mesh (rank true) (rank false) M.
End Values.

Section InRanks.
Variables (C : hints) (M : mesh N) (claim : N).

Definition per_polynomial := N.mul (N.of_nat (m M).+1) (N.of_nat (m' M).+1).

Definition claim_agrees G (core_rank : N) :=
  let filled := N.mul (tally (fun _ => true) (fillers C)) per_polynomial in
  same (N.add (N.add claim filled) (N.add (count_rows G (strands C) (generated G)) core_rank))
       (count_columns G (strands C) (fun _ _ => true)).

Definition check_ranks :=
  let tables := tables C in
  require values_increase C tables or ValuesIncrease;
  let G := layout_of M (extents C) (fillers C) (strands C) in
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
Definition check_parts (parts : seq part) :=
  let result := check_ranks in
  if result is Rejected _ then result else
  let G := layout_of M (extents C) (fillers C) (strands C) in
  let core := select (in_core G) (strands C) in
  require each_part (stands_alone G) core parts or PartsApart;
  require each_part (fun _ => signs_hold) core parts or SignsHold;
  require each_part (is_eliminated G) core parts or PartsEliminated;
  result.
End InRanks.

Definition check (M : mesh Q) claim C := check_ranks C (ranks_of C M) claim.
Definition check_stable (M : mesh Q) claim C parts := check_parts C (ranks_of C M) claim parts.

(** With boundary conditions the same checks go on with the framed mesh, whose space is larger by
    one polynomial. *)
Definition check_frame (M : mesh N) B claim C (F : frame) (go_on : mesh N -> N -> verdict) :=
  require values_increase C (tables C) or ValuesIncrease;
  let extent := extents C in
  let G := layout_of (framed_mesh M [::] (segments M)) extent [::] [::] in
  require segments_in_box G or SegmentsInBox;
  require margin_is_clear M extent (fillers C) or MarginClear;
  let pieces := pieces_of (cells M) (outside_tiles F) in
  let index := build fst pieces in
  require outside_is_reached pieces index or OutsideReached;
  require holes_are_enclosed (fillers C) index or HolesEnclosed;
  require cuts_are_few M (cuts F) or CutsFew;
  go_on (framed M B extent (outside_tiles F) (cuts F) pieces index (segment_index G))
        (N.add claim (per_polynomial M)).

Definition check_with (M : mesh Q) B claim C F :=
  check_frame (ranks_of C M) B claim C F (check_ranks C).
Definition check_stable_with (M : mesh Q) B claim C F parts :=
  check_frame (ranks_of C M) B claim C F (fun M claim => check_parts C M claim parts).
