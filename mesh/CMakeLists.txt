tmesh_require(gmp)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

tmesh_add_part(mesh
  draft.cpp faces.cpp filling.cpp functions.cpp isomorphism.cpp mesh.cpp orders.cpp placement.cpp
  prose.cpp ranking.cpp rounding.cpp segments.cpp topology.cpp
  generators/edit.cpp generators/families.cpp generators/generate.cpp generators/pinwheel.cpp
  generators/smaller.cpp
  io/base64.cpp io/cell_list.cpp io/cell_table.cpp io/columns.cpp io/functions_reader.cpp
  io/g2_classes.cpp io/g2_reader.cpp io/gismo_reader.cpp io/hierarchy.cpp io/insertions.cpp
  io/json.cpp io/json_reader.cpp io/knots.cpp io/levels.cpp io/lr_reader.cpp io/macaulay2.cpp
  io/number.cpp io/patch.cpp io/read.cpp io/scanner.cpp io/snap.cpp io/splines.cpp io/text.cpp
  io/tmesh_reader.cpp io/truncation.cpp io/write.cpp)
target_link_libraries(tmesh_mesh
  PUBLIC tmesh_external::gmp
  PRIVATE fmt::fmt pugixml::pugixml ZLIB::ZLIB $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
