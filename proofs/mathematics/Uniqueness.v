(** A space has one dimension at most. This needs the specification alone. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zmodp matrix mxalgebra.
From TMesh Require Import Specification.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Theorem dimension_unique (R : realFieldType) (M : mesh R) d e :
  has_dimension M d -> has_dimension M e -> d = e.
Proof.
suff at_most k l : has_dimension M k -> has_dimension M l -> (k <= l)%N.
  by move=> ? ?; apply/eqP; rewrite eqn_leq !at_most.
move=> [b [splines free _]] [b' [_ _ span]].
have [x in_terms] := fin_all_exists (fun i => span _ (splines i)).
suff /eqP <- : row_free (\matrix_(i, j) x i j) by apply: rank_leq_col.
apply: inj_row_free => y /rowP relation; apply/rowP => i; rewrite mxE;
  apply: (free (y 0)) => c c_in.
under eq_bigr do rewrite in_terms // mulr_sumr.
rewrite exchange_big big1 // => j _; under eq_bigr do rewrite mulrA -!rmorphM.
rewrite -mulr_suml -!rmorph_sum; have := relation j; rewrite !mxE; under eq_bigr do rewrite mxE.
by move=> ->; rewrite !rmorph0 mul0r.
Qed.
