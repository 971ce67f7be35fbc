(** If the geometric checks pass, the tiles tile the box and the hinted strands are the mesh's. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify ssrZ.
From TMesh Require Import Specification Strands Tiles Lists Index Certificate Geometry Searches.
Set Implicit Arguments.
Unset Strict Implicit.

Ltac hinted := unfold strand, fate, row_hint, sparse in *; ranks.

Lemma by_directionE T (f : bool -> T) d : by_direction f d = f d.
Proof. by case: d. Qed.

Lemma bothP P : both P -> forall d, P d.
Proof. by case/andP => ? ? []. Qed.

Lemma meets_past d p a b b' : meets p (past d a b b') =
  [&& low d p <= a < high d p, low (~~ d) p < b' & b < high (~~ d) p].
Proof. by rewrite (meetsE d); case: d; rewrite /= /s0 /t0 /s1 /t1 /=; lia. Qed.

Lemma past_meets_past d a b b' c e e' :
  meets (past d a b b') (past d c e e') = [&& a == c :> nat, b < e' & e < b'].
Proof. by rewrite meets_past; case: d; rewrite /= /s0 /t0 /s1 /t1 /=; lia. Qed.

Lemma past_crosses_past d a b b' c e e' :
  meets (past (~~ d) a b b') (past d c e e') = (e <= a < e') && (b <= c < b').
Proof. by rewrite meets_past; case: d; rewrite /= /s0 /t0 /s1 /t1 /=; lia. Qed.

Lemma sum_interval n lo hi : \sum_(a < n) (lo <= a < hi) = minn hi n - lo.
Proof. by elim: n => [|n IH]; rewrite ?big_ord0 ?big_ord_recr /= ?IH; lia. Qed.

Section Checked.
Variables (M : mesh N) (ext : bool -> N) (fs : seq box) (ps : seq (strand fate)).
Local Notation G := (layout_of M ext ps).
Local Notation tiles := (tiles M fs).
Local Notation tile_index := (build fst tiles).

Lemma tiles_ofE : tiles_of M fs = tiles.
Proof. by rewrite /tiles_of !map_ontoE cats0. Qed.

Lemma segment_indexE d : segment_index G d = build (segment_box d) (segments M d).
Proof. by case: d. Qed.

Lemma strand_indexE d : strand_index G d = build strand_box [seq p <- ps | direction p == d].
Proof.
by rewrite [LHS]by_directionE selectE.
Qed.

Lemma layersE d : layers G d = map N.of_nat (iota 0 (degree M d).+1).
Proof. by case: d. Qed.

Lemma every_strandP P : every_strand G P -> {in ps, forall p, P p}.
Proof. exact: allP. Qed.

Lemma mem_near d a b b' p : (p \in search (strand_index G d) (past d a b b')) =
  [&& p \in ps, direction p == d, line p == a :> nat, from p < b' & b <= to p].
Proof.
rewrite strand_indexE mem_search mem_filter andbC andbAC andbC; congr andb.
by rewrite /strand_box; case: eqP => //= ->; rewrite past_meets_past; hinted.
Qed.

Lemma perm_crossing p : perm_eq (crossing G p) (filter (crosses p) ps).
Proof.
rewrite /crossing strand_indexE (perm_trans (perm_search _ _ _)) // -filter_predI.
rewrite (@eq_filter _ _ (crosses p)) // => q; rewrite /= /crosses andbC /strand_box.
by case: eqP => //= ->; rewrite past_crosses_past; hinted.
Qed.

Local Notation whole := (Nearby tile_index (strand_index G)).

Lemma every_tileP : every_tile G tile_index (tile_agrees G) ->
  {in tiles, forall c, tile_agrees G whole c}.
Proof.
pose valid p near := stands_for tile_index (widened p) (near_tiles near) /\
  forall d, stands_for (strand_index G d) (widened p) (near_strands near d).
rewrite /every_tile (@every_nearE _ _ _ _ valid) =>
  [/allP //|p|p q near part [? ?]|c near [[_ same] same']].
- by split=> [|d]; cbn [near_tiles near_strands]; rewrite ?strand_indexE; apply: stands_build.
- have part' : inside (widened p) (widened q) by move: part; rewrite /widened; corners.
  by split=> [|d]; rewrite ?[near_strands _ _]by_directionE; apply: stands_narrow.
have own : inside c.1 (widened c.1) by rewrite /widened; corners.
have eq_both (P P' : pred bool) : P =1 P' -> both P = both P' by move=> eq; rewrite /both !eq.
congr [&& _, _ & _]; first by rewrite /is_alone same.
  by apply: eq_both => d; rewrite (same' d).2.
apply: eq_both => d; case: N.ltb_spec => // wide.
rewrite same; last by move: wide; rewrite /widened; case: (d) => /=; corners.
apply: eq_all => e; rewrite /shared_edge_agrees /edge_agrees (same' d).2 //.
by move: wide; rewrite /widened /edge_from /edge_to; case: (d) => /=; corners.
Qed.

(** * The tiling *)

Hypotheses (in_box : tiles_in_box G tiles) (fill : tiles_fill G tiles).
Hypothesis agree : {in tiles, forall c, tile_agrees G whole c}.

Lemma tile_inside d c : c \in tiles -> low d c.1 < high d c.1 <= ext d.
Proof.
by move/(allP in_box)/bothP/(_ d); rewrite /in_range ltbE lebE.
Qed.

Lemma at_most_one a b : count (contains true a b) tiles <= 1.
Proof.
have [/hasP[c c_in in_c]|] := boolP (has (contains true a b) tiles); last first.
  by rewrite has_count -leqNgt => /leq_trans; apply.
have /andP[+ _] := agree c_in.
rewrite /is_alone singleE -count_predT count_search => /eqP <-; apply: sub_count => e in_e.
by rewrite (meetsE true); move: in_c in_e; rewrite /contains; clear; ranks.
Qed.

(** No square is in two tiles, and the areas add up; so each square is in one. *)
Lemma exactly_one (q : 'I_(ext true) * 'I_(ext false)) : count (contains true q.1 q.2) tiles = 1.
Proof.
pose covering (q : 'I_(ext true) * 'I_(ext false)) := count (contains true q.1 q.2) tiles.
have [_] := @leqif_sum _ xpredT _ covering (fun=> 1) (fun q _ => leqif_eq (at_most_one q.1 q.2)).
suff -> : \sum_q covering q = \sum_(q : 'I_(ext true) * 'I_(ext false)) 1.
  by rewrite eqxx => /esym/forallP/(_ q)/eqP.
move: fill;
  rewrite /tiles_fill sameE totalE nat_of_mul_bin sum1_card card_prod !card_ord.
move=> /eqP <-; under eq_bigr do rewrite /covering -sum1_count big_mkcond.
rewrite exchange_big; apply: eq_big_seq => c c_in.
have -> : area c = (\sum_(a < ext true) (s0 c.1 <= a < s1 c.1)) *
                   (\sum_(b < ext false) (t0 c.1 <= b < t1 c.1)) :> nat.
  rewrite !sum_interval nat_of_mul_bin.
  by move: (tile_inside true c_in) (tile_inside false c_in); clear=> ? ?; congr muln; ranks.
by rewrite big_distrlr pair_bigA; apply: eq_bigr => q' _; rewrite /= mulnb.
Qed.

Theorem tiling_checked : is_tiling M ext fs.
Proof.
split=> [|[] a b a_in b_in]; first exact: tile_inside.
  exact: (exactly_one (Ordinal a_in, Ordinal b_in)).
by rewrite -(exactly_one (Ordinal b_in, Ordinal a_in)); apply: eq_count => c; apply: andbC.
Qed.

(** * The strands *)

Hypotheses (within_box : strands_in_box G) (maximal : strands_maximal G).
Hypothesis near_sides : near_sides_agree G.

Lemma edge_agreesP d a (lo hi : N) has_layer (b i : nat) :
  edge_agrees G d (strand_index G d) a lo hi has_layer ->
  lo <= b < hi -> i <= degree M d -> covered ps d a b i = has_layer (N.of_nat i).
Proof.
clear=> + on_edge low; rewrite /edge_agrees layersE all_map => /allP/(_ i).
rewrite mem_iota => /(_ low); cbn [preim pred_of_simpl fun_of_simpl SimplPred]; case: has_layer.
  case/hasP => p; rewrite mem_near sameE => /and5P[p_in parallel ? _ _] ?.
  by apply/hasP; exists p; rewrite // /lies_on parallel; hinted.
move/allP => none; apply/hasPn => p p_in; have := none p; rewrite mem_near p_in sameE /lies_on.
by case: (direction p == d) => //; hinted.
Qed.

Lemma no_strand_inside d a b i c :
  c \in tiles -> 0 < a -> contains d a.-1 b c -> contains d a b c -> ~~ covered ps d a b i.
Proof.
move=> c_in inner before after; apply/hasPn => p p_in.
have /and3P[_ /bothP/(_ d)/allP/(_ p) + _] := agree c_in; cbn [near_strands].
rewrite strand_indexE mem_search mem_filter p_in (meetsE d) sameE lebE /lies_on /strand_box.
case: (direction p =P d) => // ->; move: inner before after; rewrite /contains; clear.
by case: d; rewrite /= /s0 /t0 /s1 /t1 /=; hinted.
Qed.

Lemma orders_found d (a b b' : N) default i :
  order_below default
    (map_onto (@own_order N) (search (segment_index G d) (past d a b b')) [::]) i =
  order_below default (map (@own_order N) (filter (fun g : segment N =>
    [&& on_line g == a :> nat, starts g < b' & b < ends g]) (segments M d))) i.
Proof.
have cases rs : order_below default rs i = if has predT rs
    then has (fun r => Z.ltb r (Z.of_N i)) rs else Z.ltb default (Z.of_N i) by case: rs.
rewrite !cases map_ontoE cats0 segment_indexE !has_map !has_search !has_count !count_filter.
by congr (if 0 < _ then 0 < _ else _); apply: eq_count => g; rewrite past_meets_past.
Qed.

Hypothesis segments_proper : segments_in_box G.

Lemma edge_checked d c e (b i : nat) : c \in tiles -> e \in tiles -> adjacent d c e ->
  edge_from d c e <= b < edge_to d c e -> i <= degree M d ->
  covered ps d (high d c.1) b i = edge_has_layer M d c e (N.of_nat i).
Proof.
move=> c_in e_in edge on_edge i_low.
have /and3P[_ _ /bothP/(_ d)/andP[_ /allP/(_ e)]] := agree c_in.
have -> : e \in search (build fst tiles) (past d (high d c.1) (low (~~ d) c.1) (high (~~ d) c.1)).
  rewrite mem_search e_in meets_past; move: edge (tile_inside d e_in).
  by rewrite /adjacent /edge_from /edge_to; clear; ranks.
move=> /(_ isT)/edge_agreesP -> //; rewrite orders_found;
  congr [|| _, _ | order_below _ (map _ _) _].
have := bothP segments_proper d; rewrite [ranked _]/=;
  elim: segments => //= g gs IH /andP[+ /IH ->].
by rewrite /in_range /runs_along => proper; congr (if _ then _ else _); clear -proper on_edge; lia.
Qed.

Theorem strands_checked : are_strands M ext fs ps.
Proof.
split=> [p /(every_strandP within_box)|p /(every_strandP maximal)|d a b i a_in b_in i_low].
- cbv zeta; rewrite layersE has_map /in_range !ltbE lebE => /and3P[-> /hasP[i + +] ->].
  by rewrite mem_iota /= sameE; clear; hinted.
- rewrite singleE selectE size_filter strand_indexE count_search count_filter => /eqP <-.
  apply: eq_count => q; rewrite /touches /lies_on /= sameE /strand_box.
  by case: (direction q =P _) => [->|]; rewrite ?andbF // past_meets_past; clear; hinted.
rewrite /has_layer; have [->|inner] := posnP a.
  by have /edge_agreesP side := bothP near_sides d; apply: side.
have [same|other] := eqVneq (tile_at M fs d a.-1 b) (tile_at M fs d a b).
  have [c_in after] := tile_atP tiling_checked a_in b_in.
  have [_] := tile_atP tiling_checked (leq_ltn_trans (leq_pred a) a_in) b_in.
  by rewrite same => before; apply/negbTE/(no_strand_inside _ c_in).
have [|c_in e_in edge at_a on_edge] := tiles_across tiling_checked _ b_in other; first exact/andP.
by rewrite -(edge_checked c_in e_in edge on_edge) // at_a.
Qed.
End Checked.
