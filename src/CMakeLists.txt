# The targets, and what they link. cmake/Folders.cmake gives them their sources.
set(json $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

tmesh_add_library(mesh
  PUBLIC tmesh_external::gmp
  PRIVATE fmt::fmt pugixml::pugixml tmesh_external::zlib tmesh_external::iconv ${json}
          Threads::Threads ${CMAKE_DL_LIBS})
tmesh_add_library(reference PUBLIC tmesh::mesh)
tmesh_add_library(fast PUBLIC tmesh::mesh PRIVATE tmesh_external::flint fmt::fmt)
tmesh_add_library(bases
  PUBLIC tmesh::fast
  PRIVATE tmesh_external::flint fmt::fmt $<BUILD_INTERFACE:Eigen3::Eigen>)
tmesh_add_library(answers
  PUBLIC tmesh::bases tmesh::fast tmesh::reference
  PRIVATE tmesh_external::flint fmt::fmt)

# A released target, whose code is now part of tmesh::mesh.
add_library(tmesh_process INTERFACE)
add_library(tmesh::process ALIAS tmesh_process)
set_target_properties(tmesh_process PROPERTIES EXPORT_NAME process)
target_link_libraries(tmesh_process INTERFACE tmesh::mesh)

tmesh_add_library(pictures PUBLIC tmesh::answers PRIVATE fmt::fmt ${json})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pictures/page.html)
file(READ pictures/page.html PAGE)
file(CONFIGURE OUTPUT generated/page.inc CONTENT [[R"page(@PAGE@)page"]] @ONLY)
target_include_directories(tmesh_pictures PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

if(TMESH_BUILD_STABILITY OR TMESH_BUILD_PROGRAM OR TMESH_BUILD_PYTHON)
  tmesh_require(z3)

  # The library and the worker's program share these objects, and the library embeds that program.
  add_library(stability_objects OBJECT)
  tmesh_configure_library(stability_objects)
  target_link_libraries(stability_objects PUBLIC tmesh::answers tmesh_external::flint fmt::fmt)

  add_library(search_objects OBJECT)
  tmesh_configure_library(search_objects)
  target_link_libraries(search_objects PUBLIC tmesh::answers tmesh_external::flint fmt::fmt)

  add_executable(stability_worker)
  tmesh_configure(stability_worker)
  target_link_libraries(stability_worker PRIVATE stability_objects tmesh_external::z3)
  target_link_options(stability_worker PRIVATE $<$<CONFIG:Release>:-s>)
  set(worker ${CMAKE_CURRENT_BINARY_DIR}/stability_worker)
  set_target_properties(stability_worker PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY $<1:${CMAKE_CURRENT_BINARY_DIR}>)
  set_source_files_properties(stability/embedded/image.cpp PROPERTIES
    OBJECT_DEPENDS ${worker} COMPILE_DEFINITIONS TMESH_WORKER="${worker}" COMPILE_OPTIONS -fno-lto)

  tmesh_add_library(stability
    PUBLIC tmesh::answers
    PRIVATE tmesh_external::flint tmesh_external::z3 fmt::fmt)
  target_sources(tmesh_stability PRIVATE
    $<TARGET_OBJECTS:stability_objects> $<TARGET_OBJECTS:search_objects>)
  add_dependencies(tmesh_stability stability_worker)
endif()

if(TMESH_BUILD_PROGRAM OR TMESH_BUILD_PYTHON)
  tmesh_add_library(properties
    PUBLIC tmesh::bases tmesh::stability
    PRIVATE tmesh_external::flint tmesh_external::z3 fmt::fmt)
  tmesh_add_library(commands
    PUBLIC tmesh::pictures tmesh::stability fmt::fmt nlohmann_json::nlohmann_json)
endif()

if(TMESH_BUILD_PROGRAM)
  find_package(CLI11 REQUIRED)
  find_package(TBB REQUIRED)

  add_executable(tmesh)
  add_executable(tmesh::cli ALIAS tmesh)
  tmesh_configure(tmesh)
  set_target_properties(tmesh PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_compile_definitions(tmesh PRIVATE TMESH_VERSION="${PROJECT_VERSION}")
  target_link_libraries(tmesh PRIVATE tmesh::commands tmesh::properties CLI11::CLI11 TBB::tbb)
  if(TMESH_INSTALL)
    add_custom_command(TARGET tmesh POST_BUILD BYPRODUCTS ${PROJECT_BINARY_DIR}/tmesh.1 VERBATIM
      COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:tmesh> -DVERSION=${PROJECT_VERSION}
              -DOUTPUT=${PROJECT_BINARY_DIR}/tmesh.1 -P ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake)
  endif()
endif()
