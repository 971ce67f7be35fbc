(** Splines on the full grid of the box are the solutions of the cofactor matrix.

    A function that is polynomial on each square of the grid is, in one way only, a sum of
    c (s - s_a)_+^i (t - t_b)_+^j. The factor c is its jump in s of its jump in t. If it jumps
    across a line only where a strand allows it, then c is zero except at the columns, and the
    sum along each strand is zero past the strand's end. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg zify.
From TMesh Require Import Specification Strands Rank Taylor CofactorMatrix.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Cofactors.
Variables (R : fieldType) (x : bool -> nat -> R) (M : mesh N) (extent : bool -> N).
Variables (fillers : seq box) (L : eqType) (strands : seq (strand L)).
Hypothesis strandsP : are_strands M extent fillers strands.

(** F a u b v is the coefficient of s^u t^v on the square (a, b). *)
Definition piecewise := nat -> nat -> nat -> nat -> R.
Implicit Types (F G : piecewise) (p q : strand L) (y : strand L * strand L -> R).

Definition view d F : piecewise := fun a u b v => if d then F a u b v else F b v a u.
Definition within d a u := (a < extent d)%N && (u <= degree M d)%N.
Definition agree F G :=
  forall a u b v, within true a u -> within false b v -> F a u b v = G a u b v.

(** The jump of order i across the line a, as a piecewise polynomial along that line. *)
Definition jump_across d F a i b v := jump (degree M d) (x d) (fun a u => view d F a u b v) a i.

Definition on_grid_smooth F := forall d a i b v, within d a i -> within (~~ d) b v ->
  ~~ covered strands d a b i -> jump_across d F a i b v = 0.

Lemma agree_smooth F G : agree F G -> on_grid_smooth F -> on_grid_smooth G.
Proof.
move=> same smooth d a i b v ai bv /(smooth _ _ _ _ _ ai bv) <-; apply: eq_jump => a' u near low.
have au : within d a' u by move: ai; rewrite /within; lia.
by case: d {ai low} bv au => bv au; rewrite /= same.
Qed.

(** * From cofactors to splines *)

Definition truncated_power p := truncated (x (direction p)) (line p) (layer p).

Definition spline_of y : piecewise := fun a u b v =>
  \sum_(c <- columns strands) y c * (truncated_power c.1 a u * truncated_power c.2 b v).

Definition along y p b v :=
  \sum_(q <- strands | crosses p q) y (column_of p q) * truncated_power q b v.

Lemma jump_truncated_power p d a i : p \in strands -> direction p = d ->
  jump (degree M d) (x d) (truncated_power p) a i = (lies_on d a i p)%:R.
Proof.
by case/(strand_in_box strandsP)/and3P => _ low _ <-; rewrite jump_truncated // /lies_on eqxx.
Qed.

Lemma jump_spline_of d y a i b v :
  jump_across d (spline_of y) a i b v = \sum_(p <- strands | lies_on d a i p) along y p b v.
Proof.
rewrite /jump_across (@eq_jump _ _ _ _
  (fun a u => \sum_(p <- strands | direction p == d) along y p b v * truncated_power p a u)).
  rewrite jump_sum big_mkcond [RHS]big_mkcond; apply: eq_big_seq => p p_in.
  case: eqP => [parallel|/eqP/negbTE other]; last by rewrite /lies_on other.
  by rewrite jump_truncated_power //; case: lies_on; rewrite ?mulr1 ?mulr0.
move=> a' u _ _; rewrite /view /spline_of !(sum_columns _ d).
case: d; apply: eq_bigr => p /eqP parallel; rewrite mulr_suml; apply: eq_bigr => q _.
  by rewrite /column_of parallel /= mulrA mulrAC.
by rewrite /column_of parallel /= mulrA.
Qed.

Lemma along_before y p (b : nat) v : (b < from p)%N -> along y p b v = 0.
Proof.
move=> before; apply: big1 => q /and3P[_ on_p _]; rewrite /truncated_power /truncated.
by rewrite (_ : (line q <= b)%N = false) ?mul0r ?mulr0 //; lia.
Qed.

Lemma along_after y p (b : nat) v : (to p <= b)%N -> along y p b v = row_sum x strands y p v.
Proof.
move=> after; apply: eq_bigr => q /and3P[_ on_p _]; rewrite /truncated_power /truncated.
by rewrite (_ : (line q <= b)%N) ?mul1r //; lia.
Qed.

Definition solves y :=
  is_relation (transposed (entry x)) (columns strands) (rows M extent strands) y.

Lemma solvesP y : solves y <-> forall p k, p \in strands -> has_rows extent p ->
  (k < theta M p)%N -> row_sum x strands y p k = 0.
Proof.
have distinct := uniq_strands strandsP.
split=> [zero p k p_in bounded low|zero [p k]].
  by rewrite -row_sumE // zero // mem_rows_of mem_filter bounded p_in.
by rewrite mem_rows_of mem_filter -andbA => /and3P[? ? ?]; rewrite row_sumE // zero.
Qed.

Lemma solution_smooth y : solves y -> on_grid_smooth (spline_of y).
Proof.
move=> /solvesP zero d a i b v _ /andP[inside low] /hasPn uncovered.
rewrite jump_spline_of big1_seq // => p /andP[on_line p_in].
have [before|started] := ltnP b (from p); first exact: along_before.
have := uncovered p p_in; rewrite on_line started -leqNgt => after.
have /andP[/eqP parallel _] := on_line.
by rewrite along_after // zero // /has_rows /theta parallel // (leq_ltn_trans after).
Qed.

(** Just past a strand, the jump is the sum of its row and of those of the strands before it. *)
Lemma smooth_solution y : on_grid_smooth (spline_of y) -> solves y.
Proof.
move=> smooth; apply/solvesP => p k; have [n] := ubnP (to p).
elim: n p => // n IH p earlier p_in bounded low.
have /and3P[inside top proper] := strand_in_box strandsP p_in.
have on_p : lies_on (direction p) (line p) (layer p) p by rewrite /lies_on !eqxx.
have alone q : q \in strands -> lies_on (direction p) (line p) (layer p) q ->
    (from q <= to p <= to q)%N -> q = p.
  by move=> q_in on_q at_end; apply: (strand_unique strandsP q_in p_in on_q on_p at_end); lia.
rewrite -(smooth (direction p) (line p) (layer p) (to p) k) ?/within ?inside //; first last.
- apply/hasPn => q q_in; apply/negP => /and3P[on_q started unfinished].
  by move: (unfinished); rewrite (alone q) ?ltnn // started ltnW.
- exact/andP.
rewrite jump_spline_of big_mkcond (sum_single (uniq_strands strandsP) p_in) ?on_p ?along_after //.
move=> q q_in /eqP other; case: ifP => // on_q; have /andP[/eqP parallel _] := on_q.
have [before|started] := ltnP (to p) (from q); first exact: along_before.
have [ended|unfinished] := ltnP (to q) (to p); last by case: other; apply: alone; rewrite ?started.
rewrite along_after ?(ltnW ended) //; apply: IH => //; first exact: leq_trans ended _.
  by rewrite /has_rows parallel (ltn_trans ended).
by rewrite /theta parallel.
Qed.

(** * From splines to cofactors *)

Definition mixed_jump d F a i b j := jump (degree M (~~ d)) (x (~~ d)) (jump_across d F a i) b j.

Lemma mixed_jumpC F a i b j : mixed_jump false F b j a i = mixed_jump true F a i b j.
Proof. exact: jumpC. Qed.

Definition cofactors F (c : strand L * strand L) :=
  mixed_jump true F (line c.1) (layer c.1) (line c.2) (layer c.2).

Lemma mixed_spline_of y a i b j : mixed_jump true (spline_of y) a i b j =
  \sum_(c <- columns strands | lies_on true a i c.1 && lies_on false b j c.2) y c.
Proof.
rewrite /mixed_jump (@eq_jump _ _ _ _ (fun b v =>
  \sum_(c <- columns strands) y c * (lies_on true a i c.1)%:R * truncated_power c.2 b v)).
  rewrite jump_sum [RHS]big_mkcond; apply: eq_big_seq => c.
  rewrite mem_columns => /and4P[_ h_in vertical /crosses_direction]; rewrite vertical => horizontal.
  by rewrite jump_truncated_power //; do 2 case: lies_on; rewrite /= ?mulr1 ?mulr0.
move=> b' v _ _; rewrite jump_spline_of (sum_columns _ true) big_mkcond [RHS]big_mkcond.
apply: eq_bigr => p _; rewrite /along /column_of /lies_on; case vertical: (direction p) => //=.
rewrite vertical /=; case: andb; last by rewrite big1 // => q _; rewrite mulr0 mul0r.
by apply: eq_bigr => q _; rewrite mulr1.
Qed.

Lemma cofactors_spline_of y c : c \in columns strands -> cofactors (spline_of y) c = y c.
Proof.
move=> c_in; have := c_in; rewrite mem_columns => /and4P[v_in h_in vertical].
rewrite /crosses vertical => /and3P[horizontal on_v on_h].
have v_on : lies_on true (line c.1) (layer c.1) c.1 by rewrite /lies_on vertical !eqxx.
have h_on : lies_on false (line c.2) (layer c.2) c.2 by rewrite /lies_on horizontal !eqxx.
rewrite /cofactors mixed_spline_of big_mkcond.
rewrite (sum_single (uniq_columns (uniq_strands strandsP)) c_in) ?v_on ?h_on // => -[v h].
rewrite mem_columns /= => /and4P[v'_in h'_in _ /and3P[_ on_v' on_h']] /eqP other.
case: andP => // -[v'_on h'_on]; case: other; rewrite [c]surjective_pairing; congr pair.
  apply: (strand_unique strandsP v'_in v_in v'_on v_on _ on_v).
  by case/and3P: h'_on => _ /eqP <-.
apply: (strand_unique strandsP h'_in h_in h'_on h_on _ on_h).
by case/and3P: v'_on => _ /eqP <-.
Qed.

Lemma mixed_support d F a i b j : on_grid_smooth F -> within d a i -> (b < extent (~~ d))%N ->
  mixed_jump d F a i b j != 0 -> has (fun p => lies_on d a i p && (from p <= b <= to p)%N) strands.
Proof.
move=> smooth ai inside; apply: contraNT => /hasPn none; apply/eqP/jump0 => b' v near low.
apply: smooth => //; first by rewrite /within; lia.
by apply/hasPn => p /none; case: lies_on => //=; lia.
Qed.

Lemma spline_of_cofactors F : on_grid_smooth F -> agree F (spline_of (cofactors F)).
Proof.
move=> smooth; set G := spline_of _.
have same a i b j : within true a i -> within false b j ->
    mixed_jump true F a i b j = mixed_jump true G a i b j.
  move=> ai bj; have [zero|nonzero] := eqVneq (mixed_jump true F a i b j) 0.
    rewrite zero mixed_spline_of big1 // => c
      /andP[/and3P[_ /eqP + /eqP +] /and3P[_ /eqP + /eqP +]].
    by rewrite /cofactors => -> -> -> ->.
  have [[a_in _] [b_in _]] := conj (andP ai) (andP bj).
  have /hasP[v v_in /andP[/and3P[/eqP vertical /eqP a_eq /eqP i_eq] on_v]] :=
    mixed_support smooth ai b_in nonzero.
  rewrite -mixed_jumpC in nonzero.
  have /hasP[h h_in /andP[/and3P[/eqP horizontal /eqP b_eq /eqP j_eq] on_h]] :=
    mixed_support smooth bj a_in nonzero.
  have c_in : (v, h) \in columns strands.
    by rewrite mem_columns /crosses /= v_in h_in vertical horizontal a_eq b_eq on_v.
  by rewrite -a_eq -i_eq -b_eq -j_eq; apply/esym/(cofactors_spline_of (cofactors F) c_in).
move=> a u b v /andP[a_in u_low] /andP[b_in v_low].
apply: (@jump_inj _ _ (x true) (fun a u => F a u b v) (fun a u => G a u b v)) a_in u_low.
move=> a' i a'_in i_low; apply: (@jump_inj _ _ (x false) (jump_across true F a' i)
                                               (jump_across true G a' i)) b_in v_low.
by move=> b' j b'_in j_low; apply: same; apply/andP.
Qed.

Lemma spline_of_inj y : agree (spline_of y) (fun _ _ _ _ => 0) ->
  {in columns strands, forall c, y c = 0}.
Proof.
move=> zero c c_in; rewrite -cofactors_spline_of //.
move: c_in; rewrite mem_columns => /and4P[v_in h_in vertical /crosses_direction horizontal].
have /andP[a_in _] := strand_in_box strandsP v_in; have /andP[b_in _] :=
  strand_in_box strandsP h_in.
rewrite horizontal vertical /= in a_in b_in.
apply: jump0 => b v near_b v_low; apply: jump0 => a u near_a u_low.
by apply: zero; apply/andP; split=> //; lia.
Qed.
End Cofactors.
