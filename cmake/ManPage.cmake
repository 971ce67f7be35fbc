# Writes the man page from the program's own help, so that the two cannot differ.
# Usage: cmake -DPROGRAM=... -DVERSION=... -DOUTPUT=... -P ManPage.cmake
function(help_of variable)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "-" "\\-" text "${text}")
  string(REPLACE "'" "\\(aq" text "${text}")
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

help_of(overview)
string(REGEX MATCHALL "\n  [a-z]+ " commands "${overview}")
set(page [[.SH NAME
tmesh \- exact dimension and stability of spline spaces on T\-meshes
.SH SYNOPSIS
.B tmesh
.I COMMAND
.RI [ OPTIONS ]
.RI [ PATH ...]
.SH DESCRIPTION
.B tmesh
computes the dimension of a polynomial spline space on a T\-mesh in exact arithmetic, with two
independent engines, and decides whether moving the mesh lines can change it.
]])
string(REGEX MATCH "Meshes are read[^\n]*" formats "${overview}")
string(APPEND page "${formats}\n.SH COMMANDS\n")
foreach(command IN LISTS commands)
  string(STRIP "${command}" command)
  help_of(text ${command})
  string(REGEX REPLACE "\n  (\\\\-[^ \n]+( [^ \n]+)*|[A-Z]+( [^ \n]+)*)[ \n] +" "\n.TP\n\\\\fB\\1\\\\fR\n" text "${text}")
  string(REGEX REPLACE "\n+Options:" "" text "${text}")
  string(REGEX REPLACE "\n+(Usage|Example):" "\n.PP\n\\1:" text "${text}")
  string(STRIP "${text}" text)
  string(APPEND page ".SS ${command}\n${text}\n")
endforeach()
string(APPEND page [[.SH EXIT STATUS
0, answered; 1, a disagreement or a failed property; 2, bad input or usage; 3, not decided.
Where several apply, the lowest that is not zero wins.
.SH SEE ALSO
The manual in share/doc/tmesh/docs, under the installation prefix.
]])
file(WRITE ${OUTPUT} ".TH TMESH 1 \"\" \"tmesh ${VERSION}\" \"User Commands\"\n${page}")
