# tmesh::stability and tmesh::properties need Z3; name them as COMPONENTS to require them. The other
# targets are always defined.
include(CMakeFindDependencyMacro)
find_dependency(fmt HINTS $ENV{CONDA_PREFIX})
find_dependency(pugixml HINTS $ENV{CONDA_PREFIX})
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/CLibraries.cmake)

# The static libraries hold code from the headers of the FLINT that they were compiled with.
if(NOT tmesh_flint_PROBLEM AND NOT tmesh_flint_VERSION STREQUAL "@tmesh_flint_VERSION@")
  set(tmesh_flint_PROBLEM "tmesh was built with FLINT @tmesh_flint_VERSION@, but \
${tmesh_flint_INCLUDE_DIR} has ${tmesh_flint_VERSION}. Name the right one in CMAKE_PREFIX_PATH.")
endif()
string(JOIN "\n" tmesh_NOT_FOUND_MESSAGE
       ${tmesh_gmp_PROBLEM} ${tmesh_flint_PROBLEM} ${tmesh_zlib_PROBLEM} ${tmesh_iconv_PROBLEM})
if(tmesh_NOT_FOUND_MESSAGE)
  set(tmesh_FOUND FALSE)
  return()
endif()

foreach(tmesh_part mesh reference process fast bases answers pictures cli)
  include(${CMAKE_CURRENT_LIST_DIR}/${tmesh_part}.cmake OPTIONAL)
endforeach()
if(TARGET tmesh_external::z3)
  include(${CMAKE_CURRENT_LIST_DIR}/stability.cmake OPTIONAL)
  include(${CMAKE_CURRENT_LIST_DIR}/properties.cmake OPTIONAL)
endif()

foreach(tmesh_part IN LISTS tmesh_FIND_COMPONENTS)
  if(TARGET tmesh::${tmesh_part})
    set(tmesh_${tmesh_part}_FOUND TRUE)
  elseif(tmesh_FIND_REQUIRED_${tmesh_part})
    set(tmesh_FOUND FALSE)
    set(tmesh_NOT_FOUND_MESSAGE
        "tmesh::${tmesh_part} is not installed, or lacks Z3. ${tmesh_z3_PROBLEM}")
  endif()
endforeach()
