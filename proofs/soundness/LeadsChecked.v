(** Functions are independent if their leads have full rank modulo an integer. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Bases Strands Numbers Rank Joins Families.
From TMesh Require Import Lists Index Certificate Ranking Elimination Dense Patches Audit.
From TMesh Require Import Searches EliminationChecked DenseChecked PatchesChecked Measures.
From TMesh Require Import RankingChecked MembersChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Leads.
Variables (R : realFieldType) (x : bool -> nat -> R) (ext : bool -> N) (rank_of : bool -> Q -> N).
Hypotheses (increasing : increases x) (true_ranks : ranks_are_true x rank_of ext).
Variables (own : seq box) (in_domain : pred square).
Hypothesis bounded : forall d, {in own, forall c : box, high d c <= ext d}%N.
Hypothesis domainP : forall z, in_domain z -> exists2 c, c \in own & has_square c z.1 z.2.

Let shaped F := shape_of rank_of ext (patches F).

Section Vectors.
Variable leads : seq lead.
Let vector := vector_of shaped (build (fun l : lead => around l.2.1) leads).

Lemma vectorE F k : isSome (shaped F) -> unit_of R (patches F) * at_place R (vector F) k =
  \sum_(l <- leads) (l.1 == k)%:R * (on_probe R rank_of (patches F) l.2.1)`_l.2.2.1`_l.2.2.2.
Proof.
rewrite /vector /vector_of /shaped /shape_of; case: ifP => // _ _; set f := build fst _.
rewrite /at_place (perm_big _ (permEl (perm_sort _ _))) selectE big_filter big_mkcond.
rewrite map_ontoE cats0 big_map (perm_big _ (perm_search _ _ _)) big_filter big_mkcond mulr_sumr.
apply: eq_bigr => l _; case: ifPn => [_|misses].
  rewrite -measureE !coefCM coef_dense [RHS]mulrCA; congr (_ * _).
  by case: Z.eqb_spec => //= ->; rewrite of_Z0 mulr0.
rewrite /on_probe big1_seq ?coef0 ?mulr0 // => e /andP[_ /in_around part].
rewrite off_support ?mulr0 // -meets_square; apply: contra misses.
by move/(meets_inside (inside_refl _) part); rewrite -/f !(meetsE true) => /and4P[-> -> -> ->].
Qed.
End Vectors.

Theorem independent_checked modulus names Fs : are_independent shaped in_domain modulus names Fs ->
  independent_on (covers (map (place x) own)) Fs.
Proof.
case/andP => above_one; rewrite map_ontoE cats0 lebE tallyE count_predT.
set leads := map _ _; set vector := vector_of _ _ => enough.
have [ks /(leq_trans enough)] := rank_at_leastP R vector Fs above_one.
pose F k := nth [::] Fs k; pose n := size Fs.
rewrite -{2}[Fs](mkseq_nth [::]) -map_comp rank_map -/n => at_least.
have free (y : nat -> R) : (forall l, \sum_(k < n) y k * at_place R (vector (F k)) l = 0) ->
    forall k, (k < n)%N -> y k = 0.
  move=> relation k k_in.
  apply: (@full_rank_free _ _ _ (fun k => at_place R (vector (F k))) (iota 0 n) ks).
  - by apply/eqP; rewrite eqn_leq rank_le_rows size_iota.
  - by move=> l _; rewrite /combine -[n]subn0 big_mkord relation.
  by rewrite mem_iota.
have placed k : (k < n)%N -> isSome (shaped (F k)).
  move=> k_in; case none: (shaped _) => //.
  suff alone l : \sum_(j < n) (j == k :> nat)%:R * at_place R (vector (F j)) l = 0.
    by have /eqP := free (fun j => (j == k)%:R) alone k k_in; rewrite eqxx oner_eq0.
  apply: big1 => j _; case: eqP => [->|]; rewrite ?mul0r //.
  by rewrite /vector /vector_of none at_place_nil mulr0.
move=> w zero; pose G k := on_square R rank_of (patches (F k)).
have on_domain z : in_domain z -> \sum_(k < n) constant (w k) * G k z.1 z.2 = 0.
  case/domainP => c c_in inside.
  apply: (on_whole_square increasing (fun d => bounded d c_in) inside) => u v point u_in v_in.
  rewrite at_point0 at_point_sum -[RHS](zero u v); last by apply/hasP; exists (place x c);
    rewrite ?map_f.
  apply: eq_bigr => k _; rewrite at_pointM at_pointC -patchesE.
  by case found: (shaped _) (placed k (ltn_ord k)) => // _;
    rewrite (on_squareE true_ranks found u_in v_in).
suff relation l : \sum_(k < n) w k * unit_of R (patches (F k)) * at_place R (vector (F k)) l = 0.
  move=> k /(free (fun k => w k * unit_of R (patches (F k))) relation)/eqP.
  by rewrite mulf_eq0 (negbTE (unit_neq0 _ _)) orbF => /eqP.
under eq_bigr => k _ do rewrite -mulrA vectorE ?placed // mulr_sumr.
rewrite exchange_big big1_seq // => _ /andP[_ /mem_map_In[[place [a b i j]] _ ->]];
  cbn [lead_of fst snd].
under eq_bigr do rewrite mulrCA.
rewrite -mulr_sumr; under eq_bigr do rewrite -!coefCM.
rewrite -!coef_sum; under eq_bigr do rewrite mulr_sumr.
rewrite exchange_big big_filter big1 ?coef0 ?mulr0 // => e /on_domain vanishes.
by under eq_bigr do rewrite mulrCA; rewrite -mulr_sumr vanishes mulr0.
Qed.
End Leads.
