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
  [:: ((0, 0), (1, 1)); ((0, 1), (1, 2)); ((0, 2), (1, 5)); ((0, 5), (1, 6)); ((0, 6), (1, 7));
      ((1, 0), (2, 1)); ((1, 1), (2, 2)); ((1, 2), (2, 3)); ((1, 3), (2, 5)); ((1, 5), (2, 6));
      ((1, 6), (2, 7)); ((2, 2), (3, 3)); ((2, 3), (3, 4)); ((2, 4), (3, 5)); ((2, 5), (3, 6));
      ((2, 1), (4, 2)); ((3, 2), (4, 3)); ((3, 3), (4, 4)); ((3, 4), (4, 5)); ((2, 0), (5, 1));
      ((4, 1), (5, 2)); ((4, 2), (5, 3)); ((4, 3), (5, 4)); ((4, 4), (5, 5)); ((3, 5), (5, 6));
      ((2, 6), (5, 7)); ((5, 0), (6, 1)); ((5, 1), (6, 2)); ((5, 2), (6, 4)); ((5, 4), (6, 5));
      ((5, 5), (6, 6)); ((5, 6), (6, 7)); ((6, 0), (7, 1)); ((6, 1), (7, 2)); ((6, 2), (7, 5));
      ((6, 5), (7, 6)); ((6, 6), (7, 7))];
  v_segments := [::];
  h_segments := [::] |}.

(** The theorem does not depend on these being right. *)
Definition C : hints := {|
  s_values :=
  [:: 0; 1; 2; 3; 4; 5; 6; 7];
  t_values :=
  [:: 0; 1; 2; 3; 4; 5; 6; 7];
  fillers := [::];
  strands :=
  [:: H 0 0 7 0 Free; H 0 0 7 1 Free; H 0 0 7 2 Free; H 0 0 7 3 Free; H 1 0 7 3 Free;
      H 2 0 7 3 Free; H 5 0 7 3 Free; H 6 0 7 3 Free; V 0 0 7 0 Free; V 0 0 7 1 Free;
      V 0 0 7 2 Free; V 0 0 7 3 Free; V 1 0 7 3 Free; V 2 0 7 3 Free; V 5 0 7 3 Free;
      V 6 0 7 3 Free; H 3 1 5 3 (Related [:: Row 0 [::]; Row 1 [::]; Row 2 [::]; Row 3 [::]]);
      H 4 2 6 3 (Related [:: Row 4 [::]; Row 5 [::]; Row 6 [::]; Row 7 [::]]);
      V 3 2 6 3 (Related [:: Row 8 [::]; Row 9 [::]; Row 10 [::]; Row 11 [::]]);
      V 4 1 5 3 (Related [:: Row 12 [::]; Row 13 [::]; Row 14 [::]; Row 15 [::]])];
  dependences := [::];
  modulus := 1073741827;
  pivots :=
  [:: Column 1 3 3 3; Column 2 3 3 3; Column 5 3 3 3; Column 3 3 3 3; Column 2 4 3 3;
      Column 5 4 3 3; Column 6 4 3 3; Column 3 4 3 3; Column 3 2 3 3; Column 3 5 3 3;
      Column 3 6 3 3; Column 4 3 3 3; Column 4 4 3 3; Column 4 1 3 3; Column 4 2 3 3;
      Column 4 5 3 3] |}.

Theorem dimension (R : realFieldType) : is_mesh (over R T) /\ has_dimension (over R T) 64.
Proof. by apply: (verified_by C); vm_compute. Qed.

(** How each part of the core is eliminated. These too may be wrong. *)
Local Open Scope N_scope.
Definition P1 : part := {|
  strand_count := 4;
  s_lines := [:: 1; 2; 3; 4; 5; 6];
  t_lines := [:: 1; 2; 3; 4; 5; 6];
  factors :=
  [:: Factor true [:: Product 1 [:: 3]]; Factor true [:: Product 1 [:: 9]];
      Factor true [:: Product 1 [:: 5]]; Factor true [:: Product 1 [:: 7]];
      Factor true [:: Product 1 [:: 3]; Product (-1) [:: 9]];
      Factor true [:: Product 1 [:: 3]; Product (-1) [:: 5]];
      Factor true [:: Product 1 [:: 3]; Product (-1) [:: 7]];
      Factor true [:: Product 1 [:: 5]; Product (-1) [:: 9]];
      Factor true [:: Product 1 [:: 7]; Product (-1) [:: 9]];
      Factor true [:: Product 1 [:: 3]; Product (-1) [:: 11]];
      Factor true [:: Product 1 [:: 9]; Product (-1) [:: 11]];
      Factor true [:: Product 1 [:: 5]; Product (-1) [:: 11]];
      Factor false [:: Product 1 [:: 7]; Product (-1) [:: 11]];
      Factor true [:: Product 1 [:: 2]; Product (-1) [:: 4]];
      Factor true [:: Product 1 [:: 2]; Product (-1) [:: 6]];
      Factor true [:: Product 1 [:: 2]; Product (-1) [:: 8]];
      Factor true [:: Product 1 [:: 2]; Product (-1) [:: 10]];
      Factor true [:: Product 1 [:: 4]; Product (-1) [:: 8]];
      Factor true [:: Product 1 [:: 6]; Product (-1) [:: 8]];
      Factor true [:: Product 1 [:: 8]; Product (-1) [:: 10]];
      Factor true [:: Product 1 [:: 4]; Product (-1) [:: 10]];
      Factor false [:: Product 1 [:: 6]; Product (-1) [:: 10]]; Factor true [:: Product 1 [:: 2]];
      Factor false [:: Product 1 [:: 4]]; Factor false [:: Product 1 [:: 6]];
      Factor true [:: Product 1 [:: 8]];
      Factor true [:: Product 1 [:: 5; 7; 4; 10]; Product (-1) [:: 5; 7; 6; 10]; Product 1 [:: 5;
      11; 4; 6]; Product (-1) [:: 5; 11; 4; 10]; Product (-1) [:: 7; 11; 4; 6]; Product 1 [:: 7;
      11; 6; 10]]];
  operations :=
  [:: Combine 0 1 (Product 3 [::]) (Product 1 [:: 1]) [:: Product 0 [::]; Product (-3) [:: 12];
      Product (-3) [:: 13]; Product (-3) [:: 14]; Product (-3) [:: 15]];
      Combine 1 2 (Product 1 [::]) (Product 1 [:: 1]) [:: Product 0 [::]; Product 3 [:: 12];
      Product 3 [:: 13]; Product 3 [:: 14]; Product 3 [:: 15]];
      Combine 2 3 (Product 1 [::]) (Product 3 [:: 1]) [:: Product 0 [::]; Product (-3) [:: 12];
      Product (-3) [:: 13]; Product (-3) [:: 14]; Product (-3) [:: 15]];
      Combine 0 1 (Product 1 [::]) (Product 1 [:: 3]) [:: Product 0 [::]; Product 3 [:: 16];
      Product 3 [:: 17]; Product 3 [:: 18]];
      Combine 1 2 (Product 1 [::]) (Product 1 [:: 3]) [:: Product 0 [::]; Product (-3) [:: 16];
      Product (-3) [:: 17]; Product (-3) [:: 18]];
      Combine 0 1 (Product 1 [::]) (Product 1 [:: 9]) [:: Product 0 [::]; Product 3 [:: 19];
      Product 3 [:: 20]];
      Combine 4 5 (Product 3 [::]) (Product 1 [:: 3]) [:: Product 0 [::]; Product 3 [:: 16];
      Product 3 [:: 21]; Product 3 [:: 17]; Product 3 [:: 18]];
      Combine 5 6 (Product 1 [::]) (Product 1 [:: 3]) [:: Product 0 [::]; Product (-3) [:: 16];
      Product (-3) [:: 21]; Product (-3) [:: 17]; Product (-3) [:: 18]];
      Combine 6 7 (Product 1 [::]) (Product 3 [:: 3]) [:: Product 0 [::]; Product 3 [:: 16];
      Product 3 [:: 21]; Product 3 [:: 17]; Product 3 [:: 18]];
      Combine 4 5 (Product 1 [::]) (Product 1 [:: 9]) [:: Product 0 [::]; Product (-3) [:: 22];
      Product 3 [:: 19]; Product 3 [:: 20]];
      Combine 5 6 (Product 1 [::]) (Product 1 [:: 9]) [:: Product 0 [::]; Product 3 [:: 22];
      Product (-3) [:: 19]; Product (-3) [:: 20]];
      Combine 4 5 (Product 1 [::]) (Product 1 [:: 11]) [:: Product 0 [::]; Product 3 [:: 23];
      Product 3 [:: 24]];
      Combine 8 9 (Product 3 [::]) (Product 1 [:: 2]) [:: Product 0 [::]; Product 3 [:: 25];
      Product 3 [:: 26]; Product 3 [:: 27]; Product 3 [:: 28]];
      Combine 9 10 (Product 1 [::]) (Product 1 [:: 2]) [:: Product 0 [::]; Product (-3) [:: 25];
      Product (-3) [:: 26]; Product (-3) [:: 27]; Product (-3) [:: 28]];
      Combine 10 11 (Product 1 [::]) (Product 3 [:: 2]) [:: Product 0 [::]; Product 3 [:: 25];
      Product 3 [:: 26]; Product 3 [:: 27]; Product 3 [:: 28]];
      Combine 8 9 (Product 1 [::]) (Product 1 [:: 8]) [:: Product 3 [:: 29]; Product 3 [:: 30];
      Product 0 [::]; Product (-3) [:: 31]];
      Combine 9 10 (Product 1 [::]) (Product 1 [:: 8]) [:: Product (-3) [:: 29];
      Product (-3) [:: 30]; Product 0 [::]; Product 3 [:: 31]];
      Combine 8 9 (Product 1 [::]) (Product 1 [:: 10]) [:: Product 3 [:: 32]; Product 3 [:: 33];
      Product 0 [::]];
      Combine 12 13 (Product 3 [::]) (Product 1 [:: 0]) [:: Product 0 [::]; Product (-3) [:: 34];
      Product (-3) [:: 35]; Product (-3) [:: 36]; Product (-3) [:: 37]];
      Combine 13 14 (Product 1 [::]) (Product 1 [:: 0]) [:: Product 0 [::]; Product 3 [:: 34];
      Product 3 [:: 35]; Product 3 [:: 36]; Product 3 [:: 37]];
      Combine 14 15 (Product 1 [::]) (Product 3 [:: 0]) [:: Product 0 [::]; Product (-3) [:: 34];
      Product (-3) [:: 35]; Product (-3) [:: 36]; Product (-3) [:: 37]];
      Combine 12 13 (Product 1 [::]) (Product 1 [:: 2]) [:: Product 0 [::]; Product 3 [:: 25];
      Product 3 [:: 26]; Product 3 [:: 27]];
      Combine 13 14 (Product 1 [::]) (Product 1 [:: 2]) [:: Product 0 [::]; Product (-3) [:: 25];
      Product (-3) [:: 26]; Product (-3) [:: 27]];
      Combine 12 13 (Product 1 [::]) (Product 1 [:: 8]) [:: Product 3 [:: 29]; Product 3 [:: 30];
      Product 0 [::]]; Pivot 3 0; Pivot 2 1; Pivot 1 2; Pivot 7 3; Pivot 6 4; Pivot 5 5;
      Pivot 11 6; Pivot 10 9; Pivot 9 10; Pivot 15 11; Pivot 14 12; Pivot 13 15;
      Combine 8 0 (Product 1 [:: 14; 17; 19]) (Product (-1) [:: 25; 29; 32]) [:: Product 0 [::]];
      Pivot 0 7;
      Combine 8 4 (Product 1 [:: 23]) (Product (-1) [:: 14; 26; 30; 33]) [:: Product 0 [::]];
      Pivot 4 8;
      Combine 12 8 (Product 1 [:: 15; 18; 20; 23; 32]) (Product 1 [:: 35]) [:: Product 0 [::];
      Product 3 [:: 38]]; Pivot 8 13; Pivot 12 14] |}.

(** The dimension is the same for all coordinates in the same order. *)
Theorem stability (R : realFieldType) (f g : Q -> R) :
  keeps_order (s_coordinates T) f -> keeps_order (t_coordinates T) g ->
  is_mesh (map_mesh f g T) /\ has_dimension (map_mesh f g T) 64.
Proof. by apply: (stable_by_parts C [:: P1]); vm_compute. Qed.
