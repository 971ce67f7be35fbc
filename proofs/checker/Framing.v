(** Checks that the hinted tiles of the outside are right, and builds the framed mesh. Everything
    is in ranks. That all the tiles tile the box is left to the checks of the framed mesh. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Frames Lists Index Ranking Geometry.
Set Implicit Arguments.
Unset Strict Implicit.

(** A cell, or an outside tile with its place in their list. *)
Definition piece := (box * option N)%type.
Definition is_outer (c : piece) := isSome c.2.

Definition pieces_of (cells outside : seq box) : seq piece :=
  map_onto (pair^~ None) cells (map_onto (fun c => (c.2, Some c.1)) (numbered outside) [::]).

Definition follows d (c e : box) :=
  same (high d c) (low d e) &&
  N.ltb (edge_from d (c, false) (e, false)) (edge_to d (c, false) (e, false)).

Section Framing.
Variables (M : mesh N) (B : boundary) (extent : bool -> N).
Variables (outside holes : seq box) (cuts : seq cut).
Variables (pieces : seq piece) (piece_index : index piece).
Variable segment_index : bool -> index (segment N).

Definition next_to d (a : N) (c : box) :=
  search piece_index (past d a (low (~~ d) c) (high (~~ d) c)).
Definition after d c := select (fun e => follows d c e.1) (next_to d (high d c) c).
Definition before d c := select (fun e => follows d e.1 c) (next_to d (N.pred (low d c)) c).
Definition has_neighbour (P : piece -> bool) c :=
  has (fun d => has P (before d c) || has P (after d c)) [:: true; false].

Definition off_the_sides (c : box) :=
  both (fun d => N.ltb 0 (low d c) && N.ltb (high d c) (extent d)).
Definition margin_is_clear := all off_the_sides (cells M) && all off_the_sides holes.

Definition outside_is_reached :=
  all (fun c : piece => if c.2 is Some n then
         same (s0 c.1) 0 || has_neighbour (fun e => if e.2 is Some k then N.ltb k n else false) c.1
       else true) pieces.

Definition holes_are_enclosed := all (fun c => ~~ has_neighbour is_outer c) holes.

Definition cuts_are_few := N.leb (total (cut_layers M) cuts) (N.of_nat (m M).+1).

Definition edges d := foldl (fun es c => map_onto (pair c) (after d c.1) es) [::] pieces.

Definition edge_segment d (edge : piece * piece) :=
  let: (c, e) := (edge.1.1, edge.2.1) in
  let: (a, b, b') :=
    (high d c, edge_from d (c, false) (e, false), edge_to d (c, false) (e, false)) in
  let rs := map_onto (@own_order N) (search (segment_index d) (past d a b b')) [::] in
  Segment a b b' (framed_order M B extent cuts d c e (is_outer edge.1) (is_outer edge.2)
                               (lowest (default_order M d) rs)).

(** Each edge that lacks the default order gets a segment of its own. The mesh's segments are not
    kept, so one that lies on the boundary has no effect, as in the specification. *)
Definition edge_segments d :=
  select (fun g => ~~ Z.eqb (own_order g) (default_order M d))
         (map_onto (edge_segment d) (edges d) [::]).

Definition framed := framed_mesh M (map_onto id (cells M) outside) edge_segments.
End Framing.
