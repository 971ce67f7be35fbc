# The folders of the source, from the bottom up. The build and cmake/CheckIncludes.cmake read it.
#
#   TARGET     the target that gets the folder's sources, and those of subfolders without a row
#   HOT        the optimizer works hard on it, since the benchmarks spend their time there
#   INSTALLED  its headers in include/tmesh
#   INTERFACE  the other headers that other folders may include
#   USES       the folders whose headers it may include; each stands above it here
macro(tmesh_folder folder)
  list(APPEND tmesh_folders ${folder})
  cmake_parse_arguments(tmesh_${folder} "HOT" "TARGET" "INSTALLED;INTERFACE;USES" ${ARGN})
endmacro()

tmesh_folder(src/support TARGET tmesh_mesh HOT)
tmesh_folder(src/algebra TARGET tmesh_fast HOT)
tmesh_folder(src/mesh TARGET tmesh_mesh HOT)
tmesh_folder(reference TARGET tmesh_reference HOT)
tmesh_folder(fast TARGET tmesh_fast HOT)
tmesh_folder(src/tspline TARGET tmesh_mesh)
tmesh_folder(src/io TARGET tmesh_mesh HOT)
tmesh_folder(src/generate TARGET tmesh_mesh)
tmesh_folder(src/bases TARGET tmesh_bases)
tmesh_folder(src/answers TARGET tmesh_answers HOT)
tmesh_folder(src/pictures TARGET tmesh_pictures)
tmesh_folder(src/stability TARGET stability_objects)
tmesh_folder(src/stability/worker TARGET stability_worker)
tmesh_folder(src/stability/embedded TARGET tmesh_stability)
tmesh_folder(properties TARGET tmesh_properties)
tmesh_folder(src/crosscheck TARGET tmesh_crosscheck)
tmesh_folder(src/commands TARGET tmesh_commands)
tmesh_folder(src/commands/tools TARGET tmesh)
tmesh_folder(src/cli TARGET tmesh)
tmesh_folder(python TARGET tmesh_python)

# The innermost of those folders that holds a file, which is named from the root.
function(tmesh_folder_of file result)
  while(file AND NOT file IN_LIST tmesh_folders)
    get_filename_component(file ${file} DIRECTORY)
  endwhile()
  set(${result} "${file}" PARENT_SCOPE)
endfunction()
