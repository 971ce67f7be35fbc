tmesh_add_part(reference)
tmesh_units(tmesh_reference 2 complexes.cpp cw_complex.cpp functions.cpp linear_algebra.cpp
  mis_quotient.cpp polynomials.cpp)
target_link_libraries(tmesh_reference PUBLIC tmesh::mesh)
