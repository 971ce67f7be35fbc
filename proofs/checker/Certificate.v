(** The hints of a certificate. None of them is trusted.
    docs/internals/certificate-format.md gives their text. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Bases Strands.

(** A sparse vector is a list of (place, value). It should be sorted by place. *)
Definition sparse := seq (N * Z).

(** A row of the core: its place in the order of elimination, and its entry in each relation. *)
Definition row_hint := (N * sparse)%type.

(** What becomes of a strand. A pass n > 0 says that rule 1 deletes it in pass n, a pass -n that
    rule 2 does, and 0 that neither does. The other fields matter in the core only. *)
Definition fate := (Z * ((bool * bool) * seq row_hint))%type.
Definition pass (p : strand fate) := (label p).1.
Definition is_counted (p : strand fate) := (label p).2.1.1.
Definition is_dependent (p : strand fate) := (label p).2.1.2.
Definition row_hints (p : strand fate) := (label p).2.2.

Definition Free : fate := (Z0, (false, false, [::])).
Definition Generated (n : positive) : fate := (Zpos n, (false, false, [::])).
Definition Independent (n : positive) : fate := (Zneg n, (false, false, [::])).
Definition Related (rows : seq row_hint) : fate := (Z0, (false, false, rows)).
Definition Dependent (rows : seq row_hint) : fate := (Z0, (false, true, rows)).
Definition Counted (rows : seq row_hint) : fate := (Z0, (true, false, rows)).

Definition V (line from to layer : N) f : strand fate := (((true, layer), (line, (from, to))), f).
Definition H (line from to layer : N) f : strand fate := (((false, layer), (line, (from, to))), f).
Definition Row (place : N) (relations : sparse) : row_hint := (place, relations).
Definition Entry (place : N) (value : Z) := (place, value).
Definition Box (s0 t0 s1 t1 : N) : box := ((s0, t0), (s1, t1)).

(** The column of the layers i and j at the vertex with the ranks a and b. *)
Record column_name := Column { rank_a : N; rank_b : N; layer_i : N; layer_j : N }.

Record hints := Hints {
  s_values : seq Q; t_values : seq Q;
  fillers : seq box;
  strands : seq (strand fate);
  dependences : seq (column_name * sparse);
  modulus : positive;
  pivots : seq column_name }.

(** * Hints for boundary conditions

    The tiles of the outside, each after one that it touches unless it is on the left side of the
    box, and the cuts. The other hints are then about the framed mesh of mathematics/Frames.v. *)
Record frame := Frame { outside_tiles : seq box; cuts : seq (N * Z) }.
Definition Cut (line : N) (order : Z) := (line, order).

(** The tiles of the holes that are held. If there are any: a basis of the space, and splines of the
    framed mesh that complete it, each with the leads that show it independent. *)
Record holding := Holding {
  held_tiles : seq box;
  own_splines : seq function; own_leads : seq column_name;
  other_splines : seq function; other_leads : seq column_name }.
Definition holds_none H := if held_tiles H is [::] then true else false.
Definition NoHolding := Holding [::] [::] [::] [::] [::].

(** * Hints for an audit

    Each verdict comes with its evidence. The lead [Column a b i j] is the coefficient of s^i t^j in
    the mixed difference around the vertex (a, b). *)
Inductive finding :=
  | IsBasis (leads : seq column_name)
  | IsIncomplete (leads : seq column_name)
  | IsIndependent (leads : seq column_name)
  | HasRelation (factors : sparse)
  | HasOutside (function_number : N).

(** * Hints for stability with a core

    An integer times a product of numbered things: of variables in a term, and otherwise of
    factors. The numbers should not decrease. *)
Definition product := (Z * seq N)%type.
Definition Product (coefficient : Z) (numbers : seq N) : product := (coefficient, numbers).

(** A factor is a sum of terms. One that is [signed] is claimed to vanish nowhere. *)
Record factor_hint := Factor { signed : bool; terms : seq product }.

(** [Combine i k u c sums] replaces row i by u times itself plus c times row k. [Pivot i j] takes
    out row i, the only one with an entry in column j. *)
Inductive operation := Combine of N & N & product & product & seq product | Pivot of N & N.

(** A part holds the next few strands of the core. *)
Record part := Part {
  strand_count : N;
  s_lines : seq N; t_lines : seq N;
  factors : seq factor_hint;
  operations : seq operation }.
