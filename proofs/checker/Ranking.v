(** From rational coordinates to their ranks among the hinted values, and back. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists.
Set Implicit Arguments.
Unset Strict Implicit.

(** A search tree of (rank, value). *)
Inductive table := NoValue | Value of N & Q & table & table.

(** A balanced tree of at most 2^depth - 1 values from the front of xs, and the other values. *)
Fixpoint balanced (depth : nat) (xs : seq (N * Q)) : table * seq (N * Q) :=
  if depth is depth.+1 then
    let: (l, rest) := balanced depth xs in
    if rest is (a, x) :: rest then let: (r, rest) := balanced depth rest in (Value a x l r, rest)
    else (l, [::])
  else (NoValue, xs).

Definition numbered T (xs : seq T) :=
  rev (foldl (fun '(a, ys) x => (N.succ a, (a, x) :: ys)) (0%num, [::]) xs).2.
Definition length (xs : seq Q) := tally (fun _ => true) xs.
Definition table_of (xs : seq Q) := (balanced (N.size_nat (length xs)) (numbered xs)).1.

(** Most meshes have one denominator. *)
Definition compare (x y : Q) :=
  if Z.eqb (Zpos (Qden x)) (Zpos (Qden y)) then Z.compare (Qnum x) (Qnum y) else Qcompare x y.

Fixpoint rank_in (t : table) (missing : N) (x : Q) :=
  if t is Value a y l r then
    match compare x y with Eq => a | Lt => rank_in l missing x | Gt => rank_in r missing x end
  else missing.

Fixpoint value_in (t : table) (a : N) :=
  if t is Value b y l r then
    match N.compare a b with Eq => Some y | Lt => value_in l a | Gt => value_in r a end
  else None.

Definition less (x y : Q) := if Qcompare x y is Lt then true else false.

(** A number outside the values from [first] to [last] gets the rank of the nearer one. *)
Definition clamped (t : table) (first last : Q) (top : N) (x : Q) :=
  if ~~ less first x then N0 else if ~~ less x last then top else rank_in t (N.succ top) x.

Definition increasing (xs : seq Q) := if xs is x :: ((_ :: _) as ys) then path less x ys else false.

(** That the tree holds every value is quicker to check than to prove. *)
Definition tabulates (t : table) (xs : seq Q) :=
  all (fun e => isSome (value_in t e.1)) (numbered xs).

Definition ranked_mesh (f g : Q -> N) (M : mesh Q) :=
  Mesh (m M) (m' M) (r_v M) (r_h M) (map_onto (map_cell f g) (cells M) [::])
       (map_onto (map_segment f g) (v_segments M) [::])
       (map_onto (map_segment g f) (h_segments M) [::]).
