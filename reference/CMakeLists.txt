tmesh_add_part(reference
  complexes.cpp cw_complex.cpp functions.cpp linear_algebra.cpp mis_quotient.cpp polynomials.cpp)
target_link_libraries(tmesh_reference PUBLIC tmesh::mesh)
