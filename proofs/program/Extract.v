(** Extraction of the checker. The only directives are those of Coq's own two files. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From TMesh Require Import Certificate Checker.

Extraction "checker.ml" check check_stable check_with check_stable_with
  Free Generated Independent Counted Related Dependent V H.
