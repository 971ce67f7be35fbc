(** If the two bounds meet, the lower one is the rank of the core at the hinted values. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Strands Rank Taylor CofactorMatrix Numbers.
From TMesh Require Import Lists Certificate Geometry Rules Elimination CoreRank.
From TMesh Require Import GeometryChecked RulesChecked EliminationChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma times_linearE (R : ringType) a b carry cs k :
  of_Z R (nth Z0 (times_linear a b carry cs) k) =
  (if k is k.+1 then of_Z R b * of_Z R (nth Z0 cs k) else of_Z R carry) -
  of_Z R a * of_Z R (nth Z0 cs k).
Proof.
elim: cs carry k => [|c cs IH] carry [|k] /=;
  rewrite ?nth_nil ?of_Z0 ?mulr0 ?subr0 ?of_ZB ?of_ZM //.
by rewrite IH; case: k => [|k] //=; rewrite of_ZM.
Qed.

Section Checked.
Variables (M : mesh N) (ext : bool -> N) (fs : seq box) (ps : seq (strand fate)).
Variables (R : realFieldType) (x : bool -> nat -> R) (value : bool -> N -> Q) (modulus : positive).
Local Notation G := (layout_of M ext fs ps).
Local Notation rows_where := (rows_where M ps).
Local Notation core_rows := (rows_where (in_core G)).
Local Notation left := (left_columns M ext fs ps).
Hypothesis strandsP : are_strands M ext fs ps.
Hypothesis values : forall d (a : N), (a < ext d)%N -> x d a = of_Q R (value d a).
Hypothesis above_one : Pos.ltb 1 modulus.

(** * The checker's columns are multiples of the matrix's *)

Definition weight (c : strand fate * strand fate) :=
  of_Z R (scale value c.1) * of_Z R (scale value c.2).

Lemma weight_neq0 c : weight c != 0.
Proof.
suff nonzero p : of_Z R (scale value p) != 0 by rewrite mulf_neq0.
rewrite /scale; elim: N.to_nat => [|n IH]; first by rewrite of_Z1 oner_neq0.
by rewrite iterS of_ZM mulf_neq0 // lt0r_neq0 // of_Z_positive.
Qed.

Lemma entriesE p q k :
  q \in ps -> of_Z R (nth Z0 (entries value p q) k) = weight (p, q) * factor x q k.
Proof.
case/(strand_in_box strandsP)/andP => /values at_q _.
rewrite /weight /factor /power /entries [scale _ (p, q).2]/scale at_q -/(position value q) [_.1]/=
  [_.2]/=.
have -> : N.to_nat (layer q) = layer q by lia.
have numerator : of_Z R (Qnum (position value q)) =
                 of_Z R (denominator value q) * of_Q R (position value q).
  by rewrite mulrC divfK // lt0r_neq0 // of_Z_positive.
elim: (layer q : nat) k => [|n IH] k.
  by rewrite of_Z1 mulr1 coef1; case: k => [|k]; rewrite /= ?nth_nil ?of_Z0 ?mulr1 ?mulr0.
rewrite !iterS times_linearE of_ZM exprS [('X - _) * _]mulrBl coefB coefXM coefCM numerator IH
  [RHS]mulrBr.
congr (_ - _); last by rewrite mulrACA [X in X * _ = _]mulrCA.
by case: k => [|k]; rewrite ?of_Z0 ?mulr0 // IH mulrA [X in X * _ = _]mulrCA.
Qed.

Lemma at_place_half f p q sum k : p \in ps -> q \in ps ->
  at_place R (add_half G value f p q sum) k = weight (p, q) *
    (\sum_(r <- core_rows) at_place R (f r) k * (if r.1 == p then factor x q r.2 else 0)) +
  at_place R sum k.
Proof.
move=> p_in q_in; rewrite big_allpairs_dep big_filter big_mkcond.
rewrite (sum_single (uniq_strands strandsP) p_in) => [|p' _ /negbTE other]; last first.
  by rewrite big1 ?if_same // => l _; rewrite /= other mulr0.
rewrite /add_half -[rows_in _ _]/(theta M p); case: in_core; last by rewrite mulr0 add0r.
elim: (iota _ _) => [|l ls IH]; first by rewrite big_nil mulr0 add0r.
by rewrite big_cons [foldr _ _ _]/= at_place_add // IH entriesE //= eqxx mulrDr addrA mulrAC !mulrA.
Qed.

Lemma at_place_image f c k : c \in left -> at_place R (image G value f c.1 c.2) k =
  weight c * combine (entry x) core_rows (fun r => at_place R (f r) k) c.
Proof.
rewrite mem_filter mem_columns => /and5P[_ v_in h_in _ /crosses_neq other].
rewrite !at_place_half // at_place_nil addr0 [weight (c.2, _)]mulrC -mulrDr -big_split.
congr (_ * _); apply: eq_bigr => r _; rewrite /= -mulrDr /entry.
by have [->|_] := eqVneq r.1 c.1; rewrite ?other ?addr0 ?add0r.
Qed.

(** * The lower bound *)

Lemma strand_throughP d a b i p : strand_through G d a b i = Some p ->
  [/\ p \in ps, ~~ independent G p, direction p = d, line p = a :> nat & from p <= b <= to p]%N.
Proof.
rewrite /strand_through selectE; case found: filter => [|q qs] // [<-].
have := mem_head q qs; rewrite -found mem_filter mem_near -andbA.
by case/and5P => _ ? ? /eqP ? /andP[/eqP ? ?]; split=> //; hinted.
Qed.

Let placed r : sparse := [:: ((hint_of r).1, Zpos 1)].

Lemma pivot_vectorP pivots u : u \in map (pivot_vector G value) pivots ->
  u = [::] \/ exists2 c, c \in left & u = image G value placed c.1 c.2.
Proof.
elim: pivots => // c pivots IH; rewrite map_cons inE => /orP[/eqP ->|/IH //]; rewrite /pivot_vector.
case v_found: strand_through => [v|]; last by left.
case h_found: strand_through => [h|]; last by left.
have [v_in v_left vertical a_eq on_v] := strand_throughP v_found.
have [h_in h_left horizontal b_eq on_h] := strand_throughP h_found.
right; exists (v, h) => //.
by rewrite mem_filter mem_columns /crosses /= v_left h_left v_in h_in vertical horizontal a_eq b_eq
  on_v.
Qed.

Theorem lower_boundP pivots :
  (lower_bound G value modulus pivots <= rank (entry x) core_rows left)%N.
Proof.
have [ks /leq_trans] := rank_at_leastP R (pivot_vector G value) pivots above_one; apply.
pose B k := combine (entry x) core_rows (fun r => at_place R (placed r) k).
apply: (@leq_trans (rank B ks left)); last by apply: rank_span => k _; eexists.
rewrite -(rank_transposed B); apply: rank_span => u /pivot_vectorP[->|[c c_in ->]].
  by exists (fun=> 0) => k _; rewrite at_place_nil /combine big1 // => c _; rewrite mul0r.
exists (fun c' => if c' == c then weight c else 0) => k _.
rewrite at_place_image // [RHS](sum_single _ c_in) ?eqxx // => [|c' _ /negbTE ->];
  last exact: mul0r.
exact/filter_uniq/uniq_columns/(uniq_strands strandsP).
Qed.

(** * The upper bound *)

Lemma own_rows_related : {subset own_rows G ps <= rows_where (related G)}.
Proof.
move=> r; rewrite mem_rows_where /own_rows; move: (related G) => related.
rewrite -[theta M r.1]/(rows_in G r.1); move: (rows_in G) => theta; elim/last_ind: ps => // qs p IH.
rewrite -cats1 foldl_cat mem_cat mem_seq1; cbn [foldl].
have earlier := fun r_in => and3P (IH r_in); case: ifP => [is_related|_ /earlier[-> -> ->] //].
rewrite mem_cat selectE mem_filter => /orP[/andP[_ /mapP[k + ->]]|/earlier[-> -> ->] //].
by rewrite mem_iota is_related eqxx orbT.
Qed.

Let on_counted (c : strand fate * strand fate) := counted G c.1 || counted G c.2.
Let others := filter (predC on_counted) left.

Lemma counted_rows_vanish r c : counted G r.1 -> c \in others -> entry x r c = 0.
Proof.
rewrite mem_filter /= negb_or /entry => is_counted /andP[/andP[v_other h_other] _].
by case: eqP v_other => [<-|_ _];
  [rewrite is_counted | case: eqP h_other => [<-|]; rewrite ?is_counted].
Qed.

Lemma related_rowsE : rows_where (related G) = [seq r <- core_rows | ~~ counted G r.1].
Proof.
apply/esym/(@filter_rows_where _ _ _ (predC (counted G))) => p.
by rewrite /= /counted /related; case: in_core; rewrite ?andbT.
Qed.

Lemma relations_holdP k : relations_hold G value ps ->
  is_relation (entry x) (rows_where (related G)) others (fun r => at_place R (relations_at r) k).
Proof.
rewrite /relations_hold sameE count_columnsE eqn0Ngt -has_count => /hasPn hold c c_in.
have := c_in; rewrite mem_filter /= negb_or => /andP[/andP[v_other h_other] c_left].
have := at_place_image relations_at k c_left; have := hold c c_left; rewrite v_other h_other.
case: image => // _ /esym/eqP; rewrite at_place_nil mulf_eq0 (negbTE (weight_neq0 c)) => /eqP zero.
rewrite -[RHS]zero /combine related_rowsE big_filter big_mkcond; apply: eq_bigr => r _.
by case: ifPn => // /negPn is_counted; rewrite counted_rows_vanish ?mulr0.
Qed.

Theorem upper_boundP bound : relations_hold G value ps -> bounds_meet G modulus ps bound ->
  (rank (entry x) core_rows left <= bound)%N.
Proof.
move=> hold; rewrite /bounds_meet lebE !nat_of_add_bin count_columnsE count_rowsE -/on_counted.
have by_columns : (rank (entry x) core_rows left <=
                   count on_counted left + rank (entry x) (rows_where (related G)) others)%N.
  rewrite related_rowsE rank_zero_rows => [|r c _ /negPn]; last exact: counted_rows_vanish.
  by rewrite -!(rank_transposed (entry x)) rank_split.
have [ks independent] := rank_at_leastP R relations_at (own_rows G ps) above_one.
have by_rows := @rank_relations _ _ _ _ _ _ ks _ _ (fun k _ => relations_holdP k hold).
rewrite rank_map in independent.
have := leq_trans independent (rank_subset _ ks own_rows_related); rewrite -rank_transposed => many.
move=> meet; rewrite -(leq_add2r (rank_at_least modulus relations_at (own_rows G ps))).
apply: leq_trans meet; apply: leq_trans (leq_add by_columns many) _.
by rewrite -addnA leq_add2l addnC.
Qed.
End Checked.
