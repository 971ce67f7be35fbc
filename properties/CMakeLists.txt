find_package(fmt REQUIRED)
find_package(rapidcheck REQUIRED)

tmesh_add_part(properties
  case.cpp deletion.cpp formulas.cpp generators.cpp homology.cpp invariance.cpp lemmas.cpp list.cpp
  literal_weights.cpp mutation.cpp sampling.cpp shrinking.cpp stability.cpp)
target_link_libraries(tmesh_properties
  PUBLIC tmesh::stability
  PRIVATE rapidcheck tmesh_external::flint tmesh_external::z3 fmt::fmt)
