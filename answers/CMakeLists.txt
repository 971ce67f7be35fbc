find_package(fmt REQUIRED)
find_package(TBB REQUIRED)

tmesh_add_part(answers dimension.cpp explanation.cpp space.cpp)
target_link_libraries(tmesh_answers
  PUBLIC tmesh::fast tmesh::reference
  PRIVATE tmesh_external::flint fmt::fmt TBB::tbb)
