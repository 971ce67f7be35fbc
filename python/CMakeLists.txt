# The package, ready to import, in python/tmesh of the build folder.
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package ${CMAKE_CURRENT_BINARY_DIR}/tmesh)
Python3_add_library(tmesh_python MODULE WITH_SOABI module.cpp questions.cpp subjects.cpp)
tmesh_configure(tmesh_python)
tmesh_compile_quickly(tmesh_python)
set_target_properties(tmesh_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}> CXX_VISIBILITY_PRESET hidden)
target_compile_definitions(tmesh_python PRIVATE TMESH_VERSION="${PROJECT_VERSION}")
target_link_libraries(tmesh_python PRIVATE
  tmesh::records tmesh_external::flint pybind11::headers)
target_link_options(tmesh_python PRIVATE LINKER:--exclude-libs,ALL)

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
