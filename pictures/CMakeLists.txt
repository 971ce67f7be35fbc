find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page.html)
file(READ page.html PAGE)
configure_file(page_template.cpp.in page_template.cpp @ONLY)

tmesh_add_part(pictures)
tmesh_units(tmesh_pictures g axis.cpp canvas.cpp contours.cpp deletions.cpp findings.cpp
  functions.cpp page.cpp realizations.cpp scene.cpp sketch.cpp svg.cpp tikz.cpp tspline.cpp
  values.cpp ${CMAKE_CURRENT_BINARY_DIR}/page_template.cpp)
target_link_libraries(tmesh_pictures
  PUBLIC tmesh::answers
  PRIVATE fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
