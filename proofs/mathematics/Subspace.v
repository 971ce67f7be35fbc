(** The splines that are zero on one cell have a dimension that is lower by that of the
    polynomials. So has any space that is their restriction to some cells, one to one. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zmodp matrix mxalgebra.
From TMesh Require Import Specification Uniqueness.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Subspace.
Variables (R : realFieldType) (T : mesh R).
Implicit Types (p : bipoly R) (f : cell R -> bipoly R).

Let coef_combination d (w : 'I_d -> R) (p : 'I_d -> bipoly R) u v :
  (\sum_k constant (w k) * p k)`_u`_v = \sum_k w k * (p k)`_u`_v.
Proof. by rewrite !coef_sum; apply: eq_bigr => k _; rewrite !coefCM. Qed.

Lemma combination_is_spline d (b : 'I_d -> cell R -> bipoly R) w :
  (forall k, is_spline T (b k)) -> is_spline T (fun c => \sum_k constant (w k) * b k c).
Proof.
have joins r l c e : (forall k, join r l (b k c) (b k e)) ->
    join r l (\sum_k constant (w k) * b k c) (\sum_k constant (w k) * b k e).
  case/fin_all_exists => q jump; exists (\sum_k constant (w k) * q k).
  by rewrite -sumrB mulr_suml; apply: eq_bigr => k _; rewrite -mulrBr jump mulrA.
move=> splines; split=> [c c_in i j high|c e *|c e *].
- by rewrite coef_combination big1 // => k _; have [-> //] := splines k; rewrite mulr0.
- by apply: joins => k; have [_ + _] := splines k; apply.
by apply: joins => k; have [_ _] := splines k; apply.
Qed.

Let coefs p := mxvec (\matrix_(u < (m T).+1, v < (m' T).+1) p`_u`_v).

Let coefs_eq0 p : has_bidegree T p -> coefs p = 0 <-> p = 0.
Proof.
move=> low; rewrite (rwP eqP) mxvec_eq0 -(rwP eqP); split=> [/matrixP zero|->]; last first.
  by apply/matrixP => u v; rewrite !mxE !coef0.
apply/polyP => u; apply/polyP => v; rewrite !coef0.
have [/low //|] := boolP ((m T < u) || (m' T < v))%N; rewrite negb_or -!ltnNge => /andP[u_in v_in].
by have := zero (Ordinal u_in) (Ordinal v_in); rewrite !mxE.
Qed.

Let any_coefs w : exists2 p, is_spline T (fun=> p) & coefs p = w.
Proof.
exists (\poly_(u < (m T).+1) \poly_(v < (m' T).+1) vec_mx w (inord u) (inord v)).
  split=> [c _ u v|c e *|c e *]; try by exists 0; rewrite subrr mul0r.
  rewrite coef_poly ltnS; case: leqP; rewrite ?coef0 //= => _.
  by rewrite coef_poly ltnS ltnNge => /negbTE ->.
rewrite -[RHS]vec_mxK; congr mxvec; apply/matrixP => u v.
by rewrite mxE coef_poly ltn_ord coef_poly ltn_ord !inord_val.
Qed.

Variables (o : cell R) (cs : seq (cell R)) (space : (cell R -> bipoly R) -> Prop).
Hypothesis o_in : o \in cells T.
Hypothesis restrict : forall f, is_spline T f -> f o = 0 ->
  space f /\ ({in cs, forall c, f c = 0} -> {in cells T, forall c, f c = 0}).
Hypothesis extend : forall f, space f -> exists g,
  [/\ is_spline T g, g o = 0 & {in cs, forall c, g c = f c /\ c \in cells T}].

Theorem zero_on_a_cell e : has_dimension T e ->
  exists2 d, is_dimension cs space d & (d + (m T).+1 * (m' T).+1)%N = e.
Proof.
case=> b [splines free span]; pose spline (y : 'rV[R]_e) c := \sum_k constant (y 0 k) * b k c.
have is_one y : is_spline T (spline y) by apply: combination_is_spline.
have spans f : is_spline T f -> exists y, {in cells T, f =1 spline y}.
  by case/span => y same; exists (\row_k y k) => c /same ->; apply: eq_bigr => k _; rewrite mxE.
pose A := \matrix_k coefs (b k o).
have coefsE y : y *m A = coefs (spline y o).
  rewrite mulmx_sum_row; under eq_bigr do rewrite rowK -linearZ.
  rewrite -linear_sum; congr mxvec; apply/matrixP => u v; rewrite summxE mxE coef_combination.
  by apply: eq_bigr => k _; rewrite !mxE.
have kernelE y : (y <= kermx A)%MS <-> spline y o = 0.
  by rewrite -(rwP sub_kermxP) coefsE; apply: coefs_eq0; have [+ _ _] := is_one y; apply.
have /eqP full : row_full A.
  rewrite -sub1mx; apply/row_subP => i; have [p /spans[y same] <-] := any_coefs (row i 1%:M).
  by rewrite (same o) // -coefsE submxMl.
exists (\rank (kermx A)); last by rewrite mxrank_ker -[X in (_ + X)%N]full subnK ?rank_leq_row.
move: (row_base _) (eq_row_base (kermx A)) (row_base_free (kermx A)) => K base K_free.
have combinationE w c : \sum_k constant (w k) * spline (row k K) c = spline (\row_k w k *m K) c.
  under eq_bigr do rewrite mulr_sumr.
  rewrite exchange_big; apply: eq_bigr => j _; rewrite mxE /constant 2!rmorph_sum mulr_suml.
  by apply: eq_bigr => k _; rewrite 2!mxE /= 2!polyCM mulrA.
exists (fun k => spline (row k K)); split=> [k|w zero k|f /extend[g [/spans[y same] at_o on_cs]]].
- by have [|//] := restrict (is_one (row k K)); apply/kernelE; rewrite -base row_sub.
- have [|_ everywhere] := restrict (is_one (\row_k w k *m K)).
    by apply/kernelE; rewrite -base submxMl.
  have /eqP : \row_k w k *m K = 0.
    apply/rowP => j; rewrite [RHS]mxE; move: j; apply/free/everywhere => c /zero.
    by rewrite combinationE.
  by rewrite mulmx_free_eq0 // => /eqP/rowP/(_ k); rewrite !mxE.
have /submxP[w y_eq] : (y <= K)%MS by rewrite base; apply/kernelE; rewrite -same.
exists (w 0) => c /on_cs[<- /same ->]; rewrite combinationE y_eq.
by rewrite (_ : \row_k w 0 k = w) //; apply/rowP => k; rewrite mxE.
Qed.
End Subspace.
