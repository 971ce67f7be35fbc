# tmesh-verify, from the extracted source that is kept here. This needs OCaml and Zarith, not Coq.

# The system's OCaml would link the system's GMP, which a build by conda's compiler must not need.
string(FIND "${CMAKE_CXX_COMPILER}" "$ENV{CONDA_PREFIX}/bin/" position)
if(NOT "$ENV{CONDA_PREFIX}" STREQUAL "" AND position EQUAL 0)
  list(APPEND CMAKE_IGNORE_PATH /usr/bin /bin)
endif()
find_program(TMESH_OCAMLFIND ocamlfind)
if(TMESH_OCAMLFIND)
  execute_process(COMMAND ${TMESH_OCAMLFIND} ocamlopt -package zarith -version
                  RESULT_VARIABLE ocaml_missing OUTPUT_QUIET ERROR_QUIET)
endif()
set(TMESH_HAS_CHECKER OFF CACHE INTERNAL "The scripts read this")
if(NOT TMESH_OCAMLFIND OR ocaml_missing)
  message(STATUS "tmesh-verify is not built: it needs ocamlfind, ocamlopt and Zarith")
  return()
endif()
set(TMESH_HAS_CHECKER ON CACHE INTERNAL "The scripts read this")

set(modules processes.ml checker.ml scanner.ml statement.ml functions.ml hints.ml main.ml)
set(sources integers.ml ${modules})
list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/program/)
set(ocaml ${TMESH_OCAMLFIND} ocamlopt -package zarith,unix -inline 100 -w -58)

# OCaml writes its objects beside the sources, so it is given copies.
add_custom_command(
  OUTPUT ${PROJECT_BINARY_DIR}/tmesh-verify
  COMMAND ${CMAKE_COMMAND} -E copy ${sources} ${CMAKE_CURRENT_BINARY_DIR}
  COMMAND ${ocaml} -c integers.ml
  COMMAND ${ocaml} -linkpkg integers.cmx -open Integers ${modules}
          -o ${PROJECT_BINARY_DIR}/tmesh-verify
  DEPENDS ${sources}
  WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}
  COMMENT "Building the verified checker"
  VERBATIM)
add_custom_target(tmesh_verify ALL DEPENDS ${PROJECT_BINARY_DIR}/tmesh-verify)
