(** The dimension is the columns less the rank of the cofactor matrix, less one free polynomial
    for each filler. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify.
From TMesh Require Import Specification Strands Rank Kernel Taylor CofactorMatrix Cofactors.
From TMesh Require Import Tiles Joins.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Dimension.
Variables (R : realFieldType) (x : bool -> nat -> R) (M : mesh N) (extent : bool -> N).
Variable fillers : seq box.
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.
Hypothesis tiling : is_tiling M extent fillers.
Local Notation tiles := (tiles M fillers).
Local Notation T := (realization x M).

Theorem tiling_is_mesh : is_mesh T.
Proof.
have cell_in c : c \in cells M -> (c, false) \in tiles by rewrite mem_tiles.
split.
  apply/allP => _ /mapP[c /cell_in/(tile_bounds tiling true) /= + ->].
  by rewrite !(x_lt increasing) => /and3P[/andP[-> _] -> _].
have := uniq_tiles tiling; rewrite cat_uniq => /andP[/map_uniq + _].
rewrite uniq_pairwise pairwise_map;
  apply: sub_in_pairwise (allss _) => c e /cell_in c_in /cell_in e_in.
rewrite /= !(x_overlap increasing); apply: contra => common.
pose a := maxn (s0 c) (s0 e); pose b := maxn (t0 c) (t0 e).
have [in_c in_e] : contains true a b (c, false) /\ contains true a b (e, false).
  by rewrite /contains; ranks.
by have := tile_at_eq tiling c_in in_c; rewrite (tile_at_eq tiling e_in in_e) => -[->].
Qed.

Variables (L : eqType) (strands : seq (strand L)).
Hypothesis strandsP : are_strands M extent fillers strands.

(** A coefficient of a spline is named by a tile and two exponents. *)
Let exponents := [seq (u, v) | u <- iota 0 (m M).+1, v <- iota 0 (m' M).+1].
Let names := [seq (c, e) | c <- tiles, e <- exponents].
Let on_filler (n : tile * (nat * nat)) := is_filler n.1.

Let mem_names c u v : ((c, (u, v)) \in names) = [&& c \in tiles, u <= m M & v <= m' M]%N.
Proof.
apply/allpairsP/and3P => [[[c' e] [c_in /allpairsP[[u' v'] [+ + ->]] [-> -> ->]]]|[c_in ? ?]].
  by rewrite !mem_iota.
by exists (c, (u, v)); split=> //; apply: allpairs_f; rewrite mem_iota.
Qed.

Let uniq_names : uniq names.
Proof. by rewrite !allpairs_uniq ?iota_uniq ?(uniq_tiles tiling) // => -[? ?] [? ?]. Qed.

Let count_on_filler : count on_filler names = (size fillers * ((m M).+1 * (m' M).+1))%N.
Proof.
rewrite -sum1_count big_mkcond big_allpairs big_cat !big_map [in LHS]/on_filler [in LHS]/is_filler.
rewrite /= big1 => [|c _]; last exact: big1.
rewrite add0n -sum1_size big_distrl; apply: eq_bigr => c _.
by rewrite sum1_size size_allpairs !size_iota /= mul1n.
Qed.

Let term (c : strand L * strand L) (n : tile * (nat * nat)) :=
  truncated_power x c.1 (s0 n.1.1) n.2.1 * truncated_power x c.2 (t0 n.1.1) n.2.2.
Let value y c u v := combine term (columns strands) y (c, (u, v)).

(** The spline of the specification that has the cofactors y. *)
Let spline y (c : cell R) : bipoly R :=
  let ranks := nth ((0, 0), (0, 0))%num (cells M) (index c (cells T)) in
  \poly_(u < (m M).+1) \poly_(v < (m' M).+1) value y (ranks, false) u v.

Let coef_spline y c u v : c \in cells M -> (spline y (place x c))`_u`_v =
  if (u <= m M)%N && (v <= m' M)%N then value y (c, false) u v else 0.
Proof.
move=> c_in; rewrite /spline (index_map (place_inj increasing)) nth_index // coef_poly ltnS.
by case: leqP; rewrite ?coef0 // coef_poly ltnS.
Qed.

Let coef_combination d (w : 'I_d -> R) (p : 'I_d -> bipoly R) u v :
  (\sum_k constant (w k) * p k)`_u`_v = \sum_k w k * (p k)`_u`_v.
Proof. by rewrite !coef_sum; apply: eq_bigr => k _; rewrite !coefCM. Qed.

Let solution_is_spline y : solves x M extent strands y -> is_spline T (spline y).
Proof.
move=> /(solution_on_tiles tiling strandsP); apply: proj2; apply: (spline_on_tiles increasing).
  by move=> _ /mapP[c c_in ->] u v /= past; rewrite coef_spline // ifF //; lia.
by move=> c u v c_in u_low v_low; rewrite coef_spline // u_low v_low.
Qed.

Let spline_is_solution f : is_spline T f ->
  exists2 y, solves x M extent strands y & {in cells T, f =1 spline y}.
Proof.
move=> f_spline; have [bidegree _ _] := f_spline.
have: on_tiles_smooth M fillers x (fun c u v => (f (place x c.1))`_u`_v).
  by move: f_spline; apply: proj1; apply: (spline_on_tiles increasing).
case/(spline_has_cofactors tiling strandsP) => y solution same; exists y => // _ /mapP[c c_in ->].
apply/polyP => u; apply/polyP => v; rewrite coef_spline //; case: ifP => [/andP[? ?]|past].
  by apply/esym/(same (c, false)); rewrite ?mem_tiles.
by apply: bidegree; [apply: map_f | rewrite /=; lia].
Qed.

Let fillers_are_free : {in names, forall n, on_filler n -> exists2 y, solves x M extent strands y &
  {in names, forall n', combine term (columns strands) y n' = (n' == n)%:R}}.
Proof.
move=> n _ filler; have: on_tiles_smooth M fillers x (fun c u v => ((c, (u, v)) == n)%:R).
  move=> d c e i v _ _ _ _ _; rewrite !negb_or => /and3P[c_cell e_cell _]; apply: shifted0 => u _.
  have other c' k : ~~ is_filler c' -> ((c', k) == n) = false.
    by apply: contraNF => /eqP same; rewrite -same in filler.
  by rewrite /coefficient !other // if_same subrr.
case/(spline_has_cofactors tiling strandsP) => y solution same; exists y => // -[c [u v]].
by rewrite mem_names => /and3P[]; apply: same.
Qed.

Theorem columns_less_rank : exists2 d, has_dimension T d &
  (d + size fillers * ((m M).+1 * (m' M).+1) +
   rank (entry x) (rows M extent strands) (columns strands))%N = size (columns strands).
Proof.
have [|d [b [total solutions free span]]] :=
  kernel_basis (uniq_columns (uniq_strands strandsP)) uniq_names _ fillers_are_free.
  move=> y solution zero; apply: (cofactors_unique tiling strandsP solution) => c u v *.
  by apply: (zero (c, (u, v))); rewrite mem_names; apply/and3P.
exists d; last by rewrite -total count_on_filler rank_transposed.
exists (fun k => spline (b k)); split=> [k|w zero|f].
- exact: solution_is_spline (solutions k).
- apply: free => -[[c []] [u v]]; rewrite mem_filter mem_names mem_tiles //= => /andP[c_in low].
  have := congr1 (fun p : bipoly R => p`_u`_v) (zero _ (map_f _ c_in)).
  by rewrite /= coef_combination !coef0; under eq_bigr do rewrite coef_spline // low.
case/spline_is_solution => y /span[w y_eq] f_eq; exists w => e /[dup] /f_eq -> /mapP[c c_in ->].
apply/polyP => u; apply/polyP => v; rewrite coef_combination coef_spline //.
under eq_bigr do rewrite coef_spline //.
case: ifP => low; last by rewrite big1 // => k _; rewrite mulr0.
by apply: y_eq; rewrite mem_filter mem_names mem_tiles /= c_in.
Qed.
End Dimension.
