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
  [:: ((-1 # 2, 0), (3, 1)); ((-1 # 2, 1), (1, 2)); ((2, 1), (3, 2)); ((-1 # 2, 2), (5 # 3, 3));
      ((5 # 3, 2), (3, 3)); ((3, 3), (4, 4))];
  v_segments :=
  [:: Segment (5 # 3) 2 3 0];
  h_segments :=
  [:: Segment 1 2 3 (-1)] |}.

(** The theorem does not depend on these being right. *)
Definition C : hints := {|
  s_values :=
  [:: -1 # 2; 1; 5 # 3; 2; 3; 4];
  t_values :=
  [:: 0; 1; 2; 3; 4];
  fillers :=
  [:: Box 1 1 3 2; Box 0 3 4 4; Box 4 0 5 3];
  strands :=
  [:: H 0 0 5 0 Free; H 0 0 5 1 Free; H 1 1 4 0 (Generated 1); H 1 0 4 1 (Generated 1);
      H 2 1 3 0 (Generated 3); H 2 0 4 1 (Generated 1); H 3 0 5 0 Free; H 3 0 5 1 Free;
      V 0 0 4 0 Free; V 0 0 4 1 Free; V 0 0 4 2 Free; V 1 1 2 0 (Generated 2);
      V 1 1 2 1 (Generated 2); V 1 1 2 2 (Generated 2); V 2 2 3 1 (Generated 1);
      V 2 2 3 2 (Generated 1); V 3 1 2 0 (Generated 2); V 3 1 2 1 (Generated 2);
      V 3 1 2 2 (Generated 2); V 4 0 4 0 Free; V 4 0 4 1 Free; V 4 0 4 2 Free];
  dependences := [::];
  modulus := 1073741827;
  pivots := [::] |}.

Theorem dimension (R : realFieldType) : is_mesh (over R T) /\ has_dimension (over R T) 25.
Proof. by apply: (verified_by C); vm_compute. Qed.

(** The dimension is the same for all coordinates in the same order. *)
Theorem stability (R : realFieldType) (f g : Q -> R) :
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) 25.
Proof. by apply: (stable_by C); vm_compute. Qed.
