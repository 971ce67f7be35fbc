(** If the checks of the frame pass, and the framed mesh tiles its box, then it is a framing. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify ssrZ.
From TMesh Require Import Specification Strands Tiles Joins Frames Outside Reduction.
From TMesh Require Import Lists Index Ranking Geometry Framing Searches GeometryChecked Neighbours.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma tiling_of_boxes M M' ext holes holes' :
  cells M ++ holes = cells M' ++ holes' -> is_tiling M ext holes -> is_tiling M' ext holes'.
Proof.
have boxes T fillers : cells T ++ fillers = map fst (tiles T fillers).
  by rewrite map_cat -!map_comp !map_id.
rewrite !boxes => same [bounds one]; split=> [d c /(map_f fst)|d a b a_in b_in].
  by rewrite -same => /mapP[e /(bounds d) ? ->].
by rewrite -(one d a b) // -!(count_map fst (fun c => contains d a b (c, false))) same.
Qed.

Section Checked.
Variables (M : mesh N) (K : conditions N) (ext : bool -> N) (outside held : seq box).
Variable cuts : seq cut.
Local Notation pieces := (pieces_of (cells M) outside held).
Local Notation index := (build fst pieces).
Local Notation G := (layout_of M ext [::]).
Local Notation E := (layout_of (edges_as_mesh K) ext [::]).
Definition found_segments :=
  edge_segments M K ext cuts pieces index (segment_index G) (segment_index E).
Local Notation found := found_segments.
Local Notation F := (framed_mesh M (cells M ++ outside ++ held) found).

Lemma framedE : framed M K ext cuts pieces index (segment_index G) (segment_index E) = F.
Proof. by rewrite /framed map_ontoE cats0 piece_boxes. Qed.

Variable free : seq box.
Hypothesis tiling : is_tiling F ext free.

Let boxes : map fst pieces = cells F := piece_boxes _ _ _.

Let piece_in c : c \in pieces -> c.1 \in cells F.
Proof. by rewrite -boxes; apply: map_f. Qed.

Let bounds d (c : box) : c \in cells F -> low d c < high d c.
Proof.
by move=> c_in; have := @tile_in_box _ _ _ tiling d (c, false);
  rewrite mem_tiles => /(_ c_in)/andP[].
Qed.

Let proper d : {in pieces, forall c : piece, low d c.1 < high d c.1}.
Proof. by move=> c /piece_in/bounds. Qed.

Lemma framed_kinds c : c \in pieces ->
  is_cell c = (c.1 \in cells M) /\ is_outer c = (c.1 \in outside).
Proof. by apply: piece_kinds; have := uniq_tiles tiling; rewrite cat_uniq => /andP[/map_uniq]. Qed.

Let outerE c (c_in : c \in pieces) := (framed_kinds c_in).2.

Let outer_piece c : c \in outside -> exists n, (c, Some (Some n)) \in pieces.
Proof.
move=> out; have: c \in cells F by rewrite !mem_cat out orbT.
rewrite -boxes => /mapP[[e n] e_in /= c_eq]; have := outerE e_in; rewrite /= -c_eq out in e_in *.
by case: n e_in => [[n|]|] //; exists n.
Qed.

Let all_reached : outside_is_reached pieces index -> {in outside, forall c, reached outside c}.
Proof.
move=> /allP checked.
suff by_place k c (n : N) : n < k -> (c, Some (Some n)) \in pieces -> reached outside c.
  by move=> c /outer_piece[n]; apply: (by_place n.+1).
elim: k c n => // k IH c n below c_in; have /esym out := outerE c_in.
have /orP[|/(has_neighbourP proper)[[e [[i|]|]] [e_in //= earlier edge]]] := checked _ c_in.
  by rewrite sameE => /eqP; apply: AtLeftSide.
by apply: Beside out edge (IH _ _ _ e_in); clear -below earlier; lia.
Qed.

Hypotheses (segments_proper : segments_in_box G) (edges_proper : segments_in_box E).

Let segment_order d c e : c \in pieces -> e \in pieces -> abuts d c.1 e.1 ->
  own_order (edge_segment M K ext cuts (segment_index G) (segment_index E) d (c, e)) =
  framed_order M K ext outside cuts d c.1 e.1.
Proof.
move=> /framed_kinds[+ +] /framed_kinds[+ +] edge; rewrite /framed_order => <- <- <- <-.
by rewrite -(order_betweenE segments_proper) // -!(order_towardsE _ edges_proper).
Qed.

(** Edges that share more than a point are one. *)
Let same_edge d (c e c' e' : box) : {subset [:: c; e; c'; e'] <= cells F} ->
  abuts d c e -> abuts d c' e' -> high d c' = high d c :> nat ->
  maxn (edge_from d (c', false) (e', false)) (edge_from d (c, false) (e, false)) <
  minn (edge_to d (c', false) (e', false)) (edge_to d (c, false) (e, false)) -> c' = c /\ e' = e.
Proof.
move=> /allP/and5P[c_in e_in c'_in e'_in _] /andP[/eqP touch _] /andP[/eqP touch' _] line.
set b := maxn _ _ => common.
have shared a (p q : box) : p \in cells F -> q \in cells F ->
    contains d a b (p, false) && contains d a b (q, false) -> p = q.
  move=> p_in q_in /andP[/(tile_at_eq tiling) + /(tile_at_eq tiling)].
  by rewrite !mem_tiles => /(_ p_in) -> /(_ q_in)[].
have wide p : p \in cells F -> low d p < high d p by apply: bounds.
move: common; rewrite {1}/b /edge_from /edge_to => common.
split; [apply: (shared (high d c).-1) | apply: (shared (high d c))] => //.
  move: (wide c c_in) (wide c' c'_in) line common.
  by rewrite /contains /b /edge_from; clear; ranks.
move: (wide e e_in) (wide e' e'_in) touch touch' line common.
by rewrite /contains /b /edge_from; clear; ranks.
Qed.

Let orders d : {in cells F &, forall c e, abuts d c e -> edge_order F d c e =
  framed_order M K ext outside cuts d c e}.
Proof.
move=> c e; rewrite -boxes => /mapP[{}c c_in ->] /mapP[{}e e_in ->] edge.
rewrite -segment_order // /edge_order (_ : segments F d = found d); last by case: (d).
rewrite (_ : default_order F d = default_order M d); last by case: (d).
rewrite /found /edge_segments selectE map_ontoE cats0 -filter_predI filter_map -map_comp.
set r := own_order _; set rs := map _ _.
have only : {in rs, forall r', r' = r}.
  move=> r' /mapP[[c' e']]; rewrite mem_filter (mem_edges proper).
  case/and4P => /andP[/andP[/eqP line common] _] c'_in edge' e'_in ->.
  rewrite /r /comp !segment_order //; have [|-> -> //] := same_edge _ edge edge' line common.
  by apply/allP; rewrite /= !piece_in.
have some : r != default_order M d -> r \in rs.
  move=> other; apply/mapP; exists (c, e) => //;
    rewrite mem_filter (mem_edges proper) c_in e_in edge.
  rewrite !andbT; apply/andP; split=> //.
  by rewrite /runs_along /= eqxx maxnn minnn; case/andP: edge.
case: rs only some => [_|r' rs only _]; first by case: eqP => // _ /(_ isT).
have /allP : {in r' :: rs, forall r', r' == r} by move=> ? /only ->.
by case/andP => /eqP -> /=; elim: (rs) => //= r'' rs' IH /andP[/eqP ->]; rewrite Z.min_id.
Qed.

Theorem framing_checked : (forall d, 0 < ext d) -> margin_is_clear M ext (held ++ free) ->
  outside_is_reached pieces index -> holes_are_enclosed (held ++ free) index ->
  holes_are_free K free index (segment_index E) -> cuts_are_few M cuts ->
  is_framing M K ext outside cuts found held free.
Proof.
move=> not_empty margin /all_reached reach /allP enclosed /allP unheld few; do 2?split=> //.
- by apply: tiling_of_boxes tiling; rewrite /= !catA.
- move: margin; rewrite /margin_is_clear -all_cat => /allP clear d c /clear/bothP/(_ d).
  by rewrite !ltbE => /andP.
- move=> c e /enclosed/(has_neighbourP proper) none /outer_piece[n p_in] edge.
  by apply: none; exists (e, Some (Some n)).
- by move: few; rewrite /cuts_are_few lebE totalE; move: (bigop _ _ _) (m M); clear; lia.
move=> d far c o c_in /unheld/bothP/(_ d)/bothP/(_ far)/allP/(_ (c, None)) + edge.
have p_in : (c, None) \in pieces by rewrite /pieces_of map_ontoE mem_cat map_f.
rewrite (order_towardsE _ edges_proper) //; apply.
by case: far edge; rewrite /= ?(mem_before proper) ?(mem_after proper) => ->.
Qed.
End Checked.
