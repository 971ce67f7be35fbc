(** Lists of coefficients compute with the polynomials that they stand for. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint poly polydiv zify ssrZ.
From TMesh Require Import Specification Numbers Taylor Joins Dense.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma all_nth_default T (x0 : T) (P : pred T) u : P x0 -> all P u <-> forall i, P (nth x0 u i).
Proof.
move=> default; rewrite -(rwP (all_nthP x0)); split=> holds i //.
by have [/holds|/(nth_default x0) ->] := ltnP i (size u).
Qed.

Section OneVariable.
Variables (K : comRingType) (A : Type) (zero : A) (add mul : A -> A -> A) (h : A -> K).
Hypotheses (h0 : h zero = 0) (hD : forall a b, h (add a b) = h a + h b).
Hypothesis hM : forall a b, h (mul a b) = h a * h b.

Definition poly_of (u : seq A) : {poly K} := Poly (map h u).

Lemma poly_of_cons a u : poly_of (a :: u) = poly_of u * 'X + (h a)%:P.
Proof. exact: cons_poly_def. Qed.

Lemma coef_poly_of u i : (poly_of u)`_i = h (nth zero u i).
Proof. by rewrite coef_Poly; elim: u i => [|a u IH] [|i] /=; rewrite ?h0. Qed.

Lemma poly_of_plus u v : poly_of (plus add u v) = poly_of u + poly_of v.
Proof.
elim: u v => [|a u IH] [|b v]; rewrite ?[poly_of [::]]/poly_of ?addr0 ?add0r //=.
by rewrite !poly_of_cons IH hD mulrDl polyCD addrACA.
Qed.

Lemma poly_of_times u v : poly_of (times zero add mul u v) = poly_of u * poly_of v.
Proof.
have scaled a : poly_of (map (mul a) v) = (h a)%:P * poly_of v.
  by elim: v => [|b v IH]; rewrite ?mulr0 //= !poly_of_cons IH hM polyCM mulrDr mulrA.
elim: u => [|a u IH]; first by rewrite mul0r.
rewrite [times _ _ _ _ _]/= poly_of_plus scaled poly_of_cons mulrDl addrC mulrAC -IH; congr (_ + _).
by case: (u) => [|? ?]; rewrite ?mul0r // poly_of_cons h0 addr0.
Qed.
End OneVariable.

Section Dense.
Variable R : realFieldType.
Implicit Types (p q : dense) (u : seq Z) (c : R).

Definition of_row u := poly_of (of_Z R) u.
Definition of_dense p : bipoly R := poly_of of_row p.

Let coef_row u i : (of_row u)`_i = of_Z R (nth Z0 u i) := coef_poly_of (of_Z0 R) u i.
Let row_plus u v : of_row (plus Z.add u v) = of_row u + of_row v := poly_of_plus (of_ZD R) u v.
Let row_times u v : of_row (times Z0 Z.add Z.mul u v) = of_row u * of_row v :=
  poly_of_times (of_Z0 R) (of_ZD R) (of_ZM R) u v.

Lemma coef_dense p i j : (of_dense p)`_i`_j = of_Z R (dense_entry p i j).
Proof. by rewrite (@coef_poly_of _ _ [::]) // coef_row. Qed.

Lemma of_dense_add p q : of_dense (dense_add p q) = of_dense p + of_dense q.
Proof. exact: (poly_of_plus row_plus). Qed.

Lemma of_dense_mul p q : of_dense (dense_mul p q) = of_dense p * of_dense q.
Proof. exact: (poly_of_times _ row_plus row_times). Qed.

Lemma of_dense_scale k p : of_dense (dense_scale k p) = constant (of_Z R k) * of_dense p.
Proof.
rewrite /dense_scale; case: Z.eqb_spec => [->|_]; first by rewrite of_Z1 mul1r.
apply/polyP => i; apply/polyP => j; rewrite !coefCM !coef_dense -of_ZM /dense_entry; congr of_Z.
elim: p i => [|u p IH] [|i] //=; rewrite ?nth_nil ?Z.mul_0_r //.
by elim: u j {IH} => [|a u IH] [|j] //=; rewrite Z.mul_0_r.
Qed.

Lemma of_Z_eq0 z : (of_Z R z == 0) = Z.eqb z 0.
Proof. by rewrite of_ZE intr_eq0; lia. Qed.

Lemma of_Z_neq0 n : of_Z R (Zpos n) != 0.
Proof. by rewrite of_Z_eq0. Qed.

(** * The tests are exact, for any multiple but zero *)

Variable c : R.
Hypothesis c_neq0 : c != 0.
Local Notation multiple p := (constant c * of_dense p).

Let coef_eq0 p i j : (multiple p)`_i`_j = 0 <-> Z.eqb (dense_entry p i j) 0.
Proof. by rewrite !coefCM coef_dense (rwP eqP) mulf_eq0 (negbTE c_neq0) of_Z_eq0. Qed.

Let all_zeroP u : all_zero u <-> forall j, Z.eqb (nth Z0 u j) 0.
Proof. exact: all_nth_default. Qed.

Let entries_zero p : dense_zero p <-> forall i j, Z.eqb (dense_entry p i j) 0.
Proof.
by rewrite /dense_zero (@all_nth_default _ [::]) //; split=> zero i; apply/all_zeroP/zero.
Qed.

Lemma dense_zeroP p : dense_zero p <-> multiple p = 0.
Proof.
rewrite entries_zero; split=> [zero|zero i j]; last by apply/coef_eq0; rewrite zero !coef0.
by apply/polyP => i; apply/polyP => j; rewrite !coef0; apply/coef_eq0.
Qed.

Lemma within_degreeP (T : mesh R) p : within_degree (m T) (m' T) p <-> has_bidegree T (multiple p).
Proof.
rewrite /within_degree -(rwP andP) entries_zero (@all_nth_default _ [::]) //.
split=> [[rows columns] i j /orP[] high|low]; first 2 last.
- split=> i; last apply/all_zeroP; move=> j; rewrite /dense_entry nth_drop; apply/coef_eq0/low.
    by rewrite leq_addr.
  by rewrite leq_addr orbT.
- by apply/coef_eq0; have := rows (i - (m T).+1)%N j; rewrite /dense_entry nth_drop subnKC.
by apply/coef_eq0; have /all_zeroP/(_ (j - (m' T).+1)%N) := columns i; rewrite nth_drop subnKC.
Qed.

Lemma recentredE z u : of_row (recentred z u).1 =
  of_Z R (Zpos (recentred z u).2) *: (of_row u \Po ('X + (of_Q R z)%:P)).
Proof.
elim: u => [|a u]; first by rewrite /= comp_poly0 scaler0.
cbn [recentred]; case: recentred => v w; cbn [fst snd] => IH.
rewrite row_plus row_times IH /of_row !poly_of_cons comp_poly_MXaddC mul0r !add0r -/(of_row u).
rewrite scalerDr addrC of_ZM [of_Z R a * _]mulrC polyCM [_ * (of_Z R a)%:P]mul_polyC; congr (_ + _).
rewrite Pos2Z.inj_mul of_ZM -scalerAr -scalerA; congr (_ *: _).
rewrite mulrC scalerAr scalerDr -[_ *: _%:P]mul_polyC -polyCM mul_polyC; congr (_ * (_ + _%:P)).
by rewrite /of_Q mulrC mulfVK ?of_Z_neq0.
Qed.

Lemma slicesE d p v : slice d (multiple p) v = c *: of_row (nth [::] (slices d p) v).
Proof.
apply/polyP => i; rewrite coef_slice coefZ coef_row; case: d; rewrite !coefCM coef_dense //=.
congr (_ * of_Z R _); rewrite /dense_entry; set width := foldr _ _ _.
have [low|high] := ltnP v width.
  by rewrite nth_mkseq //; elim: (p) i => [|u q IH] [|i] //=; rewrite nth_nil.
rewrite [in RHS](nth_default [::]) ?size_mkseq // nth_nil nth_default // (leq_trans _ high) //.
by rewrite /width; elim: (p) i => [|u q IH] [|i] //=; [|move: (IH i)]; clear; lia.
Qed.

Lemma joins_zeroP d z r p :
  joins_zero d z r p <-> join r (variable R d - constant (of_Q R z)) (multiple p) 0.
Proof.
rewrite join_slices subr0 /joins_zero (@all_nth_default _ [::]) //; move: (Z.to_nat _) => n.
suff one u : all_zero (take n (recentred z u).1) <-> ('X - (of_Q R z)%:P) ^+ n %| of_row u.
  by split=> holds v; have := holds v; rewrite slicesE dvdpZr // => /one.
have coef i : Z.eqb (nth Z0 (recentred z u).1 i) 0 = (taylor (of_Q R z) (of_row u) i == 0).
  by rewrite -of_Z_eq0 -coef_row recentredE coefZ mulf_eq0 (negbTE (of_Z_neq0 _)).
rewrite all_zeroP -(rwP (taylorP _ _ _)); split=> [zero i low|zero i].
  by apply/eqP; rewrite -coef -(nth_take _ low).
have [low|high] := ltnP i n; first by rewrite nth_take // coef zero.
by rewrite nth_default // size_take; case: ltnP => // /leq_trans; apply.
Qed.
End Dense.

Section Fractions.
Variables (R : realFieldType) (x y : R).
Implicit Types (p q : fraction).

Definition at_point (p : bipoly R) := p.[x%:P].[y].
Definition fraction_at p := at_point (of_dense R p.1) / of_Z R (Zpos p.2).

Lemma at_point0 : at_point 0 = 0.
Proof. by rewrite /at_point !horner0. Qed.

Lemma at_pointD (p q : bipoly R) : at_point (p + q) = at_point p + at_point q.
Proof. by rewrite /at_point !hornerD. Qed.

Lemma at_pointM (p q : bipoly R) : at_point (p * q) = at_point p * at_point q.
Proof. by rewrite /at_point !hornerM. Qed.

Lemma at_pointC c : at_point (constant c) = c.
Proof. by rewrite /at_point !hornerC. Qed.

Lemma at_point_sum I (ks : seq I) (P : pred I) (p : I -> bipoly R) :
  at_point (\sum_(k <- ks | P k) p k) = \sum_(k <- ks | P k) at_point (p k).
Proof. exact: (big_morph _ at_pointD at_point0). Qed.

Lemma nothing_at : fraction_at nothing = 0.
Proof. by rewrite /fraction_at at_point0 mul0r. Qed.

Lemma number_at z : fraction_at (number z) = of_Q R z.
Proof.
by rewrite /fraction_at /at_point /of_dense /of_row !poly_of_cons !mul0r !add0r !hornerC.
Qed.

Lemma cofactorP a b : Z.mul (Zpos a) (Zpos (cofactor a b)) = Z.mul (Zpos b) (Zpos (cofactor b a)).
Proof.
rewrite /cofactor (Z.gcd_comm (Zpos b)).
have := Z.gcd_nonneg (Zpos a) (Zpos b); have [k] := Z.gcd_divide_l (Zpos a) (Zpos b).
have [l] := Z.gcd_divide_r (Zpos a) (Zpos b); move: (Z.gcd _ _) => g b_eq a_eq g_ge0.
have g_neq0 : g <> Z0 by move=> zero; rewrite zero Z.mul_0_r in a_eq.
rewrite {1}[in Z.div (Zpos b) _]b_eq {1}[in Z.div (Zpos a) _]a_eq !Z.div_mul // !Z2Pos.id; nia.
Qed.

Lemma scaled_at k (p : dense) w :
  fraction_at (dense_scale (Zpos k) p, Pos.mul w k) = fraction_at (p, w).
Proof.
rewrite /fraction_at of_dense_scale at_pointM at_pointC; cbn [fst snd].
by rewrite Pos2Z.inj_mul of_ZM [of_Z R (Zpos k) * _]mulrC -mulf_div divff ?mulr1 ?of_Z_neq0.
Qed.

Lemma fraction_add_at p q : fraction_at (fraction_add p q) = fraction_at p + fraction_at q.
Proof.
case: p q => p a [q b]; rewrite -(scaled_at (cofactor a b) p) -(scaled_at (cofactor b a) q).
rewrite /fraction_at /fraction_add; cbn [fst snd].
by rewrite of_dense_add at_pointD mulrDl !Pos2Z.inj_mul cofactorP.
Qed.

Lemma fraction_mul_at p q : fraction_at (fraction_mul p q) = fraction_at p * fraction_at q.
Proof.
by rewrite /fraction_at mulf_div -of_ZM -at_pointM -of_dense_mul.
Qed.

Definition along (d : bool) := if d then x else y.

Lemma linear_at d c0 c1 w : Z.lt 0 w ->
  fraction_at (linear d c0 c1 w) = (of_Z R c1 * along d + of_Z R c0) / of_Z R w.
Proof.
move=> positive; rewrite /linear; set g := Z.gcd _ _.
have [[k0 c0_eq] [k1 c1_eq]] : Z.divide g c0 /\ Z.divide g c1.
  by split; apply: Z.divide_trans (Z.gcd_divide_l _ _) _;
    [apply: Z.gcd_divide_l | apply: Z.gcd_divide_r].
have [k w_eq] : Z.divide g w by apply: Z.gcd_divide_r.
have : Z.le 0 g by apply: Z.gcd_nonneg.
move: g c0_eq c1_eq w_eq positive => g -> -> -> positive g_ge0.
have [g_neq0 k_gt0] : g <> Z0 /\ Z.lt 0 k by split; nia.
rewrite !Z.div_mul // /fraction_at; cbn [fst snd]; rewrite Z2Pos.id // !of_ZM [_ * along d]mulrAC.
rewrite -mulrDl -mulf_div divff ?mulr1 ?of_Z_eq0; last by lia.
by case: d; rewrite /at_point /of_dense /of_row !poly_of_cons !mul0r !add0r
  !(hornerD, hornerM, hornerC, hornerX).
Qed.

Lemma ramp_at d a b : fraction_at (ramp d a b) = (along d - of_Q R a) / (of_Q R b - of_Q R a).
Proof.
rewrite /ramp; set c0 := Z.mul (Qnum a) _; set c1 := Z.mul (Zpos _) _; set w := Z.sub _ _.
have opp z : of_Z R (Z.opp z) = - of_Z R z by rewrite -Z.sub_0_l of_ZB of_Z0 sub0r.
have c1_neq0 : of_Z R c1 != 0 by apply: of_Z_neq0.
have c0E : of_Z R c0 = of_Z R c1 * of_Q R a.
  by rewrite !of_ZM [RHS]mulrC mulrA mulfVK ?of_Z_neq0.
have wE : of_Z R w = of_Z R c1 * (of_Q R b - of_Q R a).
  rewrite of_ZB c0E mulrBr; congr (_ - _).
  by rewrite !of_ZM [RHS]mulrC mulrA mulrAC mulfVK ?of_Z_neq0.
have -> : (along d - of_Q R a) / (of_Q R b - of_Q R a) =
          (of_Z R c1 * along d - of_Z R c0) / of_Z R w.
  by rewrite c0E wE -mulrBr -mulf_div divff ?mul1r.
case: Z.compare_spec => [->|negative|positive]; first by rewrite nothing_at of_Z0 invr0 mulr0.
  rewrite linear_at; last by lia.
  by rewrite !opp mulNr addrC -opprB invrN mulrNN.
by rewrite linear_at ?opp.
Qed.
End Fractions.
