(* The hints, which follow the claim. Trusted in one respect: each number must come from the
   scanner's function for its type, since extraction makes Coq's N and positive plain integers.
   Any other fault here can make the checker reject, but not accept. *)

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

let factors s words =
  let rec pairs found = function
    | [] -> List.rev found
    | [ _ ] -> fail s "a factor has a number but no value"
    | k :: value :: rest -> pairs ((natural s k, integer s value) :: found) rest
  in
  pairs [] words

let row s = function "row" :: place :: rest -> Some (natural s place, factors s rest) | _ -> None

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
          | [ "counted" ] -> `Rows Checker.counted
          | [ "related" ] -> `Rows Checker.related
          | [ "dependent" ] -> `Rows Checker.dependent
          | _ ->
              fail s "a strand is free, generated N, independent N, counted, related or dependent"
        in
        words := statement s;
        let fate = match with_rows with `Whole f -> f | `Rows f -> f (repeat s words (row s)) in
        loop (strand fate :: found)
    | _ -> List.rev found
  in
  loop []

let name s a b i j : Checker.column_name =
  { rank_a = natural s a; rank_b = natural s b; layer_i = natural s i; layer_j = natural s j }

let column s = function
  | "column" :: a :: b :: i :: j :: rest -> Some (name s a b i j, factors s rest)
  | _ -> None

let pivot s = function [ "pivot"; a; b; i; j ] -> Some (name s a b i j) | _ -> None

let read s : Checker.hints =
  let words = ref (statement s) in
  let s_values = repeat s words (value s "s") in
  let t_values = repeat s words (value s "t") in
  let fillers = repeat s words (filler s) in
  let strands = strands s words in
  let dependences = repeat s words (column s) in
  let modulus =
    match !words with
    | [ "modulus"; p ] -> positive s p
    | other -> expected s "the values, fillers, strands and columns, and then 'modulus P'" other
  in
  words := statement s;
  let pivots = repeat s words (pivot s) in
  if !words <> [ "end" ] then expected s "'pivot A B I J' or 'end'" !words;
  (match statement s with [] -> () | more -> expected s "nothing after 'end'" more);
  { s_values; t_values; fillers; strands; dependences; modulus; pivots }
