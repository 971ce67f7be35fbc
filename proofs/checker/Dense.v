(** Polynomials in s and t as lists of coefficients, with one denominator. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Section OneVariable.
Variables (A : Type) (zero : A) (add mul : A -> A -> A).

Fixpoint plus (u v : seq A) :=
  match u, v with a :: u', b :: v' => add a b :: plus u' v' | [::], w | w, [::] => w end.

Fixpoint times (u v : seq A) :=
  if u is a :: u' then plus (map (mul a) v) (if u' is [::] then [::] else zero :: times u' v)
  else [::].
End OneVariable.

(** Entry j of row i is the coefficient of s^i t^j. *)
Definition dense := seq (seq Z).
Definition dense_add : dense -> dense -> dense := plus (plus Z.add).
Definition dense_mul : dense -> dense -> dense := times [::] (plus Z.add) (times Z0 Z.add Z.mul).
Definition dense_scale (k : Z) (p : dense) := if Z.eqb k 1 then p else map (map (Z.mul k)) p.
Definition dense_entry (p : dense) i j := nth Z0 (nth [::] p i) j.

Definition all_zero (u : seq Z) := all (fun c => Z.eqb c 0) u.
Definition dense_zero (p : dense) := all all_zero p.
Definition within_degree (m m' : nat) (p : dense) :=
  dense_zero (drop m.+1 p) && all (fun u => all_zero (drop m'.+1 u)) p.

(** For z = a/b: the polynomial w u(X + z), and w, which is a power of b. *)
Fixpoint recentred (z : Q) (u : seq Z) : seq Z * positive :=
  if u is c :: u' then
    let: (v, w) := recentred z u' in let w := Pos.mul w (Qden z) in
    (plus Z.add [:: Z.mul c (Zpos w)] (times Z0 Z.add Z.mul [:: Qnum z; Zpos (Qden z)] v), w)
  else ([::], xH).

(** For each power of the other variable, its coefficient as a polynomial in the variable d. *)
Definition slices (d : bool) (p : dense) :=
  if d then mkseq (fun j => map (fun u => nth Z0 u j) p) (foldr (fun u => Nat.max (size u)) 0%N p)
  else p.

(** p joins zero with the order r where the variable d is z. *)
Definition joins_zero d (z : Q) (r : Z) (p : dense) :=
  let n := Z.to_nat (Z.add r 1) in all (fun u => all_zero (take n (recentred z u).1)) (slices d p).

(** * Fractions *)

Definition fraction := (dense * positive)%type.
Definition number (q : Q) : fraction := ([:: [:: Qnum q]], Qden q).
Definition nothing : fraction := ([::], xH).

(** What takes a to the least common multiple of a and b. *)
Definition cofactor (a b : positive) := Z.to_pos (Z.div (Zpos b) (Z.gcd (Zpos a) (Zpos b))).

Definition fraction_add (p q : fraction) : fraction :=
  let k := cofactor p.2 q.2 in
  (dense_add (dense_scale (Zpos k) p.1) (dense_scale (Zpos (cofactor q.2 p.2)) q.1), Pos.mul p.2 k).
Definition fraction_mul (p q : fraction) : fraction := (dense_mul p.1 q.1, Pos.mul p.2 q.2).

(** (c0 + c1 x) / w in its lowest terms, where x is the variable d and w is positive. *)
Definition linear (d : bool) (c0 c1 w : Z) : fraction :=
  let g := Z.gcd (Z.gcd c0 c1) w in let: (c0, c1) := (Z.div c0 g, Z.div c1 g) in
  (if d then [:: [:: c0]; [:: c1]] else [:: [:: c0; c1]], Z.to_pos (Z.div w g)).

(** (x - a) / (b - a), which is zero if a = b. *)
Definition ramp d (a b : Q) :=
  let c0 := Z.mul (Qnum a) (Zpos (Qden b)) in
  let c1 := Z.mul (Zpos (Qden a)) (Zpos (Qden b)) in
  let w := Z.sub (Z.mul (Qnum b) (Zpos (Qden a))) c0 in
  match Z.compare w 0 with
  | Gt => linear d (Z.opp c0) c1 w
  | Lt => linear d c0 (Z.opp c1) (Z.opp w)
  | Eq => nothing
  end.
