find_package(fmt REQUIRED)

tmesh_add_part(answers)
tmesh_units(tmesh_answers 1 dimension.cpp explanation.cpp extraction.cpp review.cpp space.cpp
  verify.cpp)
tmesh_units(tmesh_answers 3 factors.cpp locator.cpp values.cpp)
target_link_libraries(tmesh_answers
  PUBLIC tmesh::bases tmesh::fast tmesh::reference
  PRIVATE tmesh::process tmesh_external::flint fmt::fmt)
