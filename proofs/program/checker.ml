(* Generated from proofs/checker by scripts/prove --extract. Do not edit. *)

(** val negb : bool -> bool **)

let negb = function
| true -> false
| false -> true

type nat =
| O
| S of nat

(** val fst : ('a1 * 'a2) -> 'a1 **)

let fst = function
| (x, _) -> x

(** val snd : ('a1 * 'a2) -> 'a2 **)

let snd = function
| (_, y) -> y

type comparison =
| Eq
| Lt
| Gt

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

  let leb x y =
    match compare x y with
    | Gt -> false
    | _ -> true

  (** val ltb : Big_int_Z.big_int -> Big_int_Z.big_int -> bool **)

  let ltb x y =
    match compare x y with
    | Lt -> true
    | _ -> false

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

  (** val min :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let min = Big_int_Z.min_big_int

  (** val to_N : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let to_N = Big_int_Z.(fun p -> if sign_big_int p < 0 then zero_big_int else p)

  (** val of_nat : nat -> Big_int_Z.big_int **)

  let of_nat = function
  | O -> Big_int_Z.zero_big_int
  | S n1 -> (Coq_Pos.of_succ_nat n1)

  (** val of_N : Big_int_Z.big_int -> Big_int_Z.big_int **)

  let of_N = (fun p -> p)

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

  (** val modulo :
      Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int **)

  let modulo = Big_int_Z.(fun x y ->
  match sign_big_int y with
  | 0 -> x
  | 1 -> mod_big_int x y
  | _ -> add_big_int y (add_int_big_int 1 (mod_big_int (add_int_big_int (-1) x) y)))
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

(** val ncons : nat -> 'a1 -> 'a1 list -> 'a1 list **)

let ncons n0 x =
  iter n0 (fun x0 -> x :: x0)

(** val nseq : nat -> 'a1 -> 'a1 list **)

let nseq n0 x =
  ncons n0 x []

(** val cat : 'a1 list -> 'a1 list -> 'a1 list **)

let rec cat s2 s3 =
  match s2 with
  | [] -> s3
  | x :: s1' -> x :: (cat s1' s3)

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

let rec catrev s2 s3 =
  match s2 with
  | [] -> s3
  | x :: s1' -> catrev s1' (x :: s3)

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

(** val foldr : ('a1 -> 'a2 -> 'a2) -> 'a2 -> 'a1 list -> 'a2 **)

let rec foldr f z0 = function
| [] -> z0
| x :: s' -> f x (foldr f z0 s')

(** val foldl : ('a2 -> 'a1 -> 'a2) -> 'a2 -> 'a1 list -> 'a2 **)

let rec foldl f z0 = function
| [] -> z0
| x :: s' -> foldl f (f z0 x) s'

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

let rec merge leT s2 = match s2 with
| [] -> (fun x -> x)
| x1 :: s1' ->
  let rec merge_s1 s3 = match s3 with
  | [] -> s2
  | x2 :: s2' ->
    if leT x1 x2 then x1 :: (merge leT s1' s3) else x2 :: (merge_s1 s2')
  in merge_s1

(** val merge_sort_push :
    'a1 rel -> 'a1 list -> 'a1 list list -> 'a1 list list **)

let rec merge_sort_push leT s2 ss = match ss with
| [] -> s2 :: ss
| s3 :: ss' ->
  (match s3 with
   | [] -> s2 :: ss'
   | _ :: _ -> [] :: (merge_sort_push leT (merge leT s3 s2) ss'))

(** val merge_sort_pop : 'a1 rel -> 'a1 list -> 'a1 list list -> 'a1 list **)

let rec merge_sort_pop leT s2 = function
| [] -> s2
| s3 :: ss' -> merge_sort_pop leT (merge leT s3 s2) ss'

(** val merge_sort_rec : 'a1 rel -> 'a1 list list -> 'a1 list -> 'a1 list **)

let rec merge_sort_rec leT ss s = match s with
| [] -> merge_sort_pop leT s ss
| x1 :: l ->
  (match l with
   | [] -> merge_sort_pop leT s ss
   | x2 :: s' ->
     let s2 = if leT x1 x2 then x1 :: (x2 :: []) else x2 :: (x1 :: []) in
     merge_sort_rec leT (merge_sort_push leT s2 ss) s')

(** val sort : 'a1 rel -> 'a1 list -> 'a1 list **)

let sort leT =
  merge_sort_rec leT []

type 't cell = ('t * 't) * ('t * 't)

(** val s0 : 'a1 cell -> 'a1 **)

let s0 c =
  fst (fst c)

(** val t0 : 'a1 cell -> 'a1 **)

let t0 c =
  snd (fst c)

(** val s1 : 'a1 cell -> 'a1 **)

let s1 c =
  fst (snd c)

(** val t1 : 'a1 cell -> 'a1 **)

let t1 c =
  snd (snd c)

type 't segment = { on_line : 't; starts : 't; ends : 't;
                    own_order : Big_int_Z.big_int }

type 't mesh = { m : nat; m' : nat; r_v : Big_int_Z.big_int;
                 r_h : Big_int_Z.big_int; cells : 't cell list;
                 v_segments : 't segment list; h_segments : 't segment list }

(** val map_cell : ('a1 -> 'a2) -> ('a1 -> 'a2) -> 'a1 cell -> 'a2 cell **)

let map_cell f g c =
  (((f (s0 c)), (g (t0 c))), ((f (s1 c)), (g (t1 c))))

(** val map_segment :
    ('a1 -> 'a2) -> ('a1 -> 'a2) -> 'a1 segment -> 'a2 segment **)

let map_segment f g e =
  { on_line = (f e.on_line); starts = (g e.starts); ends = (g e.ends);
    own_order = e.own_order }

type boundary = { on_left : Big_int_Z.big_int; on_bottom : Big_int_Z.big_int;
                  on_right : Big_int_Z.big_int; on_top : Big_int_Z.big_int }

(** val low : bool -> 'a1 cell -> 'a1 **)

let low d c =
  if d then s0 c else t0 c

(** val high : bool -> 'a1 cell -> 'a1 **)

let high d c =
  if d then s1 c else t1 c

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

let is_filler =
  snd

type 'l strand =
  ((bool * Big_int_Z.big_int) * (Big_int_Z.big_int * (Big_int_Z.big_int * Big_int_Z.big_int))) * 'l

(** val direction : 'a1 strand -> bool **)

let direction p =
  fst (fst (fst p))

(** val layer : 'a1 strand -> Big_int_Z.big_int **)

let layer p =
  snd (fst (fst p))

(** val line : 'a1 strand -> Big_int_Z.big_int **)

let line p =
  fst (snd (fst p))

(** val from : 'a1 strand -> Big_int_Z.big_int **)

let from p =
  fst (snd (snd (fst p)))

(** val to0 : 'a1 strand -> Big_int_Z.big_int **)

let to0 p =
  snd (snd (snd (fst p)))

(** val label : 'a1 strand -> 'a1 **)

let label =
  snd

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
  N.max (low (negb d) (fst c)) (low (negb d) (fst e))

(** val edge_to : bool -> tile -> tile -> Big_int_Z.big_int **)

let edge_to d c e =
  N.min (high (negb d) (fst c)) (high (negb d) (fst e))

type sparse = (Big_int_Z.big_int * Big_int_Z.big_int) list

type row_hint = Big_int_Z.big_int * sparse

type fate = Big_int_Z.big_int * ((bool * bool) * row_hint list)

(** val pass : fate strand -> Big_int_Z.big_int **)

let pass p =
  fst (label p)

(** val is_counted : fate strand -> bool **)

let is_counted p =
  fst (fst (snd (label p)))

(** val is_dependent : fate strand -> bool **)

let is_dependent p =
  snd (fst (snd (label p)))

(** val row_hints : fate strand -> row_hint list **)

let row_hints p =
  snd (snd (label p))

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
    (snd
      (foldl (fun pat x -> let (a, ys) = pat in ((N.succ a), ((a, x) :: ys)))
        (Big_int_Z.zero_big_int, []) xs))

(** val length : q list -> Big_int_Z.big_int **)

let length xs =
  tally (fun _ -> true) xs

(** val table_of : q list -> table **)

let table_of xs =
  fst (balanced (N.size_nat (length xs)) (numbered xs))

(** val rank_in : table -> Big_int_Z.big_int -> q -> Big_int_Z.big_int **)

let rec rank_in t2 missing x =
  match t2 with
  | NoValue -> missing
  | Value (a, y, l, r) ->
    (match qcompare x y with
     | Eq -> a
     | Lt -> rank_in l missing x
     | Gt -> rank_in r missing x)

(** val value_in : table -> Big_int_Z.big_int -> q option **)

let rec value_in t2 a =
  match t2 with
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

(** val increasing : q list -> bool **)

let increasing = function
| [] -> false
| x :: ys -> (match ys with
              | [] -> false
              | _ :: _ -> path less x ys)

(** val tabulates : table -> q list -> bool **)

let tabulates t2 xs =
  all (fun e -> isSome (value_in t2 (fst e))) (numbered xs)

(** val ranked_mesh :
    (q -> Big_int_Z.big_int) -> (q -> Big_int_Z.big_int) -> q mesh ->
    Big_int_Z.big_int mesh **)

let ranked_mesh f g m0 =
  { m = m0.m; m' = m0.m'; r_v = m0.r_v; r_h = m0.r_h; cells =
    (map_onto (map_cell f g) m0.cells []); v_segments =
    (map_onto (map_segment f g) m0.v_segments []); h_segments =
    (map_onto (map_segment g f) m0.h_segments []) }

(** val oriented :
    bool -> Big_int_Z.big_int -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> box **)

let oriented d a a' b b' =
  if d then ((a, b), (a', b')) else ((b, a), (b', a'))

(** val meets : box -> box -> bool **)

let meets p q0 =
  let (p0, p1) = p in
  let (a, b) = p0 in
  let (a', b') = p1 in
  let (p2, p3) = q0 in
  let (c, d) = p2 in
  let (c', d') = p3 in
  (&&) (N.ltb a c') ((&&) (N.ltb c a') ((&&) (N.ltb b d') (N.ltb d b')))

(** val hull : box -> box -> box **)

let hull p q0 =
  (((N.min (s0 p) (s0 q0)), (N.min (t0 p) (t0 q0))), ((N.max (s1 p) (s1 q0)),
    (N.max (t1 p) (t1 q0))))

type 't index =
| Empty
| Item of box * 't
| Fork of box * 't index * 't index

(** val fork : 'a1 index -> 'a1 index -> 'a1 index **)

let fork l r =
  match l with
  | Empty -> r
  | Item (p, _) ->
    (match r with
     | Empty -> l
     | Item (q0, _) -> Fork ((hull p q0), l, r)
     | Fork (q0, _, _) -> Fork ((hull p q0), l, r))
  | Fork (p, _, _) ->
    (match r with
     | Empty -> l
     | Item (q0, _) -> Fork ((hull p q0), l, r)
     | Fork (q0, _, _) -> Fork ((hull p q0), l, r))

(** val chain : (box * 'a1) list -> 'a1 index **)

let chain items =
  foldl (fun t2 x -> fork (Item ((fst x), (snd x))) t2) Empty items

(** val divide :
    bool -> Big_int_Z.big_int -> (box * 'a1) list -> (box * 'a1) list ->
    (box * 'a1) list -> (box * 'a1) list -> ((box * 'a1) list * (box * 'a1)
    list) * (box * 'a1) list **)

let rec divide d middle items below across above =
  match items with
  | [] -> ((below, across), above)
  | x :: rest ->
    if N.leb (high d (fst x)) middle
    then divide d middle rest (x :: below) across above
    else if N.leb middle (low d (fst x))
         then divide d middle rest below across (x :: above)
         else divide d middle rest below (x :: across) above

(** val grow : nat -> box -> (box * 'a1) list -> 'a1 index **)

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
                  let (below, across) = p in
                  fork (grow fuel0 (part0 middle middle) across)
                    (fork (grow fuel0 (part0 (low d region) middle) below)
                      (grow fuel0 (part0 middle (high d region)) above)))))

(** val build : ('a1 -> box) -> 'a1 list -> 'a1 index **)

let build box_of xs =
  let items = map_onto (fun x -> ((box_of x), x)) xs [] in
  grow (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S (S
    (S (S (S (S (S (S (S (S (S
    O))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
    (foldl (fun p x -> hull p (fst x)) ((Big_int_Z.zero_big_int,
      Big_int_Z.zero_big_int), (Big_int_Z.zero_big_int,
      Big_int_Z.zero_big_int)) items) items

(** val search_onto : 'a1 index -> box -> 'a1 list -> 'a1 list **)

let rec search_onto t2 q0 found =
  match t2 with
  | Empty -> found
  | Item (p, x) -> if meets p q0 then x :: found else found
  | Fork (p, l, r) ->
    if meets p q0 then search_onto r q0 (search_onto l q0 found) else found

(** val search : 'a1 index -> box -> 'a1 list **)

let search t2 q0 =
  search_onto t2 q0 []

(** val every : ('a1 -> bool) -> 'a1 index -> bool **)

let rec every p = function
| Empty -> true
| Item (_, x) -> p x
| Fork (_, l, r) -> (&&) (every p l) (every p r)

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
                all_tiles : tile list; tile_index : tile index;
                segment_index : (bool -> Big_int_Z.big_int segment index);
                strand_index : (bool -> fate strand index) }

(** val layout_of :
    Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int) ->
    Big_int_Z.big_int cell list -> fate strand list -> layout **)

let layout_of m0 extent0 fillers0 strands0 =
  let tiles =
    map_onto (fun x -> (x, false)) m0.cells
      (map_onto (fun x -> (x, true)) fillers0 [])
  in
  { ranked = m0; extent = extent0; layers =
  (by_direction (fun d -> map0 N.of_nat (iota O (S (degree m0 d)))));
  all_tiles = tiles; tile_index = (build fst tiles); segment_index =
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

(** val tiles_in_box : layout -> bool **)

let tiles_in_box g =
  all (fun c ->
    both (fun d -> in_range g d (low d (fst c)) (high d (fst c)))) g.all_tiles

(** val segments_in_box : layout -> bool **)

let segments_in_box g =
  both (fun d ->
    all (fun g0 ->
      (&&) (N.leb g0.on_line (g.extent d))
        (in_range g (negb d) g0.starts g0.ends)) (segments g.ranked d))

(** val tiles_disjoint : layout -> bool **)

let tiles_disjoint g =
  every (fun c -> single (search g.tile_index (fst c))) g.tile_index

(** val area : tile -> Big_int_Z.big_int **)

let area c =
  N.mul (N.sub (s1 (fst c)) (s0 (fst c))) (N.sub (t1 (fst c)) (t0 (fst c)))

(** val tiles_fill : layout -> bool **)

let tiles_fill g =
  same (total area g.all_tiles) (N.mul (g.extent true) (g.extent false))

(** val every_strand : layout -> (fate strand -> bool) -> bool **)

let every_strand g p =
  both (fun d -> every p (g.strand_index d))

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

(** val strands_avoid_tiles : layout -> bool **)

let strands_avoid_tiles g =
  every_strand g (fun p ->
    let d = direction p in
    all (fun c -> same (low d (fst c)) (line p))
      (search g.tile_index (past d (line p) (from p) (to0 p))))

(** val edge_agrees :
    layout -> bool -> Big_int_Z.big_int -> Big_int_Z.big_int ->
    Big_int_Z.big_int -> (Big_int_Z.big_int -> bool) -> bool **)

let edge_agrees g d a b b' has_layer =
  let near = search (g.strand_index d) (past d a b b') in
  all (fun i ->
    if has_layer i
    then has (fun p ->
           (&&) (same (layer p) i)
             ((&&) (N.leb (from p) b) (N.leb b' (to0 p)))) near
    else all (fun p -> (||) (negb (same (layer p) i)) (N.leb (to0 p) b)) near)
    (g.layers d)

(** val shared_edge_agrees : layout -> bool -> tile -> tile -> bool **)

let shared_edge_agrees g d c e =
  let p = ((high d (fst c)), (edge_from d c e)) in
  let b' = edge_to d c e in
  let (a, b) = p in
  let rs =
    map_onto (fun s -> s.own_order)
      (search (g.segment_index d) (past d a b b')) []
  in
  edge_agrees g d a b b' (fun i ->
    (||) (is_filler c)
      ((||) (is_filler e) (order_below (default_order g.ranked d) rs i)))

(** val edges_agree : layout -> bool **)

let edges_agree g =
  both (fun d ->
    (&&)
      (edge_agrees g d Big_int_Z.zero_big_int Big_int_Z.zero_big_int
        (g.extent (negb d)) (fun _ -> true))
      (every (fun c ->
        let beyond =
          past d (high d (fst c)) (low (negb d) (fst c))
            (high (negb d) (fst c))
        in
        all (shared_edge_agrees g d c) (search g.tile_index beyond))
        g.tile_index))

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

let count_columns g strands0 p =
  total (fun v0 ->
    if (&&) (direction v0) (negb (independent0 g v0))
    then tally (fun h0 -> (&&) (negb (independent0 g h0)) (p v0 h0))
           (crossing g v0)
    else Big_int_Z.zero_big_int) strands0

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
  (fun fO fp n -> if Big_int_Z.sign_big_int n <= 0 then fO () else fp n)
    (fun _ -> Big_int_Z.unit_big_int)
    (fun n0 -> n0)
    (N.succ k)

(** val starts_at : Big_int_Z.big_int -> sparse -> bool **)

let starts_at k = function
| [] -> false
| p :: rest ->
  let (l, x) = p in
  (&&) (same l k)
    ((&&) (Z.eqb x Big_int_Z.unit_big_int)
      (all (fun e -> N.ltb k (fst e)) rest))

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
  nth (Big_int_Z.zero_big_int, []) (row_hints (fst r)) (snd r)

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
    image g value (fun r -> ((fst (hint_of r)),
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
  if related0 g (fst r) then snd (hint_of r) else []

(** val relations_hold :
    layout -> (bool -> Big_int_Z.big_int -> q) -> fate strand list -> bool **)

let relations_hold g value strands0 =
  let fails = fun v0 h0 ->
    (&&) (negb (on_counted g v0 h0))
      (negb (is_zero (image g value (relations_at g) v0 h0)))
  in
  same (count_columns g strands0 fails) Big_int_Z.zero_big_int

(** val vertex : Big_int_Z.big_int -> Big_int_Z.big_int -> box **)

let vertex a b =
  past true a b (N.succ b)

(** val dependence_index :
    (column_name * sparse) list -> (column_name * sparse) index **)

let dependence_index dependences0 =
  build (fun e -> vertex (fst e).rank_a (fst e).rank_b) dependences0

(** val dependences_at :
    layout -> (column_name * sparse) index -> (fate strand * fate strand) ->
    sparse **)

let dependences_at g hinted = function
| (v0, h0) ->
  if (&&) (negb (independent0 g v0))
       ((&&) (negb (independent0 g h0)) (on_dependent g v0 h0))
  then let here = fun e ->
         (&&) (same (fst e).layer_i (layer v0))
           (same (fst e).layer_j (layer h0))
       in
       (match select here (search hinted (vertex (line v0) (line h0))) with
        | [] -> []
        | e :: _ -> snd e)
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
        add_multiple (fun x -> x) (nth Big_int_Z.zero_big_int (fst e) k)
          (snd e) sum) [] terms0)) (iota O (rows_in g p))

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
  if single (snd e)
  then Option.apply (dependences_at g hinted) [] (column_named g (fst e))
  else []

(** val bounds_meet :
    layout -> Big_int_Z.big_int -> fate strand list -> (column_name * sparse)
    list -> (column_name * sparse) index -> Big_int_Z.big_int -> bool **)

let bounds_meet g modulus0 strands0 dependences0 hinted rank =
  N.leb
    (N.add (count_columns g strands0 (on_counted g))
      (N.add (count_rows g strands0 (related0 g))
        (count_columns g strands0 (on_dependent g))))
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
  foldr (fun k -> product_of (f k)) (Constant (fst a)) (snd a)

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
  Z.eqb (fst a) Big_int_Z.zero_big_int

(** val multiply : product -> product -> product **)

let multiply a b =
  if is_no_entry b
  then no_entry
  else ((Z.mul (fst a) (fst b)), (merge N.leb (snd a) (snd b)))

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
  (&&) (negb (is_no_entry a)) (all is_signed (snd a))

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
               let (both0, p) = shared (snd a) (snd b) in
               let (u, v0) = p in
               let sum =
                 sum_of (expand factor_at ((fst a), u))
                   (expand factor_at ((fst b), v0))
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
  all (fun f -> (||) (negb (fst f)) (keeps_sign (snd f))) (factor_table p)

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
  if same_strand (fst r) (fst c)
  then coefficient p (snd c) (snd r)
  else if same_strand (fst r) (snd c)
       then coefficient p (fst c) (snd r)
       else no_entry

(** val is_eliminated : layout -> fate strand list -> part -> bool **)

let is_eliminated g members p =
  let p0 = ((factor_table p), (part_rows g members)) in
  let cs = part_columns g members in
  let (table0, rs) = p0 in
  let row = fun k -> nth (false, null) table0 (N.to_nat k) in
  eliminates (fun k -> snd (row k)) (fun k -> fst (row k)) (size rs)
    (size cs) (map0 (fun r -> map0 (symbolic_entry p r) cs) rs) p.operations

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

(** val low_side : boundary -> bool -> Big_int_Z.big_int **)

let low_side b = function
| true -> b.on_left
| false -> b.on_bottom

(** val high_side : boundary -> bool -> Big_int_Z.big_int **)

let high_side b = function
| true -> b.on_right
| false -> b.on_top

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
  Z.to_N (Z.sub (Z.of_nat m0.m) (snd c))

(** val outside_order :
    Big_int_Z.big_int mesh -> (bool -> Big_int_Z.big_int) -> cut list -> bool
    -> box -> box -> Big_int_Z.big_int **)

let outside_order m0 extent0 cuts0 d c e =
  if (&&) d
       ((&&) (N.ltb Big_int_Z.zero_big_int (N.max (t0 c) (t0 e)))
         (N.leb (extent0 false) (N.min (t1 c) (t1 e))))
  then cut_order m0 cuts0 (s1 c)
  else Z.of_nat (degree m0 d)

(** val framed_order :
    Big_int_Z.big_int mesh -> boundary -> (bool -> Big_int_Z.big_int) -> cut
    list -> bool -> box -> box -> bool -> bool -> Big_int_Z.big_int ->
    Big_int_Z.big_int **)

let framed_order m0 b extent0 cuts0 d c e c_outside e_outside between_cells =
  if c_outside
  then if e_outside
       then outside_order m0 extent0 cuts0 d c e
       else low_side b d
  else if e_outside then high_side b d else between_cells

(** val framed_mesh :
    Big_int_Z.big_int mesh -> box list -> (bool -> Big_int_Z.big_int segment
    list) -> Big_int_Z.big_int mesh **)

let framed_mesh m0 framed_cells framed_segments =
  { m = m0.m; m' = m0.m'; r_v = m0.r_v; r_h = m0.r_h; cells = framed_cells;
    v_segments = (framed_segments true); h_segments =
    (framed_segments false) }

type piece = box * Big_int_Z.big_int option

(** val is_outer : piece -> bool **)

let is_outer c =
  isSome (snd c)

(** val pieces_of : box list -> box list -> piece list **)

let pieces_of cells0 outside =
  map_onto (fun x -> (x, None)) cells0
    (map_onto (fun c -> ((snd c), (Some (fst c)))) (numbered outside) [])

(** val follows : bool -> box -> box -> bool **)

let follows d c e =
  (&&) (same (high d c) (low d e))
    (N.ltb (edge_from d (c, false) (e, false))
      (edge_to d (c, false) (e, false)))

(** val next_to :
    piece index -> bool -> Big_int_Z.big_int -> box -> piece list **)

let next_to piece_index d a c =
  search piece_index (past d a (low (negb d) c) (high (negb d) c))

(** val after :
    piece index -> bool -> box -> (box * Big_int_Z.big_int option) list **)

let after piece_index d c =
  select (fun e -> follows d c (fst e)) (next_to piece_index d (high d c) c)

(** val before :
    piece index -> bool -> box -> (box * Big_int_Z.big_int option) list **)

let before piece_index d c =
  select (fun e -> follows d (fst e) c)
    (next_to piece_index d (N.pred (low d c)) c)

(** val has_neighbour : piece index -> (piece -> bool) -> box -> bool **)

let has_neighbour piece_index p c =
  has (fun d ->
    (||) (has p (before piece_index d c)) (has p (after piece_index d c)))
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

let outside_is_reached pieces piece_index =
  all (fun c ->
    match snd c with
    | Some n0 ->
      (||) (same (s0 (fst c)) Big_int_Z.zero_big_int)
        (has_neighbour piece_index (fun e ->
          match snd e with
          | Some k -> N.ltb k n0
          | None -> false) (fst c))
    | None -> true) pieces

(** val holes_are_enclosed : box list -> piece index -> bool **)

let holes_are_enclosed holes piece_index =
  all (fun c -> negb (has_neighbour piece_index is_outer c)) holes

(** val cuts_are_few : Big_int_Z.big_int mesh -> cut list -> bool **)

let cuts_are_few m0 cuts0 =
  N.leb (total (cut_layers m0) cuts0) (N.of_nat (S m0.m))

(** val edges :
    piece list -> piece index -> bool -> ((box * Big_int_Z.big_int
    option) * (box * Big_int_Z.big_int option)) list **)

let edges pieces piece_index d =
  foldl (fun es c ->
    map_onto (fun x -> (c, x)) (after piece_index d (fst c)) es) [] pieces

(** val edge_segment :
    Big_int_Z.big_int mesh -> boundary -> (bool -> Big_int_Z.big_int) -> cut
    list -> (bool -> Big_int_Z.big_int segment index) -> bool ->
    (piece * piece) -> Big_int_Z.big_int segment **)

let edge_segment m0 b extent0 cuts0 segment_index0 d edge =
  let c = fst (fst edge) in
  let e = fst (snd edge) in
  let p = ((high d c), (edge_from d (c, false) (e, false))) in
  let b' = edge_to d (c, false) (e, false) in
  let (a, b0) = p in
  let rs =
    map_onto (fun s -> s.own_order)
      (search (segment_index0 d) (past d a b0 b')) []
  in
  { on_line = a; starts = b0; ends = b'; own_order =
  (framed_order m0 b extent0 cuts0 d c e (is_outer (fst edge))
    (is_outer (snd edge)) (lowest (default_order m0 d) rs)) }

(** val edge_segments :
    Big_int_Z.big_int mesh -> boundary -> (bool -> Big_int_Z.big_int) -> cut
    list -> piece list -> piece index -> (bool -> Big_int_Z.big_int segment
    index) -> bool -> Big_int_Z.big_int segment list **)

let edge_segments m0 b extent0 cuts0 pieces piece_index segment_index0 d =
  select (fun g -> negb (Z.eqb g.own_order (default_order m0 d)))
    (map_onto (edge_segment m0 b extent0 cuts0 segment_index0 d)
      (edges pieces piece_index d) [])

(** val framed :
    Big_int_Z.big_int mesh -> boundary -> (bool -> Big_int_Z.big_int) -> box
    list -> cut list -> piece list -> piece index -> (bool ->
    Big_int_Z.big_int segment index) -> Big_int_Z.big_int mesh **)

let framed m0 b extent0 outside cuts0 pieces piece_index segment_index0 =
  framed_mesh m0 (map_onto (fun x -> x) m0.cells outside)
    (edge_segments m0 b extent0 cuts0 pieces piece_index segment_index0)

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
| CutsFew

type verdict =
| Rejected of step
| Verified of bool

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

(** val per_polynomial : Big_int_Z.big_int mesh -> Big_int_Z.big_int **)

let per_polynomial m0 =
  N.mul (N.of_nat (S m0.m)) (N.of_nat (S m0.m'))

(** val claim_agrees :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int -> layout ->
    Big_int_Z.big_int -> bool **)

let claim_agrees c m0 claim g core_rank =
  let filled = N.mul (tally (fun _ -> true) c.fillers) (per_polynomial m0) in
  same
    (N.add (N.add claim filled)
      (N.add (count_rows g c.strands (generated0 g)) core_rank))
    (count_columns g c.strands (fun _ _ -> true))

(** val check_ranks :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int -> verdict **)

let check_ranks c m0 claim =
  let tables0 = tables c in
  if values_increase c tables0
  then let g = layout_of m0 (extents c) c.fillers c.strands in
       if tiles_in_box g
       then if segments_in_box g
            then if tiles_disjoint g
                 then if tiles_fill g
                      then if strands_in_box g
                           then if strands_maximal g
                                then if strands_avoid_tiles g
                                     then if edges_agree g
                                          then if rule_1_holds g
                                               then if rule_2_holds g
                                                    then if Coq_Pos.ltb
                                                              Big_int_Z.unit_big_int
                                                              c.modulus
                                                         then let value =
                                                                fun d a ->
                                                                Option.default
                                                                  { qnum =
                                                                  Big_int_Z.zero_big_int;
                                                                  qden =
                                                                  Big_int_Z.unit_big_int }
                                                                  (value_in
                                                                    (tables0
                                                                    d) a)
                                                              in
                                                              if relations_hold
                                                                   g value
                                                                   c.strands
                                                              then let hinted =
                                                                    dependence_index
                                                                    c.dependences
                                                                   in
                                                                   if 
                                                                    dependences_hold
                                                                    g value
                                                                    c.strands
                                                                    hinted
                                                                   then 
                                                                    let core_rank =
                                                                    lower_bound
                                                                    g value
                                                                    c.modulus
                                                                    c.pivots
                                                                    in
                                                                    if 
                                                                    bounds_meet
                                                                    g
                                                                    c.modulus
                                                                    c.strands
                                                                    c.dependences
                                                                    hinted
                                                                    core_rank
                                                                    then 
                                                                    if 
                                                                    claim_agrees
                                                                    c m0
                                                                    claim g
                                                                    core_rank
                                                                    then 
                                                                    Verified
                                                                    (negb
                                                                    (has
                                                                    (in_core
                                                                    g)
                                                                    c.strands))
                                                                    else 
                                                                    Rejected
                                                                    ClaimAgrees
                                                                    else 
                                                                    Rejected
                                                                    BoundsMeet
                                                                   else 
                                                                    Rejected
                                                                    DependencesHold
                                                              else Rejected
                                                                    RelationsHold
                                                         else Rejected
                                                                ModulusAboveOne
                                                    else Rejected Rule2
                                               else Rejected Rule1
                                          else Rejected EdgesAgree
                                     else Rejected StrandsAvoidTiles
                                else Rejected StrandsMaximal
                           else Rejected StrandsInBox
                      else Rejected TilesFill
                 else Rejected TilesDisjoint
            else Rejected SegmentsInBox
       else Rejected TilesInBox
  else Rejected ValuesIncrease

(** val check_parts :
    hints -> Big_int_Z.big_int mesh -> Big_int_Z.big_int -> part list ->
    verdict **)

let check_parts c m0 claim parts =
  let result = check_ranks c m0 claim in
  (match result with
   | Rejected _ -> result
   | Verified _ ->
     let g = layout_of m0 (extents c) c.fillers c.strands in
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
    Big_int_Z.big_int mesh -> boundary -> Big_int_Z.big_int -> hints -> frame
    -> (Big_int_Z.big_int mesh -> Big_int_Z.big_int -> verdict) -> verdict **)

let check_frame m0 b claim c f go_on =
  if values_increase c (tables c)
  then let extent0 = extents c in
       let g = layout_of (framed_mesh m0 [] (segments m0)) extent0 [] [] in
       if segments_in_box g
       then if margin_is_clear m0 extent0 c.fillers
            then let pieces = pieces_of m0.cells f.outside_tiles in
                 let index0 = build fst pieces in
                 if outside_is_reached pieces index0
                 then if holes_are_enclosed c.fillers index0
                      then if cuts_are_few m0 f.cuts
                           then go_on
                                  (framed m0 b extent0 f.outside_tiles f.cuts
                                    pieces index0 g.segment_index)
                                  (N.add claim (per_polynomial m0))
                           else Rejected CutsFew
                      else Rejected HolesEnclosed
                 else Rejected OutsideReached
            else Rejected MarginClear
       else Rejected SegmentsInBox
  else Rejected ValuesIncrease

(** val check_with :
    q mesh -> boundary -> Big_int_Z.big_int -> hints -> frame -> verdict **)

let check_with m0 b claim c f =
  check_frame (ranks_of c m0) b claim c f (check_ranks c)

(** val check_stable_with :
    q mesh -> boundary -> Big_int_Z.big_int -> hints -> frame -> part list ->
    verdict **)

let check_stable_with m0 b claim c f parts =
  check_frame (ranks_of c m0) b claim c f (fun m1 claim0 ->
    check_parts c m1 claim0 parts)
