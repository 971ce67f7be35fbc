(* What a certificate states: a mesh, perhaps with boundary conditions, and its dimension.
   Trusted: the theorem speaks of what [read] returns, and [print] shows it. *)

open Scanner

let degree s word = Z.to_int (between 0 64 s word)
let order = between (-1) 30_000
let rec to_nat n : Checker.nat = if n = 0 then O else S (to_nat (n - 1))
let rec of_nat : Checker.nat -> int = function O -> 0 | S n -> 1 + of_nat n

let segment s line starts ends r : Checker.q Checker.segment =
  if String.length r < 2 || String.sub r 0 2 <> "r=" then fail s "a segment must end with r=ORDER";
  { on_line = rational s line; starts = rational s starts; ends = rational s ends;
    own_order = order s (String.sub r 2 (String.length r - 2)) }

type t = {
  mesh : Checker.q Checker.mesh;
  conditions : Checker.q Checker.conditions option;
  dimension : Z.t;
}

let conditions s words : Checker.q Checker.conditions option =
  let stated = match !words with "boundary" :: _ -> true | _ -> false in
  let once default item =
    match item !words with
    | Some x -> words := statement s; x
    | None -> default
  in
  let free = Z.minus_one in
  let sides : Checker.boundary =
    once { Checker.on_left = free; on_bottom = free; on_right = free; on_top = free } (function
      | [ "boundary"; left; bottom; right; top ] when left <> "v" && left <> "h" ->
          Some { on_left = order s left; on_bottom = order s bottom; on_right = order s right;
                 on_top = order s top }
      | _ -> None)
  in
  let on_holes =
    once free (function
      | [ "boundary"; word ] -> (
          match String.split_on_char '=' word with [ "holes"; r ] -> Some (order s r) | _ -> None)
      | _ -> None)
  in
  let edges =
    repeat s words (function
      | [ "boundary"; (("v" | "h") as d); line; starts; ends; r ] ->
          Some (d, segment s line starts ends r)
      | "boundary" :: _ ->
          fail s "boundary needs four orders: LEFT BOTTOM RIGHT TOP; or after those, holes=ORDER; \
                  or last, h|v AT FROM TO r=ORDER"
      | _ -> None)
  in
  let along name = List.filter_map (fun (d, g) -> if d = name then Some g else None) edges in
  if stated then Some { sides; on_holes; v_edges = along "v"; h_edges = along "h" } else None

let read s words =
  let m, m' =
    match !words with
    | [ "degree"; m; m' ] -> (degree s m, degree s m')
    | other -> expected s "'degree M M'" other
  in
  words := statement s;
  let r_v, r_h =
    match !words with
    | [ "smoothness"; v; h ] ->
        let orders = (order s v, order s h) in
        words := statement s;
        orders
    | _ -> (Z.of_int (m - 1), Z.of_int (m' - 1))
  in
  let conditions = conditions s words in
  let rec body cells vs hs = function
    | [ "cell"; s0; t0; s1; t1 ] ->
        let cell = ((rational s s0, rational s t0), (rational s s1, rational s t1)) in
        body (cell :: cells) vs hs (statement s)
    | [ "v"; line; starts; ends; r ] ->
        let v = segment s line starts ends r in
        body cells (v :: vs) hs (statement s)
    | [ "h"; line; starts; ends; r ] ->
        let h = segment s line starts ends r in
        body cells vs (h :: hs) (statement s)
    | [ "dimension"; n ] ->
        (* Without a cell, tmesh would take the faces that the segments draw. *)
        if cells = [] then fail s "the mesh has no cell";
        let mesh =
          { Checker.m = to_nat m; m' = to_nat m'; r_v; r_h; cells = List.rev cells;
            v_segments = List.rev vs; h_segments = List.rev hs }
        in
        let dimension = natural s n in
        words := statement s;
        { mesh; conditions; dimension }
    | other -> expected s "'cell S0 T0 S1 T1', 'h|v AT FROM TO r=ORDER' or 'dimension N'" other
  in
  body [] [] [] !words

let spelled (x : Checker.q) =
  Z.to_string x.qnum ^ if Z.equal x.qden Z.one then "" else "/" ^ Z.to_string x.qden

let print { mesh; conditions; _ } =
  let z = Z.to_string and q = spelled in
  let cell ((s0, t0), (s1, t1)) = Printf.printf "cell %s %s %s %s\n" (q s0) (q t0) (q s1) (q t1) in
  let segment name (g : Checker.q Checker.segment) =
    Printf.printf "%s %s %s %s r=%s\n" name (q g.on_line) (q g.starts) (q g.ends) (z g.own_order)
  in
  Printf.printf "degree %d %d\n" (of_nat mesh.m) (of_nat mesh.m');
  Printf.printf "smoothness %s %s\n" (z mesh.r_v) (z mesh.r_h);
  Option.iter
    (fun ({ sides = b; on_holes; v_edges; h_edges } : Checker.q Checker.conditions) ->
      Printf.printf "boundary %s %s %s %s\n" (z b.on_left) (z b.on_bottom) (z b.on_right)
        (z b.on_top);
      if Z.sign on_holes >= 0 then Printf.printf "boundary holes=%s\n" (z on_holes);
      List.iter (segment "boundary h") h_edges;
      List.iter (segment "boundary v") v_edges)
    conditions;
  List.iter cell mesh.cells;
  List.iter (segment "h") mesh.h_segments;
  List.iter (segment "v") mesh.v_segments
