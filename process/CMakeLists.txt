tmesh_add_part(process)
tmesh_units(tmesh_process 1 linux.cpp process.cpp)
target_link_libraries(tmesh_process PUBLIC tmesh::mesh)
