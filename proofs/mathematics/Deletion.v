(** The two deletion rules, for any set of strands that go in passes. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify.
From TMesh Require Import Specification Strands Rank Taylor Univariate CofactorMatrix.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Deletion.
Variables (R : realFieldType) (x : bool -> nat -> R) (M : mesh N) (extent : bool -> N).
Variables (fillers : seq box) (L : eqType) (strands : seq (strand L)).
Hypothesis distinct_lines : forall d, injective (x d).
Hypothesis strandsP : are_strands M extent fillers strands.
Implicit Types (p q : strand L) (qs : seq (strand L)).
Local Notation rows := (rows M extent strands).
Local Notation columns := (columns strands).

(** The strands qs cross p, and at each vertex their layers run without a gap up to the top. *)
Definition top_layers p qs :=
  [/\ uniq qs, {in qs, forall q, (q \in strands) && crosses p q} &
      {in qs, forall q, (layer q < degree M (~~ direction p))%N ->
         exists2 q', q' \in qs & line q' = line q :> nat /\ layer q' = (layer q).+1 :> nat}].

Lemma rank_top_layers p qs :
  top_layers p qs -> rank (factor x) qs (iota 0 (theta M p)) = minn (size qs) (theta M p).
Proof.
case=> distinct crossing up; pose point q := (x (direction q) (line q), layer q : nat).
have across q :
  q \in qs -> direction q = ~~ direction p by case/crossing/andP => _ /crosses_direction.
rewrite -(size_map point) -(@powers_rank R) ?rank_map //; split.
  rewrite map_inj_in_uniq // => q q' q_in q'_in [].
  rewrite (across _ q_in) (across _ q'_in) => /distinct_lines same_line same_layer.
  have /and4P[strand perpendicular _ on_q] := crossing _ q_in.
  have /and4P[strand' perpendicular' _ on_q'] := crossing _ q'_in.
  have unique := strand_unique strandsP (d := ~~ direction p) (a := line q) (i := layer q).
  apply: unique on_q on_q' => //.
    by rewrite /lies_on perpendicular !eqxx.
  by rewrite /lies_on perpendicular' same_line same_layer !eqxx.
move=> _ _ /mapP[q q_in [-> ->]]; split.
  by have /andP[/(strand_in_box strandsP)/and3P[_ + _] _] := crossing _ q_in; rewrite across.
case/(up _ q_in) => q' q'_in [same_line next]; apply/mapP; exists q' => //.
by rewrite /point same_line next (across _ q_in) (across _ q'_in).
Qed.

Lemma mem_rows p k : ((p, k) \in rows) = [&& p \in strands, has_rows extent p & k < theta M p]%N.
Proof. by rewrite mem_rows_of mem_filter -andbA andbCA. Qed.

Lemma uniq_rows : uniq rows.
Proof. exact/uniq_rows_of/filter_uniq/(uniq_strands strandsP). Qed.

Variables (gone : pred (strand L)) (pass : strand L -> nat).
Let earlier p q := gone q && (pass q < pass p)%N.

(** Rule 1 (Algorithm 1). A cofactor is mono for p if its other strand has no rows, or went
    earlier. A strand with theta mono cofactors among the columns cs adds theta to the rank. *)
Theorem rule_1 cs :
  {in strands, forall p, gone p -> exists qs,
     [/\ top_layers p qs, (theta M p <= size qs)%N &
         {in qs, forall q, (column_of p q \in cs) && (~~ has_rows extent q || earlier p q)}]} ->
  rank (entry x) rows cs =
  (count (fun r => gone r.1) rows + rank (entry x) [seq r <- rows | ~~ gone r.1] cs)%N.
Proof.
move=> applies; apply: rank_delete uniq_rows _ => y relation [p k] /=.
have [n] := ubnP (pass p); elim: n p k => // n IH p k before.
rewrite mem_rows => /and3P[p_in bounded low] /(applies _ p_in)[qs [top many mono]].
have full : rank (transposed (factor x)) (iota 0 (theta M p)) qs = size (iota 0 (theta M p)).
  by rewrite rank_transposed rank_top_layers // size_iota; apply/minn_idPr.
apply: (@full_rank_free _ _ _ _ _ _ (fun k => y (p, k)) full); last by rewrite mem_iota.
move=> q q_in; have [_ /(_ _ q_in)/andP[_ cross] _] := top.
have /andP[/relation <- is_mono] := mono _ q_in.
rewrite /combine big_allpairs_dep (@sum_single _ _ _ p) ?mem_filter ?bounded //.
- by apply: eq_bigr => l _; rewrite entry_column // eqxx.
- exact/filter_uniq/(uniq_strands strandsP).
move=> r; rewrite mem_filter => /andP[r_bounded r_in] /negbTE other.
apply: big1_seq => l; rewrite mem_iota entry_column // other => /= l_low.
case: eqP is_mono => [<-|]; last by rewrite mulr0.
rewrite r_bounded => /andP[r_gone sooner].
by rewrite IH ?mul0r ?mem_rows ?r_in ?r_bounded // (leq_trans sooner).
Qed.

Definition on_gone (c : strand L * strand L) := gone c.1 || gone c.2.

(** Rule 2. The columns that a strand has left are those whose other strand did not go earlier. If
    there are at most theta, then each adds one to the rank. *)
Theorem rule_2 :
  {in strands, forall p, gone p -> exists qs,
     [/\ has_rows extent p, top_layers p qs, (size qs <= theta M p)%N &
         qs =i [seq q <- strands | crosses p q && ~~ earlier p q]]} ->
  rank (entry x) rows columns =
  (count on_gone columns + rank (entry x) rows (filter (predC on_gone) columns))%N.
Proof.
have distinct := uniq_strands strandsP.
move=> applies; rewrite -!(rank_transposed (entry x)).
apply: rank_delete (uniq_columns distinct) _ => y relation.
suff zero p q : p \in strands -> q \in strands -> gone p -> crosses p q -> y (column_of p q) = 0.
  move=> [v h]; rewrite mem_columns /= => /and4P[v_in h_in vertical cross].
  have -> : (v, h) = column_of v h by rewrite /column_of vertical.
  rewrite {1}/column_of vertical => /orP[] /= is_gone; first exact: zero.
  by rewrite -column_ofC // zero // crossesC.
have [n] := ubnP (pass p); elim: n p q => // n IH p q before p_in q_in is_gone cross.
have went r : r \in strands -> crosses p r -> earlier p r -> y (column_of p r) = 0.
  move=> r_in r_cross /andP[r_gone sooner].
  by rewrite -column_ofC // IH // 1?crossesC // (leq_trans sooner).
have [|stays] := boolP (earlier p q); first exact: went.
have [qs [bounded top few left]] := applies _ p_in is_gone.
have full : rank (factor x) qs (iota 0 (theta M p)) = size qs.
  by rewrite rank_top_layers //; apply/minn_idPl.
apply: (@full_rank_free _ _ _ _ _ _ (fun q => y (column_of p q)) full); last first.
  by rewrite left mem_filter cross stays.
move=> k; rewrite mem_iota /= => low; rewrite -(relation (p, k)) ?mem_rows ?p_in ?bounded //.
rewrite row_sumE // /row_sum (bigID (earlier p)) /= big1_seq ?add0r => [|r]; last first.
  by rewrite -andbA => /and3P[? ? ?]; rewrite went ?mul0r.
rewrite -big_filter; apply/perm_big/uniq_perm; rewrite ?filter_uniq //.
by case: top.
Qed.
End Deletion.
