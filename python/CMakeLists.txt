# The package, ready to import, in python/tmesh of the build folder.
find_package(Python3 3.9 COMPONENTS Interpreter Development.Module)
if(Python3_FOUND)
  find_package(pybind11 2.10 CONFIG QUIET)
endif()
if(NOT pybind11_FOUND)
  set(needs "The Python package needs Python 3.9 with its headers, and pybind11 2.10")
  if(NOT TMESH_BUILD_PYTHON STREQUAL AUTO)
    message(FATAL_ERROR "${needs}")
  endif()
  message(NOTICE "${needs}. It is left out.")
  return()
endif()

set(package ${CMAKE_CURRENT_BINARY_DIR}/tmesh)
Python3_add_library(tmesh_python MODULE WITH_SOABI)
tmesh_configure(tmesh_python)
set_target_properties(tmesh_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}> CXX_VISIBILITY_PRESET hidden)
target_compile_definitions(tmesh_python PRIVATE TMESH_VERSION="${PROJECT_VERSION}")
target_link_libraries(tmesh_python PRIVATE tmesh::commands pybind11::headers)
# Only the embedded worker calls Z3, and tools that relocate a wheel would not see that need.
target_link_options(tmesh_python PRIVATE LINKER:--exclude-libs,ALL
  LINKER:--push-state,--no-as-needed,${tmesh_z3_LIBRARY},--pop-state)

file(GLOB sources CONFIGURE_DEPENDS tmesh/*.py tmesh/*.pyi tmesh/py.typed)
if(TARGET tmesh_verify)
  list(APPEND sources ${PROJECT_BINARY_DIR}/tmesh-verify)
endif()
add_custom_target(tmesh_package ALL
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${sources} ${package} VERBATIM)
add_dependencies(tmesh_package tmesh_python)
if(TARGET tmesh_verify)
  add_dependencies(tmesh_package tmesh_verify)
endif()
