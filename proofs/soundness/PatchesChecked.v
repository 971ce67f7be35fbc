(** The patches of a function add up to its values, at every point. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Bases Strands Numbers Lists Ranking Dense Patches.
From TMesh Require Import RankingChecked DenseChecked.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma bsplines_nth d k p n i : (i < n)%N ->
  nth [::] (bsplines d k p n) i =
  (fix alone p k := if p is q.+1 then raise d k p (alone q k) (alone q (behead k))
                    else [:: number (Qmake 1 1)]) p (drop i k).
Proof.
elim: p n i => [|p IH] n i low; first by rewrite /= nth_nseq low.
by cbn [bsplines]; rewrite nth_mkseq // !IH ?(leqW low) // -drop1 drop_drop.
Qed.

Section AtAPoint.
Variables (R : realFieldType) (x y : R).
Local Notation at_ := (fraction_at x y).
Local Notation along := (along x y).
Local Notation real := (of_Q R).

Let real_knot k i : (map real k)`_i = real (knot k i).
Proof. by elim: k i => [|a k IH] [|i] //=; rewrite /of_Q of_Z0 mul0r. Qed.

Let reversed (z a b : R) : (z - a) / (b - a) = (a - z) / (a - b).
Proof. by rewrite -(opprB a z) -(opprB a b) invrN mulrNN. Qed.

Let between d (a b : Q) : R := (real a <= along d < real b)%R%:R.

(** The value of the polynomials us, each on its span of the knots k. *)
Let Fixpoint on_knots d k (us : seq fraction) :=
  if us is u :: us then between d (knot k 0) (knot k 1) * at_ u + on_knots d (behead k) us else 0.

Let on_knots_plus d k us vs :
  on_knots d k (plus fraction_add us vs) = on_knots d k us + on_knots d k vs.
Proof.
elim: us vs k => [|u us IH] [|v vs] k; rewrite /= ?addr0 ?add0r //.
by rewrite IH fraction_add_at mulrDr addrACA.
Qed.

Let on_knots_times d k w us : on_knots d k (map (fraction_mul w) us) = at_ w * on_knots d k us.
Proof.
by elim: us k => [|u us IH] k /=; rewrite ?mulr0 // IH fraction_mul_at mulrDr mulrCA.
Qed.

Lemma spansE d k :
  \sum_(p <- spans d k) between d p.1.1 p.1.2 * at_ p.2 = bspline k (along d).
Proof.
have -> us : \sum_(p <- on_spans k us) between d p.1.1 p.1.2 * at_ p.2 = on_knots d k us.
  elim: us k => [|u us IH] k /=; first exact: big_nil.
  rewrite (lessE R); case: ifP => [_|empty]; rewrite ?big_cons IH // /between.
  by case: andP empty => [[/le_lt_trans/[apply] ->]|]; rewrite // mul0r add0r.
rewrite bsplines_nth // drop0 /bspline; move: (size k - 2)%N => p; elim: p k => [|p IH] k.
  rewrite /= number_at !real_knot /between addr0 /of_Q of_Z1 divr1 mulr1.
  by case: (_ && _).
rewrite /raise on_knots_plus; cbn [on_knots]; rewrite nothing_at mulr0 add0r !on_knots_times !IH.
rewrite !ramp_at; cbn [cox_de_boor]; rewrite !real_knot behead_map; congr (_ + _ * _).
exact: reversed.
Qed.

Lemma de_casteljauE u v n cs : size cs = n.+1 -> at_ (de_casteljau u v n cs) =
  \sum_(i < n.+1) at_ (nth nothing cs i) * 'C(n, i)%:R * at_ u ^+ i * at_ v ^+ (n - i).
Proof.
elim: n cs => [|n IH] [|c cs] // [count]; first by rewrite big_ord_recl big_ord0 addr0 /= !mulr1.
cbn [de_casteljau]; rewrite IH ?size_pairmap //.
pose term i k l j := at_ (nth nothing (c :: cs) i) * k%:R * at_ u ^+ l * at_ v ^+ j.
transitivity (\sum_(i < n.+1) term i 'C(n, i) i (n.+1 - i)%N +
              \sum_(i < n.+1) term i.+1 'C(n, i) i.+1 (n - i)%N).
  rewrite -big_split; apply: eq_bigr => i _; rewrite (nth_pairmap nothing) ?count //.
  rewrite fraction_add_at !fraction_mul_at !mulrDl /term subSn -1?ltnS // !exprSr; congr (_ + _).
    by rewrite mulrA [RHS]mulrC !mulrA.
  by rewrite [in RHS]mulrA [X in _ = X * _]mulrC !mulrA.
have -> : \sum_(i < n.+1) term i 'C(n, i) i (n.+1 - i)%N =
          \sum_(i < n.+2) term i 'C(n, i) i (n.+1 - i)%N.
  by rewrite [RHS]big_ord_recr /= {3}/term bin_small // mulr0 !mul0r addr0.
rewrite big_ord_recl [RHS]big_ord_recl -addrA -big_split /term !bin0; congr (_ + _).
by apply: eq_bigr => i _; rewrite lift0 binS natrD mulrDr !mulrDl.
Qed.

Lemma on_intervalE d a b cs :
  at_ (on_interval d a b cs) = bezier (real a) (real b) (map at_ cs) (along d).
Proof.
rewrite /on_interval /bezier size_map; case: cs => [|c cs]; first by rewrite big_ord0 nothing_at.
rewrite de_casteljauE //; apply: eq_bigr => i _; rewrite (nth_map nothing) // !ramp_at.
by rewrite (reversed _ (real b)).
Qed.

Definition patch_value (p : patch) := (in_cell (map_cell real real p.1) x y)%:R * at_ p.2.
Definition sum_at (ps : seq patch) := \sum_(p <- ps) patch_value p.

Lemma summand_patchesE u : sum_at (summand_patches u) = summand_value u x y.
Proof.
case: u => [factor ks kt|c rows]; last first.
  rewrite /sum_at big_seq1 /patch_value; cbn [summand_value fst snd].
  case: ifP; rewrite ?mul0r // mul1r on_intervalE -map_comp => _; congr bezier.
  by apply: eq_map => row; rewrite /comp on_intervalE -map_comp (eq_map (number_at x y)).
rewrite /sum_at big_allpairs_dep /= -(spansE true) -(spansE false) mulrAC mulrC mulr_suml.
apply: eq_bigr => p _; rewrite big_map mulr_sumr mulr_sumr; apply: eq_bigr => q _.
rewrite /patch_value; cbn [fst snd]; rewrite !fraction_mul_at number_at /in_cell -mulnb natrM.
by rewrite mulrACA; congr (_ * _); apply: mulrCA.
Qed.

Theorem patchesE F : sum_at (patches F) = value F x y.
Proof.
rewrite /patches /value; elim/last_ind: F => [|F u IH]; first by rewrite /sum_at !big_nil.
by rewrite -cats1 foldl_cat big_cat big_seq1 -IH -summand_patchesE /sum_at big_cat /= addrC.
Qed.

Theorem combinedE w Fs ps : combined w Fs = Some ps ->
  (exists2 k, (k < size Fs)%N & of_Z R (w (N.of_nat k)) != 0) /\
  sum_at ps = linear_combination Fs (fun k => of_Z R (w (N.of_nat k))) x y.
Proof.
rewrite /combined selectE (@numbered_nth function [::]) filter_map; set ks := filter _ _.
case used: (map _ ks) => [|e es] //; rewrite -used => -[<-]; split.
  have : ks != [::] by case: (ks) used.
  by rewrite -has_filter => /hasP[k]; rewrite mem_iota /= -(of_Z_eq0 R); exists k.
transitivity (\sum_(k <- ks) of_Z R (w (N.of_nat k)) * value (nth [::] Fs k) x y).
  elim/last_ind: (ks) => [|ls k IH]; first by rewrite /sum_at !big_nil.
  rewrite -cats1 map_cat foldl_cat big_cat big_seq1 -IH -patchesE /= map_ontoE /sum_at big_cat
    addrC.
  rewrite big_map mulr_sumr; congr (_ + _); apply: eq_bigr => p _.
  by rewrite /patch_value; cbn [fst snd]; rewrite fraction_mul_at number_at /of_Q of_Z1 divr1
    mulrCA.
rewrite big_filter big_mkcond -[size Fs in LHS]subn0 big_mkord; apply: eq_bigr => k _ /=.
by case: Z.eqb_spec => // ->; rewrite of_Z0 mul0r.
Qed.
End AtAPoint.

(** * On the squares of the grid *)

Lemma common_multiple ps p : List.In p ps -> Z.divide (Zpos p.2.2) (Zpos (common_denominator ps)).
Proof.
rewrite /common_denominator; elim/last_ind: ps => // ps q IH.
rewrite -cats1 foldl_cat; cbn [foldl]; rewrite Pos2Z.inj_mul.
case/(@List.in_app_or _ ps) => [/IH|[<-|//]]; first exact: Z.divide_mul_l.
by rewrite cofactorP; apply: Z.divide_factor_l.
Qed.

Section OnSquares.
Variables (R : realFieldType) (x : bool -> nat -> R).
Variables (rank : bool -> Q -> N) (extent : bool -> N).

Definition in_span d (a : nat) (z : R) := (a < extent d)%N && (x d a <= z < x d a.+1).
Definition ranks_are_true := forall d q a z,
  (rank d q <= extent d)%N -> in_span d a z -> (of_Q R q <= z) = (rank d q <= a)%N.
Hypothesis true_ranks : ranks_are_true.

Variable ps : seq patch.
Definition unit_of := (of_Z R (Zpos (common_denominator ps)))^-1.

Lemma unit_neq0 : unit_of != 0.
Proof. by rewrite invr_eq0 of_Z_neq0. Qed.

(** The polynomial that the function is on the square (a, b). *)
Definition on_square (a b : nat) : bipoly R :=
  \sum_(p <- ranked_patches rank ps | contains true a b (p.1, false))
    constant unit_of * of_dense R p.2.

Theorem on_squareE f a b u v : shape_of rank extent ps = Some f ->
  in_span true a u -> in_span false b v -> sum_at u v ps = at_point u v (on_square a b).
Proof.
rewrite /shape_of; case: ifP => // + _ u_in v_in; rewrite /on_square /ranked_patches.
rewrite map_ontoE cats0 all_map at_point_sum big_map big_mkcond /sum_at /unit_of.
move: (common_denominator ps) (@common_multiple ps) => w.
elim: ps => [|p qs IH] divides; first by rewrite !big_nil.
rewrite !big_cons => /andP[placed /IH -> //]; last by move=> q ?; apply: divides; right.
congr (_ + _); rewrite /patch_value; cbn [fst snd].
have -> : in_cell (map_cell (of_Q R) (of_Q R) p.1) u v =
          contains true a b (map_cell (rank true) (rank false) p.1, false).
  move: placed; rewrite /= /has_ranks /in_cell /contains /map_cell /s0 /s1 /t0 /t1 /= => placed.
  rewrite !ltNge !(true_ranks _ u_in) ?(true_ranks _ v_in) -?ltnNge //; clear -placed; lia.
case: ifP => _; rewrite ?mul0r // mul1r of_dense_scale !at_pointM !at_pointC.
have [|k multiple] := divides p; first by left.
have := of_Z_neq0 R w; rewrite multiple Z.div_mul // of_ZM mulf_eq0 => /norP[k_neq0 _].
by rewrite invfM mulrACA mulVf // mul1r mulrC.
Qed.
End OnSquares.
