(** Elimination modulo any integer above 1 gives a lower bound on the rank over a real field. *)
From Coq Require Import ZArith FMapPositive.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix mxalgebra zify ssrZ.
From TMesh Require Import Specification Rank Numbers Lists Certificate Elimination.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Sums.
Variable F : fieldType.

(** The entry of a sparse vector at the place k. The list need not be sorted. *)
Definition at_place (v : sparse) (k : N) : F := \sum_(e <- v) (e.1 == k)%:R * of_Z F e.2.

Lemma at_place_nil k : at_place [::] k = 0.
Proof. exact: big_nil. Qed.

Lemma at_place_cons l x v k : at_place ((l, x) :: v) k = (l == k)%:R * of_Z F x + at_place v k.
Proof. exact: big_cons. Qed.

Variables (reduce : Z -> Z).
Hypothesis reduceK : forall z, of_Z F (reduce z) = of_Z F z.

Lemma at_place_push l x v k :
  at_place (push reduce l x v) k = (l == k)%:R * of_Z F x + at_place v k.
Proof.
rewrite /push -reduceK; case: Z.eqb_spec => [->|_]; last exact: at_place_cons.
by rewrite of_Z0 mulr0 add0r.
Qed.

Lemma at_place_add a u v k :
  at_place (add_multiple reduce a u v) k = of_Z F a * at_place u k + at_place v k.
Proof.
rewrite -[RHS]addr0 -(at_place_nil k) /add_multiple; move: [::] => done.
elim: u v done => [|[l x] u IHu] v done.
  rewrite /= catrevE at_place_nil mulr0 add0r /at_place big_cat.
  by rewrite (perm_big _ (permEl (perm_rev _))) addrC.
have alone v' done' : at_place (add_onto reduce a u v' (push reduce l (Z.mul a x) done')) k =
    of_Z F a * at_place ((l, x) :: u) k + at_place v' k + at_place done' k.
  by rewrite IHu at_place_push at_place_cons of_ZM mulrDr addrCA mulrCA !addrA.
elim: v done => [|[l' y] v IHv] done; first exact: alone.
rewrite [add_onto _ _ _ _ _]/=; case: N.compare_spec => [<-|_|_]; [|exact: alone|].
  rewrite IHu at_place_push !at_place_cons of_ZD of_ZM.
  move: (of_Z F a) (of_Z F x) (of_Z F y) => a' x' y'.
  by rewrite !mulrDr [_ * (a' * _)]mulrCA addrA [X in X + _]addrC addrACA.
by rewrite [LHS]IHv (at_place_cons l' y done) (at_place_cons l' y v) -!addrA [X in _ + X]addrCA.
Qed.
End Sums.

Section Echelon.
Variables (F : fieldType) (modulus : positive) (vectors : seq sparse).
Hypothesis characteristic : of_Z F (Zpos modulus) = 0.
Hypothesis distinct : uniq vectors.

Lemma residueK z : of_Z F (residue modulus z) = of_Z F z.
Proof. by rewrite /residue Z.mod_eq // of_ZB of_ZM characteristic mul0r subr0. Qed.

Definition spanned v := exists y, at_place F v =1 combine (at_place F) vectors y.

Lemma spanned_nil : spanned [::].
Proof. by exists (fun=> 0) => k; rewrite at_place_nil /combine big1 // => v _; rewrite mul0r. Qed.

Lemma spanned_member v : v \in vectors -> spanned v.
Proof.
move=> v_in; exists (fun u => (u == v)%:R) => k.
by rewrite /combine (sum_single distinct v_in) ?eqxx ?mul1r // => u _ /negbTE ->; rewrite mul0r.
Qed.

Lemma spanned_add a u v : spanned u -> spanned v -> spanned (add_multiple (residue modulus) a u v).
Proof.
move=> [y u_eq] [z v_eq]; exists (fun w => of_Z F a * y w + z w) => k.
rewrite (at_place_add residueK) u_eq v_eq mulr_sumr -big_split.
by apply: eq_bigr => w _; rewrite mulrDl mulrA.
Qed.

Definition in_echelon (E : echelon) :=
  [/\ uniq (places E), forall k u, PositiveMap.find k (vector_at E) = Some u -> spanned u &
      {in places E, forall k, exists2 u, PositiveMap.find (key k) (vector_at E) = Some u &
                                         starts_at k u}].

Lemma insert_echelon fuel E v : in_echelon E -> spanned v -> in_echelon (insert modulus fuel E v).
Proof.
move=> sound; have [fresh stored leading] := sound.
have new k u : PositiveMap.find (key k) (vector_at E) = None -> spanned u -> in_echelon
    (if starts_at k u then Echelon (k :: places E) (PositiveMap.add (key k) u (vector_at E))
     else E).
  move=> vacant u_spanned; case: ifP => // starts; split=> /= [|k' u'|k'].
  - by rewrite fresh andbT; apply/negP => /leading[u']; rewrite vacant.
  - by rewrite PositiveMapAdditionalFacts.gsspec; case: PositiveMap.E.eq_dec => [_ [<-]|_ /stored].
  rewrite inE => /orP[/eqP ->|/leading[u' found ?]]; first by exists u; rewrite ?PositiveMap.gss.
  by exists u'; rewrite // PositiveMap.gso // => same; rewrite same vacant in found.
elim: fuel v => [|k0 fuel IH] [|[k x] v] // v_spanned; cbn [insert];
  case found: PositiveMap.find => [u|] //; try exact/new/spanned_add/spanned_nil.
exact/IH/spanned_add/v_spanned/(stored _ _ found).
Qed.

Lemma starts_atP k u (l : N) : starts_at k u -> (l <= k)%N -> at_place F u l = (k == l)%:R.
Proof.
case: u => [|[k' x] u] //= /and3P[+ /Z.eqb_eq -> /allP later] before.
rewrite sameE => /eqP/(can_inj nat_of_binK) ->.
rewrite at_place_cons of_Z1 mulr1 /at_place big1_seq ?addr0 // => e /later.
by rewrite ltbE; case: eqP => [->|]; rewrite ?mul0r // ltnNge before.
Qed.

Lemma echelon_rank E : in_echelon E -> (size (places E) <= rank (at_place F) vectors (places E))%N.
Proof.
case=> fresh stored leading.
pose B k := at_place F (odflt [::] (PositiveMap.find (key k) (vector_at E))).
rewrite -(@rank_full _ _ _ B _ (places E)) // => [|y relation k].
  by apply: rank_span => k /leading[u /[dup] /stored[y ?] found _]; exists y; rewrite /B found.
have [n] := ubnP k; elim: n k => // n IH k before k_in.
rewrite -(relation k k_in) /combine (sum_single fresh k_in) => [|l l_in /negbTE other].
  by have [u found starts] := leading k k_in; rewrite /B found (starts_atP starts) // eqxx mulr1.
have [earlier|later] := ltnP l k; first by rewrite IH ?mul0r // (leq_trans earlier).
by have [u found starts] := leading l l_in; rewrite /B found (starts_atP starts) // other mulr0.
Qed.
End Echelon.

Theorem rank_at_leastP (R : realFieldType) modulus T (vector : T -> sparse) xs :
  Pos.ltb 1 modulus ->
  exists ks, (rank_at_least modulus vector xs <= rank (at_place R) (map vector xs) ks)%N.
Proof.
move=> above_one; pose p := pdiv (Pos.to_nat modulus); pose F := [fieldType of 'F_p].
have characteristic : of_Z F (Zpos modulus) = 0.
  have p_prime : prime p by apply: pdiv_prime; lia.
  by apply/eqP; rewrite /of_Z subr0 -(dvdn_charf (char_Fp p_prime)) pdiv_dvd.
rewrite /rank_at_least tallyE count_predT; set E := foldl _ _ _; exists (places E).
set vs := undup (map vector xs).
have sound : in_echelon F vs E.
  have: all (mem vs) (map vector xs) by apply/allP => v; rewrite /= mem_undup.
  have: in_echelon F vs (Echelon [::] (PositiveMap.empty sparse)).
    by split=> // k u; rewrite PositiveMap.gempty.
  rewrite /E; elim: (xs) (Echelon _ _) => //= x rest IH E' sound /andP[member]; apply: IH.
  by apply/insert_echelon/spanned_add/spanned_nil/spanned_member; rewrite ?undup_uniq.
apply: leq_trans (echelon_rank sound) _.
apply: leq_trans (rank_subset _ _ (mem_subseq (undup_subseq _))).
pose A := \matrix_(i, j) \sum_(e <- tnth (in_tuple vs) i)
            (e.1 == tnth (in_tuple (places E)) j)%:R * int_of_Z e.2.
have integral (K : fieldType) : matrix_of (at_place K) vs (places E) = map_mx intr A.
  apply/matrixP => i j; rewrite !mxE rmorph_sum; apply: eq_bigr => e _.
  by rewrite rmorphM rmorph_nat of_ZE.
by rewrite /rank !integral rank_modulo.
Qed.
