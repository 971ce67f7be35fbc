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
  all_strands : seq (strand fate);
  segment_index : bool -> index (segment N);
  strand_index : bool -> index (strand fate) }.

Definition tiles_of (M : mesh N) fillers : seq tile :=
  map_onto (pair^~ false) (cells M) (map_onto (pair^~ true) fillers [::]).

Definition layout_of (M : mesh N) (extent : bool -> N) (strands : seq (strand fate)) :=
  Layout M extent (by_direction (fun d => map N.of_nat (iota 0 (degree M d).+1))) strands
    (by_direction (fun d => build (segment_box d) (segments M d)))
    (by_direction (fun d => build strand_box (select (fun p => eqb (direction p) d) strands))).

Definition both (P : bool -> bool) := P true && P false.

Section Checks.
Variables (G : layout) (tiles : seq tile) (tile_index : index tile).
Local Notation M := (ranked G).

Definition in_range d (a a' : N) := N.ltb a a' && N.leb a' (extent G d).

Definition tiles_in_box :=
  all (fun c : tile => both (fun d => in_range d (low d c.1) (high d c.1))) tiles.

Definition segments_in_box :=
  both (fun d => all (fun g => N.leb (on_line g) (extent G d) &&
                               in_range (~~ d) (starts g) (ends g)) (segments M d)).

Definition area (c : tile) := N.mul (N.sub (s1 c.1) (s0 c.1)) (N.sub (t1 c.1) (t0 c.1)).
Definition tiles_fill := same (total area tiles) (N.mul (extent G true) (extent G false)).

Definition every_strand P := all P (all_strands G).

Definition strands_in_box :=
  every_strand (fun p => let d := direction p in
    [&& N.ltb (line p) (extent G d), has (same (layer p)) (layers G d) &
        in_range (~~ d) (from p) (to p)]).

Definition strands_maximal :=
  every_strand (fun p => single (select (fun q => same (layer q) (layer p))
                                        (search (strand_index G (direction p)) (strand_box p)))).

(** Each layer that the edge [b, b'] of the line a has lies in one strand, and no strand of
    another layer runs along it. *)
Definition edge_agrees d (strands : index (strand fate)) a b b' (has_layer : N -> bool) :=
  let near := search strands (past d a b b') in
  all (fun i => if has_layer i
                then has (fun p => [&& same (layer p) i, N.leb (from p) b & N.leb b' (to p)]) near
                else all (fun p => ~~ same (layer p) i || N.leb (to p) b) near)
      (layers G d).

Definition shared_edge_agrees d strands (c e : tile) :=
  let: (a, b, b') := (high d c.1, edge_from d c e, edge_to d c e) in
  let rs := map_onto (@own_order N) (search (segment_index G d) (past d a b b')) [::] in
  edge_agrees d strands a b b'
    (fun i => [|| is_filler c, is_filler e | order_below (default_order M d) rs i]).

Definition near_sides_agree :=
  both (fun d => edge_agrees d (strand_index G d) 0 0 (extent G (~~ d)) (fun _ => true)).

(** * The checks of one tile, which search only what is near it *)

Record nearby := Nearby { near_tiles : index tile; near_strands : bool -> index (strand fate) }.

Definition is_alone near (c : tile) := single (search (near_tiles near) c.1).

Definition is_uncut near (c : tile) :=
  both (fun d => all (fun p => same (low d c.1) (line p) || N.leb (to p) (low (~~ d) c.1))
                     (search (near_strands near d) c.1)).

Definition far_sides_agree near (c : tile) :=
  both (fun d =>
    N.ltb (low d c.1) (high d c.1) &&
    all (shared_edge_agrees d (near_strands near d) c)
        (search (near_tiles near) (past d (high d c.1) (low (~~ d) c.1) (high (~~ d) c.1)))).

Definition tile_agrees near c := [&& is_alone near c, is_uncut near c & far_sides_agree near c].

Definition widened (p : box) : box := ((s0 p, t0 p), (N.succ (s1 p), N.succ (t1 p))).
Definition closer (p : box) near :=
  let q := widened p in
  Nearby (narrow q (near_tiles near)) (by_direction (fun d => narrow q (near_strands near d))).

Definition every_tile P := every_near closer P (Nearby tile_index (strand_index G)) tile_index.

(** The strands that cross or touch p. *)
Definition crossing (p : strand fate) :=
  search (strand_index G (~~ direction p)) (strand_box p).
End Checks.
