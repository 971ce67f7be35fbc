(** Taylor coefficients, and the jumps of a piecewise polynomial in one variable. *)
From mathcomp Require Import all_ssreflect ssralg poly polydiv zify.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Taylor.
Variable R : fieldType.
Implicit Types (z : R) (p : {poly R}).

(** The coefficient of X^k in (X - z)^n. *)
Definition power z n k := (('X - z%:P) ^+ n)`_k.

Definition taylor z p i := (p \Po ('X + z%:P))`_i.

Lemma shift_power z n : ('X - z%:P) ^+ n \Po ('X + z%:P) = 'X^n.
Proof. by rewrite rmorphX /= comp_polyB comp_polyX comp_polyC addrK. Qed.

Lemma taylorP z p n : reflect (forall i, (i < n)%N -> taylor z p i = 0) (('X - z%:P) ^+ n %| p).
Proof.
apply: (iffP idP) => [/dvdpP[q ->] i low|zero].
  by rewrite /taylor comp_polyM shift_power coefMXn low.
rewrite -(comp_polyXaddC_K p z) -[X in X ^+ n]comp_polyX -rmorphX dvdp_comp_poly //.
apply/dvdpP; exists (\poly_(i < size (p \Po ('X + z%:P))) taylor z p (i + n)).
apply/polyP => i; rewrite coefMXn coef_poly; case: ltnP => [/zero //|high].
by rewrite subnK //; case: ltnP => // past; rewrite nth_default // (leq_trans past) ?leq_subr.
Qed.

Lemma taylor_past z p i : (size p <= i)%N -> taylor z p i = 0.
Proof. by move=> small; rewrite /taylor nth_default // size_comp_poly2 ?size_XaddC. Qed.

Lemma taylor_expansion z p n :
  (size p <= n)%N -> p = \sum_(i <- iota 0 n) taylor z p i *: ('X - z%:P) ^+ i.
Proof.
move=> small; rewrite -[LHS](comp_polyXaddC_K p z) -[n]subn0 big_mkord.
have -> : p \Po ('X + z%:P) = \poly_(i < n) taylor z p i.
  by apply/polyP => i; rewrite coef_poly; case: ltnP => // /(leq_trans small)/taylor_past; apply.
by rewrite poly_def linear_sum; apply: eq_bigr => i _; rewrite linearZ /= rmorphX /= comp_polyX.
Qed.

Variable degree : nat.

(** The Taylor coefficient of the polynomial that has the coefficients c up to the degree. *)
Definition shifted z (c : nat -> R) i := \sum_(u < degree.+1) (('X + z%:P) ^+ u)`_i * c u.

Lemma eq_shifted z c c' i :
  (forall u, (u <= degree)%N -> c u = c' u) -> shifted z c i = shifted z c' i.
Proof. by move=> same; apply: eq_bigr => u _; rewrite same // -ltnS. Qed.

Lemma shifted0 z c i : (forall u, (u <= degree)%N -> c u = 0) -> shifted z c i = 0.
Proof. by move=> zero; apply: big1 => u _; rewrite zero ?mulr0 // -ltnS. Qed.

Lemma shiftedB z c c' i : shifted z (fun u => c u - c' u) i = shifted z c i - shifted z c' i.
Proof. by rewrite -sumrB; apply: eq_bigr => u _; rewrite mulrBr. Qed.

Lemma shiftedE z c i : shifted z c i = taylor z (\poly_(u < degree.+1) c u) i.
Proof.
rewrite /taylor poly_def linear_sum coef_sum; apply: eq_bigr => u _.
by rewrite linearZ /= rmorphX /= comp_polyX coefZ mulrC.
Qed.

Lemma shifted_coefs z p i : (size p <= degree.+1)%N -> shifted z (nth 0 p) i = taylor z p i.
Proof.
move=> /leq_sizeP small; rewrite shiftedE; congr taylor; apply/polyP => u.
by rewrite coef_poly; case: ltnP => // /small.
Qed.

Lemma shifted_inj z c c' : (forall i, (i <= degree)%N -> shifted z c i = shifted z c' i) ->
  forall u, (u <= degree)%N -> c u = c' u.
Proof.
move=> same u low.
suff: (\poly_(u < degree.+1) c u)`_u = (\poly_(u < degree.+1) c' u)`_u
  by rewrite !coef_poly ltnS low.
rewrite -[in LHS](comp_polyXaddC_K (poly _ c) z) -[in RHS](comp_polyXaddC_K (poly _ c') z).
congr ((_ \Po _)`_u); apply/polyP => i; rewrite -!/(taylor _ _ _).
have [/same|past] := leqP i degree; first by rewrite !shiftedE.
by rewrite !taylor_past // (leq_trans (size_poly _ _)).
Qed.

(** A piecewise polynomial g has the coefficients g a between x a and x (a + 1), and is zero
    before x 0. *)
Variable x : nat -> R.
Implicit Type g : nat -> nat -> R.

Definition jump g a := shifted (x a) (fun u => g a u - (0 < a)%:R * g a.-1 u).

Lemma eq_jump g g' a i :
  (forall b u, (a.-1 <= b <= a)%N -> (u <= degree)%N -> g b u = g' b u) -> jump g a i = jump g' a i.
Proof. by move=> same; apply: eq_shifted => u low; rewrite !same //; lia. Qed.

Lemma jump0 g a i :
  (forall b u, (a.-1 <= b <= a)%N -> (u <= degree)%N -> g b u = 0) -> jump g a i = 0.
Proof. by move=> zero; apply: shifted0 => u low; rewrite !zero ?mulr0 ?subr0 //; lia. Qed.

Lemma jump_sum I (ks : seq I) (P : pred I) (w : I -> R) (g : I -> nat -> nat -> R) a i :
  jump (fun b u => \sum_(k <- ks | P k) w k * g k b u) a i =
  \sum_(k <- ks | P k) w k * jump (g k) a i.
Proof.
under [RHS]eq_bigr do rewrite mulr_sumr.
rewrite exchange_big; apply: eq_bigr => u _; rewrite mulr_sumr -sumrB mulr_sumr.
by apply: eq_bigr => k _; rewrite [RHS]mulrCA [w k * (_ - _)]mulrBr [w k * (_ * _)]mulrCA.
Qed.

Lemma jumpB g g' (w : R) a i :
  jump (fun b u => g b u - w * g' b u) a i = jump g a i - w * jump g' a i.
Proof.
rewrite mulr_sumr -sumrB; apply: eq_bigr => u _; rewrite [w * (_ * _)]mulrCA -mulrBr; congr (_ * _).
by rewrite !mulrBr [w * (_ * _)]mulrCA !opprD addrACA.
Qed.

Lemma jump_inj g g' n :
  (forall a i, (a < n)%N -> (i <= degree)%N -> jump g a i = jump g' a i) ->
  forall a u, (a < n)%N -> (u <= degree)%N -> g a u = g' a u.
Proof.
move=> same; elim=> [|a IH] u inside low; have := shifted_inj (fun i => same _ i inside) low.
  by rewrite !mul0r !subr0.
by rewrite /= IH ?(ltnW inside) // => /addIr.
Qed.

(** The truncated power (X - x a)_+^i has one jump, of order i at x a. *)
Definition truncated a i b u := (a <= b)%:R * power (x a) i u.

Lemma jump_truncated a i b j :
  (i <= degree)%N -> jump (truncated a i) b j = ((a == b) && (i == j))%:R.
Proof.
move=> low; rewrite /jump /truncated; have [<-|other] := eqVneq a b; last first.
  apply: shifted0 => u _; rewrite mulrA -mulrBl -natrM.
  by rewrite (_ : ((0 < b) * (a <= b.-1))%N = (a <= b)%N) ?subrr ?mul0r //; lia.
rewrite (@eq_shifted _ _ (power (x a) i)) => [|u _].
  by rewrite shifted_coefs ?size_exp_XsubC // /taylor shift_power coefXn eq_sym.
by rewrite mulrA -natrM leqnn (_ : ((0 < a) * (a <= a.-1))%N = 0%N) ?mul0r ?subr0 ?mul1r //; lia.
Qed.
End Taylor.

(** Jumps in s and jumps in t commute. *)
Lemma jumpC (R : fieldType) m n (x y : nat -> R) (F : nat -> nat -> nat -> nat -> R) a i b j :
  jump m x (fun a u => jump n y (F a u) b j) a i =
  jump n y (fun b v => jump m x (fun a u => F a u b v) a i) b j.
Proof.
rewrite {2}/jump /shifted jump_sum; apply: eq_bigr => v _; congr (_ * _).
exact: jumpB.
Qed.
