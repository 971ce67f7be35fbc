(** The steps put together: what follows if the checker accepts. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Strands Rank CofactorMatrix Joins Dimension Numbers Axes.
From TMesh Require Import Lists Certificate Ranking Geometry Rules CoreRank Checker.
From TMesh Require Import RankingChecked GeometryChecked RulesChecked CoreRankChecked PartsChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Soundness.
Variables (M : mesh Q) (claim : N) (C : hints) (empty_core : bool).
Hypothesis accepted : check M claim C = Verified empty_core.

Let tables := by_direction (fun d => table_of (values C d)).
Let ext := by_direction (fun d => N.pred (length (values C d))).
Let rank_of d := rank_in (tables d) (N.succ (ext d)).
Let value d a := odflt (Qmake 0 1) (value_in (tables d) a).
Let ranks := map_mesh (rank_of true) (rank_of false) M.
Let G := layout_of ranks ext (fillers C) (strands C).
Let columns_hinted := dependence_index (dependences C).
Let core_rank := lower_bound G value (modulus C) (pivots C).

Record passed : Prop := Passed {
  values_ok : both (fun d => increasing (values C d) && tabulates (tables d) (values C d));
  segments_ok : segments_in_box G;
  tiling : is_tiling ranks ext (fillers C);
  strands_ok : are_strands ranks ext (fillers C) (strands C);
  rule_1_ok : rule_1_holds G;
  rule_2_ok : rule_2_holds G;
  modulus_ok : Pos.ltb 1 (modulus C);
  relations_ok : relations_hold G value (strands C);
  dependences_ok : dependences_hold G value (strands C) columns_hinted;
  bounds_ok : bounds_meet G (modulus C) (strands C) (dependences C) columns_hinted core_rank;
  claim_ok : claim_agrees M claim C G core_rank;
  core_ok : empty_core = ~~ has (in_core G) (strands C) }.

Lemma steps : passed.
Proof.
have step (test : bool) rest failed :
    (if test then rest else Rejected failed) = Verified empty_core ->
    test /\ rest = Verified empty_core.
  by case: test.
move: accepted; rewrite /check /layout_in ranked_meshE; do 16 case/step => ?; case=> /esym ?.
by split=> //; [apply: (@tiling_checked _ _ _ (strands C)) | apply: strands_checked].
Qed.

Lemma size_values d : size (values C d) = (ext d).+1.
Proof.
have /andP[+ _] := bothP (values_ok steps) d; have := lengthE (values C d).
by rewrite /ext by_directionE; case: (values C d) => // y ys; rewrite [size _]/=; lia.
Qed.

Lemma ranks_in_box d : all (fun q => rank_of d q <= ext d)%N (axis M d).
Proof.
rewrite -(all_axis_map rank_of M d (fun a : N => a <= ext d)%N) all_axis -/ranks.
have inside e := bothP (segments_ok steps) e; apply/and4P; split.
- apply/allP => c c_in; have := @tile_in_box _ _ _ (tiling steps) d (c, false).
  by rewrite mem_tiles => /(_ c_in) /=; move: (low d c) (high d c); clear; lia.
- by apply: sub_all (inside d) => g /andP[+ _]; rewrite lebE.
- by apply: sub_all (inside (~~ d)) => g /andP[_]; rewrite negbK /in_range /=; clear; lia.
by apply: sub_all (inside (~~ d)) => g /andP[_]; rewrite negbK /in_range /=; clear; lia.
Qed.

Variable R : realFieldType.
Let hinted d (a : nat) := of_Q R (value_of (values C d) a).

Lemma hinted_lt d a b : (a <= ext d)%N -> (b <= ext d)%N -> (hinted d a < hinted d b) = (a < b)%N.
Proof.
by have /andP[? _] := bothP (values_ok steps) d; move=> ? ?; rewrite increasingP ?size_values.
Qed.

Lemma rank_ofP d q : List.In q (axis M d) ->
  (rank_of d q <= ext d)%N /\ of_Q R q = hinted d (rank_of d q).
Proof.
move/(proj1 (all_In _ _) (ranks_in_box d)) => inside; split=> //; apply: of_Q_eq.
move: inside; rewrite /rank_of /tables by_directionE => inside.
by apply: (proj2 (rank_inP _)); apply: contraTneq inside => ->; clear; lia.
Qed.

Lemma hinted_sequence : exists2 x, increases x & forall d a, (a <= ext d)%N -> x d a = hinted d a.
Proof.
apply: (@both_axes R (fun d x => forall a, (a <= ext d)%N -> x a = hinted d a)) => d.
have [|x increasing fits] := @interpolate R [seq (a, hinted d a) | a <- iota 0 (ext d).+1].
  by move=> _ _ /mapP[a + ->] /mapP[b + ->]; rewrite !mem_iota; apply: hinted_lt.
by exists x => // a inside; apply: (fits (a, _)); apply: map_f; rewrite mem_iota.
Qed.

Let rank_of_core (x : bool -> nat -> R) :=
  rank (entry x) (rows_where ranks (strands C) (in_core G))
       (left_columns ranks ext (fillers C) (strands C)).

Lemma core_rankP x :
  (forall d a, (a <= ext d)%N -> x d a = hinted d a) -> rank_of_core x = core_rank.
Proof.
move=> fits; have at_values d (a : N) : (a < ext d)%N -> x d a = of_Q R (value d a).
  move=> /ltnW inside; have /andP[_] := bothP (values_ok steps) d.
  by rewrite fits // /value /tables by_directionE => ?; rewrite value_inP ?size_values.
have [_ _ _ strandsP _ _ above_one relations dependences bounds _ _] := steps.
by apply/eqP; rewrite eqn_leq (lower_boundP strandsP at_values above_one)
                      (upper_boundP strandsP at_values above_one relations dependences bounds).
Qed.

(** At any coordinates, only the rank of the core can change the dimension. *)
Lemma dimension_at (f : bool -> Q -> R) x : increases x ->
  (forall d q, List.In q (axis M d) -> f d q = x d (rank_of d q)) -> rank_of_core x = core_rank ->
  is_mesh (map_mesh (f true) (f false) M) /\ has_dimension (map_mesh (f true) (f false) M) claim.
Proof.
move=> increasing fits core; have [_ _ tiles strandsP first second _ _ _ _ total _] := steps.
rewrite (@map_mesh_through _ _ _ f rank_of (fun d (a : N) => x d a)) => [|d]; last first.
  by apply/all_In => q /fits ->.
split; first exact: (tiling_is_mesh increasing tiles).
have [d dimension formula] := columns_less_rank increasing tiles strandsP.
suff <- : d = claim by [].
have distinct_lines e : injective (x e) by move=> a b; apply: x_inj.
have := after_rule_2 strandsP distinct_lines second.
rewrite (after_rule_1 strandsP distinct_lines first) -/G -/(rank_of_core x) core -formula.
move: total; rewrite /claim_agrees sameE !nat_of_add_bin !nat_of_mul_bin tallyE count_columnsE.
have to_nat n : N.of_nat n = n :> nat by clear; lia.
rewrite count_rowsE !count_predT !to_nat => /eqP <- /eqP.
by rewrite [X in X == _]addnA eqn_add2r addnC !eqn_add2r => /eqP.
Qed.

Theorem accepted_dimension : is_mesh (over R M) /\ has_dimension (over R M) claim.
Proof.
have [x increasing fits] := hinted_sequence.
apply: (@dimension_at (fun _ => of_Q R) x) => // [d q /rank_ofP[inside ->]|]; first by rewrite fits.
exact: core_rankP.
Qed.

Let is_stable := forall f g : Q -> R,
  keeps_order (s_coordinates M) f -> keeps_order (t_coordinates M) g ->
  is_mesh (map_mesh f g M) /\ has_dimension (map_mesh f g M) claim.

Lemma constant_rank n : (forall x, increases x -> rank_of_core x = n) -> is_stable.
Proof.
move=> constant f g f_keeps g_keeps.
pose h (d : bool) := if d then f else g.
have keeps d : keeps_order (axis M d) (h d) by case: d.
have [d|x increasing fits] :=
  @both_axes R (fun d x => forall q, List.In q (axis M d) -> h d q = x (rank_of d q)).
  have [|x increasing fits] := @interpolate R [seq (rank_of d q : nat, h d q) | q <- axis M d].
    move=> _ _ /mem_map_In[p p_in ->] /mem_map_In[q q_in ->] /=.
    have [[p_inside p_eq] [q_inside q_eq]] := conj (rank_ofP p_in) (rank_ofP q_in).
    rewrite -(hinted_lt p_inside q_inside) -p_eq -q_eq.
    by apply/idP/idP => [/(keeps d _ _ p_in q_in)/(of_Q_lt R)|/of_Q_lt/(keeps d _ _ p_in q_in)].
  by exists x => // q q_in; apply/esym/(fits (_, _))/mem_map_In; exists q.
apply: (@dimension_at h x) => //.
by have [x' ? /core_rankP <-] := hinted_sequence; rewrite !constant.
Qed.

Theorem accepted_stable : empty_core -> is_stable.
Proof.
rewrite (core_ok steps) has_filter negbK => /eqP no_core; apply: (@constant_rank 0) => x _.
by apply/eqP; rewrite -leqn0 (leq_trans (rank_le_rows _ _ _)) // /rows_where no_core.
Qed.

Theorem accepted_parts parts e : check_stable M claim C parts = Verified e -> is_stable.
Proof.
rewrite /check_stable accepted /layout_in ranked_meshE selectE; do 3 case: ifP => // ?; move=> _.
apply: constant_rank => x increasing.
apply: (@parts_rank _ _ _ _ _ _ (strands_ok steps) increasing parts) => //.
exact/filter_uniq/(uniq_strands (strands_ok steps)).
Qed.
End Soundness.
