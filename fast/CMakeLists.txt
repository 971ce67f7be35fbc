tmesh_require(flint)
find_package(fmt REQUIRED)

tmesh_add_part(fast)
tmesh_units(tmesh_fast 3 blocks.cpp bundles.cpp core.cpp correction.cpp deletion.cpp euler.cpp
  formula.cpp lifting.cpp modular_lu.cpp proved_rank.cpp rims.cpp weights.cpp
  certificate/coq.cpp certificate/hints.cpp certificate/relations.cpp
  certificate/strands.cpp certificate/write.cpp)
target_link_libraries(tmesh_fast
  PUBLIC tmesh::mesh
  PRIVATE tmesh::process tmesh_external::flint fmt::fmt)
