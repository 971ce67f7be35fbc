find_package(Threads REQUIRED)

tmesh_add_part(process)
tmesh_units(tmesh_process 1 linux.cpp process.cpp relocated.cpp threads.cpp)
target_link_libraries(tmesh_process PUBLIC tmesh::mesh PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
