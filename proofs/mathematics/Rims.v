(** The specification's boundary conditions in ranks: a cell joins zero, with one order, towards
    each tile that borders it and is no cell. *)
From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum poly zify ssrZ.
From TMesh Require Import Specification Strands Joins Frames Outside.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.Theory GRing.Theory.
Local Open Scope ring_scope.

Section Joins.
Variable R : realFieldType.
Implicit Types l p q : bipoly R.

Lemma join_sym r l p q : join r l p q -> join r l q p.
Proof. by case=> e jump; exists (- e); rewrite mulNr -jump opprB. Qed.

Lemma join_negative r l p q : Z.ltb r Z0 -> join r l p q.
Proof. by move=> low; exists (p - q); rewrite (_ : Z.to_nat _ = 0%N) ?mulr1 //; lia. Qed.

Lemma join_lower r r' l p q : Z.le r r' -> join r' l p q -> join r l p q.
Proof.
move=> lower [e jump]; exists (e * l ^+ (Z.to_nat (r' + 1) - Z.to_nat (r + 1))).
by rewrite -mulrA -exprD subnK //; lia.
Qed.

Lemma join_highest r rs l p q :
  join (foldl Z.max r rs) l p q <-> forall r', r' \in r :: rs -> join r' l p q.
Proof.
elim: rs r => [|r1 rs IH] r /=.
  by split=> [? r'|]; [rewrite inE => /eqP -> | apply; apply: mem_head].
rewrite IH; split=> joins r'; rewrite !inE.
  case/or3P => [/eqP ->|/eqP ->|r'_in]; last by apply: joins; rewrite inE r'_in orbT.
    by apply: join_lower (joins _ (mem_head _ _)); lia.
  by apply: join_lower (joins _ (mem_head _ _)); lia.
case/orP => [/eqP ->|r'_in]; apply: joins; rewrite !inE ?r'_in ?orbT //.
by case: (Z.max_dec r r1) => ->; rewrite eqxx ?orbT.
Qed.

Variable T : mesh R.

(** The six clauses of the specification as one. *)
Lemma underP K f : is_spline_under T K f <-> is_spline T f /\
  forall d far c e r, c \in cells T -> is_vacant T e -> wall d far c = wall d (~~ far) e ->
    overlap_in (~~ d) c e ->
    (is_outside T e /\ r = side_order (sides K) d far) \/
    is_given T K (own_edges K d) e (wall d far c) (Num.max (low (~~ d) c) (low (~~ d) e))
             (Num.min (high (~~ d) c) (high (~~ d) e)) r ->
    join r (variable R d - constant (wall d far c)) (f c) 0.
Proof.
split=> [[spline by_side by_edge]|[spline zero]]; split=> //.
- move=> d far c e r c_in vacant touch common [[out ->]|given].
    by have [? ? ? ?] := by_side c e c_in out; case: d far touch common => -[] /=; auto.
  have := by_edge c e (wall d far c) r c_in vacant.
  by case: d far touch common given => -[] /= ? ? ? [? ?]; auto.
- move=> c e c_in out; have vacant : is_vacant T e by case: out.
  have side d far touch common :=
    zero d far c e _ c_in vacant touch common (or_introl (conj out erefl)).
  by split; [apply: (side true false) | apply: (side false false) | apply: (side true true) |
             apply: (side false true)].
move=> c e z r c_in vacant; split=> -[] [-> touch] common given.
- by apply: (zero true false c e); auto.
- by apply: (zero true true c e); auto.
- by apply: (zero false false c e); auto.
by apply: (zero false true c e); auto.
Qed.

(** With orders for the sides alone, the two definitions agree. *)
Lemma under_sides B f : is_spline_under T (only_sides R B) f <-> is_spline T f /\ vanishes T B f.
Proof.
split=> [[]|[? ?]] //; split=> // c e z r _ _.
by split=> _ _ [[_ ->]|[? []]]; apply: join_negative.
Qed.

Theorem dimension_under_sides B d :
  has_dimension_under T (only_sides R B) d <-> has_dimension_with T B d.
Proof.
split=> -[b [splines free span]]; exists b; split=> // [k|f /under_sides/span //].
all: exact/under_sides.
Qed.
End Joins.

Definition conditions_at R (x : bool -> nat -> R) :=
  map_conditions (fun a : N => x true a) (fun b : N => x false b).

Section InRanks.
Variables (R : realFieldType) (x : bool -> nat -> R).
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.

Lemma abuts_place d c e : abuts d c e <->
  x d (high d c) = x d (low d e) /\ overlap_in (~~ d) (place x c) (place x e).
Proof.
rewrite abutsE (overlap_in_place increasing).
by split=> [/andP[/eqP ->]|[/(x_inj increasing) -> ->]]; rewrite ?eqxx.
Qed.

Lemma wall_place d far c : wall d far (place x c) = x d (wall d far c).
Proof. by case: d far => -[]. Qed.
End InRanks.

Section Rims.
Variables (M : mesh N) (K : conditions N) (extent : bool -> N) (outside holes : seq box).
Variable framed_segments : bool -> seq (segment N).
Hypothesis frame : is_frame M extent outside framed_segments holes.
Variables (R : realFieldType) (x : bool -> nat -> R).
Hypothesis increasing : forall d, {homo x d : a b / (a < b)%N >-> a < b}.
Local Notation T := (realization x M).

Let edges_at d : own_edges (conditions_at x K) d =
  map (map_segment (fun a : N => x d a) (fun b : N => x (~~ d) b)) (own_edges K d).
Proof. by case: d. Qed.

Let mem_orders (P : pred (segment N)) gs r : r \in [seq own_order g | g <- gs & P g] <->
  exists2 g, List.In g gs & P g /\ r = own_order g.
Proof.
elim: gs => [|g gs IH] /=; first by split=> // -[].
case: ifP => Pg; rewrite ?inE -?(rwP orP) -?(rwP eqP) IH; split.
- by case=> [|[g' ? ?]]; [exists g | exists g']; auto.
- by case=> g' [<- []|]; [left | right; exists g'].
- by case=> g' ? ?; exists g'; auto.
by case=> g' [<- []|]; [rewrite Pg | exists g'].
Qed.

Theorem under_in_ranks f : is_spline_under T (conditions_at x K) f <-> is_spline T f /\
  forall d far c o, c \in cells M -> o \in outside ++ holes -> faces d far c o ->
    join (rim_order K d far c o (o \in outside))
         (variable R d - constant (x d (wall d far c))) (f (place x c)) 0.
Proof.
rewrite underP; split=> -[spline zero]; split=> // d far.
  move=> c o c_in o_in edge; apply/join_highest => r r_in; rewrite -wall_place.
  have [touch common] : wall d far c = wall d (~~ far) o :> nat /\
      (maxn (low (~~ d) c) (low (~~ d) o) < minn (high (~~ d) c) (high (~~ d) o))%N.
    by move: edge; rewrite /faces /wall !abutsE; case: (far) => /=; clear; lia.
  apply: (zero d far _ (place x o)); rewrite ?map_f ?(vacant_tile frame increasing) ?wall_place //.
  - by rewrite touch.
  - by rewrite (overlap_in_place increasing).
  case/predU1P: r_in => [->|/mem_orders[g g_in [/andP[/eqP line along] ->]]].
    case: ifPn => [/(tile_is_outside frame increasing)|/negP inner]; [left | right; left] => //.
    by split=> // /(outside_tile frame increasing o_in).
  right; right; rewrite edges_at; eexists; first exact: List.in_map g_in.
  split; rewrite /= ?line // !low_place !high_place (x_max increasing) (x_min increasing).
  by rewrite (x_overlap increasing); move: along; rewrite /edge_from /edge_to /=; clear; lia.
move=> _ e r /mapP[c c_in ->] vacant; rewrite /overlap_in wall_place low_place high_place.
move=> touch common; have tile := vacant_has_tile frame increasing c_in vacant touch.
have [o [o_in edge kind _]] := tile _ _ (leqnn _) (leqnn _) common.
have /join_highest/(_ _ (mem_head _ _)) := zero d far c o c_in o_in edge.
move=> plain [[/kind out ->]|[[inner ->]|[g']]]; first by rewrite out in plain.
  by case: ifP plain => // /kind.
rewrite edges_at => /List.in_map_iff[g [<- g_in]] [/= /(x_inj increasing) line along ->].
have [|{o_in edge kind plain}o [o_in edge _ shared]] :=
  tile _ _ (leq_maxr (starts g) _) (geq_minr (ends g) _).
  by move: along; rewrite /overlap maxA minA (x_max increasing) (x_min increasing).
have /join_highest := zero d far c o c_in o_in edge; apply; apply/predU1P; right.
apply/mem_orders; exists g => //; split=> //.
by rewrite /runs_along /edge_from /edge_to line eqxx; clear -shared; ranks.
Qed.
End Rims.
