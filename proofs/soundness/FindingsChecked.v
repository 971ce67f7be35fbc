(** What follows if the checker accepts the verdict of an audit. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Bases Strands Numbers Joins Uniqueness Reduction Families.
From TMesh Require Import Lists Index Certificate Ranking Geometry Framing Patches Audit Verdict.
From TMesh Require Import Checker Findings Searches RankingChecked GeometryChecked Coordinates.
From TMesh Require Import Neighbours PatchesChecked Measures MembersChecked LeadsChecked Soundness.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory.
Local Open Scope ring_scope.

Definition on_a_mesh (R : realFieldType) (T : mesh R) space Fs (found : finding) :=
  match found with
  | IsBasis _ => are_a_basis T space Fs
  | IsIncomplete _ => are_incomplete T space Fs
  | HasRelation _ => are_dependent T space Fs
  | HasOutside _ => one_is_outside T space Fs
  | IsIndependent _ => False
  end.

Definition in_the_plane (R : realFieldType) Fs (found : finding) :=
  match found with
  | IsIndependent _ => independent_on (@the_plane R) Fs
  | HasRelation _ => ~ independent_on (@the_plane R) Fs
  | _ => False
  end.

Lemma how_manyE T (xs : seq T) : how_many xs = size xs :> nat.
Proof. by rewrite tallyE count_predT. Qed.

Section Ground.
Variables (C : hints) (R : realFieldType) (x : bool -> nat -> R).
Hypotheses (values_ok : values_increase C (tables C)) (increasing : increases x).
Hypothesis fit : at_values C x.
Variables (M : mesh N) (pieces : seq piece).
Local Notation ext := (extents C).
Local Notation G := (ground_of C M pieces).

Lemma ground_values d (a : N) : (a <= ext d)%N -> x d a = of_Q R (value_at G d a).
Proof.
move=> inside; have /andP[_] := bothP values_ok d; rewrite fit //= /tables by_directionE => ?.
by rewrite value_inP ?(size_values values_ok d).1.
Qed.

Let true_ranks : ranks_are_true x (rank_near G) ext.
Proof.
move=> d q a z + /and3P[a_in from upto]; rewrite [rank_near _ _]by_directionE /clamped !(lessE R).
rewrite -!leNgt -!ground_values //; case: ifP => [below _|_].
  by rewrite (le_trans below) // (le_trans _ from) ?(x_le increasing).
case: ifP => [above _|_ inside].
  by rewrite leqNgt a_in leNgt (lt_le_trans upto) // (le_trans _ above) ?(x_le increasing).
rewrite (value_of_rank R inside) -fit //; case: leqP => side.
  by rewrite (le_trans _ from) ?(x_le increasing).
by rewrite leNgt (lt_le_trans upto) ?(x_le increasing).
Qed.

Section Kept.
Variables (kept : pred piece) (own : seq box).
Hypothesis piecesP : are_pieces M ext pieces kept own.

Lemma independent_byP modulus leads Fs :
  independent_by G modulus kept leads Fs -> independent_on (covers (map (place x) own)) Fs.
Proof.
apply: (independent_checked increasing true_ranks) => [d c|z].
  by move/(own_are_cells piecesP)/(cells_in_box piecesP d)/andP => [].
rewrite has_search => /hasP[c c_in /andP[]]; rewrite (kept_are_own piecesP) // meets_square.
by exists c.1.
Qed.

Variables (T : mesh R) (space : (cell R -> bipoly R) -> Prop).
Hypotheses (cellsE : cells T = map (place x) own) (spaceE : forall S, space S <-> fits x M own S).
Hypothesis segments_proper : segments_in_box (layout_of M ext [::]).

Lemma membershipP F answer : membership G kept F = Some answer -> answer <-> in_space T space F.
Proof.
rewrite /membership; case found: shaped => [f|] //; move=> /Some_inj <-.
rewrite (is_memberP increasing true_ranks piecesP found ground_values segments_proper).
split=> -[S /spaceE spline same]; exists S => //.
  by move=> c u v; rewrite cellsE => /mapP[{}c c_in ->]; rewrite -patchesE; apply: same.
by move=> c u v c_in; rewrite patchesE; apply: same; rewrite cellsE map_f.
Qed.

Lemma all_membersP Fs : all_members G kept Fs -> all_in_space T space Fs.
Proof.
move=> /(@all_nthP function _ _ [::]) members k /members.
by case found: membership => [answer|] //; apply: (proj1 (membershipP found)).
Qed.
End Kept.

Variable own : seq box.
Hypothesis piecesP : are_pieces M ext pieces is_cell own.

Lemma sum_vanishesP ps u v : sum_vanishes G ps -> covers (map (place x) own) u v ->
  sum_at u v ps = 0.
Proof.
rewrite /sum_vanishes; case found: shaped => [f|] // zero /hasP[_ /mapP[c c_in ->]].
exact: (zero_thereP increasing true_ranks piecesP found).
Qed.

Lemma relation_refutes (D : R -> R -> bool) w Fs ps : combined w Fs = Some ps ->
  (forall u v, D u v -> sum_at u v ps = 0) -> ~ independent_on D Fs.
Proof.
move=> sum zero free; have [[k k_in /eqP + _]] := combinedE (0 : R) 0 sum; apply.
apply: (free (fun k => of_Z R (w (N.of_nat k)))) k_in => u v /zero.
by have [_ ->] := combinedE u v sum.
Qed.

Variables (T : mesh R) (space : (cell R -> bipoly R) -> Prop).
Hypotheses (cellsE : cells T = map (place x) own) (spaceE : forall S, space S <-> fits x M own S).
Hypothesis segments_proper : segments_in_box (layout_of M ext [::]).

Lemma check_independentP modulus leads Fs result e :
  check_independent G modulus is_cell is_cell leads Fs result = Verified e ->
  all_in_space T space Fs /\ independent_on (domain T) Fs.
Proof.
case/both_pass => -[e' /passes[members _]] /passes[/(independent_byP piecesP) + _].
by rewrite -cellsE; split=> //; apply: (all_membersP piecesP).
Qed.

Theorem check_findingP modulus (claim : N) Fs found result e :
  is_mesh T -> is_dimension (cells T) space claim ->
  check_finding G modulus claim Fs found result = Verified e -> on_a_mesh T space Fs found.
Proof.
move=> valid dimension; case: found => [leads|leads|//|relation|k] /passes[].
- rewrite sameE how_manyE => /eqP count /check_independentP[inside free].
  by split=> //; apply: as_many_span; rewrite ?count.
- rewrite Lists.ltbE how_manyE => fewer /check_independentP[inside free].
  split=> // /(spanning_dimension inside free valid)/(dimension_unique dimension) count.
  by rewrite count ltnn in fewer.
- case sum: combined => [ps|] // zero /passes[members _].
  split; first exact: (all_membersP piecesP).
  by apply: (relation_refutes sum) => u v; rewrite /domain cellsE; apply: sum_vanishesP.
rewrite (@numbered_nth function [::]) has_map => /hasP[j];
  rewrite mem_iota => j_in /andP[_ refuted] _.
exists j => //; move: refuted; cbn [snd]; case found: membership => [answer|] //.
by move/negP => no /(membershipP piecesP cellsE spaceE segments_proper found).
Qed.
End Ground.

Lemma plain_pieces (M : mesh N) (ext : bool -> N) :
  (forall d, {in cells M, forall c : box, low d c < high d c <= ext d}%N) ->
  are_pieces M ext (pieces_of (cells M) [::] [::]) is_cell (cells M).
Proof.
move=> in_box; split=> // [|c]; first by rewrite piece_boxes !cats0.
by rewrite /pieces_of map_ontoE cats0 => /mapP[e + ->] => /= ->.
Qed.

Theorem audit_checked (R : realFieldType) M claim C Fs found e :
  check_audit M claim C Fs found = Verified e ->
  (exists e', check M claim C = Verified e') /\
    on_a_mesh (over R M) (is_spline (over R M)) Fs found.
Proof.
rewrite /check_audit; case accepted: check_ranks => [//|e'] audited; split; first by exists e'.
have [valid dimension] := accepted_dimension R accepted.
have [x [increasing fit same]] := accepted_coordinates R accepted.
have [cells_ok segments_ok] := checked_in_box accepted.
apply: (check_findingP (values_ok (steps accepted)) increasing fit (plain_pieces cells_ok))
  audited; rewrite // same //.
exact: spline_fits.
Qed.

Theorem family_checked (R : realFieldType) C Fs found e :
  check_family C Fs found = Verified e -> in_the_plane R Fs found.
Proof.
case/passes => values_ok; have [x increasing fit] := hinted_sequence R values_ok.
cbv zeta; set whole := [:: _]; set M := Mesh _ _ _ _ _ _ _; set G := ground_of _ _ _.
have piecesP : are_pieces M (extents C) (pieces_of whole [::] [::]) is_cell whole.
  apply: plain_pieces => d c; rewrite inE => /eqP ->; have [_] := size_values values_ok d.
  by case: d => /= ->; apply: leqnn.
case: found => // [leads|relation] /passes[+ _].
  by move/(independent_byP values_ok increasing fit piecesP) => free w zero; apply: free => u v _;
    apply: zero.
case sum: combined => [ps|] // /andP[within zero]; apply: (relation_refutes sum) => u v _.
have [|beyond] := boolP (covers (map (place x) whole) u v).
  exact: (sum_vanishesP values_ok increasing fit piecesP).
rewrite /sum_at; elim: (ps) within => [_|p qs IH /andP[/bothP stays /IH rest]];
  first exact: big_nil.
rewrite big_cons rest addr0 /patch_value (_ : in_cell _ u v = false) ?mul0r //.
have bounds d z : of_Q R (low d p.1) <= z < of_Q R (high d p.1) -> x d N0 <= z < x d (extents C d).
  have := stays d; rewrite !(lessE R) -!leNgt -!(ground_values values_ok fit) //.
  by case/andP => lo hi /andP[/(le_trans lo) -> /lt_le_trans]; apply.
by apply: contraNF beyond => /andP[/(bounds true) ? /(bounds false) ?]; apply/orP; left; apply/andP.
Qed.
