(** A function as a sum of patches, each a polynomial on a rectangle. All later checks see only
    those. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Bases Strands Lists Index Ranking Dense.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope nat_scope.

Definition knot (k : seq Q) i := nth (Qmake 0 1) k i.

(** The polynomials of a B-spline of the degree p on its spans, from those of the two of the degree
    below. *)
Definition raise d k p (left right : seq fraction) :=
  plus fraction_add (map (fraction_mul (ramp d (knot k 0) (knot k p))) left)
       (nothing :: map (fraction_mul (ramp d (knot k p.+1) (knot k 1))) right).

(** The first n B-splines of the degree p on the knots k. *)
Fixpoint bsplines d (k : seq Q) (p n : nat) :=
  if p is q.+1 then
    let below := nth [::] (bsplines d k q n.+1) in
    mkseq (fun i => raise d (drop i k) p (below i) (below i.+1)) n
  else nseq n [:: number (Qmake 1 1)].

Fixpoint on_spans (k : seq Q) (us : seq fraction) :=
  if us is u :: us then
    let rest := on_spans (behead k) us in
    if less (knot k 0) (knot k 1) then ((knot k 0, knot k 1), u) :: rest else rest
  else [::].

Definition spans d k := on_spans k (nth [::] (bsplines d k (size k - 2) 1) 0).

Fixpoint de_casteljau (u v : fraction) (n : nat) (cs : seq fraction) :=
  match n, cs with
  | n.+1, c :: rest =>
    let between c c' := fraction_add (fraction_mul v c) (fraction_mul u c') in
    de_casteljau u v n (pairmap between c rest)
  | _, _ => head nothing cs
  end.

Definition on_interval d (a b : Q) :=
  let: (u, v) := (ramp d a b, ramp d b a) in fun cs => de_casteljau u v (size cs).-1 cs.

Definition patch := (cell Q * fraction)%type.

Definition summand_patches (u : summand) : seq patch :=
  match u with
  | BSpline factor s_knots t_knots =>
    let in_t := map (fun q => (q.1, fraction_mul (number factor) q.2)) (spans false t_knots) in
    [seq (((p.1.1, q.1.1), (p.1.2, q.1.2)), fraction_mul p.2 q.2)
      | p <- spans true s_knots, q <- in_t]
  | Bezier c rows =>
    let in_t := on_interval false (t0 c) (t1 c) in
    [:: (c, on_interval true (s0 c) (s1 c) [seq in_t (map number row) | row <- rows])]
  end.

Definition patches (F : function) := foldl (fun ps u => summand_patches u ++ ps) [::] F.

(** The patches of the sum of w k times function k, or none if each w k is zero. *)
Definition combined (w : N -> Z) (Fs : seq function) :=
  let used := select (fun e => ~~ Z.eqb (w e.1) 0) (numbered Fs) in
  let scaled k (p : patch) := (p.1, fraction_mul (number (Qmake (w k) 1)) p.2) in
  if used is [::] then None
  else Some (foldl (fun ps e => map_onto (scaled e.1) (patches e.2) ps) [::] used).

(** * In ranks *)

(** A multiple of the function that has integer coefficients. *)
Definition shape := index (box * dense).

Definition common_denominator (ps : seq patch) :=
  foldl (fun w p => Pos.mul w (cofactor w p.2.2)) xH ps.

Section Shapes.
Variables (rank : bool -> Q -> N) (extent : bool -> N).

Definition ranked_patches (ps : seq patch) :=
  let w := Zpos (common_denominator ps) in
  map_onto (fun p : patch => (map_cell (rank true) (rank false) p.1,
                              dense_scale (Z.div w (Zpos p.2.2)) p.2.1)) ps [::].

Definition has_ranks (c : box) :=
  N.leb (N.max (s0 c) (s1 c)) (extent true) && N.leb (N.max (t0 c) (t1 c)) (extent false).

(** There is none if a knot within the box is not among the values. *)
Definition shape_of (ps : seq patch) : option shape :=
  let ranked := ranked_patches ps in
  if all (fun p => has_ranks p.1) ranked then Some (build fst ranked) else None.
End Shapes.
