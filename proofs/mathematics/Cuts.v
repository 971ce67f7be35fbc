(** The outside tiles of a framed mesh hold one polynomial.

    Only a cut lets it jump. The jumps along the top side add up to zero, since the rest of the
    margin has none, and they are independent by Lemma 3.6. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly polydiv zify.
From TMesh Require Import Specification Strands Rank Taylor Univariate Joins Frames Outside.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Jumps.
Variables (R : realFieldType) (d : nat) (z : nat -> R) (low : nat -> nat) (lines : seq nat).
Hypotheses (z_inj : injective z) (distinct : uniq lines).
Hypothesis few : (\sum_(a <- lines) (d.+1 - low a) <= d.+1)%N.

Lemma jumps_independent (jump : nat -> {poly R}) :
  {in lines, forall a, (size (jump a) <= d.+1)%N /\ ('X - (z a)%:P) ^+ low a %| jump a} ->
  \sum_(a <- lines) jump a = 0 -> {in lines, forall a, jump a = 0}.
Proof.
move=> joins total; pose ps := [seq (a, i) | a <- lines, i <- index_iota (low a) d.+1].
have expansion a : a \in lines ->
    jump a = \sum_(i <- index_iota (low a) d.+1) taylor (z a) (jump a) i *: ('X - (z a)%:P) ^+ i.
  case/joins => small /taylorP zero; rewrite {1}(taylor_expansion (z a) small).
  rewrite (@big_nat_widenl _ _ _ (low a) 0) // [RHS]big_mkcond; apply: eq_bigr => i _ /=.
  by case: leqP => // /zero ->; rewrite scale0r.
pose at_z (p : nat * nat) := (z p.1, p.2).
have independent : rank (fun p => powers (at_z p)) ps (iota 0 d.+1) = size ps.
  rewrite -rank_map powers_rank ?size_map.
    apply/minn_idPl; rewrite size_allpairs_dep sumnE big_map.
    by under eq_bigr do rewrite size_iota.
  split=> [|_ _ /mapP[_ /allpairsPdep[a [i [a_in + ->]]] [-> ->]]].
    rewrite map_inj_uniq => [|[? ?] [? ?] [/z_inj -> ->] //].
    by apply: allpairs_uniq_dep => // [a _|[? ?] [? ?] _ _ [/= -> ->]]; rewrite ?iota_uniq.
  rewrite mem_index_iota => /andP[lo hi]; split=> // below; apply: (map_f at_z (x := (a, i.+1))).
  by apply/allpairsPdep; exists a, i.+1; rewrite mem_index_iota leqW.
have relation : is_relation (fun p => powers (at_z p)) ps (iota 0 d.+1)
                            (fun p => taylor (z p.1) (jump p.1) p.2).
  move=> k _; rewrite /combine big_allpairs_dep -[RHS](coef0 _ k) -total coef_sum.
  apply: eq_big_seq => a /expansion {2}->; rewrite coef_sum.
  by apply: eq_bigr => i _; rewrite coefZ.
move=> a a_in; rewrite expansion // big1_seq // => i /= i_in.
rewrite (full_rank_free independent relation (x := (a, i))) ?scale0r //.
by apply/allpairsPdep; exists a, i.
Qed.
End Jumps.

Section Bidegree.
Variables (R : realFieldType) (T : mesh R).
Implicit Types p : bipoly R.

Lemma size_slice d p p' v : has_bidegree T p -> has_bidegree T p' ->
  (size (slice d (p - p')%R v) <= (degree T d).+1)%N.
Proof.
move=> low low'; apply/leq_sizeP => u; rewrite coef_slice.
by case: d => /= high; rewrite !coefB low ?low' ?subrr ?high ?orbT.
Qed.

Lemma slices_eq d p p' : (forall v, slice d (p - p') v = 0) -> p = p'.
Proof.
move=> zero; apply/subr0_eq/polyP => i; apply/polyP => j; rewrite !coef0.
by case: d zero (coef_slice d (p - p')) => zero <-; rewrite zero coef0.
Qed.

Lemma join_fully d z p p' : has_bidegree T p -> has_bidegree T p' ->
  join (Z.of_nat (degree T d)) (variable R d - constant z) p p' -> p = p'.
Proof.
move=> low low' /join_slices divides; apply: (@slices_eq d) => v.
apply/eqP/negPn/negP => /dvdp_leq/(_ (divides v))/leq_trans/(_ (size_slice d v low low')).
by rewrite size_exp_XsubC; clear; lia.
Qed.
End Bidegree.

Lemma cut_orders_total (M : mesh N) cuts (lines : seq nat) : uniq lines ->
  (\sum_(a <- lines) ((m M).+1 - Z.to_nat (cut_order M cuts (N.of_nat a) + 1)) <=
   \sum_(c <- cuts) cut_layers M c)%N.
Proof.
move=> distinct; elim: cuts => [|[b r] cuts IH]; first by rewrite big1 // => a _ /=; lia.
have once : (\sum_(a <- lines) (a == b) * cut_layers M (b, r) <= cut_layers M (b, r))%N.
  rewrite -big_distrl -[X in (_ <= X)%N]mul1n leq_mul // -big_mkcond sum1_count.
  by rewrite (count_uniq_mem _ distinct) leq_b1.
rewrite big_cons (leq_trans _ (leq_add once IH)) // -big_split leq_sum // => a _ /=.
case: N.compare_spec => [<-|_|_]; rewrite ?leq_addl // (leq_trans _ (leq_addr _ _)) //.
by rewrite (_ : a == N.of_nat a) /cut_layers /=; clear; lia.
Qed.

Section OnePolynomial.
Variables (M : mesh N) (extent : bool -> N) (outside holes : seq box).
Variables (cuts : seq cut) (framed_segments : bool -> seq (segment N)).
Hypothesis framing : is_frame M extent outside framed_segments holes.
Hypothesis few : (\sum_(c <- cuts) cut_layers M c <= (m M).+1)%N.
Variables (R : realFieldType) (x : bool -> nat -> R) (f : box -> bipoly R).
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.
Hypothesis bidegree : {in outside, forall c, has_bidegree (realization x M) (f c)}.
Hypothesis joins : forall d, {in outside &, forall c e : box, abuts d c e ->
  join (outside_order M extent cuts d c e) (variable R d - constant (x d (high d c))) (f c) (f e)}.

Local Notation box_at := (box_at M outside holes framed_segments).
Let last d := (extent d).-1.
Let first_in d : (0 < extent d)%N := box_not_empty framing d.
Let last_in d : (last d < extent d)%N. Proof. by rewrite prednK. Qed.

Let is_margin d a := (a == 0%N) || (a == last d).

Let margin d a b : (a < extent d)%N -> is_margin (~~ d) b ->
  box_at d a b \in outside /\ contains d a b (box_at d a b, false).
Proof.
move=> a_in edge; have b_in : (b < extent (~~ d))%N by case/orP: edge => /eqP ->.
split; last by have [] := box_atP framing a_in b_in.
rewrite -box_atC (margin_outside framing) ?negbK //.
by case/orP: edge => /eqP -> //; rewrite prednK ?eqxx ?orbT.
Qed.

Let uncut d c e : c \in outside -> e \in outside -> abuts d c e ->
  outside_order M extent cuts d c e = Z.of_nat (degree M d) -> f c = f e.
Proof.
move=> c_in e_in /(joins c_in e_in) + full; rewrite full -(degree_realization x).
by apply: join_fully; apply: bidegree.
Qed.

(** Along the left, the right and the bottom side. *)
Let along_side d b a a' : is_margin (~~ d) b -> d ==> (b == 0%N) ->
  (a < extent d)%N -> (a' < extent d)%N -> f (box_at d a b) = f (box_at d a' b).
Proof.
move=> edge bottom; apply: (@constant_between _ (fun a => f (box_at d a b)) 0) => k _ k_in.
have [[c_in in_c] [e_in in_e]] := conj (margin (ltnW k_in) edge) (margin k_in edge).
have [|-> //|[shared _]] := boxes_across framing k_in (b := b).
  by case/orP: edge => /eqP ->.
apply: (uncut c_in e_in shared); rewrite /outside_order ifF //.
move: (box_at d k b) (box_at d k.+1 b) in_c in_e bottom => c e; rewrite /contains; clear.
by case: d => //=; ranks.
Qed.

Let top a := f (box_at true a (last false)).
Let top_margin : is_margin (~~ true) (last false). Proof. by rewrite /is_margin eqxx orbT. Qed.

Let top_joins a : (a.+1 < extent true)%N ->
  join (cut_order M cuts (N.of_nat a.+1)) (variable R true - constant (x true a.+1))
       (top a) (top a.+1).
Proof.
move=> a_in; have [c_in _] := margin (ltnW a_in) top_margin.
have [e_in _] := margin a_in top_margin.
have equal r l (p p' : bipoly R) : p = p' -> join r l p p' by move->; exists 0; rewrite subrr mul0r.
have [same|[shared at_a]] := boxes_across framing a_in (last_in false).
  by apply: equal; rewrite /top same.
have := joins c_in e_in shared; have := uncut c_in e_in shared; rewrite /outside_order.
case: ifP => _; last by move=> /(_ erefl) /equal.
have of_natK (n : N) : N.of_nat n = n by clear; lia.
by rewrite -[in x _ a.+1]at_a -[in N.of_nat _]at_a of_natK.
Qed.

Let top_constant a : (a < extent true)%N -> top a = top 0.
Proof.
have around : top 0 = top (last true).
  rewrite /top -!(box_atC _ _ _ _ true) /=.
  rewrite !(@along_side false _ (last false) 0) /is_margin ?eqxx ?orbT // !(box_atC _ _ _ _ true).
  exact: along_side.
move=> a_in; apply: (@constant_between _ top 0 (extent true)) a_in (first_in true) => k _ k_in.
have inner j : j \in index_iota 0 (last true) = (j.+1 < extent true)%N.
  by rewrite mem_index_iota ltn_predRL.
apply: (@slices_eq _ true) => v; move: k_in; rewrite -inner; move: k.
apply: (@jumps_independent _ (m M) (fun j => x true j.+1)
         (fun j => Z.to_nat (cut_order M cuts (N.of_nat j.+1) + 1))).
- by move=> i j /(x_inj increasing)[].
- exact: iota_uniq.
- apply: leq_trans few.
  have := @cut_orders_total M cuts (map succn (index_iota 0 (last true))); rewrite big_map; apply.
  by rewrite (map_inj_uniq succn_inj) iota_uniq.
- move=> j; rewrite inner => j_in; split; last by have /join_slices := top_joins j_in; apply.
  by apply: (@size_slice _ (realization x M) true); apply/bidegree/(proj1 (margin _ _)) => //;
    apply: ltnW.
apply/polyP => u; rewrite coef_sum coef0; under eq_bigr do rewrite coef_slice -opprB.
by rewrite -!coef_sum sumrN telescope_sumr // around subrr oppr0 !coef0.
Qed.

Theorem one_polynomial : {in outside &, forall c e, f c = f e}.
Proof.
have at_box d a b c : c \in outside -> contains d a b (c, false) -> box_at d a b = c.
  by move=> c_in; apply: (box_at_eq framing); rewrite mem_cat c_in orbT.
have bounds d (c : box) : c \in outside -> (low d c < high d c <= extent d)%N.
  by move=> c_in; apply: (box_bounds framing); rewrite mem_cat c_in orbT.
have at_top (c : box) : c \in outside -> (extent false <= t1 c)%N -> f c = top 0.
  move=> c_in high; have /andP[wide inside] := bounds true c c_in.
  rewrite -(@top_constant (s0 c)) ?(leq_trans wide) // /top (at_box _ _ _ c) //.
  by move: wide high (bounds false c c_in); rewrite /contains /last; clear; ranks.
have across d c e : c \in outside -> e \in outside -> abuts d c e -> f c = f e.
  move=> c_in e_in /(uncut c_in e_in); rewrite /outside_order.
  case: ifP => [/and3P[_ _ high] _|_]; last exact.
  by rewrite !at_top //; clear -high; ranks.
suff same c : c \in outside -> f c = top 0 by move=> c e /same -> /same ->.
have reached_in e : reached outside e -> e \in outside by case.
move/(outside_reached framing); elim=> {c} [c c_in at_side|c e c_in [d edge] /reached_in e_in <-].
  have /andP[tall inside] := bounds false c c_in.
  rewrite /top -box_atC (@along_side false 0%N _ (t0 c)) ?(leq_trans tall) //.
  rewrite (at_box _ _ _ c) //.
  by move: tall at_side (bounds true c c_in); rewrite /contains; clear; ranks.
by case/orP: edge => /across ->.
Qed.
End OnePolynomial.
