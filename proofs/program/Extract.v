(** Extraction of the checker. docs/internals/coq.md lists what the directives make trusted. *)
From Coq Require Import ZArith Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From TMesh Require Import Specification Index Certificate Verdict Checker Findings.

Extract Constant N.ltb => "Big_int_Z.lt_big_int".
Extract Constant N.leb => "Big_int_Z.le_big_int".
Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".
Extract Constant side_by_side => "Processes.side_by_side".

(** OCaml would call the first two through a closure, and build boxes for the others. *)
Extraction Inline fst snd meets inside hull s0 t0 s1 t1.

Extraction "checker.ml" check check_stable check_audit check_family
  check_under check_stable_under check_audit_under
  Free Generated Independent Counted Related Dependent V H.
