(** Small spaces, straight from the specification and without the checker. They show that it admits
    splines, that its conditions bind, and that segments, corners and the outside mean what they
    should. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zmodp.
From TMesh Require Import Specification.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Examples.
Variables (R : realFieldType) (a b c : R).
Hypotheses (ab : a < b) (bc : b < c).
Implicit Types (p : bipoly R) (f : cell R -> bipoly R).
Local Notation s := (s R).

(** Four squares of the grid with the lines a, b and c on both axes. *)
Let first : cell R := ((a, a), (b, b)).
Let right : cell R := ((b, a), (c, b)).
Let above : cell R := ((a, b), (b, c)).
Let opposite : cell R := ((b, b), (c, c)).

Let b_neq_a : b <> a. Proof. by move=> same; move: ab; rewrite same ltxx. Qed.
Let c_neq_a : c <> a. Proof. by move=> same; move: (lt_trans ab bc); rewrite same ltxx. Qed.
Let c_neq_b : c <> b. Proof. by move=> same; move: bc; rewrite same ltxx. Qed.
Let shared : overlap a b a b. Proof. by rewrite /overlap maxxx minxx. Qed.
Let corner : overlap a b b c = false.
Proof. by rewrite /overlap (max_r (ltW ab)) (min_l (ltW bc)) ltxx. Qed.

Let in_pair (P : cell R -> Prop) e e' : {in [:: e; e'], forall k, P k} <-> P e /\ P e'.
Proof.
split=> [all|[? ?] k]; last by rewrite !inE => /orP[] /eqP ->.
by split; apply: all; rewrite !inE eqxx ?orbT.
Qed.

Let in_pairs (P : cell R -> cell R -> Prop) e e' :
  P e e -> P e e' -> P e' e -> P e' e' -> {in [:: e; e'] &, forall k l, P k l}.
Proof. by move=> ? ? ? ? k l; rewrite !inE => /orP[] /eqP -> /orP[] /eqP ->. Qed.

(** * Two cells side by side, of degree (1, 0) and order 0: the continuous broken lines *)

Definition broken_lines := Mesh 1 0 Z0 Z0 [:: first; right] [::] [::].

Let line x y := constant x + constant y * (s - constant b).

Let coef_line x y i j : (line x y)`_i`_j =
  if j is 0%N then (if i is 0%N then x - y * b else if i is 1%N then y else 0) else 0.
Proof.
rewrite coefD coefCM coefB coefX !coefC.
case: i => [|[|i]]; rewrite /= ?subrr ?mulr0 ?addr0 ?coef0; last by case: j.
  by rewrite sub0r mulrN -polyCM -polyCB coefC; case: j.
by rewrite subr0 mulr1 add0r coefC; case: j.
Qed.

Let linearP p : has_bidegree broken_lines p <-> exists x y, p = line x y.
Proof.
split=> [low|[x [y ->]] [|[|i]] [|j]]; rewrite ?coef_line //.
exists (p`_0`_0 + p`_1`_0 * b), p`_1`_0; apply/polyP => i; apply/polyP => j;
  rewrite coef_line addrK.
by case: i j => [|[|i]] [|j] //; apply: low.
Qed.

Lemma broken_linesP f :
  is_spline broken_lines f <-> exists x y z, f first = line x y /\ f right = line x z.
Proof.
split=> [[low joins _]|[x [y [z [left right_eq]]]]].
  case/in_pair: low => /linearP[x [y left]] /linearP[x' [z right_eq]].
  have [||q] := joins first right _ _ erefl shared; rewrite ?inE ?eqxx ?orbT //.
  move/(congr1 (horner^~ b%:P)); rewrite expr1 left right_eq hornerD hornerN 2!hornerD !hornerM.
  rewrite !hornerXsubC subrr !mulr0 !addr0 !hornerC => /subr0_eq/polyC_inj same.
  by exists x, y, z; rewrite same.
split; [by apply/in_pair; split; apply/linearP; do 2 eexists; eassumption| |exact: in_pairs].
apply: in_pairs => // _ _; exists (constant y - constant z).
by rewrite left right_eq expr1 mulrBl opprD addrACA subrr add0r.
Qed.

Example a_step_is_no_spline :
  ~ is_spline broken_lines (fun k => if k == first then 0 else 1).
Proof.
case/broken_linesP => x [y [z []]]; rewrite eqxx; case: eqP => [[] //|_] left right_eq.
have := coef_line x y 1 0; have := coef_line x y 0 0; have := coef_line x z 1 0.
have := coef_line x z 0 0; rewrite -left -right_eq !coefC /= => + z0 + y0.
by rewrite -z0 -y0 => <- /esym/eqP; rewrite oner_eq0.
Qed.

Example broken_lines_have_dimension_3 : has_dimension broken_lines 3.
Proof.
pose slope (n : nat) k := if k == first then (n == 1)%N else (n == 2)%N.
have other : (right == first) = false by case: eqP => // -[].
have sumE (w : 'I_3 -> R) k : \sum_n constant (w n) * line (n == 0 :> nat)%N%:R (slope n k)%:R =
    line (w (inord 0)) (w (inord (if k == first then 1 else 2)%N)).
  under eq_bigr => n _ do rewrite -[in w n](inord_val n).
  rewrite !big_ord_recl big_ord0 /line /slope /constant /=.
  by case: eqP => _; rewrite !(rmorph0, rmorph1, mul0r, mulr0, mul1r, mulr1, addr0, add0r).
exists (fun n k => line (n == 0 :> nat)%N%:R (slope n k)%:R); split=> [n|w /in_pair[]|f].
- by apply/broken_linesP; do 3 eexists; split.
- rewrite !sumE eqxx other => left right_eq n; rewrite -(inord_val n).
  have := coef_line (w (inord 0)) (w (inord 1)) 1 0; have :=
    coef_line (w (inord 0)) (w (inord 1)) 0 0.
  have := coef_line (w (inord 0)) (w (inord 2)) 1 0; rewrite left right_eq !coef0 => z0 + y0.
  by rewrite -y0 mul0r subr0; case: n => -[|[|[]]].
case/broken_linesP => x [y [z [left right_eq]]]; exists (fun n : 'I_3 => [:: x; y; z]`_n).
by apply/(in_pair (fun k => f k = _)); rewrite !sumE eqxx other !inordK.
Qed.

(** * The same cells, of degree (2, 0) and order 1: parabolas that meet with one tangent *)

Definition parabolas := Mesh 2 0 (Zpos 1) Z0 [:: first; right] [::] [::].

Example two_cells_are_a_mesh : is_mesh parabolas.
Proof. by split; rewrite /= /s0 /s1 /t0 /t1 /= ?corner ?ab ?bc. Qed.

Local Notation in_s := (map_poly (@polyC R)).

Let bend : {poly R} := ('X - b%:P) ^+ 2.
Let size_bend : size bend = 3%N. Proof. exact: size_exp_XsubC. Qed.
Let bend_neq0 : bend != 0. Proof. by rewrite -size_poly_eq0 size_bend. Qed.
Let bendE : (s - constant b) ^+ 2 = in_s bend.
Proof. by rewrite [RHS]rmorphX rmorphB /= map_polyX map_polyC. Qed.

Let quadraticP p :
  has_bidegree parabolas p <-> exists2 u : {poly R}, (size u <= 3)%N & p = in_s u.
Proof.
split=> [low|[u small ->] i [|j]]; rewrite ?coef_map /= ?coefC //=; last first.
  by rewrite orbF => /(leq_trans small)/(nth_default 0).
exists (\poly_(i < 3) p`_i`_0); first exact: size_poly.
apply/polyP => i; apply/polyP => -[|j]; rewrite coef_map coef_poly /= coefC /=.
  by case: ltnP => // high; apply: low; rewrite /= high.
by apply: low; rewrite orbT.
Qed.

Lemma parabolasP f : is_spline parabolas f <-> exists (u : {poly R}) x,
  [/\ (size u <= 3)%N, f first = in_s u & f right = in_s (u - x *: bend)].
Proof.
split=> [[low joins _]|[u [x [small left right_eq]]]].
  case/in_pair: low => /quadraticP[u small left] /quadraticP[v small' right_eq].
  have [||q] := joins first right _ _ erefl shared; rewrite ?inE ?eqxx ?orbT //.
  have back (w : {poly R}) : map_poly (horner_eval 0) (in_s w) = w.
    by apply/polyP => i; rewrite !coef_map /= horner_evalE hornerC.
  rewrite left right_eq [_ ^+ _]bendE => /(congr1 (map_poly (horner_eval 0))).
  rewrite rmorphB rmorphM /= !back; move: (map_poly _ q) => w jump.
  have /size1_polyC flat : (size w <= 1)%N.
    have [->|w_neq0] := eqVneq w 0; first by rewrite size_poly0.
    have : (size (u - v)%R <= 3)%N by rewrite (leq_trans (size_add _ _)) // size_opp geq_max small.
    by rewrite jump size_mul // size_bend addn3.
  by exists u, w`_0; rewrite -mul_polyC -flat -jump opprB addrC subrK.
split; last exact: in_pairs.
  apply/in_pair; split; apply/quadraticP; [by exists u | exists (u - x *: bend) => //].
  by rewrite (leq_trans (size_add _ _)) // size_opp geq_max small -size_bend size_scale_leq.
apply: in_pairs => // _ _; exists (constant x); rewrite left right_eq [_ ^+ _]bendE.
by rewrite rmorphB opprB addrC subrK /= map_polyZ mul_polyC.
Qed.

Example parabolas_have_dimension_4 : has_dimension parabolas 4.
Proof.
pose piece (n : nat) k := if (n < 3)%N then 'X^n else if k == first then 0 else - bend.
have other : (right == first) = false by case: eqP => // -[].
have sumE (w : 'I_4 -> R) k : \sum_n constant (w n) * in_s (piece n k) =
    in_s (\poly_(n < 3) w (inord n) - (if k == first then 0 else w ord_max) *: bend).
  under eq_bigr do rewrite mul_polyC -map_polyZ.
  rewrite -rmorph_sum big_ord_recr poly_def /=; congr (in_s (_ + _)).
    by apply: eq_bigr => n _; rewrite /piece ltn_ord -[in LHS](inord_val (widen_ord _ n)).
  by rewrite /piece /=; case: eqP; rewrite ?scaler0 ?scale0r ?oppr0 ?scalerN.
exists (fun n k => in_s (piece n k)); split=> [n|w /in_pair[]|f].
- apply/parabolasP; rewrite /piece eqxx other; case: ltnP => n3.
    by exists 'X^n, 0; rewrite size_polyXn scale0r subr0.
  by exists 0, 1; rewrite size_poly0 scale1r sub0r.
- rewrite !sumE eqxx other scale0r subr0 => /eqP + /eqP; rewrite !map_poly_eq0 => /eqP low.
  rewrite low sub0r oppr_eq0 scaler_eq0 (negbTE bend_neq0) orbF => /eqP top n.
  move/polyP/(_ n): low; rewrite coef_poly coef0 inord_val; case: ltnP => // n3 _.
  by rewrite -top; congr w; apply/val_inj/eqP; rewrite eqn_leq n3 leq_ord.
case/parabolasP => u [x [small left right_eq]].
pose w (n : 'I_4) := if (n < 3)%N then u`_n else x; exists w.
have low : \poly_(n < 3) w (inord n) = u.
  apply/polyP => n; rewrite coef_poly; case: ltnP => [n3|/(leq_trans small)/(nth_default 0)] //.
  by rewrite /w inordK ?n3 // ltnW.
by apply/(in_pair (fun k => f k = _)); rewrite !sumE eqxx other low scale0r subr0.
Qed.

(** * That mesh as a member of a structural class *)

Definition unit_squares : mesh Q :=
  Mesh 2 0 (Zpos 1) Z0 [:: ((0, 0), (1, 1)); ((1, 0), (2, 1))]%Q [::] [::].
Definition moved (x : Q) := match Qnum x with Z0 => a | Zpos 1 => b | _ => c end.

Example moving_the_lines_keeps_their_order :
  [/\ keeps_order (s_coordinates unit_squares) moved,
      keeps_order (t_coordinates unit_squares) moved &
      map_mesh moved moved unit_squares = parabolas].
Proof.
have ac := lt_trans ab bc.
by split=> // x y /= [|[|[|[|[]]]]] <- [|[|[|[|[]]]]] <-;
  rewrite /moved /= ?ltxx ?(lt_gtF ab) ?(lt_gtF bc) ?(lt_gtF ac).
Qed.

Example merging_lines_does_not : ~ keeps_order (s_coordinates unit_squares) (fun=> a).
Proof. by case/(_ 0%Q 1%Q) => /=; [tauto | tauto | rewrite ltxx => _ /(_ erefl)]. Qed.

(** * Constants on two cells *)

Definition stacked segments := Mesh 0 0 Z0 Z0 [:: first; above] [::] segments.
Definition corner_contact := Mesh 0 0 Z0 Z0 [:: first; opposite] [::] [::].

Let constantP (M : mesh R) p :
  m M = 0%N -> m' M = 0%N -> has_bidegree M p <-> exists x, p = constant x.
Proof.
rewrite /has_bidegree => -> ->; split=> [low|[x ->] [|i] [|j]]; rewrite ?coefC ?coef0 //.
exists p`_0`_0; apply/polyP => -[|i]; apply/polyP => -[|j]; rewrite !coefC /= ?coefC //; exact: low.
Qed.

(** Across a shared side, order 0 makes them equal. *)
Example stacked_have_dimension_1 : has_dimension (stacked [::]) 1.
Proof.
exists (fun _ _ => 1); split=> [_|w /in_pair[+ _] n|f [/in_pair[/constantP[] // x below]]].
- split=> [k _|k l *|k l *]; first by apply/constantP => //; exists 1.
    by exists 0; rewrite subrr mul0r.
  by exists 0; rewrite subrr mul0r.
- by rewrite big_ord1 mulr1 (ord1 n) => /polyC_inj/polyC_inj.
case/constantP => // y over _ /(_ first above)[] //; rewrite ?inE ?eqxx ?orbT // => q.
move/(congr1 (fun p => (p`_0).[b])); rewrite below over expr1 -[t R - _]rmorphB /= coefMC.
rewrite hornerM hornerXsubC subrr mulr0 coefB !coefC -polyCB hornerC => /subr0_eq same.
by exists (fun=> x); apply/(in_pair (fun k => f k = _)); rewrite big_ord1 mulr1 below over same.
Qed.

Let unjoined (M : mesh R) e : m M = 0%N -> m' M = 0%N -> cells M = [:: first; e] -> e <> first ->
  (forall f, {in cells M, forall k, has_bidegree M (f k)} -> is_spline M f) -> has_dimension M 2.
Proof.
move=> m0 m'0 two /eqP/negbTE other free.
pose on (n : 'I_2) k := constant ((n == ord0) == (k == first))%:R : bipoly R.
have sumE w k :
  \sum_n constant (w n) * on n k = constant (w (if k == first then ord0 else lift ord0 ord0)).
  rewrite big_ord_recl big_ord1 /on /constant.
  by case: (k == first); rewrite /= !rmorph0 !rmorph1 mulr0 mulr1 ?addr0 ?add0r.
exists on; rewrite two; split=> [n|w /in_pair[]|f []].
- by apply: free => k _; apply/constantP => //; eexists.
- rewrite !sumE eqxx other => /polyC_inj/polyC_inj zero /polyC_inj/polyC_inj zero' n.
  by case: (unliftP ord0 n) => [l|] ->; rewrite ?(ord1 l).
rewrite two => /in_pair[/constantP[] // x x_eq /constantP[] // y y_eq] _ _.
exists (fun n : 'I_2 => [:: x; y]`_n).
by apply/(in_pair (fun k => f k = _)); rewrite !sumE eqxx other.
Qed.

(** A segment of order -1 on that side frees them, although another has order 0. *)
Example a_jump_gives_dimension_2 :
  has_dimension (stacked [:: Segment b a b Z0; Segment b a b (Zneg 1)]) 2.
Proof.
apply: (@unjoined _ above) => // [[] //|f low]; split=> //; apply: in_pairs => // _ _.
by rewrite /order /= eqxx maxxx minxx shared; exists (f first - f above); rewrite mulr1.
Qed.

(** Cells that share only a corner are not joined. *)
Example a_corner_gives_dimension_2 : has_dimension corner_contact 2.
Proof.
apply: (@unjoined _ opposite) => // [[] //|f low].
by split=> //; apply: in_pairs => // _; rewrite corner.
Qed.

Example overlapping_cells_are_no_mesh :
  ~ is_mesh (Mesh 0 0 Z0 Z0 [:: first; ((a, a), (c, c))] [::] [::]).
Proof. by case=> _ /=; rewrite /overlap maxxx (min_l (ltW bc)) ab. Qed.

(** * Boundary conditions *)

Let none := Zneg 1.
Let asks_nothing (l p p' : bipoly R) : join none l p p'.
Proof. by exists (p - p'); rewrite mulr1. Qed.

Example orders_of_minus_one_change_nothing (M : mesh R) d :
  has_dimension_with M (Boundary none none none none) d <-> has_dimension M d.
Proof.
have free f : vanishes M (Boundary none none none none) f by split=> *; apply: asks_nothing.
split=> -[basis [splines independent span]]; exists basis; split=> //.
- by move=> k; case: (splines k).
- by move=> f spline; apply: span.
by move=> f [/span].
Qed.

Definition one_cell degree := Mesh degree 0 Z0 Z0 [:: right] [::] [::].

Let left_of_it degree (e : cell R) :
  s0 e = a -> s1 e = b -> t0 e < t1 e -> is_outside (one_cell degree) e.
Proof.
move=> from_a to_b tall; apply: LeftOfAll => [|k]; last by rewrite inE to_b => /eqP ->.
by rewrite /is_vacant /= /overlaps /overlap_in_s from_a to_b ab tall [overlap a b _ _]corner.
Qed.

(** The lines that are zero on the left side are the multiples of s - b. *)
Example a_zero_on_the_left_gives_dimension_1 :
  has_dimension_with (one_cell 1) (Boundary Z0 none none none) 1.
Proof.
exists (fun _ _ => line 0 1); split=> [_|w /(_ right (mem_head _ _)) + n|f [[low _ _] zero]].
- split.
    split=> [k _|k l *|k l *]; try by exists 0; rewrite subrr mul0r.
    by apply/linearP; exists 0, 1.
  move=> k e; rewrite inE => /eqP -> _; split=> *; try exact: asks_nothing.
  by exists (constant 1); rewrite subr0 /line /constant !rmorph0 add0r expr1.
- rewrite big_ord1 (ord1 n) => /(congr1 (fun p => p`_1`_0)).
  by rewrite !coefCM coef_line mulr1 !coef0.
have /linearP[x [y f_eq]] := low right (mem_head _ _).
have out := @left_of_it 1 first erefl erefl ab.
have [/(_ erefl shared)[q +] _ _ _] := zero right first (mem_head _ _) out.
move/(congr1 (horner^~ b%:P)); rewrite expr1 subr0 f_eq hornerD !hornerM !hornerXsubC subrr.
rewrite !mulr0 addr0 hornerC => x0; exists (fun=> y) => k; rewrite inE => /eqP ->.
by rewrite big_ord1 f_eq /line /constant x0 !rmorph0 !rmorph1 !add0r mul1r.
Qed.

(** The outside reaches round to the top. *)
Example a_zero_on_the_top_leaves_no_constant :
  has_dimension_with (one_cell 0) (Boundary none none none Z0) 0.
Proof.
have ac := lt_trans ab bc; pose roof : cell R := ((a, b), (c, c)).
have out : is_outside (one_cell 0) roof.
  apply: Overlapping (@left_of_it _ above erefl erefl bc).
    rewrite /is_vacant /= /overlaps /overlap_in_t /overlap maxC minC.
    by rewrite [Num.max _ _ < _]corner andbF /s0 /s1 /t0 /t1 /= ac bc.
  rewrite /overlaps /overlap_in_s /overlap_in_t /overlap /s0 /s1 /t0 /t1 /= !maxxx minxx.
  by rewrite lt_minr ac ab bc.
exists (fun _ _ => 0); split=> [[]|w _ []|f [[low _ _] zero]] //.
have /constantP[] // := low right (mem_head _ _) => x f_eq.
have [_ _ _ [] //] := zero right roof (mem_head _ _) out.
  by rewrite /overlap_in_s /overlap /s0 /s1 /= minxx lt_maxl bc ac.
move=> q /(congr1 (fun p => (p`_0).[b])); rewrite f_eq subr0 expr1 -[t R - _]rmorphB /= coefMC.
rewrite hornerM hornerXsubC subrr mulr0 coefC hornerC => x0; exists (fun=> 0) => k.
by rewrite inE => /eqP ->; rewrite big_ord0 f_eq x0 /constant !rmorph0.
Qed.

(** A segment binds the side that it lies on, with its own order. *)
Example a_zero_on_a_segment_leaves_no_constant :
  has_dimension_under (one_cell 0)
    (Conditions (Boundary none none none none) none [:: Segment b a b Z0] [::]) 0.
Proof.
exists (fun _ _ => 0); split=> [[]|w _ []|f [[low _ _] _ zero]] //.
have /constantP[] // := low right (mem_head _ _) => x f_eq.
have vacant : is_vacant (one_cell 0) first by case: (@left_of_it 0 first erefl erefl ab).
have [joins _] := zero right first b Z0 (mem_head _ _) vacant.
have [|q] := joins (or_introl (conj erefl erefl)) shared.
  by right; exists (Segment b a b Z0); [left | rewrite /t0 /t1 /= maxxx minxx].
move/(congr1 (horner^~ b%:P)); rewrite expr1 subr0 f_eq hornerM hornerXsubC subrr mulr0 hornerC.
by move=> x0; exists (fun=> 0) => k; rewrite inE => /eqP ->; rewrite big_ord0 f_eq /constant x0.
Qed.
End Examples.

(** Four cells around a hole, which touches the outside at its corners only. *)
Section Hole.
Variables (R : realFieldType) (a b c d : R).
Hypotheses (ab : a < b) (bc : b < c) (cd : c < d).
Let hole : cell R := ((b, b), (c, c)).
Let M := Mesh 0 0 Z0 Z0
  [:: ((a, b), (b, c)); ((c, b), (d, c)); ((b, a), (c, b)); ((b, c), (c, d))] [::] [::].

Let overlapE (x y z w : R) : overlap x y z w = [&& x < y, z < y, x < w & z < w].
Proof. by rewrite /overlap lt_minr !lt_maxl -andbA. Qed.

Let stays (x y : R) : overlap x y b c -> ~~ overlap x y a b -> ~~ overlap x y c d ->
  b <= x /\ y <= c.
Proof.
rewrite !overlapE ab cd => /and4P[-> low high _].
by rewrite (lt_trans ab low) (lt_trans high cd) /= !andbT -!leNgt.
Qed.

Example a_corner_lets_the_outside_into_no_hole : ~ is_outside M hole.
Proof.
suff apart e : is_outside M e -> ~~ overlaps e hole.
  by move/apart; rewrite /overlaps /overlap_in_s /overlap_in_t overlapE bc.
elim=> {e} [e _ /(_ _ (mem_head _ _)) left|e e' /and3P[_ _ vacant] common _].
  by rewrite /overlaps /overlap_in_s overlapE (le_gtF (le_trans left (ltW ab))) andbF.
apply: contra => /andP[in_s in_t]; move: vacant; rewrite /= /overlaps.
rewrite -[overlap_in_t e (a, b, _)]/(overlap_in_t e hole) -[overlap_in_t e (c, b, _)]/(overlap_in_t
  e hole).
rewrite -[overlap_in_s e (b, a, _)]/(overlap_in_s e hole) -[overlap_in_s e (b, c, _)]/(overlap_in_s
  e hole).
rewrite in_s in_t !andbT !negb_or => /and5P[left right below above _].
have within x y z w : b <= x /\ y <= c -> overlap x y z w -> overlap z w b c.
  by case=> lo hi; rewrite !overlapE bc => /and4P[_ /lt_le_trans/(_ hi) -> /(le_lt_trans lo) -> ->].
case/andP: common => /(within _ _ _ _ (stays in_s left right)) ?.
by move/(within _ _ _ _ (stays in_t below above)) => ?; apply/andP.
Qed.

(** So the order of the holes binds a cell on its rim. *)
Example the_rim_has_the_order_of_the_holes B r f :
  is_spline_under M (Conditions B r [::] [::]) f ->
    join r (s R - constant b) (f ((a, b), (b, c))) 0.
Proof.
have vacant : is_vacant M hole.
  by rewrite /is_vacant /= /overlaps /overlap_in_s /overlap_in_t !overlapE /s0 /s1 /t0 /t1 /= bc
    !ltxx !andbF.
case=> _ _ /(_ _ hole b r (mem_head _ _) vacant)[+ _]; apply; first by right.
  by rewrite /overlap_in_t overlapE bc.
by left; split=> //; apply: a_corner_lets_the_outside_into_no_hole.
Qed.
End Hole.
