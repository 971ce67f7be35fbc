(** The outside tiles of a framed mesh are the specification's outside: each of them is outside,
    and a rectangle that is outside meets no square of the grid but theirs. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify.
From TMesh Require Import Specification Strands Tiles Joins Frames.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory.

Lemma constant_between T (g : nat -> T) lo hi a b :
  (forall k, lo <= k -> k.+1 < hi -> g k = g k.+1) -> lo <= a < hi -> lo <= b < hi -> g a = g b.
Proof.
move=> step; suff from_lo k : lo <= k < hi -> g k = g lo by move=> /from_lo -> /from_lo ->.
elim: k => [|k IH] /andP[]; first by rewrite leqn0 => /eqP ->.
by rewrite leq_eqVlt => /orP[/eqP <- //|above below]; rewrite -step // IH // -ltnS above ltnW.
Qed.

Lemma count_first (P : pred nat) n a : (forall i j, i <= j -> P j -> P i) ->
  0 < a <= n -> P a = (a <= count P (iota 1 n)).
Proof.
move=> down; elim: n a => [|n IH] a inside; first by lia.
have [last|] := boolP (P n.+1).
  rewrite (down a n.+1) ?(@eq_in_count _ _ predT) ?count_predT ?size_iota //; try lia.
  by move=> k; rewrite mem_iota add1n ltnS => /andP[_ /down/(_ last)].
move=> /negbTE last; rewrite -(addn1 n) iotaD count_cat /= last !addn0.
have [->|other] := eqVneq a n.+1; last by apply: IH; lia.
by rewrite last ltnNge -[n in _ <= n](size_iota 1) count_size.
Qed.

Lemma abutsE d c e : abuts d c e = (high d c == low d e :> nat) &&
  (maxn (low (~~ d) c) (low (~~ d) e) < minn (high (~~ d) c) (high (~~ d) e)).
Proof. by rewrite /abuts /adjacent /edge_from /edge_to /=; lia. Qed.

Section Outside.
Variables (M : mesh N) (extent : bool -> N) (outside holes : seq box).
Variable framed_segments : bool -> seq (segment N).
Hypothesis framing : is_frame M extent outside framed_segments holes.
Local Notation F := (framed_mesh M (cells M ++ outside) framed_segments).
Let tiling := frame_tiling framing.

(** * The squares of the grid *)

Definition box_at d a b := (tile_at F holes d a b).1.
Local Notation holds d a b c := (contains d a b (c, false)).

Lemma box_atC d a b : box_at (~~ d) b a = box_at d a b.
Proof. by case: d; rewrite /box_at /= tile_atC. Qed.

Lemma box_atP d a b : a < extent d -> b < extent (~~ d) ->
  holds d a b (box_at d a b) /\
  [|| box_at d a b \in cells M, box_at d a b \in outside | box_at d a b \in holes].
Proof.
move=> a_in b_in; have [+ inside] := tile_atP tiling a_in b_in; rewrite mem_tiles => c_in.
by split=> //; rewrite orbA -mem_cat; case: ifP c_in => _ ->; rewrite ?orbT.
Qed.

Let tile_of (c : box) : c \in cells F ++ holes -> exists filler, (c, filler) \in tiles F holes.
Proof. by rewrite mem_cat => /orP[]; [exists false | exists true]; rewrite mem_tiles. Qed.

Lemma tile_at_box d a b c : c \in cells F ++ holes -> holds d a b c -> box_at d a b = c.
Proof. by case/tile_of => filler c_in inside; rewrite /box_at (tile_at_eq tiling c_in inside). Qed.

Lemma box_at_eq d a b c : c \in cells F -> holds d a b c -> box_at d a b = c.
Proof. by move=> c_in; apply: tile_at_box; rewrite mem_cat c_in. Qed.

Lemma tile_extent d (c : box) : c \in cells F ++ holes -> low d c < high d c <= extent d.
Proof. by case/tile_of => filler /(tile_in_box tiling d). Qed.

Lemma box_bounds d (c : box) : c \in cells F -> low d c < high d c <= extent d.
Proof. by move=> c_in; rewrite tile_extent // mem_cat c_in. Qed.

Lemma uniq_boxes : uniq (cells M ++ outside ++ holes).
Proof.
have -> : cells M ++ outside ++ holes = map fst (tiles F holes).
  by rewrite catA [RHS]map_cat -!map_comp !map_id.
rewrite map_inj_in_uniq ?(uniq_tiles tiling) // => c e c_in e_in same.
have corner := contains_corner tiling c_in.
by rewrite -(tile_at_eq tiling c_in corner); apply: (tile_at_eq tiling e_in);
  rewrite /contains -same.
Qed.

Lemma cell_framed c : c \in cells M -> c \in cells F.
Proof. by rewrite mem_cat => ->. Qed.

Lemma outside_framed c : c \in outside -> c \in cells F.
Proof. by rewrite mem_cat orbC => ->. Qed.

Lemma cell_not_vacant c : c \in cells M -> (c \in outside ++ holes) = false.
Proof. by have := uniq_boxes; rewrite cat_uniq => /and3P[_ /hasPn/(_ c) + _]; apply: contraTF. Qed.

Lemma cell_not_outside c : c \in cells M -> (c \in outside) = false.
Proof. by move/cell_not_vacant; rewrite mem_cat => /norP[/negbTE]. Qed.

Lemma hole_not_outside c : c \in holes -> (c \in outside) = false.
Proof.
by have := uniq_boxes; rewrite !cat_uniq => /and5P[_ _ _ /hasPn/(_ c) + _] => /[apply] /negbTE.
Qed.

Let vacant_in o : o \in outside ++ holes -> o \in cells F ++ holes.
Proof. by rewrite /= -catA [in X in _ -> X]mem_cat orbC => ->. Qed.

Lemma cell_bounds d (c : box) :
  c \in cells M -> [/\ 0 < low d c, low d c < high d c & high d c < extent d].
Proof.
move=> c_in; have [|? ?] := has_margin framing d (x := c); first by rewrite mem_cat c_in.
by have /andP[] := box_bounds d (cell_framed c_in).
Qed.

Lemma boxes_across d a b : a.+1 < extent d -> b < extent (~~ d) ->
  let c := box_at d a b in let e := box_at d a.+1 b in
  c = e \/ abuts d c e /\ high d c = a.+1 :> nat.
Proof.
move=> a_in b_in; rewrite /box_at.
have [->|other] := eqVneq (tile_at F holes d a b) (tile_at F holes d a.+1 b); [left | right] => //.
by have [] := @tiles_across _ _ _ tiling d a.+1 b a_in b_in other.
Qed.

Lemma margin_outside d a b : a < extent d -> b < extent (~~ d) ->
  (a == 0) || (a.+1 == extent d) -> box_at d a b \in outside.
Proof.
move=> a_in b_in edge; have [/andP[inside _]] := box_atP a_in b_in.
rewrite orbCA -mem_cat => /orP[//|/(has_margin framing d)].
by move: inside edge; clear; ranks.
Qed.

(** Outside tiles and holes share no side, so a rectangle without cells holds one kind only. *)
Lemma spread (a0 a1 b0 b1 a b a' b' : nat) : a1 <= extent true -> b1 <= extent false ->
  (forall i j, a0 <= i < a1 -> b0 <= j < b1 -> box_at true i j \notin cells M) ->
  a0 <= a < a1 -> b0 <= b < b1 -> a0 <= a' < a1 -> b0 <= b' < b1 ->
  box_at true a b \in outside -> box_at true a' b' \in outside.
Proof.
have step d i j : i.+1 < extent d -> j < extent (~~ d) -> box_at d i j \notin cells M ->
    box_at d i.+1 j \notin cells M -> (box_at d i j \in outside) = (box_at d i.+1 j \in outside).
  move=> i_in j_in /negbTE free /negbTE free'.
  have [-> //|[edge _]] := boxes_across i_in j_in.
  have [[_ +] [_ +]] := conj (box_atP (ltnW i_in) j_in) (box_atP i_in j_in).
  rewrite free free' /= => kind kind'; apply/idP/idP => out.
    case/orP: kind' => // hole; case: (holes_enclosed framing hole out).
    by exists d; rewrite edge orbT.
  by case/orP: kind => // hole; case: (holes_enclosed framing hole out); exists d; rewrite edge.
move=> a1_in b1_in free a_in b_in a'_in b'_in.
rewrite (@constant_between _ (fun i => box_at true i b \in outside) a0 a1 a a') // => [|i lo hi].
  rewrite (@constant_between _ (fun j => box_at true a' j \in outside) b0 b1 b b') // => j lo hi.
  rewrite -!(box_atC true a'); apply: step; rewrite ?(box_atC true) ?free //=;
    by clear -a1_in b1_in a'_in lo hi; lia.
by apply: step; rewrite ?free //=; clear -a1_in b1_in b_in lo hi; lia.
Qed.

(** * Each outside tile is outside *)

Variables (R : realFieldType) (x : bool -> nat -> R).
Hypothesis increasing : forall d, {homo x d : a b / a < b >-> (a < b)%R}.
Local Notation T := (realization x M).

Definition overlap_in d (c e : cell R) := overlap (low d c) (high d c) (low d e) (high d e).

Lemma overlapsE d c e : overlaps c e = overlap_in d c e && overlap_in (~~ d) c e.
Proof. by case: d; rewrite // andbC. Qed.

Lemma overlap_in_place d c e :
  overlap_in d (place x c) (place x e) = (maxn (low d c) (low d e) < minn (high d c) (high d e)).
Proof. by rewrite /overlap_in !low_place !high_place x_overlap. Qed.

Lemma vacant_box d (u : box) : low d u < high d u -> low (~~ d) u < high (~~ d) u ->
  (forall a b, holds d a b u -> exists2 o, o \in outside ++ holes & holds d a b o) ->
  is_vacant T (place x u).
Proof.
move=> wide tall covered; rewrite /is_vacant andbA; apply/andP; split.
  by rewrite !(x_lt increasing); case: (d) wide tall => /= -> ->.
apply/hasPn => _ /mapP[c c_in ->]; rewrite (overlapsE d) !overlap_in_place; apply/negP => common.
pose a := maxn (low d u) (low d c); pose b := maxn (low (~~ d) u) (low (~~ d) c).
have [/covered[o o_in in_o] in_c] : holds d a b u /\ holds d a b c.
  by rewrite /contains; clear -common; ranks.
have := cell_not_vacant c_in.
by rewrite -(box_at_eq (cell_framed c_in) in_c) (tile_at_box (vacant_in o_in) in_o) o_in.
Qed.

Lemma vacant_tile o : o \in outside ++ holes -> is_vacant T (place x o).
Proof.
move=> o_in; have bounds d := andP (tile_extent d (vacant_in o_in)).
by apply: (@vacant_box true _ (bounds true).1 (bounds false).1); exists o.
Qed.

Let outer o : o \in outside -> o \in outside ++ holes.
Proof. by rewrite mem_cat => ->. Qed.

(** The rectangle that runs through both tiles along their edge overlaps each. *)
Lemma bridge d (c e : box) : c \in outside -> e \in outside -> abuts d c e ->
  exists u, [/\ is_vacant T u, overlaps u (place x c) & overlaps u (place x e)].
Proof.
move=> c_in e_in; rewrite abutsE => edge.
have := box_bounds d (outside_framed c_in); have := box_bounds d (outside_framed e_in).
have [u [lo hi lo' hi']] : exists u : box, [/\ low d u = low d c, high d u = high d e,
    low (~~ d) u = N.max (low (~~ d) c) (low (~~ d) e) &
    high (~~ d) u = N.min (high (~~ d) c) (high (~~ d) e)].
  by case: (d); eexists ((_, _), (_, _)); split.
move=> /andP[e_wide _] /andP[c_wide _]; exists (place x u).
rewrite !(overlapsE d) !overlap_in_place; split; first apply: (@vacant_box d);
  rewrite /contains /= ?lo ?hi lo' hi' || rewrite lo hi; try by clear -edge e_wide c_wide; ranks.
move=> a b inside; have [before|after] := ltnP a (high d c); [exists c | exists e];
  rewrite ?outer //.
  by clear -inside before; ranks.
by clear -edge inside after; ranks.
Qed.

Lemma overlapsC (c e : cell R) : overlaps c e = overlaps e c.
Proof. by congr andb; rewrite /overlap_in_s /overlap_in_t /overlap maxC minC. Qed.

Theorem tile_is_outside o : o \in outside -> is_outside T (place x o).
Proof.
have reached_in c : reached outside c -> c \in outside by case.
move/(outside_reached framing); elim=> {o} [o o_in at_side|o e o_in [d edge] /reached_in e_in out].
  have /andP[wide _] := box_bounds true (outside_framed o_in).
  have /andP[tall _] := box_bounds false (outside_framed o_in).
  pose u : box := ((0, t0 o), (1, t1 o))%num.
  have vacant : is_vacant T (place x u).
    apply: (@vacant_box true) => // a b inside; exists o; first exact: outer.
    by move: inside wide at_side; rewrite /contains /u /= /s0 /s1 /t0 /t1; clear; ranks.
  apply: (@Overlapping _ _ _ (place x u) (vacant_tile (outer o_in))).
    rewrite (overlapsE true) !overlap_in_place.
    by move: wide tall at_side; rewrite /u /= /s0 /s1 /t0 /t1; clear; ranks.
  apply: LeftOfAll => // _ /mapP[c /(cell_bounds true)[? _ _] ->].
  by rewrite (x_le increasing).
have [u [vacant at_o at_e]] :
    exists u, [/\ is_vacant T u, overlaps u (place x o) & overlaps u (place x e)].
  by case/orP: edge => /bridge[] // u [? ? ?]; exists u.
by apply: Overlapping (vacant_tile (outer o_in)) _ (Overlapping vacant at_e out); rewrite overlapsC.
Qed.

(** * Nothing else is outside

    The rectangle e meets the squares from [first d e] up to [past d e]. Those of the margin count
    as unbounded. *)

Let lines d := iota 1 (extent d).-1.
Let first d (e : cell R) := count (fun a => x d a <= low d e)%R (lines d).
Let past d (e : cell R) := (count (fun a => x d a < high d e)%R (lines d)).+1.

Let firstE d e a : 0 < a < extent d -> (x d a <= low d e)%R = (a <= first d e).
Proof.
move=> inside; apply: (@count_first (fun a => x d a <= low d e)%R); last by clear -inside; lia.
by move=> i j; rewrite -(x_le increasing d); apply: le_trans.
Qed.

Let pastE d e a : 0 < a < extent d -> (x d a < high d e)%R = (a < past d e).
Proof.
move=> inside; apply: (@count_first (fun a => x d a < high d e)%R); last by clear -inside; lia.
by move=> i j; rewrite -(x_le increasing d); apply: le_lt_trans.
Qed.

Let first_past d e e' : (low d e < high d e')%R -> first d e < past d e'.
Proof. by move=> less; apply: sub_count => a /le_lt_trans; apply. Qed.

Let past_within d e : past d e <= extent d.
Proof.
by rewrite -(prednK (box_not_empty framing d)) ltnS (leq_trans (count_size _ _)) ?size_iota.
Qed.

Lemma overlap_inE d c e : overlap_in d c e =
  [&& low d c < high d c, low d e < high d c, low d c < high d e & low d e < high d e]%R.
Proof. by rewrite /overlap_in /overlap lt_minr !lt_maxl -andbA. Qed.

Let inner_lines d (c : box) : c \in cells M -> 0 < low d c < extent d /\ 0 < high d c < extent d.
Proof. by case/(cell_bounds d) => lo wide hi; rewrite lo hi (ltn_trans wide) ?(ltn_trans lo). Qed.

Let overlap_cell d e (c : box) : (low d e < high d e)%R -> c \in cells M ->
  overlap_in d e (place x c) = (low d c < past d e) && (first d e < high d c).
Proof.
move=> proper /[dup] /(cell_bounds d)[_ wide _] /(inner_lines d)[lo hi].
rewrite overlap_inE low_place high_place proper (x_lt increasing) wide andbT.
by rewrite (pastE _ lo) ltNge (firstE _ hi) -ltnNge.
Qed.

Let vacant_proper d e : is_vacant T e -> (low d e < high d e)%R.
Proof. by case/and3P; case: d. Qed.

Let in_range d e a := first d e <= a < past d e.

Let square_within d e a : in_range d e a -> a < extent d.
Proof. by case/andP => _ /leq_trans; apply. Qed.

Let no_cell e a b : is_vacant T e -> in_range true e a -> in_range false e b ->
  box_at true a b \notin cells M.
Proof.
move=> vacant a_in b_in; have [+ _] := @box_atP true a b (square_within a_in) (square_within b_in).
move: (box_at _ _ _) => c inside; have /and3P[_ _] := vacant; apply: contra => c_in.
apply/hasP; exists (place x c); first exact: map_f.
rewrite (overlapsE true) !overlap_cell ?vacant_proper //.
by move: inside a_in b_in; rewrite /contains /in_range; clear; ranks.
Qed.

Let outside_squares e : is_outside T e ->
  forall a b, in_range true e a -> in_range false e b -> box_at true a b \in outside.
Proof.
elim=> {e} [e vacant left|e e' vacant common _ IH] a b a_in b_in.
  apply: (@spread 0 (past true e) (first false e) (past false e) 0 b) => //.
  - move=> i j /andP[_ i_in] j_in; have i_within := leq_trans i_in (past_within true e).
    have [/andP[/andP[after _] _] _] := @box_atP true i j i_within (square_within j_in).
    apply/negP => c_in; have [lo _] := inner_lines true c_in.
    have := leq_ltn_trans after i_in; rewrite -(pastE _ lo) ltNge => /negP; apply.
    exact: left _ (map_f _ c_in).
  - by case/andP: a_in.
  by apply: margin_outside; rewrite ?(box_not_empty framing) ?(square_within b_in).
have shared d : exists2 i, in_range d e i & in_range d e' i.
  move: common; rewrite (overlapsE d) overlap_inE => /andP[/and4P[] + + + + _].
  do 4 move/first_past => ?; exists (maxn (first d e) (first d e'));
    by rewrite /in_range ?leq_maxl ?leq_maxr gtn_max /=; apply/andP.
have [[i i_in i_in'] [j j_in j_in']] := conj (shared true) (shared false).
by apply: spread i_in j_in a_in b_in (IH _ _ i_in' j_in') => // ? ?; apply: no_cell.
Qed.

Theorem outside_tile o : o \in outside ++ holes -> is_outside T (place x o) -> o \in outside.
Proof.
move=> /[dup] o_in /vacant_in tile out; move: (o_in); rewrite mem_cat => /orP[//|hole].
have corner d : in_range d (place x o) (low d o).
  have [|lo hi] := has_margin framing d (x := o); first by rewrite mem_cat hole orbT.
  have /andP[wide _] := tile_extent d tile.
  rewrite /in_range -pastE ?lo ?(ltn_trans wide) // high_place (x_lt increasing) wide andbT.
  by rewrite leqNgt -firstE ?low_place ?(x_le increasing) ?ltnn //= (leq_ltn_trans wide).
rewrite -(@tile_at_box true (s0 o) (t0 o) o) ?(outside_squares out (corner true) (corner false)) //.
by move: (tile_extent true tile) (tile_extent false tile); rewrite /contains; clear; ranks.
Qed.

(** * What borders a cell *)

Lemma tile_beside d far (c : box) b : c \in cells M -> low (~~ d) c <= b < high (~~ d) c ->
  exists o, [/\ o \in cells F ++ holes, faces d far c o & low (~~ d) o <= b < high (~~ d) o].
Proof.
move=> c_in on_c.
have [[lo wide hi] [_ _ top]] := conj (cell_bounds d c_in) (cell_bounds (~~ d) c_in).
have b_in : b < extent (~~ d) by clear -on_c top; lia.
have in_c a : low d c <= a < high d c -> box_at d a b = c.
  by move=> inside; apply: box_at_eq (cell_framed c_in) _; apply/andP.
have [a a_eq] : exists a, a.+1 = wall d far c.
  by exists (wall d far c).-1; rewrite /wall; case: (far); clear -lo wide; lia.
have a_in : a.+1 < extent d by rewrite a_eq /wall; case: (far); clear -hi wide; lia.
have := boxes_across a_in b_in; case: far a_eq => /= a_eq.
  have [/andP[beyond along] kind] := box_atP a_in b_in.
  rewrite (in_c a) => [[same|[edge _]]|]; last by clear -a_eq wide; lia.
    by move: beyond; rewrite -same /=; clear -a_eq; lia.
  by exists (box_at d a.+1 b); split; rewrite // !mem_cat -orbA.
have [/andP[beyond along] kind] := box_atP (ltnW a_in) b_in.
rewrite (in_c a.+1) => [[same|[edge _]]|]; last by clear -a_eq wide; lia.
  by move: beyond; rewrite same /=; clear -a_eq; lia.
by exists (box_at d a b); split; rewrite // !mem_cat -orbA.
Qed.

Let square_overlaps d (e : cell R) lo hi : overlap (x d lo) (x d hi) (low d e) (high d e) ->
  exists2 b, lo <= b < hi & (low d e < x d b.+1)%R && (x d b < high d e)%R.
Proof.
rewrite /overlap lt_minr !lt_maxl (x_lt increasing) => /andP[/andP[+ +] /andP[before proper]].
elim: hi => // hi IH; rewrite ltnS => above after.
have [inside|beyond] := ltP (x d hi) (high d e); first by exists hi; rewrite ?above ?after ?ltnSn.
have [||b /andP[from upto] ?] := IH; last by exists b; rewrite // from ltnW.
  by rewrite -(x_lt increasing d) (lt_le_trans before).
exact: lt_le_trans beyond.
Qed.

(** Where a cell borders a vacant rectangle between the lines lo and hi, it borders a tile of the
    same kind. *)
Theorem vacant_has_tile d far (c : box) e lo hi : c \in cells M -> is_vacant T e ->
  x d (wall d far c) = wall d (~~ far) e -> low (~~ d) c <= lo -> hi <= high (~~ d) c ->
  overlap (x (~~ d) lo) (x (~~ d) hi) (low (~~ d) e) (high (~~ d) e) ->
  exists o, [/\ o \in outside ++ holes, faces d far c o, is_outside T e <-> o \in outside &
                maxn lo (low (~~ d) o) < minn hi (high (~~ d) o)].
Proof.
move=> c_in vacant touch from upto /square_overlaps[b between /andP[after before]].
have [|o [tile edge /andP[o_lo o_hi]]] := @tile_beside d far c b c_in.
  by clear -from upto between; lia.
have common : overlaps e (place x o).
  have wide d' : low d' o < high d' o by case/andP: (tile_extent d' tile).
  rewrite (overlapsE d) !overlap_inE !(vacant_proper _ vacant) !low_place !high_place.
  rewrite !(x_lt increasing) !wide (le_lt_trans _ before) ?(lt_le_trans after) ?(x_le increasing) //
    !andbT.
  have := vacant_proper d vacant; move: edge touch; rewrite /faces /wall.
  case: (far); rewrite abutsE => /andP[/eqP line _] /=.
    by rewrite line => <- ->; rewrite (x_lt increasing) wide.
  by rewrite -line => <- ->; rewrite (x_lt increasing) wide.
have o_in : o \in outside ++ holes.
  move: tile; rewrite /= -catA mem_cat => /orP[o_in|//].
  by have /and3P[_ _ /hasPn/(_ _ (map_f _ o_in))] := vacant; rewrite common.
exists o; split=> //; last by clear -between o_lo o_hi; lia.
split=> [out|/tile_is_outside]; last exact: Overlapping.
by apply/(outside_tile o_in)/(Overlapping (vacant_tile o_in) _ out); rewrite overlapsC.
Qed.

End Outside.
