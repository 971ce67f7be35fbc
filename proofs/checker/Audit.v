(** Whether a function is a spline, whether it is zero, and whether some are independent. Each
    question comes down to a few signed sums of its polynomials on squares of the grid. *)
From Coq Require Import ZArith QArith.
From mathcomp Require Import all_ssreflect.
From TMesh Require Import Specification Bases Strands Lists Index Certificate Ranking Geometry.
From TMesh Require Import Frames Framing Elimination Dense Patches.
Set Implicit Arguments.
Unset Strict Implicit.

(** A square is named by its lower corner. A probe is some squares, each with a factor. *)
Definition square := (N * N)%type.
Definition square_box (z : square) : box := (z, (N.succ z.1, N.succ z.2)).
Definition probe := seq (Z * square).

Definition around (zs : probe) :=
  foldl (fun p e => hull p (square_box e.2)) (square_box (head (Z0, (N0, N0)) zs).2) zs.

Definition weight_in (zs : probe) (c : box) :=
  foldl (fun w e => if meets c (square_box e.2) then Z.add w e.1 else w) Z0 zs.

Definition measure (f : shape) (zs : probe) : dense :=
  foldl (fun sum p => let w := weight_in zs p.1 in
                      if Z.eqb w 0 then sum else dense_add (dense_scale w p.2) sum)
        [::] (search f (around zs)).

Definition add_break d (c : box) (a : N) lines :=
  if [&& N.ltb (low d c) a, N.ltb a (high d c) & ~~ has (same a) lines] then a :: lines else lines.

(** The near side of c, and the sides of patches that run through it. *)
Definition breaks d (c : box) (near : seq (box * dense)) :=
  foldl (fun lines p => add_break d c (high d p.1) (add_break d c (low d p.1) lines))
        [:: low d c] near.

Section OneFunction.
Variable f : shape.

Definition is_polynomial_on (c : box) :=
  let near := search f c in let in_t := breaks false c near in
  all (fun a => all (fun b => dense_zero (measure f [:: (1%Z, (a, b)); ((-1)%Z, c.1)])) in_t)
      (breaks true c near).

Definition at_corner (c : box) := measure f [:: (1%Z, c.1)].

(** The function counts as zero on the pieces that are not [kept]. *)
Variables (M : mesh N) (value : bool -> N -> Q) (piece_index : index piece).
Variables (segment_index : bool -> index (segment N)) (kept : piece -> bool).

(** The pieces that the function, or one of their far sides, may meet. *)
Definition near_support :=
  let p := bounds f in search piece_index ((N.pred (s0 p), N.pred (t0 p)), p.2).

Definition is_zero_there :=
  all (fun c => ~~ kept c || is_polynomial_on c.1 && dense_zero (at_corner c.1)) near_support.

Definition across d (c e : piece) : probe :=
  let: (a, b) := (high d c.1, edge_from d (c.1, false) (e.1, false)) in
  let at_line a := if d then (a, b) else (b, a) in
  (if kept c then [:: (1%Z, at_line (N.pred a))] else [::]) ++
  (if kept e then [:: ((-1)%Z, at_line a)] else [::]).

Definition joins_across d (c e : piece) :=
  let jump := measure f (across d c e) in
  dense_zero jump ||
  joins_zero d (value d (high d c.1)) (order_between M segment_index d c.1 e.1) jump.

Definition fits_at (c : piece) :=
  (~~ kept c || is_polynomial_on c.1 && within_degree (m M) (m' M) (at_corner c.1)) &&
  both (fun d => all (joins_across d c) (after piece_index d c.1)).

Definition is_member := all fits_at near_support.
End OneFunction.

(** * Independence

    A lead is a coefficient of the mixed difference of the four polynomials around a vertex, where
    those outside the domain count as zero. A B-spline has few such that are not zero. *)
Section Independence.
Variables (shape_of : function -> option shape) (in_domain : square -> bool).

Definition around_vertex (a b : N) : probe :=
  let sides a := (1%Z, a) :: if same a 0 then [::] else [:: ((-1)%Z, N.pred a)] in
  filter (fun e => in_domain e.2) [seq (Z.mul p.1 q.1, (p.2, q.2)) | p <- sides a, q <- sides b].

Definition lead := (N * (probe * (nat * nat)))%type.
Definition lead_of (e : N * column_name) : lead :=
  let: (place, Column a b i j) := e in (place, (around_vertex a b, (N.to_nat i, N.to_nat j))).

Definition lead_entry (f : shape) (l : lead) :=
  (l.1, dense_entry (measure f l.2.1) l.2.2.1 l.2.2.2).

Definition vector_of (leads : index lead) (F : function) : sparse :=
  if shape_of F is Some f then
    sort (fun e e' => N.leb e.1 e'.1)
         (select (fun e => ~~ Z.eqb e.2 0) (map_onto (lead_entry f) (search leads (bounds f)) [::]))
  else [::].

Definition are_independent (modulus : positive) (names : seq column_name) (Fs : seq function) :=
  let leads := build (fun l : lead => around l.2.1) (map_onto lead_of (numbered names) [::]) in
  Pos.ltb 1 modulus &&
  N.leb (tally (fun _ => true) Fs) (rank_at_least modulus (vector_of leads) Fs).
End Independence.
