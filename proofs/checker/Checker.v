(** The checks of a dimension, of stability and of a frame, in their order. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists Certificate Ranking Geometry Rules CoreRank.
From TMesh Require Import Parts Frames Index Framing Verdict.
Import Steps.
Set Implicit Arguments.
Unset Strict Implicit.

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

Definition ranked_conditions (K : conditions Q) :=
  let ranks := ranks_of (edges_as_mesh K) in
  Conditions (sides K) (on_holes K) (v_segments ranks) (h_segments ranks).
End Values.

Section InRanks.
Variables (C : hints) (M : mesh N) (claim : N).

Definition per_polynomial := N.mul (N.of_nat (m M).+1) (N.of_nat (m' M).+1).

Definition claim_agrees G (columns core_rank : N) :=
  let filled := N.mul (tally (fun _ => true) (fillers C)) per_polynomial in
  same (N.add (N.add claim filled) (N.add (count_rows G (strands C) (generated G)) core_rank))
       columns.

(** One pass makes all checks of the tiles. Only if it fails is the first step at fault sought. *)
Definition check_geometry G :=
  let tiles := tiles_of M (fillers C) in
  require tiles_in_box G tiles or TilesInBox;
  require segments_in_box G or SegmentsInBox;
  let every_tile := every_tile G (build fst tiles) in
  let agree := every_tile (tile_agrees G) in
  require agree || every_tile is_alone or TilesDisjoint;
  require tiles_fill G tiles or TilesFill;
  require strands_in_box G or StrandsInBox;
  require strands_maximal G or StrandsMaximal;
  require agree || every_tile is_uncut or StrandsAvoidTiles;
  require agree && near_sides_agree G or EdgesAgree;
  Verified true.

(** This may run before the geometry is known to hold, so it bounds the layers itself. *)
Definition check_algebra G (tables : bool -> table) :=
  require strands_in_box G or StrandsInBox;
  require rule_1_holds G or Rule1;
  require rule_2_holds G or Rule2;
  require Pos.ltb 1 (modulus C) or ModulusAboveOne;
  let columns := count_columns G (strands C) in
  let value d a := odflt (Qmake 0 1) (value_in (tables d) a) in
  require relations_hold G value columns or RelationsHold;
  let hinted := dependence_index (dependences C) in
  require dependences_hold G value (strands C) hinted or DependencesHold;
  let core_rank := lower_bound G value (modulus C) (pivots C) in
  require bounds_meet G (modulus C) (strands C) (dependences C) columns hinted core_rank
    or BoundsMeet;
  require claim_agrees G (columns (fun _ _ => true)) core_rank or ClaimAgrees;
  Verified (~~ has (in_core G) (strands C)).

Definition check_ranks :=
  let tables := tables C in
  require values_increase C tables or ValuesIncrease;
  let G := layout_of M (extents C) (strands C) in
  side_by_side is_rejected (fun _ => check_geometry G) (fun _ => check_algebra G tables).

(** The same, and then that the core has that rank at all coordinates. *)
Definition check_parts (parts : seq part) :=
  let result := check_ranks in
  if result is Rejected _ then result else
  let G := layout_of M (extents C) (strands C) in
  let core := select (in_core G) (strands C) in
  require each_part (stands_alone G) core parts or PartsApart;
  require each_part (fun _ => signs_hold) core parts or SignsHold;
  require each_part (is_eliminated G) core parts or PartsEliminated;
  result.
End InRanks.

Definition check (M : mesh Q) claim C := check_ranks C (ranks_of C M) claim.
Definition check_stable (M : mesh Q) claim C parts := check_parts C (ranks_of C M) claim parts.

(** Under boundary conditions, the checks [go_on] with the framed mesh. *)
Definition check_frame C (M : mesh N) K (F : frame) (held : seq box) (go_on : mesh N -> verdict) :=
  require values_increase C (tables C) or ValuesIncrease;
  let extent := extents C in
  let G := layout_of M extent [::] in
  let E := layout_of (edges_as_mesh K) extent [::] in
  require segments_in_box G && segments_in_box E or SegmentsInBox;
  let holes := map_onto id held (fillers C) in
  require margin_is_clear M extent holes or MarginClear;
  let pieces := pieces_of (cells M) (outside_tiles F) held in
  let index := build fst pieces in
  require outside_is_reached pieces index or OutsideReached;
  require holes_are_enclosed holes index or HolesEnclosed;
  require holes_are_free K (fillers C) index (segment_index E) or HolesFree;
  require cuts_are_few M (cuts F) or CutsFew;
  go_on (framed M K extent (cuts F) pieces index (segment_index G) (segment_index E)).
