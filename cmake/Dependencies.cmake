# Where the libraries come from, and those that every build needs.

# The cache keeps what was found, so a build folder belongs to the environment that configured it.
if(PROJECT_IS_TOP_LEVEL)
  if(DEFINED CACHE{TMESH_ENVIRONMENT} AND NOT TMESH_ENVIRONMENT STREQUAL "$ENV{CONDA_PREFIX}")
    message(FATAL_ERROR "This build folder was configured with CONDA_PREFIX=${TMESH_ENVIRONMENT}, "
                        "and now CONDA_PREFIX=$ENV{CONDA_PREFIX}. Remove it, or use another.")
  endif()
  set(TMESH_ENVIRONMENT "$ENV{CONDA_PREFIX}" CACHE INTERNAL "The conda environment, if any")
  # The installed program must load the libraries that it was linked with.
  if(NOT DEFINED CMAKE_INSTALL_RPATH_USE_LINK_PATH)
    set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
  endif()
endif()

# The active conda environment comes after the user's own prefixes, and before the system's.
list(PREPEND CMAKE_SYSTEM_PREFIX_PATH $ENV{CONDA_PREFIX})
include(${CMAKE_CURRENT_LIST_DIR}/CLibraries.cmake)

function(tmesh_require name)
  if(tmesh_${name}_PROBLEM)
    message(FATAL_ERROR "${tmesh_${name}_PROBLEM}")
  endif()
endfunction()

tmesh_require(gmp)
tmesh_require(flint)
tmesh_require(zlib)
tmesh_require(iconv)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)

# Eigen 5 refuses a request for 3.4, and Eigen 3.4 one for a range that reaches 5.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Eigen 3.4 or later is needed, and ${Eigen3_DIR} has ${Eigen3_VERSION}.")
endif()
