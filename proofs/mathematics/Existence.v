(** Every mesh has ranks, a filling and strands, and so a cofactor matrix. The checker does not
    need this, since it is given them; the dimension formula does, to hold for all meshes. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify.
From TMesh Require Import Specification Strands Joins Numbers Axes.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory.

Section Runs.
Variable P : pred nat.

Definition is_run a b := [&& a < b, all P (index_iota a b), (a == 0) || ~~ P a.-1 & ~~ P b].

Lemma run_holds a b k : is_run a b -> a <= k < b -> P k.
Proof. by case/and4P => _ /allP holds _ _; rewrite -mem_index_iota; apply: holds. Qed.

Lemma run_unique a b a' b' : is_run a b -> is_run a' b' -> a <= b' -> a' <= b -> a = a' /\ b = b'.
Proof.
suff within c e c' e' : is_run c e -> is_run c' e' -> c <= e' -> c' <= e -> c' <= c /\ e <= e'.
  move=> run run' ? ?; have [] // := within _ _ _ _ run run'.
  by have [] // := within _ _ _ _ run' run; lia.
move=> /run_holds holds /and4P[_ _ + +]; move: (holds c'.-1) (holds e').
by case: (P c'.-1); case: (P e'); lia.
Qed.

Lemma run_exists n k : (forall j, P j -> j < n) -> P k -> exists a b, is_run a b /\ a <= k < b.
Proof.
move=> bounded Pk; have bound : exists b, (k <= b) && ~~ P b.
  by exists (k + n); rewrite leq_addr; apply/negP => /bounded; lia.
have [b /andP[after stops] first] := ex_minnP bound.
have k_below : k < b by rewrite ltn_neqAle after andbT; apply: contraNneq stops => <-.
have start : exists a, all P (index_iota a b).
  exists k; apply/allP => j; rewrite mem_index_iota => inside.
  by have := first j; case: (P j) => //; lia.
have [a holds least] := ex_minnP start.
have a_low : a <= k.
  apply: least; apply/allP => j; rewrite mem_index_iota => inside.
  by have := first j; case: (P j) => //; lia.
exists a, b; rewrite /is_run holds stops a_low k_below (leq_ltn_trans a_low) // andbT; split=> //=.
case: a holds least {a_low} => //= a /allP holds /(_ a); rewrite ltnn => /implyP; rewrite implybF.
apply: contra => Pa; apply/allP => j;
  rewrite mem_index_iota leq_eqVlt => /andP[/orP[/eqP <- //|] ? ?].
by apply: holds; rewrite mem_index_iota; apply/andP.
Qed.
End Runs.

Definition ranks_below n := map N.of_nat (iota 0 n).

Lemma mem_ranks_below n (a : N) : (a \in ranks_below n) = (a < n).
Proof.
apply/mapP/idP => [[k + ->]|low]; first by rewrite mem_iota; lia.
by exists (a : nat); rewrite ?mem_iota //; lia.
Qed.

Section InRanks.
Variables (M : mesh N) (extent : bool -> N).

Theorem strands_exist fillers : exists strands :
  seq (strand unit), are_strands M extent fillers strands.
Proof.
pose present d (a i : nat) b := (b < extent (~~ d)) && has_layer M fillers d a b i.
pose is_strand (p : strand unit) := let d := direction p in
  [&& line p < extent d, layer p <= degree M d &
      is_run (present d (line p) (layer p)) (from p) (to p)].
have ends_inside p : is_strand p -> from p < to p <= extent (~~ direction p).
  case/and3P => _ _ /[dup] /andP[proper _] run.
  have := @run_holds _ _ _ (to p).-1 run; rewrite /present.
  by case: has_layer; lia.
pose ks := ranks_below (extent true + extent false + m M + m' M).+1.
pose pairs S T (xs : seq S) (ys : seq T) := [seq (x, y) | x <- xs, y <- ys].
pose strands := undup (filter is_strand
  (pairs _ _ (pairs _ _ (pairs _ _ [:: true; false] ks) (pairs _ _ ks (pairs _ _ ks ks))) [:: tt])).
have mem_strands p : (p \in strands) = is_strand p.
  rewrite mem_undup mem_filter; apply/andb_idr => /[dup] /ends_inside + /and3P[+ + _].
  case: p => [[[d i] [a [b b']]] []]; rewrite /direction /layer /line /from /to; cbn [fst snd].
  by case: d => *; do ![apply: allpairs_f]; rewrite ?mem_ranks_below //; ranks.
exists strands; split=> [p|p|d a b i a_in b_in i_low]; rewrite ?mem_strands.
- by move=> /[dup] /ends_inside -> /and3P[-> -> _].
- move=> p_strand; rewrite -[1]/(nat_of_bool true) -p_strand -mem_strands.
  rewrite -count_uniq_mem ?undup_uniq //; apply: eq_in_count => q; rewrite mem_strands /=.
  move=> /and3P[_ _ q_run]; have /and3P[_ _ p_run] := p_strand; apply/idP/eqP => [|->].
    case/and3P => /and3P[/eqP d_eq /eqP a_eq /eqP i_eq] meet meet'.
    rewrite d_eq a_eq i_eq in q_run; have [] := run_unique q_run p_run meet' meet.
    move: d_eq a_eq i_eq; case: (p) (q) => [[[? ?] [? [? ?]]] []] [[[? ?] [? [? ?]]] []].
    rewrite /direction /layer /line /from /to /= => ->.
    by do 4 move/(can_inj nat_of_binK) => ->.
  by rewrite /touches /lies_on !eqxx ltnW //; case/andP: p_run.
apply/hasP/idP => [[p]|has_it].
  rewrite mem_strands => /and3P[_ _ /run_holds holds] /andP[/and3P[/eqP <- /eqP <- /eqP <-]].
  by case/holds/andP.
have [||b0 [b1 [run inside]]] := @run_exists (present d a i) (extent (~~ d)) b.
- by move=> j /andP[].
- exact/andP.
have to_nat n : N.of_nat n = n :> nat by clear; lia.
by exists ((d, N.of_nat i), (N.of_nat a, (N.of_nat b0, N.of_nat b1)), tt);
  rewrite ?mem_strands /is_strand /lies_on /direction /layer /line /from /to /= !to_nat
          ?eqxx ?a_in ?i_low.
Qed.

Hypothesis inside : forall d, {in cells M, forall c : box, low d c < high d c <= extent d}.
Hypothesis disjoint : forall a b, count (fun c => contains true a b (c, false)) (cells M) <= 1.

(** The squares of the grid that no cell contains will do. *)
Theorem filling_exists : exists fillers, is_tiling M extent fillers.
Proof.
pose square (q : N * N) : box := (q, (N.succ q.1, N.succ q.2)).
pose vacant (q : N * N) := ~~ has (fun c => contains true q.1 q.2 (c, false)) (cells M).
pose grid := undup [seq (a, b) | a <- ranks_below (extent true), b <- ranks_below (extent false)].
exists (map square (filter vacant grid)); set fillers := map _ _.
have one a b :
  a < extent true -> b < extent false -> count (contains true a b) (tiles M fillers) = 1.
  move=> a_in b_in; have to_nat n : N.of_nat n = n :> nat by clear; lia.
  rewrite count_cat !count_map count_filter.
  rewrite [X in _ + X](@eq_count _ _ (fun q => vacant (N.of_nat a, N.of_nat b) &&
                                               (q == (N.of_nat a, N.of_nat b)))) => [|q].
    rewrite /vacant !to_nat has_count.
    have := disjoint a b;
      rewrite -[count (preim _ _) _]/(count (fun c => contains true a b (c, false)) _).
    case: count => [|[]] // _; last by rewrite count_pred0.
    by rewrite count_uniq_mem ?undup_uniq // mem_undup allpairs_f // mem_ranks_below to_nat.
  rewrite /= andbC; case: q => a' b'.
  have -> : contains true a b (square (a', b'), true) = ((a', b') == (N.of_nat a, N.of_nat b)).
    by rewrite xpair_eqE /contains /= /s0 /t0 /s1 /t1 /=; clear; lia.
  by case: eqP => [->|]; rewrite ?andbF.
split=> [d [c []]|[] a b a_in b_in]; rewrite ?mem_tiles /=; [|exact: inside|exact: one|].
  case/mapP => q; rewrite mem_filter mem_undup => /andP[_ /allpairsP[[a b] [+ + ->]]] ->.
  by rewrite !mem_ranks_below; case: d; rewrite /= /s0 /t0 /s1 /t1 /=; clear; lia.
by rewrite -(one b a) //; apply: eq_count => c; apply: andbC.
Qed.
End InRanks.

Theorem layout_exists (R : realFieldType) (T : mesh R) : is_mesh T ->
  exists x M extent fillers (strands : seq (strand unit)),
    [/\ forall d, {homo x d : a b / a < b >-> (a < b)%R}, T = realization x M,
        is_tiling M extent fillers & are_strands M extent fillers strands].
Proof.
move=> T_mesh; pose below d (z : R) := count (fun y => y < z)%R (axis T d).
have ordered d : {in axis T d &, forall y z, (y < z)%R = (below d y < below d z)}.
  move=> y z y_in _; case: ltP => [less|ge]; last first.
    by apply/esym/negbTE; rewrite -leqNgt sub_count // => w /lt_le_trans; apply.
  rewrite /below !(permP (perm_to_rem y_in)) /= less ltxx ltnS sub_count // => w /lt_trans.
  exact.
have [d|x increasing fits] := @both_axes R (fun d x => {in axis T d, forall z, x (below d z) = z}).
  have [|x increasing fits] := @interpolate R [seq (below d z, z) | z <- axis T d].
    by move=> _ _ /mapP[y y_in ->] /mapP[z z_in ->]; apply: ordered.
  by exists x => // z z_in; apply: (fits (_, z)); apply: map_f.
pose rank d z := N.of_nat (below d z); pose M := map_mesh (rank true) (rank false) T.
have to_nat n : N.of_nat n = n :> nat by clear; lia.
have T_eq : T = realization x M.
  rewrite -[RHS](@map_mesh_through _ _ _ (fun _ z => z) rank (fun d (a : N) => x d a)) => [|d].
    by rewrite map_mesh_id.
  by apply/allP => z /fits; rewrite to_nat => ->.
pose extent d := N.of_nat (size (axis T d)).
have [proper apart] : is_mesh (realization x M) by rewrite -T_eq.
have [d c c_in|a b|fillers tiling] := @filling_exists M extent.
- apply/andP; split.
    by move: proper; rewrite all_map => /allP/(_ c c_in); rewrite /= !(x_lt increasing) => /andP[];
      case: d.
  by case/mapP: c_in => c' _ ->; case: d; rewrite /= !to_nat count_size.
- move: apart; rewrite pairwise_map; elim: (cells M) => //= c cs IH /andP[/allP others /IH].
  case in_c: (contains _ _ _ _) => // _; rewrite ltnS leqNgt -has_count; apply/hasPn => e /others.
  by rewrite /= !(x_overlap increasing); move: in_c; rewrite /contains; clear; ranks.
by have [strands ?] := strands_exist M extent fillers; exists x, M, extent, fillers, strands.
Qed.
