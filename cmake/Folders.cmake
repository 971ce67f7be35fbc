# The folders of the source, from the bottom up. The build reads this table, and so does
# cmake/CheckIncludes.cmake, which holds every #include to it.
#
#   TARGET     gets the folder's sources, and those of its subfolders that have no row
#   HOT        its sources in which the benchmarks spend their time; * is all. The rest is cold
#   INSTALLED  its headers in include/tmesh
#   INTERFACE  its other headers that other folders may include; a subfolder may include all
#   USES       the folders whose headers it may include, each of which stands above it here
#   SEES       `installed` if it may include only their installed headers; `all` if any of them
macro(tmesh_folder folder)
  list(APPEND tmesh_folders ${folder})
  cmake_parse_arguments(tmesh_${folder} "" "TARGET;SEES" "HOT;INSTALLED;INTERFACE;USES" ${ARGN})
endmacro()

tmesh_folder(src/support TARGET tmesh_mesh HOT text
  INSTALLED deadline error numbers
  INTERFACE descriptor disjoint_sets fingerprint floating_point limits process prose random
            relocated shell sorted system text threads)
tmesh_folder(src/algebra TARGET tmesh_fast HOT *
  INTERFACE blocks de_boor de_casteljau denominators flint_support grouped_rank integer lifting modular_lu
            primes proved_rank sparse_matrix
  USES support)
tmesh_folder(src/mesh TARGET tmesh_mesh HOT *
  INSTALLED functions mesh volume
  INTERFACE draft filled_box functions gaps isomorphism layers plane rectangle_tree rounding segments
            topology volumes/draft volumes/overlay volumes/planes
  USES support)
tmesh_folder(src/tspline TARGET tmesh_mesh
  INSTALLED control_mesh
  INTERFACE bezier_mesh control_draft domain
  USES support mesh)
tmesh_folder(src/io TARGET tmesh_mesh HOT number scanner statements tmesh_reader
  INSTALLED io tspline volume_io
  INTERFACE formats insertions number patch scanner volumes/insertions
  USES support mesh tspline)
tmesh_folder(src/generate TARGET tmesh_mesh
  INTERFACE edit generate layouts moves refinements sampling volumes/refinement
            volumes/volumes walker
  USES support algebra mesh tspline io)
tmesh_folder(reference TARGET tmesh_reference HOT *
  INSTALLED reference
  USES support mesh SEES installed)
tmesh_folder(fast TARGET tmesh_fast HOT *
  INSTALLED certificate fast
  INTERFACE certificate/coq certificate/hints certificate/statements certificate/text compact_matrix core
            correction formula volumes/matrix weights
  USES support algebra mesh io)
tmesh_folder(src/bases TARGET tmesh_bases
  INSTALLED bases conditioning volume_audit
  INTERFACE exact/extraction exact/leads exact/matching exact/tiling tolerance/gram
  USES support algebra mesh fast)
tmesh_folder(src/answers TARGET tmesh_answers HOT *
  INSTALLED answers review values verify volume_answers
  USES support algebra mesh io reference fast bases)
tmesh_folder(src/pictures TARGET tmesh_pictures
  INSTALLED pictures
  INTERFACE findings plane sketch
  USES support algebra mesh io bases answers)
tmesh_folder(src/stability TARGET stability_objects HOT editable_mesh live_core
  INSTALLED stability
  INTERFACE formulas/latex formulas/matrices plane polynomials/not_factored quick_look rank_drops
  USES support algebra mesh generate reference fast bases answers)
tmesh_folder(src/stability/worker TARGET stability_worker
  USES support algebra mesh generate fast stability)
tmesh_folder(src/stability/embedded TARGET tmesh_stability)
tmesh_folder(src/search TARGET search_objects HOT types
  INTERFACE search types
  USES support mesh generate fast stability)
tmesh_folder(properties TARGET tmesh_properties
  INSTALLED properties
  INTERFACE mutation
  USES support algebra mesh io generate reference fast bases answers stability SEES all)
tmesh_folder(src/crosscheck TARGET tmesh
  INTERFACE protocols shrink_failure
  USES support mesh io generate reference fast bases answers pictures)
tmesh_folder(src/commands TARGET tmesh_commands
  INTERFACE command exit_code options record shared_options table
  USES support mesh io generate fast bases answers pictures stability search)
tmesh_folder(src/commands/tools TARGET tmesh
  USES support mesh io generate pictures stability properties crosscheck commands)
tmesh_folder(src/cli TARGET tmesh
  USES support io commands)
tmesh_folder(python TARGET tmesh_python
  USES support mesh io generate answers pictures stability search commands)

# The innermost of those folders that holds a file, which is named from the root.
function(tmesh_folder_of file result)
  while(file AND NOT file IN_LIST tmesh_folders)
    get_filename_component(file ${file} DIRECTORY)
  endwhile()
  set(${result} "${file}" PARENT_SCOPE)
endfunction()
