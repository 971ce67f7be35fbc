(** Checks that the cells and the fillers tile the box, and that the hinted strands are the
    mesh's. Everything is in ranks. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists Index Certificate.
Set Implicit Arguments.
Unset Strict Implicit.

Definition by_direction T (f : bool -> T) :=
  let: (v, h) := (f true, f false) in fun d : bool => if d then v else h.

(** The squares of the grid just past the piece [b, b'] of the line a. *)
Definition past d (a b b' : N) := oriented d a (N.succ a) b b'.

(** A strand's box is one longer than the strand, so that strands that touch have boxes that
    meet. *)
Definition strand_box (p : strand fate) := past (direction p) (line p) (from p) (N.succ (to p)).
Definition segment_box d (g : segment N) := past d (on_line g) (starts g) (ends g).

Record layout := Layout {
  ranked : mesh N;
  extent : bool -> N;
  layers : bool -> seq N;
  all_tiles : seq tile;
  tile_index : index tile;
  segment_index : bool -> index (segment N);
  strand_index : bool -> index (strand fate) }.

Definition layout_of (M : mesh N) (extent : bool -> N) fillers (strands : seq (strand fate)) :=
  let tiles := map_onto (pair^~ false) (cells M) (map_onto (pair^~ true) fillers [::]) in
  Layout M extent (by_direction (fun d => map N.of_nat (iota 0 (degree M d).+1)))
    tiles (build fst tiles)
    (by_direction (fun d => build (segment_box d) (segments M d)))
    (by_direction (fun d => build strand_box (select (fun p => eqb (direction p) d) strands))).

Definition both (P : bool -> bool) := P true && P false.

Section Checks.
Variable G : layout.
Local Notation M := (ranked G).

Definition in_range d (a a' : N) := N.ltb a a' && N.leb a' (extent G d).

Definition tiles_in_box :=
  all (fun c : tile => both (fun d => in_range d (low d c.1) (high d c.1))) (all_tiles G).

Definition segments_in_box :=
  both (fun d => all (fun g => N.leb (on_line g) (extent G d) &&
                               in_range (~~ d) (starts g) (ends g)) (segments M d)).

Definition tiles_disjoint := every (fun c => single (search (tile_index G) c.1)) (tile_index G).

Definition area (c : tile) := N.mul (N.sub (s1 c.1) (s0 c.1)) (N.sub (t1 c.1) (t0 c.1)).
Definition tiles_fill := same (total area (all_tiles G)) (N.mul (extent G true) (extent G false)).

Definition every_strand P := both (fun d => every P (strand_index G d)).

Definition strands_in_box :=
  every_strand (fun p => let d := direction p in
    [&& N.ltb (line p) (extent G d), has (same (layer p)) (layers G d) &
        in_range (~~ d) (from p) (to p)]).

Definition strands_maximal :=
  every_strand (fun p => single (select (fun q => same (layer q) (layer p))
                                        (search (strand_index G (direction p)) (strand_box p)))).

Definition strands_avoid_tiles :=
  every_strand (fun p => let d := direction p in
    all (fun c : tile => same (low d c.1) (line p))
        (search (tile_index G) (past d (line p) (from p) (to p)))).

(** Each layer that the edge [b, b'] of the line a has lies in one strand, and no strand of
    another layer runs along it. *)
Definition edge_agrees d a b b' (has_layer : N -> bool) :=
  let near := search (strand_index G d) (past d a b b') in
  all (fun i => if has_layer i
                then has (fun p => [&& same (layer p) i, N.leb (from p) b & N.leb b' (to p)]) near
                else all (fun p => ~~ same (layer p) i || N.leb (to p) b) near)
      (layers G d).

Definition shared_edge_agrees d (c e : tile) :=
  let: (a, b, b') := (high d c.1, edge_from d c e, edge_to d c e) in
  let rs := map_onto (@own_order N) (search (segment_index G d) (past d a b b')) [::] in
  edge_agrees d a b b'
    (fun i => [|| is_filler c, is_filler e | order_below (default_order M d) rs i]).

Definition edges_agree :=
  both (fun d =>
    edge_agrees d 0 0 (extent G (~~ d)) (fun _ => true) &&
    every (fun c : tile =>
             let beyond := past d (high d c.1) (low (~~ d) c.1) (high (~~ d) c.1) in
             all (shared_edge_agrees d c) (search (tile_index G) beyond))
          (tile_index G)).

(** The strands that cross or touch p. *)
Definition crossing (p : strand fate) :=
  search (strand_index G (~~ direction p)) (strand_box p).
End Checks.
