# Imported targets for the libraries that ship no CMake package. The installed package uses it too.
#
# A header of one version with a library of another may well link, and then compute nonsense. So
# the header is sought first, and the library only under the header's prefix.

# The prefix of a folder such as /usr/include, /usr/lib64 or /usr/lib/x86_64-linux-gnu.
function(tmesh_prefix_of folder result)
  get_filename_component(folder "${folder}" REALPATH)
  string(REGEX REPLACE "^(.*)/(include|lib|lib32|lib64|bin)(/[^/]+)?$" "\\1" prefix "${folder}")
  set(${result} "${prefix}" PARENT_SCOPE)
endfunction()

# Defines tmesh_external::<name> from the header and the libraries after it, or else says why not
# in tmesh_<name>_PROBLEM. CMAKE_PREFIX_PATH comes first, then the active conda environment.
function(tmesh_find_c_library name header)
  set(problem tmesh_${name}_PROBLEM)
  set(${problem} "" PARENT_SCOPE)
  if(TARGET tmesh_external::${name})
    return()
  endif()
  find_path(tmesh_${name}_INCLUDE_DIR ${header} HINTS ENV CONDA_PREFIX PATH_SUFFIXES include)
  set(headers "${tmesh_${name}_INCLUDE_DIR}")
  if(NOT headers)
    set(${problem} "${header} is not found. Install ${name} with its headers." PARENT_SCOPE)
    return()
  endif()
  tmesh_prefix_of("${headers}" prefix)
  set(CMAKE_PREFIX_PATH "${prefix}")
  set(CMAKE_LIBRARY_PATH "")
  set(files "")
  foreach(library IN LISTS ARGN)
    find_library(tmesh_${library}_LIBRARY ${library} NO_PACKAGE_ROOT_PATH
                 NO_CMAKE_ENVIRONMENT_PATH NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_SYSTEM_PATH)
    set(file "${tmesh_${library}_LIBRARY}")
    get_filename_component(folder "${file}" DIRECTORY)
    tmesh_prefix_of("${folder}" home)
    if(NOT file OR NOT home STREQUAL prefix)
      if(NOT file)
        set(file "missing there")
      endif()
      set(${problem} "${header} is in ${headers}, but lib${library} is ${file}. Both must come \
from one prefix: name it in CMAKE_PREFIX_PATH, and configure a fresh build folder." PARENT_SCOPE)
      return()
    endif()
    list(APPEND files "${file}")
  endforeach()
  add_library(tmesh_external::${name} INTERFACE IMPORTED GLOBAL)
  target_include_directories(tmesh_external::${name} INTERFACE "${headers}")
  target_link_libraries(tmesh_external::${name} INTERFACE ${files})
endfunction()

tmesh_find_c_library(gmp gmpxx.h gmpxx gmp)
tmesh_find_c_library(flint flint/flint.h flint)
tmesh_find_c_library(z3 z3++.h z3)
tmesh_find_c_library(zlib zlib.h z)

# FLINT's inline functions call GMP. Its binary interface changes with each minor version.
if(TARGET tmesh_external::flint)
  set_property(TARGET tmesh_external::flint APPEND PROPERTY
               INTERFACE_LINK_LIBRARIES tmesh_external::gmp)
  file(STRINGS "${tmesh_flint_INCLUDE_DIR}/flint/flint.h" tmesh_flint_VERSION
       REGEX "define +FLINT_VERSION ")
  string(REGEX MATCH "[0-9]+\\.[0-9]+" tmesh_flint_VERSION "${tmesh_flint_VERSION}")
endif()

# The C library has iconv. But a prefix with GNU libiconv, as conda's often is, puts its own header
# in the way, and that needs its own library.
find_path(tmesh_iconv_INCLUDE_DIR iconv.h HINTS ENV CONDA_PREFIX PATH_SUFFIXES include)
if(tmesh_iconv_INCLUDE_DIR)
  file(STRINGS "${tmesh_iconv_INCLUDE_DIR}/iconv.h" tmesh_gnu_iconv REGEX "_LIBICONV_VERSION")
endif()
if(tmesh_gnu_iconv)
  tmesh_find_c_library(iconv iconv.h iconv)
elseif(NOT TARGET tmesh_external::iconv)
  add_library(tmesh_external::iconv INTERFACE IMPORTED GLOBAL)
endif()
