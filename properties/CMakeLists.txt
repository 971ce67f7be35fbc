find_package(fmt REQUIRED)
find_package(rapidcheck REQUIRED)

tmesh_add_part(properties
  case.cpp deletion.cpp formulas.cpp generators.cpp homology.cpp invariance.cpp lemmas.cpp list.cpp
  literal_weights.cpp mutation.cpp sampling.cpp shrinking.cpp stability.cpp)
# GCC 12 reports a value inside RapidCheck's own Maybe as unset, though it is never read.
set_source_files_properties(generators.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
target_link_libraries(tmesh_properties
  PUBLIC tmesh::stability
  PRIVATE rapidcheck tmesh_external::flint tmesh_external::z3 fmt::fmt)
