find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

tmesh_add_part(crosscheck boxes.cpp failure.cpp insertions.cpp question.cpp shell.cpp trial.cpp)
target_link_libraries(tmesh_crosscheck
  PUBLIC tmesh::pictures tmesh::process tmesh::properties
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
tmesh_compile_quickly(tmesh_crosscheck)
