(* The hints, which follow the claim. Trusted in one respect: each number must come from the
   scanner's function for its type, since extraction makes Coq's N and positive plain integers.
   Any other fault here can make the checker reject, but not accept. *)

open Scanner

let one s words what item =
  match repeat s words item with [ x ] -> x | _ -> expected s ("one " ^ what) !words

let value s axis = function [ name; x ] when name = axis -> Some (rational s x) | _ -> None

let tile s kind = function
  | [ name; s0; t0; s1; t1 ] when name = kind ->
      Some ((natural s s0, natural s t0), (natural s s1, natural s t1))
  | _ -> None

let cut s = function [ "cut"; line; r ] -> Some (natural s line, Statement.order s r) | _ -> None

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

(* The checker counts these out in unary, so they are kept small. *)
let small = between 0 1_000_000

let leads s words =
  repeat s words (function
    | [ "lead"; a; b; i; j ] ->
        Some { Checker.rank_a = natural s a; rank_b = natural s b; layer_i = between 0 64 s i;
               layer_j = between 0 64 s j }
    | _ -> None)

(* The evidence for a verdict. *)
let finding s words verdict : Checker.finding =
  match verdict with
  | "basis" -> IsBasis (leads s words)
  | "incomplete" -> IsIncomplete (leads s words)
  | "independent" -> IsIndependent (leads s words)
  | "dependent" ->
      HasRelation
        (repeat s words (function
          | [ "summand"; k; factor ] -> Some (natural s k, integer s factor)
          | _ -> None))
  | _ ->
      HasOutside
        (one s words "'culprit K'" (function [ "culprit"; k ] -> Some (natural s k) | _ -> None))

let holding s words held_tiles : Checker.holding =
  let family () =
    if held_tiles = [] then ([], [])
    else
      let _, functions = Functions.read s words in
      (functions, leads s words)
  in
  let own_splines, own_leads = family () in
  let other_splines, other_leads = family () in
  { held_tiles; own_splines; own_leads; other_splines; other_leads }

let product s name = function
  | word :: coefficient :: numbers when word = name ->
      Some (integer s coefficient, List.rev (List.rev_map (small s) numbers))
  | _ -> None

let lines s axis = function
  | "lines" :: name :: ranks when name = axis -> Some (List.rev (List.rev_map (natural s) ranks))
  | _ -> None

let factor s words = function
  | [ "factor"; (("signed" | "any") as kind) ] ->
      Some (fun () ->
          { Checker.signed = kind = "signed"; terms = repeat s words (product s "term") })
  | _ -> None

let operation s words = function
  | [ "take"; row; column ] ->
      let pivot = Checker.Pivot (small s row, small s column) in
      Some (fun () -> pivot)
  | [ "combine"; row; other ] ->
      let row = small s row and other = small s other in
      Some (fun () ->
          let u = one s words "'own C F...'" (product s "own") in
          let c = one s words "'other C F...'" (product s "other") in
          Checker.Combine (row, other, u, c, repeat s words (product s "sum")))
  | _ -> None

let part s words = function
  | [ "part"; count ] ->
      let strand_count = small s count in
      Some (fun () ->
          let s_lines = one s words "'lines s RANK...'" (lines s "s") in
          let t_lines = one s words "'lines t RANK...'" (lines s "t") in
          let factors = sections s words (factor s words) in
          let operations = sections s words (operation s words) in
          { Checker.strand_count; s_lines; t_lines; factors; operations })
  | _ -> None

type t = {
  hints : Checker.hints;
  frame : Checker.frame;
  holding : Checker.holding;
  parts : Checker.part list;
}

(* A statement that the claim has no use for is an error, so none is ignored. *)
let read s words ~meshed ~framed ~audited =
  let only wanted item = if wanted then repeat s words item else [] in
  let s_values = repeat s words (value s "s") in
  let t_values = repeat s words (value s "t") in
  let fillers = only meshed (tile s "filler") in
  let outside_tiles = only framed (tile s "outside") in
  let held_tiles = only framed (tile s "held") in
  let cuts = only framed (cut s) in
  let strands = if meshed then strands s words else [] in
  let dependences = only meshed (column s) in
  let modulus =
    match !words with
    | [ "modulus"; p ] -> positive s p
    | other -> expected s "the values, fillers, strands and columns, and then 'modulus P'" other
  in
  words := statement s;
  let pivots = only meshed (pivot s) in
  let holding = holding s words held_tiles in
  let parts = if audited || held_tiles <> [] then [] else sections s words (part s words) in
  if !words <> [ "end" ] then
    expected s (if parts = [] then "'pivot A B I J', 'part N' or 'end'"
                else "the rest of a part, 'part N' or 'end'") !words;
  (match statement s with [] -> () | more -> expected s "nothing after 'end'" more);
  { hints = { s_values; t_values; fillers; strands; dependences; modulus; pivots };
    frame = { outside_tiles; cuts }; holding; parts }
