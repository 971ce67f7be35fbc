# Imported targets for the libraries that ship no CMake package. The installed package uses it too.

# Defines tmesh_external::<name> if the header and all the libraries after it are found.
function(tmesh_find_c_library name header)
  find_path(tmesh_${name}_INCLUDE_DIR ${header})
  set(files "")
  foreach(library IN LISTS ARGN)
    find_library(tmesh_${library}_LIBRARY ${library})
    list(APPEND files ${tmesh_${library}_LIBRARY})
  endforeach()
  if(TARGET tmesh_external::${name} OR "${tmesh_${name}_INCLUDE_DIR};${files}" MATCHES "-NOTFOUND")
    return()
  endif()
  add_library(tmesh_external::${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(tmesh_external::${name} INTERFACE ${tmesh_${name}_INCLUDE_DIR})
  target_link_libraries(tmesh_external::${name} INTERFACE ${files})
endfunction()

tmesh_find_c_library(gmp gmpxx.h gmpxx gmp)
tmesh_find_c_library(flint flint/fmpz.h flint gmp)
tmesh_find_c_library(z3 z3++.h z3)
