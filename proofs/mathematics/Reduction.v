(** The splines that meet boundary conditions are those of the framed mesh that are zero on its
    other cells. If no hole is held, these are all its splines, each less a polynomial. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify.
From TMesh Require Import Specification Strands Joins Dimension Frames Outside Cuts Subspace Rims.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory.
Local Open Scope ring_scope.

Lemma lowestE default rs z :
  Z.ltb (lowest default rs) z = if has predT rs then has (Z.ltb^~ z) rs else Z.ltb default z.
Proof. by case: rs => //= r rs; elim: rs r => [|r' rs IH] r /=; rewrite ?IH; lia. Qed.

Section InRanks.
Variables (R : realFieldType) (x : bool -> nat -> R).
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.

Definition side d (c : box) := variable R d - constant (x d (high d c)).

Lemma spline_in_ranks (M : mesh N) f : is_spline (realization x M) f <->
  {in cells M, forall c, has_bidegree (realization x M) (f (place x c))} /\
  forall d, {in cells M &, forall c e, abuts d c e ->
    join (edge_order M d c e) (side d c) (f (place x c)) (f (place x e))}.
Proof.
have edgeP d (c e : box) : joined (realization x M) f d (place x c) (place x e) <->
    (abuts d c e -> join (edge_order M d c e) (side d c) (f (place x c)) (f (place x e))).
  rewrite (abuts_place increasing) /joined /overlap_in !low_place !high_place (x_max increasing).
  rewrite (x_min increasing) (_ : order _ _ _ _ _ = edge_order M d c e); first by tauto.
  have -> : segments (realization x M) d =
      map (map_segment (fun a : N => x d a) (fun b : N => x (~~ d) b)) (segments M d) by case: d.
  rewrite /order /edge_order filter_map -map_comp.
  set along := runs_along _ _ _; rewrite (@eq_filter _ _ along) => [|g]; last first.
    rewrite /= (x_overlap increasing) (inj_eq (@x_inj _ _ increasing d)) /along /runs_along.
    by congr (_ && (maxn _ _ < minn _ _)%N); rewrite /edge_from /edge_to /=; clear; lia.
  case: filter => [|g gs] /=; first by case: (d).
  by elim: gs (own_order g) => //= g' gs IH r; rewrite -IH; elim: (map _ gs) => /=; clear; lia.
rewrite is_splineP; split=> -[low joins]; split.
- by move=> c c_in; apply/low/map_f.
- by move=> d c e c_in e_in; apply/edgeP/joins; apply: map_f.
- by move=> _ /mapP[c /low + ->].
by move=> d _ _ /mapP[c c_in ->] /mapP[e e_in ->]; apply/edgeP/joins.
Qed.

(** Taken as zero on the other cells, what f is on [own] is a spline of M. *)
Definition cut_to (own : seq box) (f : cell R -> bipoly R) c :=
  if c \in own then f (place x c) else 0.
Definition fits (M : mesh N) own f :=
  {in own, forall c, has_bidegree (realization x M) (f (place x c))} /\
  forall d, {in cells M &, forall c e, abuts d c e ->
    join (edge_order M d c e) (side d c) (cut_to own f c) (cut_to own f e)}.

Lemma spline_fits M f : is_spline (realization x M) f <-> fits M (cells M) f.
Proof.
rewrite spline_in_ranks /fits /cut_to.
by split=> -[low joins]; split=> // d c e c_in e_in /(joins d c e c_in e_in); rewrite c_in e_in.
Qed.

Lemma eq_fits M own f g :
  {in own, forall c, f (place x c) = g (place x c)} -> fits M own f -> fits M own g.
Proof.
move=> same [low joins]; have cut c : cut_to own g c = cut_to own f c.
  by rewrite /cut_to; case: ifP => // /same.
by split=> [c c_in|d c e]; [rewrite -same //; apply: low | rewrite !cut; apply: joins].
Qed.
End InRanks.

Section Reduction.
Variables (M : mesh N) (K : conditions N) (extent : bool -> N) (outside held free : seq box).
Variables (cuts : seq cut) (framed_segments : bool -> seq (segment N)).
Hypothesis framing : is_framing M K extent outside cuts framed_segments held free.
Variables (R : realFieldType) (x : bool -> nat -> R).
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.
Local Notation T := (realization x M).
Local Notation framed := (framed_mesh M (cells M ++ outside ++ held) framed_segments).
Local Notation F := (realization x framed).
Local Notation space := (is_spline_under T (conditions_at x K)).
Let frame := framing_frame framing.

Let inside c : c \in cells M -> c \in cells framed.
Proof. by rewrite mem_cat => ->. Qed.

Let beyond c : c \in outside ++ held -> c \in cells framed /\ (c \in cells M) = false.
Proof.
move=> c_in; split; first by rewrite mem_cat c_in orbT.
by apply: contraTF c_in => /(cell_not_vacant frame); rewrite catA mem_cat => /norP[].
Qed.

Theorem framed_is_mesh : is_mesh T.
Proof.
have [] := tiling_is_mesh increasing (frame_tiling frame).
by rewrite /= map_cat all_cat pairwise_cat => /andP[? _] /and3P[_ ? _].
Qed.

Theorem space_fits f : space f <-> fits x framed (cells M) f.
Proof.
have rim d far c o : c \in cells M -> o \in outside ++ held -> faces d far c o ->
    let: (p, q) := if far then (c, o) else (o, c) in
    join (edge_order framed d p q) (side x d p)
         (cut_to x (cells M) f p) (cut_to x (cells M) f q) <->
    join (rim_order K d far c o (o \in outside))
         (variable R d - constant (x d (wall d far c))) (f (place x c)) 0.
  move=> /[dup] c_in /inside c_framed /beyond[o_framed no_cell]; case: far => /= edge.
    by rewrite (framed_orders framing) // /framed_order /cut_to c_in no_cell.
  rewrite (framed_orders framing) // /framed_order /cut_to c_in no_cell /side.
  by have /(abuts_place increasing)[-> _] := edge; split=> /join_sym.
rewrite (under_in_ranks _ frame increasing) (spline_in_ranks increasing).
split=> [[[low joins] rims]|[low joins]].
  split=> // d c e /[dup] c_in + /[dup] e_in + edge; rewrite !(mem_cat _ (cells M)).
  have tile o : o \in outside ++ held -> o \in outside ++ held ++ free.
    by rewrite catA (mem_cat _ _ free) => ->.
  case/orP => c_kind /orP[] e_kind.
  - by rewrite (framed_orders framing) // /framed_order /cut_to c_kind e_kind; apply: joins.
  - by apply/(rim d true) => //; apply: rims; rewrite ?tile.
  - by apply/(rim d false) => //; apply: rims; rewrite ?tile.
  by rewrite /cut_to (beyond c_kind).2 (beyond e_kind).2; exists 0; rewrite subrr mul0r.
split=> [|d far c o c_in].
  split=> // d c e c_in e_in /[dup] edge /(joins d c e (inside c_in) (inside e_in)).
  by rewrite (framed_orders framing) ?inside // /framed_order /cut_to c_in e_in.
rewrite catA mem_cat => /orP[o_in|o_free] edge.
  have := rim d far c o c_in o_in edge; have [o_framed _] := beyond o_in.
  by case: far edge => edge <-; apply: joins; rewrite // inside.
rewrite (hole_not_outside frame) ?mem_cat ?o_free ?orbT //.
by apply: join_negative; apply: (holes_free framing).
Qed.

Definition extended (f : cell R -> bipoly R) c := if c \in cells T then f c else 0.

Lemma extendedE f c : extended f (place x c) = cut_to x (cells M) f c.
Proof. by rewrite /extended (mem_map (place_inj increasing)). Qed.

Lemma extend f : space f -> is_spline F (extended f).
Proof.
case/space_fits => low joins; apply/(spline_in_ranks increasing).
split=> [c _|d c e]; rewrite !extendedE; last exact: joins.
by rewrite /cut_to; case: ifP => [/low //|_ i j _]; rewrite !coef0.
Qed.

Lemma extended_zero f : {in outside ++ held, forall o, extended f (place x o) = 0}.
Proof. by move=> o /beyond[_]; rewrite extendedE /cut_to => ->. Qed.

Lemma restrict f : is_spline F f -> {in outside ++ held, forall o, f (place x o) = 0} -> space f.
Proof.
case/(spline_in_ranks increasing) => low joins zero.
have cut c : c \in cells framed -> cut_to x (cells M) f c = f (place x c).
  by rewrite /cut_to mem_cat; case: ifP => //= _ /zero.
by apply/space_fits; split=> [c /inside/low //|d c e c_in e_in]; rewrite !cut //; apply: joins.
Qed.

Theorem frame_reduction e : held = [::] -> has_dimension F e ->
  exists2 d, has_dimension_under T (conditions_at x K) d & (d + (m M).+1 * (m' M).+1)%N = e.
Proof.
move=> none; have /(margin_outside frame) := box_not_empty frame true.
move=> /(_ 0%N (box_not_empty frame false) isT); move: (box_at _ _ _ _ _ _ _) => o o_in.
have others : outside ++ held = outside by rewrite none cats0.
have outer c : c \in outside -> c \in cells framed /\ (c \in cells M) = false.
  by rewrite -{1}others => /beyond.
have zero f : is_spline F f -> f (place x o) = 0 ->
  {in outside ++ held, forall c, f (place x c) = 0}.
  case/(spline_in_ranks increasing) => low joins <- c; rewrite others => c_in; move: c o c_in o_in.
  apply: (one_polynomial frame (few_cuts framing) increasing) => [c /outer[/low] //|d c c'].
  move=> /outer[c_in no_cell] /outer[c'_in no_cell'] /[dup] edge /(joins d c c' c_in c'_in).
  by rewrite (framed_orders framing) // /framed_order no_cell no_cell'.
apply: (@zero_on_a_cell _ F (place x o)) => [|f spline /(zero f spline) out|f /extend spline].
- by apply: map_f; case: (outer o).
- split=> [|on_cells _ /mapP[c + ->]]; first exact: restrict.
  by rewrite mem_cat => /orP[/(map_f (place x))/on_cells|/out].
exists (extended f); split=> //; first by rewrite extended_zero ?others.
by move=> c c_in; split;
  [rewrite /extended c_in | case/mapP: c_in => c' /inside ? ->; apply: map_f].
Qed.
End Reduction.
