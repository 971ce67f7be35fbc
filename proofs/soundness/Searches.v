(** A search of the index finds exactly the items whose boxes meet the given one, however the
    tree was split. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect zify.
From TMesh Require Import Specification Strands Lists Index.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma meetsE d p q : meets p q = [&& low d p < high d q, low d q < high d p,
                                     low (~~ d) p < high (~~ d) q & low (~~ d) q < high (~~ d) p].
Proof.
case: p q => [[? ?] [? ?]] [[? ?] [? ?]]; rewrite /meets !ltbE.
by case: d => //=; rewrite andbA andbC -andbA.
Qed.

Lemma meets_hull p p' q : meets p q || meets p' q -> meets (hull p p') q.
Proof.
by case: p p' q => [[? ?] [? ?]] [[? ?] [? ?]] [[? ?] [? ?]]; rewrite /= /s0 /t0 /s1 /t1 /=; lia.
Qed.

Section Searches.
Variable T : Type.
Implicit Types (t : index T) (items : seq (box * T)) (P : pred (box * T)).

Fixpoint contents t :=
  match t with Empty => [::] | Item p x => [:: (p, x)] | Fork _ l r => contents l ++ contents r end.

Definition meeting q : pred (box * T) := fun x => meets x.1 q.

Fixpoint bounding t : Prop :=
  if t is Fork p l r
  then [/\ forall q, has (meeting q) (contents t) -> meets p q, bounding l & bounding r] else True.

Lemma contents_fork l r : contents (fork l r) = contents l ++ contents r.
Proof. by case: l r => [|? ?|? ? ?] [|? ?|? ? ?] //=; rewrite cats0. Qed.

Lemma bounding_fork l r : bounding l -> bounding r -> bounding (fork l r).
Proof.
pose top t := match t with Empty => None | Item p _ | Fork p _ _ => Some p end.
have topP t p q : bounding t -> top t = Some p -> has (meeting q) (contents t) -> meets p q.
  by case: t => [|p' x _ [<-]|p' l' r' [/(_ q) + _ _] [<-]] //=; rewrite orbF.
move=> left right.
have both p p' : top l = Some p -> top r = Some p' -> bounding (Fork (hull p p') l r).
  move=> top_l top_r; split=> // q; rewrite /= has_cat => found; apply: meets_hull.
  by case/orP: found => [/(topP _ _ _ left top_l)|/(topP _ _ _ right top_r)] ->; rewrite ?orbT.
by case: l r left right both => [|? ?|? ? ?] [|? ?|? ? ?] // _ _; apply.
Qed.

Definition holds t items := bounding t /\ forall P, count P (contents t) = count P items.

Lemma chain_holds items : holds (chain items) items.
Proof.
elim/last_ind: items => // items [p x] [bounded same]; rewrite /chain -cats1 foldl_cat.
split=> [|P]; first exact: (@bounding_fork (Item p x)).
by rewrite (contents_fork (Item p x)) !count_cat same addnC.
Qed.

Lemma count_divide P d middle items below across above :
  let: (below', across', above') := divide d middle items below across above in
  count P across' + (count P below' + count P above') =
  count P items + count P across + count P below + count P above.
Proof.
elim: items below across above => [|x items IH] below across above /=; first by rewrite addnA.
case: ifP => _; last case: ifP => _.
- by have := IH (x :: below) across above; case: divide => -[? ? ?] /=; lia.
- by have := IH below across (x :: above); case: divide => -[? ? ?] /=; lia.
- by have := IH below (x :: across) above; case: divide => -[? ? ?] /=; lia.
Qed.

Lemma grow_holds fuel region items : holds (grow fuel region items) items.
Proof.
elim: fuel region items => [|fuel IH] region items; first exact: chain_holds.
case: items => [|x1 [|x2 [|x3 rest]]]; try exact: chain_holds.
cbn [grow]; move: [:: x1, x2, x3 & rest] => items; case: ifP => _; first exact: chain_holds.
set d := N.leb _ _; set middle := N.add _ _.
have := fun P => count_divide P d middle items [::] [::] [::].
case: divide => -[below across] above same; split=> [|P].
  by do !apply: bounding_fork; apply: (proj1 (IH _ _)).
by rewrite !contents_fork !count_cat !(proj2 (IH _ _)) same !addn0.
Qed.

Lemma count_search_onto (P : pred T) t q found : bounding t ->
  count P (search_onto t q found) =
  count (fun x => P x.2 && meeting q x) (contents t) + count P found.
Proof.
elim: t found => [|p x|p l IHl r IHr] found //=.
  by rewrite /meeting /=; case: meets; rewrite /= ?andbT ?andbF addn0.
case=> /(_ q) covers left right; case: ifPn => [_|/(contra covers)].
  by rewrite IHr // IHl // count_cat addnCA addnA.
rewrite has_count -leqNgt => none; apply/eqP; rewrite eq_sym -[X in _ == X]add0n eqn_add2r.
by rewrite -leqn0 (leq_trans _ none) // sub_count // => x /andP[].
Qed.

Variables (box_of : T -> box) (xs : seq T).

Lemma build_holds : holds (build box_of xs) [seq (box_of x, x) | x <- xs].
Proof. by rewrite /build map_ontoE cats0; apply: grow_holds. Qed.

Theorem count_search (P : pred T) q :
  count P (search (build box_of xs) q) = count (fun x => P x && meets (box_of x) q) xs.
Proof.
by have [bounded same] := build_holds; rewrite count_search_onto // same count_map addn0.
Qed.

Lemma has_search (P : pred T) q :
  has P (search (build box_of xs) q) = has (fun x => P x && meets (box_of x) q) xs.
Proof. by rewrite !has_count count_search. Qed.

Lemma everyE (P : pred T) : every P (build box_of xs) = all P xs.
Proof.
have -> t : every P t = all (fun x => P x.2) (contents t).
  by elim: t => [|p x|p l IHl r IHr] /=; rewrite ?andbT // all_cat IHl IHr.
by have [_ same] := build_holds; rewrite !all_count -!count_predT !same !count_map.
Qed.
End Searches.

Lemma perm_search (T : eqType) (box_of : T -> box) xs q :
  perm_eq (search (build box_of xs) q) [seq x <- xs | meets (box_of x) q].
Proof. by apply/permP => P; rewrite count_search count_filter. Qed.

Lemma mem_search (T : eqType) (box_of : T -> box) xs q x :
  (x \in search (build box_of xs) q) = meets (box_of x) q && (x \in xs).
Proof. by rewrite (perm_mem (perm_search _ _ _)) mem_filter. Qed.

Global Opaque build.
