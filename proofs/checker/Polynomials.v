(** Polynomials over Z in numbered variables. Those of Coq's tactics number them by [positive],
    which extraction makes slow. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Certificate.
Set Implicit Arguments.
Unset Strict Implicit.

(** [Horner v p q] is p + v q. The operations keep the variables of p below v, those of q at most
    v, and q not zero. That makes the form unique, but no theorem needs it. *)
Inductive polynomial := Constant of Z | Horner of N & polynomial & polynomial.

Definition null := Constant 0.
Definition is_null p := if p is Constant c then Z.eqb c 0 else false.
Definition horner_form v p q := if is_null q then p else Horner v p q.
Definition unknown v := Horner v null (Constant 1).

Fixpoint sum_of p : polynomial -> polynomial :=
  fix along q :=
    match p, q with
    | Constant a, Constant b => Constant (Z.add a b)
    | Constant _, Horner w q0 q1 => Horner w (along q0) q1
    | Horner v p0 p1, Constant _ => Horner v (sum_of p0 q) p1
    | Horner v p0 p1, Horner w q0 q1 =>
      match N.compare v w with
      | Lt => Horner w (along q0) q1
      | Eq => horner_form v (sum_of p0 q0) (sum_of p1 q1)
      | Gt => Horner v (sum_of p0 q) p1
      end
    end.

Fixpoint times_integer c p :=
  match p with
  | Constant a => Constant (Z.mul c a)
  | Horner v p0 p1 => Horner v (times_integer c p0) (times_integer c p1)
  end.

Fixpoint times_unknown v p :=
  match p with
  | Constant _ => horner_form v null p
  | Horner w p0 p1 =>
    if N.ltb v w then Horner w (times_unknown v p0) (times_unknown v p1) else Horner v null p
  end.

Fixpoint product_of p q :=
  match p with
  | Constant c => if Z.eqb c 0 then null else times_integer c q
  | Horner v p0 p1 => sum_of (product_of p0 q) (times_unknown v (product_of p1 q))
  end.

Definition difference_of p q := sum_of p (times_integer (-1) q).

Fixpoint substitute (f : N -> polynomial) p :=
  if p is Horner v p0 p1 then sum_of (substitute f p0) (product_of (f v) (substitute f p1)) else p.

Definition expand (f : N -> polynomial) (a : product) :=
  foldr (fun k => product_of (f k)) (Constant a.1) a.2.

Definition of_terms (ts : seq product) := foldl (fun p a => sum_of (expand unknown a) p) null ts.

(** It has a coefficient, and each is positive. *)
Fixpoint is_positive p :=
  match p with
  | Constant c => Z.ltb 0 c
  | Horner _ p0 p1 => (is_null p0 || is_positive p0) && is_positive p1
  end.
