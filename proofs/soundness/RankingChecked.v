(** The table returns true ranks and values. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zify.
From TMesh Require Import Specification Strands Numbers Lists Ranking.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma compareE x y : compare x y = Qcompare x y.
Proof.
rewrite /compare /Qcompare; case: Z.eqb_spec => // ->.
by rewrite -Zmult_compare_compat_r.
Qed.

Lemma lessE (R : realFieldType) x y : less x y = (of_Q R x < of_Q R y).
Proof.
by rewrite /less; apply/idP/idP => [|/of_Q_lt/Qlt_alt -> //];
  case: Qcompare_spec => // /(of_Q_lt R).
Qed.

Lemma numbered_nth T (x0 : T) xs :
  numbered xs = [seq (N.of_nat a, nth x0 xs a) | a <- iota 0 (size xs)].
Proof.
rewrite /numbered -[RHS]revK; congr rev; set step := fun _ => _.
suff -> : foldl step (0%num, [::]) xs =
    (N.of_nat (size xs), rev [seq (N.of_nat a, nth x0 xs a) | a <- iota 0 (size xs)]) by [].
elim/last_ind: xs => // ys y IH; rewrite size_rcons Nnat.Nat2N.inj_succ -cats1 foldl_cat IH -addn1.
rewrite iotaD map_cat rev_cat /= nth_cat ltnn subnn; congr (_, _ :: rev _).
by apply/eq_in_map => a; rewrite mem_iota nth_cat => /= ->.
Qed.

Section Table.
Variable xs : seq Q.

Definition value_of a := nth (Qmake 0 1) xs a.
Let true_entry (e : N * Q) := (e.1 < size xs)%N /\ e.2 = value_of e.1.

Fixpoint true_table t :=
  if t is Value a y l r then [/\ true_entry (a, y), true_table l & true_table r] else True.

Lemma lengthE : length xs = size xs :> nat.
Proof. by rewrite tallyE count_predT. Qed.

Lemma balanced_true depth es : List.Forall true_entry es ->
  true_table (balanced depth es).1 /\ List.Forall true_entry (balanced depth es).2.
Proof.
elim: depth es => //= depth IH es /IH; case: balanced => l [|[a y] rest] //= [left].
by case/List.Forall_cons_iff => here /IH; case: balanced => r rest' [].
Qed.

Lemma table_of_true : true_table (table_of xs).
Proof.
apply: (proj1 (balanced_true _ _)); rewrite (numbered_nth (Qmake 0 1)).
have: all (fun a => a < size xs)%N (iota 0 (size xs)) by apply/allP => a; rewrite mem_iota.
elim: iota => //= a rest IH /andP[low /IH]; apply: List.Forall_cons.
by rewrite /true_entry /= (_ : N.of_nat a = a :> nat) //; lia.
Qed.

Lemma rank_inP missing q (a := rank_in (table_of xs) missing q) :
  a != missing -> (a < size xs)%N /\ Qeq q (value_of a).
Proof.
rewrite /a; elim: (table_of xs) table_of_true => [|b y l IHl r IHr] /=; first by rewrite eqxx.
by case=> -[/= low ->] /IHl ? /IHr ?; rewrite compareE; case: Qcompare_spec.
Qed.

Lemma value_inP (a : N) :
  tabulates (table_of xs) xs -> (a < size xs)%N -> value_in (table_of xs) a = Some (value_of a).
Proof.
rewrite /tabulates (numbered_nth (Qmake 0 1)) all_map => /allP/(_ a);
  rewrite mem_iota /= => /[apply].
have -> : N.of_nat a = a by lia.
elim: (table_of xs) table_of_true => //= b y l IHl r IHr [[_ /= ->] /IHl ? /IHr ?].
by case: N.compare_spec => // ->.
Qed.

Lemma increasingP (R : realFieldType) a b : increasing xs -> (a < size xs)%N -> (b < size xs)%N ->
  (of_Q R (value_of a) < of_Q R (value_of b)) = (a < b)%N.
Proof.
move=> checked a_in b_in; have: sorted <%R (map (of_Q R) xs).
  case: (xs) checked => [|y [|z zs]] //; rewrite /increasing sorted_map; apply: sub_path => p q.
  by rewrite (lessE R).
by move/(lt_sorted_ltn_nth 0)/(_ a b); rewrite !inE size_map !(nth_map (Qmake 0 1)) //; apply.
Qed.
End Table.

Lemma ranked_meshE f g M : ranked_mesh f g M = map_mesh f g M.
Proof. by rewrite /ranked_mesh !map_ontoE !cats0. Qed.

Lemma all_In T (P : pred T) xs : all P xs <-> forall q, List.In q xs -> P q.
Proof. exact: List.forallb_forall. Qed.

Lemma mem_map_In T (U : eqType) (f : T -> U) xs u :
  u \in map f xs <-> exists2 q, List.In q xs & u = f q.
Proof.
elim: xs => [|q xs IH] /=; first by split=> // -[].
rewrite inE; split=> [/orP[/eqP ->|/IH[p ? ->]]|[p [-> ->|p_in u_eq]]]; rewrite ?eqxx //.
- by exists q; first left.
- by exists p; first right.
by apply/orP; right; apply/IH; exists p.
Qed.
