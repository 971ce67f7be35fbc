(** The checker's integer columns are multiples of those of the cofactor matrix. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Strands Rank Taylor CofactorMatrix Numbers.
From TMesh Require Import Lists Index Certificate Geometry Rules Elimination CoreRank.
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
Variables (R : realFieldType) (x : bool -> nat -> R) (value : bool -> N -> Q).
Local Notation G := (layout_of M ext ps).
Local Notation rows_where := (rows_where M ps).
Local Notation core_rows := (rows_where (in_core G)).
Local Notation left := (left_columns M ext ps).
Hypothesis strandsP : are_strands M ext fs ps.
Hypothesis values : forall d (a : N), (a < ext d)%N -> x d a = of_Q R (value d a).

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
rewrite /weight /factor /power /entries [scale _ (p, q).2]/scale at_q.
rewrite -/(position value q) [_.1]/= [_.2]/=.
have -> : N.to_nat (layer q) = layer q by lia.
have numerator : of_Z R (Qnum (position value q)) =
                 of_Z R (denominator value q) * of_Q R (position value q).
  by rewrite mulrC divfK // lt0r_neq0 // of_Z_positive.
elim: (layer q : nat) k => [|n IH] k.
  by rewrite of_Z1 mulr1 coef1; case: k => [|k]; rewrite /= ?nth_nil ?of_Z0 ?mulr1 ?mulr0.
rewrite !iterS times_linearE of_ZM exprS [('X - _) * _]mulrBl coefB coefXM coefCM.
rewrite numerator IH [RHS]mulrBr.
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

Lemma strand_throughP d a b i p : strand_through G d a b i = Some p ->
  [/\ p \in ps, ~~ independent G p, direction p = d, line p = a :> nat & from p <= b <= to p]%N.
Proof.
rewrite /strand_through selectE; case found: filter => [|q qs] // [<-].
have := mem_head q qs; rewrite -found mem_filter mem_near -andbA.
by case/and5P => _ ? ? /eqP ? /andP[/eqP ? ?]; split=> //; hinted.
Qed.

Lemma column_namedP name c : column_named G name = Some c -> c \in left.
Proof.
rewrite /column_named; case v_found: strand_through => [v|] //.
case h_found: strand_through => [h|] // [<-].
have [v_in v_left vertical a_eq on_v] := strand_throughP v_found.
have [h_in h_left horizontal b_eq on_h] := strand_throughP h_found.
rewrite mem_filter mem_columns /crosses /= v_left h_left v_in h_in.
by rewrite vertical horizontal a_eq b_eq on_v.
Qed.
End Checked.
