(** The specification's conditions in ranks and Taylor coefficients. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly polydiv polyXY zify.
From TMesh Require Import Specification Strands Taylor Tiles.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Polynomials.
Variable R : realFieldType.
Implicit Types (p : bipoly R) (z : R) (u v : nat).

Definition variable (d : bool) := if d then s R else t R.

(** The coefficient of the other variable's power v, as a polynomial in the variable d. *)
Definition slice (d : bool) p v : {poly R} := (if d then swapXY p else p)`_v.

Lemma coef_slice d p v u : (slice d p v)`_u = if d then p`_u`_v else p`_v`_u.
Proof. by case: d; rewrite /slice ?coef_swapXY. Qed.

Lemma inner_multipleP p (l : {poly R}) : (exists q, p = q * l%:P) <-> forall v, l %| p`_v.
Proof.
split=> [[q ->] v|divides]; first by rewrite coefMC dvdp_mull.
exists (map_poly (fun c => c %/ l) p); apply/polyP => v.
by rewrite coefMC coef_map_id0 ?div0p // divpK.
Qed.

Lemma join_slices d r z p p' : join r (variable d - constant z) p p' <->
  forall v, ('X - z%:P) ^+ Z.to_nat (r + 1) %| slice d (p - p') v.
Proof.
rewrite /join /slice -inner_multipleP; move: (p - p') (Z.to_nat _) => e n.
rewrite rmorphX rmorphB; case: d => //=.
have line : swapXY ((s R - constant z) ^+ n) = ('X%:P - z%:P%:P) ^+ n.
  by rewrite rmorphX rmorphB /= swapXY_X swapXY_polyC map_polyC.
rewrite -line; split=> -[q e_eq]; exists (swapXY q); first by rewrite e_eq rmorphM.
by rewrite -[e]swapXYK e_eq rmorphM /= swapXYK.
Qed.

Lemma joinP (M : mesh R) d r z p p' : has_bidegree M p -> has_bidegree M p' ->
  join r (variable d - constant z) p p' <->
  forall i v, (i <= degree M d)%N -> (v <= degree M (~~ d))%N -> ~~ Z.ltb r (Z.of_nat i) ->
    shifted (degree M d) z (fun u => (slice d p' v)`_u - (slice d p v)`_u) i = 0.
Proof.
move=> low low'; rewrite join_slices.
have coefs v u : (slice d (p - p') v)`_u = (slice d p v)`_u - (slice d p' v)`_u.
  by rewrite !coef_slice; case: d; rewrite !coefB.
have past v u : (degree M d < u)%N || (degree M (~~ d) < v)%N -> (slice d (p - p') v)`_u = 0.
  by rewrite coefs !coef_slice; case: (d) => /= ?; rewrite low ?low' ?subrr // orbC.
have small v : (size (slice d (p - p')%R v) <= (degree M d).+1)%N.
  by apply/leq_sizeP => u high; rewrite past ?high.
have taylorE v i : shifted (degree M d) z (fun u => (slice d p' v)`_u - (slice d p v)`_u) i =
                   - taylor z (slice d (p - p') v) i.
  by rewrite -(shifted_coefs _ _ (small v)) (eq_shifted _ _ (fun u _ => coefs v u))
     !shiftedB opprB.
split=> [divides i v _ _ below|zero v].
  by rewrite taylorE (taylorP _ _ _ (divides v)) ?oppr0 //; lia.
apply/taylorP => i below; have [i_low|i_high] := leqP i (degree M d); last first.
  exact/taylor_past/(leq_trans (small v)).
have [v_low|v_high] := leqP v (degree M (~~ d)).
  by apply/eqP; rewrite -oppr_eq0 -taylorE zero //; lia.
by apply/taylor_past/leq_sizeP => u _; rewrite past // v_high orbT.
Qed.

(** The two clauses of the specification as one. *)
Definition joined (M : mesh R) (f : cell R -> bipoly R) d c e :=
  high d c = low d e -> overlap (low (~~ d) c) (high (~~ d) c) (low (~~ d) e) (high (~~ d) e) ->
  join (order (default_order M d) (segments M d) (high d c)
              (Num.max (low (~~ d) c) (low (~~ d) e)) (Num.min (high (~~ d) c) (high (~~ d) e)))
       (variable d - constant (high d c)) (f c) (f e).

Lemma is_splineP M f : is_spline M f <->
  {in cells M, forall c, has_bidegree M (f c)} /\
  forall d, {in cells M &, forall c e, joined M f d c e}.
Proof.
split=> [[low vertical horizontal]|[low joins]]; first by split=> // -[].
by split=> //; [apply: (joins true) | apply: (joins false)].
Qed.
End Polynomials.

Section Realization.
Variables (R : realFieldType) (x : bool -> nat -> R) (M : mesh N).
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.

(** The mesh in ranks, at the coordinates x. *)
Definition place : box -> cell R := map_cell (fun a : N => x true a) (fun b : N => x false b).
Definition realization := map_mesh (fun a : N => x true a) (fun b : N => x false b) M.

Lemma x_le d : {mono x d : a b / (a <= b)%N >-> a <= b}.
Proof. exact: (le_mono (increasing d)). Qed.

Lemma x_lt d : {mono x d : a b / (a < b)%N >-> a < b}.
Proof. by move=> a b; rewrite ltNge x_le -ltnNge. Qed.

Lemma x_inj d a b : x d a = x d b -> a = b.
Proof. exact: (inc_inj (x_le d)). Qed.

Lemma x_max d a b : Num.max (x d a) (x d b) = x d (maxn a b).
Proof. by rewrite /Num.max x_lt /maxn; case: ifP. Qed.

Lemma x_min d a b : Num.min (x d a) (x d b) = x d (minn a b).
Proof. by rewrite /Num.min x_lt /minn; case: ifP. Qed.

Lemma x_overlap d a a' b b' :
  overlap (x d a) (x d a') (x d b) (x d b') = (maxn a b < minn a' b')%N.
Proof. by rewrite /overlap x_max x_min x_lt. Qed.

Lemma low_place d c : low d (place c) = x d (low d c).
Proof. by case: d. Qed.

Lemma high_place d c : high d (place c) = x d (high d c).
Proof. by case: d. Qed.

Lemma place_inj : injective place.
Proof.
have ranks_eq d (a b : N) : x d a = x d b -> a = b by move/x_inj; apply: (can_inj nat_of_binK).
move=> [[? ?] [? ?]] [[? ?] [? ?]]; rewrite /place /map_cell /s0 /t0 /s1 /t1 /=.
by case=> /ranks_eq -> /ranks_eq -> /ranks_eq -> /ranks_eq ->.
Qed.

Lemma order_ranks d a b b' i :
  Z.ltb (order (default_order realization d) (segments realization d)
               (x d a) (x (~~ d) b) (x (~~ d) b')) (Z.of_nat i) =
  order_below (default_order M d) [seq own_order g | g <- segments M d & runs_along a b b' g]
              (N.of_nat i).
Proof.
have -> : segments realization d =
    map (map_segment (fun a : N => x d a) (fun b : N => x (~~ d) b)) (segments M d) by case: d.
rewrite /order filter_map -map_comp (@eq_filter _ _ (runs_along a b b')) => [|g]; last first.
  by rewrite /= x_overlap (inj_eq (@x_inj d)).
rewrite /order_below nat_N_Z; case: filter => [|g gs] /=; first by case: d.
by elim: gs => [|g' gs] /=; lia.
Qed.

Lemma degree_realization d : degree realization d = degree M d.
Proof. by case: d. Qed.

Variable fillers : seq box.

Lemma mem_tiles c : (c \in tiles M fillers) = (c.1 \in if c.2 then fillers else cells M).
Proof.
have tag (b b' : bool) (cs : seq box) e : ((e, b) \in map (pair^~ b') cs) = (b == b') && (e \in cs).
  by elim: cs => [|e' cs /= IH]; rewrite ?andbF // !inE IH xpair_eqE andbC -andb_orr.
by case: c => c []; rewrite mem_cat !tag /= ?orbF.
Qed.

(** If g lists the coefficients of f on the cells, then one is a spline exactly when the other is.
    What g is on the fillers does not matter. *)
Theorem spline_on_tiles (f : cell R -> bipoly R) g :
  {in cells realization, forall c, has_bidegree realization (f c)} ->
  (forall c u v, c \in cells M -> (u <= m M)%N -> (v <= m' M)%N ->
     g (c, false) u v = (f (place c))`_u`_v) ->
  is_spline realization f <-> on_tiles_smooth M fillers x g.
Proof.
move=> bidegree coefs.
have edgeP d c e : c \in cells M -> e \in cells M ->
    joined realization f d (place c) (place e) <->
    (adjacent d (c, false) (e, false) -> forall i v, (i <= degree M d)%N ->
     (v <= degree M (~~ d))%N -> ~~ edge_has_layer M d (c, false) (e, false) (N.of_nat i) ->
     shifted (degree M d) (x d (high d c))
       (fun u => coefficient d g (e, false) u v - coefficient d g (c, false) u v) i = 0).
  move=> c_in e_in; rewrite /joined !low_place !high_place x_overlap x_max x_min.
  rewrite (joinP _ _ _ (bidegree _ (map_f _ c_in)) (bidegree _ (map_f _ e_in))) !degree_realization.
  rewrite /adjacent /edge_has_layer /=.
  have -> : edge_from d (c, false) (e, false) = maxn (low (~~ d) c) (low (~~ d) e) :> nat.
    by rewrite /edge_from /=; lia.
  have -> : edge_to d (c, false) (e, false) = minn (high (~~ d) c) (high (~~ d) e) :> nat.
    by rewrite /edge_to /=; lia.
  have same z i v : (v <= degree M (~~ d))%N ->
      shifted (degree M d) z
        (fun u => coefficient d g (e, false) u v - coefficient d g (c, false) u v) i =
      shifted (degree M d) z
        (fun u => (slice d (f (place e)) v)`_u - (slice d (f (place c)) v)`_u) i.
    move=> v_low; apply: eq_shifted => u; rewrite !coef_slice.
    by case: (d) v_low => /= ? ?; rewrite !coefs.
  split=> [joins /andP[/eqP touch long] i v i_low v_low|zero /x_inj/eqP touch long i v i_low v_low].
    by rewrite -order_ranks same //; apply: joins; rewrite ?touch.
  by rewrite order_ranks -same //; apply: zero; rewrite ?touch.
rewrite is_splineP; split=> [[_ joins] d [c []] [e []] // i v|smooth]; last first.
  split=> // d _ _ /mapP[c c_in ->] /mapP[e e_in ->]; apply/edgeP => // edge i v.
  by apply: (smooth d (c, false)); rewrite ?mem_tiles.
rewrite !mem_tiles /= => c_in e_in edge.
by apply: (proj1 (edgeP d c e c_in e_in)) => //; apply: joins; apply: map_f.
Qed.
End Realization.
