tmesh_add_part(process linux.cpp process.cpp)
target_link_libraries(tmesh_process PUBLIC tmesh::mesh)
