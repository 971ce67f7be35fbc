(* Lines of words, and the numbers that words spell. Trusted: the checker's theorem holds only if
   each natural number is at least 0, and each denominator, pass and modulus at least 1. *)

exception Malformed of int * string

module Words = Hashtbl.Make (struct
  type t = string

  let equal = String.equal
  let hash = Hashtbl.hash
end)

type t = {
  channel : in_channel;
  block : Bytes.t;
  coordinates : Checker.q Words.t;
  mutable next : int;
  mutable stop : int;
  mutable line : int;
  mutable bytes : int;
}

let of_channel channel =
  { channel; block = Bytes.create 65536; coordinates = Words.create 4096; next = 0; stop = 0;
    line = 0; bytes = 0 }

let fail s cause = raise (Malformed (max 1 s.line, cause))
let longest_word = 10_000_000

let at_end s =
  if s.next = s.stop then begin
    s.next <- 0;
    s.stop <- input s.channel s.block 0 (Bytes.length s.block);
    s.bytes <- s.bytes + s.stop
  end;
  s.stop = 0

let is_in_word c = '!' <= c && c <= '~' && c <> '#'

let rec end_of_run s k =
  if k < s.stop && is_in_word (Bytes.get s.block k) then end_of_run s (k + 1) else k

(* A word may go on in the next block, so [before] holds its earlier runs. *)
let rec rest_of_word s before length =
  let first = s.next in
  s.next <- end_of_run s first;
  let run = Bytes.sub_string s.block first (s.next - first) in
  let length = length + String.length run in
  if length > longest_word then fail s "a word is too long";
  if s.next = s.stop && not (at_end s) then rest_of_word s (run :: before) length
  else match before with [] -> run | _ -> String.concat "" (List.rev (run :: before))

(* Not even a comment may hold a lone CR or a NUL. For tmesh, as for an editor, the one ends the
   comment, and the other may mark the text as UTF-16. *)
let rec rest_of_line s ~comment words =
  if at_end s then words
  else
    let c = Bytes.get s.block s.next in
    if is_in_word c && not comment then rest_of_line s ~comment (rest_of_word s [] 0 :: words)
    else begin
      s.next <- s.next + 1;
      match c with
      | '\n' -> words
      | '\r' when at_end s || Bytes.get s.block s.next <> '\n' ->
          fail s "a carriage return has no line feed after it"
      | ' ' | '\t' | '\r' -> rest_of_line s ~comment words
      | _ when c = '#' || (comment && c <> '\000') -> rest_of_line s ~comment:true words
      | _ -> fail s (Printf.sprintf "the byte %d is not plain text" (Char.code c))
    end

(* The words of the next line that has any; none at the end of the file. *)
let rec statement s =
  if at_end s then []
  else begin
    s.line <- s.line + 1;
    match rest_of_line s ~comment:false [] with [] -> statement s | words -> List.rev words
  end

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

(* Like [repeat], for an item that goes on with lines of its own. *)
let sections s words item =
  let rec loop items =
    match item !words with
    | None -> List.rev items
    | Some rest ->
        words := statement s;
        loop (rest () :: items)
  in
  loop []

let quoted word =
  "'" ^ (if String.length word > 30 then String.sub word 0 30 ^ "..." else word) ^ "'"

let expected s what = function
  | [] -> fail s ("the file ends where " ^ what ^ " should follow")
  | word :: _ -> fail s ("expected " ^ what ^ ", found a line that starts with " ^ quoted word)

(* The value of the digits from k on, which is right if there are few; -1 if one is no digit. *)
let rec digits word k value =
  if k = String.length word then value
  else
    match word.[k] with
    | '0' .. '9' as c ->
        digits word (k + 1) (((10 * value) + Char.code c - Char.code '0') land max_int)
    | _ -> -1

let integer s word =
  let length = String.length word in
  let is_negative = length > 1 && word.[0] = '-' in
  let value = digits word (Bool.to_int is_negative) 0 in
  if length = 0 || value < 0 then fail s (quoted word ^ " is not an integer");
  if length > 9 then Z.of_string_base 10 word else Z.of_int (if is_negative then -value else value)

let between low high s word =
  let n = integer s word in
  if Big_int_Z.(lt_big_int n (Z.of_int low) || lt_big_int (Z.of_int high) n) then
    fail s (Printf.sprintf "%s is not between %d and %d" (quoted word) low high);
  n

let natural = between 0 max_int
let positive = between 1 max_int

let fraction s word : Checker.q =
  match String.split_on_char '/' word with
  | [ n ] -> { qnum = integer s n; qden = Z.one }
  | [ n; d ] when Z.sign (integer s d) > 0 -> { qnum = integer s n; qden = integer s d }
  | _ -> fail s (quoted word ^ " is not a fraction with a positive denominator")

(* Many cells share each coordinate, so it is read and stored once. *)
let rational s word =
  match Words.find_opt s.coordinates word with
  | Some x -> x
  | None ->
      if String.length word > 30_000 then fail s "a coordinate is too long";
      let x = fraction s word in
      Words.add s.coordinates word x;
      x
