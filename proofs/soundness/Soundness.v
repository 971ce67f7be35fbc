(** The steps put together: what follows if the checker accepts. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Strands Rank CofactorMatrix Joins Dimension Numbers Axes.
From TMesh Require Import Lists Certificate Ranking Geometry Rules CoreRank Checker.
From TMesh Require Import RankingChecked GeometryChecked RulesChecked CoreRankChecked PartsChecked.
From TMesh Require Import Frames Verdict Coordinates.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * A mesh in ranks *)

Section InRanks.
Variables (C : hints) (ranks : mesh N) (claim : N) (empty_core : bool).
Hypothesis accepted : check_ranks C ranks claim = Verified empty_core.

Local Notation ext := (extents C).
Let value d a := odflt (Qmake 0 1) (value_in (tables C d) a).
Let G := layout_of ranks ext (strands C).
Let columns_hinted := dependence_index (dependences C).
Let counts := count_columns G (strands C).
Let core_rank := lower_bound G value (modulus C) (pivots C).

Record passed : Prop := Passed {
  values_ok : values_increase C (tables C);
  segments_ok : segments_in_box G;
  tiling : is_tiling ranks ext (fillers C);
  strands_ok : are_strands ranks ext (fillers C) (strands C);
  rule_1_ok : rule_1_holds G;
  rule_2_ok : rule_2_holds G;
  modulus_ok : Pos.ltb 1 (modulus C);
  relations_ok : relations_hold G value counts;
  dependences_ok : dependences_hold G value (strands C) columns_hinted;
  bounds_ok :
    bounds_meet G (modulus C) (strands C) (dependences C) counts columns_hinted core_rank;
  claim_ok : claim_agrees C ranks claim G (counts (fun _ _ => true)) core_rank;
  core_ok : empty_core = ~~ has (in_core G) (strands C) }.

Lemma steps : passed.
Proof.
case/passes: accepted => ? /both_pass[[e]]; rewrite /check_geometry /check_algebra tiles_ofE.
do 7 case/passes => ?; case/passes => /andP[/every_tileP ? ?] _; do 8 case/passes => ?;
  case=> /esym ?.
by split=> //; [apply: (@tiling_checked _ _ _ (strands C)) | apply: strands_checked].
Qed.

Lemma checked_in_box : is_in_box C ranks.
Proof.
split=> [d c c_in|]; last exact: segments_ok steps.
by apply: (@tile_in_box _ _ _ (tiling steps) d (c, false)); rewrite mem_tiles.
Qed.

Variable R : realFieldType.

Let rank_of_core (x : bool -> nat -> R) :=
  rank (entry x) (rows_where ranks (strands C) (in_core G))
       (left_columns ranks ext (strands C)).

Lemma core_rankP x : at_values C x -> rank_of_core x = core_rank.
Proof.
move=> fits; have hinted d (a : N) : (a < ext d)%N -> x d a = of_Q R (value d a).
  move=> /ltnW inside; have /andP[_] := bothP (values_ok steps) d.
  rewrite fits // /value /tables by_directionE => ?.
  by rewrite value_inP ?(size_values (values_ok steps) d).1.
have [_ _ _ strandsP _ _ above_one relations dependences bounds _ _] := steps.
by apply/eqP; rewrite eqn_leq (lower_boundP strandsP hinted above_one)
                      (upper_boundP strandsP hinted above_one relations dependences bounds).
Qed.

(** At any coordinates, only the rank of the core can change the dimension. *)
Lemma dimension_at x :
  increases x -> rank_of_core x = core_rank -> has_dimension (realization x ranks) claim.
Proof.
move=> increasing core; have [_ _ tiles strandsP first second _ _ _ _ total _] := steps.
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

Theorem ranks_dimension (x : bool -> nat -> R) :
  increases x -> at_values C x -> has_dimension (realization x ranks) claim.
Proof. by move=> increasing /core_rankP; apply: dimension_at. Qed.

Let is_stable :=
  forall x : bool -> nat -> R, increases x -> has_dimension (realization x ranks) claim.

Lemma constant_rank n : (forall x, increases x -> rank_of_core x = n) -> is_stable.
Proof.
move=> constant x increasing; apply: dimension_at => //.
by have [x' ? /core_rankP <-] := hinted_sequence R (values_ok steps); rewrite !constant.
Qed.

Theorem ranks_stable : empty_core -> is_stable.
Proof.
rewrite (core_ok steps) has_filter negbK => /eqP no_core; apply: (@constant_rank 0) => x _.
by apply/eqP; rewrite -leqn0 (leq_trans (rank_le_rows _ _ _)) // /rows_where no_core.
Qed.

Theorem ranks_parts parts e : check_parts C ranks claim parts = Verified e -> is_stable.
Proof.
rewrite /check_parts accepted selectE; do 3 case: ifP => // ?; move=> _.
apply: constant_rank => x increasing.
apply: (@parts_rank _ _ _ _ _ _ (strands_ok steps) increasing parts) => //.
exact/filter_uniq/(uniq_strands (strands_ok steps)).
Qed.
End InRanks.

Lemma parts_pass C ranks claim parts e : check_parts C ranks claim parts = Verified e ->
  check_ranks C ranks claim = Verified e.
Proof. by rewrite /check_parts; case: check_ranks => // e'; do 3 case/passes => _. Qed.

(** * A mesh with rational coordinates *)

Section Accepted.
Variables (M : mesh Q) (claim : N) (C : hints) (empty_core : bool) (R : realFieldType).
Hypothesis accepted : check M claim C = Verified empty_core.
Let ok := steps accepted.

Let none := only_sides Q (Boundary Z0 Z0 Z0 Z0).

Lemma accepted_coordinates :
  exists x, [/\ increases x, at_values C x & over R M = realization x (ranks_of C M)].
Proof.
by have [|x []] // := @own_coordinates C R (values_ok ok) M none (checked_in_box accepted);
  exists x.
Qed.

Theorem accepted_dimension : is_mesh (over R M) /\ has_dimension (over R M) claim.
Proof.
have [x [increasing fits ->]] := accepted_coordinates.
by split; [apply: tiling_is_mesh (tiling ok) | apply: ranks_dimension accepted _ _ _ fits].
Qed.

Theorem accepted_stable (f g : Q -> R) :
  empty_core \/ (exists parts e, check_stable M claim C parts = Verified e) ->
  keeps_order (s_coordinates M) f -> keeps_order (t_coordinates M) g ->
  is_mesh (map_mesh f g M) /\ has_dimension (map_mesh f g M) claim.
Proof.
move=> ground f_keeps g_keeps.
have [|||x increasing [-> _]] :=
  @other_coordinates C R (values_ok ok) M none (checked_in_box accepted) _ f g; rewrite ?cats0 //.
split; first exact: tiling_is_mesh (tiling ok).
case: ground => [empty|[parts [e eliminated]]]; first exact: (ranks_stable accepted).
exact: (ranks_parts accepted eliminated).
Qed.
End Accepted.
