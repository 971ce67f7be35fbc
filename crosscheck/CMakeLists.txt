find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

tmesh_add_part(crosscheck)
tmesh_units(tmesh_crosscheck g boxes.cpp difference.cpp failure.cpp insertions.cpp printed.cpp
  question.cpp report.cpp shell.cpp trial.cpp)
target_link_libraries(tmesh_crosscheck
  PUBLIC tmesh::pictures tmesh::process tmesh::records
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
