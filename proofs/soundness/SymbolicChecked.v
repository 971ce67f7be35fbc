(** Wherever no signed factor vanishes, a matrix that is eliminated has one pivot for each unit of
    its rank. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify ssrZ.
From TMesh Require Import Specification Rank Numbers Certificate Polynomials Symbolic.
From TMesh Require Import PolynomialsChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition is_pivot o := if o is Pivot _ _ then true else false.

Lemma sharedP (R : comRingType) (f : N -> R) ks ls (r := shared ks ls) :
  \prod_(k <- ks) f k = \prod_(k <- r.1) f k * \prod_(k <- r.2.1) f k /\
  \prod_(k <- ls) f k = \prod_(k <- r.1) f k * \prod_(k <- r.2.2) f k.
Proof.
rewrite {}/r; elim: ks ls => [|k ks IH]; first by case=> [|l ls]; rewrite /= !big_nil !mul1r.
elim=> [|l ls]; first by rewrite /= !big_nil !mul1r.
have := IH ls; have := IH (l :: ls); rewrite [shared (k :: ks) (l :: ls)]/= -/(shared (k :: ks) ls).
case: N.compare_spec => [<-|_|_].
- by move=> _ + _; case: shared => ? ?; rewrite /= !big_cons -!mulrA => -[<- <-].
- by move=> + _ _; case: shared => ? [? ?]; rewrite /= !big_cons mulrCA => -[<- <-].
by move=> _ _; case: shared => ? [? ?]; rewrite /= !big_cons mulrCA => -[<- <-].
Qed.

Section Checked.
Variables (R : realFieldType) (y : N -> R).
Variables (factor_at : N -> polynomial) (is_signed : N -> bool) (height width : nat).
Local Notation value := (product_at (fun k => at_point y (factor_at k))).
Hypothesis signedP : forall k, is_signed k -> at_point y (factor_at k) != 0.

Lemma is_no_entryP a : is_no_entry a -> value a = 0.
Proof. by rewrite /product_at => /Z.eqb_eq ->; rewrite of_Z0 mul0r. Qed.

Lemma multiplyE a b : value (multiply a b) = value a * value b.
Proof.
rewrite /multiply; case: ifP => [/is_no_entryP ->|_]; first by rewrite is_no_entryP ?mulr0.
by rewrite /product_at /= of_ZM (perm_big _ (permEl (perm_merge _ _ _))) big_cat mulrACA.
Qed.

Lemma never_vanishesP a : never_vanishes is_signed a -> value a != 0.
Proof.
case/andP => nonzero /allP safe; rewrite mulf_neq0 //.
  by rewrite neq_lt -(of_Z0 R) !of_Z_lt; move: nonzero; rewrite /is_no_entry; lia.
by rewrite prodf_seq_neq0; apply/allP => k /safe/signedP.
Qed.

Lemma add_entriesP a b sums e rest :
  add_entries factor_at a b sums = Some (e, rest) -> value e = value a + value b.
Proof.
rewrite /add_entries; case: ifP => [/is_no_entryP -> [<- _]|_]; first by rewrite add0r.
case: ifP => [/is_no_entryP -> [<- _]|_]; first by rewrite addr0.
case: sums => // c sums; have := sharedP (fun k => at_point y (factor_at k)) a.2 b.2.
case: shared => both [u v] /= [a_eq b_eq]; case: ifP => // /(is_nullP y)/eqP + [<- _].
rewrite difference_ofE sum_ofE !expandE subr_eq0 multiplyE => /eqP <-.
by rewrite /product_at /= of_Z1 mul1r a_eq b_eq mulrDr; congr (_ + _); apply: mulrCA.
Qed.

Lemma add_rowsP u c row other sums new : add_rows factor_at u c row other sums = Some new ->
  forall j, value (nth no_entry new j) =
            value u * value (nth no_entry row j) + value c * value (nth no_entry other j).
Proof.
elim: row other sums new => [|a row IH] [|b other] //= sums new.
  by case: sums => // -[<-] j; rewrite nth_nil (@is_no_entryP no_entry) // !mulr0 addr0.
case first_entry: add_entries => [[e rest]|] //; case others: add_rows => [es|] // [<-] [|j] /=.
  by rewrite (add_entriesP first_entry) !multiplyE.
exact: IH others j.
Qed.

Definition value_at (A : seq (seq product)) i j := value (nth no_entry (nth [::] A i) j).
Local Notation rank_of A := (rank (value_at A) (iota 0 height) (iota 0 width)).

Lemma rank_combined (A B : nat -> nat -> R) i k u c : (i < height)%N -> (k < height)%N ->
  (forall j, B i j = u * A i j + c * A k j) -> (forall r, r != i -> B r =1 A r) ->
  (rank B (iota 0 height) (iota 0 width) <= rank A (iota 0 height) (iota 0 width))%N.
Proof.
move=> i_in k_in changed kept; apply: rank_span => r; rewrite mem_iota /= => r_in.
have pick n w j : (n < height)%N -> \sum_(l <- iota 0 height) (l == n)%:R * w * A l j = w * A n j.
  move=> n_in; rewrite (@sum_single _ _ _ n) ?iota_uniq ?mem_iota ?eqxx ?mul1r //.
  by move=> l _ /negbTE ->; rewrite !mul0r.
have [->|/kept same] := eqVneq r i.
  exists (fun l => (l == i)%:R * u + (l == k)%:R * c) => j _; rewrite /combine.
  by under eq_bigr do rewrite mulrDl; rewrite big_split /= !pick.
by exists (fun l => (l == r)%:R * 1) => j _; rewrite /combine pick ?mul1r.
Qed.

Lemma performP A o B :
  perform factor_at is_signed height width A o = Some B -> rank_of A = (is_pivot o + rank_of B)%N.
Proof.
have kept i new r : r != i -> value_at (set_nth [::] A i new) r =1 value_at A r.
  by move=> /negbTE other j; rewrite /value_at nth_set_nth /= other.
have ltbE a b : Nat.ltb a b = (a < b)%N by clear; lia.
case: o => [i k u c sums|i j] /=; rewrite !ltbE; move: (N.to_nat i) => {}i.
  move: (N.to_nat k) => {}k; case: and4P => // -[i_in k_in + /never_vanishesP nonzero].
  rewrite eqnE eq_sym => other; case added: add_rows => [new|] // [<-].
  have changed j :
      value_at (set_nth [::] A i new) i j = value u * value_at A i j + value c * value_at A k j.
    by rewrite /value_at nth_set_nth /= eqxx (add_rowsP added).
  apply/eqP; rewrite eqn_leq add0n (rank_combined i_in k_in changed (kept _ _)) andbT.
  apply: (@rank_combined _ _ i k (value u)^-1 (- ((value u)^-1 * value c))) => // [j|r ? j].
    by rewrite changed kept // mulNr mulrDr (mulKf nonzero) [_^-1 * (_ * _)]mulrA addrK.
  by rewrite kept.
move: (N.to_nat j) => {}j; case: and4P => // -[i_in j_in /never_vanishesP nonzero alone] [<-].
have zero r : value_at (set_nth [::] A i [::]) r j = 0.
  apply: is_no_entryP.
  have [/(all_nthP [::] alone) //|past] := ltnP r (size (set_nth [::] A i [::])).
  by rewrite (nth_default _ past) nth_nil.
rewrite (@rank_delete _ _ _ _ (pred1 i)) ?iota_uniq // => [|z relation _ _ /eqP ->]; last first.
  have := relation j; rewrite mem_iota /combine (@sum_single _ _ _ i) ?iota_uniq ?mem_iota //.
    by move/(_ j_in)/eqP; rewrite mulf_eq0 (negbTE nonzero) orbF => /eqP.
  by move=> r _ /(kept _ [::]) <-; rewrite zero mulr0.
rewrite count_uniq_mem ?iota_uniq // mem_iota /= add0n i_in; congr addn.
rewrite -[RHS](@rank_zero_rows _ _ _ _ (predC (pred1 i))) => [|r l _ /negPn/eqP -> _].
  by apply: eq_in_rank => r l; rewrite mem_filter => /andP[/kept ->].
by rewrite /value_at nth_set_nth /= eqxx nth_nil is_no_entryP.
Qed.

Theorem eliminatesP A os :
  eliminates factor_at is_signed height width A os -> rank_of A = count is_pivot os.
Proof.
elim: os A => [|o os IH] A /=; last first.
  by case done: perform => [B|] // /IH <-; apply: performP.
move=> /allP empty; rewrite -(@rank_zero_rows _ _ _ _ pred0) => [|i j _ _ _].
  by apply/eqP; rewrite filter_pred0 -leqn0 rank_le_rows.
apply: is_no_entryP; have [/(mem_nth [::])/empty|past] := ltnP i (size A).
  move: (nth _ A i) => row /all_nthP none.
  by have [/none|/(nth_default no_entry) ->] := ltnP j (size row).
by rewrite (nth_default _ past) nth_nil.
Qed.
End Checked.
