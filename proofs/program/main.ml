(* tmesh-verify: reads a certificate, runs the extracted checker, and prints its verdict. *)

let usage =
  "usage: tmesh-verify [--mesh] [--functions] CERTIFICATE\n\n\
   Checks a certificate of a dimension, of stability or of an audit; '-' is standard input.\n\
  \  --mesh       first print the mesh that was read\n\
  \  --functions  first print the functions that were read, as a functions file\n\n\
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
  | HolesFree -> "free: splines must vanish on a side of a filler"
  | CutsFew -> "frame: its cuts have more than M+1 layers"
  | FindingApplies -> "verdict: 'independent' is for functions alone; the others but 'dependent' \
                       need a mesh"
  | AllInSpace -> "space: a function is not in the space, or has a knot that is not a value"
  | OneOutside -> "culprit: it is in the space or absent, or has a knot that is not a value"
  | LeadsIndependent -> "leads: they do not show the functions independent"
  | SumVanishes -> "relation: it has no summand, or its sum is not shown to be zero"
  | CountAgrees -> "count: the number of functions does not fit the dimension"

(* The theorems make the verdict true that the finding names. *)
let name : Checker.finding -> string = function
  | IsBasis _ -> "basis"
  | IsIncomplete _ -> "incomplete"
  | IsIndependent _ -> "independent"
  | HasRelation _ -> "dependent"
  | HasOutside _ -> "outside"

exception Absent of string

let read_audit scanner words =
  match !words with
  | [ "audit"; (("basis" | "incomplete" | "independent" | "dependent" | "outside") as verdict) ] ->
      words := Scanner.statement scanner;
      let family = Functions.read scanner words in
      Some (family, Hints.finding scanner words verdict)
  | "audit" :: _ ->
      Scanner.fail scanner "an audit is basis, incomplete, independent, dependent or outside"
  | _ -> None

let check (space : Statement.t option) audit { Hints.hints; frame; holding; parts } =
  match (space, audit) with
  | None, Some ((_, functions), finding) -> Checker.check_family hints functions finding
  | None, None -> Rejected FindingApplies
  | Some { mesh; conditions = None; dimension }, _ -> (
      match (audit, parts) with
      | Some ((_, functions), finding), _ ->
          Checker.check_audit mesh dimension hints functions finding
      | None, [] -> Checker.check mesh dimension hints
      | None, _ -> Checker.check_stable mesh dimension hints parts)
  | Some { mesh; conditions = Some k; dimension }, _ -> (
      match (audit, parts) with
      | Some ((_, functions), finding), _ ->
          Checker.check_audit_under mesh k dimension hints frame holding functions finding
      | None, [] -> Checker.check_under mesh k dimension hints frame holding
      | None, _ -> Checker.check_stable_under mesh k dimension hints frame parts)

(* Nearly all that survives the young heap stays alive, and a collection after a fork would copy
   every page. So the old heap is left alone until it is large beside the input. *)
let postpone_collection (scanner : Scanner.t) =
  let set space_overhead =
    Gc.set { (Gc.get ()) with space_overhead; allocation_policy = 0;
                              major_heap_increment = 1 lsl 20 }
  in
  let rec watch () =
    if (Gc.quick_stat ()).heap_words > (1 lsl 22) + (3 * scanner.bytes) then set 200
    else Gc.finalise_last watch (ref ())
  in
  set 1_000_000;
  watch ()

let verify flags file =
  let scanner = Scanner.of_channel (if file = "-" then stdin else open_in_bin file) in
  postpone_collection scanner;
  let show flag print = function
    | _ when not (List.mem ("--" ^ flag) flags) -> ()
    | Some x -> print x
    | None -> raise (Absent flag)
  in
  let words = ref (Scanner.statement scanner) in
  let space = match !words with "audit" :: _ -> None | _ -> Some (Statement.read scanner words) in
  show "mesh" Statement.print space;
  let audit = read_audit scanner words in
  show "functions" Functions.print (Option.map fst audit);
  let hints =
    Hints.read scanner words ~meshed:(Option.is_some space) ~audited:(Option.is_some audit)
      ~framed:(match space with Some { conditions = Some _; _ } -> true | _ -> false)
  in
  let dimension = Option.map (fun (space : Statement.t) -> space.dimension) space in
  let has_parts = match hints.parts with [] -> false | _ -> true in
  match check space audit hints with
  | Rejected step ->
      Printf.printf "rejected at %s\n" (describe step);
      1
  | Verified empty_core ->
      Option.iter
        (fun ((_, functions), finding) ->
          Printf.printf "verified %s, functions %d\n" (name finding) (List.length functions))
        audit;
      Option.iter (fun n -> Printf.printf "verified dimension %s\n" (Z.to_string n)) dimension;
      if Option.is_some audit then ()
      else if empty_core then print_string "verified stable: the core is empty\n"
      else if has_parts then print_string "verified stable: the core has one rank\n";
      0

let is_file word = word = "-" || (word <> "" && word.[0] <> '-')
let is_flag word = word = "--mesh" || word = "--functions"

let run words =
  match List.rev words with
  | [ ("--help" | "-h") ] -> print_string usage; 0
  | file :: flags when is_file file && List.for_all is_flag flags -> verify flags file
  | _ -> prerr_string usage; 2

let () =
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
    | Absent what -> Printf.eprintf "tmesh-verify: the certificate has no %s\n" what; 2
    | Sys_error cause -> Printf.eprintf "tmesh-verify: %s\n" cause; 2
    | Out_of_memory | Stack_overflow -> prerr_string "tmesh-verify: out of memory\n"; 3
  in
  exit code
