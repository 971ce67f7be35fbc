(* What a certificate states: a mesh, perhaps with boundary conditions, and its dimension.
   Trusted: the theorem speaks of what [read] returns, and [print] shows it. *)

open Scanner

let largest_degree = 64
let order = between (-1) 30_000
let rec to_nat n : Checker.nat = if n = 0 then O else S (to_nat (n - 1))
let rec of_nat : Checker.nat -> int = function O -> 0 | S n -> 1 + of_nat n

let segment s line starts ends r : Checker.q Checker.segment =
  if String.length r < 2 || String.sub r 0 2 <> "r=" then fail s "a segment must end with r=ORDER";
  { on_line = rational s line; starts = rational s starts; ends = rational s ends;
    own_order = order s (String.sub r 2 (String.length r - 2)) }

let read s : Checker.q Checker.mesh * Checker.boundary option * Z.t =
  let degree word = Z.to_int (between 0 largest_degree s word) in
  let m, m' =
    match statement s with
    | [ "degree"; m; m' ] -> (degree m, degree m')
    | words -> expected s "'degree M M'" words
  in
  let r_v, r_h, first =
    match statement s with
    | [ "smoothness"; v; h ] ->
        let v = order s v and h = order s h in
        (v, h, statement s)
    | words -> (Z.of_int (m - 1), Z.of_int (m' - 1), words)
  in
  let boundary, first =
    match first with
    | [ "boundary"; left; bottom; right; top ] ->
        let orders =
          { Checker.on_left = order s left; on_bottom = order s bottom; on_right = order s right;
            on_top = order s top }
        in
        (Some orders, statement s)
    | "boundary" :: _ -> fail s "boundary needs four orders: LEFT BOTTOM RIGHT TOP"
    | words -> (None, words)
  in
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
        ( { Checker.m = to_nat m; m' = to_nat m'; r_v; r_h; cells = List.rev cells;
            v_segments = List.rev vs; h_segments = List.rev hs },
          boundary, natural s n )
    | words -> expected s "'cell S0 T0 S1 T1', 'h|v AT FROM TO r=ORDER' or 'dimension N'" words
  in
  body [] [] [] first

let print (mesh : Checker.q Checker.mesh) boundary =
  let z = Z.to_string in
  let q (x : Checker.q) = if Z.equal x.qden Z.one then z x.qnum else z x.qnum ^ "/" ^ z x.qden in
  let cell ((s0, t0), (s1, t1)) = Printf.printf "cell %s %s %s %s\n" (q s0) (q t0) (q s1) (q t1) in
  let segment name (g : Checker.q Checker.segment) =
    Printf.printf "%s %s %s %s r=%s\n" name (q g.on_line) (q g.starts) (q g.ends) (z g.own_order)
  in
  Printf.printf "degree %d %d\n" (of_nat mesh.m) (of_nat mesh.m');
  Printf.printf "smoothness %s %s\n" (z mesh.r_v) (z mesh.r_h);
  Option.iter
    (fun (b : Checker.boundary) ->
      Printf.printf "boundary %s %s %s %s\n" (z b.on_left) (z b.on_bottom) (z b.on_right)
        (z b.on_top))
    boundary;
  List.iter cell mesh.cells;
  List.iter (segment "h") mesh.h_segments;
  List.iter (segment "v") mesh.v_segments
