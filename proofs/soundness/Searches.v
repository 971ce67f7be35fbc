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
  match t with
  | Empty => [::]
  | Item _ _ _ _ x => [:: (bounds t, x)]
  | Fork _ _ _ _ l r => contents l ++ contents r
  end.

Definition meeting q : pred (box * T) := fun x => meets x.1 q.

Definition within p : pred (box * T) := fun x => inside x.1 p.

Fixpoint bounding t : Prop :=
  if t is Fork _ _ _ _ l r then [/\ all (within (bounds t)) (contents t), bounding l & bounding r]
  else True.

Lemma within_bounds t : bounding t -> all (within (bounds t)) (contents t).
Proof. by case: t => [|? ? ? ? x _|? ? ? ? l r []] //=; rewrite /within inside_refl. Qed.

Lemma contents_fork l r : contents (fork l r) = contents l ++ contents r.
Proof. by case: l r => [|? ? ? ? ?|? ? ? ? ? ?] [|? ? ? ? ?|? ? ? ? ? ?] //=; rewrite cats0. Qed.

Lemma bounding_fork l r : bounding l -> bounding r -> bounding (fork l r).
Proof.
move=> left right; have: all (within (hull (bounds l) (bounds r))) (contents l ++ contents r).
  rewrite all_cat; apply/andP; split; [move/within_bounds: left | move/within_bounds: right];
    by apply: sub_all => x; rewrite /within => part; rewrite inside_hull // part ?orbT.
by case: l r left right => [|? ? ? ? ?|? ? ? ? ? ?] [|? ? ? ? ?|? ? ? ? ? ?].
Qed.

Definition holds t items := bounding t /\ forall P, count P (contents t) = count P items.

Definition all_contents (ts : seq (index T)) := flatten (map contents ts).
Local Notation all_bounding := (List.Forall bounding).

Lemma chain_holds ts : all_bounding ts -> holds (chain ts) (all_contents ts).
Proof.
elim/last_ind: ts => // ts t IH; rewrite -cats1 => /List.Forall_app[/IH[bounded same]].
case/List.Forall_cons_iff => last _; rewrite /chain foldl_cat; split=> [|P];
  first exact: bounding_fork.
by rewrite contents_fork /all_contents map_cat flatten_cat !count_cat same addn0 addnC.
Qed.

Lemma divideP d middle ts below across above :
  all_bounding ts -> all_bounding below -> all_bounding across -> all_bounding above ->
  let: (below', across', above') := divide d middle ts below across above in
  [/\ all_bounding below', all_bounding across', all_bounding above' & forall P,
      let n ts := count P (all_contents ts) in
      n across' + (n below' + n above') = n ts + n across + n below + n above].
Proof.
move=> each; elim: each below across above => [|t {}ts here _ IH] below across above ? ? ?.
  by split=> // P /=; rewrite addnA.
cbn [divide]; case: (match t with Empty => _ | _ => _ end) => lo hi.
case: ifP => _; last case: ifP => _;
  [have := IH (t :: below) across above | have := IH below across (t :: above) |
   have := IH below (t :: across) above];
  case: divide => -[? ? ?] [] //; try exact: List.Forall_cons.
all: by move=> ? ? ? same; split=> // P; have := same P; rewrite /all_contents /= !count_cat; lia.
Qed.

Lemma grow_holds fuel region ts : all_bounding ts -> holds (grow fuel region ts) (all_contents ts).
Proof.
elim: fuel region ts => [|fuel IH] region ts; first exact: chain_holds.
case: ts => [|t1 [|t2 [|t3 rest]]]; try exact: chain_holds.
cbn [grow]; move: [:: t1, t2, t3 & rest] => ts; case: ifP => _; first exact: chain_holds.
set d := N.leb _ _; set middle := N.add _ _; have none := List.Forall_nil bounding.
move/(divideP d middle)/(_ none none none); case: divide => -[below across] above [? ? ? same].
split=> [|P]; first by do !apply: bounding_fork; apply: (proj1 (IH _ _ _)).
by rewrite !contents_fork !count_cat !(proj2 (IH _ _ _)) // same !addn0.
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
elim: t found => [|? ? ? ? x|? ? ? ? l IHl r IHr] found //; cbn [search_onto].
  by cbn [contents filter]; rewrite /meeting; case: meets.
case=> covers left right; case: ifPn => [_|/(none_meeting covers) -> //].
by rewrite IHr // IHl // filter_cat map_cat catrev_catl.
Qed.

(** * Narrowing *)

Lemma narrowP q t : bounding t -> bounding (narrow q t) /\ forall q', inside q' q ->
  filter (meeting q') (contents (narrow q t)) = filter (meeting q') (contents t).
Proof.
have misses p q' : ~~ meets p q -> inside q' q -> ~~ meets p q'.
  by move=> + part; apply/contra/meets_inside/part/inside_refl.
elim: t => [|? ? ? ? x|? ? ? ? l IHl r IHr] //; cbn [narrow].
  case: ifPn => // /misses none _; split=> // q' /none/negbTE.
  by cbn [contents filter]; rewrite /meeting => ->.
case=> covers left right; case: ifPn => [_|/misses none]; last first.
  by split=> // q' /none/(none_meeting covers).
case: ifP => // _; have [left' same_l] := IHl left; have [right' same_r] := IHr right.
by split=> [|q' part]; [apply: bounding_fork | rewrite contents_fork !filter_cat same_l ?same_r].
Qed.

(** The tree u stands for t within q. *)
Definition stands_for t q u := bounding u /\ forall q', inside q' q -> search u q' = search t q'.

Lemma stands_narrow t p q u : inside p q -> stands_for t p u -> stands_for t p (narrow q u).
Proof.
move=> part [bounded same]; have [bounded' found] := narrowP q bounded; split=> // q' small.
by rewrite -same // /search !search_ontoE // found // (inside_trans small).
Qed.

(** * A tree that is built from a list *)

Variables (box_of : T -> box) (xs : seq T).

Lemma build_holds : holds (build box_of xs) [seq (box_of x, x) | x <- xs].
Proof.
rewrite /build; set items := foldl _ [::] xs; move: (foldl _ _ items) => region.
have [/(grow_holds 128 region)] : all_bounding items /\
    all_contents items = rev [seq (box_of x, x) | x <- xs].
  rewrite {}/items; elim/last_ind: (xs) => [|ys y [? IH]]; first by split=> //;
    apply: List.Forall_nil.
  rewrite map_rcons rev_rcons -IH -cats1 foldl_cat /=; split; first exact: List.Forall_cons.
  by case: (box_of y) => [[? ?] [? ?]].
move: (grow _ _ _) => t [bounded same] total.
by split=> // P; rewrite same total count_rev.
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

Lemma all_within_bounds : all (fun x => inside (box_of x) (bounds (build box_of xs))) xs.
Proof.
move: (build _ _) build_holds => t [bounded items].
by have := within_bounds bounded; rewrite all_count -count_predT !items count_predT -all_count
  all_map.
Qed.

Lemma stands_build q : stands_for (build box_of xs) q (build box_of xs).
Proof. by move: (build _ _) build_holds => t []. Qed.

Lemma every_nearE S (valid : box -> S -> Prop) closer (P : S -> T -> bool) whole :
  (forall p, valid p whole) ->
  (forall p q near, inside p q -> valid p near -> valid p (closer q near)) ->
  (forall x near, valid (box_of x) near -> P near x = P whole x) ->
  every_near closer P whole (build box_of xs) = all (P whole) xs.
Proof.
move=> start step same; move: (build _ _) build_holds => tree [bounded items].
pose every (P : pred T) t := all (P \o snd) (contents t).
have <- : every (P whole) tree = all (P whole) xs.
  by rewrite /every !all_count -!count_predT !items !count_map.
pose fits near t := forall x, List.In x (contents t) -> x.1 = box_of x.2 /\ valid x.1 near.
suff: forall t wait near, bounding t -> fits near t ->
    descend closer P wait near t = every (P whole) t.
  apply=> // x x_in; split=> //; apply/eqP; move: x x_in; apply/List.forallb_forall.
  rewrite -[List.forallb _ _]/(all _ _) all_count -count_predT !items count_predT -all_count
    all_map.
  by elim: (xs) => //= ? ? ->; rewrite eqxx.
elim=> [|a b a' b' x|a b a' b' l IHl r IHr] wait near //=.
  by rewrite /every /= andbT => _ /(_ (a, b, (a', b'), x))[|/= ->]; [left | apply: same].
case=> /List.forallb_forall covers left right fit.
have both wait' near' : fits near' (Fork a b a' b' l r) ->
    descend closer P wait' near' l && descend closer P wait' near' r =
    every (P whole) (Fork a b a' b' l r).
  by move=> fit'; rewrite /every all_cat IHl ?IHr // => x x_in; apply/fit'/List.in_or_app; auto.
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
