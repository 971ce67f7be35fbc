(** A tree of bounding boxes. Each search of the checker, for neighbours, crossings or values,
    asks it which items have a box whose interior meets a given one. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists.
Set Implicit Arguments.
Unset Strict Implicit.

(** The box that is [a, a'] in the coordinate d and [b, b'] in the other one. *)
Definition oriented (d : bool) (a a' b b' : N) : box :=
  if d then ((a, b), (a', b')) else ((b, a), (b', a')).

Definition meets (p q : box) :=
  let: ((a, b), (a', b')) := p in let: ((c, d), (c', d')) := q in
  [&& N.ltb a c', N.ltb c a', N.ltb b d' & N.ltb d b'].

Definition inside (p q : box) :=
  [&& N.leb (s0 q) (s0 p), N.leb (s1 p) (s1 q), N.leb (t0 q) (t0 p) & N.leb (t1 p) (t1 q)].

Definition hull (p q : box) : box :=
  ((N.min (s0 p) (s0 q), N.min (t0 p) (t0 q)), (N.max (s1 p) (s1 q), N.max (t1 p) (t1 q))).

Section Index.
Variable T : Type.

Inductive index := Empty | Item of box & T | Fork of box & index & index.

Definition fork (l r : index) :=
  match l, r with
  | Empty, _ => r
  | _, Empty => l
  | (Item p _ | Fork p _ _), (Item q _ | Fork q _ _) => Fork (hull p q) l r
  end.

Definition chain (items : seq (box * T)) := foldl (fun t x => fork (Item x.1 x.2) t) Empty items.

(** The items that lie below, across and above the value [middle] of the coordinate d. *)
Fixpoint divide d middle (items below across above : seq (box * T)) :=
  if items is x :: rest then
    if N.leb (high d x.1) middle then divide d middle rest (x :: below) across above
    else if N.leb middle (low d x.1) then divide d middle rest below across (x :: above)
    else divide d middle rest below (x :: across) above
  else (below, across, above).

(** Halves the longer side of the region. What lies across the cut is then divided by the other
    coordinate alone. The region and the fuel affect only the speed of a search. *)
Fixpoint grow (fuel : nat) (region : box) (items : seq (box * T)) :=
  match fuel, items with
  | fuel.+1, [:: _, _, _ & _] =>
    let width d := N.sub (high d region) (low d region) in
    let d := N.leb (width false) (width true) in
    if N.leb (width d) 1 then chain items else
    let middle := N.add (low d region) (N.div (width d) 2) in
    let part a a' := oriented d a a' (low (~~ d) region) (high (~~ d) region) in
    let: (below, across, above) := divide d middle items [::] [::] [::] in
    fork (grow fuel (part middle middle) across)
         (fork (grow fuel (part (low d region) middle) below)
               (grow fuel (part middle (high d region)) above))
  | _, _ => chain items
  end.

Definition build (box_of : T -> box) (xs : seq T) :=
  let items := foldl (fun items x => (box_of x, x) :: items) [::] xs in
  if items is x :: _ then grow 128 (foldl (fun p x => hull p x.1) x.1 items) items else Empty.

Definition bounds (t : index) :=
  match t with Empty => ((0, 0), (0, 0))%num | Item p _ | Fork p _ _ => p end.

Fixpoint search_onto (t : index) (q : box) (found : seq T) :=
  match t with
  | Empty => found
  | Item p x => if meets p q then x :: found else found
  | Fork p l r => if meets p q then search_onto r q (search_onto l q found) else found
  end.

Definition search t q := search_onto t q [::].

(** Visits neighbours in turn, so that their searches find the tree in the cache. *)
Fixpoint every (P : T -> bool) (t : index) :=
  match t with Empty => true | Item _ x => P x | Fork _ l r => every P l && every P r end.

(** A smaller tree, which gives the same answers to the searches within q. *)
Fixpoint narrow (q : box) (t : index) :=
  match t with
  | Empty => t
  | Item p _ => if meets p q then t else Empty
  | Fork p l r =>
    if ~~ meets p q then Empty else if inside p q then t else
    match narrow q l, narrow q r with Empty, u | u, Empty => u | l, r => Fork p l r end
  end.

(** As [every], where P searches some trees [near] its item. They are narrowed at each third level
    on the way down, so a search costs the same in a mesh of any size. *)
Section Near.
Variables (S : Type) (closer : box -> S -> S) (P : S -> T -> bool).

Fixpoint descend (wait : nat) (near : S) (t : index) :=
  match t with
  | Empty => true
  | Item _ x => P near x
  | Fork p l r =>
    let: (wait, near) := if wait is wait.+1 then (wait, near) else (2, closer p near) in
    descend wait near l && descend wait near r
  end.

Definition every_near := descend 2.
End Near.
End Index.
