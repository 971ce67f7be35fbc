tmesh_add_part(bases
  audit.cpp basis.cpp bezier.cpp cofactor_matrix.cpp echelon.cpp frame.cpp layers.cpp
  lr_refinement.cpp membership.cpp minimal_bsplines.cpp relation.cpp)
target_link_libraries(tmesh_bases PUBLIC tmesh::fast PRIVATE tmesh_external::flint)
