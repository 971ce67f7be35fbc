find_package(CLI11 REQUIRED)
find_package(TBB REQUIRED)

add_executable(tmesh)
tmesh_units(tmesh 1
  batch.cpp console.cpp inputs.cpp interrupt.cpp main.cpp outputs.cpp results_file.cpp
  shared_flags.cpp commands/audit.cpp commands/basis.cpp commands/check.cpp commands/convert.cpp
  commands/crosscheck.cpp commands/dim.cpp commands/draw.cpp commands/explain.cpp commands/fuzz.cpp
  commands/generate.cpp commands/stability.cpp commands/stabilize.cpp commands/verify.cpp)
tmesh_units(tmesh g flags.cpp)
tmesh_units(tmesh 2 memory.cpp)
tmesh_configure(tmesh)
set_target_properties(tmesh PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set_source_files_properties(flags.cpp PROPERTIES COMPILE_DEFINITIONS TMESH_VERSION="${PROJECT_VERSION}")
target_link_libraries(tmesh PRIVATE tmesh::crosscheck tmesh::properties CLI11::CLI11 TBB::tbb)
add_executable(tmesh::cli ALIAS tmesh)

if(TMESH_INSTALL)
  add_custom_command(TARGET tmesh POST_BUILD BYPRODUCTS ${PROJECT_BINARY_DIR}/tmesh.1 VERBATIM
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:tmesh> -DVERSION=${PROJECT_VERSION}
            -DOUTPUT=${PROJECT_BINARY_DIR}/tmesh.1 -P ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake)
endif()
