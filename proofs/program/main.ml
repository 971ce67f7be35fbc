(* tmesh-verify: reads a certificate, runs the extracted checker, and prints its verdict. *)

let usage =
  "usage: tmesh-verify [--mesh] CERTIFICATE\n\n\
   Checks a certificate of the dimension of a spline space; '-' is standard input.\n\
  \  --mesh  first print the mesh that was read\n\n\
   Exit code: 0 verified, 1 rejected, 2 wrong usage or unreadable file, 3 out of memory.\n"

let describe : Checker.step -> string = function
  | ValuesIncrease -> "values: each axis needs two or more, in increasing order"
  | TilesInBox -> "tiles: a cell or filler is empty, or has a coordinate that is not a value"
  | SegmentsInBox -> "segments: a segment is empty, or has a coordinate that is not a value"
  | TilesDisjoint -> "overlap: two cells or fillers overlap"
  | TilesFill -> "filling: the cells and fillers leave a gap in the box"
  | StrandsInBox -> "strands: a strand is empty, leaves the box, or has a layer past the degree"
  | StrandsMaximal -> "maximal: two strands of one layer overlap or touch"
  | StrandsAvoidTiles -> "cuts: a strand runs through a cell or filler"
  | EdgesAgree -> "edges: the strands along an edge are not the layers that its order gives"
  | Rule1 -> "rule 1: a generated strand lacks the mono cofactors that the rule needs"
  | Rule2 -> "rule 2: an independent strand has columns that the rule does not allow"
  | ModulusAboveOne -> "modulus: it must be at least 2"
  | RelationsHold -> "relations: a relation is not zero on a column"
  | DependencesHold -> "dependences: a dependence is not zero in a row"
  | BoundsMeet -> "rank: the pivots' lower bound does not meet the upper bound"
  | ClaimAgrees -> "claim: the dimension is not the one claimed"
  | PartsApart -> "parts: they do not share out the core, or one lacks a line or a neighbour"
  | SignsHold -> "signs: the coefficients of a signed factor in the gaps do not have one sign"
  | PartsEliminated -> "elimination: an operation is not allowed, or an entry is left"
  | MarginClear -> "margin: a cell or filler reaches or leaves a side of the box"
  | OutsideReached -> "outside: a tile touches neither the box's left side nor an earlier one"
  | HolesEnclosed -> "holes: a filler shares a piece of side with the outside"
  | CutsFew -> "frame: its cuts have more than M+1 layers"

let verify ~show_mesh file =
  let scanner = Scanner.of_channel (if file = "-" then stdin else open_in_bin file) in
  let mesh, boundary, claim = Statement.read scanner in
  if show_mesh then Statement.print mesh boundary;
  let hints, frame, parts = Hints.read scanner ~framed:(Option.is_some boundary) in
  let has_parts = match parts with [] -> false | _ -> true in
  match
    match boundary with
    | None when has_parts -> Checker.check_stable mesh claim hints parts
    | None -> Checker.check mesh claim hints
    | Some orders when has_parts -> Checker.check_stable_with mesh orders claim hints frame parts
    | Some orders -> Checker.check_with mesh orders claim hints frame
  with
  | Verified empty_core ->
      Printf.printf "verified dimension %s\n" (Z.to_string claim);
      if empty_core then print_string "verified stable: the core is empty\n"
      else if has_parts then print_string "verified stable: the core has one rank\n";
      0
  | Rejected step ->
      Printf.printf "rejected at %s\n" (describe step);
      1

let is_file word = word = "-" || (word <> "" && word.[0] <> '-')

let run = function
  | [ ("--help" | "-h") ] -> print_string usage; 0
  | [ file ] when is_file file -> verify ~show_mesh:false file
  | [ "--mesh"; file ] when is_file file -> verify ~show_mesh:true file
  | _ -> prerr_string usage; 2

let () =
  (* Nearly all that survives the young heap stays alive, so collecting it again is wasted. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 400 };
  let code =
    try
      let code =
        try run (List.tl (Array.to_list Sys.argv))
        with Scanner.Malformed (line, cause) ->
          Printf.printf "rejected at reading: line %d: %s\n" line cause;
          1
      in
      flush stdout;
      code
    with
    | Sys_error cause -> Printf.eprintf "tmesh-verify: %s\n" cause; 2
    | Out_of_memory | Stack_overflow -> prerr_string "tmesh-verify: out of memory\n"; 3
  in
  exit code
