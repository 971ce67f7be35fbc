(** A mesh whose coordinates are among the hinted values is its ranks at those values. Any mesh
    of its structural class is the same ranks at other values. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Strands Joins Numbers Axes.
From TMesh Require Import Certificate Ranking Geometry Checker RankingChecked GeometryChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Coordinates.
Variables (C : hints) (R : realFieldType).
Hypothesis values_ok : values_increase C (tables C).
Local Notation ext := (extents C).

Lemma size_values d : size (values C d) = (ext d).+1 /\ (0 < ext d)%N.
Proof.
have /andP[+ _] := bothP values_ok d; have := lengthE (values C d).
rewrite /extents by_directionE.
by case: (values C d) => [|y [|z ys]] //; rewrite [size _]/=; lia.
Qed.

Let hinted d (a : nat) := of_Q R (value_of (values C d) a).
Definition at_values (x : bool -> nat -> R) := forall d a, (a <= ext d)%N -> x d a = hinted d a.

Lemma hinted_lt d a b : (a <= ext d)%N -> (b <= ext d)%N -> (hinted d a < hinted d b) = (a < b)%N.
Proof.
by have /andP[? _] := bothP values_ok d; move=> ? ?; rewrite increasingP ?(size_values d).1.
Qed.

Lemma hinted_sequence : exists2 x, increases x & at_values x.
Proof.
apply: (@both_axes R (fun d x => forall a, (a <= ext d)%N -> x a = hinted d a)) => d.
have [|x increasing fits] := @interpolate R [seq (a, hinted d a) | a <- iota 0 (ext d).+1].
  by move=> _ _ /mapP[a + ->] /mapP[b + ->]; rewrite !mem_iota; apply: hinted_lt.
by exists x => // a inside; apply: (fits (a, _)); apply: map_f; rewrite mem_iota.
Qed.

Variable M : mesh Q.
Let rank_of d := rank_in (tables C d) (N.succ (ext d)).
Local Notation ranks := (ranks_of C M).

Hypothesis cells_ok : forall d, {in cells ranks, forall c : box, low d c < high d c <= ext d}%N.
Hypothesis segments_ok : segments_in_box (layout_of ranks ext [::] [::]).

Let ranksE : ranks = map_mesh (rank_of true) (rank_of false) M.
Proof. exact: ranked_meshE. Qed.

Lemma ranks_in_box d : all (fun q => rank_of d q <= ext d)%N (axis M d).
Proof.
rewrite -(all_axis_map rank_of M d (fun a : N => a <= ext d)%N) all_axis -ranksE.
have inside e := bothP segments_ok e; apply/and4P; split.
- by apply/allP => c /(cells_ok d) /=; move: (low d c) (high d c); clear; lia.
- by apply: sub_all (inside d) => g /andP[+ _]; rewrite Lists.lebE.
- by apply: sub_all (inside (~~ d)) => g /andP[_]; rewrite negbK /in_range /=; clear; lia.
by apply: sub_all (inside (~~ d)) => g /andP[_]; rewrite negbK /in_range /=; clear; lia.
Qed.

Lemma rank_ofP d q : List.In q (axis M d) ->
  (rank_of d q <= ext d)%N /\ of_Q R q = hinted d (rank_of d q).
Proof.
move/(proj1 (all_In _ _) (ranks_in_box d)) => inside; split=> //; apply: of_Q_eq.
move: inside; rewrite /rank_of /tables by_directionE => inside.
by apply: (proj2 (rank_inP _)); apply: contraTneq inside => ->; clear; lia.
Qed.

Let realized (f : bool -> Q -> R) (x : bool -> nat -> R) :
  (forall d q, List.In q (axis M d) -> f d q = x d (rank_of d q)) ->
  map_mesh (f true) (f false) M = realization x ranks.
Proof.
move=> fits; rewrite ranksE; apply: (@map_mesh_through _ _ _ f rank_of (fun d (a : N) => x d a)).
by move=> d; apply/all_In => q /fits ->.
Qed.

Theorem own_coordinates :
  exists x, [/\ increases x, at_values x & over R M = realization x ranks].
Proof.
have [x increasing fits] := hinted_sequence; exists x; split=> //.
by apply: (@realized (fun _ => of_Q R)) => d q /rank_ofP[inside ->]; rewrite fits.
Qed.

Theorem other_coordinates (f g : Q -> R) :
  keeps_order (s_coordinates M) f -> keeps_order (t_coordinates M) g ->
  exists2 x, increases x & map_mesh f g M = realization x ranks.
Proof.
move=> f_keeps g_keeps.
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
by exists x => //; apply: (@realized h).
Qed.
End Coordinates.
