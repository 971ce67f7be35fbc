tmesh_require(z3)
find_package(fmt REQUIRED)

# What the library and the worker's program have in common.
add_library(stability_objects OBJECT)
tmesh_units(stability_objects 1 ladder.cpp study.cpp
  algebra/number_field.cpp algebra/polynomial.cpp algebra/univariate.cpp
  domain/box.cpp domain/chart.cpp evidence/placement.cpp
  prove/bounds.cpp prove/drop_locus.cpp prove/elimination.cpp prove/factors.cpp
  prove/matrix_bounds.cpp prove/provers.cpp prove/rank_bound.cpp prove/signs.cpp prove/smt.cpp
  search/aim.cpp search/blocks.cpp search/in_blocks.cpp search/in_region.cpp search/left_inverse.cpp
  search/matching.cpp search/numeric.cpp search/on_branches.cpp search/points.cpp search/slice.cpp
  search/steady_minor.cpp worker/frames.cpp worker/wire.cpp worker/worker.cpp)
tmesh_configure_library(stability_objects)
target_link_libraries(stability_objects PUBLIC
  tmesh::answers tmesh::process tmesh_external::flint fmt::fmt)

add_executable(stability_worker)
tmesh_units(stability_worker 1 agenda.cpp distance.cpp inquiry.cpp
  certificate/parts.cpp certificate/text.cpp
  evidence/equations.cpp evidence/evidence.cpp evidence/nearby.cpp evidence/progress.cpp
  evidence/witness_set.cpp evidence/witnesses.cpp
  worker/main.cpp worker/solver.cpp z3/encoding.cpp z3/engine.cpp)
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
  decide.cpp shrink.cpp verify.cpp
  stabilize/editable_mesh.cpp stabilize/live_core.cpp stabilize/stabilize.cpp)
add_dependencies(tmesh_stability stability_worker)
target_link_libraries(tmesh_stability
  PUBLIC tmesh::answers
  PRIVATE tmesh::process tmesh_external::flint tmesh_external::z3 fmt::fmt)
