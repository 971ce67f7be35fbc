(** A framed mesh, in ranks. These are definitions only, which the mathematics and the checker
    share.

    The box leaves a margin around the cells, and is tiled by the cells, the tiles that are outside
    and those of the holes. A hole is held if splines vanish on its rim, and else free. All tiles
    but those of free holes are the cells of the framed mesh. *)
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

(** The far side of a box in the coordinate d, or the near one, and the box o that borders it. *)
Definition wall T d (far : bool) (c : cell T) := if far then high d c else low d c.
Definition faces d (far : bool) (c o : box) := if far then abuts d c o else abuts d o c.

Definition side_order (B : boundary) (d far : bool) :=
  if d then (if far then on_right B else on_left B) else if far then on_top B else on_bottom B.
Definition own_edges T (K : conditions T) (d : bool) := if d then v_edges K else h_edges K.

Definition edges_as_mesh T (K : conditions T) := Mesh 0 0 Z0 Z0 [::] (v_edges K) (h_edges K).
Definition only_sides T (B : boundary) : conditions T := Conditions B (Zneg 1) [::] [::].

(** The order with which the cell c joins zero towards the tile o, which is outside or in a hole. *)
Definition rim_order (K : conditions N) d far (c o : box) (o_outside : bool) :=
  foldl Z.max (if o_outside then side_order (sides K) d far else on_holes K)
    [seq own_order g | g <- own_edges K d &
       runs_along (wall d far c) (edge_from d (c, false) (o, false))
                  (edge_to d (c, false) (o, false)) g].

(** A cut is the rank of a vertical line, and an order. *)
Definition cut := (N * Z)%type.

Section Frames.
Variables (M : mesh N) (K : conditions N) (extent : bool -> N).
Variables (outside : seq box) (cuts : seq cut).

Fixpoint cut_order (cuts : seq cut) (a : N) :=
  if cuts is (b, r) :: rest then if N.compare a b is Eq then r else cut_order rest a
  else Z.of_nat (m M).

Definition cut_layers (c : cut) := Z.to_N (Z.sub (Z.of_nat (m M)) c.2).

(** An edge between two tiles that are no cells has no layer, unless it hangs from the top side on
    the line of a cut. *)
Definition outside_order d (c e : box) :=
  if [&& d, N.ltb 0 (N.max (t0 c) (t0 e)) & N.leb (extent false) (N.min (t1 c) (t1 e))]
  then cut_order cuts (s1 c) else Z.of_nat (degree M d).

Definition framed_order d (c e : box) :=
  if c \in cells M then (if e \in cells M then edge_order M d c e
                         else rim_order K d true c e (e \in outside))
  else if e \in cells M then rim_order K d false e c (c \in outside) else outside_order d c e.

Definition framed_mesh (framed_cells : seq box) (framed_segments : bool -> seq (segment N)) :=
  Mesh (m M) (m' M) (r_v M) (r_h M) framed_cells (framed_segments true) (framed_segments false).

(** A chain of outside tiles leads to c from the left side of the box. *)
Inductive reached (c : box) : Prop :=
  | AtLeftSide : c \in outside -> s0 c = 0 :> nat -> reached c
  | Beside e : c \in outside -> neighbours c e -> reached e -> reached c.

Variable framed_segments : bool -> seq (segment N).

Record is_frame (holes : seq box) : Prop := IsFrame {
  frame_tiling : is_tiling (framed_mesh (cells M ++ outside) framed_segments) extent holes;
  box_not_empty : forall d, 0 < extent d;
  has_margin : forall d, {in cells M ++ holes, forall c : box, 0 < low d c /\ high d c < extent d};
  outside_reached : {in outside, forall c, reached c};
  holes_enclosed : {in holes & outside, forall c e, ~ neighbours c e} }.

Variables held free : seq box.
Local Notation F := (framed_mesh (cells M ++ outside ++ held) framed_segments).

Record is_framing : Prop := IsFraming {
  framing_frame : is_frame (held ++ free);
  few_cuts : \sum_(c <- cuts) cut_layers c <= (m M).+1;
  holes_free : forall d far, {in cells M & free, forall c o, faces d far c o ->
    Z.ltb (rim_order K d far c o false) 0};
  framed_orders : forall d, {in cells F &, forall c e, abuts d c e ->
    edge_order F d c e = framed_order d c e} }.
End Frames.
