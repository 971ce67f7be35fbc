tmesh_require(z3)
find_package(fmt REQUIRED)

# What the library and the worker's program have in common.
add_library(stability_objects OBJECT)
tmesh_units(stability_objects 1
  block_search.cpp blocks.cpp box.cpp chart.cpp drop_locus.cpp elimination.cpp equations.cpp
  factors.cpp local_study.cpp matching.cpp part_study.cpp placement.cpp search.cpp signs.cpp
  slice.cpp smt.cpp steady_minor.cpp witnesses.cpp
  algebra/bounds.cpp algebra/number_field.cpp algebra/polynomial.cpp algebra/univariate.cpp
  worker/frames.cpp worker/wire.cpp worker/worker.cpp)
tmesh_configure_library(stability_objects)
target_link_libraries(stability_objects PUBLIC
  tmesh::answers tmesh::process tmesh_external::flint fmt::fmt)

add_executable(stability_worker)
tmesh_units(stability_worker 1
  investigation.cpp local_investigation.cpp nearby.cpp witness_set.cpp
  worker/main.cpp worker/solver.cpp)
tmesh_configure(stability_worker)
target_link_libraries(stability_worker PRIVATE stability_objects tmesh_external::z3)
target_link_options(stability_worker PRIVATE $<$<CONFIG:Release>:-s>)
set(worker ${CMAKE_CURRENT_BINARY_DIR}/stability_worker)
set_target_properties(stability_worker PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY $<1:${CMAKE_CURRENT_BINARY_DIR}>)
set_source_files_properties(worker/image.cpp PROPERTIES
  OBJECT_DEPENDS ${worker} COMPILE_DEFINITIONS TMESH_WORKER="${worker}" COMPILE_OPTIONS -fno-lto)

tmesh_add_part(stability worker/image.cpp $<TARGET_OBJECTS:stability_objects>)
tmesh_units(tmesh_stability 1
  decide.cpp editable_mesh.cpp live_core.cpp shrink.cpp stabilize.cpp verify.cpp)
add_dependencies(tmesh_stability stability_worker)
target_link_libraries(tmesh_stability
  PUBLIC tmesh::answers
  PRIVATE tmesh::process tmesh_external::flint tmesh_external::z3 fmt::fmt)
