(* The hints, which follow the claim. A fault here can make the checker reject, but not accept. *)

open Scanner

(* Reads statements for as long as [item] knows them. [words] holds the one that is due. *)
let repeat s words item =
  let rec loop items =
    match item !words with
    | None -> List.rev items
    | Some x ->
        words := statement s;
        loop (x :: items)
  in
  loop []

let value s axis = function [ name; x ] when name = axis -> Some (rational s x) | _ -> None

let filler s = function
  | [ "filler"; s0; t0; s1; t1 ] ->
      Some ((natural s s0, natural s t0), (natural s s1, natural s t1))
  | _ -> None

let row s words =
  let rec entries found = function
    | [] -> List.rev found
    | [ _ ] -> fail s "a relation has no value"
    | relation :: value :: rest -> entries ((natural s relation, integer s value) :: found) rest
  in
  match words with "row" :: place :: rest -> Some (natural s place, entries [] rest) | _ -> None

let strands s words =
  let rec loop found =
    match !words with
    | "strand" :: (("v" | "h") as d) :: line :: first :: last :: layer :: fate ->
        let strand =
          (if d = "v" then Checker.v else Checker.h)
            (natural s line) (natural s first) (natural s last) (natural s layer)
        in
        let with_rows =
          match fate with
          | [ "free" ] -> `Whole Checker.free
          | [ "generated"; pass ] -> `Whole (Checker.generated (positive s pass))
          | [ "independent"; pass ] -> `Whole (Checker.independent (positive s pass))
          | [ "core" ] -> `Rows Checker.core
          | [ "counted" ] -> `Rows Checker.counted
          | _ -> fail s "a strand is free, generated PASS, independent PASS, core or counted"
        in
        words := statement s;
        let fate = match with_rows with `Whole f -> f | `Rows f -> f (repeat s words (row s)) in
        loop (strand fate :: found)
    | _ -> List.rev found
  in
  loop []

let pivot s = function
  | [ "pivot"; a; b; i; j ] ->
      Some { Checker.pivot_a = natural s a; pivot_b = natural s b; pivot_i = natural s i;
             pivot_j = natural s j }
  | _ -> None

let read s : Checker.hints =
  let words = ref (statement s) in
  let s_values = repeat s words (value s "s") in
  let t_values = repeat s words (value s "t") in
  let fillers = repeat s words (filler s) in
  let strands = strands s words in
  let modulus =
    match !words with
    | [ "modulus"; p ] -> positive s p
    | other -> expected s "the values, fillers and strands, and then 'modulus P'" other
  in
  words := statement s;
  let pivots = repeat s words (pivot s) in
  if !words <> [ "end" ] then expected s "'pivot A B I J' or 'end'" !words;
  (match statement s with [] -> () | more -> expected s "nothing after 'end'" more);
  { s_values; t_values; fillers; strands; modulus; pivots }
