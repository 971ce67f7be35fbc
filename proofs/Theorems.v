(** The main theorems, each stated in full. scripts/prove checks that none needs an axiom.

    Theorems 3 to 5 and 7 to 10 can be read with Specification.v and Bases.v alone. Theorems 1 and 2
    speak of the cofactor matrix, which mathematics/Strands.v and mathematics/CofactorMatrix.v
    define, and Theorem 6 of the framed mesh, which mathematics/Frames.v defines. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum.
From TMesh Require Import Specification Bases Strands Rank Univariate CofactorMatrix Joins Numbers.
From TMesh Require Uniqueness Dimension Existence Deletion Reduction Soundness.
From TMesh Require FindingsChecked ConditionsChecked.
From TMesh Require Import Frames Rims Moves Certificate Verdict Checker Findings.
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

(** * Theorem 6. Unless a hole is held, boundary conditions take one polynomial off the space of the
    framed mesh. *)
Theorem frame_reduction (R : realFieldType) (x : bool -> nat -> R) M K extent outside holes cuts
    segments e :
  increases x -> is_framing M K extent outside cuts segments [::] holes ->
  has_dimension (realization x (framed_mesh M (cells M ++ outside) segments)) e ->
  exists2 d, has_dimension_under (realization x M) (conditions_at x K) d &
             d + (m M).+1 * (m' M).+1 = e.
Proof.
move=> increasing framing; rewrite -[outside]cats0.
exact: (Reduction.frame_reduction framing increasing).
Qed.

Theorem dimension_with_unique (R : realFieldType) (T : mesh R) B d e :
  has_dimension_with T B d -> has_dimension_with T B e -> d = e.
Proof. exact: (@Uniqueness.dimension_unique R _ (fun f => is_spline T f /\ vanishes T B f)). Qed.

Theorem dimension_under_unique (R : realFieldType) (T : mesh R) K d e :
  has_dimension_under T K d -> has_dimension_under T K e -> d = e.
Proof. exact: (@Uniqueness.dimension_unique R _ (is_spline_under T K)). Qed.

(** * Theorem 7. Theorems 3 to 5, under boundary conditions by edge. *)
Theorem checker_sound_under (T : mesh Q) K (claim : N) (C : hints) F H empty_core :
  check_under T K claim C F H = Verified empty_core ->
  forall R : realFieldType,
    is_mesh (over R T) /\ has_dimension_under (over R T) (conditions_over R K) claim.
Proof. by move=> accepted R; apply: ConditionsChecked.accepted_under accepted. Qed.

Theorem empty_core_stable_under (T : mesh Q) K (claim : N) (C : hints) F H :
  check_under T K claim C F H = Verified true ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T ++ s_ends K) f -> keeps_order (t_coordinates T ++ t_ends K) g ->
    is_mesh (map_mesh f g T) /\ has_dimension_under (map_mesh f g T) (map_conditions f g K) claim.
Proof. by move=> accepted R f g; apply: (ConditionsChecked.stable_under accepted); left. Qed.

Theorem core_stable_under (T : mesh Q) K (claim : N) (C : hints) F parts empty_core :
  check_stable_under T K claim C F parts = Verified empty_core ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T ++ s_ends K) f -> keeps_order (t_coordinates T ++ t_ends K) g ->
    is_mesh (map_mesh f g T) /\ has_dimension_under (map_mesh f g T) (map_conditions f g K) claim.
Proof. by move=> stable R f g; apply: ConditionsChecked.parts_under stable. Qed.

(** * Theorem 8. Conditions by side are those that give no order to a hole or a segment. *)
Theorem sides_are_conditions (R : realFieldType) (T : mesh R) B f :
  is_spline_under T (Conditions B (-1) [::] [::]) f <-> is_spline T f /\ vanishes T B f.
Proof. exact: under_sides. Qed.

Theorem checker_sound_with (T : mesh Q) B (claim : N) (C : hints) (F : frame) empty_core :
  check_with T B claim C F = Verified empty_core ->
  forall R : realFieldType, is_mesh (over R T) /\ has_dimension_with (over R T) B claim.
Proof.
by move=> accepted R; rewrite -dimension_under_sides; apply: checker_sound_under accepted R.
Qed.

Theorem empty_core_stable_with (T : mesh Q) B (claim : N) (C : hints) (F : frame) :
  check_with T B claim C F = Verified true ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B claim.
Proof.
by move=> /empty_core_stable_under + R f g => /(_ R f g); rewrite !cats0 dimension_under_sides.
Qed.

Theorem core_stable_with (T : mesh Q) B (claim : N) (C : hints) (F : frame) parts empty_core :
  check_stable_with T B claim C F parts = Verified empty_core ->
  forall (R : realFieldType) (f g : Q -> R),
    keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
    is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B claim.
Proof.
by move=> /core_stable_under + R f g => /(_ R f g); rewrite !cats0 dimension_under_sides.
Qed.

(** * Theorem 9. If the checker accepts an audit, its verdict is true, and so is its dimension. *)
Definition is_true_of (R : realFieldType) (T : mesh R) space Fs (verdict : finding) :=
  match verdict with
  | IsBasis _ => are_a_basis T space Fs
  | IsIncomplete _ => are_incomplete T space Fs
  | HasRelation _ => are_dependent T space Fs
  | HasOutside _ => one_is_outside T space Fs
  | IsIndependent _ => False
  end.

Theorem audit_sound (T : mesh Q) (claim : N) (C : hints) Fs verdict empty_core :
  check_audit T claim C Fs verdict = Verified empty_core ->
  forall R : realFieldType, let T := over R T in
    (is_mesh T /\ has_dimension T claim) /\ is_true_of T (is_spline T) Fs verdict.
Proof.
by move=> + R => /(FindingsChecked.audit_checked R)[[e /checker_sound/(_ R)]].
Qed.

Theorem audit_sound_under (T : mesh Q) K (claim : N) (C : hints) F H Fs verdict empty_core :
  check_audit_under T K claim C F H Fs verdict = Verified empty_core ->
  forall R : realFieldType, let T := over R T in let K := conditions_over R K in
    (is_mesh T /\ has_dimension_under T K claim) /\ is_true_of T (is_spline_under T K) Fs verdict.
Proof.
by move=> + R => /(ConditionsChecked.audited_under R)[[e /checker_sound_under/(_ R)]].
Qed.

(** Without a mesh, the functions are taken on the whole plane. *)
Definition is_true_alone (R : realFieldType) Fs (verdict : finding) :=
  match verdict with
  | IsIndependent _ => independent_on (@the_plane R) Fs
  | HasRelation _ => ~ independent_on (@the_plane R) Fs
  | _ => False
  end.

Theorem family_sound (C : hints) Fs verdict e :
  check_family C Fs verdict = Verified e -> forall R, is_true_alone R Fs verdict.
Proof. by move=> accepted R; apply: FindingsChecked.family_checked accepted. Qed.

(** * Theorem 10. Another dimension at other coordinates refutes what Theorems 4 and 5 state. *)
Section Unstable.
Variables (R : realFieldType) (T : mesh Q) (d d' : nat).
Local Notation is_unstable ss ts has :=
  (has (of_Q R) (of_Q R) d ->
   (exists f g : Q -> R, keeps_order ss f /\ keeps_order ts g /\ has f g d') -> d != d' ->
   forall e, ~ (forall f g : Q -> R, keeps_order ss f -> keeps_order ts g -> has f g e)).

Theorem not_stable : is_unstable (s_coordinates T) (t_coordinates T)
  (fun f g d => is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) d).
Proof. by apply: two_dimensions => f g a b [_ +] [_]; apply: dimension_unique. Qed.

Theorem not_stable_with B : is_unstable (s_coordinates T) (t_coordinates T)
  (fun f g d => is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B d).
Proof. by apply: two_dimensions => f g a b [_ +] [_]; apply: dimension_with_unique. Qed.

Theorem not_stable_under K : is_unstable (s_coordinates T ++ s_ends K) (t_coordinates T ++ t_ends K)
  (fun f g d => is_mesh (map_mesh f g T) /\
                has_dimension_under (map_mesh f g T) (map_conditions f g K) d).
Proof. by apply: two_dimensions => f g a b [_ +] [_]; apply: dimension_under_unique. Qed.
End Unstable.

(** * The same, in the form that a file for one mesh applies *)

Local Notation accepts result := (if result is Verified _ then true else false).
Local Notation accepts_stable result := (if result is Verified true then true else false).

Corollary verified_by (C : hints) (R : realFieldType) T (d : nat) :
  accepts (check T (bin_of_nat d) C) ->
  is_mesh (over R T) /\ has_dimension (over R T) d.
Proof.
by case accepted: check => // _; rewrite -[d]bin_of_natK; apply: checker_sound accepted R.
Qed.

Corollary stable_by (C : hints) (R : realFieldType) T (d : nat) (f g : Q -> R) :
  accepts_stable (check T (bin_of_nat d) C) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) d.
Proof.
by case accepted: check => [|[]] // _; rewrite -[d]bin_of_natK;
  apply: empty_core_stable accepted R f g.
Qed.

Corollary stable_by_parts C (parts : seq part) (R : realFieldType) T (d : nat) (f g : Q -> R) :
  accepts (check_stable T (bin_of_nat d) C parts) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) d.
Proof.
by case accepted: check_stable => // _; rewrite -[d]bin_of_natK; apply: core_stable accepted R f g.
Qed.

Arguments verified_by C {R T d}.
Arguments stable_by C {R T d f g}.
Arguments stable_by_parts C parts {R T d f g}.

Corollary verified_with C F (R : realFieldType) T B (d : nat) :
  accepts (check_with T B (bin_of_nat d) C F) ->
  is_mesh (over R T) /\ has_dimension_with (over R T) B d.
Proof.
case accepted: check_with => // _; rewrite -[d]bin_of_natK.
exact: checker_sound_with accepted R.
Qed.

Corollary stable_with C F (R : realFieldType) T B (d : nat) (f g : Q -> R) :
  accepts_stable (check_with T B (bin_of_nat d) C F) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B d.
Proof.
case accepted: check_with => [|[]] // _; rewrite -[d]bin_of_natK.
exact: empty_core_stable_with accepted R f g.
Qed.

Corollary stable_with_parts C F parts (R : realFieldType) T B (d : nat) (f g : Q -> R) :
  accepts (check_stable_with T B (bin_of_nat d) C F parts) ->
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B d.
Proof.
case accepted: check_stable_with => // _; rewrite -[d]bin_of_natK.
exact: core_stable_with accepted R f g.
Qed.

Arguments verified_with C F {R T B d}.
Arguments stable_with C F {R T B d f g}.
Arguments stable_with_parts C F parts {R T B d f g}.

Corollary verified_under C F H (R : realFieldType) T K (d : nat) :
  accepts (check_under T K (bin_of_nat d) C F H) ->
  is_mesh (over R T) /\ has_dimension_under (over R T) (conditions_over R K) d.
Proof.
case accepted: check_under => // _; rewrite -[d]bin_of_natK.
exact: checker_sound_under accepted R.
Qed.

Corollary stable_under_parts C F parts (R : realFieldType) T K (d : nat) (f g : Q -> R) :
  accepts (check_stable_under T K (bin_of_nat d) C F parts) ->
  keeps_order (s_coordinates T ++ s_ends K) f -> keeps_order (t_coordinates T ++ t_ends K) g ->
  is_mesh (map_mesh f g T) /\ has_dimension_under (map_mesh f g T) (map_conditions f g K) d.
Proof.
case accepted: check_stable_under => // _; rewrite -[d]bin_of_natK.
exact: core_stable_under accepted R f g.
Qed.

Corollary audited_by C claim verdict (R : realFieldType) T Fs :
  accepts (check_audit T claim C Fs verdict) ->
  is_true_of (over R T) (is_spline (over R T)) Fs verdict.
Proof. by case accepted: check_audit => // _; have [] := audit_sound accepted R. Qed.

Corollary audited_under C F H claim verdict (R : realFieldType) T K Fs :
  accepts (check_audit_under T K claim C F H Fs verdict) ->
  is_true_of (over R T) (is_spline_under (over R T) (conditions_over R K)) Fs verdict.
Proof. by case accepted: check_audit_under => // _; have [] := audit_sound_under accepted R. Qed.

Corollary audited_alone C verdict (R : realFieldType) Fs :
  accepts (check_family C Fs verdict) -> is_true_alone R Fs verdict.
Proof. by case accepted: check_family => // _; apply: family_sound accepted R. Qed.

Arguments verified_under C F H {R T K d}.
Arguments stable_under_parts C F parts {R T K d f g}.
Arguments audited_by C claim verdict {R T Fs}.
Arguments audited_under C F H claim verdict {R T K Fs}.
Arguments audited_alone C verdict {R Fs}.
