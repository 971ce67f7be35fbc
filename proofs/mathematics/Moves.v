(** A second realization of a mesh, given by a table of its old and new coordinates. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum.
From TMesh Require Import Specification Numbers.
Set Implicit Arguments.
Unset Strict Implicit.

Fixpoint moved (table : seq (Q * Q)) (x : Q) :=
  if table is (old, new) :: rest then if Qeq_bool x old then new else moved rest x else x.

(** The table has each of xs, and its two columns are in the same order. *)
Definition in_order (table : seq (Q * Q)) (xs : seq Q) :=
  all (fun x => has (fun e => Qeq_bool x e.1) table) xs &&
  all (fun e => all (fun e' => Qle_bool e.1 e'.1 == Qle_bool e.2 e'.2) table) table.

Section Moves.
Variable R : realFieldType.

Lemma own_order_kept xs : keeps_order xs (of_Q R).
Proof. by move=> x y _ _; apply: of_Q_lt. Qed.

Lemma moved_keeps_order table xs : in_order table xs -> keeps_order xs (of_Q R \o moved table).
Proof.
case/andP => /List.forallb_forall listed /List.forallb_forall ordered.
have entry x : List.In x xs -> exists2 e, List.In e table & Qeq x e.1 /\ moved table x = e.2.
  move/listed; elim: (table) => //= -[old new] rest IH /=.
  case: ifP => [/Qeq_bool_iff same _|_ /IH[e ? ?]]; first by exists (old, new); first left.
  by exists e; first right.
move=> x y /entry[e e_in [x_eq /= ->]] /entry[e' e'_in [y_eq ->]].
rewrite of_Q_lt (Qlt_compat _ _ x_eq _ _ y_eq).
have /List.forallb_forall/(_ e e_in)/eqP same := ordered e' e'_in.
by split=> /Qlt_not_le later; apply: Qnot_le_lt => /Qle_bool_iff; [rewrite same | rewrite -same];
  move/Qle_bool_iff.
Qed.

Lemma moved_by s_table t_table ss ts (P : (Q -> R) -> (Q -> R) -> Prop) :
  in_order s_table ss && in_order t_table ts ->
    P (of_Q R \o moved s_table) (of_Q R \o moved t_table) ->
  exists f g, keeps_order ss f /\ keeps_order ts g /\ P f g.
Proof. by case/andP => /moved_keeps_order ? /moved_keeps_order ? ?; do 2 eexists; eauto. Qed.

Lemma over_moved (f g : Q -> Q) T : over R (map_mesh f g T) =
  map_mesh (of_Q R \o f) (of_Q R \o g) T.
Proof. by rewrite /over /map_mesh /= -!map_comp. Qed.

Lemma conditions_moved (f g : Q -> Q) K :
  conditions_over R (map_conditions f g K) = map_conditions (of_Q R \o f) (of_Q R \o g) K.
Proof. by rewrite /conditions_over /map_conditions /= -!map_comp. Qed.

(** [has f g d] says that the mesh has the dimension d at the coordinates that f and g give. *)
Lemma two_dimensions (has : (Q -> R) -> (Q -> R) -> nat -> Prop) ss ts d d' :
  (forall f g a b, has f g a -> has f g b -> a = b) -> has (of_Q R) (of_Q R) d ->
  (exists f g, keeps_order ss f /\ keeps_order ts g /\ has f g d') -> d != d' ->
  forall e, ~ (forall f g, keeps_order ss f -> keeps_order ts g -> has f g e).
Proof.
move=> unique own [f [g [f_keeps [g_keeps other]]]] + e stable.
rewrite (unique _ _ _ _ own (stable _ _ (@own_order_kept _) (@own_order_kept _))).
by rewrite (unique _ _ _ _ other (stable _ _ f_keeps g_keeps)) eqxx.
Qed.
End Moves.

Arguments moved_by {R} s_table t_table {ss ts P}.
