(** The dimension of a spline space. Specification.v of tmesh defines the terms.
    Written by tmesh. To have Coq check it: scripts/prove FILE.v *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import ssreflect seq ssrnum.
From TMesh Require Import Specification Certificate Theorems.
Local Open Scope Q_scope.

(** A cell is ((s0, t0), (s1, t1)). *)
Definition T : mesh Q := {|
  m := 3; m' := 3; r_v := 2; r_h := 2;
  cells :=
  [:: ((-1, -1), (0, 0)); ((-1, 0), (0, 1)); ((-1, 1), (0, 4)); ((-1, 4), (0, 5));
      ((-1, 5), (0, 7)); ((0, -1), (1, 0)); ((0, 0), (1, 1)); ((0, 1), (1, 3)); ((0, 3), (1, 4));
      ((0, 4), (1, 5)); ((0, 5), (1, 7)); ((1, 1), (2, 2)); ((1, 2), (2, 3)); ((1, 3), (2, 4));
      ((1, 4), (2, 5)); ((1, 0), (3, 1)); ((2, 1), (3, 2)); ((2, 2), (3, 3)); ((2, 3), (3, 4));
      ((1, -1), (4, 0)); ((3, 0), (4, 1)); ((3, 1), (4, 2)); ((3, 2), (4, 3)); ((3, 3), (4, 4));
      ((2, 4), (4, 5)); ((1, 5), (4, 7)); ((4, -1), (5, 0)); ((4, 0), (5, 1)); ((4, 1), (5, 2));
      ((4, 2), (5, 4)); ((4, 4), (5, 5)); ((4, 5), (5, 7)); ((5, -1), (7, 0)); ((5, 0), (7, 1));
      ((5, 1), (7, 4)); ((5, 4), (7, 5)); ((5, 5), (7, 7))];
  v_segments := [::];
  h_segments := [::] |}.

(** The theorem does not depend on these being right. *)
Definition C : hints := {|
  s_values :=
  [:: -1; 0; 1; 2; 3; 4; 5; 7];
  t_values :=
  [:: -1; 0; 1; 2; 3; 4; 5; 7];
  fillers := [::];
  strands :=
  [:: H 0 0 7 0 Free; H 0 0 7 1 Free; H 0 0 7 2 Free; H 0 0 7 3 Free; H 1 0 7 3 Free;
      H 2 0 7 3 Free; H 5 0 7 3 Free; H 6 0 7 3 Free; V 0 0 7 0 Free; V 0 0 7 1 Free;
      V 0 0 7 2 Free; V 0 0 7 3 Free; V 1 0 7 3 Free; V 2 0 7 3 Free; V 5 0 7 3 Free;
      V 6 0 7 3 Free;
      H 3 2 6 3 (Related [:: Row 8 [:: Entry 0 3]; Row 9 [:: Entry 0 10]; Row 10 [:: Entry 0 29];
      Row 11 [:: Entry 0 60]]);
      H 4 1 5 3 (Related [:: Row 0 [:: Entry 0 (-3)]; Row 1 [:: Entry 0 (-5)];
      Row 2 [:: Entry 0 (-4)]; Row 3 [::]]);
      V 3 2 6 3 (Related [:: Row 12 [:: Entry 0 (-3)]; Row 13 [:: Entry 0 (-10)];
      Row 14 [:: Entry 0 (-29)]; Row 15 [:: Entry 0 (-60)]]);
      V 4 1 5 3 (Related [:: Row 4 [:: Entry 0 3]; Row 5 [:: Entry 0 5]; Row 6 [:: Entry 0 4];
      Row 7 [::]])];
  dependences := [::];
  modulus := 1073741827;
  pivots :=
  [:: Column 2 4 3 3; Column 5 4 3 3; Column 3 4 3 3; Column 1 4 3 3; Column 4 2 3 3;
      Column 4 5 3 3; Column 4 3 3 3; Column 4 1 3 3; Column 2 3 3 3; Column 5 3 3 3;
      Column 6 3 3 3; Column 3 3 3 3; Column 3 2 3 3; Column 3 5 3 3; Column 3 6 3 3] |}.

Theorem dimension (R : realFieldType) : is_mesh (over R T) /\ has_dimension (over R T) 65.
Proof. by apply: (verified_by C); vm_compute. Qed.
