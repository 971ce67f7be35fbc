(** List functions that run in constant stack, and comparisons that extraction makes fast. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
Set Implicit Arguments.
Unset Strict Implicit.

Section Lists.
Variables T U : Type.

Definition map_onto (f : T -> U) (xs : seq T) (rest : seq U) :=
  foldl (fun ys x => f x :: ys) rest (rev xs).
Definition select (P : T -> bool) (xs : seq T) :=
  foldl (fun ys x => if P x then x :: ys else ys) [::] (rev xs).
Definition total (f : T -> N) (xs : seq T) := foldl (fun n x => N.add n (f x)) 0%num xs.
Definition tally (P : T -> bool) := total (fun x => if P x then 1 else 0)%num.
Definition single (xs : seq T) := if xs is [:: _] then true else false.

Lemma map_ontoE f xs rest : map_onto f xs rest = map f xs ++ rest.
Proof. by rewrite /map_onto foldl_rev; elim: xs => //= x xs ->. Qed.

Lemma selectE P xs : select P xs = filter P xs.
Proof. by rewrite /select foldl_rev; elim: xs => //= x xs ->. Qed.

Lemma totalE f xs : total f xs = \sum_(x <- xs) f x :> nat.
Proof.
elim/last_ind: xs => [|xs x IH]; first by rewrite big_nil.
by rewrite -cats1 big_cat big_seq1 -IH /total foldl_cat /= nat_of_add_bin.
Qed.

Lemma tallyE P xs : tally P xs = count P xs :> nat.
Proof. by rewrite totalE -sum1_count [RHS]big_mkcond; apply: eq_bigr => x _; case: (P x). Qed.

Lemma singleE xs : single xs = (size xs == 1).
Proof. by case: xs => [|? []]. Qed.
End Lists.

Definition same (a b : N) := if N.compare a b is Eq then true else false.

Lemma sameE a b : same a b = (a == b :> nat).
Proof. by rewrite /same; case: N.compare_spec; lia. Qed.

Lemma ltbE (a b : N) : N.ltb a b = (a < b).
Proof. lia. Qed.

Lemma lebE (a b : N) : N.leb a b = (a <= b).
Proof. lia. Qed.
