(** Checks that each part of the core has one rank at all increasing coordinates.

    A part lists the lines that it meets. On each axis, variable 0 is the place of the first one,
    and variable k > 0 the distance from there to line k. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Strands Lists Certificate Geometry Rules CoreRank.
From TMesh Require Import Polynomials Symbolic.
Set Implicit Arguments.
Unset Strict Implicit.

(** The axes take turns: the numbers of t are even, and those of s odd. *)
Definition number (d : bool) (k : nat) := N.of_nat (d + k.*2).

Definition place_of (v : nat) :=
  if Nat.ltb v 2 then unknown (N.of_nat v)
  else sum_of (unknown (number (odd v) 0)) (unknown (N.of_nat v)).

(** The variables in terms of positive ones. The first place is a difference of two, and the others
    are the gaps between the lines. *)
Fixpoint gaps d k := if k is k'.+1 then sum_of (unknown (number d k.+1)) (gaps d k') else null.
Definition in_gaps (v : N) :=
  let: (d, k) := (odd (N.to_nat v), (N.to_nat v)./2) in
  if k is 0 then difference_of (unknown (number d 0)) (unknown (number d 1)) else gaps d k.

Definition keeps_sign (p : polynomial) :=
  let q := substitute in_gaps p in is_positive q || is_positive (times_integer (-1) q).

Definition same_strand (p q : strand fate) :=
  [&& same (line p) (line q), same (from p) (from q), same (layer p) (layer q) &
      Bool.eqb (direction p) (direction q)].

Section Part.
Variables (G : layout) (members : seq (strand fate)) (P : part).
Implicit Types p q : strand fate.

Definition lines (d : bool) := if d then s_lines P else t_lines P.
Definition is_listed q := has (same (line q)) (lines (direction q)).

(** No column joins it to the rest of the core, and it lists its lines in order. *)
Definition stands_alone :=
  both (fun d => sorted N.ltb (lines d)) &&
  all (fun p => is_listed p &&
         all (fun q => independent G q ||
                       is_listed q && (~~ in_core G q || has (same_strand q) members))
             (crossing G p)) members.

(** The first factors are the places of the lines, numbered like the variables. *)
Definition place_count := (Nat.max (size (lines true)) (size (lines false))).*2.
Definition factor_table :=
  [seq (false, place_of v) | v <- iota 0 place_count] ++
  [seq (signed f, of_terms (terms f)) | f <- factors P].

Definition signs_hold := all (fun f => ~~ f.1 || keeps_sign f.2) factor_table.

(** A column between two members is listed with the vertical one. *)
Definition columns_along p :=
  let before q q' := N.ltb (line q) (line q') ||
                     same (line q) (line q') && N.leb (layer q') (layer q) in
  sort before [seq q <- crossing G p | ~~ independent G q && (~~ in_core G q || direction p)].
Definition part_rows := [seq (p, k) | p <- members, k <- iota 0 (rows_in G p)].
Definition part_columns := [seq (p, q) | p <- members, q <- columns_along p].

(** The coefficient of X^k in (X - the place of q) to the power of its layer. *)
Definition coefficient q k : product :=
  let i := N.to_nat (layer q) in
  (nth Z0 (iter i (times_linear 1 1 0) [:: Zpos 1]) k,
   nseq (i - k) (number (direction q) (find (same (line q)) (lines (direction q))))).

Definition symbolic_entry (r : strand fate * nat) (c : strand fate * strand fate) :=
  if same_strand r.1 c.1 then coefficient c.2 r.2
  else if same_strand r.1 c.2 then coefficient c.1 r.2 else no_entry.

Definition is_eliminated :=
  let: (table, rs, cs) := (factor_table, part_rows, part_columns) in
  let row k := nth (false, null) table (N.to_nat k) in
  eliminates (fun k => (row k).2) (fun k => (row k).1) (size rs) (size cs)
             [seq map (symbolic_entry r) cs | r <- rs] (operations P).
End Part.

(** The parts share out the core, and none of it may be left. *)
Fixpoint each_part (test : seq (strand fate) -> part -> bool) core (parts : seq part) :=
  if parts is P :: parts then
    let n := N.to_nat (strand_count P) in
    test (take n core) P && each_part test (drop n core) parts
  else if core is [::] then true else false.
