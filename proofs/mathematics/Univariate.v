(** Lemma 3.6, on the powers (X - x)^p of degree at most d.

    A functional y on the polynomials gives the polynomial z |-> y((X + z)^d). If y kills the mu
    highest powers at x, then -x is a root of multiplicity mu. So it cannot kill d + 1 powers. *)
From mathcomp Require Import all_ssreflect ssralg ssrnum poly polydiv zify.
From TMesh Require Import Rank Taylor.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Univariate.
Variables (R : realFieldType) (d : nat).
Implicit Types (ps : seq (R * nat)) (z : R).

(** At each point, the exponents in ps run without a gap up to d. *)
Definition unbroken ps :=
  uniq ps /\ forall x p, (x, p) \in ps -> (p <= d)%N /\ ((p < d)%N -> (x, p.+1) \in ps).

Definition powers (e : R * nat) := power e.1 e.2.

Lemma top_exponents ps x l : unbroken ps -> (l < count_mem x (map fst ps))%N ->
  (l <= d)%N /\ (x, d - l)%N \in ps.
Proof.
move=> [distinct up] many.
have [p low p_in] : exists2 p, (p + l <= d)%N & (x, p) \in ps.
  have [/hasP[[x' p] p_in /andP[/eqP /= <- low]]|/hasPn none] :=
    boolP (has (fun e => (e.1 == x) && (e.2 + l <= d)%N) ps); first by exists p.
  move: many; rewrite count_map -size_filter ltnNge => /negP[].
  rewrite -[l](size_iota 0) -(size_map (fun k => (x, d - k)%N)) uniq_leq_size ?filter_uniq //.
  move=> [x' p]; rewrite mem_filter => /andP[/eqP /= -> p_in].
  have [top _] := up _ _ p_in; have := none _ p_in; rewrite /= eqxx => high.
  by apply/mapP; exists (d - p)%N; rewrite ?mem_iota ?subKn //; lia.
split; first by lia.
have: (p + (d - l - p) <= d)%N by lia.
rewrite [in X in _ -> X](_ : d - l = p + (d - l - p))%N; last by lia.
elim: (d - l - p)%N => [|k IH]; rewrite ?addn0 ?addnS // => below.
by have [_] := up _ _ (IH (ltnW below)); apply.
Qed.

Lemma roots_divide (zs : seq R) (f : {poly R}) :
  (forall z, ('X - z%:P) ^+ count_mem z zs %| f) -> \prod_(z <- zs) ('X - z%:P) %| f.
Proof.
elim: zs f => [|z zs IH] f divides; first by rewrite big_nil dvd1p.
have /dvdpP[g f_eq] : 'X - z%:P %| f.
  by apply: dvdp_trans (divides z); rewrite /= eqxx exprS dvdp_mulr.
rewrite big_cons f_eq mulrC dvdp_mul2r ?polyXsubC_eq0 // IH // => z'.
have := divides z'; rewrite /= f_eq; have [<-|other] := eqVneq z z'.
  by rewrite exprSr dvdp_mul2r ?polyXsubC_eq0.
by rewrite Gauss_dvdpl // coprimep_expl // coprimep_XsubC root_XsubC.
Qed.

Lemma powerE z p k : power z p k = (- z) ^+ (p - k) *+ 'C(p, k).
Proof.
have -> : power z p k = (\poly_(i < p.+1) ((- z) ^+ (p - i) *+ 'C(p, i)))`_k.
  rewrite /power addrC exprDn poly_def; congr ((polyseq _)`_k); apply: eq_bigr => i _.
  by rewrite -polyCN -rmorphX mul_polyC scalerMnl.
by rewrite coef_poly; case: ltnP => // /bin_small ->.
Qed.

Section Dual.
Variable y : nat -> R.

Definition dual p : {poly R} := \sum_(k <- iota 0 d.+1) (y k *+ 'C(p, k)) *: 'X^(p - k).

Lemma dual_value x p : (dual p).[- x] = combine (transposed powers) (iota 0 d.+1) y (x, p).
Proof.
rewrite horner_sum; apply: eq_bigr => k _.
by rewrite hornerZ hornerXn /transposed /powers powerE mulrnAl mulrnAr.
Qed.

Lemma dual_derivative p : (dual p.+1)^`() = dual p *+ p.+1.
Proof.
rewrite linear_sum -sumrMnl; apply: eq_bigr => k _ /=.
rewrite derivZ derivXn -scalerMnr !scalerMnl -!mulrnA [('C(p, k) * _)%N]mulnC (mul_bin_down p.+1).
by rewrite mulnC; congr (_ *: 'X^_); lia.
Qed.

Lemma dual_taylor z p l : (dual p).[z] = 0 -> taylor z (dual (p + l)) l = 0.
Proof.
move=> zero; elim: l => [|l IH].
  by rewrite addn0 /taylor -horner_coef0 horner_comp hornerD hornerX hornerC add0r.
suff /eqP: taylor z (dual (p + l.+1)) l.+1 *+ l.+1 = 0 by rewrite mulrn_eq0 => /eqP.
rewrite -coef_deriv deriv_comp derivD derivX derivC addr0 mulr1 addnS dual_derivative.
by rewrite raddfMn coefMn -/(taylor _ _ _) IH mul0rn.
Qed.

Lemma dual_coefficient k : (k <= d)%N -> (dual d)`_(d - k) = y k *+ 'C(d, k).
Proof.
move=> low; rewrite coef_sum (@sum_single _ _ _ k) ?iota_uniq ?mem_iota // => [|k'].
  by rewrite coefZ coefXn eqxx mulr1.
rewrite mem_iota coefZ coefXn => k'_low other.
by rewrite (_ : (d - k == d - k')%N = false) ?mulr0 //; lia.
Qed.

Lemma size_dual : (size (dual d) <= d.+1)%N.
Proof.
apply/leq_sizeP => j past; rewrite coef_sum big1 // => k _.
by rewrite coefZ coefXn (_ : (j == d - k)%N = false) ?mulr0 //; lia.
Qed.
End Dual.

Lemma powers_generate ps : unbroken ps -> (d < size ps)%N -> rank powers ps (iota 0 d.+1) = d.+1.
Proof.
move=> run many; rewrite -rank_transposed rank_full ?size_iota ?iota_uniq // => y kills k.
have: \prod_(z <- map -%R (map fst ps)) ('X - z%:P) %| dual y d.
  apply: roots_divide => z; apply/taylorP => l.
  rewrite count_map (@eq_count _ _ (pred1 (- z))) => [|x]; last by rewrite /= eqr_oppLR.
  case/(top_exponents run) => low /kills; rewrite -dual_value opprK => /(dual_taylor l).
  by rewrite subnK.
have [zero _|/dvdp_leq size_le /size_le] := eqVneq (dual y d) 0; last first.
  by move/leq_trans/(_ (size_dual y)); rewrite size_prod_XsubC !size_map ltnS leqNgt many.
rewrite mem_iota /= ltnS => low; have /esym/eqP := dual_coefficient y low.
by rewrite zero coef0 mulrn_eq0 eqn0Ngt bin_gt0 low => /eqP.
Qed.

Lemma exists_above (zs : seq R) : exists b, {in zs, forall z, z < b}.
Proof.
elim: zs => [|z zs [b above]]; first by exists 0.
exists (Num.max (z + 1) b) => z'; rewrite inE lt_maxr => /orP[/eqP ->|/above ->].
  by rewrite ltr_addl ltr01.
by rewrite orbT.
Qed.

(** Fewer powers are independent, since further points complete them to a basis. *)
Theorem powers_rank ps : unbroken ps -> rank powers ps (iota 0 d.+1) = minn (size ps) d.+1.
Proof.
have [n] := ubnP (d.+1 - size ps); elim: n ps => // n IH ps missing run.
have [many|few] := leqP d.+1 (size ps); first by rewrite powers_generate.
have [b above] := exists_above (map fst ps); have [distinct up] := run.
have fresh : (b, d) \notin ps by apply/negP => /(map_f fst)/above; rewrite ltxx.
have run' : unbroken ((b, d) :: ps).
  split=> [|x p]; first by rewrite /= fresh.
  rewrite !inE => /orP[/eqP[_ ->]|/up[low next]]; first by rewrite ltnn.
  by split=> // /next ->; rewrite orbT.
have := rank_split powers (pred1 (b, d)) ((b, d) :: ps) (iota 0 d.+1).
rewrite IH //; last by rewrite /=; lia.
move: (iota 0 d.+1) => ks; rewrite /= eqxx (count_memPn fresh) /= (minn_idPl few) ltnS => at_least.
apply/eqP; rewrite eqn_leq rank_le_rows (leq_trans at_least) // rank_subset //.
exact/mem_subseq/filter_subseq.
Qed.

(** The paper's form. A point (a, r + 1) of [points] stands for the summand
    (X - a)^(r + 1) R[X]_(d - r - 1), which the multiples of X^e generate. *)
Variable points : seq (R * nat).
Definition generators := [seq (j, e) | j <- points, e <- iota 0 (d.+1 - j.2)].
Definition generator (g : R * nat * nat) k := (('X - g.1.1%:P) ^+ g.1.2 * 'X^(g.2))`_k.

Hypothesis distinct_points : uniq (map fst points).

Let about (c : R -> R) (g : R * nat * nat) k :=
  (('X - g.1.1%:P) ^+ g.1.2 * ('X - (c g.1.1)%:P) ^+ g.2)`_k.

Let change_centre c c' ks : (rank (about c) generators ks <= rank (about c') generators ks)%N.
Proof.
apply: rank_span => _ /allpairsPdep[j [e [j_in + ->]]]; rewrite mem_iota /= => low.
pose q := ('X - (c j.1)%:P) ^+ e; exists (fun g => (g.1 == j)%:R * taylor (c' j.1) q g.2) => k _.
rewrite /combine big_allpairs_dep (sum_single (map_uniq distinct_points) j_in); last first.
  by move=> j' _ /negbTE other; apply: big1 => l _; rewrite /= other !mul0r.
rewrite /about /= -/q {1}(@taylor_expansion _ (c' j.1) q (d.+1 - j.2)) ?size_exp_XsubC //.
by rewrite mulr_sumr coef_sum; apply: eq_bigr => l _; rewrite eqxx mul1r -scalerAr coefZ.
Qed.

Theorem univariate_generation :
  (d.+1 - rank generator generators (iota 0 d.+1) = d.+1 - \sum_(j <- points) (d.+1 - j.2))%N.
Proof.
pose exponent (g : R * nat * nat) := (g.1.1, g.1.2 + g.2)%N.
have -> : rank generator generators (iota 0 d.+1) = rank (about (fun=> 0)) generators (iota 0 d.+1).
  by apply: eq_rank => g k; rewrite /about subr0.
have -> : rank (about (fun=> 0)) generators (iota 0 d.+1) =
          rank powers (map exponent generators) (iota 0 d.+1).
  rewrite rank_map (@eq_rank _ _ _ (fun g => powers (exponent g)) (about id)) => [|g k].
    by apply/eqP; rewrite eqn_leq !change_centre.
  by rewrite /about -exprD.
have <- : size (map exponent generators) = (\sum_(j <- points) (d.+1 - j.2))%N.
  by rewrite size_map size_allpairs_dep sumnE big_map; apply: eq_bigr => j _; rewrite size_iota.
rewrite powers_rank; first by move: (size _); clear; lia.
split=> [|_ _ /mapP[_ /allpairsPdep[j [e [j_in + ->]]] [-> ->]]].
  rewrite map_allpairs; apply: allpairs_uniq_dep (map_uniq distinct_points) _ _ => [j _|].
    exact: iota_uniq.
  move=> _ _ /allpairsPdep[j [e [j_in _ ->]]] /allpairsPdep[j' [e' [j'_in _ ->]]] [/= same].
  suff <- : j = j' by move/addnI ->.
  move: distinct_points j_in j'_in; elim: points => //= i rest IH /andP[new /IH others].
  rewrite !inE => /orP[/eqP j_eq|j_in] /orP[/eqP j'_eq|j'_in]; rewrite ?j_eq ?j'_eq //.
  - by rewrite -j_eq same map_f in new.
  - by rewrite -j'_eq -same map_f in new.
  exact: others.
rewrite mem_iota /= => low; split=> [|below]; first by move: low; case: (j) => ? ? /=; clear; lia.
rewrite -addnS; apply: (map_f exponent (x := (j, e.+1))); apply/allpairsPdep; exists j, e.+1.
by rewrite mem_iota; split=> //; move: below; case: (j) => ? ? /=; clear; lia.
Qed.
End Univariate.
