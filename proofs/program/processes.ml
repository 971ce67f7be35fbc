(* Checker.side_by_side, with the second computation in a child process. Trusted. The child's result
   counts only if it arrives whole. *)

let in_turn is_final first second =
  let result = first () in
  if is_final result then result else second ()

(* The child flushes no buffer of its parent's, and reports a failure by saying nothing. *)
let answer output second =
  (try
     let channel = Unix.out_channel_of_descr output in
     Marshal.to_channel channel (second ()) [];
     close_out channel
   with _ -> ());
  Unix.kill (Unix.getpid ()) Sys.sigkill;
  assert false

let side_by_side (is_final : 'a -> bool) (first : unit -> 'a) (second : unit -> 'a) : 'a =
  (* The child must keep its number until it is waited for. *)
  Sys.set_signal Sys.sigchld Signal_default;
  match
    let ends = Unix.pipe () in
    (ends, Unix.fork ())
  with
  | exception Unix.Unix_error _ -> in_turn is_final first second
  | (_, output), 0 -> answer output second
  | (input, output), child ->
      Unix.close output;
      let channel = Unix.in_channel_of_descr input in
      let receive () =
        try Marshal.from_channel channel with End_of_file | Failure _ -> raise Out_of_memory
      in
      let finally () =
        close_in channel;
        try
          Unix.kill child Sys.sigkill;
          ignore (Unix.waitpid [] child)
        with Unix.Unix_error _ -> ()
      in
      Fun.protect ~finally (fun () -> in_turn is_final first receive)
