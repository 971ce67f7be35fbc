(** If the parts pass their checks, the rank of the core is the number of their pivots, at all
    increasing coordinates. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Strands Rank Taylor Univariate CofactorMatrix Numbers.
From TMesh Require Import Lists Certificate Geometry Rules CoreRank Polynomials Symbolic Parts.
From TMesh Require Import GeometryChecked RulesChecked Columns PolynomialsChecked SymbolicChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma numberK d k : (odd (N.to_nat (number d k)), (N.to_nat (number d k))./2) = (d, k).
Proof. by rewrite Nnat.Nat2N.id half_bit_double oddD odd_double addbF oddb. Qed.

(** * The variables at given coordinates *)
Section Point.
Variables (R : realFieldType) (x : bool -> nat -> R) (P : part).
Hypotheses (increasing : increases x) (in_order : both (fun d => sorted N.ltb (lines P d))).

Let place d k := x d (nth 0%num (lines P d) k).
Let wanted d k :=
  match k with
  | 0 => place d 0 + (`|place d 0| + 1)
  | 1 => `|place d 0| + 1
  | k.+2 => if (k.+1 < size (lines P d))%N then place d k.+1 - place d k else 1
  end.
Let gap v := wanted (odd (N.to_nat v)) (N.to_nat v)./2.
Definition point v := at_point gap (in_gaps v).

Let gapE d k : gap (number d k) = wanted d k.
Proof. by rewrite /gap; case: (numberK d k) => -> ->. Qed.

Let gap_positive v : 0 < gap v.
Proof.
rewrite /gap; move: (odd _) (_./2) => d [|[|k]] /=.
- by rewrite addrA ltr_paddl // -ler_subl_addl sub0r -normrN ler_norm.
- exact: ltr_paddl.
case: ifP => [inside|_]; last exact: ltr01.
rewrite subr_gt0; apply: increasing; rewrite -ltbE.
by have := bothP in_order d; case: (lines P d) inside => // a rest inside /(pathP 0%num); apply.
Qed.

Lemma keeps_signP p : keeps_sign p -> at_point point p != 0.
Proof.
rewrite -substituteE => /orP[] /(is_positiveP gap_positive)/lt0r_neq0 //.
by rewrite negatedE oppr_eq0.
Qed.

Lemma place_ofE (d : bool) k :
  (k < size (lines P d))%N -> at_point point (place_of (d + k.*2)) = x d (nth 0%num (lines P d) k).
Proof.
have first : point (number d 0) = place d 0.
  by rewrite /point /in_gaps; case: (numberK d 0) => -> ->;
     rewrite difference_ofE !unknownE !gapE addrK.
case: k => [_|k inside]; first by rewrite /place_of ifT ?unknownE //; case: (d).
rewrite /place_of ifF; last by lia.
rewrite sum_ofE !unknownE oddD odd_double addbF oddb first -/(number d k.+1) /point /in_gaps.
case: (numberK d k.+1) => -> ->.
elim: k.+1 inside => [_|n IH inside]; first by rewrite /= of_Z0 addr0.
by rewrite [gaps _ _]/gaps sum_ofE unknownE gapE addrCA IH 1?ltnW //= inside subrK.
Qed.

Let row k := nth (false, null) (factor_table P) (N.to_nat k).

Lemma signed_factors k : signs_hold P -> (row k).1 -> at_point point (row k).2 != 0.
Proof.
rewrite /row => /(all_nthP (false, null)) hold.
have [inside|past] := ltnP (N.to_nat k) (size (factor_table P)); last by rewrite nth_default.
by have /orP[/negbTE -> //|/keeps_signP] := hold _ inside.
Qed.

Lemma coefficientE q k : is_listed P q ->
  product_at (fun k => at_point point (row k).2) (coefficient P q k) = factor x q k.
Proof.
move=> /[dup] /(nth_find 0%num); rewrite sameE /is_listed has_find => /eqP found inside.
rewrite /product_at /coefficient big_nseq iter_mulr_1 /row Nnat.Nat2N.id nth_cat size_map size_iota.
have low : (direction q + (find (same (line q)) (lines P (direction q))).*2 < place_count P)%N.
  by move: inside; rewrite /place_count; case: direction; lia.
rewrite low (nth_map 0%N) ?size_iota // nth_iota // place_ofE // -found [_.1]/=.
have -> : N.to_nat (layer q) = layer q by lia.
have binomial i l : of_Z R (nth Z0 (iter i (times_linear 1 1 0) [:: Zpos 1]) l) = power 1 i l.
  rewrite /power; elim: i l => [|i IH] l.
    by rewrite coef1; case: l => [|l]; rewrite /= ?nth_nil ?of_Z0 ?of_Z1.
  rewrite iterS times_linearE exprS [('X - _) * _]mulrBl coefB coefXM coefCM of_Z1 IH.
  by case: l => [|l]; rewrite ?of_Z0 ?IH ?mul1r.
by rewrite binomial /factor !powerE mulrnAl -exprMn mulN1r.
Qed.
End Point.

Section Checked.
Variables (M : mesh N) (ext : bool -> N) (fs : seq box) (ps : seq (strand fate)).
Variables (R : realFieldType) (x : bool -> nat -> R).
Local Notation G := (layout_of M ext ps).
Local Notation left := (left_columns M ext ps).
Local Notation core := (filter (in_core G) ps).
Hypotheses (strandsP : are_strands M ext fs ps) (increasing : increases x).

Lemma same_strandE p q : p \in ps -> q \in ps -> same_strand p q = (p == q).
Proof.
move=> p_in q_in; rewrite /same_strand !sameE; apply/and4P/eqP => [[a b i /Bool.eqb_prop d]|->].
  have /and3P[_ _ /andP[p_long _]] := strand_in_box strandsP p_in.
  have /and3P[_ _ /andP[q_long _]] := strand_in_box strandsP q_in.
  apply: (@strand_unique _ _ _ _ _ strandsP (direction q) (line q) (layer q) (from q)) => //;
    rewrite /lies_on ?d ?a ?i ?eqxx ?leqnn ?(ltnW q_long) //.
  by rewrite -(eqP b) leqnn ltnW.
by rewrite !eqxx Bool.eqb_reflx.
Qed.

Lemma core_is_left p : in_core G p -> ~~ independent G p.
Proof. by rewrite /in_core /independent; move: (bounded G p) (pass p); clear; lia. Qed.

Lemma entry_outside (members : seq (strand fate)) r c :
  r \in rows_of M members -> c.1 \notin members -> c.2 \notin members -> entry x r c = 0 :> R.
Proof.
rewrite mem_rows_of /entry => /andP[r_in _].
by case: eqP => [<-|_ _]; [rewrite r_in | case: eqP => [<-|]; rewrite ?r_in].
Qed.

Section Part.
Variables (members : seq (strand fate)) (P : part).
Hypotheses (in_the_core : {subset members <= core}) (alone : stands_alone G members P).

Let member p : p \in members -> [/\ p \in ps, ~~ independent G p & is_listed P p].
Proof.
move=> /[dup] /in_the_core; rewrite mem_filter => /andP[/core_is_left ? ?].
by case/andP: alone => _ /allP/[apply]/andP[].
Qed.

Lemma neighbour p q : p \in members -> q \in ps -> crosses p q -> ~~ independent G q ->
  is_listed P q /\ (in_core G q -> q \in members).
Proof.
move=> p_in q_in cross /negbTE stays; case/andP: alone => _ /allP/(_ p p_in)/andP[_ /allP/(_ q)].
rewrite mem_crossing cross q_in stays -implybE => /(_ isT)/andP[listed /implyP inside].
split=> // /inside/hasP[r r_member]; have [r_in _ _] := member r_member.
by rewrite same_strandE // => /eqP ->.
Qed.

Lemma mem_part_columns p q : ((p, q) \in part_columns G members) =
  [&& p \in members, ~~ independent G q, ~~ in_core G q || direction p, crosses p q & q \in ps].
Proof.
rewrite -(mem_crossing M ext); apply/allpairsPdep/andP => [[p' [q' [? + [-> ->]]]]|[? ?]].
  by rewrite mem_sort mem_filter -andbA.
by exists p, q; rewrite mem_sort mem_filter -andbA.
Qed.

Lemma own_columns : rank (entry x) (rows_of M members) left =
                    rank (entry x) (rows_of M members) (part_columns G members).
Proof.
have turned (p q : strand fate) r : crosses p q -> entry x r (column_of p q) = entry x r (p, q).
  by case: r => r k cross; rewrite entry_column.
rewrite -!(rank_transposed (entry x)); apply/eqP; rewrite eqn_leq !rank_copies // => -[p q].
  rewrite mem_part_columns => /and5P[/member[p_in p_left _] q_left _ cross q_in]; left.
  exists (column_of p q) => [|r _]; last by rewrite /transposed turned.
  by rewrite mem_filter column_of_in // /column_of; case: direction; rewrite p_left q_left.
rewrite mem_filter mem_columns -andbA => /and3P[p_left q_left /and4P[p_in q_in vertical cross]].
have [p_member|p_outside] := boolP (p \in members).
  by left; exists (p, q); rewrite // mem_part_columns p_member q_left vertical orbT cross.
have [q_member|q_outside] := boolP (q \in members); last by right=> r /entry_outside; apply.
rewrite crossesC in cross.
have [_ /contra/(_ p_outside) no_core] := neighbour q_member p_in cross p_left.
left; exists (q, p) => [|r _]; first by rewrite mem_part_columns q_member p_left no_core cross.
by rewrite /transposed -[RHS]turned // -column_ofC // /column_of vertical.
Qed.

Theorem part_rank : signs_hold P -> is_eliminated G members P ->
  rank (entry x) (rows_of M members) left = count is_pivot (operations P).
Proof.
have /andP[in_order _] := alone.
move=> signs /(eliminatesP (fun k => @signed_factors _ _ _ increasing in_order k signs)) <-.
pose any := V 0 0 0 0 Free; rewrite own_columns (rank_positions _ (any, 0%N) (any, any)).
apply: eq_in_rank => i j; rewrite !mem_iota /= => i_in j_in.
rewrite /value_at (nth_map (any, 0%N)) // (nth_map (any, any)) //.
rewrite -[part_rows _ _]/(rows_of M members).
case: nth (mem_nth (any, 0%N) i_in) => r k; case: nth (mem_nth (any, any) j_in) => p q.
rewrite mem_part_columns mem_rows_of => /and5P[p_member q_left _ cross q_in].
case/andP => /member[r_in _ _] _; have [p_in _ p_listed] := member p_member.
have [q_listed _] := neighbour p_member q_in cross q_left.
rewrite /symbolic_entry /entry !same_strandE //.
by do 2 (case: ifP => _; first by rewrite coefficientE); rewrite is_no_entryP.
Qed.
End Part.

Theorem parts_rank parts rest : uniq rest -> {subset rest <= core} ->
  each_part (stands_alone G) rest parts -> each_part (fun _ => signs_hold) rest parts ->
  each_part (is_eliminated G) rest parts ->
  rank (entry x) (rows_of M rest) left = (\sum_(P <- parts) count is_pivot (operations P))%N.
Proof.
elim: parts rest => [[] // *|P parts IH rest].
  by apply/eqP; rewrite big_nil -leqn0 rank_le_rows.
cbn [each_part]; move: (take _ _) (drop _ _) (cat_take_drop (N.to_nat (strand_count P)) rest).
move=> own others <-; rewrite cat_uniq => /and3P[_ /hasPn apart distinct] inside.
have [own_inside others_inside] : {subset own <= core} /\ {subset others <= core}.
  by split=> p p_in; rewrite inside // mem_cat p_in ?orbT.
case/andP => alone ? /andP[signs ?] /andP[eliminated ?].
rewrite big_cons -(IH others) // -(part_rank own_inside alone) // -rank_apart.
  by rewrite /rows_of allpairs_cat.
have closed p q : p \in own -> crosses p q -> (p \notin others) && (q \notin others).
  move=> p_own cross; rewrite (contraL (apart p)) //; apply/negP => /[dup] /apart/negP outside.
  move/others_inside; rewrite mem_filter => /andP[q_core q_in].
  by have [_ /(_ q_core)] := neighbour own_inside alone p_own q_in cross (core_is_left q_core).
move=> [p q]; rewrite mem_filter mem_columns => /and5P[_ _ _ _ cross].
have [/closed/(_ cross)/andP[? ?]|?] := boolP (p \in own); first by right=> r /entry_outside; apply.
rewrite crossesC in cross.
have [/closed/(_ cross)/andP[? ?]|?] := boolP (q \in own); first by right=> r /entry_outside; apply.
by left=> r /entry_outside; apply.
Qed.
End Checked.
