(** Checks each use of the two deletion rules. A strand's pass says which of its neighbours went
    before it, so the deletion need not be replayed. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists Index Certificate Geometry.
Set Implicit Arguments.
Unset Strict Implicit.

Section Rules.
Variable G : layout.
Implicit Types p q : strand fate.

Definition bounded p := N.ltb (to p) (extent G (~~ direction p)).
Definition generated p := bounded p && Z.ltb 0 (pass p).
Definition independent p := bounded p && Z.ltb (pass p) 0.
Definition in_core p := bounded p && Z.eqb (pass p) 0.
Definition rows_in p := (degree (ranked G) (~~ direction p)).+1.

(** At each vertex the layers of qs run unbroken up to the top one, as Lemma 3.6 needs. *)
Definition run_to_top (top : N) (qs : seq (strand fate)) :=
  let above q q' := same (line q') (line q) && same (layer q') (N.succ (layer q)) in
  all (fun q => same (layer q) top || has (above q) qs) qs.

Definition highest n (qs : seq (strand fate)) :=
  foldl (fun best q => take n (merge (fun q q' => N.leb (layer q') (layer q)) [:: q] best)) [::] qs.

Definition top_layer p := last 0%num (layers G (~~ direction p)).

Definition rule_1_applies p :=
  let is_mono q := ~~ bounded q || Z.ltb 0 (pass q) && Z.ltb (pass q) (pass p) in
  let mono := highest (rows_in p) (select is_mono (crossing G p)) in
  eqn (size mono) (rows_in p) && run_to_top (top_layer p) mono.

Definition rule_2_applies p :=
  let left := select (fun q => ~~ (independent q && Z.ltb (pass p) (pass q))) (crossing G p) in
  if drop (rows_in p) left is [::] then run_to_top (top_layer p) left else false.

Definition rule_1_holds := every_strand G (fun p => ~~ generated p || rule_1_applies p).
Definition rule_2_holds := every_strand G (fun p => ~~ independent p || rule_2_applies p).

Variable strands : seq (strand fate).

Definition count_rows (P : strand fate -> bool) :=
  total (fun p => if P p then N.of_nat (rows_in p) else 0%num) strands.

(** Among the columns that rule 2 leaves, those that satisfy P. They are found once for all P. *)
Definition count_columns : (strand fate -> strand fate -> bool) -> N :=
  let left := select (fun p => ~~ independent p) in
  let vertical := select (fun v => direction v && ~~ independent v) strands in
  let columns := map_onto (fun v => (v, left (crossing G v))) vertical [::] in
  fun P => total (fun c => tally (P c.1) c.2) columns.
End Rules.
