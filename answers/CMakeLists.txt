find_package(fmt REQUIRED)
find_package(TBB REQUIRED)

tmesh_add_part(answers)
tmesh_units(tmesh_answers 1 dimension.cpp explanation.cpp review.cpp space.cpp verify.cpp)
target_link_libraries(tmesh_answers
  PUBLIC tmesh::bases tmesh::fast tmesh::reference
  PRIVATE tmesh::process tmesh_external::flint fmt::fmt TBB::tbb)
