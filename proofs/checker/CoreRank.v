(** The two bounds on the rank of the core: pivots modulo an integer, and exact relations. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists Index Certificate Ranking Geometry Rules.
From TMesh Require Import Elimination.
Set Implicit Arguments.
Unset Strict Implicit.

(** The coefficients of (b X - a) times the polynomial cs, plus the constant [carry]. *)
Fixpoint times_linear (a b carry : Z) (cs : seq Z) :=
  if cs is c :: cs then Z.sub carry (Z.mul a c) :: times_linear a b (Z.mul b c) cs else [:: carry].

Section CoreRank.
Variables (G : layout) (value : bool -> N -> Q) (modulus : positive).
Implicit Types p q v h : strand fate.

Definition position p := value (direction p) (line p).
Definition denominator p := Zpos (Qden (position p)).
Definition scale p := iter (N.to_nat (layer p)) (Z.mul (denominator p)) 1%Z.

(** The entries in the rows of p of its column with q, times [scale p * scale q]. *)
Definition entries p q :=
  iter (N.to_nat (layer q)) (times_linear (Qnum (position q)) (denominator q) 0) [:: scale p].

Definition hint_of (r : strand fate * nat) : row_hint := nth (0%num, [::]) (row_hints r.1) r.2.

(** The sum, over the rows r of the core, of the column's entry in r times the vector f r. *)
Definition add_half (f : strand fate * nat -> sparse) p q (sum : sparse) :=
  if in_core G p then
    let cs := entries p q in
    foldr (fun k => add_multiple id (nth Z0 cs k) (f (p, k))) sum (iota 0 (rows_in G p))
  else sum.
Definition image f v h := add_half f v h (add_half f h v [::]).

(** The lower bound: the rank of the hinted columns, with their rows in the hinted places. *)
Definition strand_through d (a b i : N) :=
  ohead (select (fun p => same (layer p) i && ~~ independent G p)
                (search (strand_index G d) (past d a b (N.succ b)))).

Definition pivot_vector (c : pivot) :=
  match strand_through true (pivot_a c) (pivot_b c) (pivot_i c),
        strand_through false (pivot_b c) (pivot_a c) (pivot_j c) with
  | Some v, Some h => image (fun r => [:: ((hint_of r).1, 1%Z)]) v h
  | _, _ => [::]
  end.

Definition lower_bound (pivots : seq pivot) := rank_at_least modulus pivot_vector pivots.

(** The upper bound: a counted strand adds its columns to the rank at most, and the others add
    their rows, less the independent relations among those rows. *)
Variable strands : seq (strand fate).

Definition counted p := in_core G p && is_counted p.
Definition related p := in_core G p && ~~ is_counted p.
Definition relations_at r := (hint_of r).2.

Definition relations_hold :=
  let fails v h := [&& ~~ counted v, ~~ counted h &
                       if image relations_at v h is [::] then false else true] in
  same (count_columns G strands fails) 0.

(** The rows that just one relation uses suffice to show that the relations are independent. *)
Definition own_rows :=
  foldl (fun rs p => if related p then select (fun r => single (relations_at r))
                                              (map (pair p) (iota 0 (rows_in G p))) ++ rs else rs)
        [::] strands.

Definition bounds_meet (rank : N) :=
  N.leb (N.add (count_columns G strands (fun v h => counted v || counted h))
               (count_rows G strands related))
        (N.add rank (rank_at_least modulus relations_at own_rows)).
End CoreRank.
