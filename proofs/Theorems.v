(** The main theorems, each stated in full. scripts/prove checks that none needs an axiom.

    Theorems 3 to 5 and 7 can be read with Specification.v alone. Theorems 1 and 2 speak of the
    cofactor matrix, which mathematics/Strands.v and mathematics/CofactorMatrix.v define, and
    Theorem 6 of the framed mesh, which mathematics/Frames.v defines. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum.
From TMesh Require Import Specification Strands Rank Univariate CofactorMatrix Joins Numbers.
From TMesh Require Uniqueness Dimension Existence Deletion Reduction Soundness.
From TMesh Require Import Frames Certificate Checker.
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
Proof. by move=> accepted R; apply: Soundness.accepted_dimension accepted. Qed.

(** * Theorem 4. With an empty core, that holds for all coordinates in the same order. *)
Theorem empty_core_stable (T : mesh Q) (claim : N) (C : hints) :
  check T claim C = Verified true ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) claim.
Proof. by move=> accepted R f g; apply: (Soundness.accepted_stable accepted); left. Qed.

(** * Theorem 5. So it does with a core, if the checker accepts the hints for its parts. *)
Theorem core_stable (T : mesh Q) (claim : N) (C : hints) (parts : seq part) empty_core :
  check_stable T claim C parts = Verified empty_core ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) claim.
Proof.
move=> stable R f g; apply: (Soundness.accepted_stable (Soundness.parts_pass stable)).
by right; exists parts, empty_core.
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

(** * Theorem 6. Zero boundary conditions take one polynomial off the space of the framed mesh. *)
Theorem frame_reduction (R : realFieldType) (x : bool -> nat -> R) M B extent outside holes cuts
    segments e :
  increases x -> is_framing M B extent outside holes cuts segments ->
  has_dimension (realization x (framed_mesh M (cells M ++ outside) segments)) e ->
  exists2 d, has_dimension_with (realization x M) B d & d + (m M).+1 * (m' M).+1 = e.
Proof. by move=> increasing framing; apply: (Reduction.frame_reduction framing increasing). Qed.

Theorem dimension_with_unique (R : realFieldType) (T : mesh R) B d e :
  has_dimension_with T B d -> has_dimension_with T B e -> d = e.
Proof. exact: (@Uniqueness.dimension_unique R _ (fun f => is_spline T f /\ vanishes T B f)). Qed.

(** * Theorem 7. Theorems 3 to 5, with zero boundary conditions. *)
Theorem checker_sound_with (T : mesh Q) B (claim : N) (C : hints) (F : frame) empty_core :
  check_with T B claim C F = Verified empty_core ->
  forall R : realFieldType, is_mesh (over R T) /\ has_dimension_with (over R T) B claim.
Proof. by move=> accepted R; apply: Soundness.accepted_dimension_with accepted. Qed.

Theorem empty_core_stable_with (T : mesh Q) B (claim : N) (C : hints) (F : frame) :
  check_with T B claim C F = Verified true ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B claim.
Proof. by move=> accepted R f g; apply: (Soundness.accepted_stable_with accepted); left. Qed.

Theorem core_stable_with (T : mesh Q) B (claim : N) (C : hints) (F : frame) parts empty_core :
  check_stable_with T B claim C F parts = Verified empty_core ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B claim.
Proof.
move=> stable R f g; apply: (Soundness.accepted_stable_with (Soundness.parts_pass_with stable)).
by right; exists parts, empty_core.
Qed.

Corollary verified_with C F (R : realFieldType) T B (d : nat) :
  (if check_with T B (bin_of_nat d) C F is Verified _ then true else false) ->
  is_mesh (over R T) /\ has_dimension_with (over R T) B d.
Proof.
case accepted: check_with => // _; rewrite -[d]bin_of_natK.
exact: checker_sound_with accepted R.
Qed.

Corollary stable_with C F (R : realFieldType) T B (d : nat) (f g : Q -> R) :
  (if check_with T B (bin_of_nat d) C F is Verified true then true else false) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B d.
Proof.
case accepted: check_with => [|[]] // _; rewrite -[d]bin_of_natK.
exact: empty_core_stable_with accepted R f g.
Qed.

Corollary stable_with_parts C F parts (R : realFieldType) T B (d : nat) (f g : Q -> R) :
  (if check_stable_with T B (bin_of_nat d) C F parts is Verified _ then true else false) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B d.
Proof.
case accepted: check_stable_with => // _; rewrite -[d]bin_of_natK.
exact: core_stable_with accepted R f g.
Qed.

Arguments verified_with C F {R T B d}.
Arguments stable_with C F {R T B d f g}.
Arguments stable_with_parts C F parts {R T B d f g}.
