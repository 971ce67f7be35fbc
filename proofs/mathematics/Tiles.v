(** A polynomial on each tile is the same as a polynomial on each square of the grid that does not
    jump inside any tile. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg zify.
From TMesh Require Import Specification Strands Taylor CofactorMatrix Cofactors.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

Section Tiling.
Variables (M : mesh N) (extent : bool -> N) (fillers : seq box).
Hypothesis tiling : is_tiling M extent fillers.
Local Notation tiles := (tiles M fillers).
Local Notation tile_at := (tile_at M fillers).

Lemma tile_bounds d c : c \in tiles ->
  (low d c.1 < high d c.1 <= extent d) && (low (~~ d) c.1 < high (~~ d) c.1 <= extent (~~ d)).
Proof. by move=> c_in; rewrite !(tile_in_box tiling). Qed.

Lemma tile_atC a b : tile_at false b a = tile_at true a b.
Proof. by congr nth; apply: eq_find => c; apply: andbC. Qed.

Lemma tile_atP d a b : a < extent d -> b < extent (~~ d) ->
  tile_at d a b \in tiles /\ contains d a b (tile_at d a b).
Proof.
move=> a_in b_in; have found : has (contains d a b) tiles by rewrite has_count (one_tile tiling).
by split; [rewrite mem_nth // -has_find | apply: nth_find].
Qed.

Lemma tile_at_eq d a b c : c \in tiles -> contains d a b c -> tile_at d a b = c.
Proof.
move=> c_in inside; have [a_in b_in] : a < extent d /\ b < extent (~~ d).
  by move: inside (tile_bounds d c_in); rewrite /contains; ranks.
by have [? ?] := tile_atP a_in b_in; apply: (count1_eq (one_tile tiling a_in b_in)).
Qed.

Lemma contains_corner c : c \in tiles -> contains true (s0 c.1) (t0 c.1) c.
Proof. by move/(tile_bounds true); rewrite /contains /=; ranks. Qed.

Lemma uniq_tiles : uniq tiles.
Proof.
apply: count1_uniq => c c_in; exists (contains true (s0 c.1) (t0 c.1));
  first exact: contains_corner.
by apply: (one_tile tiling); have /= := tile_bounds true c_in; ranks.
Qed.

(** Different tiles on the two sides of a piece of a line share an edge there. *)
Lemma tiles_across d a b : 0 < a < extent d -> b < extent (~~ d) ->
  let c := tile_at d a.-1 b in let e := tile_at d a b in c != e ->
  [/\ c \in tiles, e \in tiles, adjacent d c e, high d c.1 = a :> nat &
      edge_from d c e <= b < edge_to d c e].
Proof.
move=> a_in b_in c e /eqP other.
have [c_in in_c] : c \in tiles /\ contains d a.-1 b c by apply: tile_atP; ranks.
have [e_in in_e] : e \in tiles /\ contains d a b e by apply: tile_atP; ranks.
have out_c : ~~ contains d a b c by apply/negP => /(tile_at_eq c_in)/esym.
have out_e : ~~ contains d a.-1 b e by apply/negP => /(tile_at_eq e_in).
move: in_c in_e out_c out_e; rewrite /adjacent /edge_from /edge_to /contains => *.
by split=> //; ranks.
Qed.

Variables (R : fieldType) (x : bool -> nat -> R) (L : eqType) (strands : seq (strand L)).
Hypothesis strandsP : are_strands M extent fillers strands.

(** f c u v is the coefficient of s^u t^v on the tile c. *)
Implicit Types (f : tile -> nat -> nat -> R) (F : piecewise R).
Definition coefficient d f c u v := if d then f c u v else f c v u.

Definition on_tiles_smooth f := forall d c e i v, c \in tiles -> e \in tiles -> adjacent d c e ->
  i <= degree M d -> v <= degree M (~~ d) -> ~~ edge_has_layer M d c e (N.of_nat i) ->
  shifted (degree M d) (x d (high d c.1))
          (fun u => coefficient d f e u v - coefficient d f c u v)%R i = 0%R.

Definition on_grid f : piecewise R := fun a u b v => f (tile_at true a b) u v.
Definition on_tiles F (c : tile) u v := F (s0 c.1) u (t0 c.1) v.

Lemma jump_on_grid d f a i b v : 0 < a -> jump_across x M d (on_grid f) a i b v =
  shifted (degree M d) (x d a)
    (fun u => coefficient d f (tile_at d a b) u v - coefficient d f (tile_at d a.-1 b) u v)%R i.
Proof.
by move=> inner; apply: eq_shifted => u _; rewrite inner mul1r; case: d; rewrite ?tile_atC.
Qed.

Lemma on_grid_smoothP f : on_tiles_smooth f <-> on_grid_smooth x M extent strands (on_grid f).
Proof.
split=> [smooth d a i b v /andP[a_in i_low] /andP[b_in v_low]|smooth d c e i v c_in e_in].
  rewrite (strands_cover strandsP) // /has_layer negb_or -lt0n => /andP[inner].
  rewrite jump_on_grid //; have [-> _|other lacks] := eqVneq (tile_at d a.-1 b) (tile_at d a b).
    by apply: shifted0 => u _; rewrite subrr.
  have [|c_in e_in edge at_a _] := tiles_across _ b_in other; first by rewrite inner.
  by rewrite -[X in x d X]at_a; apply: smooth.
move=> edge i_low v_low lacks; set a := nat_of_bin _; pose b : nat := edge_from d c e.
have [inner a_in b_in] : [/\ 0 < a, a < extent d & b < extent (~~ d)].
  move: edge (tile_bounds d c_in) (tile_bounds d e_in).
  by rewrite /adjacent /a /b /edge_from /edge_to; split; ranks.
have [in_c in_e out_c] : [/\ contains d a.-1 b c, contains d a b e & ~~ contains d a b c].
  move: edge (tile_bounds d c_in) (tile_bounds d e_in).
  by rewrite /adjacent /contains /a /b /edge_from /edge_to; split; ranks.
have := smooth d a i b v; rewrite /within jump_on_grid // (strands_cover strandsP) // /has_layer.
rewrite (tile_at_eq c_in in_c) (tile_at_eq e_in in_e) (negbTE lacks) andbF orbF -lt0n a_in b_in.
exact.
Qed.

Lemma constant_on_tile d F c a u b v : on_grid_smooth x M extent strands F ->
  c \in tiles -> contains d a b c -> u <= degree M d -> v <= degree M (~~ d) ->
  view d F a u b v = view d F (low d c.1) u b v.
Proof.
move=> smooth c_in + u_low v_low; elim: a => [|a IH] inside.
  by rewrite (_ : low d c.1 = 0 :> nat) //; move: inside; rewrite /contains; ranks.
have [-> //|later] := eqVneq (low d c.1 : nat) a.+1.
have [before a_in b_in] : [/\ contains d a b c, a.+1 < extent d & b < extent (~~ d)].
  by move: inside (tile_bounds d c_in); rewrite /contains; split; ranks.
rewrite -IH //; apply: (@shifted_inj _ _ (x d a.+1) (fun u => view d F a.+1 u b v)
                                     (fun u => view d F a u b v)) u_low => i i_low.
apply/subr0_eq; rewrite -shiftedB -(smooth d a.+1 i b v) /within ?a_in ?b_in //.
  by apply: eq_shifted => u' _; rewrite mul1r.
by rewrite (strands_cover strandsP) // /has_layer !(tile_at_eq c_in) // eqxx.
Qed.

Lemma on_tilesK F : on_grid_smooth x M extent strands F -> agree M extent F (on_grid (on_tiles F)).
Proof.
move=> smooth a u b v /andP[a_in u_low] /andP[b_in v_low]; rewrite /on_grid.
have [] := @tile_atP true a b a_in b_in; move: (tile_at _ _ _) => c c_in inside.
have /= -> := constant_on_tile smooth c_in inside u_low v_low.
by apply: (@constant_on_tile false) => //; move: inside; rewrite /contains /=; ranks.
Qed.

Lemma corner_within c u v : c \in tiles -> u <= m M -> v <= m' M ->
  within M extent true (s0 c.1) u /\ within M extent false (t0 c.1) v.
Proof. by move/(tile_bounds true); rewrite /within /=; ranks. Qed.

(** The splines on the tiles are exactly the images of the solutions of the cofactor matrix. *)
Theorem solution_on_tiles y :
  solves x M extent strands y -> on_tiles_smooth (on_tiles (spline_of x strands y)).
Proof.
move=> /(solution_smooth strandsP) smooth.
by apply/on_grid_smoothP; apply: agree_smooth (on_tilesK smooth) smooth.
Qed.

Theorem spline_has_cofactors f : on_tiles_smooth f ->
  exists2 y, solves x M extent strands y & forall c u v, c \in tiles -> u <= m M -> v <= m' M ->
    on_tiles (spline_of x strands y) c u v = f c u v.
Proof.
move=> /on_grid_smoothP smooth; have same := spline_of_cofactors strandsP smooth.
exists (cofactors x M (on_grid f)); first exact/(smooth_solution strandsP)/(agree_smooth same).
move=> c u v c_in u_low v_low; have [au bv] := corner_within c_in u_low v_low.
by rewrite /on_tiles -same // /on_grid (tile_at_eq c_in) ?contains_corner.
Qed.

Theorem cofactors_unique y : solves x M extent strands y ->
  (forall c u v, c \in tiles -> u <= m M -> v <= m' M ->
     on_tiles (spline_of x strands y) c u v = 0%R) ->
  {in columns strands, forall c, y c = 0%R}.
Proof.
move=> /(solution_smooth strandsP)/on_tilesK same zero.
apply: (spline_of_inj (x := x) strandsP) => a u b v au bv; rewrite same //.
case/andP: au => a_in u_low; case/andP: bv => b_in v_low.
by apply: zero => //; have [] := @tile_atP true a b a_in b_in.
Qed.
End Tiling.
