(** Integers and rationals in a field, and increasing sequences through given points. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix mxalgebra zify ssrZ.
From TMesh Require Import Specification Univariate.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Integers.
Variable R : ringType.

Lemma of_ZE z : of_Z R z = (int_of_Z z)%:~R.
Proof. by rewrite /of_Z !pmulrn -mulrzBr; congr intmul; lia. Qed.

Lemma of_Z0 : of_Z R Z0 = 0.
Proof. exact: subrr. Qed.

Lemma of_Z1 : of_Z R (Zpos 1) = 1.
Proof. exact: subr0. Qed.

Lemma of_ZD a b : of_Z R (Z.add a b) = of_Z R a + of_Z R b.
Proof. by rewrite !of_ZE -intrD -raddfD. Qed.

Lemma of_ZB a b : of_Z R (Z.sub a b) = of_Z R a - of_Z R b.
Proof. by rewrite !of_ZE -mulrzBr -raddfB. Qed.

Lemma of_ZM a b : of_Z R (Z.mul a b) = of_Z R a * of_Z R b.
Proof. by rewrite !of_ZE -intrM -rmorphM. Qed.
End Integers.

(** A minor that is 1 modulo a prime is not zero. *)
Lemma rank_modulo (R : numFieldType) p m n (A : 'M[int]_(m, n)) :
  (\rank (map_mx intr A : 'M['F_p]_(m, n)) <= \rank (map_mx intr A : 'M[R]_(m, n)))%N.
Proof.
set B : 'M['F_p]_(m, n) := map_mx intr A.
have /row_fullP[Y left] := col_base_full B; have /row_freeP[W right] := row_base_free B.
pose lift k l (C : 'M['F_p]_(k, l)) := map_mx (fun c : 'F_p => Posz c) C.
have liftK k l (C : 'M_(k, l)) : map_mx intr (lift k l C) = C.
  by apply/matrixP => i j; rewrite !mxE -pmulrn natr_Zp.
pose minor := lift _ _ Y *m A *m lift _ _ W.
have one : map_mx intr minor = 1%:M :> 'M['F_p]_(\rank B).
  by rewrite !map_mxM !liftK -/B -[X in Y *m X]mulmx_base mulmxA left mul1mx.
have invertible : (map_mx intr minor : 'M[R]_(\rank B)) \in unitmx.
  rewrite unitmxE det_map_mx unitfE intr_eq0; apply: contra_eq_neq (congr1 determinant one) => zero.
  by rewrite det_map_mx zero det1 eq_sym oner_neq0.
by rewrite -(mxrank_unit invertible) !map_mxM (leq_trans (mxrankM_maxl _ _)) ?mxrankM_maxr.
Qed.

Section Ordered.
Variable R : realFieldType.

Lemma of_Z_lt a b : (of_Z R a < of_Z R b) = Z.ltb a b.
Proof. by rewrite !of_ZE ltr_int; lia. Qed.

Lemma of_Z_positive n : 0 < of_Z R (Zpos n).
Proof. by rewrite -of_Z0 of_Z_lt. Qed.

Lemma of_Q_lt p q : of_Q R p < of_Q R q <-> Qlt p q.
Proof.
rewrite /of_Q ltr_pdivr_mulr ?of_Z_positive // mulrAC ltr_pdivl_mulr ?of_Z_positive //.
by rewrite -!of_ZM of_Z_lt; apply: Z.ltb_lt.
Qed.

Lemma of_Q_eq p q : Qeq p q -> of_Q R p = of_Q R q.
Proof.
rewrite /Qeq => same; apply/eqP; rewrite eq_le !leNgt.
by apply/andP; split; apply/negP => /of_Q_lt; rewrite /Qlt; lia.
Qed.

Lemma exists_between (zs : seq R) b :
  {in zs, forall z, z < b} -> exists2 y, y < b & {in zs, forall z, z < y}.
Proof.
elim: zs => [_|z zs IH below]; first by exists (b - 1); rewrite // ltr_subl_addr ltr_addl ltr01.
have [|y y_below above] := IH; first by move=> z' z'_in; rewrite below // inE z'_in orbT.
have z_below := below z (mem_head _ _).
exists (Num.max y ((z + b) / 2%:R)) => [|z']; first by rewrite lt_maxl y_below midf_lt.
by rewrite inE lt_maxr => /orP[/eqP ->|/above -> //]; rewrite midf_lt ?orbT.
Qed.

(** Values that are in the order of their ranks are part of an increasing sequence. *)
Lemma interpolate (points : seq (nat * R)) :
  {in points &, forall p q, (p.2 < q.2) = (p.1 < q.1)%N} ->
  exists2 x : nat -> R, {homo x : a b / (a < b)%N >-> a < b} & {in points, forall p, x p.1 = p.2}.
Proof.
move=> ordered.
suff through n b : {in points, forall p, (p.1 < n)%N -> p.2 < b} -> exists x : nat -> R,
    [/\ forall a, x a < x a.+1, x n = b & {in points, forall p, (p.1 < n)%N -> x p.1 = p.2}].
  have [b above] := exists_above (map snd points).
  have [|x [step _ fits]] := through (\max_(p <- points) p.1).+1 b.
    by move=> p /(map_f snd)/above.
  exists x => [|p p_in]; first exact: (homo_ltn lt_trans).
  by rewrite fits // ltnS (big_rem _ p_in) leq_maxl.
elim: n b => [|n IH] b below.
  by exists (fun a => b + a%:R); split=> [a||]; rewrite ?addr0 // ltr_add2l ltr_nat.
have [y [y_below y_above y_fits]] : exists y, [/\ y < b,
    {in points, forall p, (p.1 < n)%N -> p.2 < y} & {in points, forall p, p.1 = n -> y = p.2}].
  have [/hasP[q q_in /eqP at_n]|/hasPn unused] := boolP (has (fun p => p.1 == n) points).
    exists q.2; split=> [|p p_in|p p_in p_at]; rewrite ?below ?ordered ?at_n //.
    by apply/eqP; rewrite eq_le !leNgt !ordered // at_n p_at ltnn.
  have [|y y_below above] := @exists_between [seq p.2 | p <- points & (p.1 < n)%N] b.
    by move=> _ /mapP[p + ->]; rewrite mem_filter => /andP[/leqW ? ?]; apply: below.
  exists y; split=> // [p p_in low|p /unused/eqP //].
  by apply/above/map_f; rewrite mem_filter low.
have [x [step at_n fits]] := IH y y_above.
exists (fun a => if (a <= n)%N then x a else b + (a - n.+1)%:R); split=> [a||p p_in].
- case: (ltngtP a n) => [_|past|->] //; last by rewrite at_n subnn addr0.
  by rewrite ltr_add2l ltr_nat; lia.
- by rewrite ltnn subnn addr0.
rewrite ltnS => low; rewrite low; move: low; rewrite leq_eqVlt => /orP[/eqP p_at|];
  last exact: fits.
by rewrite p_at at_n (y_fits p).
Qed.

Definition increases (x : bool -> nat -> R) := forall d, {homo x d : a b / (a < b)%N >-> a < b}.

Lemma both_axes (P : bool -> (nat -> R) -> Prop) :
  (forall d, exists2 x : nat -> R, {homo x : a b / (a < b)%N >-> a < b} & P d x) ->
  exists2 x, increases x & forall d, P d (x d).
Proof.
move=> each; have [xs ? ?] := each true; have [xt ? ?] := each false.
by exists (fun d => if d then xs else xt) => -[].
Qed.
End Ordered.
