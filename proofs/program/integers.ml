(* Zarith's integers, as the extracted checker sees them. Trusted. Zarith keeps a small integer as
   an OCaml int, but compares and divides it by a slow call to C. *)

module Big_int_Z = struct
  include Big_int_Z

  let[@inline] small (a : Z.t) (b : Z.t) = Obj.is_int (Obj.repr a) && Obj.is_int (Obj.repr b)
  let[@inline] int (a : Z.t) : int = Obj.obj (Obj.repr a)
  let[@inline] compare_big_int a b = if small a b then compare (int a) (int b) else Z.compare a b
  let[@inline] eq_big_int a b = if small a b then int a = int b else Z.equal a b
  let[@inline] lt_big_int a b = if small a b then int a < int b else Z.lt a b
  let[@inline] le_big_int a b = if small a b then int a <= int b else Z.leq a b
  let[@inline] sign_big_int a = compare_big_int a Z.zero
  let[@inline] min_big_int a b = if le_big_int a b then a else b
  let[@inline] max_big_int a b = if le_big_int a b then b else a

  let[@inline] quomod_big_int a b =
    if small a b && int a >= 0 && int b > 0 then
      (Z.of_int (int a / int b), Z.of_int (int a mod int b))
    else quomod_big_int a b
end
