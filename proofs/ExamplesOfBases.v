(** Known values, straight from Bases.v and without the checker. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint rat zify.
From TMesh Require Import Specification Bases.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.
Delimit Scope Q_scope with coqQ.

Local Notation at_rational := (of_Q [fieldType of rat]).
Definition values_at (F : rat -> rat) (xs : seq Q) := [seq F (at_rational x) | x <- xs].

Example a_uniform_cubic_at_its_knots :
  values_at (bspline [:: 0; 1; 2; 3; 4]%coqQ) [:: 0; 1; 2; 3; 4]%coqQ =
  map at_rational [:: 0; 1 # 6; 2 # 3; 1 # 6; 0]%coqQ.
Proof. by apply/eqP; vm_compute. Qed.

(** This is (1 - x)^2 from 0 to 1. *)
Example a_triple_knot_makes_a_jump :
  values_at (bspline [:: 0; 0; 0; 1]%coqQ) [:: -1 # 2; 0; 1 # 2; 1]%coqQ =
  map at_rational [:: 0; 1; 1 # 4; 0]%coqQ.
Proof. by apply/eqP; vm_compute. Qed.

Section AnyField.
Variable R : realFieldType.

Example rows_go_with_s (x y : R) : 0 <= x < 1 -> 0 <= y < 1 ->
  value [:: Bezier ((0, 0), (1, 1))%coqQ [:: [:: 0; 0]; [:: 1; 1]]%coqQ] x y = x.
Proof.
have zero : of_Q R 0 = 0 by rewrite /of_Q /of_Z subrr mul0r.
have one : of_Q R 1 = 1 by rewrite /of_Q /of_Z subr0 divr1.
move=> x_in y_in; rewrite /value big_seq1 /= /in_cell /s0 /s1 /t0 /t1 /= zero one x_in y_in.
rewrite /bezier !big_ord_recl !big_ord0 /= !subr0 !divr1 !mul0r !mulr1 !mul1r !addr0 !mul0r add0r.
by rewrite subrK mul1r.
Qed.

(** * Any knots in order give a partition of unity *)

Variables (k : seq R) (x : R).
Hypothesis in_order : sorted <=%R k.
Let N p i := cox_de_boor p (drop i k) x.

Let ordered i j : (i <= j < size k)%N -> k`_i <= k`_j.
Proof.
by case/andP => before j_in; apply: (sorted_leq_nth le_trans lexx);
  rewrite // inE (leq_ltn_trans before).
Qed.

Let N0 i : N 0 i = if k`_i <= x < k`_i.+1 then 1 else 0.
Proof. by rewrite /N /= !nth_drop addn0 addn1. Qed.

Let NS p i : N p.+1 i = (x - k`_i) / (k`_(i + p.+1) - k`_i) * N p i +
                        (k`_(i.+1 + p.+1) - x) / (k`_(i.+1 + p.+1) - k`_i.+1) * N p i.+1.
Proof. by rewrite /N /= !nth_drop -drop1 drop_drop addn0 addn1 add1n addSnnS. Qed.

Let local p i : (i + p.+1 < size k)%N -> (x < k`_i) || (k`_(i + p.+1) <= x) -> N p i = 0.
Proof.
elim: p i => [|p IH] i i_in.
  by rewrite N0 addn1 ltNge [_ <= x in X in _ || X]leNgt -negb_and => /negbTE ->.
case/orP => [before|after]; rewrite NS !IH ?mulr0 ?addr0 ?before //; try lia; apply/orP.
- by left; rewrite (lt_le_trans before) // ordered //; lia.
- by right; rewrite addSnnS.
by right; rewrite (le_trans _ after) // ordered //; lia.
Qed.

Example partition_of_unity p n : size k = (n + p.+1)%N -> k`_p <= x < k`_n ->
  \sum_(0 <= i < n) cox_de_boor p (drop i k) x = 1.
Proof.
elim: p n => [|p IH] n count /andP[from upto].
  pose step i : R := - (k`_i <= x)%R%:R.
  rewrite (@eq_big_nat _ _ _ _ _ _ (fun i => step i.+1 - step i)) => [|i i_in].
    by rewrite telescope_sumr // /step from leNgt upto oppr0 sub0r opprK.
  rewrite -/(N 0 i) N0 /step ltNge opprK; case: (leP k`_i.+1 x) => [after|_].
    by rewrite (le_trans _ after) ?addNr // ordered //; lia.
  by rewrite andbT oppr0 add0r; case: (_ <= x).
pose share i := (x - k`_i) / (k`_(i + p.+1) - k`_i) * N p i.
have [first last] : N p 0 = 0 /\ N p n = 0 by rewrite !local ?from ?upto ?orbT //; lia.
rewrite (@eq_big_nat _ _ _ _ _ _ (fun i => N p i.+1 - (share i.+1 - share i))) => [|i i_in].
  rewrite sumrB telescope_sumr // /share first last !mulr0 !subr0 -(IH n.+1) ?addSnnS //.
    by rewrite big_nat_recl // -/(N p 0) first add0r.
  by rewrite (le_trans _ from) ?(lt_le_trans upto) // ordered //; lia.
rewrite -/(N p.+1 i) NS opprB addrCA -/(share i) [share i.+1]/share; congr (_ + _).
have [same|apart] := eqVneq k`_(i.+1 + p.+1) k`_i.+1.
  by rewrite local ?mulr0 ?subr0 ?same ?ltNge ?orNb //; lia.
rewrite -[X in X - _ * _]mul1r -mulrBl -(@divff _ (k`_(i.+1 + p.+1) - k`_i.+1)) ?subr_eq0 //.
by rewrite -mulrBl opprB addrA subrK.
Qed.
End AnyField.
