(** Row operations on a matrix of polynomials. Each entry is held as a product of factors, and a
    hint gives the factors of each sum. So only what two summands do not share is multiplied out. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Certificate Polynomials.
Set Implicit Arguments.
Unset Strict Implicit.

Definition no_entry : product := (Z0, [::]).
Definition is_no_entry (a : product) := Z.eqb a.1 0.
Definition multiply (a b : product) : product :=
  if is_no_entry b then no_entry else (Z.mul a.1 b.1, merge N.leb a.2 b.2).

(** What two sorted lists share, and the rest of each. *)
Fixpoint shared (ks : seq N) : seq N -> seq N * (seq N * seq N) :=
  fix along ls :=
    match ks, ls with
    | k :: ks', l :: ls' =>
      match N.compare k l with
      | Lt => let: (both, (u, v)) := shared ks' ls in (both, (k :: u, v))
      | Eq => let: (both, rest) := shared ks' ls' in (k :: both, rest)
      | Gt => let: (both, (u, v)) := along ls' in (both, (u, l :: v))
      end
    | _, _ => ([::], (ks, ls))
    end.

Section Symbolic.
Variables (factor_at : N -> polynomial) (is_signed : N -> bool) (height width : nat).

Definition never_vanishes (a : product) := ~~ is_no_entry a && all is_signed a.2.

(** The sum of a and b, and the hints that are left. If both are entries, it takes one. *)
Definition add_entries (a b : product) (sums : seq product) :=
  if is_no_entry a then Some (b, sums) else if is_no_entry b then Some (a, sums) else
  if sums is c :: sums then
    let: (both, (u, v)) := shared a.2 b.2 in
    let sum := sum_of (expand factor_at (a.1, u)) (expand factor_at (b.1, v)) in
    if is_null (difference_of sum (expand factor_at c))
    then Some (multiply (Zpos 1, both) c, sums) else None
  else None.

Fixpoint add_rows u c (row other sums : seq product) :=
  match row, other, sums with
  | [::], [::], [::] => Some [::]
  | a :: row, b :: other, _ =>
    if add_entries (multiply u a) (multiply c b) sums is Some (e, sums)
    then omap (cons e) (add_rows u c row other sums) else None
  | _, _, _ => None
  end.

Definition perform (A : seq (seq product)) (o : operation) :=
  match o with
  | Combine i k u c sums =>
    let: (i, k) := (N.to_nat i, N.to_nat k) in
    if [&& Nat.ltb i height, Nat.ltb k height, ~~ eqn i k & never_vanishes u]
    then omap (set_nth [::] A i) (add_rows u c (nth [::] A i) (nth [::] A k) sums) else None
  | Pivot i j =>
    let: (i, j) := (N.to_nat i, N.to_nat j) in
    let B := set_nth [::] A i [::] in
    if [&& Nat.ltb i height, Nat.ltb j width, never_vanishes (nth no_entry (nth [::] A i) j) &
           all (fun row => is_no_entry (nth no_entry row j)) B]
    then Some B else None
  end.

(** Each operation is allowed, and at the end nothing is left. *)
Fixpoint eliminates A (os : seq operation) :=
  if os is o :: os then (if perform A o is Some B then eliminates B os else false)
  else all (all is_no_entry) A.
End Symbolic.
