(** What follows if the checker accepts under boundary conditions. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Bases Strands Numbers Joins Frames Outside Rims Reduction.
From TMesh Require Import Families Lists Index Certificate Geometry Framing Verdict Checker.
From TMesh Require Import Findings Coordinates Neighbours FramingChecked MembersChecked Soundness.
From TMesh Require Import FindingsChecked.
Set Implicit Arguments.
Unset Strict Implicit.

Section Framed.
Variables (M : mesh Q) (K : conditions Q) (claim : N) (C : hints) (F : frame) (H : holding).
Variable R : realFieldType.
Let ranks := ranks_of C M.
Let ranked_K := ranked_conditions C K.
Local Notation ext := (extents C).
Local Notation outside := (outside_tiles F).
Local Notation held := (held_tiles H).
Let edge_orders := found_segments ranks ranked_K ext outside held (cuts F).
Let framed := framed_mesh ranks (cells ranks ++ outside ++ held) edge_orders.
Local Notation pieces := (pieces_of (cells ranks) outside held).

Lemma frame_passes go_on e : check_frame C ranks ranked_K F held go_on = Verified e ->
  go_on framed = Verified e /\
  forall go_on', check_frame C ranks ranked_K F held go_on' = go_on' framed.
Proof. by rewrite /check_frame framedE; do 7 case/passes => ->. Qed.

Variable empty_core : bool.
Hypothesis accepted : check_under M K claim C F H = Verified empty_core.
Let framed_accepted := (frame_passes accepted).1.

Let larger :=
  N.add claim (if holds_none H then per_polynomial ranks else how_many (other_splines H)).

Let ranks_accepted : exists e, check_ranks C framed larger = Verified e.
Proof.
move: framed_accepted; rewrite /check_framed /larger; case: holds_none; first by exists empty_core.
by case: check_ranks => // e; exists e.
Qed.

Let ok : [/\ values_increase C (tables C), is_tiling framed ext (fillers C) & is_in_box C framed].
Proof.
have [e passed] := ranks_accepted; have ok := steps passed.
by split; [apply: values_ok ok | apply: tiling ok | apply: checked_in_box passed].
Qed.

Let values_ok : values_increase C (tables C). Proof. by case: ok. Qed.

Let own_segments : segments_in_box (layout_of ranks ext [::]) /\
                   segments_in_box (layout_of (edges_as_mesh ranked_K) ext [::]).
Proof. by case/passes: accepted => _ /passes[/andP]. Qed.

Let framing : is_framing ranks ranked_K ext outside (cuts F) edge_orders held (fillers C).
Proof.
have [[_ tiled _] [? ?]] := conj ok own_segments.
move: accepted; rewrite /check_under /check_frame map_ontoE map_id; do 7 case/passes => ?; move=> _.
by apply: framing_checked => // d; have [] := size_values values_ok d.
Qed.

Let in_box : is_in_box C ranks.
Proof.
split=> [d c c_in|]; last exact: own_segments.1.
by have [_ _ [inside _]] := ok; apply: inside; rewrite mem_cat c_in.
Qed.

Let piecesP (kept : pred piece) own : {subset own <= cells framed} ->
  (forall c : piece, c.1 \in cells framed -> is_cell c = (c.1 \in cells ranks) ->
     kept c = (c.1 \in own)) ->
  are_pieces framed ext pieces kept own.
Proof.
have [_ tiled [inside _]] := ok; split=> // [|c c_in]; first exact: piece_boxes.
by have [+ _] := framed_kinds tiled c_in; have := map_f fst c_in; rewrite piece_boxes; auto.
Qed.

Let cell_pieces : are_pieces framed ext pieces is_cell (cells ranks).
Proof. by apply: piecesP => // c c_in; rewrite mem_cat c_in. Qed.

Local Notation holds x := (is_mesh (realization x ranks) /\
  has_dimension_under (realization x ranks) (conditions_at x ranked_K) claim).

Let reduced (x : bool -> nat -> R) : holds_none H ->
  increases x -> has_dimension (realization x framed) larger -> holds x.
Proof.
move=> none increasing /(frame_reduction framing increasing)[|d + total].
  by move: none; rewrite /holds_none; case: held.
rewrite (_ : d = claim); first by split; first exact: framed_is_mesh framing _ _ increasing.
by move: total; rewrite /larger none /per_polynomial; move: (m _) (m' _); clear; lia.
Qed.

Let at_own_values (x : bool -> nat -> R) : increases x -> at_values C x -> holds x.
Proof.
move=> increasing fit; have [e passed] := ranks_accepted.
have dimension := ranks_dimension passed increasing fit.
have [none|/negbTE some] := boolP (holds_none H); first exact: reduced.
split; first exact: framed_is_mesh framing _ _ increasing.
have [_ _ [_ proper]] := ok; move: framed_accepted passed dimension.
rewrite /check_framed /larger some => + passed; rewrite passed; cbn [is_rejected].
case own: check_finding => [//|e'] /both_pass[[e'' /passes[members _]] /passes[free' _]].
case/passes: own; rewrite Lists.sameE nat_of_add_bin !how_manyE => /eqP <-.
case/(check_independentP values_ok increasing fit cell_pieces (T := realization x ranks) erefl
        (space_fits framing increasing) proper) => inside free.
have all_pieces : are_pieces framed ext pieces (fun _ => true) (cells framed) by apply: piecesP.
have distinct := cell_not_vacant (framing_frame framing).
have other_pieces : are_pieces framed ext pieces (fun c => ~~ is_cell c) (outside ++ held).
  apply: piecesP => [c c_in|c + ->]; first by rewrite mem_cat c_in orbT.
  rewrite mem_cat; case: (boolP (c.1 \in cells ranks)) => //= /distinct.
  by rewrite catA mem_cat => /norP[/negbTE].
have [b [splines _ /(_ _ (fun _ => id) free) b_free]] := as_splines inside.
have [b' [splines' _ b'_free]] := as_splines
  (all_membersP values_ok increasing fit all_pieces (T := realization x framed) erefl
                (spline_fits increasing framed) proper members).
have part (cs : seq box) : {subset cs <= cells framed} ->
    {subset map (place x) cs <= cells (realization x framed)} by apply: sub_map.
have others : {subset outside ++ held <= cells framed} := own_are_cells other_pieces.
apply: (completed_family (part _ (own_are_cells cell_pieces)) (part _ others)
          (extend framing increasing) _ _ splines b_free splines').
- by move=> f c c_in; rewrite /extended c_in.
- by move=> f _ /mapP[c c_in ->]; apply: (extended_zero framing).
exact/(b'_free _ (part _ others))/(independent_byP values_ok increasing fit other_pieces free').
Qed.

Let coordinates := own_coordinates R values_ok in_box own_segments.2.

Theorem accepted_under : is_mesh (over R M) /\
  has_dimension_under (over R M) (conditions_over R K) claim.
Proof. by have [x [increasing fit -> ->]] := coordinates; apply: at_own_values. Qed.

Theorem finding_under Fs found result e :
  check_finding (framed_ground C F H ranks framed) (modulus C) claim Fs found result = Verified e ->
  on_a_mesh (over R M) (is_spline_under (over R M) (conditions_over R K)) Fs found.
Proof.
have [x [increasing fit -> ->]] := coordinates; have [_ _ [_ proper]] := ok.
have [valid dimension] := at_own_values increasing fit.
exact: (check_findingP values_ok increasing fit cell_pieces (T := realization x ranks) erefl
                       (space_fits framing increasing) proper valid dimension).
Qed.

Theorem stable_under (f g : Q -> R) :
  empty_core \/ holds_none H /\ (exists parts e,
    check_parts C framed (N.add claim (per_polynomial ranks)) parts = Verified e) ->
  keeps_order (s_coordinates M ++ s_ends K) f -> keeps_order (t_coordinates M ++ t_ends K) g ->
  is_mesh (map_mesh f g M) /\ has_dimension_under (map_mesh f g M) (map_conditions f g K) claim.
Proof.
move=> ground /(other_coordinates values_ok in_box own_segments.2) /[apply] -[x increasing [-> ->]].
have none : holds_none H.
  case: ground => [empty|[]//]; move: framed_accepted; rewrite /check_framed empty.
  case: holds_none => //; case: check_ranks => // ?; cbn [is_rejected].
  case own: check_finding => [//|e] /both_pass[_ /passes[_ [same]]].
  by case/passes: own => _ /both_pass[_ /passes[_]]; rewrite same.
move: framed_accepted; rewrite /check_framed none => passed.
apply: reduced; rewrite // /larger none; case: ground => [empty|[_ [parts [e eliminated]]]].
  exact: (ranks_stable passed).
exact: (ranks_parts passed eliminated).
Qed.
End Framed.

Theorem audited_under (R : realFieldType) M K claim C F H Fs found e :
  check_audit_under M K claim C F H Fs found = Verified e ->
  (exists e', check_under M K claim C F H = Verified e') /\
  on_a_mesh (over R M) (is_spline_under (over R M) (conditions_over R K)) Fs found.
Proof.
case/frame_passes => + same; case passed: check_framed => [//|e'] audited.
have accepted : check_under M K claim C F H = Verified e' by rewrite /check_under same.
by split; [exists e' | apply: (finding_under R accepted audited)].
Qed.

Theorem parts_under (R : realFieldType) M K claim C F parts e (f g : Q -> R) :
  check_stable_under M K claim C F parts = Verified e ->
  keeps_order (s_coordinates M ++ s_ends K) f -> keeps_order (t_coordinates M ++ t_ends K) g ->
  is_mesh (map_mesh f g M) /\ has_dimension_under (map_mesh f g M) (map_conditions f g K) claim.
Proof.
case/(frame_passes (H := NoHolding)) => eliminated same.
have accepted : check_under M K claim C F NoHolding = Verified e.
  by rewrite /check_under same; apply: parts_pass eliminated.
by apply: (stable_under accepted); right; split=> //; exists parts, e.
Qed.
