(** If each use of the rules passes its check, the rank of the cofactor matrix is what they delete
    plus the rank of the core, at any distinct coordinates. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Strands Rank CofactorMatrix Deletion.
From TMesh Require Import Lists Index Certificate Geometry Rules GeometryChecked.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma highestP n (qs : seq (strand fate)) :
  uniq qs -> uniq (highest n qs) /\ {subset highest n qs <= qs}.
Proof.
elim/last_ind: qs => // qs q IH; rewrite rcons_uniq => /andP[new /IH[distinct sub]].
rewrite /highest -cats1 foldl_cat -/(highest n qs); cbn [foldl]; split=> [|q' /mem_take].
  by rewrite take_uniq // merge_uniq /= distinct (contra (sub q)).
by rewrite mem_merge !mem_cat orbC => /orP[/sub|] ->; rewrite ?orbT.
Qed.

Section Checked.
Variables (M : mesh N) (ext : bool -> N) (fs : seq box) (ps : seq (strand fate)).
Local Notation G := (layout_of M ext ps).
Local Notation rows := (rows M ext ps).

Definition rows_where P := rows_of M (filter P ps).
Definition left_columns :=
  [seq c <- columns ps | ~~ independent G c.1 && ~~ independent G c.2].

Lemma mem_rows_where P r : (r \in rows_where P) = [&& P r.1, r.1 \in ps & r.2 < theta M r.1].
Proof. by rewrite mem_rows_of mem_filter -andbA. Qed.

Lemma filter_rows_where (P Q PQ : pred (strand fate)) : (forall p, Q p && P p = PQ p) ->
  [seq r <- rows_where P | Q r.1] = rows_where PQ.
Proof. by move=> same; rewrite filter_rows_of -filter_predI (eq_filter same). Qed.

Lemma count_rowsE P : count_rows G ps P = size (rows_where P) :> nat.
Proof.
rewrite totalE size_rows_of big_filter [RHS]big_mkcond; apply: eq_bigr => p _.
by case: (P p); rewrite // -[rows_in _ _]/(theta M p); lia.
Qed.

Lemma count_columnsE P : count_columns G ps P = count (fun c => P c.1 c.2) left_columns :> nat.
Proof.
rewrite totalE map_ontoE cats0 big_map selectE big_filter big_mkcond count_filter -sum1_count.
rewrite [RHS]big_mkcond big_allpairs_dep big_filter [RHS]big_mkcond.
apply: eq_bigr => v _; case: direction => //=; case: independent => /=.
  by rewrite big1 // => h _; rewrite andbF.
by rewrite tallyE selectE count_filter (permP (perm_crossing M ext ps v)) -sum1_count big_mkcond.
Qed.

Lemma boundedE p : bounded G p = has_rows ext p.
Proof. exact: ltbE. Qed.

Hypothesis strandsP : are_strands M ext fs ps.

Lemma mem_crossing p q : (q \in crossing G p) = crosses p q && (q \in ps).
Proof. by rewrite (perm_mem (perm_crossing _ _ _ _)) mem_filter. Qed.

Lemma uniq_crossing p : uniq (crossing G p).
Proof. by rewrite (perm_uniq (perm_crossing _ _ _ _)) filter_uniq // (uniq_strands strandsP). Qed.

Lemma run_to_topP p qs : uniq qs -> {subset qs <= crossing G p} ->
  run_to_top (top_layer G p) qs -> top_layers M ps p qs.
Proof.
have -> : top_layer G p = N.of_nat (degree M (~~ direction p)).
  by rewrite /top_layer layersE -addn1 iotaD map_cat last_cat.
move=> distinct sub /allP up; split=> // [q /sub|q /up]; first by rewrite mem_crossing andbC.
rewrite sameE => /orP[|/hasP[q' q'_in]]; first by hinted.
by rewrite !sameE => next _; exists q' => //; hinted.
Qed.

Variables (R : realFieldType) (x : bool -> nat -> R).
Hypothesis distinct_lines : forall d, injective (x d).

Lemma after_rule_2 : rule_2_holds G -> rank (entry x) rows (columns ps) + size left_columns =
                                       size (columns ps) + rank (entry x) rows left_columns.
Proof.
move=> second_rule.
rewrite (rule_2 distinct_lines strandsP (gone := independent G) (pass := Z.abs_nat \o pass)).
  rewrite addnAC -[size (columns ps)](count_predC (on_gone (independent G)))
    -(size_filter (predC _)).
  by rewrite (@eq_filter _ _ _ (fun c => negb_or (independent G c.1) (independent G c.2))).
move=> p /(every_strandP second_rule) + gone; rewrite gone /rule_2_applies selectE.
set qs := filter _ _; case dropped: drop => // top; exists qs; split.
- by rewrite -boundedE; case/andP: gone.
- by apply: run_to_topP top; [apply/filter_uniq/uniq_crossing | apply/mem_subseq/filter_subseq].
- by rewrite -subn_eq0 -size_drop dropped.
move=> q; rewrite !mem_filter mem_crossing andbCA andbA; congr (_ && ~~ _ && _).
by apply: andb_id2l => /andP[_ +]; case/andP: gone => _ /=; hinted.
Qed.

Lemma after_rule_1 : rule_1_holds G -> rank (entry x) rows left_columns =
  size (rows_where (generated G)) + rank (entry x) (rows_where (in_core G)) left_columns.
Proof.
move=> first_rule.
rewrite (rule_1 distinct_lines strandsP (gone := generated G) (pass := Z.abs_nat \o pass)).
  rewrite -size_filter (@filter_rows_where _ _ (generated G)) => [|p]; last first.
    by rewrite /generated boundedE andbAC andbb.
  rewrite (@filter_rows_where _ (predC (generated G)) _ (fun=> erefl)).
  rewrite -(@rank_zero_rows _ _ _ _ (fun r => ~~ independent G r.1)) => [|r c _ /negPn gone].
    rewrite (@filter_rows_where _ (predC (independent G)) (in_core G)) // => p.
    by rewrite /= /independent /generated /in_core boundedE; case: has_rows => /=; hinted.
  rewrite mem_filter /entry => /andP[/andP[v_left h_left] _].
  by case: eqP v_left => [<-|_ _]; [rewrite gone | case: eqP h_left => [<-|]; rewrite ?gone].
move=> p p_in gone; have := every_strandP first_rule p_in; rewrite gone /rule_1_applies selectE.
set mono := filter _ _ => /andP[/eqnP many top].
have [distinct sub] := @highestP (rows_in G p) mono (filter_uniq _ (uniq_crossing p)).
exists (highest (rows_in G p) mono); split=> [||q /sub]; rewrite ?many //.
  by apply: run_to_topP top => // q /sub; rewrite mem_filter => /andP[].
rewrite mem_filter mem_crossing => /and3P[is_mono cross q_in].
have [p_left q_left mono_q] : [/\ ~~ independent G p, ~~ independent G q &
    ~~ bounded G q || generated G q && (Z.abs_nat (pass q) < Z.abs_nat (pass p))].
  move: gone is_mono; rewrite /independent /generated.
  by move: (bounded G p) (bounded G q) (pass p) (pass q); clear=> *; split; lia.
rewrite mem_filter column_of_in // -boundedE mono_q /column_of.
by case: direction; rewrite p_left q_left.
Qed.
End Checked.
