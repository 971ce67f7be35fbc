(** The coordinates of a mesh along each axis, and changes of them. *)
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands.
Set Implicit Arguments.
Unset Strict Implicit.

Definition axis T (M : mesh T) (d : bool) := if d then s_coordinates M else t_coordinates M.

Lemma all_axis T (M : mesh T) d (P : pred T) : all P (axis M d) =
  [&& all (fun c => P (low d c) && P (high d c)) (cells M),
      all (fun g => P (on_line g)) (segments M d),
      all (fun g => P (starts g)) (segments M (~~ d)) &
      all (fun g => P (ends g)) (segments M (~~ d))].
Proof.
by case: d; rewrite !all_cat !all_map; congr andb; elim: cells => //= c cs ->; rewrite andbA.
Qed.

Lemma all_axis_map T U (f : bool -> T -> U) M d (P : pred U) :
  all P (axis (map_mesh (f true) (f false) M) d) = all (fun q => P (f d q)) (axis M d).
Proof. by rewrite !all_axis; case: d; rewrite /= !all_map. Qed.

Lemma map_mesh_through T U (V : eqType) (f : bool -> T -> V) (r : bool -> T -> U) x M :
  (forall d, all (fun q => f d q == x d (r d q)) (axis M d)) ->
  map_mesh (f true) (f false) M = map_mesh (x true) (x false) (map_mesh (r true) (r false) M).
Proof.
move=> same; have := same true; have := same false; rewrite !all_axis /=.
case/and4P => t_cells h_lines v_starts v_ends /and4P[s_cells v_lines h_starts h_ends].
congr Mesh; rewrite /= -map_comp.
- elim: cells s_cells t_cells => //= c cs IH; rewrite -!andbA.
  by case/and3P => /eqP a /eqP a' ? /and3P[/eqP b /eqP b' ?]; rewrite IH // /map_cell a a' b b'.
- elim: v_segments v_lines v_starts v_ends => //= g gs IH.
  by case/andP => /eqP a ? /andP[/eqP b ?] /andP[/eqP b' ?]; rewrite IH // /map_segment a b b'.
- elim: h_segments h_lines h_starts h_ends => //= g gs IH.
  by case/andP => /eqP a ? /andP[/eqP b ?] /andP[/eqP b' ?]; rewrite IH // /map_segment a b b'.
Qed.

Lemma map_mesh_id T (M : mesh T) : map_mesh id id M = M.
Proof.
case: M => ? ? ? ? cs vs hs; congr Mesh => /=.
- by elim: cs => //= -[[? ?] [? ?]] ? ->.
- by elim: vs => //= -[? ? ? ?] ? ->.
- by elim: hs => //= -[? ? ? ?] ? ->.
Qed.
