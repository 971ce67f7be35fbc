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

Ltac corners := unfold inside, hull, meets, s0, t0, s1, t1; simpl; lia.

Lemma insideE d p q : inside p q =
  [&& low d q <= low d p, high d p <= high d q,
      low (~~ d) q <= low (~~ d) p & high (~~ d) p <= high (~~ d) q].
Proof. by case: d p q => -[[? ?] [? ?]] [[? ?] [? ?]] /=; corners. Qed.

Lemma inside_refl p : inside p p.
Proof. by corners. Qed.

Lemma inside_trans p q r : inside p q -> inside q r -> inside p r.
Proof. by corners. Qed.

Lemma inside_hull p q r : inside r p || inside r q -> inside r (hull p q).
Proof. by corners. Qed.

Lemma meets_inside p p' q q' : inside p p' -> inside q q' -> meets p q -> meets p' q'.
Proof. by case: p p' q q' => [[? ?] [? ?]] [[? ?] [? ?]] [[? ?] [? ?]] [[? ?] [? ?]]; corners. Qed.

Section Searches.
Variable T : Type.
Implicit Types (t : index T) (items : seq (box * T)) (P : pred (box * T)).

Fixpoint contents t :=
  match t with Empty => [::] | Item p x => [:: (p, x)] | Fork _ l r => contents l ++ contents r end.

Definition meeting q : pred (box * T) := fun x => meets x.1 q.

Definition within p : pred (box * T) := fun x => inside x.1 p.

Fixpoint bounding t : Prop :=
  if t is Fork p l r then [/\ all (within p) (contents t), bounding l & bounding r] else True.

Lemma contents_fork l r : contents (fork l r) = contents l ++ contents r.
Proof. by case: l r => [|? ?|? ? ?] [|? ?|? ? ?] //=; rewrite cats0. Qed.

Lemma bounding_fork l r : bounding l -> bounding r -> bounding (fork l r).
Proof.
pose top t := match t with Empty => None | Item p _ | Fork p _ _ => Some p end.
have topP t p : bounding t -> top t = Some p -> all (within p) (contents t).
  by case: t => [|p' x _ [<-]|p' l' r' [? _ _] [<-]] //=; rewrite /within inside_refl.
move=> left right.
have both p p' : top l = Some p -> top r = Some p' -> bounding (Fork (hull p p') l r).
  move=> /(topP _ _ left) in_l /(topP _ _ right) in_r; split=> //; rewrite /= all_cat.
  by apply/andP; split; [move: in_l | move: in_r]; apply: sub_all => x;
    rewrite /within => part; rewrite inside_hull // part ?orbT.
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

Lemma none_meeting p q items : all (within p) items -> ~~ meets p q ->
  filter (meeting q) items = [::].
Proof.
move=> + misses; elim: items => //= x items IH /andP[part /IH ->].
by case: ifP misses => // /(meets_inside part (inside_refl q)) ->.
Qed.

Lemma search_ontoE t q found : bounding t ->
  search_onto t q found = catrev (map snd (filter (meeting q) (contents t))) found.
Proof.
elim: t found => [|p x|p l IHl r IHr] found //=; first by rewrite /meeting /=; case: meets.
case=> covers left right; case: ifPn => [_|/(none_meeting covers) -> //].
by rewrite IHr // IHl // filter_cat map_cat catrev_catl.
Qed.

(** * Narrowing *)

Lemma narrowP q t : bounding t -> [/\ bounding (narrow q t),
  forall P, all P (contents t) -> all P (contents (narrow q t)) &
  forall q', inside q' q ->
    filter (meeting q') (contents (narrow q t)) = filter (meeting q') (contents t)].
Proof.
have misses p q' : ~~ meets p q -> inside q' q -> ~~ meets p q'.
  by move=> + part; apply/contra/meets_inside/part/inside_refl.
elim: t => [|p x|p l IHl r IHr] //=.
  by case: ifPn => // /misses none _; split=> //= q' /none/negbTE; rewrite /meeting => ->.
case=> covers left right; case: ifP => [/misses none|_].
  by split=> //= q' /none/(none_meeting covers).
case: ifP => // _; have [left' sub_l same_l] := IHl left; have [right' sub_r same_r] := IHr right.
have sub P : all P (contents l ++ contents r) ->
  all P (contents (narrow q l) ++ contents (narrow q r)).
  by rewrite !all_cat => /andP[/sub_l -> /sub_r].
set u := match narrow q l with Empty => _ | _ => _ end.
have [bounded ->] : bounding u /\ contents u = contents (narrow q l) ++ contents (narrow q r).
  move/sub: covers left' right'; rewrite {}/u.
  by case: (narrow q l) (narrow q r) => [|? ?|? ? ?] [|? ?|? ? ?] //=; rewrite cats0.
by split=> // q' part; rewrite !filter_cat same_l ?same_r.
Qed.

(** The tree u stands for t within q. *)
Definition stands_for t q u := bounding u /\ forall q', inside q' q -> search u q' = search t q'.

Lemma stands_narrow t p q u : inside p q -> stands_for t p u -> stands_for t p (narrow q u).
Proof.
move=> part [bounded same]; have [bounded' _ found] := narrowP q bounded; split=> // q' small.
by rewrite -same // /search !search_ontoE // found // (inside_trans small).
Qed.

(** * A tree that is built from a list *)

Variables (box_of : T -> box) (xs : seq T).

Lemma build_holds : holds (build box_of xs) [seq (box_of x, x) | x <- xs].
Proof.
suff [bounded same] : holds (build box_of xs) [seq (box_of x, x) | x <- rev xs].
  by split=> // P; rewrite same map_rev count_rev.
rewrite /build -[xs in foldl _ _ xs]revK foldl_rev -[foldr _ _ _]/(map _ _).
by case: (map _ _) => [|x items]; last exact: grow_holds.
Qed.

Theorem count_search (P : pred T) q :
  count P (search (build box_of xs) q) = count (fun x => P x && meets (box_of x) q) xs.
Proof.
move: (build _ _) build_holds => t [bounded same].
by rewrite /search search_ontoE // count_rev count_map count_filter same count_map.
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

Lemma all_within_bounds : all (fun x => inside (box_of x) (bounds (build box_of xs))) xs.
Proof.
move: (build _ _) build_holds => t [bounded items].
have: all (within (bounds t)) (contents t).
  by case: t bounded {items} => [|p x _|p l r []] //=; rewrite /within inside_refl.
by rewrite all_count -count_predT !items count_predT -all_count all_map.
Qed.

Lemma stands_build q : stands_for (build box_of xs) q (build box_of xs).
Proof. by move: (build _ _) build_holds => t []. Qed.

Lemma every_nearE S (valid : box -> S -> Prop) closer (P : S -> T -> bool) whole :
  (forall p, valid p whole) ->
  (forall p q near, inside p q -> valid p near -> valid p (closer q near)) ->
  (forall x near, valid (box_of x) near -> P near x = P whole x) ->
  every_near closer P whole (build box_of xs) = all (P whole) xs.
Proof.
move=> start step same; rewrite -everyE; move: (build _ _) build_holds => tree [bounded items].
pose fits near t := forall x, List.In x (contents t) -> x.1 = box_of x.2 /\ valid x.1 near.
suff: forall t wait near, bounding t -> fits near t ->
    descend closer P wait near t = every (P whole) t.
  apply=> // x x_in; split=> //; apply/eqP; move: x x_in; apply/List.forallb_forall.
  rewrite -[List.forallb _ _]/(all _ _) all_count -count_predT !items count_predT -all_count
    all_map.
  by elim: (xs) => //= ? ? ->; rewrite eqxx.
elim=> [|p x|p l IHl r IHr] wait near //=.
  by move=> _ /(_ (p, x))[|/= ->]; [left | apply: same].
case=> /List.forallb_forall covers left right fit.
have both wait' near' : fits near' (Fork p l r) ->
    descend closer P wait' near' l && descend closer P wait' near' r =
    every (P whole) l && every (P whole) r.
  by move=> fit'; rewrite IHl ?IHr // => x x_in; apply/fit'/List.in_or_app; auto.
case: wait => [|wait]; apply: both => // x /[dup] /covers part /fit[? ?].
by split=> //; apply: step.
Qed.
End Searches.
Global Opaque build.

Lemma perm_search (T : eqType) (box_of : T -> box) xs q :
  perm_eq (search (build box_of xs) q) [seq x <- xs | meets (box_of x) q].
Proof. by apply/permP => P; rewrite count_search count_filter. Qed.

Lemma mem_search (T : eqType) (box_of : T -> box) xs q x :
  (x \in search (build box_of xs) q) = meets (box_of x) q && (x \in xs).
Proof. by rewrite (perm_mem (perm_search _ _ _)) mem_filter. Qed.
