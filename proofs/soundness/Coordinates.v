(** A mesh whose coordinates are among the hinted values is its ranks at those values. Any mesh
    of its structural class is the same ranks at other values. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Strands Joins Numbers Axes Frames Rims.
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

Let rank_of d := rank_in (tables C d) (N.succ (ext d)).

Let ranksE M : ranks_of C M = map_mesh (rank_of true) (rank_of false) M.
Proof. exact: ranked_meshE. Qed.

Definition is_in_box (M : mesh N) :=
  (forall d, {in cells M, forall c : box, low d c < high d c <= ext d}%N) /\
  segments_in_box (layout_of M ext [::]).

Let ranks_in_box M d : is_in_box (ranks_of C M) -> all (fun q => rank_of d q <= ext d)%N (axis M d).
Proof.
case=> cells_ok segments_ok.
rewrite -(all_axis_map rank_of M d (fun a : N => a <= ext d)%N) all_axis -ranksE.
have inside e := bothP segments_ok e; apply/and4P; split.
- by apply/allP => c /(cells_ok d) /=; move: (low d c) (high d c); clear; lia.
- by apply: sub_all (inside d) => g /andP[+ _]; rewrite Lists.lebE.
- by apply: sub_all (inside (~~ d)) => g /andP[_]; rewrite negbK /in_range /=; clear; lia.
by apply: sub_all (inside (~~ d)) => g /andP[_]; rewrite negbK /in_range /=; clear; lia.
Qed.

Lemma value_of_rank d q : (rank_of d q <= ext d)%N -> of_Q R q = hinted d (rank_of d q).
Proof.
rewrite /rank_of /tables by_directionE => inside; apply/of_Q_eq/(proj2 (rank_inP _)).
by apply: contraTneq inside => ->; clear; lia.
Qed.

Variables (M : mesh Q) (K : conditions Q).
Local Notation ranks := (ranks_of C M).
Hypothesis mesh_ok : is_in_box ranks.
Hypothesis edges_ok : segments_in_box (layout_of (edges_as_mesh (ranked_conditions C K)) ext [::]).

Let used d := axis M d ++ axis (edges_as_mesh K) d.

Let rank_ofP d q : List.In q (used d) ->
  (rank_of d q <= ext d)%N /\ of_Q R q = hinted d (rank_of d q).
Proof.
have /all_In inside : all (fun q => rank_of d q <= ext d)%N (used d).
  rewrite all_cat (ranks_in_box d mesh_ok); apply: ranks_in_box; split=> //.
by move/inside => ?; split; last exact: value_of_rank.
Qed.

Let realized (f : bool -> Q -> R) (x : bool -> nat -> R) :
  (forall d q, List.In q (used d) -> f d q = x d (rank_of d q)) ->
  map_mesh (f true) (f false) M = realization x ranks /\
  map_conditions (f true) (f false) K = conditions_at x (ranked_conditions C K).
Proof.
move=> fits; have through T : (forall d q, List.In q (axis T d) -> List.In q (used d)) ->
    map_mesh (f true) (f false) T = realization x (ranks_of C T).
  move=> part; rewrite ranksE; apply: (@map_mesh_through _ _ _ f rank_of (fun d (a : N) => x d a)).
  by move=> d; apply/all_In => q /part/fits ->.
split; first by apply: through => d q ?; apply: List.in_or_app; left.
have same := through (edges_as_mesh K) (fun d q q_in => List.in_or_app _ _ q (or_intror q_in)).
exact: (congr1 (fun E => Conditions (sides K) (on_holes K) (v_segments E) (h_segments E)) same).
Qed.

Theorem own_coordinates : exists x, [/\ increases x, at_values x, over R M = realization x ranks &
  conditions_over R K = conditions_at x (ranked_conditions C K)].
Proof.
have [x increasing fits] := hinted_sequence; exists x.
by have [d q /rank_ofP[inside ->]|] // := @realized (fun _ => of_Q R) x; rewrite fits.
Qed.

Theorem other_coordinates (f g : Q -> R) :
  keeps_order (s_coordinates M ++ s_ends K) f -> keeps_order (t_coordinates M ++ t_ends K) g ->
  exists2 x, increases x & map_mesh f g M = realization x ranks /\
                           map_conditions f g K = conditions_at x (ranked_conditions C K).
Proof.
move=> f_keeps g_keeps.
pose h (d : bool) := if d then f else g.
have keeps d : keeps_order (used d) (h d) by case: d.
have [d|x increasing fits] :=
  @both_axes R (fun d x => forall q, List.In q (used d) -> h d q = x (rank_of d q)).
  have [|x increasing fits] := @interpolate R [seq (rank_of d q : nat, h d q) | q <- used d].
    move=> _ _ /mem_map_In[p p_in ->] /mem_map_In[q q_in ->] /=.
    have [[p_inside p_eq] [q_inside q_eq]] := conj (rank_ofP p_in) (rank_ofP q_in).
    rewrite -(hinted_lt p_inside q_inside) -p_eq -q_eq.
    by apply/idP/idP => [/(keeps d _ _ p_in q_in)/(of_Q_lt R)|/of_Q_lt/(keeps d _ _ p_in q_in)].
  by exists x => // q q_in; apply/esym/(fits (_, _))/mem_map_In; exists q.
by exists x => //; apply: (@realized h).
Qed.
End Coordinates.
