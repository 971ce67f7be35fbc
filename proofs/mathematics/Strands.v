(** A mesh in ranks: its tiles and its strands. These are definitions only, which the mathematics
    and the checker share.

    A direction d is [true] for the vertical lines, on which s is constant, and [false] for the
    horizontal ones. The coordinate d is the one that is constant on them. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From TMesh Require Import Specification.
Set Implicit Arguments.
Unset Strict Implicit.

Definition low T (d : bool) (c : cell T) := if d then s0 c else t0 c.
Definition high T (d : bool) (c : cell T) := if d then s1 c else t1 c.
Definition degree T (M : mesh T) (d : bool) := if d then m M else m' M.
Definition default_order T (M : mesh T) (d : bool) := if d then r_v M else r_h M.
Definition segments T (M : mesh T) (d : bool) := if d then v_segments M else h_segments M.

(** A tile is a cell, or one of the rectangles that fill the domain up to a box. *)
Definition box := cell N.
Definition tile := (box * bool)%type.
Definition is_filler (c : tile) := c.2.
Definition tiles (M : mesh N) (fillers : seq box) : seq tile :=
  [seq (c, false) | c <- cells M] ++ [seq (c, true) | c <- fillers].

(** A strand is a run of one layer along a line. It carries a label of any type L. *)
Definition strand L := (((bool * N) * (N * (N * N))) * L)%type.
Definition direction L (p : strand L) := p.1.1.1.
Definition layer L (p : strand L) := p.1.1.2.
Definition line L (p : strand L) := p.1.2.1.
Definition from L (p : strand L) := p.1.2.2.1.
Definition to L (p : strand L) := p.1.2.2.2.
Definition label L (p : strand L) := p.2.

(** The vertical one of two perpendicular strands, and then the horizontal one. *)
Definition column_of L (p q : strand L) := if direction p then (p, q) else (q, p).

(** Layer i of an edge is present if its order is below i, that is, if the lowest of the orders
    rs of the segments along it is, or else the default order. *)
Definition order_below (default : Z) (rs : seq Z) (i : N) :=
  if rs is [::] then Z.ltb default (Z.of_N i) else has (fun r => Z.ltb r (Z.of_N i)) rs.

Section Layout.
(** The box is [0, extent true] x [0, extent false]. *)
Variables (M : mesh N) (extent : bool -> N) (fillers : seq box).
Variables (L : eqType) (strands : seq (strand L)).
Local Notation tiles := (tiles M fillers).

(** The tile c contains the square of the grid that starts at a in the coordinate d, and at b in
    the other one. *)
Definition contains d (a b : nat) (c : tile) :=
  (low d c.1 <= a < high d c.1) && (low (~~ d) c.1 <= b < high (~~ d) c.1).

Record is_tiling : Prop := IsTiling {
  tile_in_box : forall d c, c \in tiles -> low d c.1 < high d c.1 <= extent d;
  one_tile : forall d a b, a < extent d -> b < extent (~~ d) -> count (contains d a b) tiles = 1 }.

Definition tile_at d a b := nth ((0, 0), (0, 0), true)%num tiles (find (contains d a b) tiles).

(** The edge that c shares with the next tile e. Each side of a filler has order -1. *)
Definition edge_from d (c e : tile) := N.max (low (~~ d) c.1) (low (~~ d) e.1).
Definition edge_to d (c e : tile) := N.min (high (~~ d) c.1) (high (~~ d) e.1).
Definition adjacent d (c e : tile) :=
  (high d c.1 == low d e.1 :> nat) && (edge_from d c e < edge_to d c e).
Definition runs_along (a b b' : nat) (g : segment N) :=
  (on_line g == a :> nat) && (maxn (starts g) b < minn (ends g) b').
Definition edge_has_layer d (c e : tile) (i : N) :=
  [|| is_filler c, is_filler e |
      order_below (default_order M d)
        [seq own_order g | g <- segments M d &
                           runs_along (high d c.1) (edge_from d c e) (edge_to d c e) g] i].

(** The line a has layer i between b and b + 1. The left and the bottom side have every layer. *)
Definition has_layer d a b i :=
  let c := tile_at d a.-1 b in let e := tile_at d a b in
  (a == 0) || (c != e) && edge_has_layer d c e (N.of_nat i).

Definition lies_on d (a i : nat) (p : strand L) :=
  [&& direction p == d, line p == a :> nat & layer p == i :> nat].
Definition covered d a b i := has (fun p => lies_on d a i p && (from p <= b < to p)) strands.
Definition touches (p q : strand L) :=
  [&& lies_on (direction p) (line p) (layer p) q, from p <= to q & from q <= to p].

(** The strands are the maximal runs of each layer, on all lines but the right and the top side. *)
Record are_strands : Prop := AreStrands {
  strand_in_box : forall p, p \in strands ->
    [&& line p < extent (direction p), layer p <= degree M (direction p) &
        from p < to p <= extent (~~ direction p)];
  strand_maximal : forall p, p \in strands -> count (touches p) strands = 1;
  strands_cover : forall d a b i, a < extent d -> b < extent (~~ d) -> i <= degree M d ->
    covered d a b i = has_layer d a b i }.

(** A strand that stops short of the right or the top side has theta rows. *)
Definition has_rows (p : strand L) := to p < extent (~~ direction p).
Definition theta (p : strand L) := (degree M (~~ direction p)).+1.
Definition rows_of (ps : seq (strand L)) := [seq (p, k) | p <- ps, k <- iota 0 (theta p)].
Definition rows := rows_of (filter has_rows strands).

(** A column, or cofactor, is a vertical and a horizontal strand that cross or touch. *)
Definition crosses (p q : strand L) :=
  [&& direction q == ~~ direction p, from p <= line q <= to p & from q <= line p <= to q].
Definition columns :=
  [seq (v, h) | v <- filter (@direction L) strands, h <- filter (crosses v) strands].
End Layout.

(** Linear arithmetic on ranks. [lia] tells terms apart by the spelling of their types. *)
Ltac ranks := unfold tile, box, cell in *; simpl in *; lia.
