(** The cofactor matrix. The column of a vertical strand of layer i at s_a and a horizontal one of
    layer j at t_b holds (s - s_a)^i in the rows of the horizontal strand, and (t - t_b)^j in the
    rows of the vertical one. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg zify.
From TMesh Require Import Specification Strands Rank Taylor.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma count1_eq (T : eqType) (P : pred T) s x y :
  count P s = 1%N -> x \in s -> y \in s -> P x -> P y -> x = y.
Proof.
move=> one x_in y_in Px Py; have: x \in filter P s /\ y \in filter P s by rewrite !mem_filter Px Py.
by move: one; rewrite -size_filter; case: filter => [|z []] // _; rewrite !inE => -[/eqP-> /eqP->].
Qed.

Lemma count1_uniq (T : eqType) (s : seq T) :
  {in s, forall x, exists2 P : pred T, P x & count P s = 1%N} -> uniq s.
Proof.
move=> once; apply: count_mem_uniq => x; have [x_in|/count_memPn //] := boolP (x \in s).
have [P Px one] := once x x_in; apply/eqP; rewrite eqn_leq -has_count has_pred1 x_in andbT /= -one.
by apply: sub_count => y /eqP ->.
Qed.

Section Entries.
(** x d a is the value of rank a of the coordinate d. *)
Variables (R : fieldType) (x : bool -> nat -> R) (L : eqType).
Implicit Types (p q : strand L) (c : strand L * strand L).

Definition factor q := power (x (direction q) (line q)) (layer q).

Definition entry (r : strand L * nat) c :=
  if r.1 == c.1 then factor c.2 r.2 else if r.1 == c.2 then factor c.1 r.2 else 0.

Lemma crossesC p q : crosses p q = crosses q p.
Proof. by rewrite /crosses; congr andb; [do 2 case: direction | exact: andbC]. Qed.

Lemma crosses_direction p q : crosses p q -> direction q = ~~ direction p.
Proof. by case/andP => /eqP. Qed.

Lemma crosses_neq p q : crosses p q -> (p == q) = false.
Proof. by move/crosses_direction; apply: contra_eqF => /eqP ->; case: direction. Qed.

Lemma column_ofC p q : crosses p q -> column_of q p = column_of p q.
Proof. by rewrite /column_of => /crosses_direction ->; case: direction. Qed.

Lemma entry_column p q r k : crosses p q ->
  entry (r, k) (column_of p q) = if r == p then factor q k else if r == q then factor p k else 0.
Proof.
move=> /crosses_neq other; rewrite /entry /column_of; case: direction => //=.
by have [->|//] := eqVneq r p; rewrite other.
Qed.

Variable strands : seq (strand L).

Lemma mem_columns c : (c \in columns strands) =
  [&& c.1 \in strands, c.2 \in strands, direction c.1 & crosses c.1 c.2].
Proof.
apply/allpairsPdep/and4P => [[v [h []]]|[v_in h_in vertical cross]].
  by rewrite !mem_filter => /andP[? ?] /andP[? ?] ->.
by exists c.1, c.2; rewrite !mem_filter vertical cross -surjective_pairing.
Qed.

Lemma column_of_in p q :
  p \in strands -> q \in strands -> crosses p q -> column_of p q \in columns strands.
Proof.
move=> p_in q_in cross; rewrite mem_columns /column_of.
by case: ifP => vertical; rewrite /= p_in q_in ?(crossesC q) ?(crosses_direction cross) vertical.
Qed.

Lemma sum_columns d (F : _ -> R) : \sum_(c <- columns strands) F c =
  \sum_(p <- strands | direction p == d) \sum_(q <- strands | crosses p q) F (column_of p q).
Proof.
rewrite big_allpairs_dep big_filter; under eq_bigr do rewrite big_filter.
case: d; first by apply: eq_big => [p|p]; rewrite ?eqb_id // /column_of => ->.
rewrite (exchange_big_dep (fun q => direction q == false)) /= => [|p q + /crosses_direction ->];
  last by move->.
apply: eq_bigr => q /eqP horizontal; rewrite /column_of horizontal; apply: eq_bigl => p.
by rewrite crossesC; apply/andb_idl => /crosses_direction ->; rewrite horizontal.
Qed.

(** The coefficient k of the sum, along p, of the cofactors y times their powers. *)
Definition row_sum (y : strand L * strand L -> R) p k :=
  \sum_(q <- strands | crosses p q) y (column_of p q) * factor q k.

Hypothesis distinct : uniq strands.

Lemma uniq_columns : uniq (columns strands).
Proof.
apply: allpairs_uniq_dep => [|p _|[? ?] [? ?] _ _ [/= -> ->]] //; exact: filter_uniq.
Qed.

Lemma row_sumE y p k :
  p \in strands -> combine (transposed entry) (columns strands) y (p, k) = row_sum y p k.
Proof.
move=> p_in; rewrite /combine /transposed (sum_columns (direction p)) big_mkcond.
rewrite (sum_single distinct p_in) ?eqxx => [|p' _ other].
  by apply: eq_bigr => q cross; rewrite entry_column // eqxx.
case: eqP => // parallel; apply: big1 => q cross; rewrite entry_column // eq_sym (negbTE other).
by have :=
  crosses_direction cross; case: eqP => [<-|_]; rewrite ?mulr0 // parallel; case: direction.
Qed.
End Entries.
Arguments entry {R} x {L}.
Arguments factor {R} x {L}.

Section Rows.
Variables (M : mesh N) (L : eqType).
Implicit Type ps : seq (strand L).

Lemma mem_rows_of ps r : (r \in rows_of M ps) = (r.1 \in ps) && (r.2 < theta M r.1)%N.
Proof.
apply/allpairsPdep/andP => [[p [k [p_in]]]|[p_in low]]; first by rewrite mem_iota => ? ->.
by exists r.1, r.2; rewrite mem_iota -surjective_pairing.
Qed.

Lemma uniq_rows_of ps : uniq ps -> uniq (rows_of M ps).
Proof.
by move=> ?; apply: allpairs_uniq_dep => [|p _|[? ?] [? ?] _ _ [/= -> ->]] //; apply: iota_uniq.
Qed.

Lemma filter_rows_of (P : pred (strand L)) ps :
  [seq r <- rows_of M ps | P r.1] = rows_of M (filter P ps).
Proof.
rewrite /rows_of; elim: ps => // p ps IH; rewrite allpairs_cons filter_cat IH filter_map.
rewrite (@eq_filter _ _ (fun=> P p)) // [filter P (_ :: _)]/=.
by case: (P p); rewrite ?filter_predT ?filter_pred0.
Qed.

Lemma size_rows_of ps : size (rows_of M ps) = (\sum_(p <- ps) theta M p)%N.
Proof. by rewrite size_allpairs_dep sumnE big_map; apply: eq_bigr => p _; rewrite size_iota. Qed.

Variables (extent : bool -> N) (fillers : seq box) (strands : seq (strand L)).
Hypothesis strandsP : are_strands M extent fillers strands.

Lemma touches_itself p : p \in strands -> touches p p.
Proof. by move/(strand_in_box strandsP); rewrite /touches /lies_on !eqxx; lia. Qed.

Lemma uniq_strands : uniq strands.
Proof.
apply: count1_uniq => p p_in.
by exists (touches p); [apply: touches_itself | apply: (strand_maximal strandsP)].
Qed.

(** Two strands of one layer have no point in common. *)
Lemma strand_unique d a i (b : nat) p q : p \in strands -> q \in strands ->
  lies_on d a i p -> lies_on d a i q -> (from p <= b <= to p)%N -> (from q <= b <= to q)%N -> p = q.
Proof.
move=> p_in q_in /and3P[/eqP <- /eqP <- /eqP <-] on_q in_p in_q.
apply: (count1_eq (strand_maximal strandsP p_in)); rewrite ?touches_itself // /touches on_q.
by move: in_p in_q; clear; lia.
Qed.
End Rows.
