tmesh_require(gmp)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

tmesh_add_part(mesh)
tmesh_units(tmesh_mesh 3 mesh.cpp draft.cpp faces.cpp filled.cpp filling.cpp functions.cpp
  layers.cpp orders.cpp placement.cpp ranking.cpp segments.cpp topology.cpp io/number.cpp
  io/scanner.cpp io/text.cpp io/tmesh_reader.cpp)
tmesh_units(tmesh_mesh 1 io/cell_list.cpp io/cell_table.cpp io/columns.cpp io/functions_reader.cpp
  io/g2_classes.cpp io/g2_reader.cpp io/gismo_reader.cpp io/hierarchy.cpp io/insertions.cpp
  io/json.cpp io/json_reader.cpp io/knots.cpp io/levels.cpp io/lr_reader.cpp io/macaulay2.cpp
  io/patch.cpp io/read.cpp io/snap.cpp io/splines.cpp io/truncation.cpp io/write.cpp io/base64.cpp
  isomorphism.cpp prose.cpp rounding.cpp generators/edit.cpp generators/families.cpp
  generators/generate.cpp generators/pinwheel.cpp generators/sampling.cpp generators/shrinking.cpp
  generators/smaller.cpp generators/control_meshes.cpp io/tspline_file.cpp tspline/anchors.cpp
  tspline/bezier_mesh.cpp tspline/control_mesh.cpp)
target_link_libraries(tmesh_mesh
  PUBLIC tmesh_external::gmp
  PRIVATE fmt::fmt pugixml::pugixml ZLIB::ZLIB $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
