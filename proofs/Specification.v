(** The spline space of a T-mesh, and what it means that it has dimension d.
    The numbers of definitions are the paper's. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint poly.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A cell is [s0, s1] x [t0, t1], written ((s0, t0), (s1, t1)). *)
Definition cell T := ((T * T) * (T * T))%type.
Definition s0 {T} (c : cell T) := c.1.1.
Definition t0 {T} (c : cell T) := c.1.2.
Definition s1 {T} (c : cell T) := c.2.1.
Definition t1 {T} (c : cell T) := c.2.2.

(** A piece of a line that has an order of its own. It cuts no cell. *)
Record segment T := Segment { on_line : T; starts : T; ends : T; own_order : Z }.

(** The bi-degree, the default orders across vertical and across horizontal lines, the cells, and
    the vertical and the horizontal segments. The domain is the union of the cells; with no cell,
    the dimension is 0. r_v and r_h are named for the line: they are the paper's r_h and r_v. *)
Record mesh T := Mesh {
  m : nat; m' : nat; r_v : Z; r_h : Z;
  cells : seq (cell T); v_segments : seq (segment T); h_segments : seq (segment T) }.

Section SplineSpace.
Variables (R : realFieldType) (M : mesh R).

(** The intervals [a, b] and [c, d] share more than a point. *)
Definition overlap (a b c d : R) := Num.max a c < Num.min b d.

(** Definition 2.1, on any domain: the cells are rectangles with disjoint interiors. *)
Definition is_mesh :=
  all (fun c => (s0 c < s1 c) && (t0 c < t1 c)) (cells M) /\
  pairwise (fun c e => ~~ (overlap (s0 c) (s1 c) (s0 e) (s1 e) &&
                           overlap (t0 c) (t1 c) (t0 e) (t1 e))) (cells M).

(** Definition 2.4: the edge [a, b] of the line x has the lowest order among the segments that
    share more than a point with it, and the default order if there is none. So a segment that
    covers only part of an edge counts for all of it. *)
Definition order (default : Z) (segments : seq (segment R)) (x a b : R) : Z :=
  if [seq own_order g | g <- segments & (on_line g == x) && overlap (starts g) (ends g) a b]
  is r :: rs then foldr Z.min r rs else default.

(** R[s, t]. The coefficient of s^i t^j in p is p`_i`_j. *)
Definition bipoly := {poly {poly R}}.
Definition s : bipoly := 'X.
Definition t : bipoly := 'X%:P.
Definition constant (x : R) : bipoly := x%:P%:P.
Definition has_bidegree (p : bipoly) := forall i j, (m M < i)%N || (m' M < j)%N -> p`_i`_j = 0.

(** Lemma 2.7: p and p' join with order r across the line l = 0. Order -1 asks nothing,
    and a lower one acts as -1. *)
Definition join (r : Z) (l p p' : bipoly) := exists q, p - p' = q * l ^+ Z.to_nat (r + 1).

(** Definition 2.6: a polynomial on each cell, joined across each shared piece of side. *)
Definition is_spline (f : cell R -> bipoly) :=
  [/\ {in cells M, forall c, has_bidegree (f c)},
      {in cells M &, forall c e, s1 c = s0 e -> overlap (t0 c) (t1 c) (t0 e) (t1 e) ->
         join (order (r_v M) (v_segments M) (s1 c) (Num.max (t0 c) (t0 e)) (Num.min (t1 c) (t1 e)))
              (s - constant (s1 c)) (f c) (f e)} &
      {in cells M &, forall c e, t1 c = t0 e -> overlap (s0 c) (s1 c) (s0 e) (s1 e) ->
         join (order (r_h M) (h_segments M) (t1 c) (Num.max (s0 c) (s0 e)) (Num.min (s1 c) (s1 e)))
              (t - constant (t1 c)) (f c) (f e)}].

(** There are d splines that are linearly independent and span the space. *)
Definition has_dimension (d : nat) :=
  exists b : 'I_d -> cell R -> bipoly,
    let combination x c := \sum_k constant (x k) * b k c in
    [/\ forall k, is_spline (b k),
        forall x, {in cells M, forall c, combination x c = 0} -> forall k, x k = 0 &
        forall f, is_spline f -> exists x, {in cells M, f =1 combination x}].
End SplineSpace.

(** The mesh with each coordinate s replaced by f s, and each t by g t. *)
Definition map_cell T U (f g : T -> U) (c : cell T) : cell U :=
  ((f (s0 c), g (t0 c)), (f (s1 c), g (t1 c))).
Definition map_segment T U (f g : T -> U) (e : segment T) :=
  Segment (f (on_line e)) (g (starts e)) (g (ends e)) (own_order e).
Definition map_mesh T U (f g : T -> U) (M : mesh T) :=
  Mesh (m M) (m' M) (r_v M) (r_h M) (map (map_cell f g) (cells M))
       (map (map_segment f g) (v_segments M)) (map (map_segment g f) (h_segments M)).

(** A mesh with rational coordinates is a mesh over every real field. *)
Definition of_Z (R : ringType) (z : Z) : R := (Z.to_nat z)%:R - (Z.to_nat (Z.opp z))%:R.
Definition of_Q (R : fieldType) (q : Q) : R := of_Z R (Qnum q) / of_Z R (Zpos (Qden q)).
Definition over (R : realFieldType) (M : mesh Q) : mesh R := map_mesh (of_Q R) (of_Q R) M.

(** The structural class (Definition 2.5): f and g keep the order of the mesh's coordinates. *)
Definition coordinates T (ends_of : cell T -> seq T) (cs : seq (cell T)) across along :=
  flatten (map ends_of cs) ++ map (@on_line T) across ++
  map (@starts T) along ++ map (@ends T) along.
Definition s_coordinates T (M : mesh T) :=
  coordinates (fun c => [:: s0 c; s1 c]) (cells M) (v_segments M) (h_segments M).
Definition t_coordinates T (M : mesh T) :=
  coordinates (fun c => [:: t0 c; t1 c]) (cells M) (h_segments M) (v_segments M).
Definition keeps_order (R : realFieldType) (xs : seq Q) (f : Q -> R) :=
  forall x y, List.In x xs -> List.In y xs -> (f x < f y <-> Qlt x y).

(** * Zero boundary conditions

    An edge of the outer boundary is on the left if the domain lies to its right, and so on. Each
    of the four kinds has an order. *)
Record boundary := Boundary { on_left : Z; on_bottom : Z; on_right : Z; on_top : Z }.

Section BoundaryConditions.
Variables (R : realFieldType) (M : mesh R) (B : boundary).

Definition overlap_in_s (c e : cell R) := overlap (s0 c) (s1 c) (s0 e) (s1 e).
Definition overlap_in_t (c e : cell R) := overlap (t0 c) (t1 c) (t0 e) (t1 e).
Definition overlaps (c e : cell R) := overlap_in_s c e && overlap_in_t c e.

(** Any rectangle, at any coordinates, that overlaps no cell. *)
Definition is_vacant (e : cell R) := [&& s0 e < s1 e, t0 e < t1 e & ~~ has (overlaps e) (cells M)].

(** A vacant rectangle is outside if it lies to the left of all cells, or overlaps one that is
    outside. So its interior is in the unbounded component of what the closed cells leave of the
    plane. No such chain passes through a point where two cells touch. *)
Inductive is_outside (e : cell R) : Prop :=
  | LeftOfAll : is_vacant e -> {in cells M, forall c, s1 e <= s0 c} -> is_outside e
  | Overlapping e' : is_vacant e -> overlaps e e' -> is_outside e' -> is_outside e.

(** A cell that shares a piece of side with the outside joins zero there. This asks nothing on the
    rims of holes; [conditions], below, can. *)
Definition vanishes (f : cell R -> bipoly R) := forall c e, c \in cells M -> is_outside e ->
  [/\ s0 c = s1 e -> overlap_in_t c e -> join (on_left B) (s R - constant (s0 c)) (f c) 0,
      t0 c = t1 e -> overlap_in_s c e -> join (on_bottom B) (t R - constant (t0 c)) (f c) 0,
      s1 c = s0 e -> overlap_in_t c e -> join (on_right B) (s R - constant (s1 c)) (f c) 0 &
      t1 c = t0 e -> overlap_in_s c e -> join (on_top B) (t R - constant (t1 c)) (f c) 0].

(** As [has_dimension], for the splines that vanish. *)
Definition has_dimension_with (d : nat) :=
  exists b : 'I_d -> cell R -> bipoly R,
    let combination x c := \sum_k constant (x k) * b k c in
    [/\ forall k, is_spline M (b k) /\ vanishes (b k),
        forall x, {in cells M, forall c, combination x c = 0} -> forall k, x k = 0 &
        forall f, is_spline M f /\ vanishes f -> exists x, {in cells M, f =1 combination x}].
End BoundaryConditions.

(** * Zero boundary conditions by edge

    Beside the four sides: an order for the rims of holes, and vertical and horizontal segments with
    orders of their own. An edge of the boundary must meet each order that it is given. *)
Record conditions T := Conditions {
  sides : boundary; on_holes : Z; v_edges : seq (segment T); h_edges : seq (segment T) }.

Section ConditionsByEdge.
Variables (R : realFieldType) (M : mesh R) (K : conditions R).

(** The piece [a, b] of the line x, which borders the vacant rectangle e, is given the order r. *)
Definition is_given (edges : seq (segment R)) (e : cell R) (x a b : R) (r : Z) :=
  (~ is_outside M e /\ r = on_holes K) \/
  exists2 g, List.In g edges &
    [/\ on_line g = x, overlap (starts g) (ends g) a b & r = own_order g].

Definition vanishes_on_edges (f : cell R -> bipoly R) :=
  forall c e x r, c \in cells M -> is_vacant M e ->
  ((x = s0 c /\ x = s1 e) \/ (x = s1 c /\ x = s0 e) -> overlap_in_t c e ->
   is_given (v_edges K) e x (Num.max (t0 c) (t0 e)) (Num.min (t1 c) (t1 e)) r ->
   join r (s R - constant x) (f c) 0) /\
  ((x = t0 c /\ x = t1 e) \/ (x = t1 c /\ x = t0 e) -> overlap_in_s c e ->
   is_given (h_edges K) e x (Num.max (s0 c) (s0 e)) (Num.min (s1 c) (s1 e)) r ->
   join r (t R - constant x) (f c) 0).

Definition is_spline_under f := [/\ is_spline M f, vanishes M (sides K) f & vanishes_on_edges f].

(** As [has_dimension], for those splines. *)
Definition has_dimension_under (d : nat) :=
  exists b : 'I_d -> cell R -> bipoly R,
    let combination x c := \sum_k constant (x k) * b k c in
    [/\ forall k, is_spline_under (b k),
        forall x, {in cells M, forall c, combination x c = 0} -> forall k, x k = 0 &
        forall f, is_spline_under f -> exists x, {in cells M, f =1 combination x}].
End ConditionsByEdge.

(** The segments move with the mesh, and their ends count among its coordinates. *)
Definition map_conditions T U (f g : T -> U) (K : conditions T) :=
  Conditions (sides K) (on_holes K)
             (map (map_segment f g) (v_edges K)) (map (map_segment g f) (h_edges K)).
Definition conditions_over (R : realFieldType) := map_conditions (of_Q R) (of_Q R).
Definition s_ends T (K : conditions T) := coordinates (fun=> [::]) [::] (v_edges K) (h_edges K).
Definition t_ends T (K : conditions T) := coordinates (fun=> [::]) [::] (h_edges K) (v_edges K).
