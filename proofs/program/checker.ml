(* Generated from proofs/checker by scripts/prove --extract. Do not edit. *)

(** val negb : bool -> bool **)

let negb = function
| true -> false
| false -> true

type nat =
| O
| S of nat

type comparison =
| Eq
| Lt
| Gt

(** val pred : nat -> nat **)

let pred n0 = match n0 with
| O -> n0
| S u -> u

module Coq__1 = struct
 (** val add : nat -> nat -> nat **)
 let rec add n0 m0 =
   match n0 with
   | O -> m0
   | S p -> S (add p m0)
end
include Coq__1

(** val sub : nat -> nat -> nat **)

let rec sub n0 m0 =
  match n0 with
  | O -> n0
  | S k -> (match m0 with
            | O -> n0
            | S l -> sub k l)

(** val eqb : bool -> bool -> bool **)

let eqb b1 b2 =
  if b1 then b2 else if b2 then false else true

module Nat =
 struct
  (** val leb : nat -> nat -> bool **)

  let rec leb n0 m0 =
    match n0 with
    | O -> true
    | S n' -> (match m0 with
               | O -> false
               | S m'0 -> leb n' m'0)

  (** val ltb : nat -> nat -> bool **)

  let ltb n0 m0 =
    leb (S n0) m0

  (** val max : nat -> nat -> nat **)

  let rec max n0 m0 =
    match n0 with
    | O -> m0
    | S n' -> (match m0 with
               | O -> n0
               | S m'0 -> S (max n' m'0))
 end

module Pos =
 struct
  type mask =
  | IsNul
  | IsPos of Big_int_Z.big_int
  | IsNeg
 end

module Coq_Pos =
 struct
  (** val succ : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let rec succ = Big_int_Z.succ_big_int

  (** val add :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let rec add = Big_int_Z.add_big_int

  (** val add_carry :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  and add_carry x y =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 ->
        (fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
        (add_carry p q0))
        (fun q0 -> Big_int_Z.mult_int_big_int 2 (add_carry p q0))
        (fun _ ->
        (fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
        (succ p))
        y)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> Big_int_Z.mult_int_big_int 2 (add_carry p q0))
        (fun q0 ->
        (fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
        (add p q0))
        (fun _ -> Big_int_Z.mult_int_big_int 2 (succ p))
        y)
      (fun _ ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 ->
        (fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
        (succ q0))
        (fun q0 -> Big_int_Z.mult_int_big_int 2 (succ q0))
        (fun _ ->
        (fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
        Big_int_Z.unit_big_int)
        y)
      x

  (** val pred_double : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let rec pred_double x =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p ->
      (fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
      (Big_int_Z.mult_int_big_int 2 p))
      (fun p ->
      (fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
      (pred_double p))
      (fun _ -> Big_int_Z.unit_big_int)
      x

  (** val pred_N : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let pred_N x =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p -> (Big_int_Z.mult_int_big_int 2 p))
      (fun p -> (pred_double p))
      (fun _ -> Big_int_Z.zero_big_int)
      x

  type mask = Pos.mask =
  | IsNul
  | IsPos of Big_int_Z.big_int
  | IsNeg

  (** val succ_double_mask : mask -> mask **)

  let succ_double_mask = function
  | IsNul -> IsPos Big_int_Z.unit_big_int
  | IsPos p ->
    IsPos ((fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
      p)
  | IsNeg -> IsNeg

  (** val double_mask : mask -> mask **)

  let double_mask = function
  | IsPos p -> IsPos (Big_int_Z.mult_int_big_int 2 p)
  | x0 -> x0

  (** val double_pred_mask : Big_int_Z.big_int -> mask **)

  let double_pred_mask x =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p -> IsPos (Big_int_Z.mult_int_big_int 2
      (Big_int_Z.mult_int_big_int 2 p)))
      (fun p -> IsPos (Big_int_Z.mult_int_big_int 2
      (pred_double p)))
      (fun _ -> IsNul)
      x

  (** val sub_mask : Big_int_Z.big_int -> Big_int_Z.big_int -> mask **)

  let rec sub_mask x y =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> double_mask (sub_mask p q0))
        (fun q0 -> succ_double_mask (sub_mask p q0))
        (fun _ -> IsPos (Big_int_Z.mult_int_big_int 2 p))
        y)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> succ_double_mask (sub_mask_carry p q0))
        (fun q0 -> double_mask (sub_mask p q0))
        (fun _ -> IsPos (pred_double p))
        y)
      (fun _ ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun _ -> IsNeg)
        (fun _ -> IsNeg)
        (fun _ -> IsNul)
        y)
      x

  (** val sub_mask_carry : Big_int_Z.big_int -> Big_int_Z.big_int -> mask **)

  and sub_mask_carry x y =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> succ_double_mask (sub_mask_carry p q0))
        (fun q0 -> double_mask (sub_mask p q0))
        (fun _ -> IsPos (pred_double p))
        y)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> double_mask (sub_mask_carry p q0))
        (fun q0 -> succ_double_mask (sub_mask_carry p q0))
        (fun _ -> double_pred_mask p)
        y)
      (fun _ -> IsNeg)
      x

  (** val sub :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let sub = (fun n m -> Big_int_Z.max_big_int
  Big_int_Z.unit_big_int (Big_int_Z.sub_big_int n m))

  (** val mul :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let rec mul = Big_int_Z.mult_big_int

  (** val size_nat : Big_int_Z.big_int -> nat **)

  let rec size_nat p =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p0 -> S (size_nat p0))
      (fun p0 -> S (size_nat p0))
      (fun _ -> S O)
      p

  (** val compare_cont :
      comparison -> Big_int_Z.big_int -> Big_int_Z.big_int -> comparison **)

  let rec compare_cont = (fun c x y -> let s = Big_int_Z.compare_big_int x y in
  if s = 0 then c else if s < 0 then Lt else Gt)

  (** val compare : Big_int_Z.big_int -> Big_int_Z.big_int -> comparison **)

  let compare = (fun x y -> let s = Big_int_Z.compare_big_int x y in
  if s = 0 then Eq else if s < 0 then Lt else Gt)

  (** val eqb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let rec eqb p q0 =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p0 ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q1 -> eqb p0 q1)
        (fun _ -> false)
        (fun _ -> false)
        q0)
      (fun p0 ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun _ -> false)
        (fun q1 -> eqb p0 q1)
        (fun _ -> false)
        q0)
      (fun _ ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun _ -> false)
        (fun _ -> false)
        (fun _ -> true)
        q0)
      p

  (** val ltb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let ltb x y =
    match compare x y with
    | Lt -> true
    | _ -> false

  (** val gcdn :
      nat -> Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let rec gcdn n0 a b =
    match n0 with
    | O -> Big_int_Z.unit_big_int
    | S n1 ->
      ((fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
         (fun a' ->
         (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
           (fun b' ->
           match compare a' b' with
           | Eq -> a
           | Lt -> gcdn n1 (sub b' a') a
           | Gt -> gcdn n1 (sub a' b') b)
           (fun b0 -> gcdn n1 a b0)
           (fun _ -> Big_int_Z.unit_big_int)
           b)
         (fun a0 ->
         (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
           (fun _ -> gcdn n1 a0 b)
           (fun b0 -> Big_int_Z.mult_int_big_int 2 (gcdn n1 a0 b0))
           (fun _ -> Big_int_Z.unit_big_int)
           b)
         (fun _ -> Big_int_Z.unit_big_int)
         a)

  (** val gcd :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let gcd a b =
    gcdn (Coq__1.add (size_nat a) (size_nat b)) a b

  (** val iter_op : ('a1 -> 'a1 -> 'a1) -> Big_int_Z.big_int -> 'a1 -> 'a1 **)

  let rec iter_op op p a =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p0 -> op a (iter_op op p0 (op a a)))
      (fun p0 -> iter_op op p0 (op a a))
      (fun _ -> a)
      p

  (** val to_nat : Big_int_Z.big_int -> nat **)

  let to_nat x =
    iter_op Coq__1.add x (S O)

  (** val of_succ_nat : nat -> Big_int_Z.big_int **)

  let rec of_succ_nat = function
  | O -> Big_int_Z.unit_big_int
  | S x -> succ (of_succ_nat x)
 end

module N =
 struct
  (** val succ_double : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let succ_double x =
    (fun fO fp n -> if Big_int_Z.sign_big_int n <= 0 then fO () else fp n)
      (fun _ -> Big_int_Z.unit_big_int)
      (fun p ->
      ((fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x)) p))
      x

  (** val double : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let double n0 =
    (fun fO fp n -> if Big_int_Z.sign_big_int n <= 0 then fO () else fp n)
      (fun _ -> Big_int_Z.zero_big_int)
      (fun p -> (Big_int_Z.mult_int_big_int 2 p))
      n0

  (** val succ : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let succ = Big_int_Z.succ_big_int

  (** val pred : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let pred = (fun n -> Big_int_Z.max_big_int Big_int_Z.zero_big_int
  (Big_int_Z.pred_big_int n))

  (** val add :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let add = Big_int_Z.add_big_int

  (** val sub :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let sub = (fun n m -> Big_int_Z.max_big_int Big_int_Z.zero_big_int
  (Big_int_Z.sub_big_int n m))

  (** val mul :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let mul = Big_int_Z.mult_big_int

  (** val compare : Big_int_Z.big_int -> Big_int_Z.big_int -> comparison **)

  let compare = (fun x y -> let s = Big_int_Z.compare_big_int x y in
  if s = 0 then Eq else if s < 0 then Lt else Gt)

  (** val leb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let leb = Big_int_Z.le_big_int

  (** val ltb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let ltb = Big_int_Z.lt_big_int

  (** val min :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let min = Big_int_Z.min_big_int

  (** val max :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let max = Big_int_Z.max_big_int

  (** val size_nat : Big_int_Z.big_int -> nat **)

  let size_nat n0 =
    (fun fO fp n -> if Big_int_Z.sign_big_int n <= 0 then fO () else fp n)
      (fun _ -> O)
      (fun p -> Coq_Pos.size_nat p)
      n0

  (** val pos_div_eucl :
      Big_int_Z.big_int -> Big_int_Z.big_int ->
      Big_int_Z.big_int * Big_int_Z.big_int **)

  let rec pos_div_eucl a b =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun a' ->
      let (q0, r) = pos_div_eucl a' b in
      let r' = succ_double r in
      if leb b r' then ((succ_double q0), (sub r' b)) else ((double q0), r'))
      (fun a' ->
      let (q0, r) = pos_div_eucl a' b in
      let r' = double r in
      if leb b r' then ((succ_double q0), (sub r' b)) else ((double q0), r'))
      (fun _ ->
      (fun fO fp n -> if Big_int_Z.sign_big_int n <= 0 then fO () else fp n)
        (fun _ -> (Big_int_Z.zero_big_int, Big_int_Z.unit_big_int))
        (fun p ->
        (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
          (fun _ -> (Big_int_Z.zero_big_int,
          Big_int_Z.unit_big_int))
          (fun _ -> (Big_int_Z.zero_big_int,
          Big_int_Z.unit_big_int))
          (fun _ -> (Big_int_Z.unit_big_int, Big_int_Z.zero_big_int))
          p)
        b)
      a

  (** val div_eucl :
      Big_int_Z.big_int -> Big_int_Z.big_int ->
      Big_int_Z.big_int * Big_int_Z.big_int **)

  let div_eucl = Big_int_Z.(fun x y ->
    if eq_big_int zero_big_int y then (zero_big_int, x) else
    quomod_big_int x y)

  (** val div :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let div = (fun a b -> if Big_int_Z.eq_big_int b Big_int_Z.zero_big_int
  then Big_int_Z.zero_big_int else Big_int_Z.div_big_int a b)

  (** val to_nat : Big_int_Z.big_int -> nat **)

  let to_nat a =
    (fun fO fp n -> if Big_int_Z.sign_big_int n <= 0 then fO () else fp n)
      (fun _ -> O)
      (fun p -> Coq_Pos.to_nat p)
      a

  (** val of_nat : nat -> Big_int_Z.big_int **)

  let of_nat = function
  | O -> Big_int_Z.zero_big_int
  | S n' -> (Coq_Pos.of_succ_nat n')
 end

module Z =
 struct
  (** val double : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let double x =
    (fun fO fp fn z -> let s = Big_int_Z.sign_big_int z in
  if s = 0 then fO () else if s > 0 then fp z
  else fn (Big_int_Z.minus_big_int z))
      (fun _ -> Big_int_Z.zero_big_int)
      (fun p -> (Big_int_Z.mult_int_big_int 2 p))
      (fun p -> Big_int_Z.minus_big_int (Big_int_Z.mult_int_big_int 2 p))
      x

  (** val succ_double : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let succ_double x =
    (fun fO fp fn z -> let s = Big_int_Z.sign_big_int z in
  if s = 0 then fO () else if s > 0 then fp z
  else fn (Big_int_Z.minus_big_int z))
      (fun _ -> Big_int_Z.unit_big_int)
      (fun p ->
      ((fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x))
      p))
      (fun p -> Big_int_Z.minus_big_int (Coq_Pos.pred_double p))
      x

  (** val pred_double : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let pred_double x =
    (fun fO fp fn z -> let s = Big_int_Z.sign_big_int z in
  if s = 0 then fO () else if s > 0 then fp z
  else fn (Big_int_Z.minus_big_int z))
      (fun _ -> Big_int_Z.minus_big_int Big_int_Z.unit_big_int)
      (fun p -> (Coq_Pos.pred_double p))
      (fun p -> Big_int_Z.minus_big_int
      ((fun x -> Big_int_Z.succ_big_int (Big_int_Z.mult_int_big_int 2 x)) p))
      x

  (** val pos_sub :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let rec pos_sub x y =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> double (pos_sub p q0))
        (fun q0 -> succ_double (pos_sub p q0))
        (fun _ -> (Big_int_Z.mult_int_big_int 2 p))
        y)
      (fun p ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> pred_double (pos_sub p q0))
        (fun q0 -> double (pos_sub p q0))
        (fun _ -> (Coq_Pos.pred_double p))
        y)
      (fun _ ->
      (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
        (fun q0 -> Big_int_Z.minus_big_int (Big_int_Z.mult_int_big_int 2
        q0))
        (fun q0 -> Big_int_Z.minus_big_int (Coq_Pos.pred_double q0))
        (fun _ -> Big_int_Z.zero_big_int)
        y)
      x

  (** val add :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let add = Big_int_Z.add_big_int

  (** val opp : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let opp = Big_int_Z.minus_big_int

  (** val sub :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let sub = Big_int_Z.sub_big_int

  (** val mul :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let mul = Big_int_Z.mult_big_int

  (** val compare : Big_int_Z.big_int -> Big_int_Z.big_int -> comparison **)

  let compare = (fun x y -> let s = Big_int_Z.compare_big_int x y in
  if s = 0 then Eq else if s < 0 then Lt else Gt)

  (** val leb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let leb x y =
    match compare x y with
    | Gt -> false
    | _ -> true

  (** val ltb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let ltb x y =
    match compare x y with
    | Lt -> true
    | _ -> false

  (** val eqb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let eqb = Big_int_Z.eq_big_int

  (** val max :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let max = Big_int_Z.max_big_int

  (** val min :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let min = Big_int_Z.min_big_int

  (** val abs : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let abs = Big_int_Z.abs_big_int

  (** val to_nat : Big_int_Z.big_int -> nat **)

  let to_nat z0 =
    (fun fO fp fn z -> let s = Big_int_Z.sign_big_int z in
  if s = 0 then fO () else if s > 0 then fp z
  else fn (Big_int_Z.minus_big_int z))
      (fun _ -> O)
      (fun p -> Coq_Pos.to_nat p)
      (fun _ -> O)
      z0

  (** val to_N : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let to_N = Big_int_Z.(fun p -> if sign_big_int p < 0 then zero_big_int else p)

  (** val of_nat : nat -> Big_int_Z.big_int **)

  let of_nat = function
  | O -> Big_int_Z.zero_big_int
  | S n1 -> (Coq_Pos.of_succ_nat n1)

  (** val of_N : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let of_N = (fun p -> p)

  (** val to_pos : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let to_pos z0 =
    (fun fO fp fn z -> let s = Big_int_Z.sign_big_int z in
  if s = 0 then fO () else if s > 0 then fp z
  else fn (Big_int_Z.minus_big_int z))
      (fun _ -> Big_int_Z.unit_big_int)
      (fun p -> p)
      (fun _ -> Big_int_Z.unit_big_int)
      z0

  (** val pos_div_eucl :
      Big_int_Z.big_int -> Big_int_Z.big_int ->
      Big_int_Z.big_int * Big_int_Z.big_int **)

  let rec pos_div_eucl a b =
    (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
      (fun a' ->
      let (q0, r) = pos_div_eucl a' b in
      let r' =
        add (mul (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int) r)
          Big_int_Z.unit_big_int
      in
      if ltb r' b
      then ((mul (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int) q0),
             r')
      else ((add
              (mul (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int) q0)
              Big_int_Z.unit_big_int), (sub r' b)))
      (fun a' ->
      let (q0, r) = pos_div_eucl a' b in
      let r' = mul (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int) r in
      if ltb r' b
      then ((mul (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int) q0),
             r')
      else ((add
              (mul (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int) q0)
              Big_int_Z.unit_big_int), (sub r' b)))
      (fun _ ->
      if leb (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int) b
      then (Big_int_Z.zero_big_int, Big_int_Z.unit_big_int)
      else (Big_int_Z.unit_big_int, Big_int_Z.zero_big_int))
      a

  (** val div_eucl :
      Big_int_Z.big_int -> Big_int_Z.big_int ->
      Big_int_Z.big_int * Big_int_Z.big_int **)

  let div_eucl = Big_int_Z.(fun x y ->
  match sign_big_int y with
  | 0 -> (zero_big_int, x)
  | 1 -> quomod_big_int x y
  | _ -> let (q, r) = quomod_big_int (add_int_big_int (-1) x) y in
          (add_int_big_int (-1) q, add_big_int (add_int_big_int 1 y) r))

  (** val div :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let div = Big_int_Z.(fun x y ->
  match sign_big_int y with
  | 0 -> zero_big_int
  | 1 -> div_big_int x y
  | _ -> add_int_big_int (-1) (div_big_int (add_int_big_int (-1) x) y))

  (** val modulo :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let modulo = Big_int_Z.(fun x y ->
  match sign_big_int y with
  | 0 -> x
  | 1 -> mod_big_int x y
  | _ -> add_big_int y (add_int_big_int 1 (mod_big_int (add_int_big_int (-1) x) y)))

  (** val gcd :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let gcd = Big_int_Z.gcd_big_int
 end

type q = { qnum : Big_int_Z.big_int; qden : Big_int_Z.big_int }

(** val qcompare : q -> q -> comparison **)

let qcompare p q0 =
  Z.compare (Z.mul p.qnum q0.qden) (Z.mul q0.qnum p.qden)

module Option =
 struct
  (** val apply : ('a1 -> 'a2) -> 'a2 -> 'a1 option -> 'a2 **)

  let apply f x = function
  | Some y -> f y
  | None -> x

  (** val default : 'a1 -> 'a1 option -> 'a1 **)

  let default x =
    apply (fun x0 -> x0) x

  (** val bind : ('a1 -> 'a2 option) -> 'a1 option -> 'a2 option **)

  let bind f =
    apply f None

  (** val map : ('a1 -> 'a2) -> 'a1 option -> 'a2 option **)

  let map f =
    bind (fun x -> Some (f x))
 end

(** val addb : bool -> bool -> bool **)

let addb = function
| true -> negb
| false -> (fun x -> x)

(** val isSome : 'a1 option -> bool **)

let isSome = function
| Some _ -> true
| None -> false

type 't pred0 = 't -> bool

type 't rel = 't -> 't pred0

(** val eqb0 : bool -> bool -> bool **)

let eqb0 b =
  addb (negb b)

(** val eqn : nat -> nat -> bool **)

let rec eqn m0 n0 =
  match m0 with
  | O -> (match n0 with
          | O -> true
          | S _ -> false)
  | S m'0 -> (match n0 with
              | O -> false
              | S n' -> eqn m'0 n')

(** val addn_rec : nat -> nat -> nat **)

let addn_rec =
  add

(** val addn : nat -> nat -> nat **)

let addn =
  addn_rec

(** val subn_rec : nat -> nat -> nat **)

let subn_rec =
  sub

(** val subn : nat -> nat -> nat **)

let subn =
  subn_rec

(** val iter : nat -> ('a1 -> 'a1) -> 'a1 -> 'a1 **)

let rec iter n0 f x =
  match n0 with
  | O -> x
  | S i -> f (iter i f x)

(** val nat_of_bool : bool -> nat **)

let nat_of_bool = function
| true -> S O
| false -> O

(** val odd : nat -> bool **)

let rec odd = function
| O -> false
| S n' -> negb (odd n')

(** val double_rec : nat -> nat **)

let rec double_rec = function
| O -> O
| S n' -> S (S (double_rec n'))

(** val double0 : nat -> nat **)

let double0 =
  double_rec

(** val half : nat -> nat **)

let rec half n0 = match n0 with
| O -> n0
| S n' -> uphalf n'

(** val uphalf : nat -> nat **)

and uphalf n0 = match n0 with
| O -> n0
| S n' -> S (half n')

(** val size : 'a1 list -> nat **)

let rec size = function
| [] -> O
| _ :: s' -> S (size s')

(** val ohead : 'a1 list -> 'a1 option **)

let ohead = function
| [] -> None
| x :: _ -> Some x

(** val head : 'a1 -> 'a1 list -> 'a1 **)

let head x0 = function
| [] -> x0
| x :: _ -> x

(** val behead : 'a1 list -> 'a1 list **)

let behead = function
| [] -> []
| _ :: s' -> s'

(** val ncons : nat -> 'a1 -> 'a1 list -> 'a1 list **)

let ncons n0 x =
  iter n0 (fun x0 -> x :: x0)

(** val nseq : nat -> 'a1 -> 'a1 list **)

let nseq n0 x =
  ncons n0 x []

(** val cat : 'a1 list -> 'a1 list -> 'a1 list **)

let rec cat s1 s2 =
  match s1 with
  | [] -> s2
  | x :: s1' -> x :: (cat s1' s2)

(** val last : 'a1 -> 'a1 list -> 'a1 **)

let rec last x = function
| [] -> x
| x' :: s' -> last x' s'

(** val nth : 'a1 -> 'a1 list -> nat -> 'a1 **)

let rec nth x0 s n0 =
  match s with
  | [] -> x0
  | x :: s' -> (match n0 with
                | O -> x
                | S n' -> nth x0 s' n')

(** val set_nth : 'a1 -> 'a1 list -> nat -> 'a1 -> 'a1 list **)

let rec set_nth x0 s n0 y =
  match s with
  | [] -> ncons n0 x0 (y :: [])
  | x :: s' ->
    (match n0 with
     | O -> y :: s'
     | S n' -> x :: (set_nth x0 s' n' y))

(** val find : 'a1 pred0 -> 'a1 list -> nat **)

let rec find a = function
| [] -> O
| x :: s' -> if a x then O else S (find a s')

(** val filter : 'a1 pred0 -> 'a1 list -> 'a1 list **)

let rec filter a = function
| [] -> []
| x :: s' -> if a x then x :: (filter a s') else filter a s'

(** val has : 'a1 pred0 -> 'a1 list -> bool **)

let rec has a = function
| [] -> false
| x :: s' -> (||) (a x) (has a s')

(** val all : 'a1 pred0 -> 'a1 list -> bool **)

let rec all a = function
| [] -> true
| x :: s' -> (&&) (a x) (all a s')

(** val drop : nat -> 'a1 list -> 'a1 list **)

let rec drop n0 s = match s with
| [] -> s
| _ :: s' -> (match n0 with
              | O -> s
              | S n' -> drop n' s')

(** val take : nat -> 'a1 list -> 'a1 list **)

let rec take n0 = function
| [] -> []
| x :: s' -> (match n0 with
              | O -> []
              | S n' -> x :: (take n' s'))

(** val catrev : 'a1 list -> 'a1 list -> 'a1 list **)

let rec catrev s1 s2 =
  match s1 with
  | [] -> s2
  | x :: s1' -> catrev s1' (x :: s2)

(** val rev : 'a1 list -> 'a1 list **)

let rev s =
  catrev s []

(** val map0 : ('a1 -> 'a2) -> 'a1 list -> 'a2 list **)

let rec map0 f = function
| [] -> []
| x :: s' -> (f x) :: (map0 f s')

(** val iota : nat -> nat -> nat list **)

let rec iota m0 = function
| O -> []
| S n' -> m0 :: (iota (S m0) n')

(** val mkseq : (nat -> 'a1) -> nat -> 'a1 list **)

let mkseq f n0 =
  map0 f (iota O n0)

(** val foldr : ('a1 -> 'a2 -> 'a2) -> 'a2 -> 'a1 list -> 'a2 **)

let rec foldr f z0 = function
| [] -> z0
| x :: s' -> f x (foldr f z0 s')

(** val foldl : ('a2 -> 'a1 -> 'a2) -> 'a2 -> 'a1 list -> 'a2 **)

let rec foldl f z0 = function
| [] -> z0
| x :: s' -> foldl f (f z0 x) s'

(** val pairmap : ('a1 -> 'a1 -> 'a2) -> 'a1 -> 'a1 list -> 'a2 list **)

let rec pairmap f x = function
| [] -> []
| y :: s' -> (f x y) :: (pairmap f y s')

(** val flatten : 'a1 list list -> 'a1 list **)

let flatten s =
  foldr cat [] s

(** val path : 'a1 rel -> 'a1 -> 'a1 list -> bool **)

let rec path e x = function
| [] -> true
| y :: p' -> (&&) (e x y) (path e y p')

(** val sorted : 'a1 rel -> 'a1 list -> bool **)

let sorted e = function
| [] -> true
| x :: s' -> path e x s'

(** val merge : 'a1 rel -> 'a1 list -> 'a1 list -> 'a1 list **)

let rec merge leT s1 = match s1 with
| [] -> (fun x -> x)
| x1 :: s1' ->
  let rec merge_s1 s2 = match s2 with
  | [] -> s1
  | x2 :: s2' ->
    if leT x1 x2 then x1 :: (merge leT s1' s2) else x2 :: (merge_s1 s2')
  in merge_s1

(** val merge_sort_push :
    'a1 rel -> 'a1 list -> 'a1 list list -> 'a1 list list **)

let rec merge_sort_push leT s1 ss = match ss with
| [] -> s1 :: ss
| s2 :: ss' ->
  (match s2 with
   | [] -> s1 :: ss'
   | _ :: _ -> [] :: (merge_sort_push leT (merge leT s2 s1) ss'))

(** val merge_sort_pop : 'a1 rel -> 'a1 list -> 'a1 list list -> 'a1 list **)

let rec merge_sort_pop leT s1 = function
| [] -> s1
| s2 :: ss' -> merge_sort_pop leT (merge leT s2 s1) ss'

(** val merge_sort_rec : 'a1 rel -> 'a1 list list -> 'a1 list -> 'a1 list **)

let rec merge_sort_rec leT ss s = match s with
| [] -> merge_sort_pop leT s ss
| x1 :: l ->
  (match l with
   | [] -> merge_sort_pop leT s ss
   | x2 :: s' ->
     let s1 = if leT x1 x2 then x1 :: (x2 :: []) else x2 :: (x1 :: []) in
     merge_sort_rec leT (merge_sort_push leT s1 ss) s')

(** val sort : 'a1 rel -> 'a1 list -> 'a1 list **)

let sort leT =
  merge_sort_rec leT []

type 't cell = ('t * 't) * ('t * 't)

type 't segment = { on_line : 't; starts : 't; ends : 't;
                    own_order : Big_int_Z.big_int }

type 't mesh = { m : nat; m' : nat; r_v : Big_int_Z.big_int;
                 r_h : Big_int_Z.big_int; cells : 't cell list;
                 v_segments : 't segment list; h_segments : 't segment list }

(** val map_cell : ('a1 -> 'a2) -> ('a1 -> 'a2) -> 'a1 cell -> 'a2 cell **)

let map_cell f g c =
  (((f (let (x, _) = let (x, _) = c in x in x)),
    (g (let (_, y) = let (x, _) = c in x in y))),
    ((f (let (x, _) = let (_, y) = c in y in x)),
    (g (let (_, y) = let (_, y) = c in y in y))))

(** val map_segment :
    ('a1 -> 'a2) -> ('a1 -> 'a2) -> 'a1 segment -> 'a2 segment **)

let map_segment f g e =
  { on_line = (f e.on_line); starts = (g e.starts); ends = (g e.ends);
    own_order = e.own_order }

type boundary = { on_left : Big_int_Z.big_int; on_bottom : Big_int_Z.big_int;
                  on_right : Big_int_Z.big_int; on_top : Big_int_Z.big_int }

type 't conditions = { sides : boundary; on_holes : Big_int_Z.big_int;
                       v_edges : 't segment list; h_edges : 't segment list }

(** val low : bool -> 'a1 cell -> 'a1 **)

let low d c =
  if d
  then let (x, _) = let (x, _) = c in x in x
  else let (_, y) = let (x, _) = c in x in y

(** val high : bool -> 'a1 cell -> 'a1 **)

let high d c =
  if d
  then let (x, _) = let (_, y) = c in y in x
  else let (_, y) = let (_, y) = c in y in y

(** val degree : 'a1 mesh -> bool -> nat **)

let degree m0 = function
| true -> m0.m
| false -> m0.m'

(** val default_order : 'a1 mesh -> bool -> Big_int_Z.big_int **)

let default_order m0 = function
| true -> m0.r_v
| false -> m0.r_h

(** val segments : 'a1 mesh -> bool -> 'a1 segment list **)

let segments m0 = function
| true -> m0.v_segments
| false -> m0.h_segments

type box = Big_int_Z.big_int cell

type tile = box * bool

(** val is_filler : tile -> bool **)

let is_filler = function
| (_, y) -> y

type 'l strand =
  ((bool * Big_int_Z.big_int) * (Big_int_Z.big_int * (Big_int_Z.big_int * Big_int_Z.big_int))) * 'l

(** val direction : 'a1 strand -> bool **)

let direction p =
  let (x, _) = let (x, _) = let (x, _) = p in x in x in x

(** val layer : 'a1 strand -> Big_int_Z.big_int **)

let layer p =
  let (_, y) = let (x, _) = let (x, _) = p in x in x in y

(** val line : 'a1 strand -> Big_int_Z.big_int **)

let line p =
  let (x, _) = let (_, y) = let (x, _) = p in x in y in x

(** val from : 'a1 strand -> Big_int_Z.big_int **)

let from p =
  let (x, _) = let (_, y) = let (_, y) = let (x, _) = p in x in y in y in x

(** val to0 : 'a1 strand -> Big_int_Z.big_int **)

let to0 p =
  let (_, y) = let (_, y) = let (_, y) = let (x, _) = p in x in y in y in y

(** val label : 'a1 strand -> 'a1 **)

let label = function
| (_, y) -> y

(** val column_of : 'a1 strand -> 'a1 strand -> 'a1 strand * 'a1 strand **)

let column_of p q0 =
  if direction p then (p, q0) else (q0, p)

(** val order_below :
    Big_int_Z.big_int -> Big_int_Z.big_int list -> Big_int_Z.big_int -> bool **)

let order_below default0 rs i =
  match rs with
  | [] -> Z.ltb default0 (Z.of_N i)
  | _ :: _ -> has (fun r -> Z.ltb r (Z.of_N i)) rs

(** val edge_from : bool -> tile -> tile -> Big_int_Z.big_int **)

let edge_from d c e =
  N.max (low (negb d) (let (x, _) = c in x))
    (low (negb d) (let (x, _) = e in x))

(** val edge_to : bool -> tile -> tile -> Big_int_Z.big_int **)

let edge_to d c e =
  N.min (high (negb d) (let (x, _) = c in x))
    (high (negb d) (let (x, _) = e in x))

(** val map_onto : ('a1 -> 'a2) -> 'a1 list -> 'a2 list -> 'a2 list **)

let map_onto f xs rest =
  foldl (fun ys x -> (f x) :: ys) rest (rev xs)

(** val select : ('a1 -> bool) -> 'a1 list -> 'a1 list **)

let select p xs =
  foldl (fun ys x -> if p x then x :: ys else ys) [] (rev xs)

(** val total :
    ('a1 -> Big_int_Z.big_int) -> 'a1 list -> Big_int_Z.big_int **)

let total f xs =
  foldl (fun n0 x -> N.add n0 (f x)) Big_int_Z.zero_big_int xs

(** val tally : ('a1 -> bool) -> 'a1 list -> Big_int_Z.big_int **)

let tally p =
  total (fun x ->
    if p x then Big_int_Z.unit_big_int else Big_int_Z.zero_big_int)

(** val single : 'a1 list -> bool **)

let single = function
| [] -> false
| _ :: l -> (match l with
             | [] -> true
             | _ :: _ -> false)

(** val same : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

let same a b =
  match N.compare a b with
  | Eq -> true
  | _ -> false

(** val oriented :
    bool -> Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> box **)

let oriented d a a' b b' =
  if d then ((a, b), (a', b')) else ((b, a), (b', a'))

type 't index =
| Empty
| Item of Big_int_Z.big_int * Big_int_Z.big_int * Big_int_Z.big_int
   * Big_int_Z.big_int * 't
| Fork of Big_int_Z.big_int * Big_int_Z.big_int * Big_int_Z.big_int
   * Big_int_Z.big_int * 't index * 't index

(** val bounds : 'a1 index -> box **)

let bounds = function
| Empty ->
  ((Big_int_Z.zero_big_int, Big_int_Z.zero_big_int), (Big_int_Z.zero_big_int,
    Big_int_Z.zero_big_int))
| Item (a, b, a', b', _) -> ((a, b), (a', b'))
| Fork (a, b, a', b', _, _) -> ((a, b), (a', b'))

(** val item : box -> 'a1 -> 'a1 index **)

let item p x =
  Item ((let (x0, _) = let (x0, _) = p in x0 in x0),
    (let (_, y) = let (x0, _) = p in x0 in y),
    (let (x0, _) = let (_, y) = p in y in x0),
    (let (_, y) = let (_, y) = p in y in y), x)

(** val fork : 'a1 index -> 'a1 index -> 'a1 index **)

let fork l r =
  match l with
  | Empty -> r
  | Item (a, b, a', b', _) ->
    (match r with
     | Empty -> l
     | Item (c, d, c', d', _) ->
       Fork ((N.min a c), (N.min b d), (N.max a' c'), (N.max b' d'), l, r)
     | Fork (c, d, c', d', _, _) ->
       Fork ((N.min a c), (N.min b d), (N.max a' c'), (N.max b' d'), l, r))
  | Fork (a, b, a', b', _, _) ->
    (match r with
     | Empty -> l
     | Item (c, d, c', d', _) ->
       Fork ((N.min a c), (N.min b d), (N.max a' c'), (N.max b' d'), l, r)
     | Fork (c, d, c', d', _, _) ->
       Fork ((N.min a c), (N.min b d), (N.max a' c'), (N.max b' d'), l, r))

(** val chain : 'a1 index list -> 'a1 index **)

let chain ts =
  foldl (fun t0 u -> fork u t0) Empty ts

(** val divide :
    bool -> Big_int_Z.big_int -> 'a1 index list -> 'a1 index list -> 'a1
    index list -> 'a1 index list -> ('a1 index list * 'a1 index list) * 'a1
    index list **)

let rec divide d middle ts below across0 above =
  match ts with
  | [] -> ((below, across0), above)
  | t0 :: rest ->
    (match t0 with
     | Empty ->
       if N.leb middle middle
       then divide d middle rest (t0 :: below) across0 above
       else if N.leb middle middle
            then divide d middle rest below across0 (t0 :: above)
            else divide d middle rest below (t0 :: across0) above
     | Item (a, b, a', b', _) ->
       if d
       then if N.leb a' middle
            then divide d middle rest (t0 :: below) across0 above
            else if N.leb middle a
                 then divide d middle rest below across0 (t0 :: above)
                 else divide d middle rest below (t0 :: across0) above
       else if N.leb b' middle
            then divide d middle rest (t0 :: below) across0 above
            else if N.leb middle b
                 then divide d middle rest below across0 (t0 :: above)
                 else divide d middle rest below (t0 :: across0) above
     | Fork (a, b, a', b', _, _) ->
       if d
       then if N.leb a' middle
            then divide d middle rest (t0 :: below) across0 above
            else if N.leb middle a
                 then divide d middle rest below across0 (t0 :: above)
                 else divide d middle rest below (t0 :: across0) above
       else if N.leb b' middle
            then divide d middle rest (t0 :: below) across0 above
            else if N.leb middle b
                 then divide d middle rest below across0 (t0 :: above)
                 else divide d middle rest below (t0 :: across0) above)

(** val grow : nat -> box -> 'a1 index list -> 'a1 index **)

let rec grow fuel region items =
  match fuel with
  | O -> chain items
  | S fuel0 ->
    (match items with
     | [] -> chain items
     | _ :: l ->
       (match l with
        | [] -> chain items
        | _ :: l0 ->
          (match l0 with
           | [] -> chain items
           | _ :: _ ->
             let width = fun d -> N.sub (high d region) (low d region) in
             let d = N.leb (width false) (width true) in
             if N.leb (width d) Big_int_Z.unit_big_int
             then chain items
             else let middle =
                    N.add (low d region)
                      (N.div (width d) (Big_int_Z.mult_int_big_int 2
                        Big_int_Z.unit_big_int))
                  in
                  let part0 = fun a a' ->
                    oriented d a a' (low (negb d) region)
                      (high (negb d) region)
                  in
                  let (p, above) = divide d middle items [] [] [] in
                  let (below, across0) = p in
                  fork (grow fuel0 (part0 middle middle) across0)
                    (fork (grow fuel0 (part0 (low d region) middle) below)
                      (grow fuel0 (part0 middle (high d region)) above)))))

(** val build : ('a1 -> box) -> 'a1 list -> 'a1 index **)

let build box_of xs =
  let items = foldl (fun items x -> (item (box_of x) x) :: items) [] xs in
  grow (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S
    O))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
    (foldl (fun p t0 ->
      let q0 = bounds t0 in
      (((N.min (let (x, _) = let (x, _) = p in x in x)
          (let (x, _) = let (x, _) = q0 in x in x)),
      (N.min (let (_, y) = let (x, _) = p in x in y)
        (let (_, y) = let (x, _) = q0 in x in y))),
      ((N.max (let (x, _) = let (_, y) = p in y in x)
         (let (x, _) = let (_, y) = q0 in y in x)),
      (N.max (let (_, y) = let (_, y) = p in y in y)
        (let (_, y) = let (_, y) = q0 in y in y)))))
      (bounds (head Empty items)) items) items

(** val search_onto : 'a1 index -> box -> 'a1 list -> 'a1 list **)

let rec search_onto t0 q0 found =
  match t0 with
  | Empty -> found
  | Item (a, b, a', b', x) ->
    if let p0 = (a, b) in
       let p1 = (a', b') in
       let (a0, b0) = p0 in
       let (a'0, b'0) = p1 in
       let (p2, p3) = q0 in
       let (c, d) = p2 in
       let (c', d') = p3 in
       (&&) (N.ltb a0 c')
         ((&&) (N.ltb c a'0) ((&&) (N.ltb b0 d') (N.ltb d b'0)))
    then x :: found
    else found
  | Fork (a, b, a', b', l, r) ->
    if let p0 = (a, b) in
       let p1 = (a', b') in
       let (a0, b0) = p0 in
       let (a'0, b'0) = p1 in
       let (p2, p3) = q0 in
       let (c, d) = p2 in
       let (c', d') = p3 in
       (&&) (N.ltb a0 c')
         ((&&) (N.ltb c a'0) ((&&) (N.ltb b0 d') (N.ltb d b'0)))
    then search_onto r q0 (search_onto l q0 found)
    else found

(** val search : 'a1 index -> box -> 'a1 list **)

let search t0 q0 =
  search_onto t0 q0 []

(** val narrow : box -> 'a1 index -> 'a1 index **)

let rec narrow q0 t0 = match t0 with
| Empty -> t0
| Item (a, b, a', b', _) ->
  if let p0 = (a, b) in
     let p1 = (a', b') in
     let (a0, b0) = p0 in
     let (a'0, b'0) = p1 in
     let (p2, p3) = q0 in
     let (c, d) = p2 in
     let (c', d') = p3 in
     (&&) (N.ltb a0 c')
       ((&&) (N.ltb c a'0) ((&&) (N.ltb b0 d') (N.ltb d b'0)))
  then t0
  else Empty
| Fork (a, b, a', b', l, r) ->
  if let p0 = (a, b) in
     let p1 = (a', b') in
     let (a0, b0) = p0 in
     let (a'0, b'0) = p1 in
     let (p2, p3) = q0 in
     let (c, d) = p2 in
     let (c', d') = p3 in
     (&&) (N.ltb a0 c')
       ((&&) (N.ltb c a'0) ((&&) (N.ltb b0 d') (N.ltb d b'0)))
  then if let p = ((a, b), (a', b')) in
          (&&)
            (N.leb (let (x, _) = let (x, _) = q0 in x in x)
              (let (x, _) = let (x, _) = p in x in x))
            ((&&)
              (N.leb (let (x, _) = let (_, y) = p in y in x)
                (let (x, _) = let (_, y) = q0 in y in x))
              ((&&)
                (N.leb (let (_, y) = let (x, _) = q0 in x in y)
                  (let (_, y) = let (x, _) = p in x in y))
                (N.leb (let (_, y) = let (_, y) = p in y in y)
                  (let (_, y) = let (_, y) = q0 in y in y))))
       then t0
       else fork (narrow q0 l) (narrow q0 r)
  else Empty

(** val descend :
    (box -> 'a2 -> 'a2) -> ('a2 -> 'a1 -> bool) -> nat -> 'a2 -> 'a1 index ->
    bool **)

let rec descend closer0 p wait near t0 = match t0 with
| Empty -> true
| Item (_, _, _, _, x) -> p near x
| Fork (_, _, _, _, l, r) ->
  let near0 = match wait with
              | O -> closer0 (bounds t0) near
              | S _ -> near in
  let wait0 = match wait with
              | O -> S (S O)
              | S wait0 -> wait0 in
  (&&) (descend closer0 p wait0 near0 l) (descend closer0 p wait0 near0 r)

(** val every_near :
    (box -> 'a2 -> 'a2) -> ('a2 -> 'a1 -> bool) -> 'a2 -> 'a1 index -> bool **)

let every_near closer0 p =
  descend closer0 p (S (S O))

type summand =
| BSpline of q * q list * q list
| Bezier of q cell * q list list

type function0 = summand list

type sparse = (Big_int_Z.big_int * Big_int_Z.big_int) list

type row_hint = Big_int_Z.big_int * sparse

type fate = Big_int_Z.big_int * ((bool * bool) * row_hint list)

(** val pass : fate strand -> Big_int_Z.big_int **)

let pass p =
  let (x, _) = label p in x

(** val is_counted : fate strand -> bool **)

let is_counted p =
  let (x, _) = let (x, _) = let (_, y) = label p in y in x in x

(** val is_dependent : fate strand -> bool **)

let is_dependent p =
  let (_, y) = let (x, _) = let (_, y) = label p in y in x in y

(** val row_hints : fate strand -> row_hint list **)

let row_hints p =
  let (_, y) = let (_, y) = label p in y in y

(** val free : fate **)

let free =
  (Big_int_Z.zero_big_int, ((false, false), []))

(** val generated : Big_int_Z.big_int -> fate **)

let generated n0 =
  (n0, ((false, false), []))

(** val independent : Big_int_Z.big_int -> fate **)

let independent n0 =
  ((Big_int_Z.minus_big_int n0), ((false, false), []))

(** val related : row_hint list -> fate **)

let related rows =
  (Big_int_Z.zero_big_int, ((false, false), rows))

(** val dependent : row_hint list -> fate **)

let dependent rows =
  (Big_int_Z.zero_big_int, ((false, true), rows))

(** val counted : row_hint list -> fate **)

let counted rows =
  (Big_int_Z.zero_big_int, ((true, false), rows))

(** val v :
    Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> fate -> fate strand **)

let v line0 from0 to1 layer0 f =
  (((true, layer0), (line0, (from0, to1))), f)

(** val h :
    Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> fate -> fate strand **)

let h line0 from0 to1 layer0 f =
  (((false, layer0), (line0, (from0, to1))), f)

type column_name = { rank_a : Big_int_Z.big_int; rank_b : Big_int_Z.big_int;
                     layer_i : Big_int_Z.big_int; layer_j : Big_int_Z.big_int }

type hints = { s_values : q list; t_values : q list; fillers : box list;
               strands : fate strand list;
               dependences : (column_name * sparse) list;
               modulus : Big_int_Z.big_int; pivots : column_name list }

type frame = { outside_tiles : box list;
               cuts : (Big_int_Z.big_int * Big_int_Z.big_int) list }

type holding = { held_tiles : box list; own_splines : function0 list;
                 own_leads : column_name list;
                 other_splines : function0 list;
                 other_leads : column_name list }

(** val holds_none : holding -> bool **)

let holds_none h0 =
  match h0.held_tiles with
  | [] -> true
  | _ :: _ -> false

type finding =
| IsBasis of column_name list
| IsIncomplete of column_name list
| IsIndependent of column_name list
| HasRelation of sparse
| HasOutside of Big_int_Z.big_int

type product = Big_int_Z.big_int * Big_int_Z.big_int list

type factor_hint = { signed : bool; terms : product list }

type operation =
| Combine of Big_int_Z.big_int * Big_int_Z.big_int * product * product
   * product list
| Pivot of Big_int_Z.big_int * Big_int_Z.big_int

type part = { strand_count : Big_int_Z.big_int;
              s_lines : Big_int_Z.big_int list;
              t_lines : Big_int_Z.big_int list; factors : factor_hint list;
              operations : operation list }

type step =
| ValuesIncrease
| TilesInBox
| SegmentsInBox
| TilesDisjoint
| TilesFill
| StrandsInBox
| StrandsMaximal
| StrandsAvoidTiles
| EdgesAgree
| Rule1
| Rule2
| ModulusAboveOne
| RelationsHold
| DependencesHold
| BoundsMeet
| ClaimAgrees
| PartsApart
| SignsHold
| PartsEliminated
| MarginClear
| OutsideReached
| HolesEnclosed
| HolesFree
| CutsFew
| FindingApplies
| AllInSpace
| OneOutside
| LeadsIndependent
| SumVanishes
| CountAgrees

type verdict =
| Rejected of step
| Verified of bool

(** val is_rejected : verdict -> bool **)

let is_rejected = function
| Rejected _ -> true
| Verified _ -> false

(** val side_by_side :
    ('a1 -> bool) -> (unit -> 'a1) -> (unit -> 'a1) -> 'a1 **)

let side_by_side = Processes.side_by_side

type table =
| NoValue
| Value of Big_int_Z.big_int * q * table * table

(** val balanced :
    nat -> (Big_int_Z.big_int * q) list -> table * (Big_int_Z.big_int * q)
    list **)

let rec balanced depth xs =
  match depth with
  | O -> (NoValue, xs)
  | S depth0 ->
    let (l, rest) = balanced depth0 xs in
    (match rest with
     | [] -> (l, [])
     | p :: rest0 ->
       let (a, x) = p in
       let (r, rest1) = balanced depth0 rest0 in ((Value (a, x, l, r)), rest1))

(** val numbered : 'a1 list -> (Big_int_Z.big_int * 'a1) list **)

let numbered xs =
  rev
    (let (_, y) =
       foldl (fun pat x -> let (a, ys) = pat in ((N.succ a), ((a, x) :: ys)))
         (Big_int_Z.zero_big_int, []) xs
     in
     y)

(** val length : q list -> Big_int_Z.big_int **)

let length xs =
  tally (fun _ -> true) xs

(** val table_of : q list -> table **)

let table_of xs =
  let (x, _) = balanced (N.size_nat (length xs)) (numbered xs) in x

(** val compare0 : q -> q -> comparison **)

let compare0 x y =
  if Z.eqb x.qden y.qden then Z.compare x.qnum y.qnum else qcompare x y

(** val rank_in : table -> Big_int_Z.big_int -> q -> Big_int_Z.big_int **)

let rec rank_in t0 missing x =
  match t0 with
  | NoValue -> missing
  | Value (a, y, l, r) ->
    (match compare0 x y with
     | Eq -> a
     | Lt -> rank_in l missing x
     | Gt -> rank_in r missing x)

(** val value_in : table -> Big_int_Z.big_int -> q option **)

let rec value_in t0 a =
  match t0 with
  | NoValue -> None
  | Value (b, y, l, r) ->
    (match N.compare a b with
     | Eq -> Some y
     | Lt -> value_in l a
     | Gt -> value_in r a)

(** val less : q -> q -> bool **)

let less x y =
  match qcompare x y with
  | Lt -> true
  | _ -> false

(** val clamped :
    table -> q -> q -> Big_int_Z.big_int -> q -> Big_int_Z.big_int **)

let clamped t0 first last0 top x =
  if negb (less first x)
  then Big_int_Z.zero_big_int
  else if negb (less x last0) then top else rank_in t0 (N.succ top) x

(** val increasing : q list -> bool **)

let increasing = function
| [] -> false
| x :: ys -> (match ys with
              | [] -> false
              | _ :: _ -> path less x ys)

(** val tabulates : table -> q list -> bool **)

let tabulates t0 xs =
  all (fun e -> isSome (value_in t0 (let (x, _) = e in x))) (numbered xs)

(** val ranked_mesh :
    (q -> Big_int_Z.big_int) -> (q -> Big_int_Z.big_int) -> q mesh ->
    Big_int_Z.big_int mesh **)

let ranked_mesh f g m0 =
  { m = m0.m; m' = m0.m'; r_v = m0.r_v; r_h = m0.r_h; cells =
    (map_onto (map_cell f g) m0.cells []); v_segments =
    (map_onto (map_segment f g) m0.v_segments []); h_segments =
    (map_onto (map_segment g f) m0.h_segments []) }

(** val by_direction : (bool -> 'a1) -> bool -> 'a1 **)

let by_direction f =
  let v0 = f true in let h0 = f false in (fun d -> if d then v0 else h0)

(** val past :
    bool -> Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int -> box **)

let past d a b b' =
  oriented d a (N.succ a) b b'

(** val strand_box : fate strand -> box **)

let strand_box p =
  past (direction p) (line p) (from p) (N.succ (to0 p))

(** val segment_box : bool -> Big_int_Z.big_int segment -> box **)

let segment_box d g =
  past d g.on_line g.starts g.ends

type layout = { ranked : Big_int_Z.big_int mesh;
                extent : (bool -> Big_int_Z.big_int);
                layers : (bool -> Big_int_Z.big_int list);
                all_strands : fate strand list;
                segment_index : (bool -> Big_int_Z.big_int segment index);
                strand_index : (bool -> fate strand index) }

(** val tiles_of :
    Big_int_Z.big_int mesh -> Big_int_Z.big_int cell list -> tile list **)

let tiles_of m0 fillers0 =
  map_onto (fun x -> (x, false)) m0.cells
    (map_onto (fun x -> (x, true)) fillers0 [])

(** val layout_of :
    Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int) -> fate strand list
    -> layout **)

let layout_of m0 extent0 strands0 =
  { ranked = m0; extent = extent0; layers =
    (by_direction (fun d -> map0 N.of_nat (iota O (S (degree m0 d)))));
    all_strands = strands0; segment_index =
    (by_direction (fun d -> build (segment_box d) (segments m0 d)));
    strand_index =
    (by_direction (fun d ->
      build strand_box (select (fun p -> eqb0 (direction p) d) strands0))) }

(** val both : (bool -> bool) -> bool **)

let both p =
  (&&) (p true) (p false)

(** val in_range :
    layout -> bool -> Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

let in_range g d a a' =
  (&&) (N.ltb a a') (N.leb a' (g.extent d))

(** val tiles_in_box : layout -> tile list -> bool **)

let tiles_in_box g tiles =
  all (fun c ->
    both (fun d ->
      in_range g d (low d (let (x, _) = c in x))
        (high d (let (x, _) = c in x)))) tiles

(** val segments_in_box : layout -> bool **)

let segments_in_box g =
  both (fun d ->
    all (fun g0 ->
      (&&) (N.leb g0.on_line (g.extent d))
        (in_range g (negb d) g0.starts g0.ends)) (segments g.ranked d))

(** val area : tile -> Big_int_Z.big_int **)

let area c =
  N.mul
    (N.sub (let (x, _) = let (_, y) = let (x, _) = c in x in y in x)
      (let (x, _) = let (x, _) = let (x, _) = c in x in x in x))
    (N.sub (let (_, y) = let (_, y) = let (x, _) = c in x in y in y)
      (let (_, y) = let (x, _) = let (x, _) = c in x in x in y))

(** val tiles_fill : layout -> tile list -> bool **)

let tiles_fill g tiles =
  same (total area tiles) (N.mul (g.extent true) (g.extent false))

(** val every_strand : layout -> fate strand pred0 -> bool **)

let every_strand g p =
  all p g.all_strands

(** val strands_in_box : layout -> bool **)

let strands_in_box g =
  every_strand g (fun p ->
    let d = direction p in
    (&&) (N.ltb (line p) (g.extent d))
      ((&&) (has (same (layer p)) (g.layers d))
        (in_range g (negb d) (from p) (to0 p))))

(** val strands_maximal : layout -> bool **)

let strands_maximal g =
  every_strand g (fun p ->
    single
      (select (fun q0 -> same (layer q0) (layer p))
        (search (g.strand_index (direction p)) (strand_box p))))

(** val edge_agrees :
    layout -> bool -> fate strand index -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> Big_int_Z.big_int -> (Big_int_Z.big_int -> bool) ->
    bool **)

let edge_agrees g d strands0 a b b' has_layer =
  let near = search strands0 (past d a b b') in
  all (fun i ->
    if has_layer i
    then has (fun p ->
           (&&) (same (layer p) i)
             ((&&) (N.leb (from p) b) (N.leb b' (to0 p)))) near
    else all (fun p -> (||) (negb (same (layer p) i)) (N.leb (to0 p) b)) near)
    (g.layers d)

(** val shared_edge_agrees :
    layout -> bool -> fate strand index -> tile -> tile -> bool **)

let shared_edge_agrees g d strands0 c e =
  let p = ((high d (let (x, _) = c in x)), (edge_from d c e)) in
  let b' = edge_to d c e in
  let (a, b) = p in
  let rs =
    map_onto (fun s -> s.own_order)
      (search (g.segment_index d) (past d a b b')) []
  in
  edge_agrees g d strands0 a b b' (fun i ->
    (||) (is_filler c)
      ((||) (is_filler e) (order_below (default_order g.ranked d) rs i)))

(** val near_sides_agree : layout -> bool **)

let near_sides_agree g =
  both (fun d ->
    edge_agrees g d (g.strand_index d) Big_int_Z.zero_big_int
      Big_int_Z.zero_big_int (g.extent (negb d)) (fun _ -> true))

type nearby = { near_tiles : tile index;
                near_strands : (bool -> fate strand index) }

(** val is_alone : nearby -> tile -> bool **)

let is_alone near c =
  single (search near.near_tiles (let (x, _) = c in x))

(** val is_uncut : nearby -> tile -> bool **)

let is_uncut near c =
  both (fun d ->
    all (fun p ->
      (||) (same (low d (let (x, _) = c in x)) (line p))
        (N.leb (to0 p) (low (negb d) (let (x, _) = c in x))))
      (search (near.near_strands d) (let (x, _) = c in x)))

(** val far_sides_agree : layout -> nearby -> tile -> bool **)

let far_sides_agree g near c =
  both (fun d ->
    (&&) (N.ltb (low d (let (x, _) = c in x)) (high d (let (x, _) = c in x)))
      (all (shared_edge_agrees g d (near.near_strands d) c)
        (search near.near_tiles
          (past d (high d (let (x, _) = c in x))
            (low (negb d) (let (x, _) = c in x))
            (high (negb d) (let (x, _) = c in x))))))

(** val tile_agrees : layout -> nearby -> tile -> bool **)

let tile_agrees g near c =
  (&&) (is_alone near c) ((&&) (is_uncut near c) (far_sides_agree g near c))

(** val widened : box -> box **)

let widened p =
  (((let (x, _) = let (x, _) = p in x in x),
    (let (_, y) = let (x, _) = p in x in y)),
    ((N.succ (let (x, _) = let (_, y) = p in y in x)),
    (N.succ (let (_, y) = let (_, y) = p in y in y))))

(** val closer : box -> nearby -> nearby **)

let closer p near =
  let q0 = widened p in
  { near_tiles = (narrow q0 near.near_tiles); near_strands =
  (by_direction (fun d -> narrow q0 (near.near_strands d))) }

(** val every_tile :
    layout -> tile index -> (nearby -> tile -> bool) -> bool **)

let every_tile g tile_index p =
  every_near closer p { near_tiles = tile_index; near_strands =
    g.strand_index } tile_index

(** val crossing : layout -> fate strand -> fate strand list **)

let crossing g p =
  search (g.strand_index (negb (direction p))) (strand_box p)

(** val bounded : layout -> fate strand -> bool **)

let bounded g p =
  N.ltb (to0 p) (g.extent (negb (direction p)))

(** val generated0 : layout -> fate strand -> bool **)

let generated0 g p =
  (&&) (bounded g p) (Z.ltb Big_int_Z.zero_big_int (pass p))

(** val independent0 : layout -> fate strand -> bool **)

let independent0 g p =
  (&&) (bounded g p) (Z.ltb (pass p) Big_int_Z.zero_big_int)

(** val in_core : layout -> fate strand -> bool **)

let in_core g p =
  (&&) (bounded g p) (Z.eqb (pass p) Big_int_Z.zero_big_int)

(** val rows_in : layout -> fate strand -> nat **)

let rows_in g p =
  S (degree g.ranked (negb (direction p)))

(** val run_to_top : Big_int_Z.big_int -> fate strand list -> bool **)

let run_to_top top qs =
  let above = fun q0 q' ->
    (&&) (same (line q') (line q0)) (same (layer q') (N.succ (layer q0)))
  in
  all (fun q0 -> (||) (same (layer q0) top) (has (above q0) qs)) qs

(** val highest : nat -> fate strand list -> fate strand list **)

let highest n0 qs =
  foldl (fun best q0 ->
    take n0 (merge (fun q1 q' -> N.leb (layer q') (layer q1)) (q0 :: []) best))
    [] qs

(** val top_layer : layout -> fate strand -> Big_int_Z.big_int **)

let top_layer g p =
  last Big_int_Z.zero_big_int (g.layers (negb (direction p)))

(** val rule_1_applies : layout -> fate strand -> bool **)

let rule_1_applies g p =
  let is_mono = fun q0 ->
    (||) (negb (bounded g q0))
      ((&&) (Z.ltb Big_int_Z.zero_big_int (pass q0))
        (Z.ltb (pass q0) (pass p)))
  in
  let mono = highest (rows_in g p) (select is_mono (crossing g p)) in
  (&&) (eqn (size mono) (rows_in g p)) (run_to_top (top_layer g p) mono)

(** val rule_2_applies : layout -> fate strand -> bool **)

let rule_2_applies g p =
  let left =
    select (fun q0 ->
      negb ((&&) (independent0 g q0) (Z.ltb (pass p) (pass q0))))
      (crossing g p)
  in
  (match drop (rows_in g p) left with
   | [] -> run_to_top (top_layer g p) left
   | _ :: _ -> false)

(** val rule_1_holds : layout -> bool **)

let rule_1_holds g =
  every_strand g (fun p -> (||) (negb (generated0 g p)) (rule_1_applies g p))

(** val rule_2_holds : layout -> bool **)

let rule_2_holds g =
  every_strand g (fun p ->
    (||) (negb (independent0 g p)) (rule_2_applies g p))

(** val count_rows :
    layout -> fate strand list -> (fate strand -> bool) -> Big_int_Z.big_int **)

let count_rows g strands0 p =
  total (fun p0 ->
    if p p0 then N.of_nat (rows_in g p0) else Big_int_Z.zero_big_int) strands0

(** val count_columns :
    layout -> fate strand list -> (fate strand -> fate strand -> bool) ->
    Big_int_Z.big_int **)

let count_columns g strands0 =
  let left = select (fun p -> negb (independent0 g p)) in
  let vertical =
    select (fun v0 -> (&&) (direction v0) (negb (independent0 g v0))) strands0
  in
  let columns = map_onto (fun v0 -> (v0, (left (crossing g v0)))) vertical []
  in
  (fun p ->
  total (fun c -> tally (p (let (x, _) = c in x)) (let (_, y) = c in y))
    columns)

module PositiveMap =
 struct
  type key = Big_int_Z.big_int

  type 'a tree =
  | Leaf
  | Node of 'a tree * 'a option * 'a tree

  type 'a t = 'a tree

  (** val empty : 'a1 t **)

  let empty =
    Leaf

  (** val find : key -> 'a1 t -> 'a1 option **)

  let rec find i = function
  | Leaf -> None
  | Node (l, o, r) ->
    ((fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
       (fun ii -> find ii r)
       (fun ii -> find ii l)
       (fun _ -> o)
       i)

  (** val add : key -> 'a1 -> 'a1 t -> 'a1 t **)

  let rec add i v0 = function
  | Leaf ->
    ((fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
       (fun ii -> Node (Leaf, None, (add ii v0 Leaf)))
       (fun ii -> Node ((add ii v0 Leaf), None, Leaf))
       (fun _ -> Node (Leaf, (Some v0), Leaf))
       i)
  | Node (l, o, r) ->
    ((fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
       (fun ii -> Node (l, o, (add ii v0 r)))
       (fun ii -> Node ((add ii v0 l), o, r))
       (fun _ -> Node (l, (Some v0), r))
       i)
 end

(** val push :
    (Big_int_Z.big_int -> Big_int_Z.big_int) -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> sparse -> sparse **)

let push reduce k x done0 =
  let y = reduce x in
  if Z.eqb y Big_int_Z.zero_big_int then done0 else (k, y) :: done0

(** val add_onto :
    (Big_int_Z.big_int -> Big_int_Z.big_int) -> Big_int_Z.big_int -> sparse
    -> sparse -> sparse -> sparse **)

let rec add_onto reduce factor = function
| [] -> (fun v0 done0 -> catrev done0 v0)
| p :: u' ->
  let (k, x) = p in
  let rec along v0 done0 =
    match v0 with
    | [] ->
      add_onto reduce factor u' v0 (push reduce k (Z.mul factor x) done0)
    | p0 :: v' ->
      let (l, y) = p0 in
      (match N.compare k l with
       | Eq ->
         add_onto reduce factor u' v'
           (push reduce k (Z.add (Z.mul factor x) y) done0)
       | Lt ->
         add_onto reduce factor u' v0 (push reduce k (Z.mul factor x) done0)
       | Gt -> along v' ((l, y) :: done0))
  in along

(** val add_multiple :
    (Big_int_Z.big_int -> Big_int_Z.big_int) -> Big_int_Z.big_int -> sparse
    -> sparse -> sparse **)

let add_multiple reduce factor u v0 =
  add_onto reduce factor u v0 []

(** val digit : Big_int_Z.big_int **)

let digit =
  (Big_int_Z.mult_int_big_int 2 (Big_int_Z.mult_int_big_int 2
    (Big_int_Z.mult_int_big_int 2 (Big_int_Z.mult_int_big_int 2
    (Big_int_Z.mult_int_big_int 2 (Big_int_Z.mult_int_big_int 2
    (Big_int_Z.mult_int_big_int 2 (Big_int_Z.mult_int_big_int 2
    (Big_int_Z.mult_int_big_int 2 Big_int_Z.unit_big_int)))))))))

(** val residue :
    Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

let residue modulus0 x =
  Z.modulo x modulus0

(** val power_mod :
    Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int **)

let rec power_mod modulus0 x n0 =
  (fun f2p1 f2p f1 p ->
  if Big_int_Z.le_big_int p Big_int_Z.unit_big_int then f1 () else
  let (q,r) = Big_int_Z.quomod_big_int p (Big_int_Z.big_int_of_int 2) in
  if Big_int_Z.eq_big_int r Big_int_Z.zero_big_int then f2p q else f2p1 q)
    (fun n1 ->
    residue modulus0
      (Z.mul x (power_mod modulus0 (residue modulus0 (Z.mul x x)) n1)))
    (fun n1 -> power_mod modulus0 (residue modulus0 (Z.mul x x)) n1)
    (fun _ -> x)
    n0

(** val inverse :
    Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

let inverse modulus0 x =
  power_mod modulus0 x
    (Coq_Pos.sub modulus0 (Big_int_Z.mult_int_big_int 2
      Big_int_Z.unit_big_int))

type echelon = { places : Big_int_Z.big_int list;
                 vector_at : sparse PositiveMap.t }

(** val key0 : Big_int_Z.big_int -> Big_int_Z.big_int **)

let key0 k =
  let (rest, last0) = N.div_eucl k digit in
  let (front, middle) = N.div_eucl rest digit in
  ((fun fO fp n -> if Big_int_Z.sign_big_int n <= 0 then fO () else fp n)
     (fun _ -> Big_int_Z.unit_big_int)
     (fun n0 ->
     n0)
     (N.add middle (N.mul digit (N.add last0 (N.mul digit (N.succ front))))))

(** val starts_at : Big_int_Z.big_int -> sparse -> bool **)

let starts_at k = function
| [] -> false
| p :: rest ->
  let (l, x) = p in
  (&&) (same l k)
    ((&&) (Z.eqb x Big_int_Z.unit_big_int)
      (all (fun e -> N.ltb k (let (x0, _) = e in x0)) rest))

(** val insert :
    Big_int_Z.big_int -> Big_int_Z.big_int list -> echelon -> sparse ->
    echelon **)

let rec insert modulus0 fuel e v0 = match v0 with
| [] -> e
| p :: _ ->
  let (k, x) = p in
  (match PositiveMap.find (key0 k) e.vector_at with
   | Some u ->
     (match fuel with
      | [] -> e
      | _ :: fuel0 ->
        insert modulus0 fuel0 e
          (add_multiple (residue modulus0) (Z.opp x) u v0))
   | None ->
     let u = add_multiple (residue modulus0) (inverse modulus0 x) v0 [] in
     if starts_at k u
     then { places = (k :: e.places); vector_at =
            (PositiveMap.add (key0 k) u e.vector_at) }
     else e)

(** val rank_at_least :
    Big_int_Z.big_int -> ('a1 -> sparse) -> 'a1 list -> Big_int_Z.big_int **)

let rank_at_least modulus0 vector xs =
  let add0 = fun e x ->
    insert modulus0 e.places e
      (add_multiple (residue modulus0) Big_int_Z.unit_big_int (vector x) [])
  in
  tally (fun _ -> true)
    (foldl add0 { places = []; vector_at = PositiveMap.empty } xs).places

(** val times_linear :
    Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int list -> Big_int_Z.big_int list **)

let rec times_linear a b carry = function
| [] -> carry :: []
| c :: cs0 -> (Z.sub carry (Z.mul a c)) :: (times_linear a b (Z.mul b c) cs0)

(** val position : (bool -> Big_int_Z.big_int -> q) -> fate strand -> q **)

let position value p =
  value (direction p) (line p)

(** val denominator :
    (bool -> Big_int_Z.big_int -> q) -> fate strand -> Big_int_Z.big_int **)

let denominator value p =
  (position value p).qden

(** val scale :
    (bool -> Big_int_Z.big_int -> q) -> fate strand -> Big_int_Z.big_int **)

let scale value p =
  iter (N.to_nat (layer p)) (Z.mul (denominator value p))
    Big_int_Z.unit_big_int

(** val entries :
    (bool -> Big_int_Z.big_int -> q) -> fate strand -> fate strand ->
    Big_int_Z.big_int list **)

let entries value p q0 =
  iter (N.to_nat (layer q0))
    (times_linear (position value q0).qnum (denominator value q0)
      Big_int_Z.zero_big_int) ((scale value p) :: [])

(** val hint_of : (fate strand * nat) -> row_hint **)

let hint_of r =
  nth (Big_int_Z.zero_big_int, []) (row_hints (let (x, _) = r in x))
    (let (_, y) = r in y)

(** val add_half :
    layout -> (bool -> Big_int_Z.big_int -> q) -> ((fate strand * nat) ->
    sparse) -> fate strand -> fate strand -> sparse -> sparse **)

let add_half g value f p q0 sum =
  if in_core g p
  then let cs = entries value p q0 in
       foldr (fun k ->
         add_multiple (fun x -> x) (nth Big_int_Z.zero_big_int cs k)
           (f (p, k))) sum (iota O (rows_in g p))
  else sum

(** val image :
    layout -> (bool -> Big_int_Z.big_int -> q) -> ((fate strand * nat) ->
    sparse) -> fate strand -> fate strand -> sparse **)

let image g value f v0 h0 =
  add_half g value f v0 h0 (add_half g value f h0 v0 [])

(** val strand_through :
    layout -> bool -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> fate strand option **)

let strand_through g d a b i =
  ohead
    (select (fun p -> (&&) (same (layer p) i) (negb (independent0 g p)))
      (search (g.strand_index d) (past d a b (N.succ b))))

(** val column_named :
    layout -> column_name -> (fate strand * fate strand) option **)

let column_named g c =
  match strand_through g true c.rank_a c.rank_b c.layer_i with
  | Some v0 ->
    (match strand_through g false c.rank_b c.rank_a c.layer_j with
     | Some h0 -> Some (v0, h0)
     | None -> None)
  | None -> None

(** val pivot_vector :
    layout -> (bool -> Big_int_Z.big_int -> q) -> column_name -> sparse **)

let pivot_vector g value c =
  match column_named g c with
  | Some p ->
    let (v0, h0) = p in
    image g value (fun r -> ((let (x, _) = hint_of r in x),
      Big_int_Z.unit_big_int) :: []) v0 h0
  | None -> []

(** val lower_bound :
    layout -> (bool -> Big_int_Z.big_int -> q) -> Big_int_Z.big_int ->
    column_name list -> Big_int_Z.big_int **)

let lower_bound g value modulus0 pivots0 =
  rank_at_least modulus0 (pivot_vector g value) pivots0

(** val counted0 : layout -> fate strand -> bool **)

let counted0 g p =
  (&&) (in_core g p) (is_counted p)

(** val related0 : layout -> fate strand -> bool **)

let related0 g p =
  (&&) ((&&) (in_core g p) (negb (is_counted p))) (negb (is_dependent p))

(** val dependent0 : layout -> fate strand -> bool **)

let dependent0 g p =
  (&&) ((&&) (in_core g p) (negb (is_counted p))) (is_dependent p)

(** val on_counted : layout -> fate strand -> fate strand -> bool **)

let on_counted g v0 h0 =
  (||) (counted0 g v0) (counted0 g h0)

(** val on_dependent : layout -> fate strand -> fate strand -> bool **)

let on_dependent g v0 h0 =
  (&&) (negb (on_counted g v0 h0)) ((||) (dependent0 g v0) (dependent0 g h0))

(** val is_zero : sparse -> bool **)

let is_zero = function
| [] -> true
| _ :: _ -> false

(** val relations_at : layout -> (fate strand * nat) -> sparse **)

let relations_at g r =
  if related0 g (let (x, _) = r in x) then let (_, y) = hint_of r in y else []

(** val relations_hold :
    layout -> (bool -> Big_int_Z.big_int -> q) -> ((fate strand -> fate
    strand -> bool) -> Big_int_Z.big_int) -> bool **)

let relations_hold g value columns_where =
  let fails = fun v0 h0 ->
    (&&) (negb (on_counted g v0 h0))
      (negb (is_zero (image g value (relations_at g) v0 h0)))
  in
  same (columns_where fails) Big_int_Z.zero_big_int

(** val vertex : Big_int_Z.big_int -> Big_int_Z.big_int -> box **)

let vertex a b =
  past true a b (N.succ b)

(** val dependence_index :
    (column_name * sparse) list -> (column_name * sparse) index **)

let dependence_index dependences0 =
  build (fun e ->
    vertex (let (x, _) = e in x).rank_a (let (x, _) = e in x).rank_b)
    dependences0

(** val dependences_at :
    layout -> (column_name * sparse) index -> (fate strand * fate strand) ->
    sparse **)

let dependences_at g hinted = function
| (v0, h0) ->
  if (&&) (negb (independent0 g v0))
       ((&&) (negb (independent0 g h0)) (on_dependent g v0 h0))
  then let here = fun e ->
         (&&) (same (let (x, _) = e in x).layer_i (layer v0))
           (same (let (x, _) = e in x).layer_j (layer h0))
       in
       (match select here (search hinted (vertex (line v0) (line h0))) with
        | [] -> []
        | e :: _ -> let (_, y) = e in y)
  else []

(** val rows_vanish :
    layout -> (bool -> Big_int_Z.big_int -> q) -> (column_name * sparse)
    index -> fate strand -> bool **)

let rows_vanish g value hinted p =
  let term = fun q0 -> ((entries value p q0),
    (dependences_at g hinted (column_of p q0)))
  in
  let terms0 = map_onto term (crossing g p) [] in
  all (fun k ->
    is_zero
      (foldl (fun sum e ->
        add_multiple (fun x -> x)
          (nth Big_int_Z.zero_big_int (let (x, _) = e in x) k)
          (let (_, y) = e in y) sum) [] terms0)) (iota O (rows_in g p))

(** val dependences_hold :
    layout -> (bool -> Big_int_Z.big_int -> q) -> fate strand list ->
    (column_name * sparse) index -> bool **)

let dependences_hold g value strands0 hinted =
  all (fun p -> (||) (negb (dependent0 g p)) (rows_vanish g value hinted p))
    strands0

(** val own_rows : layout -> fate strand list -> (fate strand * nat) list **)

let own_rows g strands0 =
  foldl (fun rs p ->
    if related0 g p
    then cat
           (select (fun r -> single (relations_at g r))
             (map0 (fun x -> (p, x)) (iota O (rows_in g p)))) rs
    else rs) [] strands0

(** val own_column :
    layout -> (column_name * sparse) index -> (column_name * sparse) -> sparse **)

let own_column g hinted e =
  if single (let (_, y) = e in y)
  then Option.apply (dependences_at g hinted) []
         (column_named g (let (x, _) = e in x))
  else []

(** val bounds_meet :
    layout -> Big_int_Z.big_int -> fate strand list -> (column_name * sparse)
    list -> ((fate strand -> fate strand -> bool) -> Big_int_Z.big_int) ->
    (column_name * sparse) index -> Big_int_Z.big_int -> bool **)

let bounds_meet g modulus0 strands0 dependences0 columns_where hinted rank =
  N.leb
    (N.add (columns_where (on_counted g))
      (N.add (count_rows g strands0 (related0 g))
        (columns_where (on_dependent g))))
    (N.add rank
      (N.add (rank_at_least modulus0 (relations_at g) (own_rows g strands0))
        (rank_at_least modulus0 (own_column g hinted) dependences0)))

type polynomial =
| Constant of Big_int_Z.big_int
| Horner of Big_int_Z.big_int * polynomial * polynomial

(** val null : polynomial **)

let null =
  Constant Big_int_Z.zero_big_int

(** val is_null : polynomial -> bool **)

let is_null = function
| Constant c -> Z.eqb c Big_int_Z.zero_big_int
| Horner (_, _, _) -> false

(** val horner_form :
    Big_int_Z.big_int -> polynomial -> polynomial -> polynomial **)

let horner_form v0 p q0 =
  if is_null q0 then p else Horner (v0, p, q0)

(** val unknown : Big_int_Z.big_int -> polynomial **)

let unknown v0 =
  Horner (v0, null, (Constant Big_int_Z.unit_big_int))

(** val sum_of : polynomial -> polynomial -> polynomial **)

let rec sum_of p =
  let rec along q0 =
    match p with
    | Constant a ->
      (match q0 with
       | Constant b -> Constant (Z.add a b)
       | Horner (w, q1, q2) -> Horner (w, (along q1), q2))
    | Horner (v0, p0, p1) ->
      (match q0 with
       | Constant _ -> Horner (v0, (sum_of p0 q0), p1)
       | Horner (w, q1, q2) ->
         (match N.compare v0 w with
          | Eq -> horner_form v0 (sum_of p0 q1) (sum_of p1 q2)
          | Lt -> Horner (w, (along q1), q2)
          | Gt -> Horner (v0, (sum_of p0 q0), p1)))
  in along

(** val times_integer : Big_int_Z.big_int -> polynomial -> polynomial **)

let rec times_integer c = function
| Constant a -> Constant (Z.mul c a)
| Horner (v0, p0, p1) ->
  Horner (v0, (times_integer c p0), (times_integer c p1))

(** val times_unknown : Big_int_Z.big_int -> polynomial -> polynomial **)

let rec times_unknown v0 p = match p with
| Constant _ -> horner_form v0 null p
| Horner (w, p0, p1) ->
  if N.ltb v0 w
  then Horner (w, (times_unknown v0 p0), (times_unknown v0 p1))
  else Horner (v0, null, p)

(** val product_of : polynomial -> polynomial -> polynomial **)

let rec product_of p q0 =
  match p with
  | Constant c ->
    if Z.eqb c Big_int_Z.zero_big_int then null else times_integer c q0
  | Horner (v0, p0, p1) ->
    sum_of (product_of p0 q0) (times_unknown v0 (product_of p1 q0))

(** val difference_of : polynomial -> polynomial -> polynomial **)

let difference_of p q0 =
  sum_of p (times_integer (Big_int_Z.minus_big_int Big_int_Z.unit_big_int) q0)

(** val substitute :
    (Big_int_Z.big_int -> polynomial) -> polynomial -> polynomial **)

let rec substitute f p = match p with
| Constant _ -> p
| Horner (v0, p0, p1) ->
  sum_of (substitute f p0) (product_of (f v0) (substitute f p1))

(** val expand :
    (Big_int_Z.big_int -> polynomial) -> product -> polynomial **)

let expand f a =
  foldr (fun k -> product_of (f k)) (Constant (let (x, _) = a in x))
    (let (_, y) = a in y)

(** val of_terms : product list -> polynomial **)

let of_terms ts =
  foldl (fun p a -> sum_of (expand unknown a) p) null ts

(** val is_positive : polynomial -> bool **)

let rec is_positive = function
| Constant c -> Z.ltb Big_int_Z.zero_big_int c
| Horner (_, p0, p1) ->
  (&&) ((||) (is_null p0) (is_positive p0)) (is_positive p1)

(** val no_entry : product **)

let no_entry =
  (Big_int_Z.zero_big_int, [])

(** val is_no_entry : product -> bool **)

let is_no_entry a =
  Z.eqb (let (x, _) = a in x) Big_int_Z.zero_big_int

(** val multiply : product -> product -> product **)

let multiply a b =
  if is_no_entry b
  then no_entry
  else ((Z.mul (let (x, _) = a in x) (let (x, _) = b in x)),
         (merge N.leb (let (_, y) = a in y) (let (_, y) = b in y)))

(** val shared :
    Big_int_Z.big_int list -> Big_int_Z.big_int list -> Big_int_Z.big_int
    list * (Big_int_Z.big_int list * Big_int_Z.big_int list) **)

let rec shared ks =
  let rec along ls =
    match ks with
    | [] -> ([], (ks, ls))
    | k :: ks' ->
      (match ls with
       | [] -> ([], (ks, ls))
       | l :: ls' ->
         (match N.compare k l with
          | Eq -> let (both0, rest) = shared ks' ls' in ((k :: both0), rest)
          | Lt ->
            let (both0, p) = shared ks' ls in
            let (u, v0) = p in (both0, ((k :: u), v0))
          | Gt ->
            let (both0, p) = along ls' in
            let (u, v0) = p in (both0, (u, (l :: v0)))))
  in along

(** val never_vanishes : (Big_int_Z.big_int -> bool) -> product -> bool **)

let never_vanishes is_signed a =
  (&&) (negb (is_no_entry a)) (all is_signed (let (_, y) = a in y))

(** val add_entries :
    (Big_int_Z.big_int -> polynomial) -> product -> product -> product list
    -> (product * product list) option **)

let add_entries factor_at a b sums =
  if is_no_entry a
  then Some (b, sums)
  else if is_no_entry b
       then Some (a, sums)
       else (match sums with
             | [] -> None
             | c :: sums0 ->
               let (both0, p) =
                 shared (let (_, y) = a in y) (let (_, y) = b in y)
               in
               let (u, v0) = p in
               let sum =
                 sum_of (expand factor_at ((let (x, _) = a in x), u))
                   (expand factor_at ((let (x, _) = b in x), v0))
               in
               if is_null (difference_of sum (expand factor_at c))
               then Some ((multiply (Big_int_Z.unit_big_int, both0) c), sums0)
               else None)

(** val add_rows :
    (Big_int_Z.big_int -> polynomial) -> product -> product -> product list
    -> product list -> product list -> product list option **)

let rec add_rows factor_at u c row other sums =
  match row with
  | [] ->
    (match other with
     | [] -> (match sums with
              | [] -> Some []
              | _ :: _ -> None)
     | _ :: _ -> None)
  | a :: row0 ->
    (match other with
     | [] -> None
     | b :: other0 ->
       (match add_entries factor_at (multiply u a) (multiply c b) sums with
        | Some p ->
          let (e, sums0) = p in
          Option.map (fun x -> e :: x)
            (add_rows factor_at u c row0 other0 sums0)
        | None -> None))

(** val perform :
    (Big_int_Z.big_int -> polynomial) -> (Big_int_Z.big_int -> bool) -> nat
    -> nat -> product list list -> operation -> product list list option **)

let perform factor_at is_signed height width a = function
| Combine (i, k, u, c, sums) ->
  let i0 = N.to_nat i in
  let k0 = N.to_nat k in
  if (&&) (Nat.ltb i0 height)
       ((&&) (Nat.ltb k0 height)
         ((&&) (negb (eqn i0 k0)) (never_vanishes is_signed u)))
  then Option.map (set_nth [] a i0)
         (add_rows factor_at u c (nth [] a i0) (nth [] a k0) sums)
  else None
| Pivot (i, j) ->
  let i0 = N.to_nat i in
  let j0 = N.to_nat j in
  let b = set_nth [] a i0 [] in
  if (&&) (Nat.ltb i0 height)
       ((&&) (Nat.ltb j0 width)
         ((&&) (never_vanishes is_signed (nth no_entry (nth [] a i0) j0))
           (all (fun row -> is_no_entry (nth no_entry row j0)) b)))
  then Some b
  else None

(** val eliminates :
    (Big_int_Z.big_int -> polynomial) -> (Big_int_Z.big_int -> bool) -> nat
    -> nat -> product list list -> operation list -> bool **)

let rec eliminates factor_at is_signed height width a = function
| [] -> all (all is_no_entry) a
| o :: os0 ->
  (match perform factor_at is_signed height width a o with
   | Some b -> eliminates factor_at is_signed height width b os0
   | None -> false)

(** val number : bool -> nat -> Big_int_Z.big_int **)

let number d k =
  N.of_nat (addn (nat_of_bool d) (double0 k))

(** val place_of : nat -> polynomial **)

let place_of v0 =
  if Nat.ltb v0 (S (S O))
  then unknown (N.of_nat v0)
  else sum_of (unknown (number (odd v0) O)) (unknown (N.of_nat v0))

(** val gaps : bool -> nat -> polynomial **)

let rec gaps d k = match k with
| O -> null
| S k' -> sum_of (unknown (number d (S k))) (gaps d k')

(** val in_gaps : Big_int_Z.big_int -> polynomial **)

let in_gaps v0 =
  let d = odd (N.to_nat v0) in
  let k = half (N.to_nat v0) in
  (match k with
   | O -> difference_of (unknown (number d O)) (unknown (number d (S O)))
   | S _ -> gaps d k)

(** val keeps_sign : polynomial -> bool **)

let keeps_sign p =
  let q0 = substitute in_gaps p in
  (||) (is_positive q0)
    (is_positive
      (times_integer (Big_int_Z.minus_big_int Big_int_Z.unit_big_int) q0))

(** val same_strand : fate strand -> fate strand -> bool **)

let same_strand p q0 =
  (&&) (same (line p) (line q0))
    ((&&) (same (from p) (from q0))
      ((&&) (same (layer p) (layer q0)) (eqb (direction p) (direction q0))))

(** val lines : part -> bool -> Big_int_Z.big_int list **)

let lines p = function
| true -> p.s_lines
| false -> p.t_lines

(** val is_listed : part -> fate strand -> bool **)

let is_listed p q0 =
  has (same (line q0)) (lines p (direction q0))

(** val stands_alone : layout -> fate strand list -> part -> bool **)

let stands_alone g members p =
  (&&) (both (fun d -> sorted N.ltb (lines p d)))
    (all (fun p0 ->
      (&&) (is_listed p p0)
        (all (fun q0 ->
          (||) (independent0 g q0)
            ((&&) (is_listed p q0)
              ((||) (negb (in_core g q0)) (has (same_strand q0) members))))
          (crossing g p0))) members)

(** val place_count : part -> nat **)

let place_count p =
  double0 (Nat.max (size (lines p true)) (size (lines p false)))

(** val factor_table : part -> (bool * polynomial) list **)

let factor_table p =
  cat (map0 (fun v0 -> (false, (place_of v0))) (iota O (place_count p)))
    (map0 (fun f -> (f.signed, (of_terms f.terms))) p.factors)

(** val signs_hold : part -> bool **)

let signs_hold p =
  all (fun f ->
    (||) (negb (let (x, _) = f in x)) (keeps_sign (let (_, y) = f in y)))
    (factor_table p)

(** val columns_along : layout -> fate strand -> fate strand list **)

let columns_along g p =
  let before0 = fun q0 q' ->
    (||) (N.ltb (line q0) (line q'))
      ((&&) (same (line q0) (line q')) (N.leb (layer q') (layer q0)))
  in
  sort before0
    (filter (fun q0 ->
      (&&) (negb (independent0 g q0))
        ((||) (negb (in_core g q0)) (direction p))) (crossing g p))

(** val part_rows : layout -> fate strand list -> (fate strand * nat) list **)

let part_rows g members =
  flatten
    (map0 (fun p -> map0 (fun k -> (p, k)) (iota O (rows_in g p))) members)

(** val part_columns :
    layout -> fate strand list -> (fate strand * fate strand) list **)

let part_columns g members =
  flatten
    (map0 (fun p -> map0 (fun q0 -> (p, q0)) (columns_along g p)) members)

(** val coefficient : part -> fate strand -> nat -> product **)

let coefficient p q0 k =
  let i = N.to_nat (layer q0) in
  ((nth Big_int_Z.zero_big_int
     (iter i
       (times_linear Big_int_Z.unit_big_int Big_int_Z.unit_big_int
         Big_int_Z.zero_big_int) (Big_int_Z.unit_big_int :: [])) k),
  (nseq (subn i k)
    (number (direction q0) (find (same (line q0)) (lines p (direction q0))))))

(** val symbolic_entry :
    part -> (fate strand * nat) -> (fate strand * fate strand) -> product **)

let symbolic_entry p r c =
  if same_strand (let (x, _) = r in x) (let (x, _) = c in x)
  then coefficient p (let (_, y) = c in y) (let (_, y) = r in y)
  else if same_strand (let (x, _) = r in x) (let (_, y) = c in y)
       then coefficient p (let (x, _) = c in x) (let (_, y) = r in y)
       else no_entry

(** val is_eliminated : layout -> fate strand list -> part -> bool **)

let is_eliminated g members p =
  let p0 = ((factor_table p), (part_rows g members)) in
  let cs = part_columns g members in
  let (table0, rs) = p0 in
  let row = fun k -> nth (false, null) table0 (N.to_nat k) in
  eliminates (fun k -> let (_, y) = row k in y) (fun k ->
    let (x, _) = row k in x) (size rs) (size cs)
    (map0 (fun r -> map0 (symbolic_entry p r) cs) rs) p.operations

(** val each_part :
    (fate strand list -> part -> bool) -> fate strand list -> part list ->
    bool **)

let rec each_part test core = function
| [] -> (match core with
         | [] -> true
         | _ :: _ -> false)
| p :: parts0 ->
  let n0 = N.to_nat p.strand_count in
  (&&) (test (take n0 core) p) (each_part test (drop n0 core) parts0)

(** val lowest :
    Big_int_Z.big_int -> Big_int_Z.big_int list -> Big_int_Z.big_int **)

let lowest default0 = function
| [] -> default0
| r :: rs0 -> foldl Z.min r rs0

(** val wall : bool -> bool -> 'a1 cell -> 'a1 **)

let wall d far c =
  if far then high d c else low d c

(** val side_order : boundary -> bool -> bool -> Big_int_Z.big_int **)

let side_order b d far =
  if d
  then if far then b.on_right else b.on_left
  else if far then b.on_top else b.on_bottom

(** val edges_as_mesh : 'a1 conditions -> 'a1 mesh **)

let edges_as_mesh k =
  { m = O; m' = O; r_v = Big_int_Z.zero_big_int; r_h =
    Big_int_Z.zero_big_int; cells = []; v_segments = k.v_edges; h_segments =
    k.h_edges }

type cut = Big_int_Z.big_int * Big_int_Z.big_int

(** val cut_order :
    Big_int_Z.big_int mesh -> cut list -> Big_int_Z.big_int ->
    Big_int_Z.big_int **)

let rec cut_order m0 cuts0 a =
  match cuts0 with
  | [] -> Z.of_nat m0.m
  | c :: rest ->
    let (b, r) = c in
    (match N.compare a b with
     | Eq -> r
     | _ -> cut_order m0 rest a)

(** val cut_layers : Big_int_Z.big_int mesh -> cut -> Big_int_Z.big_int **)

let cut_layers m0 c =
  Z.to_N (Z.sub (Z.of_nat m0.m) (let (_, y) = c in y))

(** val outside_order :
    Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int) -> cut list -> bool
    -> box -> box -> Big_int_Z.big_int **)

let outside_order m0 extent0 cuts0 d c e =
  if (&&) d
       ((&&)
         (N.ltb Big_int_Z.zero_big_int
           (N.max (let (_, y) = let (x, _) = c in x in y)
             (let (_, y) = let (x, _) = e in x in y)))
         (N.leb (extent0 false)
           (N.min (let (_, y) = let (_, y) = c in y in y)
             (let (_, y) = let (_, y) = e in y in y))))
  then cut_order m0 cuts0 (let (x, _) = let (_, y) = c in y in x)
  else Z.of_nat (degree m0 d)

(** val framed_mesh :
    Big_int_Z.big_int mesh -> box list -> (bool -> Big_int_Z.big_int segment
    list) -> Big_int_Z.big_int mesh **)

let framed_mesh m0 framed_cells framed_segments =
  { m = m0.m; m' = m0.m'; r_v = m0.r_v; r_h = m0.r_h; cells = framed_cells;
    v_segments = (framed_segments true); h_segments =
    (framed_segments false) }

type piece = box * Big_int_Z.big_int option option

(** val is_cell : piece -> bool **)

let is_cell c =
  negb (isSome (let (_, y) = c in y))

(** val is_outer : piece -> bool **)

let is_outer c =
  match let (_, y) = c in y with
  | Some o -> (match o with
               | Some _ -> true
               | None -> false)
  | None -> false

(** val pieces_of : box list -> box list -> box list -> piece list **)

let pieces_of cells0 outside held =
  map_onto (fun x -> (x, None)) cells0
    (map_onto (fun c -> ((let (_, y) = c in y), (Some (Some
      (let (x, _) = c in x))))) (numbered outside)
      (map_onto (fun x -> (x, (Some None))) held []))

(** val follows : bool -> box -> box -> bool **)

let follows d c e =
  (&&) (same (high d c) (low d e))
    (N.ltb (edge_from d (c, false) (e, false))
      (edge_to d (c, false) (e, false)))

(** val orders_along :
    (bool -> Big_int_Z.big_int segment index) -> bool -> Big_int_Z.big_int ->
    box -> box -> Big_int_Z.big_int list **)

let orders_along index0 d a c e =
  let edge =
    past d a (edge_from d (c, false) (e, false))
      (edge_to d (c, false) (e, false))
  in
  map_onto (fun s -> s.own_order) (search (index0 d) edge) []

(** val order_between :
    Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int segment index) ->
    bool -> box -> box -> Big_int_Z.big_int **)

let order_between m0 index0 d c e =
  lowest (default_order m0 d) (orders_along index0 d (high d c) c e)

(** val next_to :
    piece index -> bool -> Big_int_Z.big_int -> box -> piece list **)

let next_to piece_index0 d a c =
  search piece_index0 (past d a (low (negb d) c) (high (negb d) c))

(** val after :
    piece index -> bool -> box -> (box * Big_int_Z.big_int option option) list **)

let after piece_index0 d c =
  select (fun e -> follows d c (let (x, _) = e in x))
    (next_to piece_index0 d (high d c) c)

(** val before :
    piece index -> bool -> box -> (box * Big_int_Z.big_int option option) list **)

let before piece_index0 d c =
  select (fun e -> follows d (let (x, _) = e in x) c)
    (next_to piece_index0 d (N.pred (low d c)) c)

(** val has_neighbour : piece index -> (piece -> bool) -> box -> bool **)

let has_neighbour piece_index0 p c =
  has (fun d ->
    (||) (has p (before piece_index0 d c)) (has p (after piece_index0 d c)))
    (true :: (false :: []))

(** val off_the_sides : (bool -> Big_int_Z.big_int) -> box -> bool **)

let off_the_sides extent0 c =
  both (fun d ->
    (&&) (N.ltb Big_int_Z.zero_big_int (low d c))
      (N.ltb (high d c) (extent0 d)))

(** val margin_is_clear :
    Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int) -> box list -> bool **)

let margin_is_clear m0 extent0 holes =
  (&&) (all (off_the_sides extent0) m0.cells)
    (all (off_the_sides extent0) holes)

(** val outside_is_reached : piece list -> piece index -> bool **)

let outside_is_reached pieces piece_index0 =
  let earlier = fun n0 e ->
    match let (_, y) = e in y with
    | Some o -> (match o with
                 | Some k -> N.ltb k n0
                 | None -> false)
    | None -> false
  in
  all (fun c ->
    match let (_, y) = c in y with
    | Some o ->
      (match o with
       | Some n0 ->
         (||)
           (same (let (x, _) = let (x, _) = let (x, _) = c in x in x in x)
             Big_int_Z.zero_big_int)
           (has_neighbour piece_index0 (earlier n0) (let (x, _) = c in x))
       | None -> true)
    | None -> true) pieces

(** val holes_are_enclosed : box list -> piece index -> bool **)

let holes_are_enclosed holes piece_index0 =
  all (fun c -> negb (has_neighbour piece_index0 is_outer c)) holes

(** val order_towards :
    Big_int_Z.big_int conditions -> (bool -> Big_int_Z.big_int segment index)
    -> bool -> bool -> box -> box -> bool -> Big_int_Z.big_int **)

let order_towards k edge_index d far c o o_outside =
  foldl Z.max (if o_outside then side_order k.sides d far else k.on_holes)
    (orders_along edge_index d (wall d far c) c o)

(** val holes_are_free :
    Big_int_Z.big_int conditions -> box list -> piece index -> (bool ->
    Big_int_Z.big_int segment index) -> bool **)

let holes_are_free k holes piece_index0 edge_index =
  all (fun o ->
    both (fun d ->
      both (fun far ->
        all (fun c ->
          Z.ltb
            (order_towards k edge_index d far (let (x, _) = c in x) o false)
            Big_int_Z.zero_big_int)
          (if far then before piece_index0 d o else after piece_index0 d o))))
    holes

(** val cuts_are_few : Big_int_Z.big_int mesh -> cut list -> bool **)

let cuts_are_few m0 cuts0 =
  N.leb (total (cut_layers m0) cuts0) (N.of_nat (S m0.m))

(** val edges :
    piece list -> piece index -> bool -> ((box * Big_int_Z.big_int option
    option) * (box * Big_int_Z.big_int option option)) list **)

let edges pieces piece_index0 d =
  foldl (fun es c ->
    map_onto (fun x -> (c, x)) (after piece_index0 d (let (x, _) = c in x)) es)
    [] pieces

(** val edge_segment :
    Big_int_Z.big_int mesh -> Big_int_Z.big_int conditions -> (bool ->
    Big_int_Z.big_int) -> cut list -> (bool -> Big_int_Z.big_int segment
    index) -> (bool -> Big_int_Z.big_int segment index) -> bool ->
    (piece * piece) -> Big_int_Z.big_int segment **)

let edge_segment m0 k extent0 cuts0 segment_index0 edge_index d edge =
  let c = let (x, _) = let (x, _) = edge in x in x in
  let e = let (x, _) = let (_, y) = edge in y in x in
  { on_line = (high d c); starts = (edge_from d (c, false) (e, false));
  ends = (edge_to d (c, false) (e, false)); own_order =
  (if is_cell (let (x, _) = edge in x)
   then if is_cell (let (_, y) = edge in y)
        then order_between m0 segment_index0 d c e
        else order_towards k edge_index d true c e
               (is_outer (let (_, y) = edge in y))
   else if is_cell (let (_, y) = edge in y)
        then order_towards k edge_index d false e c
               (is_outer (let (x, _) = edge in x))
        else outside_order m0 extent0 cuts0 d c e) }

(** val edge_segments :
    Big_int_Z.big_int mesh -> Big_int_Z.big_int conditions -> (bool ->
    Big_int_Z.big_int) -> cut list -> piece list -> piece index -> (bool ->
    Big_int_Z.big_int segment index) -> (bool -> Big_int_Z.big_int segment
    index) -> bool -> Big_int_Z.big_int segment list **)

let edge_segments m0 k extent0 cuts0 pieces piece_index0 segment_index0 edge_index d =
  select (fun g -> negb (Z.eqb g.own_order (default_order m0 d)))
    (map_onto (edge_segment m0 k extent0 cuts0 segment_index0 edge_index d)
      (edges pieces piece_index0 d) [])

(** val framed :
    Big_int_Z.big_int mesh -> Big_int_Z.big_int conditions -> (bool ->
    Big_int_Z.big_int) -> cut list -> piece list -> piece index -> (bool ->
    Big_int_Z.big_int segment index) -> (bool -> Big_int_Z.big_int segment
    index) -> Big_int_Z.big_int mesh **)

let framed m0 k extent0 cuts0 pieces piece_index0 segment_index0 edge_index =
  framed_mesh m0 (map_onto (fun p -> let (x, _) = p in x) pieces [])
    (edge_segments m0 k extent0 cuts0 pieces piece_index0 segment_index0
      edge_index)

(** val values : hints -> bool -> q list **)

let values c = function
| true -> c.s_values
| false -> c.t_values

(** val tables : hints -> bool -> table **)

let tables c =
  by_direction (fun d -> table_of (values c d))

(** val extents : hints -> bool -> Big_int_Z.big_int **)

let extents c =
  by_direction (fun d -> N.pred (length (values c d)))

(** val values_increase : hints -> (bool -> table) -> bool **)

let values_increase c tables0 =
  both (fun d ->
    (&&) (increasing (values c d)) (tabulates (tables0 d) (values c d)))

(** val ranks_of : hints -> q mesh -> Big_int_Z.big_int mesh **)

let ranks_of c m0 =
  let tables0 = tables c in
  let extent0 = extents c in
  let rank = fun d -> rank_in (tables0 d) (N.succ (extent0 d)) in
  ranked_mesh (rank true) (rank false) m0

(** val ranked_conditions :
    hints -> q conditions -> Big_int_Z.big_int conditions **)

let ranked_conditions c k =
  let ranks = ranks_of c (edges_as_mesh k) in
  { sides = k.sides; on_holes = k.on_holes; v_edges = ranks.v_segments;
  h_edges = ranks.h_segments }

(** val per_polynomial : Big_int_Z.big_int mesh -> Big_int_Z.big_int **)

let per_polynomial m0 =
  N.mul (N.of_nat (S m0.m)) (N.of_nat (S m0.m'))

(** val claim_agrees :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int -> layout ->
    Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

let claim_agrees c m0 claim g columns core_rank =
  let filled = N.mul (tally (fun _ -> true) c.fillers) (per_polynomial m0) in
  same
    (N.add (N.add claim filled)
      (N.add (count_rows g c.strands (generated0 g)) core_rank)) columns

(** val check_geometry :
    hints -> Big_int_Z.big_int mesh -> layout -> verdict **)

let check_geometry c m0 g =
  let tiles = tiles_of m0 c.fillers in
  if tiles_in_box g tiles
  then if segments_in_box g
       then let every_tile0 =
              every_tile g (build (fun p -> let (x, _) = p in x) tiles)
            in
            let agree = every_tile0 (tile_agrees g) in
            if (||) agree (every_tile0 is_alone)
            then if tiles_fill g tiles
                 then if strands_in_box g
                      then if strands_maximal g
                           then if (||) agree (every_tile0 is_uncut)
                                then if (&&) agree (near_sides_agree g)
                                     then Verified true
                                     else Rejected EdgesAgree
                                else Rejected StrandsAvoidTiles
                           else Rejected StrandsMaximal
                      else Rejected StrandsInBox
                 else Rejected TilesFill
            else Rejected TilesDisjoint
       else Rejected SegmentsInBox
  else Rejected TilesInBox

(** val check_algebra :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int -> layout -> (bool
    -> table) -> verdict **)

let check_algebra c m0 claim g tables0 =
  if strands_in_box g
  then if rule_1_holds g
       then if rule_2_holds g
            then if Coq_Pos.ltb Big_int_Z.unit_big_int c.modulus
                 then let columns = count_columns g c.strands in
                      let value = fun d a ->
                        Option.default { qnum = Big_int_Z.zero_big_int;
                          qden = Big_int_Z.unit_big_int }
                          (value_in (tables0 d) a)
                      in
                      if relations_hold g value columns
                      then let hinted = dependence_index c.dependences in
                           if dependences_hold g value c.strands hinted
                           then let core_rank =
                                  lower_bound g value c.modulus c.pivots
                                in
                                if bounds_meet g c.modulus c.strands
                                     c.dependences columns hinted core_rank
                                then if claim_agrees c m0 claim g
                                          (columns (fun _ _ -> true))
                                          core_rank
                                     then Verified
                                            (negb (has (in_core g) c.strands))
                                     else Rejected ClaimAgrees
                                else Rejected BoundsMeet
                           else Rejected DependencesHold
                      else Rejected RelationsHold
                 else Rejected ModulusAboveOne
            else Rejected Rule2
       else Rejected Rule1
  else Rejected StrandsInBox

(** val check_ranks :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int -> verdict **)

let check_ranks c m0 claim =
  let tables0 = tables c in
  if values_increase c tables0
  then let g = layout_of m0 (extents c) c.strands in
       side_by_side is_rejected (fun _ -> check_geometry c m0 g) (fun _ ->
         check_algebra c m0 claim g tables0)
  else Rejected ValuesIncrease

(** val check_parts :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int -> part list ->
    verdict **)

let check_parts c m0 claim parts =
  let result = check_ranks c m0 claim in
  (match result with
   | Rejected _ -> result
   | Verified _ ->
     let g = layout_of m0 (extents c) c.strands in
     let core = select (in_core g) c.strands in
     if each_part (stands_alone g) core parts
     then if each_part (fun _ -> signs_hold) core parts
          then if each_part (is_eliminated g) core parts
               then result
               else Rejected PartsEliminated
          else Rejected SignsHold
     else Rejected PartsApart)

(** val check : q mesh -> Big_int_Z.big_int -> hints -> verdict **)

let check m0 claim c =
  check_ranks c (ranks_of c m0) claim

(** val check_stable :
    q mesh -> Big_int_Z.big_int -> hints -> part list -> verdict **)

let check_stable m0 claim c parts =
  check_parts c (ranks_of c m0) claim parts

(** val check_frame :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int conditions -> frame
    -> box list -> (Big_int_Z.big_int mesh -> verdict) -> verdict **)

let check_frame c m0 k f held go_on =
  if values_increase c (tables c)
  then let extent0 = extents c in
       let g = layout_of m0 extent0 [] in
       let e = layout_of (edges_as_mesh k) extent0 [] in
       if (&&) (segments_in_box g) (segments_in_box e)
       then let holes = map_onto (fun x -> x) held c.fillers in
            if margin_is_clear m0 extent0 holes
            then let pieces = pieces_of m0.cells f.outside_tiles held in
                 let index0 = build (fun p -> let (x, _) = p in x) pieces in
                 if outside_is_reached pieces index0
                 then if holes_are_enclosed holes index0
                      then if holes_are_free k c.fillers index0
                                e.segment_index
                           then if cuts_are_few m0 f.cuts
                                then go_on
                                       (framed m0 k extent0 f.cuts pieces
                                         index0 g.segment_index
                                         e.segment_index)
                                else Rejected CutsFew
                           else Rejected HolesFree
                      else Rejected HolesEnclosed
                 else Rejected OutsideReached
            else Rejected MarginClear
       else Rejected SegmentsInBox
  else Rejected ValuesIncrease

(** val plus : ('a1 -> 'a1 -> 'a1) -> 'a1 list -> 'a1 list -> 'a1 list **)

let rec plus add0 u v0 =
  match u with
  | [] -> v0
  | a :: u' ->
    (match v0 with
     | [] -> u
     | b :: v' -> (add0 a b) :: (plus add0 u' v'))

(** val times :
    'a1 -> ('a1 -> 'a1 -> 'a1) -> ('a1 -> 'a1 -> 'a1) -> 'a1 list -> 'a1 list
    -> 'a1 list **)

let rec times zero add0 mul0 u v0 =
  match u with
  | [] -> []
  | a :: u' ->
    plus add0 (map0 (mul0 a) v0)
      (match u' with
       | [] -> []
       | _ :: _ -> zero :: (times zero add0 mul0 u' v0))

type dense = Big_int_Z.big_int list list

(** val dense_add : dense -> dense -> dense **)

let dense_add =
  plus (plus Z.add)

(** val dense_mul : dense -> dense -> dense **)

let dense_mul =
  times [] (plus Z.add) (times Big_int_Z.zero_big_int Z.add Z.mul)

(** val dense_scale : Big_int_Z.big_int -> dense -> dense **)

let dense_scale k p =
  if Z.eqb k Big_int_Z.unit_big_int then p else map0 (map0 (Z.mul k)) p

(** val dense_entry : dense -> nat -> nat -> Big_int_Z.big_int **)

let dense_entry p i j =
  nth Big_int_Z.zero_big_int (nth [] p i) j

(** val all_zero : Big_int_Z.big_int list -> bool **)

let all_zero u =
  all (fun c -> Z.eqb c Big_int_Z.zero_big_int) u

(** val dense_zero : dense -> bool **)

let dense_zero p =
  all all_zero p

(** val within_degree : nat -> nat -> dense -> bool **)

let within_degree m0 m'0 p =
  (&&) (dense_zero (drop (S m0) p))
    (all (fun u -> all_zero (drop (S m'0) u)) p)

(** val recentred :
    q -> Big_int_Z.big_int list -> Big_int_Z.big_int list * Big_int_Z.big_int **)

let rec recentred z0 = function
| [] -> ([], Big_int_Z.unit_big_int)
| c :: u' ->
  let (v0, w) = recentred z0 u' in
  let w0 = Coq_Pos.mul w z0.qden in
  ((plus Z.add ((Z.mul c w0) :: [])
     (times Big_int_Z.zero_big_int Z.add Z.mul (z0.qnum :: (z0.qden :: []))
       v0)), w0)

(** val slices : bool -> dense -> Big_int_Z.big_int list list **)

let slices d p =
  if d
  then mkseq (fun j -> map0 (fun u -> nth Big_int_Z.zero_big_int u j) p)
         (foldr (fun u -> Nat.max (size u)) O p)
  else p

(** val joins_zero : bool -> q -> Big_int_Z.big_int -> dense -> bool **)

let joins_zero d z0 r p =
  let n0 = Z.to_nat (Z.add r Big_int_Z.unit_big_int) in
  all (fun u -> all_zero (take n0 (let (x, _) = recentred z0 u in x)))
    (slices d p)

type fraction = dense * Big_int_Z.big_int

(** val number0 : q -> fraction **)

let number0 q0 =
  (((q0.qnum :: []) :: []), q0.qden)

(** val nothing : fraction **)

let nothing =
  ([], Big_int_Z.unit_big_int)

(** val cofactor :
    Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

let cofactor a b =
  Z.to_pos (Z.div b (Z.gcd a b))

(** val fraction_add : fraction -> fraction -> fraction **)

let fraction_add p q0 =
  let k = cofactor (let (_, y) = p in y) (let (_, y) = q0 in y) in
  ((dense_add (dense_scale k (let (x, _) = p in x))
     (dense_scale (cofactor (let (_, y) = q0 in y) (let (_, y) = p in y))
       (let (x, _) = q0 in x))), (Coq_Pos.mul (let (_, y) = p in y) k))

(** val fraction_mul : fraction -> fraction -> fraction **)

let fraction_mul p q0 =
  ((dense_mul (let (x, _) = p in x) (let (x, _) = q0 in x)),
    (Coq_Pos.mul (let (_, y) = p in y) (let (_, y) = q0 in y)))

(** val linear :
    bool -> Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    fraction **)

let linear d c0 c1 w =
  let g = Z.gcd (Z.gcd c0 c1) w in
  let c2 = Z.div c0 g in
  let c3 = Z.div c1 g in
  ((if d then (c2 :: []) :: ((c3 :: []) :: []) else (c2 :: (c3 :: [])) :: []),
  (Z.to_pos (Z.div w g)))

(** val ramp : bool -> q -> q -> fraction **)

let ramp d a b =
  let c0 = Z.mul a.qnum b.qden in
  let c1 = Z.mul a.qden b.qden in
  let w = Z.sub (Z.mul b.qnum a.qden) c0 in
  (match Z.compare w Big_int_Z.zero_big_int with
   | Eq -> nothing
   | Lt -> linear d c0 (Z.opp c1) (Z.opp w)
   | Gt -> linear d (Z.opp c0) c1 w)

(** val knot : q list -> nat -> q **)

let knot k i =
  nth { qnum = Big_int_Z.zero_big_int; qden = Big_int_Z.unit_big_int } k i

(** val raise :
    bool -> q list -> nat -> fraction list -> fraction list -> fraction list **)

let raise d k p left right =
  plus fraction_add (map0 (fraction_mul (ramp d (knot k O) (knot k p))) left)
    (nothing :: (map0 (fraction_mul (ramp d (knot k (S p)) (knot k (S O))))
                  right))

(** val bsplines : bool -> q list -> nat -> nat -> fraction list list **)

let rec bsplines d k p n0 =
  match p with
  | O ->
    nseq n0
      ((number0 { qnum = Big_int_Z.unit_big_int; qden =
         Big_int_Z.unit_big_int }) :: [])
  | S q0 ->
    let below = nth [] (bsplines d k q0 (S n0)) in
    mkseq (fun i -> raise d (drop i k) p (below i) (below (S i))) n0

(** val on_spans : q list -> fraction list -> ((q * q) * fraction) list **)

let rec on_spans k = function
| [] -> []
| u :: us0 ->
  let rest = on_spans (behead k) us0 in
  if less (knot k O) (knot k (S O))
  then (((knot k O), (knot k (S O))), u) :: rest
  else rest

(** val spans : bool -> q list -> ((q * q) * fraction) list **)

let spans d k =
  on_spans k (nth [] (bsplines d k (subn (size k) (S (S O))) (S O)) O)

(** val de_casteljau :
    fraction -> fraction -> nat -> fraction list -> fraction **)

let rec de_casteljau u v0 n0 cs =
  match n0 with
  | O -> head nothing cs
  | S n1 ->
    (match cs with
     | [] -> head nothing cs
     | c :: rest ->
       let between = fun c0 c' ->
         fraction_add (fraction_mul v0 c0) (fraction_mul u c')
       in
       de_casteljau u v0 n1 (pairmap between c rest))

(** val on_interval : bool -> q -> q -> fraction list -> fraction **)

let on_interval d a b =
  let u = ramp d a b in
  let v0 = ramp d b a in (fun cs -> de_casteljau u v0 (pred (size cs)) cs)

type patch = q cell * fraction

(** val summand_patches : summand -> patch list **)

let summand_patches = function
| BSpline (factor, s_knots, t_knots) ->
  let in_t =
    map0 (fun q0 -> ((let (x, _) = q0 in x),
      (fraction_mul (number0 factor) (let (_, y) = q0 in y))))
      (spans false t_knots)
  in
  flatten
    (map0 (fun p ->
      map0 (fun q0 -> ((((let (x, _) = let (x, _) = p in x in x),
        (let (x, _) = let (x, _) = q0 in x in x)),
        ((let (_, y) = let (x, _) = p in x in y),
        (let (_, y) = let (x, _) = q0 in x in y))),
        (fraction_mul (let (_, y) = p in y) (let (_, y) = q0 in y)))) in_t)
      (spans true s_knots))
| Bezier (c, rows) ->
  let in_t =
    on_interval false (let (_, y) = let (x, _) = c in x in y)
      (let (_, y) = let (_, y) = c in y in y)
  in
  (c,
  (on_interval true (let (x, _) = let (x, _) = c in x in x)
    (let (x, _) = let (_, y) = c in y in x)
    (map0 (fun row -> in_t (map0 number0 row)) rows))) :: []

(** val patches : function0 -> patch list **)

let patches f =
  foldl (fun ps u -> cat (summand_patches u) ps) [] f

(** val combined :
    (Big_int_Z.big_int -> Big_int_Z.big_int) -> function0 list -> (q
    cell * fraction) list option **)

let combined w fs =
  let used =
    select (fun e ->
      negb (Z.eqb (w (let (x, _) = e in x)) Big_int_Z.zero_big_int))
      (numbered fs)
  in
  let scaled = fun k p -> ((let (x, _) = p in x),
    (fraction_mul (number0 { qnum = (w k); qden = Big_int_Z.unit_big_int })
      (let (_, y) = p in y)))
  in
  (match used with
   | [] -> None
   | _ :: _ ->
     Some
       (foldl (fun ps e ->
         map_onto (scaled (let (x, _) = e in x))
           (patches (let (_, y) = e in y)) ps) [] used))

type shape = (box * dense) index

(** val common_denominator : patch list -> Big_int_Z.big_int **)

let common_denominator ps =
  foldl (fun w p ->
    Coq_Pos.mul w (cofactor w (let (_, y) = let (_, y) = p in y in y)))
    Big_int_Z.unit_big_int ps

(** val ranked_patches :
    (bool -> q -> Big_int_Z.big_int) -> patch list -> (Big_int_Z.big_int
    cell * dense) list **)

let ranked_patches rank ps =
  let w = (common_denominator ps) in
  map_onto (fun p ->
    ((map_cell (rank true) (rank false) (let (x, _) = p in x)),
    (dense_scale (Z.div w (let (_, y) = let (_, y) = p in y in y))
      (let (x, _) = let (_, y) = p in y in x)))) ps []

(** val has_ranks : (bool -> Big_int_Z.big_int) -> box -> bool **)

let has_ranks extent0 c =
  (&&)
    (N.leb
      (N.max (let (x, _) = let (x, _) = c in x in x)
        (let (x, _) = let (_, y) = c in y in x)) (extent0 true))
    (N.leb
      (N.max (let (_, y) = let (x, _) = c in x in y)
        (let (_, y) = let (_, y) = c in y in y)) (extent0 false))

(** val shape_of :
    (bool -> q -> Big_int_Z.big_int) -> (bool -> Big_int_Z.big_int) -> patch
    list -> shape option **)

let shape_of rank extent0 ps =
  let ranked0 = ranked_patches rank ps in
  if all (fun p -> has_ranks extent0 (let (x, _) = p in x)) ranked0
  then Some (build (fun p -> let (x, _) = p in x) ranked0)
  else None

type square = Big_int_Z.big_int * Big_int_Z.big_int

(** val square_box : square -> box **)

let square_box z0 =
  (z0, ((N.succ (let (x, _) = z0 in x)), (N.succ (let (_, y) = z0 in y))))

type probe = (Big_int_Z.big_int * square) list

(** val around : probe -> box **)

let around zs =
  foldl (fun p e ->
    let q0 = square_box (let (_, y) = e in y) in
    (((N.min (let (x, _) = let (x, _) = p in x in x)
        (let (x, _) = let (x, _) = q0 in x in x)),
    (N.min (let (_, y) = let (x, _) = p in x in y)
      (let (_, y) = let (x, _) = q0 in x in y))),
    ((N.max (let (x, _) = let (_, y) = p in y in x)
       (let (x, _) = let (_, y) = q0 in y in x)),
    (N.max (let (_, y) = let (_, y) = p in y in y)
      (let (_, y) = let (_, y) = q0 in y in y)))))
    (square_box
      (let (_, y) =
         head (Big_int_Z.zero_big_int, (Big_int_Z.zero_big_int,
           Big_int_Z.zero_big_int)) zs
       in
       y)) zs

(** val weight_in : probe -> box -> Big_int_Z.big_int **)

let weight_in zs c =
  foldl (fun w e ->
    if let (p0, p1) = c in
       let (a, b) = p0 in
       let (a', b') = p1 in
       let (p2, p3) = square_box (let (_, y) = e in y) in
       let (c0, d) = p2 in
       let (c', d') = p3 in
       (&&) (N.ltb a c') ((&&) (N.ltb c0 a') ((&&) (N.ltb b d') (N.ltb d b')))
    then Z.add w (let (x, _) = e in x)
    else w) Big_int_Z.zero_big_int zs

(** val measure : shape -> probe -> dense **)

let measure f zs =
  foldl (fun sum p ->
    let w = weight_in zs (let (x, _) = p in x) in
    if Z.eqb w Big_int_Z.zero_big_int
    then sum
    else dense_add (dense_scale w (let (_, y) = p in y)) sum) []
    (search f (around zs))

(** val add_break :
    bool -> box -> Big_int_Z.big_int -> Big_int_Z.big_int list ->
    Big_int_Z.big_int list **)

let add_break d c a lines0 =
  if (&&) (N.ltb (low d c) a)
       ((&&) (N.ltb a (high d c)) (negb (has (same a) lines0)))
  then a :: lines0
  else lines0

(** val breaks :
    bool -> box -> (box * dense) list -> Big_int_Z.big_int list **)

let breaks d c near =
  foldl (fun lines0 p ->
    add_break d c (high d (let (x, _) = p in x))
      (add_break d c (low d (let (x, _) = p in x)) lines0)) ((low d c) :: [])
    near

(** val is_polynomial_on : shape -> box -> bool **)

let is_polynomial_on f c =
  let near = search f c in
  let in_t = breaks false c near in
  all (fun a ->
    all (fun b ->
      dense_zero
        (measure f ((Big_int_Z.unit_big_int, (a,
          b)) :: (((Big_int_Z.minus_big_int Big_int_Z.unit_big_int),
          (let (x, _) = c in x)) :: [])))) in_t) (breaks true c near)

(** val at_corner : shape -> box -> dense **)

let at_corner f c =
  measure f ((Big_int_Z.unit_big_int, (let (x, _) = c in x)) :: [])

(** val near_support : shape -> piece index -> piece list **)

let near_support f piece_index0 =
  let p = bounds f in
  search piece_index0 (((N.pred (let (x, _) = let (x, _) = p in x in x)),
    (N.pred (let (_, y) = let (x, _) = p in x in y))), (let (_, y) = p in y))

(** val is_zero_there : shape -> piece index -> (piece -> bool) -> bool **)

let is_zero_there f piece_index0 kept =
  all (fun c ->
    (||) (negb (kept c))
      ((&&) (is_polynomial_on f (let (x, _) = c in x))
        (dense_zero (at_corner f (let (x, _) = c in x)))))
    (near_support f piece_index0)

(** val across : (piece -> bool) -> bool -> piece -> piece -> probe **)

let across kept d c e =
  let a = high d (let (x, _) = c in x) in
  let b =
    edge_from d ((let (x, _) = c in x), false) ((let (x, _) = e in x), false)
  in
  let at_line = fun a0 -> if d then (a0, b) else (b, a0) in
  cat
    (if kept c
     then (Big_int_Z.unit_big_int, (at_line (N.pred a))) :: []
     else [])
    (if kept e
     then ((Big_int_Z.minus_big_int Big_int_Z.unit_big_int),
            (at_line a)) :: []
     else [])

(** val joins_across :
    shape -> Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int -> q) ->
    (bool -> Big_int_Z.big_int segment index) -> (piece -> bool) -> bool ->
    piece -> piece -> bool **)

let joins_across f m0 value segment_index0 kept d c e =
  let jump = measure f (across kept d c e) in
  (||) (dense_zero jump)
    (joins_zero d (value d (high d (let (x, _) = c in x)))
      (order_between m0 segment_index0 d (let (x, _) = c in x)
        (let (x, _) = e in x)) jump)

(** val fits_at :
    shape -> Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int -> q) ->
    piece index -> (bool -> Big_int_Z.big_int segment index) -> (piece ->
    bool) -> piece -> bool **)

let fits_at f m0 value piece_index0 segment_index0 kept c =
  (&&)
    ((||) (negb (kept c))
      ((&&) (is_polynomial_on f (let (x, _) = c in x))
        (within_degree m0.m m0.m' (at_corner f (let (x, _) = c in x)))))
    (both (fun d ->
      all (joins_across f m0 value segment_index0 kept d c)
        (after piece_index0 d (let (x, _) = c in x))))

(** val is_member :
    shape -> Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int -> q) ->
    piece index -> (bool -> Big_int_Z.big_int segment index) -> (piece ->
    bool) -> bool **)

let is_member f m0 value piece_index0 segment_index0 kept =
  all (fits_at f m0 value piece_index0 segment_index0 kept)
    (near_support f piece_index0)

(** val around_vertex :
    (square -> bool) -> Big_int_Z.big_int -> Big_int_Z.big_int -> probe **)

let around_vertex in_domain a b =
  let sides0 = fun a0 -> (Big_int_Z.unit_big_int,
    a0) :: (if same a0 Big_int_Z.zero_big_int
            then []
            else ((Big_int_Z.minus_big_int Big_int_Z.unit_big_int),
                   (N.pred a0)) :: [])
  in
  filter (fun e -> in_domain (let (_, y) = e in y))
    (flatten
      (map0 (fun p ->
        map0 (fun q0 ->
          ((Z.mul (let (x, _) = p in x) (let (x, _) = q0 in x)),
          ((let (_, y) = p in y), (let (_, y) = q0 in y)))) (sides0 b))
        (sides0 a)))

type lead = Big_int_Z.big_int * (probe * (nat * nat))

(** val lead_of :
    (square -> bool) -> (Big_int_Z.big_int * column_name) -> lead **)

let lead_of in_domain = function
| (place, c) ->
  let { rank_a = a; rank_b = b; layer_i = i; layer_j = j } = c in
  (place, ((around_vertex in_domain a b), ((N.to_nat i), (N.to_nat j))))

(** val lead_entry :
    shape -> lead -> Big_int_Z.big_int * Big_int_Z.big_int **)

let lead_entry f l =
  ((let (x, _) = l in x),
    (dense_entry (measure f (let (x, _) = let (_, y) = l in y in x))
      (let (x, _) = let (_, y) = let (_, y) = l in y in y in x)
      (let (_, y) = let (_, y) = let (_, y) = l in y in y in y)))

(** val vector_of :
    (function0 -> shape option) -> lead index -> function0 -> sparse **)

let vector_of shape_of0 leads f =
  match shape_of0 f with
  | Some f0 ->
    sort (fun e e' -> N.leb (let (x, _) = e in x) (let (x, _) = e' in x))
      (select (fun e ->
        negb (Z.eqb (let (_, y) = e in y) Big_int_Z.zero_big_int))
        (map_onto (lead_entry f0) (search leads (bounds f0)) []))
  | None -> []

(** val are_independent :
    (function0 -> shape option) -> (square -> bool) -> Big_int_Z.big_int ->
    column_name list -> function0 list -> bool **)

let are_independent shape_of0 in_domain modulus0 names fs =
  let leads =
    build (fun l -> around (let (x, _) = let (_, y) = l in y in x))
      (map_onto (lead_of in_domain) (numbered names) [])
  in
  (&&) (Coq_Pos.ltb Big_int_Z.unit_big_int modulus0)
    (N.leb (tally (fun _ -> true) fs)
      (rank_at_least modulus0 (vector_of shape_of0 leads) fs))

type ground = { rank_near : (bool -> q -> Big_int_Z.big_int);
                value_at : (bool -> Big_int_Z.big_int -> q);
                last_rank : (bool -> Big_int_Z.big_int);
                on_mesh : Big_int_Z.big_int mesh; piece_index : piece index;
                order_index : (bool -> Big_int_Z.big_int segment index) }

(** val ground_of :
    hints -> Big_int_Z.big_int mesh -> piece list -> ground **)

let ground_of c m0 pieces =
  let tables0 = tables c in
  let extent0 = extents c in
  let value = fun d a ->
    Option.default { qnum = Big_int_Z.zero_big_int; qden =
      Big_int_Z.unit_big_int } (value_in (tables0 d) a)
  in
  { rank_near =
  (by_direction (fun d ->
    clamped (tables0 d) (value d Big_int_Z.zero_big_int)
      (value d (extent0 d)) (extent0 d))); value_at = value; last_rank =
  extent0; on_mesh = m0; piece_index =
  (build (fun p -> let (x, _) = p in x) pieces); order_index =
  (layout_of m0 extent0 []).segment_index }

(** val how_many : 'a1 list -> Big_int_Z.big_int **)

let how_many xs =
  tally (fun _ -> true) xs

(** val factor_in : sparse -> Big_int_Z.big_int -> Big_int_Z.big_int **)

let factor_in relation k =
  foldl (fun w e ->
    if same (let (x, _) = e in x) k then Z.add w (let (_, y) = e in y) else w)
    Big_int_Z.zero_big_int relation

(** val shaped : ground -> patch list -> shape option **)

let shaped g =
  shape_of g.rank_near g.last_rank

(** val membership : ground -> (piece -> bool) -> function0 -> bool option **)

let membership g kept f =
  Option.map (fun f0 ->
    is_member f0 g.on_mesh g.value_at g.piece_index g.order_index kept)
    (shaped g (patches f))

(** val all_members : ground -> (piece -> bool) -> function0 list -> bool **)

let all_members g kept fs =
  all (fun f -> Option.default false (membership g kept f)) fs

(** val independent_by :
    ground -> Big_int_Z.big_int -> (piece -> bool) -> column_name list ->
    function0 list -> bool **)

let independent_by g modulus0 kept =
  are_independent (fun f -> shaped g (patches f)) (fun z0 ->
    has kept (search g.piece_index (square_box z0))) modulus0

(** val sum_vanishes : ground -> patch list -> bool **)

let sum_vanishes g ps =
  match shaped g ps with
  | Some f -> is_zero_there f g.piece_index is_cell
  | None -> false

(** val check_independent :
    ground -> Big_int_Z.big_int -> (piece -> bool) -> (piece -> bool) ->
    column_name list -> function0 list -> verdict -> verdict **)

let check_independent g modulus0 within on leads fs result =
  side_by_side is_rejected (fun _ ->
    if all_members g within fs then result else Rejected AllInSpace)
    (fun _ ->
    if independent_by g modulus0 on leads fs
    then result
    else Rejected LeadsIndependent)

(** val check_finding :
    ground -> Big_int_Z.big_int -> Big_int_Z.big_int -> function0 list ->
    finding -> verdict -> verdict **)

let check_finding g modulus0 dimension fs found result =
  match found with
  | IsBasis leads ->
    if same (how_many fs) dimension
    then check_independent g modulus0 is_cell is_cell leads fs result
    else Rejected CountAgrees
  | IsIncomplete leads ->
    if N.ltb (how_many fs) dimension
    then check_independent g modulus0 is_cell is_cell leads fs result
    else Rejected CountAgrees
  | IsIndependent _ -> Rejected FindingApplies
  | HasRelation relation ->
    if Option.apply (sum_vanishes g) false (combined (factor_in relation) fs)
    then if all_members g is_cell fs then result else Rejected AllInSpace
    else Rejected SumVanishes
  | HasOutside k ->
    if has (fun e ->
         (&&) (same (let (x, _) = e in x) k)
           (negb
             (Option.default true
               (membership g is_cell (let (_, y) = e in y))))) (numbered fs)
    then result
    else Rejected OneOutside

(** val check_audit :
    q mesh -> Big_int_Z.big_int -> hints -> function0 list -> finding ->
    verdict **)

let check_audit m0 claim c fs found =
  let ranks = ranks_of c m0 in
  let result = check_ranks c ranks claim in
  if is_rejected result
  then result
  else let g = ground_of c ranks (pieces_of ranks.cells [] []) in
       check_finding g c.modulus claim fs found result

(** val stays_within : ground -> patch -> bool **)

let stays_within g p =
  both (fun d ->
    (&&)
      (negb
        (less (low d (let (x, _) = p in x))
          (g.value_at d Big_int_Z.zero_big_int)))
      (negb
        (less (g.value_at d (g.last_rank d)) (high d (let (x, _) = p in x)))))

(** val check_family : hints -> function0 list -> finding -> verdict **)

let check_family c fs found =
  if values_increase c (tables c)
  then let whole = ((Big_int_Z.zero_big_int, Big_int_Z.zero_big_int),
         ((extents c true), (extents c false))) :: []
       in
       let g =
         ground_of c { m = O; m' = O; r_v = Big_int_Z.zero_big_int; r_h =
           Big_int_Z.zero_big_int; cells = whole; v_segments = [];
           h_segments = [] } (pieces_of whole [] [])
       in
       (match found with
        | IsIndependent leads ->
          if independent_by g c.modulus is_cell leads fs
          then Verified false
          else Rejected LeadsIndependent
        | HasRelation relation ->
          if Option.apply (fun ps ->
               (&&) (all (stays_within g) ps) (sum_vanishes g ps)) false
               (combined (factor_in relation) fs)
          then Verified false
          else Rejected SumVanishes
        | _ -> Rejected FindingApplies)
  else Rejected ValuesIncrease

(** val framed_ground :
    hints -> frame -> holding -> Big_int_Z.big_int mesh -> Big_int_Z.big_int
    mesh -> ground **)

let framed_ground c f h0 m0 framed0 =
  ground_of c framed0 (pieces_of m0.cells f.outside_tiles h0.held_tiles)

(** val check_framed :
    hints -> frame -> holding -> Big_int_Z.big_int mesh -> Big_int_Z.big_int
    -> Big_int_Z.big_int mesh -> verdict **)

let check_framed c f h0 m0 claim framed0 =
  if holds_none h0
  then check_ranks c framed0 (N.add claim (per_polynomial m0))
  else let result =
         check_ranks c framed0 (N.add claim (how_many h0.other_splines))
       in
       if is_rejected result
       then result
       else let g = framed_ground c f h0 m0 framed0 in
            let result0 =
              check_finding g c.modulus claim h0.own_splines (IsBasis
                h0.own_leads) (Verified false)
            in
            if is_rejected result0
            then result0
            else check_independent g c.modulus (fun _ -> true) (fun c0 ->
                   negb (is_cell c0)) h0.other_leads h0.other_splines result0

(** val check_under :
    q mesh -> q conditions -> Big_int_Z.big_int -> hints -> frame -> holding
    -> verdict **)

let check_under m0 k claim c f h0 =
  let ranks = ranks_of c m0 in
  check_frame c ranks (ranked_conditions c k) f h0.held_tiles
    (check_framed c f h0 ranks claim)

(** val check_stable_under :
    q mesh -> q conditions -> Big_int_Z.big_int -> hints -> frame -> part
    list -> verdict **)

let check_stable_under m0 k claim c f parts =
  let ranks = ranks_of c m0 in
  check_frame c ranks (ranked_conditions c k) f [] (fun framed0 ->
    check_parts c framed0 (N.add claim (per_polynomial ranks)) parts)

(** val check_audit_under :
    q mesh -> q conditions -> Big_int_Z.big_int -> hints -> frame -> holding
    -> function0 list -> finding -> verdict **)

let check_audit_under m0 k claim c f h0 fs found =
  let ranks = ranks_of c m0 in
  check_frame c ranks (ranked_conditions c k) f h0.held_tiles (fun framed0 ->
    let result = check_framed c f h0 ranks claim framed0 in
    if is_rejected result
    then result
    else check_finding (framed_ground c f h0 ranks framed0) c.modulus claim
           fs found result)
