find_package(Eigen3 3.4 REQUIRED NO_MODULE)

tmesh_add_part(bases)
tmesh_units(tmesh_bases 1 audit.cpp basis.cpp bezier.cpp cofactor_matrix.cpp echelon.cpp
  extraction.cpp frame.cpp lr_refinement.cpp matching.cpp membership.cpp minimal_bsplines.cpp
  properties.cpp rectangles.cpp relation.cpp signs.cpp tiling.cpp rounded/audit.cpp
  rounded/ball.cpp rounded/gram.cpp rounded/near_rank.cpp rounded/nearness.cpp rounded/pool.cpp
  rounded/separation.cpp mass/conditioning.cpp mass/dissection.cpp mass/factors.cpp
  mass/lanczos.cpp mass/legendre.cpp mass/matrix.cpp mass/repair.cpp)
target_link_libraries(tmesh_bases
  PUBLIC tmesh::fast
  PRIVATE tmesh_external::flint $<BUILD_INTERFACE:Eigen3::Eigen>)
