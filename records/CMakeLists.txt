find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

tmesh_add_part(records)
tmesh_units(tmesh_records g answers.cpp audit.cpp audit_text.cpp bases.cpp evidence.cpp record.cpp
  stability.cpp verify.cpp)
target_link_libraries(tmesh_records PUBLIC
  tmesh::pictures tmesh::stability fmt::fmt nlohmann_json::nlohmann_json)
