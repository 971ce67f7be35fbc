(* The functions of a certificate. Trusted: the theorem speaks of what [read] returns, and [print]
   shows it. *)

open Scanner

let rec split n list =
  match list with
  | x :: rest when n > 0 ->
      let front, back = split (n - 1) rest in
      (x :: front, back)
  | _ -> ([], list)

let rec rows width = function
  | [] -> []
  | list ->
      let row, rest = split width list in
      row :: rows width rest

let summand s (m, m') : string list -> Checker.summand option = function
  | "bspline" :: words -> (
      match words with
      | factor :: knots when List.length knots = m + m' + 4 ->
          let s_knots, t_knots = split (m + 2) (List.map (rational s) knots) in
          Some (BSpline (fraction s factor, s_knots, t_knots))
      | _ -> fail s "a bspline needs a factor, M+2 knots in s and M'+2 in t")
  | "bezier" :: words -> (
      match words with
      | s0 :: t0 :: s1 :: t1 :: entries when List.length entries = (m + 1) * (m' + 1) ->
          let cell = ((rational s s0, rational s t0), (rational s s1, rational s t1)) in
          Some (Bezier (cell, rows (m' + 1) (List.map (fraction s) entries)))
      | _ -> fail s "a bezier piece needs S0 T0 S1 T1 and (M+1)(M'+1) coefficients")
  | _ -> None

(* The bi-degree, and the functions. *)
let read s words =
  match !words with
  | [ "functions"; m; m' ] ->
      let degree = (Statement.degree s m, Statement.degree s m') in
      words := statement s;
      let one = function
        | [ "function" ] -> Some (fun () -> repeat s words (summand s degree))
        | _ -> None
      in
      (degree, sections s words one)
  | other -> expected s "'functions M M''" other

(* As a functions file, which tmesh reads. *)
let print ((m, m'), functions) =
  let list item xs = "[" ^ String.concat ", " (List.rev (List.rev_map item xs)) ^ "]" in
  let number x = "\"" ^ Statement.spelled x ^ "\"" in
  let term : Checker.summand -> _ = function
    | BSpline (factor, s_knots, t_knots) ->
        Some (Printf.sprintf "{\"coefficient\": %s, \"knots\": %s}" (number factor)
                (list (list number) [ s_knots; t_knots ]))
    | Bezier _ -> None
  in
  let piece : Checker.summand -> _ = function
    | Bezier (((s0, t0), (s1, t1)), entries) ->
        Some (Printf.sprintf "{\"cell\": %s, \"bezier\": %s}" (list number [ s0; t0; s1; t1 ])
                (list (list number) entries))
    | BSpline _ -> None
  in
  Printf.printf "{\"degree\": [%d, %d], \"functions\": [" m m';
  List.iteri
    (fun k f ->
      Printf.printf "%s\n  {\"terms\": %s, \"pieces\": %s}" (if k = 0 then "" else ",")
        (list Fun.id (List.filter_map term f)) (list Fun.id (List.filter_map piece f)))
    functions;
  print_string "\n]}\n"
