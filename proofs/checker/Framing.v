(** Checks that the hinted tiles of the outside are right, and builds the framed mesh. Everything
    is in ranks. That all the tiles tile the box is left to the checks of the framed mesh. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Frames Lists Index Ranking Geometry.
Set Implicit Arguments.
Unset Strict Implicit.

(** A cell; or else an outside tile with its place in their list, or a tile of a held hole. *)
Definition piece := (box * option (option N))%type.
Definition is_cell (c : piece) := ~~ isSome c.2.
Definition is_outer (c : piece) := if c.2 is Some (Some _) then true else false.

Definition pieces_of (cells outside held : seq box) : seq piece :=
  map_onto (pair^~ None) cells
    (map_onto (fun c => (c.2, Some (Some c.1))) (numbered outside)
       (map_onto (pair^~ (Some None)) held [::])).

Definition follows d (c e : box) :=
  same (high d c) (low d e) &&
  N.ltb (edge_from d (c, false) (e, false)) (edge_to d (c, false) (e, false)).

(** The orders of the segments along the edge between c and e, which lies on the line a. *)
Definition orders_along (index : bool -> index (segment N)) d (a : N) (c e : box) :=
  let edge := past d a (edge_from d (c, false) (e, false)) (edge_to d (c, false) (e, false)) in
  map_onto (@own_order N) (search (index d) edge) [::].

Definition order_between (M : mesh N) index d (c e : box) :=
  lowest (default_order M d) (orders_along index d (high d c) c e).

Section Framing.
Variables (M : mesh N) (K : conditions N) (extent : bool -> N).
Variables (holes : seq box) (cuts : seq cut).
Variables (pieces : seq piece) (piece_index : index piece).
Variables segment_index edge_index : bool -> index (segment N).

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
  let earlier n (e : piece) := if e.2 is Some (Some k) then N.ltb k n else false in
  all (fun c : piece =>
         if c.2 is Some (Some n) then same (s0 c.1) 0 || has_neighbour (earlier n) c.1 else true)
      pieces.

Definition holes_are_enclosed := all (fun c => ~~ has_neighbour is_outer c) holes.

Definition order_towards d far (c o : box) (o_outside : bool) :=
  foldl Z.max (if o_outside then side_order (sides K) d far else on_holes K)
        (orders_along edge_index d (wall d far c) c o).

Definition holes_are_free :=
  all (fun o => both (fun d => both (fun far =>
         all (fun c => Z.ltb (order_towards d far c.1 o false) 0)
             (if far then before d o else after d o)))) holes.

Definition cuts_are_few := N.leb (total (cut_layers M) cuts) (N.of_nat (m M).+1).

Definition edges d := foldl (fun es c => map_onto (pair c) (after d c.1) es) [::] pieces.

Definition edge_segment d (edge : piece * piece) :=
  let: (c, e) := (edge.1.1, edge.2.1) in
  Segment (high d c) (edge_from d (c, false) (e, false)) (edge_to d (c, false) (e, false))
    match is_cell edge.1, is_cell edge.2 with
    | true, true => order_between M segment_index d c e
    | true, false => order_towards d true c e (is_outer edge.2)
    | false, true => order_towards d false e c (is_outer edge.1)
    | false, false => outside_order M extent cuts d c e
    end.

(** Each edge that lacks the default order gets a segment of its own. The mesh's segments are not
    kept, so one that lies on the boundary has no effect, as in the specification. *)
Definition edge_segments d :=
  select (fun g => ~~ Z.eqb (own_order g) (default_order M d))
         (map_onto (edge_segment d) (edges d) [::]).

Definition framed := framed_mesh M (map_onto fst pieces [::]) edge_segments.
End Framing.
