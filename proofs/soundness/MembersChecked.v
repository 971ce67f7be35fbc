(** The checker decides whether a function is a spline, and whether it is zero on the domain. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Bases Strands Numbers Joins Frames Outside Reduction.
From TMesh Require Import Families Lists Index Geometry Framing Dense Patches Audit.
From TMesh Require Import Searches GeometryChecked Neighbours DenseChecked PatchesChecked Measures.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory.
Local Open Scope ring_scope.

(** The pieces are the cells of M, and those that are [kept] are the boxes [own]. *)
Record are_pieces (M : mesh N) (ext : bool -> N) (pieces : seq piece) (kept : pred piece)
    (own : seq box) : Prop := {
  pieces_are_cells : map fst pieces = cells M;
  cells_in_box : forall d, {in cells M, forall c : box, low d c < high d c <= ext d}%N;
  own_are_cells : {subset own <= cells M};
  kept_are_own : {in pieces, forall c, kept c = (c.1 \in own)} }.

Section Squares.
Variables (R : realFieldType) (x : bool -> nat -> R) (ext : bool -> N).
Hypothesis increasing : increases x.

Lemma square_at (c : box) u v : (forall d, high d c <= ext d)%N -> in_cell (place x c) u v ->
  exists a b, [/\ has_square c a b, in_span x ext true a u & in_span x ext false b v].
Proof.
move=> bounded; have span d z : x d (low d c) <= z < x d (high d c) ->
    exists2 a, (low d c <= a < high d c)%N & in_span x ext d a z.
  case/andP => from; elim: (high d c : nat) (bounded d) => [_|n IH n_in before].
    by move/(le_lt_trans from); rewrite (x_lt increasing).
  have [/(IH (ltnW n_in))[a /andP[a_low a_high] ?]|after] := ltP z (x d n).
    by exists a; rewrite // a_low ltnW.
  exists n; last by rewrite /in_span n_in after.
  by rewrite ltnSn -ltnS -(x_lt increasing d) (le_lt_trans from).
by case/andP => /(span true)[a ? ?] /(span false)[b ? ?]; exists a, b; split=> //; apply/andP.
Qed.

Lemma on_whole_square (c : box) a b (p q : bipoly R) : (forall d, high d c <= ext d)%N ->
  has_square c a b ->
  (forall u v, in_cell (place x c) u v -> in_span x ext true a u -> in_span x ext false b v ->
     at_point u v p = at_point u v q) -> p = q.
Proof.
move=> bounded /andP[a_in b_in] same.
have span d k z : (low d c <= k < high d c)%N -> x d k <= z < x d k.+1 ->
    x d (low d c) <= z < x d (high d c) /\ in_span x ext d k z.
  case/andP => lo hi /[dup] z_in /andP[from upto]; rewrite /in_span z_in (leq_trans hi) //.
  by rewrite (le_trans _ from) ?(lt_le_trans upto) ?(x_le increasing).
apply: (@equal_on_cell _ ((x true a, x false b), (x true a.+1, x false b.+1)));
  rewrite ?(x_lt increasing) // => u v.
case/andP => /(span true _ _ a_in)[? ?] /(span false _ _ b_in)[? ?].
by apply: same => //; apply/andP.
Qed.
End Squares.

Section Members.
Variables (R : realFieldType) (x : bool -> nat -> R) (ext : bool -> N) (rank : bool -> Q -> N).
Hypotheses (increasing : increases x) (true_ranks : ranks_are_true x rank ext).
Variables (M : mesh N) (pieces : seq piece) (kept : pred piece) (own : seq box).
Hypothesis piecesP : are_pieces M ext pieces kept own.
Variables (ps : seq patch) (f : shape).
Hypothesis shaped : shape_of rank ext ps = Some f.

Local Notation index := (build fst pieces).
Local Notation G := (on_square R rank ps).
Local Notation is_uniform := (is_uniform R rank ps).
Let corner (c : box) := G (s0 c) (t0 c).

Let fE : f = build fst (ranked_patches rank ps).
Proof. by move: shaped; rewrite /shape_of; case: ifP => // _ []. Qed.

Let cell_of c : c \in pieces -> c.1 \in cells M.
Proof. by rewrite -(pieces_are_cells piecesP); apply: map_f. Qed.

Let piece_of c : c \in cells M -> exists2 p, p \in pieces & c = p.1.
Proof. by rewrite -(pieces_are_cells piecesP) => /mapP. Qed.

Let proper d : {in pieces, forall c : piece, low d c.1 < high d c.1}%N.
Proof. by move=> c /cell_of/(cells_in_box piecesP d)/andP[]. Qed.

Let own_bounded c : c \in own -> forall d, (high d c <= ext d)%N.
Proof. by move=> /(own_are_cells piecesP) c_in d; case/andP: (cells_in_box piecesP d c_in). Qed.

Let has_corner c : c \in pieces -> has_square c.1 (s0 c.1) (t0 c.1).
Proof. by move=> c_in; rewrite /contains !leqnn (proper true) ?(proper false). Qed.

(** The function is zero on a piece that is not near, and just past its far sides. *)
Let not_near c (a b : nat) : c \in pieces -> c \notin near_support f index ->
  (s0 c.1 <= a <= s1 c.1)%N -> (t0 c.1 <= b <= t1 c.1)%N ->
  (a < s1 c.1)%N || (b < t1 c.1)%N -> G a b = 0.
Proof.
move=> c_in + a_in b_in side; rewrite mem_search c_in andbT (meetsE true) => misses.
apply: off_support; rewrite -fE.
move: (bounds f) misses (proper true c_in) (proper false c_in) => p.
by move: a_in b_in side; rewrite /contains /= /s0 /t0 /s1 /t1 /=; clear; ranks.
Qed.

Let zero_far c a b : c \in pieces -> c \notin near_support f index -> has_square c.1 a b ->
  G a b = 0.
Proof.
by move=> c_in far inside; apply: (not_near c_in far); move: inside; rewrite /contains; ranks.
Qed.

Let values_are c (p : bipoly R) : c \in own ->
  (forall u v, in_cell (place x c) u v -> sum_at u v ps = at_point u v p) <->
  forall a b, has_square c a b -> G a b = p.
Proof.
move/own_bounded => bounded; split=> [same a b inside|same u v].
  apply: (on_whole_square increasing bounded inside) => u v point u_in v_in.
  by rewrite -same // (on_squareE true_ranks shaped u_in v_in).
case/(square_at increasing bounded) => a [b [/same <- u_in v_in]].
exact: (on_squareE true_ranks shaped).
Qed.

Theorem zero_thereP : is_zero_there f index kept ->
  forall c u v, c \in own -> in_cell (place x c) u v -> sum_at u v ps = 0.
Proof.
move=> /allP zero c u v /[dup] c_own /(own_are_cells piecesP)/piece_of[p p_in c_eq].
rewrite -(at_point0 u v); move: u v; apply/values_are => // a b; rewrite c_eq in c_own *.
have [/zero|] := boolP (p \in near_support f index); last exact: zero_far.
rewrite (kept_are_own piecesP) // c_own fE => /andP[].
move=> /(is_polynomial_onP R _ _ (fun d => proper d p_in)) uniform.
by rewrite (dense_zeroP (unit_neq0 R ps)) at_cornerE => <- /uniform.
Qed.

Variable value : bool -> N -> Q.
Hypothesis values : forall d (a : N), (a <= ext d)%N -> x d a = of_Q R (value d a).
Hypothesis segments_proper : segments_in_box (layout_of M ext [::]).
Local Notation orders := (segment_index (layout_of M ext [::])).

Let on_line d (a b : nat) := if d then G a b else G b a.
Let start d (c e : piece) : nat := edge_from d (c.1, false) (e.1, false).
Let unless (c : piece) (p : bipoly R) := if kept c then p else 0.

Let joins_acrossP d c e : c \in pieces -> abuts d c.1 e.1 ->
  joins_across f M value orders kept d c e <->
  join (edge_order M d c.1 e.1) (side x d c.1) (unless c (on_line d (high d c.1).-1 (start d c e)))
       (unless e (on_line d (high d c.1) (start d c e))).
Proof.
move=> /cell_of/(cells_in_box piecesP d)/andP[_ bounded] edge.
rewrite /joins_across (order_betweenE segments_proper) // -(rwP orP) /side values //.
rewrite (dense_zeroP (unit_neq0 R ps)) (joins_zeroP (unit_neq0 R ps)) fE measureE /join subr0.
set jump := on_probe _ _ _ _; set difference := unless c _ - _.
suff <- : jump = difference by split=> [[->|//]|]; [exists 0; rewrite mul0r | right].
rewrite /jump /difference /on_probe /across /unless /on_line /start big_cat.
have -> : (high d c.1).-1 = N.pred (high d c.1) by clear; lia.
congr (_ + _); case: kept; rewrite ?big_nil ?oppr0 // big_seq1; cbn [fst snd].
  by rewrite of_Z1 mul1r; case: (d).
by rewrite constant_minus_one mulN1r; case: (d).
Qed.

Let edge_squares d c e : c \in pieces -> e \in pieces -> abuts d c.1 e.1 ->
  contains d (high d c.1).-1 (start d c e) (c.1, false) /\
  contains d (high d c.1) (start d c e) (e.1, false).
Proof.
move=> /(proper d) + /(proper d); rewrite abutsE /contains /start /edge_from.
by clear=> *; split; ranks.
Qed.

Let on_uniform d a b c : is_uniform c -> contains d a b (c, false) -> on_line d a b = corner c.
Proof. by case: d => uniform inside; apply: uniform; rewrite // /contains andbC. Qed.

Let is_plain c := is_uniform c /\ has_bidegree (realization x M) (corner c).

Let plainP c : c \in pieces ->
  is_polynomial_on f c.1 && within_degree (m M) (m' M) (at_corner f c.1) <-> is_plain c.1.
Proof.
move=> c_in; rewrite -(rwP andP) fE (is_polynomial_onP R _ _ (fun d => proper d c_in)).
by rewrite (within_degreeP (unit_neq0 R ps) (realization x M)) at_cornerE.
Qed.

Let fits_far c : c \in pieces -> c \notin near_support f index ->
  fits_at f M value index orders kept c.
Proof.
move=> c_in far; have zero := zero_far c_in far; apply/andP; split.
  apply/orP; right; apply/plainP; rewrite // /is_plain /corner /Measures.is_uniform.
  by rewrite (zero _ _ (has_corner c_in)); split=> // i j _; rewrite !coef0.
suff joins d : all (joins_across f M value orders kept d c) (after index d c.1) by apply/andP.
apply/allP => e; rewrite (mem_after proper) => /andP[edge e_in]; apply/joins_acrossP => //.
have [inside _] := edge_squares c_in e_in edge.
have zeros a : ((high d c.1).-1 <= a <= high d c.1)%N -> on_line d a (start d c e) = 0.
  move: (start _ _ _) inside => b; rewrite /on_line /contains.
  by case: (d) => inside a_in; apply: (not_near c_in far); clear -inside a_in; ranks.
by rewrite !zeros ?leqnn ?leq_pred // /unless !if_same; exists 0; rewrite subrr mul0r.
Qed.

Let cut c := if c \in own then corner c else 0.

Let is_memberE : is_member f M value index orders kept <-> {in own, forall c, is_plain c} /\
  forall d, {in cells M &, forall c e, abuts d c e ->
    join (edge_order M d c e) (side x d c) (cut c) (cut e)}.
Proof.
have acrossP d c e : {in own, forall c, is_plain c} -> c \in pieces -> e \in pieces ->
    abuts d c.1 e.1 -> joins_across f M value orders kept d c e <->
    join (edge_order M d c.1 e.1) (side x d c.1) (cut c.1) (cut e.1).
  move=> plain c_in e_in edge; have [in_c in_e] := edge_squares c_in e_in edge.
  have cutE p a b : p \in pieces -> contains d a b (p.1, false) ->
    unless p (on_line d a b) = cut p.1.
    move=> p_in inside; rewrite /unless /cut (kept_are_own piecesP) //.
    by case: ifP => // /plain[/on_uniform/(_ inside)].
  by rewrite joins_acrossP // !cutE.
split=> [/allP near|[plain joins]]; last first.
  apply/allP => c; rewrite mem_search => /andP[_ c_in]; apply/andP; split.
    by rewrite (kept_are_own piecesP) // -implybE; apply/implyP => /plain/plainP; apply.
  suff all_join d : all (joins_across f M value orders kept d c) (after index d c.1) by apply/andP.
  apply/allP => e; rewrite (mem_after proper) => /andP[edge e_in].
  by apply/acrossP => //; apply: joins; rewrite ?cell_of.
have fit c : c \in pieces -> fits_at f M value index orders kept c.
  by have [/near|/fits_far] := boolP (c \in near_support f index); auto.
have plain : {in own, forall c, is_plain c}.
  move=> c /[dup] + /(own_are_cells piecesP)/piece_of[p p_in c_eq]; rewrite c_eq => p_own.
  by apply/plainP => //; case/andP: (fit p p_in); rewrite (kept_are_own piecesP) // p_own.
split=> // d _ _ /piece_of[c c_in ->] /piece_of[e e_in ->] edge; apply/acrossP => //.
by case/andP: (fit c c_in) => _ /bothP/(_ d)/allP; apply; rewrite (mem_after proper) edge.
Qed.

Theorem is_memberP : is_member f M value index orders kept <->
  exists2 S, fits x M own S &
    forall c u v, c \in own -> in_cell (place x c) u v ->
      sum_at u v ps = at_point u v (S (place x c)).
Proof.
have cutE S : {in own, forall c, S (place x c) = corner c} -> cut_to x own S =1 cut.
  by move=> same c; rewrite /cut_to /cut; case: ifP => // /same.
rewrite is_memberE; split=> [[plain joins]|[S [low joins] same]].
  pose S e := corner (nth ((N0, N0), (N0, N0)) own (seq.index e (map (place x) own))).
  have SE : {in own, forall c, S (place x c) = corner c}.
    by move=> c c_in; rewrite /S (index_map (place_inj increasing)) nth_index.
  exists S => [|c u v c_in]; last by rewrite SE //; move: u v; apply/values_are; case: (plain c).
  by split=> [c c_in|d c e]; [rewrite SE //; case: (plain c) | rewrite !cutE //; apply: joins].
have squares c : c \in own -> forall a b, has_square c a b -> G a b = S (place x c).
  by move=> c_in; apply/values_are => // u v; apply: same.
have SE : {in own, forall c, S (place x c) = corner c}.
  move=> c /[dup] c_in /(own_are_cells piecesP)/piece_of[p /has_corner + c_eq].
  by rewrite -c_eq => /(squares c c_in).
split=> [c c_in|d c e]; last by rewrite -!(cutE S) //; apply: joins.
by split=> [a b /squares ->|]; rewrite // ?SE // -SE //; apply: low.
Qed.
End Members.
