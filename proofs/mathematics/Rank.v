(** The rank of a matrix whose rows and columns are named by lists, so that deleting rows is
    filtering a list. *)
From mathcomp Require Import all_ssreflect ssralg zmodp matrix mxalgebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Vectors.
Variables (F : fieldType) (I : eqType).
Implicit Types (rs : seq I) (y : I -> F).

Definition vec rs y : 'rV[F]_(size rs) := \row_i y (tnth (in_tuple rs) i).
Definition stack n (v : I -> 'rV[F]_n) rs := \matrix_i v (tnth (in_tuple rs) i).

Lemma vecP rs y y' : vec rs y = vec rs y' <-> {in rs, y =1 y'}.
Proof.
split=> [/rowP same r /(tnthP (in_tuple rs)) [i ->]|same]; first by have := same i; rewrite !mxE.
by apply/rowP => i; rewrite !mxE same ?(mem_tnth i (in_tuple rs)).
Qed.

Lemma vec_eq0 rs y : vec rs y = 0 <-> {in rs, forall r, y r = 0}.
Proof. by rewrite -vecP (_ : vec rs (fun=> 0) = 0) //; apply/rowP => i; rewrite !mxE. Qed.

Definition unvec rs (w : 'rV[F]_(size rs)) r := \sum_(i | tnth (in_tuple rs) i == r) w 0 i.

Lemma unvecK rs : uniq rs -> cancel (@unvec rs) (vec rs).
Proof.
move=> /(tuple_uniqP (in_tuple rs)) distinct w; apply/rowP => i.
by rewrite mxE /unvec (big_pred1 i) // => j; rewrite /= (inj_eq distinct).
Qed.

Variables (n : nat) (v : I -> 'rV[F]_n).

Lemma mul_stack rs y : vec rs y *m stack v rs = \sum_(r <- rs) y r *: v r.
Proof. by rewrite mulmx_sum_row [RHS]big_tnth; apply: eq_bigr => i _; rewrite rowK mxE. Qed.

Lemma sub_stack rs r : r \in rs -> (v r <= stack v rs)%MS.
Proof. by case/(tnthP (in_tuple rs)) => i ->; apply: (eq_row_sub i); rewrite rowK. Qed.

Lemma stack_sub rs k (B : 'M_(k, n)) : {in rs, forall r, v r <= B}%MS -> (stack v rs <= B)%MS.
Proof. by move=> sub; apply/row_subP => i; rewrite rowK sub ?(mem_tnth i (in_tuple rs)). Qed.

Lemma stack_split (P : pred I) rs :
  \rank (stack v rs) = \rank (stack v (filter P rs) + stack v (filter (predC P) rs))%MS.
Proof.
apply/eqmx_rank/andP; split.
  apply: stack_sub => r r_in; case Pr: (P r).
    by apply: submx_trans (addsmxSl _ _); rewrite sub_stack // mem_filter Pr.
  by apply: submx_trans (addsmxSr _ _); rewrite sub_stack // mem_filter /= Pr.
by rewrite addsmx_sub !stack_sub // => r; rewrite mem_filter => /andP[_ /sub_stack].
Qed.

(** Each vector that no relation uses adds one to the rank. *)
Lemma stack_delete (P : pred I) rs : uniq rs ->
  (forall y, \sum_(r <- rs) y r *: v r = 0 -> {in rs, forall r, P r -> y r = 0}) ->
  \rank (stack v rs) = (count P rs + \rank (stack v (filter (predC P) rs)))%N.
Proof.
move=> distinct unused; rewrite (stack_split P).
set A := stack v (filter P rs); set B := stack v (filter (predC P) rs).
have apart (a : 'rV_ _) b : a *m A = b *m B -> a = 0.
  rewrite -[a]unvecK ?filter_uniq // -[b]unvecK ?filter_uniq // !mul_stack !big_filter => same.
  apply/vec_eq0 => r; rewrite mem_filter => /andP[Pr r_in].
  have := unused (fun r => if P r then unvec a r else - unvec b r) _ r r_in Pr.
  rewrite Pr; apply; rewrite (bigID P) /=; under eq_bigr => i -> do [].
  by rewrite same -big_split big1 // => i /negbTE ->; rewrite /= scaleNr subrr.
rewrite mxrank_disjoint_sum -?size_filter.
  by congr addn; apply/eqP/inj_row_free => a aA; apply: (apart a 0); rewrite mul0mx.
apply/eqP/rowV0P => w; rewrite sub_capmx => /andP[/submxP[a ->] /submxP[b /apart ->]].
by rewrite mul0mx.
Qed.
End Vectors.

Section Definitions.
Variables (F : fieldType) (I J : eqType) (A : I -> J -> F) (rs : seq I) (cs : seq J).

Definition matrix_of := stack (fun r => vec cs (A r)) rs.
Definition rank := \rank matrix_of.
Definition transposed c r := A r c.
Definition combine (y : I -> F) c := \sum_(r <- rs) y r * A r c.
Definition is_relation y := {in cs, forall c, combine y c = 0}.

Lemma combineE y : \sum_(r <- rs) y r *: vec cs (A r) = vec cs (combine y).
Proof. by apply/rowP => j; rewrite summxE mxE; apply: eq_bigr => r _; rewrite !mxE. Qed.

Lemma mul_matrix_of y : vec rs y *m matrix_of = vec cs (combine y).
Proof. by rewrite mul_stack combineE. Qed.

Lemma rank_le_rows : (rank <= size rs)%N.
Proof. exact: rank_leq_row. Qed.

Lemma rank_le_columns : (rank <= size cs)%N.
Proof. exact: rank_leq_col. Qed.
End Definitions.

Section Lemmas.
Variables (F : fieldType) (I J : eqType) (A : I -> J -> F).
Implicit Types (rs : seq I) (cs : seq J).

Lemma matrix_of_transposed rs cs : matrix_of (transposed A) cs rs = (matrix_of A rs cs)^T.
Proof. by apply/matrixP => i j; rewrite !mxE. Qed.

Lemma eq_rank B rs cs : A =2 B -> rank A rs cs = rank B rs cs.
Proof. by move=> same; congr (\rank _); apply/matrixP => i j; rewrite !mxE. Qed.

Lemma rank_transposed rs cs : rank (transposed A) cs rs = rank A rs cs.
Proof. by rewrite /rank matrix_of_transposed mxrank_tr. Qed.

Lemma rank_span (K : eqType) (B : K -> J -> F) ks rs cs :
  {in ks, forall k, exists y, {in cs, B k =1 combine A rs y}} -> (rank B ks cs <= rank A rs cs)%N.
Proof.
move=> span; apply/mxrankS/stack_sub => k /span[y /vecP ->].
by rewrite -mul_matrix_of submxMl.
Qed.

(** Each row of B is a multiple of a row of A, or is zero. *)
Lemma rank_multiples (K : eqType) (B : K -> J -> F) ks rs cs :
  {in ks, forall k, (exists2 r, r \in rs & exists w, {in cs, forall c, B k c = w * A r c}) \/
                    {in cs, forall c, B k c = 0}} ->
  (rank B ks cs <= rank A rs cs)%N.
Proof.
move=> multiple; apply/mxrankS/stack_sub => k /multiple[[r r_in [w /vecP ->]]|/vec_eq0 ->].
  rewrite (_ : vec cs _ = w *: vec cs (A r)); last by apply/rowP => j; rewrite !mxE.
  exact/scalemx_sub/(sub_stack (fun r => vec cs (A r))).
exact: sub0mx.
Qed.

Lemma rank_copies (K : eqType) (B : K -> J -> F) ks rs cs :
  {in ks, forall k, (exists2 r, r \in rs & {in cs, B k =1 A r}) \/ {in cs, forall c, B k c = 0}} ->
  (rank B ks cs <= rank A rs cs)%N.
Proof.
move=> copy; apply: rank_multiples => k /copy[[r r_in same]|]; [left | by right].
by exists r => //; exists 1 => c /same; rewrite mul1r.
Qed.

Lemma eq_in_rank B rs cs : {in rs & cs, A =2 B} -> rank A rs cs = rank B rs cs.
Proof.
move=> same; congr (\rank _); apply/matrixP => i j.
by rewrite !mxE same ?(mem_tnth _ (in_tuple _)).
Qed.

Lemma rank_subset rs' rs cs : {subset rs' <= rs} -> (rank A rs' cs <= rank A rs cs)%N.
Proof. by move=> sub; apply: rank_copies => r /sub r_in; left; exists r. Qed.

Lemma rank_zero_rows (P : pred I) rs cs :
  (forall r c, r \in rs -> ~~ P r -> c \in cs -> A r c = 0) ->
  rank A (filter P rs) cs = rank A rs cs.
Proof.
move=> zero; apply/eqP; rewrite eqn_leq rank_subset /=; last exact/mem_subseq/filter_subseq.
apply: rank_copies => r r_in; case Pr: (P r); last by right=> c; apply: zero; rewrite ?Pr.
by left; exists r; rewrite // mem_filter Pr.
Qed.

Lemma rank_union (P : pred I) rs cs :
  (rank A rs cs <= rank A (filter P rs) cs + rank A (filter (predC P) rs) cs)%N.
Proof. by rewrite /rank /matrix_of (stack_split _ P) mxrank_adds_leqif. Qed.

(** The ranks of two sets of rows add up if no column meets both. *)
Lemma rank_apart rs rs' cs :
  {in cs, forall c, {in rs, forall r, A r c = 0} \/ {in rs', forall r, A r c = 0}} ->
  rank A (rs ++ rs') cs = (rank A rs cs + rank A rs' cs)%N.
Proof.
move=> apart; rewrite /rank -mxrank_disjoint_sum.
  apply/eqmx_rank/andP; split.
    apply: stack_sub => r; rewrite mem_cat => /orP[] /(sub_stack (fun r => vec cs (A r))) inside.
      exact: submx_trans inside (addsmxSl _ _).
    exact: submx_trans inside (addsmxSr _ _).
  rewrite addsmx_sub !stack_sub // => r r_in;
    by apply: (sub_stack (fun r => vec cs (A r))); rewrite mem_cat r_in ?orbT.
apply/eqP/rowV0P => w; rewrite sub_capmx => /andP[/submxP[a w_eq] /submxP[b w_eq']].
apply/rowP => j; have [zero|zero] := apart _ (mem_tnth j (in_tuple cs)).
  by rewrite w_eq !mxE big1 // => i _; rewrite !mxE zero ?mulr0 ?(mem_tnth _ (in_tuple _)).
by rewrite w_eq' !mxE big1 // => i _; rewrite !mxE zero ?mulr0 ?(mem_tnth _ (in_tuple _)).
Qed.

Lemma rank_split (P : pred I) rs cs :
  (rank A rs cs <= count P rs + rank A (filter (predC P) rs) cs)%N.
Proof. by rewrite (leq_trans (rank_union P _ _)) // leq_add2r -size_filter rank_le_rows. Qed.

Lemma rank_delete (P : pred I) rs cs : uniq rs ->
  (forall y, is_relation A rs cs y -> {in rs, forall r, P r -> y r = 0}) ->
  rank A rs cs = (count P rs + rank A (filter (predC P) rs) cs)%N.
Proof.
by move=> distinct unused; apply: stack_delete => // y; rewrite combineE => /vec_eq0/unused.
Qed.

Lemma rank_full rs cs : uniq rs ->
  (forall y, is_relation A rs cs y -> {in rs, forall r, y r = 0}) -> rank A rs cs = size rs.
Proof.
move=> distinct free; apply/eqP; rewrite eqn_leq rank_le_rows (@rank_delete predT) //.
  by rewrite count_predT leq_addr.
by move=> y /free zero r /zero.
Qed.

Lemma full_rank_free rs cs y :
  rank A rs cs = size rs -> is_relation A rs cs y -> {in rs, forall r, y r = 0}.
Proof.
move=> /eqP full /vec_eq0; rewrite -mul_matrix_of => /eqP.
by rewrite mulmx_free_eq0 // => /eqP/vec_eq0.
Qed.

Lemma rank_relations (K : eqType) (Y : K -> I -> F) ks rs cs :
  {in ks, forall k, is_relation A rs cs (Y k)} -> (rank Y ks rs + rank A rs cs <= size rs)%N.
Proof.
move=> relations; apply: mulmx0_rank_max; apply/sub_kermxP/stack_sub => k /relations/vec_eq0.
by rewrite -mul_matrix_of => /sub_kermxP.
Qed.
End Lemmas.

Lemma rank_map (F : fieldType) (I J K : eqType) (A : I -> J -> F) (f : K -> I) ks cs :
  rank A (map f ks) cs = rank (fun k => A (f k)) ks cs.
Proof.
apply/eqP; rewrite eqn_leq !rank_copies // => [k k_in|_ /mapP[k k_in ->]]; left; last by exists k.
by exists (f k); rewrite ?map_f.
Qed.

(** Rows and columns may be named by their positions. *)
Lemma rank_positions (F : fieldType) (I J : eqType) (A : I -> J -> F) r c rs cs :
  rank A rs cs =
  rank (fun i j => A (nth r rs i) (nth c cs j)) (iota 0 (size rs)) (iota 0 (size cs)).
Proof.
rewrite -{1}(mkseq_nth r rs) rank_map -rank_transposed -{1}(mkseq_nth c cs) rank_map.
by rewrite -rank_transposed.
Qed.

(** The sum of a function that vanishes at all but one member of a list. *)
Lemma sum_single (V : zmodType) (I : eqType) (rs : seq I) r (f : I -> V) :
  uniq rs -> r \in rs -> {in rs, forall r', r' != r -> f r' = 0} -> \sum_(r' <- rs) f r' = f r.
Proof.
move=> distinct r_in zero; rewrite (bigD1_seq r) //= big1_seq ?addr0 // => r' /andP[other r'_in].
exact: zero.
Qed.
