(** A space has one dimension at most. This needs the specification alone. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zmodp matrix mxalgebra.
From TMesh Require Import Specification.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

(** [has_dimension] and [has_dimension_with] are this, each for its space. *)
Definition is_dimension (R : realFieldType) (cs : seq (cell R))
    (space : (cell R -> bipoly R) -> Prop) (d : nat) :=
  exists b : 'I_d -> cell R -> bipoly R,
    let combination x c := \sum_k constant (x k) * b k c in
    [/\ forall k, space (b k),
        forall x, {in cs, forall c, combination x c = 0} -> forall k, x k = 0 &
        forall f, space f -> exists x, {in cs, f =1 combination x}].

Theorem dimension_unique (R : realFieldType) (cs : seq (cell R)) space d e :
  is_dimension cs space d -> is_dimension cs space e -> d = e.
Proof.
suff at_most k l : is_dimension cs space k -> is_dimension cs space l -> (k <= l)%N.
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
