(** The operations on polynomials are those on their values. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Numbers Certificate Polynomials.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Fixpoint at_point (R : realFieldType) (y : N -> R) p :=
  match p with
  | Constant c => of_Z R c
  | Horner v p0 p1 => at_point y p0 + y v * at_point y p1
  end.

Definition product_at (R : realFieldType) (y : N -> R) (a : product) :=
  of_Z R a.1 * \prod_(k <- a.2) y k.

Section Values.
Variables (R : realFieldType) (y : N -> R).
Local Notation value := (at_point y).

Lemma is_nullP p : is_null p -> value p = 0.
Proof. by case: p => //= c /Z.eqb_eq ->; apply: of_Z0. Qed.

Lemma horner_formE v p q : value (horner_form v p q) = value p + y v * value q.
Proof. by rewrite /horner_form; case: ifP => // /is_nullP ->; rewrite mulr0 addr0. Qed.

Lemma unknownE v : value (unknown v) = y v.
Proof. by rewrite /= of_Z0 of_Z1 add0r mulr1. Qed.

Lemma sum_ofE p q : value (sum_of p q) = value p + value q.
Proof.
elim: p q => [a|v p0 IH0 p1 IH1].
  by elim=> [b|w q0 /= -> q1 _]; rewrite /= ?of_ZD ?addrA.
elim=> [b|w q0 IH q1 _]; first by rewrite /= IH0 addrAC.
rewrite [sum_of _ _]/=; case: N.compare_spec => [<-|_|_].
- by rewrite horner_formE IH0 IH1 mulrDr addrACA.
- by rewrite [in RHS]/= addrA -IH.
by rewrite /= IH0 addrAC.
Qed.

Lemma times_integerE c p : value (times_integer c p) = of_Z R c * value p.
Proof. by elim: p => [a|v p0 /= -> p1 ->]; rewrite /= ?of_ZM // mulrDr mulrCA. Qed.

Lemma negatedE p : value (times_integer (-1) p) = - value p.
Proof. by rewrite times_integerE /of_Z sub0r mulN1r. Qed.

Lemma difference_ofE p q : value (difference_of p q) = value p - value q.
Proof. by rewrite sum_ofE negatedE. Qed.

Lemma times_unknownE v p : value (times_unknown v p) = y v * value p.
Proof.
elim: p => [a|w p0 IH0 p1 IH1]; first by rewrite horner_formE /= of_Z0 add0r.
by rewrite /=; case: ifP => _; rewrite /= ?of_Z0 ?add0r // IH0 IH1 mulrDr mulrCA.
Qed.

Lemma product_ofE p q : value (product_of p q) = value p * value q.
Proof.
elim: p => [c|v p0 IH0 p1 IH1] /=; last by rewrite sum_ofE times_unknownE IH0 IH1 mulrDl mulrA.
by case: Z.eqb_spec => [->|_]; rewrite ?times_integerE //= of_Z0 mul0r.
Qed.

Lemma substituteE f p : value (substitute f p) = at_point (fun v => value (f v)) p.
Proof. by elim: p => //= v p0 <- p1 <-; rewrite sum_ofE product_ofE. Qed.

Lemma expandE f a : value (expand f a) = product_at (fun k => value (f k)) a.
Proof.
rewrite /expand /product_at; elim: a.2 => [|k ks IH]; first by rewrite big_nil mulr1.
by rewrite big_cons /= product_ofE IH mulrCA.
Qed.

Lemma is_positiveP p : (forall v, 0 < y v) -> is_positive p -> 0 < value p.
Proof.
move=> positive; elim: p => [c|v p0 IH0 p1 IH1] /=; first by rewrite -(of_Z0 R) of_Z_lt.
case/andP => low /IH1/(mulr_gt0 (positive v)); apply: ltr_paddl.
by case/orP: low => [/is_nullP ->|/IH0/ltW].
Qed.
End Values.
