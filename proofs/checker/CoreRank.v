(** The two bounds on the rank of the core: pivots modulo an integer, and exact sums that vanish. *)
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

Definition column_named (c : column_name) :=
  match strand_through true (rank_a c) (rank_b c) (layer_i c),
        strand_through false (rank_b c) (rank_a c) (layer_j c) with
  | Some v, Some h => Some (v, h)
  | _, _ => None
  end.

Definition pivot_vector (c : column_name) :=
  if column_named c is Some (v, h) then image (fun r => [:: ((hint_of r).1, 1%Z)]) v h else [::].

Definition lower_bound (pivots : seq column_name) := rank_at_least modulus pivot_vector pivots.

(** The upper bound has three shares. First come the columns of the counted strands. On the other
    columns, the related strands add their rows less the relations among them, and the dependent
    strands add their columns less the dependences among them. *)
Variables (strands : seq (strand fate)) (dependences : seq (column_name * sparse)).
Variable columns_where : (strand fate -> strand fate -> bool) -> N.

Definition counted p := in_core G p && is_counted p.
Definition related p := in_core G p && ~~ is_counted p && ~~ is_dependent p.
Definition dependent p := in_core G p && ~~ is_counted p && is_dependent p.
Definition on_counted v h := counted v || counted h.
Definition on_dependent v h := ~~ on_counted v h && (dependent v || dependent h).

Definition is_zero (u : sparse) := if u is [::] then true else false.
Definition relations_at r := if related r.1 then (hint_of r).2 else [::].

Definition relations_hold :=
  let fails v h := ~~ on_counted v h && ~~ is_zero (image relations_at v h) in
  same (columns_where fails) 0.

Definition vertex (a b : N) := past true a b (N.succ b).
Definition dependence_index := build (fun e => vertex (rank_a e.1) (rank_b e.1)) dependences.

Section Dependences.
Variable hinted : index (column_name * sparse).

Definition dependences_at (c : strand fate * strand fate) : sparse :=
  let: (v, h) := c in
  if [&& ~~ independent G v, ~~ independent G h & on_dependent v h] then
    let here e := same (layer_i e.1) (layer v) && same (layer_j e.1) (layer h) in
    if select here (search hinted (vertex (line v) (line h))) is e :: _ then e.2 else [::]
  else [::].

(** Each dependence sums to zero in each row of p. *)
Definition rows_vanish p :=
  let term q := (entries p q, dependences_at (column_of p q)) in
  let terms := map_onto term (crossing G p) [::] in
  all (fun k => is_zero (foldl (fun sum e => add_multiple id (nth Z0 e.1 k) e.2 sum) [::] terms))
      (iota 0 (rows_in G p)).

Definition dependences_hold := all (fun p => ~~ dependent p || rows_vanish p) strands.

(** The rows that just one relation uses suffice to show that the relations are independent, and
    likewise the columns for the dependences. *)
Definition own_rows :=
  foldl (fun rs p => if related p then select (fun r => single (relations_at r))
                                              (map (pair p) (iota 0 (rows_in G p))) ++ rs else rs)
        [::] strands.

Definition own_column (e : column_name * sparse) :=
  if single e.2 then oapp dependences_at [::] (column_named e.1) else [::].

Definition bounds_meet (rank : N) :=
  N.leb (N.add (columns_where on_counted)
               (N.add (count_rows G strands related) (columns_where on_dependent)))
        (N.add rank (N.add (rank_at_least modulus relations_at own_rows)
                           (rank_at_least modulus own_column dependences))).
End Dependences.
End CoreRank.
