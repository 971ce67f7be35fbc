(** Functions as spline libraries give them, and what each verdict of an audit says about them. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly.
From TMesh Require Import Specification.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** A function is a sum of B-splines, each with a factor and its local knots in s and in t, and of
    Bezier pieces. Entry j of row i goes with the Bernstein polynomials i in s and j in t. *)
Inductive summand :=
  | BSpline (factor : Q) (s_knots t_knots : seq Q)
  | Bezier (rectangle : cell Q) (rows : seq (seq Q)).
Definition function := seq summand.

Section Values.
Variable R : realFieldType.

(** The recurrence of Cox and de Boor, in the degree p on the knots k`_0, ..., k`_(p+1). A quotient
    by 0 is 0. *)
Fixpoint cox_de_boor (p : nat) (k : seq R) (x : R) : R :=
  if p is q.+1 then (x - k`_0) / (k`_p - k`_0) * cox_de_boor q k x +
                    (k`_p.+1 - x) / (k`_p.+1 - k`_1) * cox_de_boor q (behead k) x
  else if k`_0 <= x < k`_1 then 1 else 0.
Definition bspline (knots : seq Q) := cox_de_boor (size knots - 2) (map (of_Q R) knots).

(** The polynomial with the Bezier coefficients c on [a, b]. *)
Definition bezier (a b : R) (c : seq R) (x : R) := let n := (size c).-1 in
  \sum_(i < size c) c`_i * 'C(n, i)%:R * ((x - a) / (b - a)) ^+ i * ((b - x) / (b - a)) ^+ (n - i).

(** Like the span of a B-spline, a rectangle holds its lower sides only. *)
Definition in_cell (c : cell R) (x y : R) := (s0 c <= x < s1 c) && (t0 c <= y < t1 c).

Definition summand_value (u : summand) (x y : R) :=
  match u with
  | BSpline factor s_knots t_knots => of_Q R factor * bspline s_knots x * bspline t_knots y
  | Bezier rectangle rows =>
    let c := map_cell (of_Q R) (of_Q R) rectangle in
    if in_cell c x y
    then bezier (s0 c) (s1 c) [seq bezier (t0 c) (t1 c) (map (of_Q R) row) y | row <- rows] x else 0
  end.
Definition value (F : function) (x y : R) := \sum_(u <- F) summand_value u x y.

Definition linear_combination (Fs : seq function) (w : nat -> R) (x y : R) :=
  \sum_(k < size Fs) w k * value (nth [::] Fs k) x y.

(** Only the zero combination vanishes at all points of D. *)
Definition independent_on (D : R -> R -> bool) (Fs : seq function) :=
  forall w, (forall x y, D x y -> linear_combination Fs w x y = 0) ->
  forall k, (k < size Fs)%N -> w k = 0.

Definition the_plane (x y : R) := true.
End Values.

Section Verdicts.
(** The space is [is_spline M], or [is_spline_under M K]. *)
Variables (R : realFieldType) (M : mesh R) (space : (cell R -> bipoly R) -> Prop).
Variable Fs : seq function.

Definition domain (x y : R) := has (fun c => in_cell c x y) (cells M).

(** On each cell, the values F are those of the polynomial that f has there. *)
Definition agrees (F : R -> R -> R) (f : cell R -> bipoly R) :=
  forall c x y, c \in cells M -> in_cell c x y -> F x y = (f c).[x%:P].[y].

Definition in_space (F : function) := exists2 f, space f & agrees (value F) f.
Definition all_in_space := forall k, (k < size Fs)%N -> in_space (nth [::] Fs k).
Definition spanning := forall f, space f -> exists w, agrees (linear_combination Fs w) f.

Definition are_a_basis := [/\ all_in_space, independent_on domain Fs & spanning].
Definition are_incomplete := [/\ all_in_space, independent_on domain Fs & ~ spanning].
Definition are_dependent := all_in_space /\ ~ independent_on domain Fs.
Definition one_is_outside := exists2 k, (k < size Fs)%N & ~ in_space (nth [::] Fs k).
End Verdicts.
