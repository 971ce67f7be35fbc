(** If the checks of the frame pass, and the framed mesh tiles its box, then it is a framing. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify ssrZ.
From TMesh Require Import Specification Strands Tiles Joins Frames Outside Reduction.
From TMesh Require Import Lists Index Ranking Geometry Framing Searches GeometryChecked.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma numbered_values T (xs : seq T) : map snd (numbered xs) = xs.
Proof.
rewrite /numbered map_rev -[RHS]revK; congr rev; elim/last_ind: xs => // xs y.
by rewrite rev_rcons -cats1 foldl_cat; case: foldl => a ys /= ->.
Qed.

Lemma followsE d c e : follows d c e = abuts d c e.
Proof. by rewrite /follows sameE ltbE. Qed.

Lemma eq_by_ltb (r r' : Z) : (forall z, Z.ltb r z = Z.ltb r' z) -> r = r'.
Proof. by move=> same; move: (same r) (same r'); lia. Qed.

Section Checked.
Variables (M : mesh N) (B : boundary) (ext : bool -> N) (outside : seq box) (cuts : seq cut).
Local Notation pieces := (pieces_of (cells M) outside).
Local Notation index := (build fst pieces).
Local Notation G := (layout_of (framed_mesh M [::] (segments M)) ext [::] [::]).
Local Notation found := (edge_segments M B ext cuts pieces index (segment_index G)).
Local Notation F := (framed_mesh M (cells M ++ outside) found).

Definition framed_by := framed M B ext outside cuts pieces index (segment_index G).

Lemma framed_byE : framed_by = F.
Proof. by rewrite /framed_by /framed map_ontoE map_id. Qed.

Variable holes : seq box.
Hypothesis tiling : is_tiling F ext holes.

Let bounds d (c : box) : (c \in cells F) || (c \in holes) -> low d c < high d c.
Proof.
by case/orP => c_in; [have := @tile_in_box _ _ _ tiling d (c, false) |
  have := @tile_in_box _ _ _ tiling d (c, true)]; rewrite mem_tiles => /(_ c_in)/andP[].
Qed.

Let boxes : map fst pieces = cells F.
Proof.
by rewrite /pieces_of !map_ontoE cats0 map_cat -!map_comp map_id; congr cat; apply: numbered_values.
Qed.

Let piece_in c : c \in pieces -> c.1 \in cells F.
Proof. by rewrite -boxes; apply: map_f. Qed.

Let outerE c : c \in pieces -> is_outer c = (c.1 \in outside).
Proof.
rewrite /pieces_of !map_ontoE cats0 mem_cat => /orP[] /mapP[e e_in ->] /=; last first.
  by rewrite -[outside]numbered_values map_f.
have := uniq_tiles tiling; rewrite cat_uniq => /andP[/map_uniq + _].
by rewrite cat_uniq => /and3P[_ /hasPn apart _]; apply/esym; apply: contraTF (apart e) e_in.
Qed.

Let mem_after d c e : (e \in after index d c) = abuts d c e.1 && (e \in pieces).
Proof.
rewrite /after selectE mem_filter followsE mem_search andbA; apply: andb_id2r => /piece_in e_in.
have := @bounds d e.1; rewrite e_in abutsE meets_past => /(_ isT); clear; ranks.
Qed.

Let mem_before d c e : (e \in before index d c) = abuts d e.1 c && (e \in pieces).
Proof.
rewrite /before selectE mem_filter followsE mem_search andbA; apply: andb_id2r => /piece_in e_in.
have := @bounds d e.1; rewrite e_in abutsE meets_past => /(_ isT); clear; ranks.
Qed.

Let has_neighbourP (P : pred piece) c :
  reflect (exists e, [/\ e \in pieces, P e & neighbours c e.1]) (has_neighbour index P c).
Proof.
apply: (iffP hasP) => [[d _ /orP[] /hasP[e]]|[e [e_in Pe [d /orP edge]]]].
- by rewrite mem_before => /andP[edge ?] ?; exists e; split=> //; exists d; rewrite edge orbT.
- by rewrite mem_after => /andP[edge ?] ?; exists e; split=> //; exists d; rewrite edge.
exists d; first by case: (d).
by apply/orP; case: edge => edge; [right | left]; apply/hasP; exists e;
  rewrite // ?mem_after ?mem_before edge.
Qed.

Let all_reached : outside_is_reached pieces index -> {in outside, forall c, reached outside c}.
Proof.
move=> /allP checked.
suff by_place k c (n : N) : n < k -> (c, Some n) \in pieces -> reached outside c.
  move=> c /[dup] out /(outside_framed M found); rewrite -boxes => /mapP[[e n] e_in c_eq].
  have := outerE e_in; rewrite -c_eq out; case: n e_in c_eq => // n e_in -> _.
  exact: (by_place n.+1) e_in.
elim: k c n => // k IH c n below c_in; have /esym out := outerE c_in.
have /orP[|/has_neighbourP[[e [i|]] [e_in //= earlier edge]]] := checked _ c_in.
  by rewrite sameE => /eqP; apply: AtLeftSide.
by apply: Beside out edge (IH _ _ _ e_in); clear -below earlier; lia.
Qed.

Let mem_edges d c e :
  ((c, e) \in edges pieces index d) = [&& c \in pieces, abuts d c.1 e.1 & e \in pieces].
Proof.
rewrite -mem_after /edges; elim/last_ind: {2 3}pieces => // cs c' IH.
rewrite mem_rcons -cats1 foldl_cat /= map_ontoE mem_cat IH inE andb_orl; congr orb.
apply/mapP/andP => [[e' ? [-> ->]] //|[/eqP <- ?]]; by exists e.
Qed.

Hypothesis segments_proper : segments_in_box G.

Let segment_order d c e : c \in pieces -> e \in pieces -> abuts d c.1 e.1 ->
  own_order (edge_segment M B ext cuts (segment_index G) d (c, e)) =
  framed_order M B ext cuts d c.1 e.1 (c.1 \in outside) (e.1 \in outside) (edge_order M d c.1 e.1).
Proof.
move=> /outerE <- /outerE <- /andP[_ long]; congr framed_order; apply: eq_by_ltb => z.
rewrite !lowestE map_ontoE cats0 segment_indexE !has_map !has_search ![has _ (filter _ _)]has_count.
rewrite !count_filter -!has_count (_ : segments _ d = segments M d); last by case: (d).
have := bothP segments_proper d; rewrite (_ : segments _ d = segments M d); last by case: (d).
move: (high d _) (edge_from _ _ _) (edge_to _ _ _) long => a b b' long proper.
suff same P : has (fun g => P g && meets (segment_box d g) (past d a b b')) (segments M d) =
              has (predI P (runs_along a b b')) (segments M d) by rewrite !same.
elim: segments proper => //= g gs IH /andP[/andP[_ /andP[proper _]] /IH ->]; congr (_ && _ || _).
by rewrite past_meets_past /runs_along; clear -proper long; lia.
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
have wide p : p \in cells F -> low d p < high d p by move=> p_in; rewrite bounds ?p_in.
move: common; rewrite {1}/b /edge_from /edge_to => common.
split; [apply: (shared (high d c).-1) | apply: (shared (high d c))] => //.
  move: (wide c c_in) (wide c' c'_in) line common.
  by rewrite /contains /b /edge_from; clear; ranks.
move: (wide e e_in) (wide e' e'_in) touch touch' line common.
by rewrite /contains /b /edge_from; clear; ranks.
Qed.

Let orders d : {in cells F &, forall c e, abuts d c e -> edge_order F d c e =
  framed_order M B ext cuts d c e (c \in outside) (e \in outside) (edge_order M d c e)}.
Proof.
move=> c e; rewrite -boxes => /mapP[{}c c_in ->] /mapP[{}e e_in ->] edge.
rewrite -segment_order // /edge_order (_ : segments F d = found d); last by case: (d).
rewrite (_ : default_order F d = default_order M d); last by case: (d).
rewrite /edge_segments selectE map_ontoE cats0 -filter_predI filter_map -map_comp.
set r := own_order _; set rs := map _ _.
have only : {in rs, forall r', r' = r}.
  move=> r' /mapP[[c' e']]; rewrite mem_filter mem_edges.
  case/and4P => /andP[/andP[/eqP line common] _] c'_in edge' e'_in ->.
  rewrite /r /comp !segment_order //; have [|-> -> //] := same_edge _ edge edge' line common.
  by apply/allP; rewrite /= !piece_in.
have some : r != default_order M d -> r \in rs.
  move=> other; apply/mapP; exists (c, e) => //; rewrite mem_filter mem_edges c_in e_in edge.
  rewrite !andbT; apply/andP; split=> //.
  by rewrite /runs_along /= eqxx maxnn minnn; case/andP: edge.
case: rs only some => [_|r' rs only _]; first by case: eqP => // _ /(_ isT).
have /allP : {in r' :: rs, forall r', r' == r} by move=> ? /only ->.
by case/andP => /eqP -> /=; elim: (rs) => //= r'' rs' IH /andP[/eqP ->]; rewrite Z.min_id.
Qed.

Theorem framing_checked : (forall d, 0 < ext d) -> margin_is_clear M ext holes ->
  outside_is_reached pieces index -> holes_are_enclosed holes index -> cuts_are_few M cuts ->
  is_framing M B ext outside holes cuts found.
Proof.
move=> not_empty margin /all_reached reach /allP enclosed few; split=> //.
- move: margin; rewrite /margin_is_clear -all_cat => /allP clear d c /clear/bothP/(_ d).
  by rewrite !ltbE => /andP.
- move=> c e /enclosed/has_neighbourP none /[dup] out /(outside_framed M found).
  rewrite -boxes => /mapP[p p_in e_eq] edge; apply: none; exists p.
  by rewrite outerE // -e_eq.
by move: few; rewrite /cuts_are_few lebE totalE; move: (bigop _ _ _) (m M); clear; lia.
Qed.
End Checked.
