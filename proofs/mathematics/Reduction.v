(** The splines of a framed mesh are the splines that vanish, each plus a polynomial. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify.
From TMesh Require Import Specification Strands Joins Dimension Frames Outside Cuts Subspace.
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

Lemma abuts_place d c e : abuts d c e <->
  x d (high d c) = x d (low d e) /\ overlap_in (~~ d) (place x c) (place x e).
Proof.
rewrite abutsE (overlap_in_place increasing).
by split=> [/andP[/eqP ->]|[/(x_inj increasing) -> ->]]; rewrite ?eqxx.
Qed.

Lemma spline_in_ranks (M : mesh N) f : is_spline (realization x M) f <->
  {in cells M, forall c, has_bidegree (realization x M) (f (place x c))} /\
  forall d, {in cells M &, forall c e, abuts d c e ->
    join (edge_order M d c e) (side d c) (f (place x c)) (f (place x e))}.
Proof.
have edgeP d (c e : box) : joined (realization x M) f d (place x c) (place x e) <->
    (abuts d c e -> join (edge_order M d c e) (side d c) (f (place x c)) (f (place x e))).
  rewrite abuts_place /joined /overlap_in !low_place !high_place (x_max increasing).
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
End InRanks.

Lemma joinC (R : realFieldType) r (l p p' : bipoly R) : join r l p p' -> join r l p' p.
Proof. by case=> q jump; exists (- q); rewrite mulNr -jump opprB. Qed.

(** The four clauses of the specification as two. *)
Lemma vanishesP (R : realFieldType) (T : mesh R) B f : vanishes T B f <->
  forall d c e, c \in cells T -> is_outside T e -> overlap_in (~~ d) c e ->
    (low d c = high d e -> join (low_side B d) (variable R d - constant (low d c)) (f c) 0) /\
    (high d c = low d e -> join (high_side B d) (variable R d - constant (high d c)) (f c) 0).
Proof.
split=> [zero d c e c_in out|zero c e c_in out].
  by have [? ? ? ?] := zero c e c_in out; case: d => /=; auto.
by have := zero true c e c_in out; have := zero false c e c_in out; split; tauto.
Qed.

Section Reduction.
Variables (M : mesh N) (B : boundary) (extent : bool -> N) (outside holes : seq box).
Variables (cuts : seq cut) (framed_segments : bool -> seq (segment N)).
Hypothesis framing : is_framing M B extent outside holes cuts framed_segments.
Variables (R : realFieldType) (x : bool -> nat -> R).
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.
Local Notation T := (realization x M).
Local Notation F := (realization x (framed_mesh M (cells M ++ outside) framed_segments)).

Let inside := @cell_framed M outside framed_segments.
Let beyond := @outside_framed M outside framed_segments.
Let not_outside := cell_not_outside framing.

Theorem framed_is_mesh : is_mesh T.
Proof.
have [] := tiling_is_mesh increasing (framed_tiling framing).
by rewrite /= map_cat all_cat pairwise_cat => /andP[? _] /and3P[_ ? _].
Qed.

Let outside_constant f : is_spline F f -> {in outside &, forall c e, f (place x c) = f (place x e)}.
Proof.
case/(spline_in_ranks increasing) => low joins.
apply: (one_polynomial framing increasing) => [c /beyond/low //|d c e c_in e_in edge].
have := joins d c e (beyond c_in) (beyond e_in) edge.
by rewrite (framed_orders framing) ?(beyond c_in) ?(beyond e_in) // c_in e_in.
Qed.

Let restrict f : is_spline F f -> {in outside, forall o, f (place x o) = 0} ->
  is_spline T f /\ vanishes T B f.
Proof.
case/(spline_in_ranks increasing) => low framed zero.
have joins d c e c_in e_in edge :=
  eq_ind _ (fun r => join r _ _ _) (framed d c e c_in e_in edge) _
         (framed_orders framing c_in e_in edge).
split.
  apply/(spline_in_ranks increasing); split=> [c /inside/low //|d c e c_in e_in].
  by move/(joins d c e (inside c_in) (inside e_in)); rewrite !not_outside.
apply/vanishesP => d _ e /mapP[c c_in ->] out common; rewrite low_place high_place.
have [before after] := outside_has_tile framing increasing c_in out common.
split=> [/before|/after] [o o_in edge].
  have /(abuts_place increasing)[<- _] := edge; apply: joinC.
  by have := joins d o c (beyond o_in) (inside c_in) edge; rewrite o_in not_outside // zero.
by have := joins d c o (inside c_in) (beyond o_in) edge; rewrite o_in not_outside // (zero o).
Qed.

Let extend f : is_spline T f /\ vanishes T B f ->
  is_spline F (fun c => if c \in cells T then f c else 0).
Proof.
case=> /(spline_in_ranks increasing)[low joins] /vanishesP zero.
have is_cell c : (place x c \in cells T) = (c \in cells M) by apply/mem_map/place_inj.
have kinds c : c \in cells M ++ outside -> (c \in outside) = (c \notin cells M).
  by rewrite mem_cat; case: (boolP (c \in cells M)) => [/not_outside|].
apply/(spline_in_ranks increasing); split=> [c _|d c e c_in e_in edge]; rewrite !is_cell.
  by case: ifP => [/low //|_ i j _]; rewrite !coef0.
have := @tile_is_outside _ _ _ _ _ _ _ framing _ _ increasing; move=> /[dup] /(_ c) + /(_ e).
have /(abuts_place increasing)[touch common] := edge.
rewrite (framed_orders framing) // !kinds //.
case: (boolP (c \in cells M)) (boolP (e \in cells M)) => [c_cell|_] [e_cell|_] /=.
- by move=> _ _; apply: joins.
- move=> _ /(_ isT) out; have [_] := zero d _ _ (map_f _ c_cell) out common.
  by rewrite low_place high_place; apply.
- move=> /(_ isT) out _; have [|+ _] := zero d _ _ (map_f _ e_cell) out.
    by rewrite /overlap_in /overlap maxC minC.
  by rewrite low_place high_place -touch => /(_ erefl)/joinC.
by exists 0; rewrite subrr mul0r.
Qed.

Theorem frame_reduction e : has_dimension F e ->
  exists2 d, has_dimension_with T B d & (d + (m M).+1 * (m' M).+1)%N = e.
Proof.
have /(margin_outside framing) := box_not_empty framing true.
move=> /(_ 0%N (box_not_empty framing false) isT); move: (box_at _ _ _ _ _ _ _) => o o_in.
have zero f : is_spline F f -> f (place x o) = 0 -> {in outside, forall c, f (place x c) = 0}.
  by move=> spline <- c c_in; apply: outside_constant.
apply: (@zero_on_a_cell _ F (place x o)) => [|f spline /(zero f spline) out|f /extend spline].
- exact/map_f/beyond.
- split=> [|on_cells _ /mapP[c + ->]]; first exact: restrict.
  by rewrite mem_cat => /orP[/(map_f (place x))/on_cells|/out].
eexists; split; first exact: spline.
  by rewrite /= (mem_map (place_inj increasing)) ifF //; apply: contraTF o_in => /not_outside ->.
by move=> c c_in; split; [rewrite /= c_in | case/mapP: c_in => c' /inside ? ->; apply: map_f].
Qed.
End Reduction.
