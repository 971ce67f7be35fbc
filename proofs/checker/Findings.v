(** The checks of boundary conditions and of audits, on top of those of a plain mesh. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Bases Strands Frames Lists Index Certificate Ranking.
From TMesh Require Import Geometry Framing Patches Audit Verdict Checker.
Import Steps.
Set Implicit Arguments.
Unset Strict Implicit.

(** What the checks of functions search in. *)
Record ground := Ground {
  rank_near : bool -> Q -> N;
  value_at : bool -> N -> Q;
  last_rank : bool -> N;
  on_mesh : mesh N;
  piece_index : index piece;
  order_index : bool -> index (segment N) }.

Definition ground_of (C : hints) (M : mesh N) (pieces : seq piece) :=
  let: (tables, extent) := (tables C, extents C) in
  let value d a := odflt (Qmake 0 1) (value_in (tables d) a) in
  Ground (by_direction (fun d => clamped (tables d) (value d N0) (value d (extent d)) (extent d)))
         value extent M (build fst pieces) (segment_index (layout_of M extent [::])).

Definition how_many T (xs : seq T) := tally (fun _ => true) xs.
Definition factor_in (relation : sparse) (k : N) :=
  foldl (fun w e => if same e.1 k then Z.add w e.2 else w) Z0 relation.

Section Functions.
Variables (G : ground) (modulus : positive).
Implicit Types (kept : piece -> bool) (Fs : seq function).

Definition shaped := shape_of (rank_near G) (last_rank G).

(** Whether F is a spline; no answer if its knots are not among the values. *)
Definition membership kept (F : function) :=
  omap (fun f => is_member f (on_mesh G) (value_at G) (piece_index G) (order_index G) kept)
       (shaped (patches F)).

Definition all_members kept Fs := all (fun F => odflt false (membership kept F)) Fs.

Definition independent_by kept :=
  are_independent (fun F => shaped (patches F))
                  (fun z => has kept (search (piece_index G) (square_box z))) modulus.

Definition sum_vanishes (ps : seq patch) :=
  if shaped ps is Some f then is_zero_there f (piece_index G) is_cell else false.

Definition check_independent within on leads Fs (result : verdict) :=
  side_by_side is_rejected
    (fun _ => require all_members within Fs or AllInSpace; result)
    (fun _ => require independent_by on leads Fs or LeadsIndependent; result).

(** [result] is what the check of the dimension gave. *)
Definition check_finding (dimension : N) Fs (found : finding) (result : verdict) :=
  match found with
  | IsBasis leads =>
    require same (how_many Fs) dimension or CountAgrees;
    check_independent is_cell is_cell leads Fs result
  | IsIncomplete leads =>
    require N.ltb (how_many Fs) dimension or CountAgrees;
    check_independent is_cell is_cell leads Fs result
  | HasRelation relation =>
    require oapp sum_vanishes false (combined (factor_in relation) Fs) or SumVanishes;
    require all_members is_cell Fs or AllInSpace;
    result
  | HasOutside k =>
    require has (fun e => same e.1 k && ~~ odflt true (membership is_cell e.2)) (numbered Fs)
      or OneOutside;
    result
  | IsIndependent _ => Rejected FindingApplies
  end.
End Functions.

Definition check_audit (M : mesh Q) claim C Fs found :=
  let ranks := ranks_of C M in
  let result := check_ranks C ranks claim in
  if is_rejected result then result else
  let G := ground_of C ranks (pieces_of (cells ranks) [::] [::]) in
  check_finding G (modulus C) claim Fs found result.

(** * Without a mesh

    The box of the values is the one cell, and a relation must stay within it. *)
Definition stays_within (G : ground) (p : patch) :=
  both (fun d => ~~ less (low d p.1) (value_at G d N0) &&
                 ~~ less (value_at G d (last_rank G d)) (high d p.1)).

Definition check_family C Fs (found : finding) :=
  require values_increase C (tables C) or ValuesIncrease;
  let whole := [:: ((N0, N0), (extents C true, extents C false))] in
  let G := ground_of C (Mesh 0 0 Z0 Z0 whole [::] [::]) (pieces_of whole [::] [::]) in
  match found with
  | IsIndependent leads =>
    require independent_by G (modulus C) is_cell leads Fs or LeadsIndependent; Verified false
  | HasRelation relation =>
    require oapp (fun ps => all (stays_within G) ps && sum_vanishes G ps) false
                 (combined (factor_in relation) Fs) or SumVanishes;
    Verified false
  | _ => Rejected FindingApplies
  end.

(** * Under boundary conditions *)

Section Conditions.
Variables (C : hints) (F : frame) (H : holding) (M : mesh N) (claim : N).

Definition framed_ground framed :=
  ground_of C framed (pieces_of (cells M) (outside_tiles F) (held_tiles H)).

(** The framed mesh has a space that is larger by one polynomial, unless holes are held. Then the
    hints hold a basis of it, in which the splines that meet the conditions come first. *)
Definition check_framed (framed : mesh N) :=
  if holds_none H then check_ranks C framed (N.add claim (per_polynomial M)) else
  let result := check_ranks C framed (N.add claim (how_many (other_splines H))) in
  if is_rejected result then result else
  let G := framed_ground framed in
  let result := check_finding G (modulus C) claim (own_splines H) (IsBasis (own_leads H))
                              (Verified false) in
  if is_rejected result then result else
  check_independent G (modulus C) (fun _ => true) (fun c => ~~ is_cell c) (other_leads H)
                    (other_splines H) result.
End Conditions.

Definition check_under (M : mesh Q) (K : conditions Q) claim C F H :=
  let ranks := ranks_of C M in
  check_frame C ranks (ranked_conditions C K) F (held_tiles H) (check_framed C F H ranks claim).

Definition check_stable_under (M : mesh Q) (K : conditions Q) claim C F parts :=
  let ranks := ranks_of C M in
  check_frame C ranks (ranked_conditions C K) F [::]
    (fun framed => check_parts C framed (N.add claim (per_polynomial ranks)) parts).

Definition check_audit_under (M : mesh Q) (K : conditions Q) claim C F H Fs found :=
  let ranks := ranks_of C M in
  check_frame C ranks (ranked_conditions C K) F (held_tiles H) (fun framed =>
    let result := check_framed C F H ranks claim framed in
    if is_rejected result then result else
    check_finding (framed_ground C F H ranks framed) (modulus C) claim Fs found result).

Definition check_with M B claim C F := check_under M (only_sides Q B) claim C F NoHolding.
Definition check_stable_with M B := check_stable_under M (only_sides Q B).
