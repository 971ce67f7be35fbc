(** The main theorems, each stated in full. scripts/prove checks that none needs an axiom.

    Theorems 3 to 5 can be read with Specification.v alone. Theorems 1 and 2 speak of the cofactor
    matrix, which mathematics/Strands.v and mathematics/CofactorMatrix.v define. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum.
From TMesh Require Import Specification Strands Rank Univariate CofactorMatrix Joins Numbers.
From TMesh Require Uniqueness Dimension Existence Deletion Soundness.
From TMesh Require Import Certificate Checker.
Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope nat_scope.

Theorem dimension_unique (R : realFieldType) (T : mesh R) d e :
  has_dimension T d -> has_dimension T e -> d = e.
Proof. exact: Uniqueness.dimension_unique. Qed.

(** * Theorem 1. The dimension is the columns less the rank of the cofactor matrix.

    Every mesh has such a matrix: that of its ranks M, once it is filled up to a box. *)
Theorem cofactor_matrix_exists (R : realFieldType) (T : mesh R) : is_mesh T ->
  exists x M extent fillers (strands : seq (strand unit)),
    [/\ increases x, T = realization x M, is_tiling M extent fillers &
        are_strands M extent fillers strands].
Proof. exact: Existence.layout_exists. Qed.

(** Each filler brings one free polynomial, which is taken off again. *)
Theorem dimension_formula (R : realFieldType) (x : bool -> nat -> R) M extent fillers
    (L : eqType) (strands : seq (strand L)) :
  increases x -> is_tiling M extent fillers -> are_strands M extent fillers strands ->
  exists2 d, has_dimension (realization x M) d &
    d + size fillers * ((m M).+1 * (m' M).+1) +
    rank (entry x) (rows M extent strands) (columns strands) = size (columns strands).
Proof. by move=> increasing tiling; apply: Dimension.columns_less_rank. Qed.

(** * Theorem 2. Lemma 3.6, and the two deletion rules.

    The polynomials of degree at most d, modulo the multiples of (X - a)^(r + 1) for each point
    (a, r + 1), have this dimension. A difference of natural numbers is its positive part. *)
Theorem lemma_3_6 (R : realFieldType) d (points : seq (R * nat)) : uniq (map fst points) ->
  d.+1 - rank (@generator R) (generators d points) (iota 0 d.+1) =
  d.+1 - \sum_(j <- points) (d.+1 - j.2).
Proof. exact: univariate_generation. Qed.

Section Rules.
Variables (R : realFieldType) (x : bool -> nat -> R) (M : mesh N) (extent : bool -> N).
Variables (fillers : seq box) (L : eqType) (strands : seq (strand L)).
Hypotheses (increasing : increases x) (strandsP : are_strands M extent fillers strands).
Local Notation rows := (rows M extent strands).
Local Notation columns := (columns strands).

(** The strands that are [gone] are deleted, each in its pass. *)
Variables (gone : pred (strand L)) (pass : strand L -> nat).
Local Notation earlier p q := (gone q && (pass q < pass p)).

(** If each has theta mono cofactors, their rows count fully towards the rank. The columns cs may
    be all of them, or those that rule 2 leaves. *)
Theorem deletion_rule_1 cs :
  {in strands, forall p, gone p -> exists qs,
     [/\ Deletion.top_layers M strands p qs, theta M p <= size qs &
         {in qs, forall q, (column_of p q \in cs) && (~~ has_rows extent q || earlier p q)}]} ->
  rank (entry x) rows cs =
  count (fun r => gone r.1) rows + rank (entry x) [seq r <- rows | ~~ gone r.1] cs.
Proof. exact: (Deletion.rule_1 (fun d => @x_inj _ _ increasing d) strandsP). Qed.

(** If each has at most theta columns left, their columns count fully towards the rank. *)
Theorem deletion_rule_2 :
  {in strands, forall p, gone p -> exists qs,
     [/\ has_rows extent p, Deletion.top_layers M strands p qs, size qs <= theta M p &
         qs =i [seq q <- strands | crosses p q && ~~ earlier p q]]} ->
  rank (entry x) rows columns =
  count (fun c => gone c.1 || gone c.2) columns +
  rank (entry x) rows [seq c <- columns | ~~ (gone c.1 || gone c.2)].
Proof. exact: (Deletion.rule_2 (fun d => @x_inj _ _ increasing d) strandsP). Qed.
End Rules.

(** * Theorem 3. If the checker accepts, the cells are a mesh of the claimed dimension. *)
Theorem checker_sound (T : mesh Q) (claim : N) (C : hints) empty_core :
  check T claim C = Verified empty_core ->
  forall R : realFieldType, is_mesh (over R T) /\ has_dimension (over R T) claim.
Proof. exact: Soundness.accepted_dimension. Qed.

(** * Theorem 4. With an empty core, that holds for all coordinates in the same order. *)
Theorem empty_core_stable (T : mesh Q) (claim : N) (C : hints) :
  check T claim C = Verified true ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) claim.
Proof. by move=> accepted R; apply: (Soundness.accepted_stable accepted). Qed.

(** * Theorem 5. So it does with a core, if the checker accepts the hints for its parts. *)
Theorem core_stable (T : mesh Q) (claim : N) (C : hints) (parts : seq part) empty_core :
  check_stable T claim C parts = Verified empty_core ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) claim.
Proof.
move=> /[dup] stable; rewrite /check_stable; case accepted: check => // _ R.
exact: (Soundness.accepted_parts accepted stable).
Qed.

(** The same three, in the form that a file for one mesh applies. *)
Corollary verified_by (C : hints) (R : realFieldType) T (d : nat) :
  (if check T (bin_of_nat d) C is Verified _ then true else false) ->
  is_mesh (over R T) /\ has_dimension (over R T) d.
Proof.
by case accepted: check => // _; rewrite -[d]bin_of_natK; apply: checker_sound accepted R.
Qed.

Corollary stable_by (C : hints) (R : realFieldType) T (d : nat) (f g : Q -> R) :
  (if check T (bin_of_nat d) C is Verified true then true else false) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) d.
Proof.
by case accepted: check => [|[]] // _; rewrite -[d]bin_of_natK;
  apply: empty_core_stable accepted R f g.
Qed.

Corollary stable_by_parts C (parts : seq part) (R : realFieldType) T (d : nat) (f g : Q -> R) :
  (if check_stable T (bin_of_nat d) C parts is Verified _ then true else false) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) d.
Proof.
by case accepted: check_stable => // _; rewrite -[d]bin_of_natK; apply: core_stable accepted R f g.
Qed.

Arguments verified_by C {R T d}.
Arguments stable_by C {R T d f g}.
Arguments stable_by_parts C parts {R T d f g}.
