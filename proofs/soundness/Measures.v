(** What the checker measures on a shape is what the function has on the squares of the grid. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Strands Numbers Lists Index Dense Patches Audit.
From TMesh Require Import Searches DenseChecked PatchesChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Notation has_square c a b := (contains true a b (c, false)).

Lemma meets_square (c : box) (z : square) : meets c (square_box z) = has_square c z.1 z.2.
Proof. by case: c z => [[? ?] [? ?]] [? ?]; rewrite /contains /=; corners. Qed.

Lemma in_around zs e : e \in zs -> inside (square_box e.2) (around zs).
Proof.
rewrite /around; move: (square_box (head _ _).2) => p; elim/last_ind: zs => // zs e' IH.
rewrite mem_rcons -cats1 foldl_cat inE => e_in; apply: inside_hull.
by case/orP: e_in => [/eqP ->|/IH -> //]; rewrite inside_refl orbT.
Qed.

Lemma mem_breaks d c near (a : N) : (a \in breaks d c near) = (a == low d c) ||
  (low d c < a < high d c)%N && has (fun p => (a == low d p.1) || (a == high d p.1)) near.
Proof.
have mem_add lines b :
    (a \in add_break d c b lines) = (a \in lines) || (low d c < a < high d c)%N && (a == b).
  rewrite /add_break !ltbE (@eq_has _ _ (pred1 b)) ?has_pred1 => [|n]; last by rewrite sameE /=;
    lia.
  have [<-|other] := eqVneq a b; last by case: ifP; rewrite ?inE ?(negbTE other) andbF orbF.
  by rewrite andbA; case: (_ && (a < _)%N); case listed: (a \in lines);
    rewrite /= ?mem_head ?listed.
elim/last_ind: near => [|near p IH]; first by rewrite inE andbF orbF.
by rewrite -cats1 /breaks foldl_cat has_cat has_seq1 !mem_add IH !andb_orr !orbA.
Qed.

Section Measures.
Variables (R : realFieldType) (rank : bool -> Q -> N) (ps : seq patch).
Local Notation ranked := (ranked_patches rank ps).
Local Notation f := (build fst ranked).
Local Notation G := (on_square R rank ps).
Local Notation multiple p := (constant (unit_of R ps) * of_dense R p).

Definition on_probe (zs : probe) := \sum_(e <- zs) constant (of_Z R e.1) * G e.2.1 e.2.2.

Theorem measureE zs : multiple (measure f zs) = on_probe zs.
Proof.
have weightE c : constant (of_Z R (weight_in zs c)) =
    \sum_(e <- zs | has_square c e.2.1 e.2.2) constant (of_Z R e.1).
  rewrite /weight_in big_mkcond /constant; elim/last_ind: (zs) => [|es e IH].
    by rewrite big_nil of_Z0.
  rewrite -cats1 foldl_cat big_cat big_seq1 -IH; cbn [foldl]; rewrite meets_square.
  by case: ifP => _; rewrite /= ?addr0 // of_ZD !polyCD.
transitivity (\sum_(p <- search f (around zs)) constant (of_Z R (weight_in zs p.1)) * multiple p.2).
  rewrite /measure; elim/last_ind: (search _ _) => [|qs p IH]; first by rewrite big_nil mulr0.
  rewrite -cats1 foldl_cat big_cat big_seq1 -IH; cbn [foldl]; case: Z.eqb_spec => [->|_].
    by rewrite of_Z0 /constant !rmorph0 /= mul0r addr0.
  by rewrite of_dense_add of_dense_scale mulrDr addrC mulrCA.
rewrite (perm_big _ (perm_search _ _ _)) big_filter /on_probe.
under [RHS]eq_bigr do rewrite mulr_sumr big_mkcond.
rewrite exchange_big big_mkcond; apply: eq_bigr => p _; rewrite -big_mkcond -mulr_suml weightE.
case: ifPn => // misses; rewrite big1_seq ?mul0r // => e /andP[+ /in_around part].
by rewrite -meets_square => /(meets_inside (inside_refl _) part); rewrite (negbTE misses).
Qed.

Lemma at_cornerE (c : box) : multiple (at_corner f c) = G (s0 c) (t0 c).
Proof. by rewrite measureE /on_probe big_seq1 of_Z1 mul1r. Qed.

Lemma constant_minus_one : constant (of_Z R (Zneg 1)) = -1.
Proof. by rewrite /of_Z sub0r /constant !rmorphN1. Qed.

Lemma off_support (a b : nat) : ~~ has_square (bounds f) a b -> G a b = 0.
Proof.
move=> misses; rewrite /on_square big1_seq // => p /andP[holds].
move/(allP (all_within_bounds fst ranked)); move: (bounds _) misses holds => q.
by rewrite /contains /inside /=; clear; ranks.
Qed.

Definition is_uniform (c : box) := forall a b : nat, has_square c a b -> G a b = G (s0 c) (t0 c).

Theorem is_polynomial_onP (c : box) :
  (forall d, low d c < high d c)%N -> is_polynomial_on f c <-> is_uniform c.
Proof.
move=> proper; rewrite /is_polynomial_on; set near := search f c.
have pairP (a b : N) : dense_zero (measure f [:: (Zpos 1, (a, b)); (Zneg 1, c.1)]) <->
                       G a b = G (s0 c) (t0 c).
  rewrite (dense_zeroP (unit_neq0 R ps)) measureE /on_probe big_cons big_seq1; cbn [fst snd].
  by rewrite of_Z1 mul1r constant_minus_one mulN1r; split=> [/subr0_eq|->]; rewrite ?subrr.
split=> [/allP same a b inside|same]; last first.
  have within d (a : N) : a \in breaks d c near -> (low d c <= a < high d c)%N.
    by rewrite mem_breaks => /orP[/eqP ->|/andP[/andP[/ltnW -> ->] _]]; rewrite ?leqnn ?proper.
  apply/allP => a /within a_in; apply/allP => b /within b_in.
  by apply/pairP/same/andP.
have stands d (k : nat) : (low d c <= k < high d c)%N -> exists2 l : N, l \in breaks d c near &
    (low d c <= l <= k)%N /\
    {in near, forall p : box * dense,
       (low d p.1 <= k < high d p.1) = (low d p.1 <= l < high d p.1)}%N.
  have to_nat n : N.of_nat n = n :> nat by clear; lia.
  elim/ltn_ind: k => k IH k_in; have [listed|] := boolP (N.of_nat k \in breaks d c near).
    by exists (N.of_nat k); rewrite // to_nat leqnn; case/andP: k_in => ->.
  rewrite mem_breaks to_nat => /norP[later]; have inner : (low d c < k < high d c)%N.
    by clear -later k_in; ranks.
  rewrite inner => /hasPn plain.
  have [||l listed [l_in alike]] := IH k.-1; try by clear -inner; lia.
  exists l => //; split=> [|p p_in]; first by clear -l_in; lia.
  by rewrite -alike //; move: (plain p p_in) inner; clear; ranks.
have /andP[/stands[a' a'_in [a'_low a_alike]] /stands[b' b'_in [b'_low b_alike]]] := inside.
have /allP/(_ b' b'_in)/pairP <- := same a' a'_in.
rewrite /on_square -big_filter -[RHS]big_filter; congr bigop; apply: eq_in_filter => p p_in.
have [found|] := boolP (p \in near); first by rewrite /contains a_alike // b_alike.
rewrite mem_search p_in andbT (meetsE true); move: inside a'_low b'_low.
by rewrite /contains; clear; ranks.
Qed.
End Measures.
