(** Independent functions of a space span it exactly if they are as many as its dimension. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zmodp matrix mxalgebra.
From TMesh Require Import Specification Bases Uniqueness.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Polynomials.
Variable R : realFieldType.

Lemma zero_on_interval (p : {poly R}) a b : a < b -> (forall z, a <= z < b -> p.[z] = 0) -> p = 0.
Proof.
rewrite -subr_gt0 => wide zero; pose point k := a + (b - a) / k.+2%:R.
apply: (@roots_geq_poly_eq0 _ _ (mkseq point (size p))); rewrite ?size_mkseq //.
  apply/allP => _ /mapP[k _ ->]; apply/eqP/zero.
  rewrite /point ler_addl -ltr_subr_addl gtr_pmulr // invf_lt1 ?ltr0Sn // ltr1n andbT.
  by rewrite ltW // divr_gt0 ?ltr0Sn.
apply: mkseq_uniq => k l /addrI/(mulfI (lt0r_neq0 wide))/invr_inj/eqP.
by rewrite eqr_nat => /eqP[].
Qed.

Lemma equal_on_cell (c : cell R) (p q : bipoly R) : s0 c < s1 c -> t0 c < t1 c ->
  (forall x y, in_cell c x y -> p.[x%:P].[y] = q.[x%:P].[y]) -> p = q.
Proof.
move=> wide tall same; apply/polyP => i; apply/subr0_eq/(zero_on_interval tall) => y y_in.
suff: map_poly (horner_eval y) (p - q) = 0.
  by move/polyP/(_ i); rewrite coef_map coef0 coefB.
apply: (zero_on_interval wide) => x x_in; rewrite -[x in _.[x]](hornerC x y) horner_map /=.
by rewrite /horner_eval !hornerD !hornerN same ?subrr //; apply/andP.
Qed.
End Polynomials.

Section Families.
Variable R : realFieldType.
Implicit Types (cs : seq (cell R)) (space : (cell R -> bipoly R) -> Prop).

Definition sum_of n (b : 'I_n -> cell R -> bipoly R) w c := \sum_k constant (w k) * b k c.
Definition is_free cs n (b : 'I_n -> cell R -> bipoly R) :=
  forall w, {in cs, forall c, sum_of b w c = 0} -> forall k, w k = 0.

Lemma full_family cs space n (b : 'I_n -> cell R -> bipoly R) :
  is_dimension cs space n -> (forall k, space (b k)) -> is_free cs b ->
  forall f, space f -> exists w, {in cs, f =1 sum_of b w}.
Proof.
case=> e [_ _ span] splines free.
have [X in_terms] := fin_all_exists (fun k => span _ (splines k)); pose A := \matrix_(k, j) X k j.
have change (w : 'rV_n) : {in cs, sum_of b (w 0) =1 sum_of e ((w *m A) 0)}.
  move=> c c_in; rewrite /sum_of; under eq_bigr do rewrite in_terms // mulr_sumr.
  rewrite exchange_big; apply: eq_bigr => j _; rewrite mxE /constant 2!rmorph_sum mulr_suml.
  by apply: eq_bigr => k _; rewrite mxE /= 2!polyCM mulrA.
have : row_free A.
  apply: inj_row_free => w zero; apply/rowP => k; rewrite mxE; apply: free => c c_in.
  by rewrite change // zero /sum_of big1 // => j _; rewrite mxE /constant !rmorph0 mul0r.
rewrite row_free_unit => invertible f /span[v same]; exists ((\row_j v j *m invmx A) 0) => c c_in.
by rewrite same // change // mulmxKV //; apply: eq_bigr => j _; rewrite mxE.
Qed.

(** If the space, extended by zero to the cells zs, is completed by splines that are independent on
    zs, then its own functions span it. *)
Lemma completed_family (cs zs all_cs : seq (cell R)) (space larger : (cell R -> bipoly R) -> Prop)
    (extend : (cell R -> bipoly R) -> cell R -> bipoly R)
    n n' (b : 'I_n -> cell R -> bipoly R) (b' : 'I_n' -> cell R -> bipoly R) :
  {subset cs <= all_cs} -> {subset zs <= all_cs} -> (forall f, space f -> larger (extend f)) ->
  (forall f, {in cs, extend f =1 f}) -> (forall f, {in zs, forall c, extend f c = 0}) ->
  (forall k, space (b k)) -> is_free cs b -> (forall k, larger (b' k)) -> is_free zs b' ->
  is_dimension all_cs larger (n + n') -> is_dimension cs space n.
Proof.
move=> cs_in zs_in extends keeps zero splines free splines' free' dimension.
pose both k := match split k with inl i => extend (b i) | inr j => b' j end.
have sumE w c : sum_of both w c =
    sum_of (fun i => extend (b i)) (w \o lshift n') c + sum_of b' (w \o @rshift n n') c.
  rewrite /sum_of big_split_ord /both.
  by congr (_ + _); apply: eq_bigr => k _; rewrite ?(unsplitK (inl k)) ?(unsplitK (inr k)).
have own_part w : {in zs, forall c, sum_of both w c = 0} ->
    (forall j, w (rshift n j) = 0) /\ {in cs, sum_of both w =1 sum_of b (w \o lshift n')}.
  move=> on_zs; have none : forall j, w (rshift n j) = 0.
    apply: (free' (w \o _)) => c c_in; rewrite -(on_zs c c_in) sumE [X in X + _]big1 ?add0r // =>
      i _.
    by rewrite zero ?mulr0.
  split=> // c c_in; rewrite sumE [X in _ + X]big1 ?addr0 => [|j _].
    by apply: eq_bigr => i _; rewrite keeps.
  by rewrite /= none /constant !rmorph0 mul0r.
exists b; split=> // f /extends/(full_family (b := both) dimension)[k|w nothing k|w same].
- by rewrite /both; case: split; auto.
- have [|none same] := own_part w; first by move=> c /zs_in/nothing.
  case: (split_ordP k) => i -> //; apply: (free (w \o _)) => c c_in.
  by rewrite -same ?nothing ?cs_in.
have [|_ own] := own_part w; first by move=> c c_in; rewrite -same ?zero ?zs_in.
by exists (w \o lshift n') => c c_in; rewrite -keeps // same ?cs_in // own.
Qed.

(** * Functions that are given by their values *)

Definition covers cs (x y : R) := has (fun c => in_cell c x y) cs.

Variables (T : mesh R) (space : (cell R -> bipoly R) -> Prop) (Fs : seq function).
Hypothesis inside : all_in_space T space Fs.
Local Notation n := (size Fs).

Let by_number (w : 'I_n -> R) (k : nat) := oapp w 0 (insub k).

Lemma as_splines : exists b : 'I_n -> cell R -> bipoly R, [/\ forall k, space (b k),
  forall w, agrees T (linear_combination Fs w) (sum_of b (w \o val)) &
  forall cs, {subset cs <= cells T} -> independent_on (covers cs) Fs -> is_free cs b].
Proof.
have [b splines same] := fin_all_exists2 (fun k : 'I_n => inside (ltn_ord k)); exists b.
have sums w : agrees T (linear_combination Fs w) (sum_of b (w \o val)).
  move=> c x y c_in point; rewrite !horner_sum; apply: eq_bigr => k _.
  by rewrite !hornerCM (same k c).
split=> // cs part free w zero k; have := free (by_number w) _ k (ltn_ord k).
rewrite {2}/by_number valK; apply=> x y /hasP[c c_in point].
rewrite (sums _ c) ?part // /sum_of; under eq_bigr do rewrite /= /by_number valK.
by rewrite [bigop _ _ _](zero c c_in) !horner0.
Qed.

Hypothesis independent : independent_on (domain T) Fs.

Theorem as_many_span : is_dimension (cells T) space n -> spanning T space Fs.
Proof.
have [b [splines sums /(_ _ (fun _ => id) independent) free]] := as_splines.
move=> dimension f /(full_family dimension splines free)[w same].
exists (by_number w) => c x y c_in point; rewrite (sums _ c) // same //; congr (_.[_].[_]).
by apply: eq_bigr => k _; rewrite /= /by_number valK.
Qed.

Theorem spanning_dimension : is_mesh T -> spanning T space Fs -> is_dimension (cells T) space n.
Proof.
have [b [splines sums /(_ _ (fun _ => id) independent) free]] := as_splines.
case=> /allP proper _ span; exists b; split=> // f /span[w same]; exists (w \o val) => c c_in.
have /andP[wide tall] := proper c c_in; apply: (equal_on_cell wide tall) => x y point.
by rewrite -same // (sums _ c).
Qed.
End Families.
