find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pictures/page.html)
file(READ pictures/page.html PAGE)
configure_file(pictures/page_template.cpp.in page_template.cpp @ONLY)

add_executable(tmesh
  answer.cpp arguments.cpp batch.cpp console.cpp evidence.cpp explanation.cpp files.cpp
  huge_pages.cpp interrupt.cpp main.cpp record.cpp results_file.cpp subprocess.cpp trial.cpp
  commands/check.cpp commands/convert.cpp commands/crosscheck.cpp commands/dim.cpp
  commands/draw.cpp commands/explain.cpp commands/fuzz.cpp commands/generate.cpp
  commands/stability.cpp commands/stabilize.cpp
  pictures/page.cpp pictures/scene.cpp pictures/svg.cpp pictures/tikz.cpp pictures/view.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/page_template.cpp)
tmesh_configure(tmesh)
set_target_properties(tmesh PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(tmesh PRIVATE TMESH_VERSION="${PROJECT_VERSION}")
target_link_libraries(tmesh PRIVATE
  tmesh::properties CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json TBB::tbb)
add_executable(tmesh::cli ALIAS tmesh)

if(TMESH_INSTALL)
  add_custom_command(TARGET tmesh POST_BUILD BYPRODUCTS ${PROJECT_BINARY_DIR}/tmesh.1 VERBATIM
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:tmesh> -DVERSION=${PROJECT_VERSION}
            -DOUTPUT=${PROJECT_BINARY_DIR}/tmesh.1 -P ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake)
endif()
