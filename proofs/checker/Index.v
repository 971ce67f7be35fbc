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

(** The corners lie in the node itself, which spares a search most of its misses of the cache. *)
Inductive index := Empty | Item of N & N & N & N & T | Fork of N & N & N & N & index & index.

Definition bounds (t : index) : box :=
  match t with
  | Empty => ((0, 0), (0, 0))%num
  | Item a b a' b' _ | Fork a b a' b' _ _ => ((a, b), (a', b'))
  end.

Definition item (p : box) (x : T) := Item (s0 p) (t0 p) (s1 p) (t1 p) x.

Definition fork (l r : index) :=
  match l, r with
  | Empty, t | t, Empty => t
  | (Item a b a' b' _ | Fork a b a' b' _ _), (Item c d c' d' _ | Fork c d c' d' _ _) =>
    Fork (N.min a c) (N.min b d) (N.max a' c') (N.max b' d') l r
  end.

Definition chain (ts : seq index) := foldl (fun t u => fork u t) Empty ts.

(** The trees that lie below, across and above the value [middle] of the coordinate d. *)
Fixpoint divide (d : bool) middle (ts below across above : seq index) :=
  if ts is t :: rest then
    let: (lo, hi) := match t with
                     | Empty => (middle, middle)
                     | Item a b a' b' _ | Fork a b a' b' _ _ => if d then (a, a') else (b, b')
                     end in
    if N.leb hi middle then divide d middle rest (t :: below) across above
    else if N.leb middle lo then divide d middle rest below across (t :: above)
    else divide d middle rest below (t :: across) above
  else (below, across, above).

(** Halves the longer side of the region. What lies across the cut is then divided by the other
    coordinate alone. The region and the fuel affect only the speed of a search. *)
Fixpoint grow (fuel : nat) (region : box) (items : seq index) :=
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
  let items := foldl (fun items x => item (box_of x) x :: items) [::] xs in
  grow 128 (foldl (fun p t => hull p (bounds t)) (bounds (head Empty items)) items) items.

Fixpoint search_onto (t : index) (q : box) (found : seq T) :=
  match t with
  | Empty => found
  | Item a b a' b' x => if meets ((a, b), (a', b')) q then x :: found else found
  | Fork a b a' b' l r =>
    if meets ((a, b), (a', b')) q then search_onto r q (search_onto l q found) else found
  end.

Definition search t q := search_onto t q [::].

(** A smaller tree, which gives the same answers to the searches within q. *)
Fixpoint narrow (q : box) (t : index) :=
  match t with
  | Empty => t
  | Item a b a' b' _ => if meets ((a, b), (a', b')) q then t else Empty
  | Fork a b a' b' l r =>
    if meets ((a, b), (a', b')) q
    then if inside ((a, b), (a', b')) q then t else fork (narrow q l) (narrow q r)
    else Empty
  end.

(** Whether P holds of each item, where it searches some trees [near] that. They are narrowed at
    each third level on the way down, so a search costs the same in a mesh of any size. *)
Section Near.
Variables (S : Type) (closer : box -> S -> S) (P : S -> T -> bool).

Fixpoint descend (wait : nat) (near : S) (t : index) :=
  match t with
  | Empty => true
  | Item _ _ _ _ x => P near x
  | Fork _ _ _ _ l r =>
    let near := if wait is 0 then closer (bounds t) near else near in
    let wait := if wait is wait.+1 then wait else 2 in
    descend wait near l && descend wait near r
  end.

Definition every_near := descend 2.
End Near.
End Index.
