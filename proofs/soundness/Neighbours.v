(** The searches for the neighbours of a piece, and for the orders between them, miss nothing. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify ssrZ.
From TMesh Require Import Specification Strands Frames Outside Reduction.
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

Section Kinds.
Variables cs outside held : seq box.
Local Notation pieces := (pieces_of cs outside held).

Lemma piece_boxes : map fst pieces = cs ++ outside ++ held.
Proof.
rewrite /pieces_of !map_ontoE cats0 !map_cat -!map_comp !map_id.
by congr (_ ++ _ ++ _); apply: numbered_values.
Qed.

Lemma piece_kinds c : uniq (cs ++ outside ++ held) -> c \in pieces ->
  is_cell c = (c.1 \in cs) /\ is_outer c = (c.1 \in outside).
Proof.
rewrite !cat_uniq has_cat => /and5P[_ /norP[/hasPn out_cs /hasPn held_cs] _ /hasPn held_out _].
rewrite /pieces_of !map_ontoE cats0 !mem_cat => /or3P[] /mapP[e e_in ->] /=.
- by split; last by apply/esym; apply: contraTF (out_cs e) e_in.
- have out : e.2 \in outside by rewrite -[outside]numbered_values map_f.
  by split; last by []; apply/esym/negbTE/out_cs.
by split; apply/esym/negbTE; [apply: held_cs | apply: held_out].
Qed.
End Kinds.

Section Neighbours.
Variable pieces : seq piece.
Hypothesis proper : forall d, {in pieces, forall c : piece, low d c.1 < high d c.1}.
Local Notation index := (build fst pieces).

Lemma mem_after d c e : (e \in after index d c) = abuts d c e.1 && (e \in pieces).
Proof.
rewrite /after selectE mem_filter followsE mem_search andbA; apply: andb_id2r => /(proper d).
by rewrite abutsE meets_past; clear; ranks.
Qed.

Lemma mem_before d c e : (e \in before index d c) = abuts d e.1 c && (e \in pieces).
Proof.
rewrite /before selectE mem_filter followsE mem_search andbA; apply: andb_id2r => /(proper d).
by rewrite abutsE meets_past; clear; ranks.
Qed.

Lemma has_neighbourP (P : pred piece) c :
  reflect (exists e, [/\ e \in pieces, P e & neighbours c e.1]) (has_neighbour index P c).
Proof.
apply: (iffP hasP) => [[d _ /orP[] /hasP[e]]|[e [e_in Pe [d /orP edge]]]].
- by rewrite mem_before => /andP[edge ?] ?; exists e; split=> //; exists d; rewrite edge orbT.
- by rewrite mem_after => /andP[edge ?] ?; exists e; split=> //; exists d; rewrite edge.
exists d; first by case: (d).
by apply/orP; case: edge => edge; [right | left]; apply/hasP; exists e;
  rewrite // ?mem_after ?mem_before edge.
Qed.

Lemma mem_edges d c e :
  ((c, e) \in edges pieces index d) = [&& c \in pieces, abuts d c.1 e.1 & e \in pieces].
Proof.
rewrite -mem_after /edges; elim/last_ind: {2 3}pieces => // cs c' IH.
rewrite mem_rcons -cats1 foldl_cat /= map_ontoE mem_cat IH inE andb_orl; congr orb.
apply/mapP/andP => [[e' ? [-> ->]] //|[/eqP <- ?]]; by exists e.
Qed.
End Neighbours.

Lemma eq_by_ltb (r r' : Z) : (forall z, Z.ltb r z = Z.ltb r' z) -> r = r'.
Proof. by move=> same; move: (same r) (same r'); lia. Qed.

Section Orders.
Variables (M : mesh N) (ext : bool -> N).
Local Notation G := (layout_of M ext [::]).
Hypothesis segments_proper : segments_in_box G.

Lemma has_orders_along (P : pred Z) d (a : N) c e :
  let: (b, b') := (edge_from d (c, false) (e, false), edge_to d (c, false) (e, false)) in b < b' ->
  has P (orders_along (segment_index G) d a c e) =
  has P [seq own_order g | g <- segments M d & runs_along a b b' g].
Proof.
rewrite /orders_along; move: (edge_from _ _ _) (edge_to _ _ _) => b b' long.
rewrite map_ontoE cats0 segment_indexE !has_map has_search [RHS]has_count count_filter -has_count.
have := bothP segments_proper d; rewrite [ranked _]/=.
elim: segments => //= g gs IH /andP[/andP[_ /andP[proper _]] /IH ->]; congr (_ && _ || _).
by rewrite past_meets_past /runs_along; clear -proper long; lia.
Qed.

Lemma order_betweenE d c e : abuts d c e -> order_between M (segment_index G) d c e =
  edge_order M d c e.
Proof. by case/andP => _ long; apply: eq_by_ltb => z; rewrite !lowestE !has_orders_along. Qed.
End Orders.

Lemma order_towardsE K ext d far c o out : segments_in_box (layout_of (edges_as_mesh K) ext [::]) ->
  faces d far c o ->
  order_towards K (segment_index (layout_of (edges_as_mesh K) ext [::])) d far c o out =
  rim_order K d far c o out.
Proof.
have highest r rs z : Z.ltb (foldl Z.max r rs) z = Z.ltb r z && ~~ has (Z.leb z) rs.
  by elim: rs r => [|r' rs IH] r /=; rewrite ?IH; lia.
move=> proper edge; apply: eq_by_ltb => z; rewrite !highest has_orders_along //.
by move: edge; rewrite /faces !abutsE /edge_from /edge_to; case: far; clear; ranks.
Qed.
