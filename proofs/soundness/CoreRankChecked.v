(** If the two bounds meet, the lower one is the rank of the core at the hinted values. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Strands Rank CofactorMatrix Numbers.
From TMesh Require Import Lists Index Certificate Geometry Rules Elimination CoreRank.
From TMesh Require Import GeometryChecked RulesChecked EliminationChecked RankingChecked Columns.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Checked.
Variables (M : mesh N) (ext : bool -> N) (fs : seq box) (ps : seq (strand fate)).
Variables (R : realFieldType) (x : bool -> nat -> R) (value : bool -> N -> Q) (modulus : positive).
Local Notation G := (layout_of M ext ps).
Local Notation rows_where := (rows_where M ps).
Local Notation core_rows := (rows_where (in_core G)).
Local Notation left := (left_columns M ext ps).
Local Notation weight := (weight R value).
Hypothesis strandsP : are_strands M ext fs ps.
Hypothesis values : forall d (a : N), (a < ext d)%N -> x d a = of_Q R (value d a).
Hypothesis above_one : Pos.ltb 1 modulus.

Theorem lower_boundP pivots :
  (lower_bound G value modulus pivots <= rank (entry x) core_rows left)%N.
Proof.
have [ks /leq_trans] := rank_at_leastP R (pivot_vector G value) pivots above_one; apply.
pose B k := combine (entry x) core_rows (fun r => at_place R [:: ((hint_of r).1, Zpos 1)] k).
apply: (@leq_trans (rank B ks left)); last by apply: rank_span => k _; eexists.
rewrite -(rank_transposed B); apply: rank_multiples => _ /mem_map_In[name _ ->].
rewrite /pivot_vector; case named: column_named => [[v h]|]; last first.
  by right=> k _; apply: at_place_nil.
have c_in := column_namedP named; left; exists (v, h) => //; exists (weight (v, h)) => k _.
exact: (at_place_image strandsP values _ _ c_in).
Qed.

(** * The upper bound *)

Let columns_where (P : strand fate -> strand fate -> bool) := [seq c <- left | P c.1 c.2].
Let uncounted := columns_where (fun v h => ~~ on_counted G v h).

Lemma entry_elsewhere (P : pred (strand fate)) r c :
  P r.1 -> ~~ (P c.1 || P c.2) -> entry x r c = 0.
Proof.
rewrite /entry negb_or => Pr /andP[]; case: eqP => [<-|_ _]; first by rewrite Pr.
by case: eqP => [<-|]; rewrite ?Pr.
Qed.

Lemma three_shares : (rank (entry x) core_rows left <= size (columns_where (on_counted G)) +
  (rank (entry x) (rows_where (related G)) uncounted +
   rank (entry x) (rows_where (dependent G)) (columns_where (on_dependent G))))%N.
Proof.
rewrite -rank_transposed (leq_trans (rank_split _ (fun c => on_counted G c.1 c.2) _ _)) //.
rewrite size_filter leq_add2l rank_transposed -[filter _ left]/uncounted.
rewrite -(@rank_zero_rows _ _ _ _ (fun r => ~~ counted G r.1)) => [|r c _ /negPn]; last first.
  by rewrite mem_filter => is_counted /andP[+ _]; apply: (@entry_elsewhere (counted G)).
rewrite (@filter_rows_where _ _ _ (predC (counted G)) _ (fun=> erefl)).
apply: leq_trans (rank_union _ (fun r => ~~ is_dependent r.1) _ _) _.
rewrite (@filter_rows_where _ _ _ (predC is_dependent) (related G)) => [|p]; last first.
  by rewrite /= /counted /related; case: in_core; case: is_counted; case: is_dependent.
rewrite (@filter_rows_where _ _ _ (predC (predC is_dependent)) (dependent G)) => [|p]; last first.
  by rewrite /= /counted /dependent; case: in_core; case: is_counted; case: is_dependent.
rewrite leq_add2l -!(rank_transposed (entry x)); apply: rank_copies => c.
rewrite mem_filter => /andP[not_counted c_in].
have [meets|misses] := boolP (dependent G c.1 || dependent G c.2).
  by left; exists c; rewrite // mem_filter /on_dependent not_counted meets.
by right=> r; rewrite mem_rows_where => /andP[/entry_elsewhere + _]; apply.
Qed.

Lemma own_rows_related : {subset own_rows G ps <= rows_where (related G)}.
Proof.
move=> r; rewrite mem_rows_where /own_rows -[theta M r.1]/(rows_in G r.1).
move: (relations_at G) (related G) (rows_in G) => relations related theta.
elim/last_ind: ps => // qs p IH; rewrite -cats1 foldl_cat mem_cat mem_seq1; cbn [foldl].
have earlier := fun r_in => and3P (IH r_in); case: ifP => [is_related|_ /earlier[-> -> ->] //].
rewrite mem_cat selectE mem_filter => /orP[/andP[_ /mapP[k + ->]]|/earlier[-> -> ->] //].
by rewrite mem_iota is_related eqxx orbT.
Qed.

Lemma related_share : relations_hold G value (count_columns G ps) ->
  (rank_at_least modulus (relations_at G) (own_rows G ps) +
   rank (entry x) (rows_where (related G)) uncounted <= size (rows_where (related G)))%N.
Proof.
rewrite /relations_hold sameE count_columnsE eqn0Ngt -has_count => /hasPn hold.
have [ks independent] := rank_at_leastP R (relations_at G) (own_rows G ps) above_one.
apply: leq_trans (@rank_relations _ _ _ (entry x) _ (fun k r => at_place R (relations_at G r) k)
                                  ks _ uncounted _) => [|k _ c].
  rewrite leq_add2r (leq_trans independent) // rank_map -[X in (_ <= X)%N]rank_transposed.
  exact: rank_subset own_rows_related.
rewrite mem_filter => /andP[not_counted c_in].
have := at_place_image strandsP values (relations_at G) k c_in; have := hold c c_in.
rewrite not_counted; case: image => // _ /esym/eqP.
rewrite at_place_nil mulf_eq0 (negbTE (weight_neq0 _ _ c)) => /eqP zero; rewrite -[RHS]zero.
rewrite -(@filter_rows_where _ _ (in_core G) (related G)) => [|p]; last first.
  by rewrite /related; case: in_core; rewrite ?andbT.
rewrite /combine big_filter big_mkcond; apply: eq_bigr => r _; rewrite /relations_at.
by case: related; rewrite ?at_place_nil ?mul0r.
Qed.

Variables (hints : seq (column_name * sparse)) (hinted : index (column_name * sparse)).

(** The checker's columns are scaled, so a dependence among the matrix's has these factors. *)
Let dependence k c := at_place R (dependences_at G hinted c) k * weight c.

Lemma dependences_elsewhere c :
  c \in columns ps -> c \notin columns_where (on_dependent G) -> dependences_at G hinted c = [::].
Proof.
case: c => v h c_in; rewrite !mem_filter c_in andbT andbC -andbA /dependences_at => /negbTE.
by cbn [fst snd] => ->.
Qed.

Lemma rows_vanishP p l k : rows_vanish G value hinted p -> (l < theta M p)%N ->
  row_sum x ps (dependence k) p l = 0.
Proof.
rewrite /rows_vanish map_ontoE cats0 => /allP/(_ l); rewrite mem_iota => /[apply].
set sum := foldl _ _ _; suff <- : at_place R sum k = row_sum x ps (dependence k) p l.
  by case: sum => // _; apply: at_place_nil.
rewrite /row_sum -big_filter -(perm_big _ (perm_crossing M ext ps p)) {}/sum.
have: {subset crossing G p <= ps} by move=> q; rewrite mem_crossing => /andP[].
elim/last_ind: (crossing G p) => [_|qs q IH]; first by rewrite big_nil at_place_nil.
rewrite -cats1 map_cat foldl_cat big_cat big_seq1 => sub; rewrite at_place_add //.
rewrite IH => [|q' q'_in]; last by rewrite sub // mem_cat q'_in.
rewrite addrC (entriesE strandsP values) ?sub ?mem_cat ?mem_head ?orbT //; congr (_ + _).
rewrite mulrC mulrA /dependence; congr (_ * _ * _).
by rewrite /column_of; case: direction => //; apply: mulrC.
Qed.

Lemma dependent_share : dependences_hold G value ps hinted ->
  (rank_at_least modulus (own_column G hinted) hints +
   rank (entry x) (rows_where (dependent G)) (columns_where (on_dependent G)) <=
   size (columns_where (on_dependent G)))%N.
Proof.
move=> /allP hold; rewrite -rank_transposed.
have [ks independent] := rank_at_leastP R (own_column G hinted) hints above_one.
apply: leq_trans (@rank_relations _ _ _ (transposed (entry x)) _ dependence
                                  ks _ (rows_where (dependent G)) _) => [|k _ [p l]].
  rewrite leq_add2r (leq_trans independent) // -(rank_transposed dependence).
  apply: rank_multiples => _ /mem_map_In[e _ ->]; rewrite /own_column.
  case: single; last by right=> k _; apply: at_place_nil.
  case named: column_named => [c|]; last by right=> k _; apply: at_place_nil.
  have [c_in|outside] := boolP (c \in columns_where (on_dependent G)).
    left; exists c => //; exists (weight c)^-1 => k _.
    by rewrite mulrC /transposed /dependence mulfK ?weight_neq0.
  right=> k _; rewrite [oapp _ _ _]dependences_elsewhere ?at_place_nil //.
  by have := column_namedP named; rewrite mem_filter => /andP[].
rewrite mem_rows_where => /and3P[is_dependent /[dup] p_in /hold].
rewrite is_dependent => vanish low.
rewrite -(rows_vanishP k vanish low) -(row_sumE _ (uniq_strands strandsP)) //.
rewrite /combine /columns_where /left_columns -filter_predI big_filter big_mkcond.
apply: eq_big_seq => c c_in; case: ifPn => // outside.
rewrite /dependence dependences_elsewhere ?at_place_nil ?mul0r //.
by rewrite !mem_filter c_in andbT.
Qed.

Theorem upper_boundP bound :
  relations_hold G value (count_columns G ps) ->
  dependences_hold G value ps hinted ->
  bounds_meet G modulus ps hints (count_columns G ps) hinted bound ->
  (rank (entry x) core_rows left <= bound)%N.
Proof.
move=> /related_share by_rows /dependent_share by_columns.
rewrite /bounds_meet lebE !nat_of_add_bin !count_columnsE count_rowsE -!size_filter => meet.
have add_up (r c a b a' b' n n' : nat) :
    (r <= c + (a + b) -> a' + a <= n -> b' + b <= n' -> c + (n + n') <= bound + (a' + b') ->
     r <= bound)%N by clear; lia.
exact: add_up three_shares by_rows by_columns meet.
Qed.
End Checked.
