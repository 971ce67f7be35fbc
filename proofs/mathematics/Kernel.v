(** Rank and nullity, for a space that is the image of a kernel.

    The solutions y of A are mapped one to one by B to functions on a domain, and on a part P of
    that domain they take any values. Restricted to the rest, they form a space whose dimension is
    the unknowns, less the rank of A, less the size of P. *)
From mathcomp Require Import all_ssreflect ssralg zmodp matrix mxalgebra zify.
From TMesh Require Import Rank.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Kernel.
Variables (F : fieldType) (U E D : eqType) (A : U -> E -> F) (B : U -> D -> F).
Variables (unknowns : seq U) (equations : seq E) (domain : seq D) (P : pred D).
Local Notation solution := (is_relation A unknowns equations).
Local Notation value := (combine B unknowns).
Local Notation rest := (filter (predC P) domain).

Hypotheses (unknowns_distinct : uniq unknowns) (domain_distinct : uniq domain).
Hypothesis one_to_one :
  forall y, solution y -> {in domain, forall e, value y e = 0} -> {in unknowns, forall u, y u = 0}.
Hypothesis free_on_P :
  {in domain, forall e, P e -> exists2 y, solution y &
    {in domain, forall e', value y e' = (e' == e)%:R}}.

Let N := kermx (matrix_of A unknowns equations).
Let image es := N *m matrix_of B unknowns es.

Let solutionE y : solution y <-> (vec unknowns y <= N)%MS.
Proof. by rewrite -(rwP sub_kermxP) mul_matrix_of vec_eq0. Qed.

Let rank_on_domain : \rank (image domain) = \rank N.
Proof.
rewrite -(mxrank_mul_ker N (matrix_of B unknowns domain)) -[LHS]addn0; congr addn.
apply/esym/eqP; rewrite mxrank_eq0; apply/rowV0P => w.
rewrite -[w]unvecK // sub_capmx => /andP[/solutionE solves /sub_kermxP].
by rewrite mul_matrix_of !vec_eq0; apply: one_to_one.
Qed.

Let rank_on_rest : \rank (image domain) = (count P domain + \rank (image rest))%N.
Proof.
pose v e := vec unknowns (transposed B e) *m N^T.
have stacked es : \rank (image es) = \rank (stack v es).
  rewrite -mxrank_tr trmx_mul -matrix_of_transposed; congr (\rank _).
  by apply/row_matrixP => i; rewrite row_mul !rowK.
rewrite !stacked; apply: stack_delete => // z relation e e_in Pe.
have [y /solutionE/submxP[w y_eq] unit] := free_on_P e_in Pe.
have valueE e' : (v e' *m w^T) 0 0 = value y e'.
  rewrite -mulmxA -trmx_mul -y_eq mxE /combine [RHS]big_tnth.
  by apply: eq_bigr => i _; rewrite !mxE mulrC.
have: ((\sum_(e' <- domain) z e' *: v e') *m w^T) 0 0 = 0 by rewrite relation mul0mx mxE.
rewrite mulmx_suml summxE (sum_single _ e_in) // => [|e' e'_in /negbTE other].
  by rewrite -scalemxAl mxE valueE unit // eqxx mulr1.
by rewrite -scalemxAl mxE valueE unit // other mulr0.
Qed.

Theorem kernel_basis : exists d (b : 'I_d -> U -> F),
  let combination x e := \sum_k x k * value (b k) e in
  [/\ (d + count P domain + rank A unknowns equations)%N = size unknowns,
      forall k, solution (b k),
      forall x, {in rest, forall e, combination x e = 0} -> forall k, x k = 0 &
      forall y, solution y -> exists x, {in rest, value y =1 combination x}].
Proof.
have /submxP[W base] : (row_base (image rest) <= image rest)%MS by rewrite eq_row_base.
pose b k := unvec (row k W *m N).
have combinationE x :
    vec rest (fun e => \sum_k x k * value (b k) e) = (\row_k x k) *m row_base (image rest).
  apply/rowP => j; rewrite mulmx_sum_row summxE mxE; apply: eq_bigr => k _.
  by rewrite base row_mul mulmxA -[_ *m N]unvecK // mul_matrix_of !mxE.
exists (\rank (image rest)), b; split.
- rewrite [(_ + count _ _)%N]addnC -rank_on_rest rank_on_domain mxrank_ker subnK //.
  exact: rank_le_rows.
- by move=> k; rewrite solutionE unvecK // submxMl.
- move=> x /vec_eq0/eqP; rewrite combinationE mulmx_free_eq0 ?row_base_free // => /eqP/rowP zero k.
  by have := zero k; rewrite !mxE.
- move=> y /solutionE/(submxMr (matrix_of B unknowns rest)) spanned.
  have /submxP[x y_eq] : (vec rest (value y) <= row_base (image rest))%MS.
    by rewrite eq_row_base -mul_matrix_of.
  exists (x 0); apply/vecP; rewrite combinationE y_eq; congr mulmx.
  by apply/rowP => k; rewrite mxE.
Qed.
End Kernel.
