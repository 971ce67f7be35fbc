find_package(fmt REQUIRED)

tmesh_add_part(properties)
tmesh_units(tmesh_properties g bases.cpp boundary.cpp case.cpp deletion.cpp domains.cpp
  formulas.cpp homology.cpp invariance.cpp lemmas.cpp list.cpp literal_weights.cpp mutation.cpp
  rank_proofs.cpp rounding.cpp stability.cpp tsplines.cpp)
target_link_libraries(tmesh_properties
  PUBLIC tmesh::bases tmesh::stability
  PRIVATE tmesh_external::flint tmesh_external::z3 fmt::fmt)
