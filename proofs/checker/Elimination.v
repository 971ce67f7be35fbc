(** Sparse integer vectors, and a lower bound on their rank by elimination modulo an integer. *)
From Coq Require Import ZArith FMapPositive.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Lists Certificate.
Set Implicit Arguments.
Unset Strict Implicit.

Section Sum.
(** [reduce] is the identity, or takes a remainder. *)
Variables (reduce : Z -> Z) (factor : Z).

Definition push (k : N) (x : Z) (done : sparse) :=
  let y := reduce x in if Z.eqb y 0 then done else (k, y) :: done.

(** The reverse of [done], and then factor * u + v. *)
Fixpoint add_onto (u : sparse) : sparse -> sparse -> sparse :=
  if u is (k, x) :: u' then
    fix along v done :=
      if v is (l, y) :: v' then
        match N.compare k l with
        | Lt => add_onto u' v (push k (Z.mul factor x) done)
        | Eq => add_onto u' v' (push k (Z.add (Z.mul factor x) y) done)
        | Gt => along v' ((l, y) :: done)
        end
      else add_onto u' v (push k (Z.mul factor x) done)
  else fun v done => catrev done v.

Definition add_multiple (u v : sparse) := add_onto u v [::].
End Sum.

Definition digit := 512%num.

Section Echelon.
Variable modulus : positive.

Definition residue (x : Z) := Z.modulo x (Zpos modulus).

Fixpoint power_mod (x : Z) (n : positive) :=
  match n with
  | xH => x
  | xO n => power_mod (residue (Z.mul x x)) n
  | xI n => residue (Z.mul x (power_mod (residue (Z.mul x x)) n))
  end.

(** Fermat's inverse. Its result is checked, so the modulus is not assumed to be prime. *)
Definition inverse (x : Z) := power_mod x (Pos.sub modulus 2).

(** The places that have a pivot, and for each the vector that starts there with a 1. *)
Record echelon := Echelon { places : seq N; vector_at : PositiveMap.t sparse }.

(** The map branches on the lowest bits first. With its last two digits swapped, a place shares most
    of its path with the next, which keeps both in the cache. *)
Definition key (k : N) :=
  let: (rest, last) := N.div_eucl k digit in let: (front, middle) := N.div_eucl rest digit in
  if N.add middle (N.mul digit (N.add last (N.mul digit (N.succ front)))) is Npos n then n else xH.

Definition starts_at (k : N) (v : sparse) :=
  if v is (l, x) :: rest then [&& same l k, Z.eqb x 1 & all (fun e => N.ltb k e.1) rest] else false.

(** Clears the first entry of v until no pivot is there. Each pivot serves once at most, so the
    list of places is fuel enough. *)
Fixpoint insert (fuel : seq N) (E : echelon) (v : sparse) :=
  if v is (k, x) :: _ then
    if PositiveMap.find (key k) (vector_at E) is Some u then
      if fuel is _ :: fuel then insert fuel E (add_multiple residue (Z.opp x) u v) else E
    else
      let u := add_multiple residue (inverse x) v [::] in
      if starts_at k u then Echelon (k :: places E) (PositiveMap.add (key k) u (vector_at E)) else E
  else E.

Definition rank_at_least T (vector : T -> sparse) (xs : seq T) :=
  let add E x := insert (places E) E (add_multiple residue 1 (vector x) [::]) in
  tally (fun _ => true) (places (foldl add (Echelon [::] (PositiveMap.empty sparse)) xs)).
End Echelon.
