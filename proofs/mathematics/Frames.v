(** A framed mesh, in ranks. These are definitions only, which the mathematics and the checker
    share.

    The box leaves a margin around the cells, and is tiled by the cells, the tiles that are outside
    and those of the holes. The framed mesh has the first two kinds as its cells. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands.
Set Implicit Arguments.
Unset Strict Implicit.

(** The box e follows c in the coordinate d, and they share a piece of side. *)
Definition abuts d (c e : box) := adjacent d (c, false) (e, false).
Definition neighbours (c e : box) := exists d, abuts d c e || abuts d e c.

Definition lowest (default : Z) (rs : seq Z) := if rs is r :: rs then foldl Z.min r rs else default.
Definition edge_order (M : mesh N) d (c e : box) :=
  lowest (default_order M d)
    [seq own_order g | g <- segments M d & runs_along (high d c) (edge_from d (c, false) (e, false))
                                                      (edge_to d (c, false) (e, false)) g].

Definition low_side (B : boundary) (d : bool) := if d then on_left B else on_bottom B.
Definition high_side (B : boundary) (d : bool) := if d then on_right B else on_top B.

(** A cut is the rank of a vertical line, and an order. *)
Definition cut := (N * Z)%type.

Section Frames.
Variables (M : mesh N) (B : boundary) (extent : bool -> N).
Variables (outside holes : seq box) (cuts : seq cut).

Fixpoint cut_order (cuts : seq cut) (a : N) :=
  if cuts is (b, r) :: rest then if N.compare a b is Eq then r else cut_order rest a
  else Z.of_nat (m M).

Definition cut_layers (c : cut) := Z.to_N (Z.sub (Z.of_nat (m M)) c.2).

(** An edge between two outside tiles has no layer, unless it hangs from the top side on the line
    of a cut. *)
Definition outside_order d (c e : box) :=
  if [&& d, N.ltb 0 (N.max (t0 c) (t0 e)) & N.leb (extent false) (N.min (t1 c) (t1 e))]
  then cut_order cuts (s1 c) else Z.of_nat (degree M d).

Definition framed_order d (c e : box) (c_outside e_outside : bool) (between_cells : Z) :=
  if c_outside then (if e_outside then outside_order d c e else low_side B d)
  else if e_outside then high_side B d else between_cells.

Definition framed_mesh (framed_cells : seq box) (framed_segments : bool -> seq (segment N)) :=
  Mesh (m M) (m' M) (r_v M) (r_h M) framed_cells (framed_segments true) (framed_segments false).

(** A chain of outside tiles leads to c from the left side of the box. *)
Inductive reached (c : box) : Prop :=
  | AtLeftSide : c \in outside -> s0 c = 0 :> nat -> reached c
  | Beside e : c \in outside -> neighbours c e -> reached e -> reached c.

Variable framed_segments : bool -> seq (segment N).
Local Notation F := (framed_mesh (cells M ++ outside) framed_segments).

Record is_framing : Prop := IsFraming {
  framed_tiling : is_tiling F extent holes;
  box_not_empty : forall d, 0 < extent d;
  has_margin : forall d, {in cells M ++ holes, forall c : box, 0 < low d c /\ high d c < extent d};
  outside_reached : {in outside, forall c, reached c};
  holes_enclosed : {in holes & outside, forall c e, ~ neighbours c e};
  few_cuts : \sum_(c <- cuts) cut_layers c <= (m M).+1;
  framed_orders : forall d, {in cells F &, forall c e, abuts d c e ->
    edge_order F d c e =
    framed_order d c e (c \in outside) (e \in outside) (edge_order M d c e)} }.
End Frames.
