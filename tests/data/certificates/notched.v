(** The dimension of a spline space. Specification.v of tmesh defines the terms.
    Written by tmesh. To have Coq check it: scripts/prove FILE.v *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect seq ssrnum.
From TMesh Require Import Specification Certificate Theorems.
Local Open Scope Q_scope.

(** A cell is ((s0, t0), (s1, t1)). *)
Definition T : mesh Q := {|
  m := 2; m' := 1; r_v := 1; r_h := 0;
  cells :=
  [:: ((0, 0), (2, 1)); ((2, 0), (4, 1)); ((0, 1), (1, 2)); ((2, 1), (3, 2)); ((3, 1), (4, 2));
      ((0, 2), (1, 3)); ((1, 2), (2, 3))];
  v_segments := [::];
  h_segments := [::] |}.

(** The orders with which the splines join zero on the outer boundary. *)
Definition B : boundary := {| on_left := 0; on_bottom := 0; on_right := 1; on_top := -1 |}.

(** The theorem does not depend on these being right. *)
Definition C : hints := {|
  s_values :=
  [:: -1; 0; 1; 2; 3; 4; 5];
  t_values :=
  [:: -1; 0; 1; 2; 3; 4];
  fillers :=
  [:: Box 2 2 3 3];
  strands :=
  [:: H 0 0 6 0 Free; H 0 0 6 1 Free; H 1 1 5 1 (Generated 1); H 2 2 3 0 (Generated 3);
      H 2 1 5 1 (Generated 1); H 3 2 5 0 (Generated 3); H 3 1 5 1 (Generated 1);
      H 4 1 3 0 (Generated 1); H 4 1 3 1 (Generated 1); V 0 0 5 0 Free; V 0 0 5 1 Free;
      V 0 0 5 2 Free; V 1 1 5 1 Free; V 1 1 5 2 Free; V 2 2 3 0 (Generated 2);
      V 2 2 3 1 (Generated 2); V 2 2 4 2 (Generated 2); V 3 2 3 0 (Generated 2);
      V 3 2 3 1 (Generated 2); V 3 1 5 2 Free; V 4 2 3 2 (Generated 2); V 5 1 3 2 (Generated 2)];
  dependences := [::];
  modulus := 1073741827;
  pivots := [::] |}.

(** These too are only hints. *)
Definition F : frame := {|
  outside_tiles :=
  [:: Box 0 0 6 1; Box 0 1 1 4; Box 5 1 6 4; Box 0 4 1 5; Box 1 4 3 5; Box 3 4 6 5; Box 3 3 5 4];
  cuts :=
  [:: Cut 1 0; Cut 3 1] |}.

Theorem dimension (R : realFieldType) : is_mesh (over R T) /\ has_dimension_with (over R T) B 5.
Proof. by apply: (verified_with C F); vm_compute. Qed.

(** The dimension is the same for all coordinates in the same order. *)
Theorem stability (R : realFieldType) (f g : Q -> R) :
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension_with (map_mesh f g T) B 5.
Proof. by apply: (stable_with C F); vm_compute. Qed.
